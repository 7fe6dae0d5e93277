"""What a build is given, read once: pairs, more text, and what older memories pass on."""

import hashlib
import json
import logging
import os
import sqlite3
from array import array
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import Any

from structebmt.errors import StructebmtError
from structebmt.formats.text import name_of, read_lines
from structebmt.memory.entries import Entry, stored_entries, write_entry
from structebmt.memory.format import TEXTS, allow_edits
from structebmt.memory.ids import MAX_PAIRS, ids_after, last_id, mark_used, take_ids
from structebmt.memory.sources import Corpus, entries_in
from structebmt.memory.store import Store, is_memory, sentence_hash
from structebmt.spool import Spool
from structebmt.workers import batches

_PAGE = 1000
_log = logging.getLogger(__name__)


@dataclass
class Origin:
    """A memory among the corpora whose pairs keep their ids, as it was when it was read."""

    path: Path
    inode: int
    first: int  # how many pairs come before its own
    is_output: bool
    ids: "array[int]" = field(default_factory=lambda: array("q"))
    last_id: int = 0
    deliveries: list[Any] = field(default_factory=list)


class Inputs:
    def __init__(self, pairs: Spool[list[Entry]], texts: Spool[tuple[int, list[str]]]) -> None:
        self._pairs, self._texts, self._digest = pairs, texts, hashlib.sha256()
        self._weights, self._text_sources = None, 0
        self.pairs = self.lines = 0
        self._kept: Origin | None = None

    @property
    def origin(self) -> Origin | None:
        """The memory that is rebuilt in place."""
        return self._kept if self._kept and self._kept.is_output else None

    def digest(self) -> str:
        kept = self._kept and (self._kept.first, hashlib.sha256(self._kept.ids).hexdigest())
        return f"{self._digest.hexdigest()} {self._weights!r} {kept}"

    def add_pairs(self, entries: Iterable[Entry]) -> None:
        for page in self._pairs.keep(batches(entries, _PAGE)):
            self.pairs += len(page)
            if self.pairs > MAX_PAIRS:
                raise StructebmtError(
                    f"A memory holds at most {MAX_PAIRS:,} pairs; split the corpus."
                )
            self._digest.update("".join(map(ascii, page)).encode())

    def add_text(self, lines: Iterable[str]) -> int:
        before, self._text_sources = self.lines, self._text_sources + 1
        for page in batches(lines, _PAGE):
            self._texts.add((self._text_sources, page))
            self._digest.update(json.dumps(page).encode())
            self.lines += len(page)
        return self.lines - before

    def add_memory(self, path: Path, output: Path) -> None:
        """The one that is rebuilt in place keeps its ids, or else one that is the first corpus."""
        is_output = output.exists() and path.samefile(output)
        origin = Origin(path, path.stat().st_ino, self.pairs, is_output)
        with closing(Store(path)) as store:
            self.add_pairs(_noting_ids(stored_entries(store), origin.ids))
            self.add_text(_stored_text(store))
            with store.snapshot():
                origin.last_id = last_id(store)
                origin.deliveries = store.rows("SELECT * FROM deliveries")
            try:
                self._weights = store.property("weights") or self._weights
            except StructebmtError:  # A rebuild is the remedy for a damaged memory.
                _log.warning("The properties of %s are damaged; tune the new memory again.", path)
        if not origin.first or (is_output and not self.origin):
            self._kept = origin

    def write(self, database: sqlite3.Connection) -> None:
        entries = (entry for page in self._pairs.replay() for entry in page)
        for number, entry in zip(self._ids(), entries, strict=True):
            write_entry(database, number, entry)
        if self._kept:
            database.executemany(
                "INSERT INTO deliveries VALUES (?, ?, ?, ?)", self._kept.deliveries
            )
            mark_used(database, self._kept.last_id)
        if self._weights:
            database.execute("INSERT INTO properties VALUES ('weights', ?)", (self._weights,))
        self._write_texts(database)

    def _ids(self) -> Iterator[int]:
        if not (kept := self._kept):
            yield from ids_after(0, self.pairs)
            return
        count = self.pairs - len(kept.ids)
        new = ids_after(kept.last_id, count)
        if count and kept.is_output:  # A pair that is added meanwhile must get none of them.
            with (
                suppress(StructebmtError),
                closing(Store(kept.path)) as old,
                old.transaction() as database,
            ):
                allow_edits(database)
                new = take_ids(database, count)
        yield from new[: kept.first]
        yield from kept.ids
        yield from new[kept.first :]

    def _write_texts(self, database: sqlite3.Connection) -> None:
        """A line is left out if an earlier source had it: a rebuild may name the same file."""
        insert = """INSERT INTO texts (text, hash) SELECT ?1, ?2 WHERE NOT EXISTS
                    (SELECT 1 FROM texts WHERE hash = ?2 AND id <= ?3 AND text = ?1)"""
        for _, pages in groupby(self._texts.replay(), lambda page: page[0]):
            for statement in TEXTS:
                database.execute(statement)
            (earlier,) = database.execute("SELECT coalesce(max(id), 0) FROM texts").fetchone()
            rows = ((line, sentence_hash(line), earlier) for _, page in pages for line in page)
            database.executemany(insert, rows)


@contextmanager
def read_inputs(
    corpus: Corpus, texts: Sequence[Path], output: Path, folder: Path
) -> Iterator[Inputs]:
    with Spool[Any](folder) as pairs, Spool[Any](folder) as lines:
        inputs = Inputs(pairs, lines)
        items = [corpus] if isinstance(corpus, str | os.PathLike) else corpus
        for memory, group in groupby(items, _as_memory):
            if memory is None:
                inputs.add_pairs(entries_in(group))
            else:
                for _ in group:
                    inputs.add_memory(memory, output)
        if not inputs.pairs:
            raise StructebmtError("There are no sentence pairs to build from; give at least one.")
        for path in texts:
            cells = (cell.strip() for line in read_lines(path) for cell in line.split("\t"))
            if not inputs.add_text(filter(None, cells)):
                raise StructebmtError(f"{name_of(path)} has no text; check the file.")
        yield inputs


def _as_memory(item: object) -> Path | None:
    path = Path(item) if isinstance(item, str | os.PathLike) else None
    return path if path and path.is_file() and is_memory(path) else None


def _noting_ids(entries: Iterable[tuple[int, Entry]], ids: "array[int]") -> Iterator[Entry]:
    for number, entry in entries:
        ids.append(number)
        yield entry


def _stored_text(store: Store) -> Iterator[str]:
    query, last = f"SELECT id, text FROM texts WHERE id > ? ORDER BY id LIMIT {_PAGE}", 0
    while _has_table(store, "texts") and (page := store.rows(query, last)):
        yield from (text for _, text in page)
        last = page[-1][0]


def _has_table(store: Store, name: str) -> bool:
    return bool(store.rows("SELECT 1 FROM sqlite_master WHERE name = ?", name))
