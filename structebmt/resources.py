"""Where the shipped tables, the models and the user's cache are."""

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

import platformdirs
import yaml

from structebmt.errors import StructebmtError

_PACKAGE = Path(__file__).parent
# A wheel carries data/ and models/ inside the package; a checkout has them beside it.
_ROOT = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent
DATA = _ROOT / "data"
MODELS = _ROOT / "models"


@cache
def table(name: str) -> Any:
    """The contents of data/NAME.yaml. Callers share it, so they must not change it."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load((DATA / f"{name}.yaml").read_text(encoding="utf-8"), loader)


def read_published(path: Path, legacy_encoding: str, expected: str, remedy: str) -> str:
    """A resource that is published in UTF-8 or in one older encoding; `expected` names both."""
    try:
        content = path.read_bytes()
    except OSError as error:
        raise StructebmtError(f"Cannot read {path} ({error.strerror}); {remedy}.") from error
    for encoding in ("utf-8-sig", legacy_encoding):
        with suppress(UnicodeDecodeError):
            return content.decode(encoding)
    raise StructebmtError(f"{path} is neither {expected}; {remedy}.")


def cache_folder() -> Path:
    folder = Path(os.environ.get("STRUCTEBMT_CACHE") or platformdirs.user_cache_dir("structebmt"))
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise StructebmtError(
            f"Cannot create the cache folder {folder} ({error.strerror}); "
            "set STRUCTEBMT_CACHE to a folder that you can write to."
        ) from error
    return folder


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Give an empty file to write, which takes the place of `path` only if all goes well."""
    if path.is_dir():
        raise StructebmtError(f"Cannot write {path}, because it is a folder; name a file.")
    path = path.resolve()  # Write through a symbolic link, not over it.
    draft = path.with_name(f".{path.name}.{uuid.uuid4().hex[:8]}.part")
    try:
        draft.touch()
    except OSError as error:
        raise StructebmtError(
            f"Cannot write {path} ({error.strerror}); choose another place."
        ) from error
    try:
        yield draft
        os.replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)
