"""What a memory's file must look like. docs/memory.md describes the format."""

import re
import sqlite3
from collections.abc import Sequence
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.expressions import examples as expressions
from structebmt.memory import occurrences, pattern_counts, pins, provenance
from structebmt.memory.connections import APPLICATION_ID, cause
from structebmt.tense import clauses

FORMAT_VERSION = 2

# The tables that the general model has too.
MODEL_SCHEMA = f"""
    {pattern_counts.LOOSE_SCHEMA}
    CREATE TABLE ngrams (language TEXT, word TEXT, shard BLOB, PRIMARY KEY (language, word));
"""
_IN_EVERY_FORMAT = f"""
    CREATE TABLE pairs (
        id INTEGER PRIMARY KEY, ja TEXT NOT NULL, en TEXT NOT NULL,
        ja_hash INTEGER, en_hash INTEGER);
    CREATE TABLE properties (name TEXT PRIMARY KEY, value);
    CREATE TABLE trees (pair INTEGER PRIMARY KEY, trees BLOB);
    CREATE TABLE alignments (pair INTEGER PRIMARY KEY, alignment BLOB,
        score REAL, confidence REAL, problem TEXT);
    CREATE TABLE examples (pair INTEGER PRIMARY KEY, ja BLOB, en BLOB);
    CREATE INDEX pairs_ja ON pairs (ja_hash);
    CREATE INDEX pairs_en ON pairs (en_hash);
    {occurrences.LOOSE_SCHEMA}
    {MODEL_SCHEMA}
    {clauses.SCHEMA}
    {expressions.SCHEMA}
"""
# AUTOINCREMENT remembers the highest id that was ever in use.
_SINCE_FORMAT_2 = f"""
    CREATE TABLE corrections (pair INTEGER PRIMARY KEY AUTOINCREMENT, footprint BLOB);
    CREATE TABLE given_trees (pair INTEGER PRIMARY KEY);
    CREATE TABLE deliveries (
        id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT, first_pair INTEGER, last_pair INTEGER);
    {pattern_counts.PACKED.schema}
    {occurrences.PACKED.schema}
    {provenance.SCHEMA}
    {pins.SCHEMA}
"""
PAGE_SIZE = "PRAGMA page_size = 8192;"  # Packed values fill it better than a smaller one.
SCHEMA = f"""
    {PAGE_SIZE}
    PRAGMA application_id = {APPLICATION_ID};
    PRAGMA user_version = {FORMAT_VERSION};
    {_IN_EVERY_FORMAT}
    {_SINCE_FORMAT_2}
"""
# Only in a memory that has more text for its language models.
TEXTS = (
    "CREATE TABLE IF NOT EXISTS texts (id INTEGER PRIMARY KEY, text TEXT, hash INTEGER)",
    "CREATE INDEX IF NOT EXISTS texts_hash ON texts (hash)",
)

TABLES = tuple(re.findall(r"CREATE TABLE (\w+)", _IN_EVERY_FORMAT))
_NEWER_TABLES = dict(re.findall(r"CREATE TABLE (\w+) ([^;]*)", _SINCE_FORMAT_2))
_MOST_TIGHTENED = 50_000  # pages
_COMPUTED_COLUMNS = """SELECT c.name FROM sqlite_master AS t, pragma_table_xinfo(t.name) AS c
    WHERE t.type = 'table' AND c.hidden"""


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
    if version == FORMAT_VERSION and set(needed) >= set(TABLES):
        needed = [*needed, *_NEWER_TABLES]
    if missing := [table for table in needed if (table, True) not in holds_data]:
        raise StructebmtError(
            f"Cannot read the memory {path} (it has no table '{missing[0]}'); "
            "build it again or restore a copy."
        )
    return int(version)


def table_names(database: sqlite3.Connection) -> set[str]:
    query = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'"
    return {name for (name,) in database.execute(query)}


def stand_in_for_newer_tables(database: sqlite3.Connection) -> None:
    """With empty ones for those that it lacks, a file of format 1 is read just where it lies."""
    if missing := _NEWER_TABLES.keys() - table_names(database):
        database.execute("ATTACH ':memory:' AS stand_ins")
        for name in missing:
            database.execute(f"CREATE TABLE stand_ins.{name} {_NEWER_TABLES[name]}")


def tighten(database: sqlite3.Connection) -> None:
    """Fill the pages of a new file, which saves 3%. That takes a copy in the system's temporary
    folder, so a large memory does without, and so does one that finds no room there."""
    try:
        if database.execute("PRAGMA page_count").fetchone()[0] <= _MOST_TIGHTENED:
            database.execute("VACUUM")
    except sqlite3.OperationalError as error:
        if not cause(error).startswith(("FULL", "IOERR", "CANTOPEN")):
            raise


def allow_edits(database: sqlite3.Connection) -> None:
    """A file of format 1 gets the newer tables, within the transaction of its first change."""
    if database.execute("PRAGMA user_version").fetchone()[0] < FORMAT_VERSION:
        for name, columns in _NEWER_TABLES.items():
            database.execute(f"CREATE TABLE IF NOT EXISTS {name} {columns}")
        database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
