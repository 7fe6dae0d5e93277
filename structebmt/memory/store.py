"""The SQLite file. docs/memory.md describes its format."""

import json
import sqlite3
import unicodedata
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from structebmt.alignment.statistics import Statistics, unpack
from structebmt.errors import StructebmtError
from structebmt.memory import expressions
from structebmt.memory.tense import clauses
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
