"""Where the shipped tables, the models and the user's cache and data are."""

import os
import shutil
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
    return _created(folder, "cache", "STRUCTEBMT_CACHE")


def data_folder(create: bool = False) -> Path:
    """For what the user would miss, unlike the cache."""
    folder = Path(os.environ.get("STRUCTEBMT_DATA") or platformdirs.user_data_dir("structebmt"))
    return _created(folder, "data", "STRUCTEBMT_DATA") if create else folder


def _created(folder: Path, purpose: str, variable: str) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise StructebmtError(
            f"Cannot create the {purpose} folder {folder} ({error.strerror}); "
            f"set {variable} to a folder that you can write to."
        ) from error
    return folder


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Give an empty file to write, which takes the place of `path` only if all goes well."""
    with _draft_for(path) as draft:
        yield draft
        put_in_place(draft, path)


@contextmanager
def creating(path: Path) -> Iterator[Path]:
    """Like `replacing`, but a file that another process has made meanwhile is kept."""
    with _draft_for(path) as draft:
        yield draft
        _sync(draft, os.O_RDWR)
        try:
            os.link(draft, path)
        except OSError:  # It exists, or the file system has no links.
            if not path.exists():
                put_in_place(draft, path)


def put_in_place(draft: Path, path: Path) -> None:
    """Rename a finished file so that it survives a power cut, with the rights of the old one."""
    path = path.resolve()  # Write through a symbolic link, not over it.
    _sync(draft, os.O_RDWR)
    with suppress(OSError):  # There is no old file, or its file system has no rights.
        shutil.copymode(path, draft)
    os.replace(draft, path)
    with suppress(OSError):  # Windows cannot sync a folder.
        _sync(path.parent, os.O_RDONLY)


@contextmanager
def _draft_for(path: Path) -> Iterator[Path]:
    if path.is_dir():
        raise StructebmtError(f"Cannot write {path}, because it is a folder; name a file.")
    path = path.resolve()
    draft = path.with_name(f".{path.name}.{uuid.uuid4().hex[:8]}.part")
    try:
        draft.touch(0o600 if path.exists() else 0o666)  # The old file may be private.
    except OSError as error:
        raise StructebmtError(
            f"Cannot write {path} ({error.strerror}); choose another place."
        ) from error
    try:
        yield draft
    finally:
        draft.unlink(missing_ok=True)


def _sync(path: Path, mode: int) -> None:
    descriptor = os.open(path, mode)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
