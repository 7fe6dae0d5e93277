"""The SQLite file. docs/memory.md describes its format."""

import json
import sqlite3
import unicodedata
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from structebmt.alignment.statistics import Statistics, unpack
from structebmt.errors import StructebmtError
from structebmt.memory import expressions
from structebmt.memory.example import Example
from structebmt.memory.language_model import LanguageModel, Shard
from structebmt.memory.tense import clauses
from structebmt.script import Language, other
from structebmt.tree import Tree

APPLICATION_ID = 0x45424D54  # "EBMT"
FORMAT_VERSION = 1

SCHEMA = f"""
    PRAGMA application_id = {APPLICATION_ID};
    PRAGMA user_version = {FORMAT_VERSION};
    CREATE TABLE pairs (
        id INTEGER PRIMARY KEY, ja TEXT NOT NULL, en TEXT NOT NULL,
        ja_hash INTEGER, en_hash INTEGER);
    CREATE TABLE properties (name TEXT PRIMARY KEY, value);
    CREATE TABLE trees (pair INTEGER PRIMARY KEY, trees BLOB);
    CREATE TABLE alignments (pair INTEGER PRIMARY KEY, alignment TEXT,
        score REAL, confidence REAL, problem TEXT);
    CREATE TABLE examples (pair INTEGER PRIMARY KEY, ja BLOB, en BLOB);
    CREATE TABLE subtrees (source TEXT, key TEXT, first_pair INTEGER, occurrences BLOB,
        PRIMARY KEY (source, key, first_pair)) WITHOUT ROWID;
    CREATE TABLE patterns (source TEXT, context TEXT, outcome TEXT, count INTEGER, example INTEGER,
        PRIMARY KEY (source, context, outcome)) WITHOUT ROWID;
    CREATE TABLE ngrams (language TEXT, word TEXT, histories BLOB, probabilities BLOB,
        backoffs BLOB, PRIMARY KEY (language, word));
    CREATE INDEX pairs_ja ON pairs (ja_hash);
    CREATE INDEX pairs_en ON pairs (en_hash);
    {clauses.SCHEMA}
    {expressions.SCHEMA}
"""
_MOST_OCCURRENCES = 30_000  # read for one key, the newest first


class Outcomes(NamedTuple):
    """What was seen in one context. The counts are in falling order."""

    counts: dict[str, int]
    examples: dict[str, int]
    total: int


def sentence_key(text: str) -> str:
    """Width and spacing do not make a different sentence."""
    return " ".join(unicodedata.normalize("NFKC", text).split())


def sentence_hash(text: str) -> int:
    return zlib.crc32(sentence_key(text).encode())


def pack_trees(ja: Tree, en: Tree) -> bytes:
    return zlib.compress(json.dumps([ja.to_plain(), en.to_plain()], ensure_ascii=False).encode(), 1)


def unpack_trees(packed: bytes) -> tuple[Tree, Tree]:
    ja, en = map(Tree.from_plain, json.loads(zlib.decompress(packed)))
    return ja, en


def is_memory(path: Path) -> bool:
    try:
        with path.open("rb") as stream:
            header = stream.read(72)
    except OSError as error:
        raise StructebmtError(
            f"Cannot read {path} ({error.strerror}); check its rights."
        ) from error
    return header.startswith(b"SQLite format 3") and header[68:] == APPLICATION_ID.to_bytes(4)


