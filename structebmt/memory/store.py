"""Reading and changing a memory's file. docs/memory.md describes its format."""

import sqlite3
import threading
import unicodedata
import zlib
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import lru_cache
from gzip import BadGzipFile
from pathlib import Path
from typing import Any

from structebmt.alignment.statistics import Statistics, unpack
from structebmt.errors import StructebmtError
from structebmt.lm.model import END
from structebmt.memory import connections
from structebmt.memory.connections import is_memory as is_memory
from structebmt.memory.connections import refusal
from structebmt.memory.format import FORMAT_VERSION as FORMAT_VERSION
from structebmt.memory.format import SCHEMA as SCHEMA
from structebmt.memory.format import checked_version, stand_in_for_newer_tables
from structebmt.memory.parser_trust import trusted, vouched_for
from structebmt.memory.values import pack_trees as pack_trees
from structebmt.memory.values import unpack_trees as unpack_trees
from structebmt.packing import bounded
from structebmt.parsing import Parser
from structebmt.script import LANGUAGES

_CACHE_KB = 8000  # for the upper levels of the indexes; the system caches the rest
# What the code that uses a value raises, sooner or later, if that value is damaged.
_SIGNS_OF_DAMAGE = (
    *(sqlite3.DatabaseError, zlib.error, EOFError, BadGzipFile, RecursionError),
    *(ArithmeticError, AttributeError, LookupError, TypeError, ValueError),
)


def sentence_key(text: str) -> str:
    """Width and spacing do not make a different sentence."""
    return " ".join(unicodedata.normalize("NFKC", text).split())


def sentence_hash(text: str) -> int:
    return zlib.crc32(sentence_key(text).encode())


