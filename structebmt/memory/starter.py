"""The starter memory. It ships built, and is unpacked into the cache on first use."""

import gzip
import shutil
import zlib
from contextlib import closing, suppress
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.memory.format import TABLES
from structebmt.memory.store import Store
from structebmt.progress import Progress
from structebmt.resources import DATA, MODELS, cache_folder, replacing

SHIPPED = MODELS / "starter.db.gz"
_COPIES = "starter-*.db"  # in the cache folder
_STAGE = "Unpacking the starter memory (once)"


def corpus_files() -> list[Path]:
    return sorted((DATA / "starter").glob("*.tsv"))


def unpacked(progress: Progress) -> Path:
    with SHIPPED.open("rb") as archive:
        archive.seek(-8, 2)  # It ends in the checksum and the size of what it holds.
        path = cache_folder() / f"starter-{archive.read().hex()}.db"
    if path.exists() and _is_sound(path):
        return path
    for outdated in cache_folder().glob(_COPIES):
        with suppress(OSError):  # Windows refuses while another process has it open.
            outdated.unlink()
    progress(_STAGE, 0, 1)
    try:
        with replacing(path) as draft, gzip.open(SHIPPED) as packed, draft.open("wb") as plain:
            shutil.copyfileobj(packed, plain)
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise StructebmtError(f"{SHIPPED} is damaged; install structebmt again.") from error
    progress(_STAGE, 1, 1)
    return path


def is_starter(path: Path) -> bool:
    return path.match(_COPIES) and path.parent.samefile(cache_folder())


def _is_sound(path: Path) -> bool:
    with suppress(StructebmtError), closing(Store(path, needed=TABLES)) as store:
        return store.rows("PRAGMA quick_check(1)") == [("ok",)]
    return False