class Store:
    """Read access to a memory file."""

    def __init__(self, path: Path) -> None:
        self.path = path
        if not path.is_file():
            raise StructebmtError(f"There is no memory at {path}; make one with structebmt build.")
        if not is_memory(path):
            raise StructebmtError(f"{path} is not a memory; make one with structebmt build.")
        address = f"{path.resolve().as_uri()}?mode=ro"
        self._database = sqlite3.connect(address, uri=True, check_same_thread=False)
        self.rows("PRAGMA trusted_schema = OFF")
        (self.format_version,) = self.rows("PRAGMA user_version")[0]
        if self.format_version > FORMAT_VERSION:
            raise StructebmtError(
                f"{path} has format {self.format_version}, newer than this release's "
                f"{FORMAT_VERSION}; upgrade structebmt."
            )

    def close(self) -> None:
        self._database.close()

    def rows(self, query: str, *values: object) -> list[Any]:
        try:
            return self._database.execute(query, values).fetchall()
        except sqlite3.DatabaseError as error:
            raise StructebmtError(
                f"Cannot read the memory {self.path} ({error}); build it again or restore a copy."
            ) from error

    def property(self, name: str) -> Any:
        found = self.rows("SELECT value FROM properties WHERE name = ?", name)
        return found[0][0] if found else None

    def statistics(self) -> Statistics:
        return unpack(self.property("statistics"))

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
        return next(iter(self.rows("SELECT ja, en FROM pairs WHERE id = ?", number)), None)

    def pairs(self) -> Iterator[tuple[int, str, str]]:
        last = 0
        while batch := self.rows(
            "SELECT id, ja, en FROM pairs WHERE id > ? ORDER BY id LIMIT 1000", last
        ):
            yield from batch
            last = batch[-1][0]


class Direction:
    """A memory as seen from one source language, with caches."""

    def __init__(self, store: Store, source: Language) -> None:
        self._store = store
        self.source, self.target = source, other(source)
        self.size = store.rows("SELECT coalesce(max(id), 0) FROM pairs")[0][0]
        self.example = lru_cache(maxsize=8000)(self._example)
        self.occurrences = lru_cache(maxsize=20_000)(self._occurrences)
        self.outcomes = lru_cache(maxsize=100_000)(self._outcomes)
        self.language_model = LanguageModel(self._shard)

    def stored_translation(self, text: str) -> tuple[int, str] | None:
        """The commonest translation of this very text, with its pair; the newest on a tie."""
        query = f"""
            SELECT id, {self.source}, {self.target} FROM pairs LEFT JOIN alignments ON pair = id
            WHERE {self.source}_hash = ? AND (confidence IS NULL OR problem IS NULL)"""
        rows = self._store.rows(query, sentence_hash(text))
        rows = [row for row in rows if sentence_key(row[1]) == sentence_key(text)]
        counts = Counter(translation for _, _, translation in rows)
        best = max(rows, key=lambda r: (r[1] == text, counts[r[2]], r[0]), default=None)
        return best and (best[0], best[2])

    def probability(self, contexts: Sequence[str], outcome: str, prior: float) -> float:
        """Witten-Bell interpolation from the general contexts to the specific ones."""
        probability = prior
        for context in contexts:
            counts, _, total = self.outcomes(context)
            if total:
                novelty = 2.0 * len(counts)
                probability = (counts.get(outcome, 0) + novelty * probability) / (total + novelty)
        return probability

    def _example(self, number: int) -> Example:
        ((packed,),) = self._store.rows(
            f"SELECT {self.source} FROM examples WHERE pair = ?", number
        )
        return Example.unpack(number, packed)

    def _occurrences(self, key: str) -> NDArray[np.int64]:
        query = """SELECT occurrences FROM subtrees WHERE source = ? AND key = ?
                   ORDER BY first_pair DESC LIMIT 8"""
        chunks = [chunk for (chunk,) in reversed(self._store.rows(query, self.source, key))]
        return np.frombuffer(b"".join(chunks), "<u4")[-_MOST_OCCURRENCES:].astype(np.int64)

    def _outcomes(self, context: str) -> Outcomes:
        query = "SELECT outcome, count, example FROM patterns WHERE source = ? AND context = ?"
        rows = sorted(self._store.rows(query, self.source, context), key=lambda r: (-r[1], -r[2]))
        counts = {outcome: count for outcome, count, _ in rows}
        return Outcomes(counts, {outcome: pair for outcome, _, pair in rows}, sum(counts.values()))

    def _shard(self, word: str) -> Shard | None:
        query = (
            "SELECT histories, probabilities, backoffs FROM ngrams WHERE language = ? AND word = ?"
        )
        return next(iter(self._store.rows(query, self.target, word)), None)