class Store:
    """A memory's file. Threads may share it. It is refused if it lacks a `needed` table."""

    def __init__(self, path: Path, needed: Sequence[str] = ("pairs",)) -> None:
        self.path, self._file, self._needed = path, path.absolute(), needed
        self._revision, self._closed = 0, False
        self._state: tuple[int, ...] | None = None  # of the file, when it was opened
        self._data_version: object = None  # SQLite's count of other connections' changes
        self._reader: int | None = None  # the thread that is in a snapshot
        self._lock, self._queue = threading.Lock(), threading.Lock()
        self._columns: dict[str, list[str]] = {}
        self._unpacked = lru_cache(maxsize=1)(lambda packed: unpack(bounded(packed)))
        with diagnosing(self.path):
            self._open()

    def close(self) -> None:
        self._closed = True
        self._database.close()

    def release(self) -> None:
        """Let go of a file that is about to be replaced. The next snapshot opens the new one."""
        self._database.close()

    @contextmanager
    def snapshot(self) -> Iterator[int]:
        """All reads in the block see one state of the file, whose revision it gives.

        Writers and other threads wait for it, so keep it short. What a damaged value makes the
        block raise becomes a StructebmtError.
        """
        if self._reader == threading.get_ident():
            with diagnosing(self.path):
                yield self._revision
            return
        with self._turn(), diagnosing(self.path):
            if not self._closed and _state(self._file) not in (self._state, None):
                self._database.close()
                self._open()
            self._database.execute("BEGIN")
            try:
                version = self._execute("PRAGMA data_version")
                self._revision += version != self._data_version
                self._data_version, self._reader = version, threading.get_ident()
                yield self._revision
            finally:
                self._reader = None
                with suppress(sqlite3.ProgrammingError):  # closed meanwhile
                    self._database.rollback()

    def revision(self) -> int:
        """Grows whenever any process has changed or replaced the file."""
        with self.snapshot() as revision:
            return revision

    def edition(self) -> tuple[object, ...]:
        """Stays the same when pairs are added or removed, but not when the file is another build.

        A build makes a new file. One that is copied over the old file has other statistics, or
        other n-grams for the end of a sentence.
        """
        ends = "SELECT * FROM ngrams WHERE language IN (?, ?) AND word = ?"
        with self.snapshot():
            rows = self.rows("SELECT value FROM properties WHERE name = 'statistics'")
            rows += [row[2:] for row in self.rows(ends, *LANGUAGES, END)]
            sums = [zlib.crc32(blob) for row in rows for blob in row]
            return self._state and self._state[:2], *sums

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """One durable change. Read through the store only before the block's first write."""
        if self._reader == threading.get_ident():
            raise RuntimeError("a change would wait for ever for this thread's own snapshot")
        if self._closed or not self._file.is_file():
            raise StructebmtError(f"The memory {self.path} is closed or gone; open it again.")
        with diagnosing(self.path, writing=True), connections.transaction(self._file) as database:
            checked_version(database, self.path, self._needed)
            yield database

    def rows(self, query: str, *values: object) -> list[Any]:
        try:
            if self._reader == threading.get_ident():
                return self._execute(query, *values)
            with self._turn():
                return self._execute(query, *values)
        except (sqlite3.DatabaseError, UnicodeDecodeError) as error:
            raise refusal(self.path, error) from error

    def columns(self, query: str, *values: object) -> list[str]:
        """The names of those that a query gives."""
        if query not in self._columns:
            with self.snapshot(), closing(self._database.execute(query, values)) as cursor:
                self._columns[query] = [column[0] for column in cursor.description]
        return self._columns[query]

    def highest_id(self) -> int:
        return int(self.rows("SELECT coalesce(max(id), 0) FROM pairs")[0][0])

    def property(self, name: str) -> Any:
        """None if it is not set. The name of a parser is given out only if it is safe to load."""
        found = self.rows("SELECT value FROM properties WHERE name = ?", name)
        value = found[0][0] if found else None
        return vouched_for(value, self.path) if name == "english_parser" else value

    def parser(self, english: str | None = None) -> Parser:
        """The parser that the user names, or else the one that the memory was built with."""
        return trusted(english) if english else Parser.named(self.property("english_parser"))

    def set_property(self, name: str, value: str | bytes | float | None) -> None:
        with self.transaction() as database:
            database.execute("INSERT OR REPLACE INTO properties VALUES (?, ?)", (name, value))

    def statistics(self) -> Statistics:
        """Callers share it, so they must not change it."""
        with diagnosing(self.path):
            return self._unpacked(self.property("statistics"))

    def corrections(self) -> list[int]:
        """The ids of the pairs that were added, oldest first."""
        return [number for (number,) in self.rows("SELECT pair FROM corrections ORDER BY pair")]

    def suspects(self, below: float) -> list[tuple[int, float, str, str]]:
        query = """SELECT id, confidence, ja, en FROM alignments JOIN pairs ON id = pair
                   WHERE confidence < ? ORDER BY id"""
        return self.rows(query, below)

    def problems(self, most: int) -> list[tuple[int, str]]:
        """The first pairs that could not be aligned, with the reasons."""
        return self.rows(
            "SELECT pair, problem FROM alignments WHERE alignment IS NULL LIMIT ?", most
        )

    def pair(self, number: int) -> tuple[str, str] | None:
        if isinstance(number, int) and number.bit_length() > 63:  # too large for SQLite
            return None
        return next(iter(self.rows("SELECT ja, en FROM pairs WHERE id = ?", number)), None)

    def pairs(self) -> Iterator[tuple[int, str, str]]:
        last = 0
        while batch := self.rows(
            "SELECT id, ja, en FROM pairs WHERE id > ? ORDER BY id LIMIT 1000", last
        ):
            yield from batch
            last = batch[-1][0]

    def _open(self) -> None:
        if not self._file.is_file():
            raise StructebmtError(
                f"There is no memory at {self.path}; make one with structebmt build."
            )
        state = _state(self._file)
        if not is_memory(self._file):
            raise StructebmtError(f"{self.path} is not a memory; make one with structebmt build.")
        self._database = connections.connect(self._file, "ro", connections.PATIENCE)
        with ExitStack() as if_refused:
            if_refused.callback(self._database.close)
            self._data_version = self._execute("PRAGMA data_version")
            self._execute(f"PRAGMA cache_size = -{_CACHE_KB}")
            self.format_version = checked_version(self._database, self.path, self._needed)
            stand_in_for_newer_tables(self._database)
            if_refused.pop_all()
        self._state, self._revision = state, self._revision + 1

    def _execute(self, query: str, *values: object) -> list[Any]:
        while True:
            try:
                return self._database.execute(query, values).fetchall()
            except sqlite3.OperationalError as error:
                if connections.cause(error) != "READONLY_ROLLBACK":
                    raise
            connections.undo_interrupted_write(self._file)

    @contextmanager
    def _turn(self) -> Iterator[None]:
        with self._queue:  # Without it, a busy thread would take the lock again and again.
            self._lock.acquire()
        try:
            yield
        finally:
            self._lock.release()


@contextmanager
def diagnosing(name: Path | str, writing: bool = False) -> Iterator[None]:
    try:
        yield
    except _SIGNS_OF_DAMAGE as error:
        raise refusal(Path(name), error, writing) from error


def _state(path: Path) -> tuple[int, ...] | None:
    """None for a file that is gone; what is open of it stays readable."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns
