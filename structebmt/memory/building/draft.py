"""An unfinished memory: a folder beside the output, from which a later build can go on."""

import json
import logging
import os
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from glob import escape
from itertools import count
from pathlib import Path
from typing import Any

from structebmt.errors import StructebmtError
from structebmt.memory.connections import cause
from structebmt.memory.format import PAGE_SIZE, SCHEMA

_SUFFIX = ".unfinished"
_MEMORY, _NOTES, _LOCK = "draft.db", "notes.db", "lock"
_NOTES_SCHEMA = """
    CREATE TABLE work.marks (name TEXT PRIMARY KEY, value);
    CREATE TABLE work.notes (kind TEXT, number INTEGER, value BLOB, PRIMARY KEY (kind, number));
"""
_log = logging.getLogger(__name__)


class Draft:
    """The memory so far, with marks of how far the work has come and notes for later stages.

    They change together at each commit, wherever the process is stopped.
    """

    def __init__(self, folder: Path) -> None:
        self.folder, self.path = folder, folder / _MEMORY
        self.is_worth_keeping = self.path.exists()
        self.database = sqlite3.connect(":memory:")  # until `resume`

    def resume(self, identity: str) -> bool:
        """Go on with what is here if it is the same build, and else start afresh."""
        if self.path.exists():
            if self._stored_identity() == identity:
                return True
            _log.warning("%s is of other pairs or settings, so it is started afresh.", self.folder)
        self.is_worth_keeping = False
        self.clear()
        self._open()
        self.database.executescript(f"{PAGE_SIZE} BEGIN; {SCHEMA} {_NOTES_SCHEMA}")
        self.set_mark("identity", identity)
        return False

    def mark(self, name: str) -> Any:
        found = self.database.execute("SELECT value FROM marks WHERE name = ?", (name,)).fetchone()
        return found[0] if found else 0

    def set_mark(self, name: str, value: int | str) -> None:
        """Also commits all that was written since the last mark."""
        self.database.execute("REPLACE INTO marks VALUES (?, ?)", (name, value))
        self.database.commit()

    def add_note(self, kind: str, value: object) -> None:
        packed = json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()
        row = (kind, self.count_notes(kind) + 1, zlib.compress(packed, 1))
        self.database.execute("INSERT INTO notes VALUES (?, ?, ?)", row)

    def count_notes(self, kind: str) -> int:
        query = "SELECT max(number) FROM notes WHERE kind = ?"
        return self.database.execute(query, (kind,)).fetchone()[0] or 0

    def notes(self, kind: str) -> Iterator[Any]:
        """In the order of adding. No query stays open, so that a commit may come between two."""
        query = "SELECT value FROM notes WHERE kind = ? AND number = ?"
        for number in range(1, self.count_notes(kind) + 1):
            ((packed,),) = self.database.execute(query, (kind, number)).fetchall()
            yield json.loads(zlib.decompress(packed))

    def clear(self) -> None:
        self.database.close()
        for name in (_MEMORY, _NOTES):
            for file in sorted(self.folder.glob(f"{name}*")):  # The journals come last.
                file.unlink(missing_ok=True)

    def _open(self) -> None:
        self.database.close()
        self.database = sqlite3.connect(self.path)
        self.database.execute("ATTACH ? AS work", (str(self.folder / _NOTES),))
        self.database.execute("PRAGMA cache_size = -50000")

    def _stored_identity(self) -> object:
        try:
            self._open()
            return self.mark("identity")
        except sqlite3.DatabaseError as error:
            if cause(error).startswith(("FULL", "IOERR")):
                raise
            return None  # It was damaged, or killed before its first commit.


@contextmanager
def claim_draft(path: Path) -> Iterator[Draft]:
    """The draft for a memory. While another build holds it, this one gets a second."""
    if path.exists() and not path.is_file():
        kind = "a folder" if path.is_dir() else "no plain file"
        raise StructebmtError(f"Cannot write {path}, because it is {kind}; name a file.")
    target = path.resolve()
    for number in count(1):
        folder = target.with_name(f"{target.name}{_SUFFIX}{number if number > 1 else ''}")
        try:
            folder.mkdir(0o700, exist_ok=True)
            lock = _lock(folder)
        except (OSError, sqlite3.Error) as error:
            reason = error.strerror if isinstance(error, OSError) else error
            raise StructebmtError(
                f"Cannot write {path} ({reason}); choose another place."
            ) from error
        if lock:
            with _holding(folder, lock) as draft:
                yield draft
            break
    for folder in target.parent.glob(f"{escape(target.name)}{_SUFFIX}*/"):
        with suppress(OSError, sqlite3.Error):
            if (folder / _LOCK).exists() and (lock := _lock(folder)):
                with _holding(folder, lock):
                    pass  # The memory is built, so no draft of it is of use any more.


@contextmanager
def _holding(folder: Path, lock: sqlite3.Connection) -> Iterator[Draft]:
    """Removes the folder at the end, unless an error leaves work in it that is worth keeping."""
    draft = Draft(folder)
    with closing(lock):
        try:
            yield draft
            draft.is_worth_keeping = False
        finally:
            draft.database.close()
            if not draft.is_worth_keeping:
                draft.clear()
                if os.name == "nt":  # Windows removes no file that is open.
                    lock.close()
                with suppress(OSError):
                    (folder / _LOCK).unlink()
                    folder.rmdir()


def _lock(folder: Path) -> sqlite3.Connection | None:
    """SQLite's lock works on every system, and ends with the process that holds it."""
    path = folder / _LOCK
    try:
        lock = sqlite3.connect(path, timeout=0)
    except sqlite3.OperationalError:
        if folder.exists():
            raise
        return None
    try:
        opened = path.stat().st_ino
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN EXCLUSIVE")
        if path.stat().st_ino == opened:  # Its last holder may have just removed it.
            return lock
    except (FileNotFoundError, sqlite3.OperationalError) as error:
        if path.exists() and isinstance(error, sqlite3.Error) and cause(error) != "BUSY":
            lock.close()
            raise
    lock.close()
    return None
