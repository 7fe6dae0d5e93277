"""Everything about an install that results depend on."""

import hashlib
import os
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path

from structebmt.lexicon.dictionary import default_dictionary_name
from structebmt.resources import DATA, MODELS

_LIBRARIES = ("spacy", "thinc", "ginza", "ja_ginza", "sudachipy", "sudachidict_core", "lemminflect")
# These count where they are installed.
OPTIONAL = (
    "stanza",
    "transformers",
    *(f"en_core_web_{size}" for size in ("sm", "md", "lg", "trf")),
)
_RESOURCES = ("STRUCTEBMT_TSUTSUJI", "STRUCTEBMT_BUNRUI")  # variables that name a file


def fingerprint() -> dict[str, str]:
    """Work is resumed, or shared with a worker, only where all of these are the same."""
    files = {name: Path(os.environ.get(name, "")) for name in _RESOURCES}
    return {
        **_versions(),
        "STRUCTEBMT_DICTIONARY": default_dictionary_name(),
        **{name: _digest((file,)) if file.is_file() else "unset" for name, file in files.items()},
    }


@cache
def _versions() -> dict[str, str]:
    package = Path(__file__).parent
    files = (*package.rglob("*.py"), *DATA.rglob("*.yaml"), *MODELS.rglob("*.json*"))
    versions = {
        "structebmt": f"{metadata.version('structebmt')} ({_digest(files)})",
        **{name: metadata.version(name) for name in _LIBRARIES},
    }
    for name in OPTIONAL:
        with suppress(metadata.PackageNotFoundError):
            versions[name] = metadata.version(name)
    return versions


@cache
def _digest(files: tuple[Path, ...]) -> str:
    # Sorted by content, because a wheel and a checkout keep the files in different places.
    digests = sorted(hashlib.sha256(f.read_bytes().replace(b"\r", b"")).digest() for f in files)
    return hashlib.sha256(b"".join(digests)).hexdigest()[:8]
