"""What a build is given, read once: pairs, more text, and what older memories pass on."""

import hashlib
import json
import logging
import os
import sqlite3
import zlib
from array import array
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from structebmt.errors import StructebmtError
from structebmt.formats.conllu import ParsedPair
from structebmt.formats.text import name_of, read_lines
from structebmt.memory.extraction import MAX_PAIRS
from structebmt.memory.format import CORRECTIONS
from structebmt.memory.sources import Corpus, pairs_in
from structebmt.memory.store import Store, is_memory, pack_trees, sentence_hash, unpack_trees
from structebmt.parsing.nodes import build_tree
from structebmt.script import LANGUAGES
from structebmt.spool import Spool
from structebmt.tree import Tree
from structebmt.workers import batches

# Tables that a memory has only if it needs them.
_GIVEN_TREES = "CREATE TABLE IF NOT EXISTS given_trees (pair INTEGER PRIMARY KEY)"
_TEXTS = (
    "CREATE TABLE IF NOT EXISTS texts (id INTEGER PRIMARY KEY, text TEXT, hash INTEGER)",
    "CREATE INDEX IF NOT EXISTS texts_hash ON texts (hash)",
)
_PAGE = 1000
_log = logging.getLogger(__name__)


class _Entry(NamedTuple):
    ja: str
    en: str
    trees: bytes | None = None  # if they came with the pair
    is_correction: bool = False


class Origin(NamedTuple):
    """The memory that is rebuilt in place, as it was when it was read."""

    inode: int
    first: int  # the new id of its first pair
    ids: "array[int]"


class Inputs:
    def __init__(self, pairs: Spool[list[_Entry]], texts: Spool[tuple[int, list[str]]]) -> None:
        self._pairs, self._texts, self._digest = pairs, texts, hashlib.sha256()
        self._weights, self._text_sources = None, 0
        self.pairs = self.corrections = self.lines = 0
        self.origin: Origin | None = None

    def digest(self) -> str:
        return f"{self._digest.hexdigest()} {self._weights!r}"

    def add_pairs(self, entries: Iterable[_Entry]) -> None:
        for page in self._pairs.keep(batches(entries, _PAGE)):
            self.pairs += len(page)
            if self.pairs > MAX_PAIRS:
                raise StructebmtError(
                    f"A memory holds at most {MAX_PAIRS:,} pairs; split the corpus."
                )
            for entry in page:
                self.corrections += entry.is_correction
                self._digest.update(ascii(entry).encode())

    def add_text(self, lines: Iterable[str]) -> int:
        before, self._text_sources = self.lines, self._text_sources + 1
        for page in batches(lines, _PAGE):
            self._texts.add((self._text_sources, page))
            self._digest.update(json.dumps(page).encode())
            self.lines += len(page)
        return self.lines - before

    def add_memory(self, path: Path, output: Path) -> None:
        origin = Origin(path.stat().st_ino, self.pairs + 1, array("q"))
        with closing(Store(path)) as store:
            self.add_pairs(_stored_entries(store, origin.ids))
            self.add_text(_stored_text(store))
            try:
                self._weights = store.property("weights") or self._weights
            except StructebmtError:  # A rebuild is the remedy for a damaged memory.
                _log.warning("The properties of %s are damaged; tune the new memory again.", path)
        if output.exists() and path.samefile(output):
            self.origin = origin

    def write(self, database: sqlite3.Connection) -> None:
        entries = (entry for page in self._pairs.replay() for entry in page)
        for number, (ja, en, trees, is_correction) in enumerate(entries, 1):
            try:
                row = (number, ja, en, sentence_hash(ja), sentence_hash(en))
            except UnicodeEncodeError:
                raise StructebmtError(f"Pair {number} is not text; check its encoding.") from None
            database.execute("INSERT INTO pairs VALUES (?, ?, ?, ?, ?)", row)
            if trees:
                database.execute(_GIVEN_TREES)
                database.execute("INSERT INTO given_trees VALUES (?)", (number,))
                database.execute("INSERT INTO trees VALUES (?, ?)", (number, trees))
            if is_correction:
                database.execute(CORRECTIONS)
                database.execute("INSERT INTO corrections VALUES (?, NULL)", (number,))
        if self._weights:
            database.execute("INSERT INTO properties VALUES ('weights', ?)", (self._weights,))
        self._write_texts(database)

    def _write_texts(self, database: sqlite3.Connection) -> None:
        """A line is left out if an earlier source had it: a rebuild may name the same file."""
        insert = """INSERT INTO texts (text, hash) SELECT ?1, ?2 WHERE NOT EXISTS
                    (SELECT 1 FROM texts WHERE hash = ?2 AND id <= ?3 AND text = ?1)"""
        for _, pages in groupby(self._texts.replay(), lambda page: page[0]):
            for statement in _TEXTS:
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
                inputs.add_pairs(map(_entry, pairs_in(group)))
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


def _entry(pair: tuple[str, str]) -> _Entry:
    if not isinstance(pair, ParsedPair):
        return _Entry(*pair)
    trees = (
        Tree.join(language, text, [build_tree(language, "", tokens) for tokens in sentences])
        for language, text, sentences in zip(LANGUAGES, pair, pair.tokens, strict=True)
    )
    return _Entry(*pair, pack_trees(*trees))


def _stored_entries(store: Store, ids: "array[int]") -> Iterator[_Entry]:
    query = "SELECT pair, trees FROM given_trees JOIN trees USING (pair) WHERE pair BETWEEN ? AND ?"
    has_trees = _has_table(store, "given_trees")
    for page in batches(store.pairs(), _PAGE):
        corrections = set(store.corrections())
        trees = dict(store.rows(query, page[0][0], page[-1][0]) if has_trees else ())
        for number, ja, en in page:
            ids.append(number)
            yield _Entry(ja, en, _if_sound(trees.get(number)), number in corrections)


def _if_sound(packed: bytes | None) -> bytes | None:
    """A pair whose stored trees are damaged is parsed anew."""
    with suppress(zlib.error, ValueError, TypeError, LookupError):
        if packed and all(len(tree.top_down) == len(tree.nodes) for tree in unpack_trees(packed)):
            return packed
    return None


def _stored_text(store: Store) -> Iterator[str]:
    query, last = f"SELECT id, text FROM texts WHERE id > ? ORDER BY id LIMIT {_PAGE}", 0
    while _has_table(store, "texts") and (page := store.rows(query, last)):
        yield from (text for _, text in page)
        last = page[-1][0]


def _has_table(store: Store, name: str) -> bool:
    return bool(store.rows("SELECT 1 FROM sqlite_master WHERE name = ?", name))
