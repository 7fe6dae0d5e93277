"""Opening a memory's file, and sharing it with other threads and processes.

The file keeps SQLite's rollback journal: with a write-ahead log it would not be one file, and
would not open from a read-only folder. Only SQLite may open it, because closing any other handle
would drop every lock that this process holds on it.
"""

import sqlite3
import time
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.lexicon.database_uri import database_uri

APPLICATION_ID = 0x45424D54  # "EBMT"
PATIENCE = 120.0  # seconds of waiting for another process
_PAUSE = 0.005


def connect(path: Path, mode: str, patience: float) -> sqlite3.Connection:
    database = sqlite3.connect(
        database_uri(path.resolve(), f"mode={mode}"),
        uri=True,
        timeout=patience,
        isolation_level=None,
        check_same_thread=False,
    )
    database.execute("PRAGMA trusted_schema = OFF")
    return database


def is_memory(path: Path) -> bool:
    with suppress(sqlite3.DatabaseError), closing(connect(path, "ro", PATIENCE)) as database:
        return bool(database.execute("PRAGMA application_id").fetchone()[0] == APPLICATION_ID)
    try:  # A damaged memory is still a memory.
        with path.open("rb") as stream:
            header = stream.read(72)
    except OSError as error:
        raise StructebmtError(
            f"Cannot read {path} ({error.strerror}); check its rights."
        ) from error
    return header.startswith(b"SQLite format 3") and header[68:] == APPLICATION_ID.to_bytes(4)


def cause(error: BaseException) -> str:
    """SQLite's name for an error, such as READONLY_ROLLBACK."""
    return str(getattr(error, "sqlite_errorname", "")).removeprefix("SQLITE_")


def undo_interrupted_write(path: Path) -> None:
    """A writer that was killed leaves its journal, which the next one to look rolls back."""
    with closing(connect(path, "rw", PATIENCE)) as database:
        database.execute("PRAGMA schema_version")
    time.sleep(_PAUSE)  # The journal may be a live one, of a file that has replaced the reader's.


@contextmanager
def transaction(path: Path) -> Iterator[sqlite3.Connection]:
    """All of it is on the disk at the end of the block, or none of it."""
    with closing(_first_in_line(path)) as database:
        database.execute(f"PRAGMA busy_timeout = {PATIENCE * 1000:.0f}")
        database.execute("PRAGMA secure_delete = ON")  # A removed text leaves no trace in the file.
        yield database
        database.execute("COMMIT")


def _first_in_line(path: Path) -> sqlite3.Connection:
    """Each try opens the file anew, since a build may replace it while we wait."""
    deadline = time.monotonic() + PATIENCE
    while True:
        opened = path.stat().st_ino
        database = connect(path, "rw", 0)
        try:
            # Removing the journal is the commit, and only EXTRA syncs that.
            database.execute("PRAGMA synchronous = EXTRA")
            database.execute("BEGIN IMMEDIATE")
            if path.stat().st_ino == opened:
                return database
        except (sqlite3.Error, OSError) as error:
            if not cause(error).startswith("BUSY") or time.monotonic() > deadline:
                database.close()
                raise
        database.close()
        time.sleep(_PAUSE)


def refusal(path: Path, error: Exception, writing: bool = False) -> StructebmtError:
    kind = cause(error).partition("_")[0]
    if isinstance(error, sqlite3.ProgrammingError) and "closed" in str(error):
        message = f"The memory {path} is closed; open it again."
    elif kind == "BUSY":
        message = f"The memory {path} is locked by another program; let it finish and try again."
    elif cause(error) == "READONLY_ROLLBACK":
        message = (
            f"A change to {path} was interrupted, and undoing it needs the right to write; "
            f"copy it with {path.name}-journal to a folder of your own."
        )
    elif writing and kind in ("READONLY", "CANTOPEN", "PERM"):
        message = f"Cannot change the memory {path} ({error}); check its rights, or use a copy."
    elif writing and kind in ("FULL", "IOERR"):
        message = f"Cannot change the memory {path} ({error}); make room on the disk."
    elif isinstance(error, sqlite3.Error | zlib.error):
        reason = "".join(filter(str.isprintable, f"{error!s:.100}"))  # It may quote the file.
        message = f"Cannot read the memory {path} ({reason}); build it again or restore a copy."
    else:
        message = (
            f"Cannot read the memory {path} ({error!r:.100}), which may be damaged; "
            "build it again, and report a bug if that does not help."
        )
    return StructebmtError(message)
