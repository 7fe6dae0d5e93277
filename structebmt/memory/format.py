"""What a memory's file must look like. docs/memory.md describes the format."""

import re
import sqlite3
import zlib
from collections.abc import Sequence
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.expressions import examples as expressions
from structebmt.memory.connections import APPLICATION_ID
from structebmt.tense import clauses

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
# Made by the first edit. AUTOINCREMENT remembers the highest id that was ever in use.
CORRECTIONS = """CREATE TABLE IF NOT EXISTS corrections (
    pair INTEGER PRIMARY KEY AUTOINCREMENT, footprint BLOB)"""

TABLES = tuple(re.findall(r"CREATE TABLE (\w+)", SCHEMA))
_COMPUTED_COLUMNS = """SELECT c.name FROM sqlite_master AS t, pragma_table_xinfo(t.name) AS c
    WHERE t.type = 'table' AND c.hidden"""
_ALWAYS_UNPACKED = 64 << 20  # bytes; anything larger must not have been packed suspiciously well
_BEST_HONEST_RATIO, _BEST_POSSIBLE_RATIO = 20, 1032


def checked_version(database: sqlite3.Connection, path: Path, needed: Sequence[str]) -> int:
    """Refuses a newer format, missing tables, and anything that would run when it is used."""
    (version,) = database.execute("PRAGMA user_version").fetchone()
    if version > FORMAT_VERSION:
        raise StructebmtError(
            f"{path} has format {version}, newer than this release's {FORMAT_VERSION}; "
            "upgrade structebmt."
        )
    # Triggers, views and virtual tables are the entries that have no pages of their own.
    query = "SELECT name, rootpage > 0 AND type IN ('table', 'index') FROM sqlite_master"
    holds_data = database.execute(query).fetchall()
    active = [name for name, plain in holds_data if not plain]
    if active := active or [name for (name,) in database.execute(_COMPUTED_COLUMNS)]:
        raise StructebmtError(
            f"{path} holds SQL code ({active[0]!r:.40}), which no memory has; "
            "ask its maker for the sentence pairs, and build your own."
        )
    if missing := [table for table in needed if (table, True) not in holds_data]:
        raise StructebmtError(
            f"Cannot read the memory {path} (it has no table '{missing[0]}'); "
            "build it again or restore a copy."
        )
    return int(version)


def bounded(packed: bytes) -> bytes:
    """The same zlib or gzip data, once it is known not to unpack to an absurd size."""
    room = max(_ALWAYS_UNPACKED, _BEST_HONEST_RATIO * len(packed))
    if _BEST_POSSIBLE_RATIO * len(packed) > room:
        stream, rest = zlib.decompressobj(zlib.MAX_WBITS | 32), packed
        while room >= 0 and not stream.eof and (part := stream.decompress(rest, 1 << 20)):
            room, rest = room - len(part), stream.unconsumed_tail
        if room < 0 or stream.unused_data:
            raise zlib.error("a value unpacks to an absurd size")
    return packed
