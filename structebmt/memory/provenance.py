"""The tables that say where each pair came from."""

import json
import sqlite3

from structebmt.formats.provenance import UNKNOWN, Provenance
from structebmt.memory.values import as_json
from structebmt.rows import Rows

SCHEMA = """
    CREATE TABLE files (id INTEGER PRIMARY KEY, name TEXT UNIQUE);
    CREATE TABLE provenance (pair INTEGER PRIMARY KEY, file INTEGER, context TEXT, details TEXT);
"""
_DETAILS = Provenance._fields[2:]


def write_provenance(database: sqlite3.Connection, number: int, known: Provenance) -> None:
    if known == UNKNOWN:
        return
    if known.file:
        database.execute("INSERT OR IGNORE INTO files (name) VALUES (?)", (known.file,))
    details = {name: value for name in _DETAILS if (value := getattr(known, name))}
    database.execute(
        "INSERT INTO provenance VALUES (?, (SELECT id FROM files WHERE name = ?), ?, ?)",
        (number, known.file, known.context or None, as_json(details).decode() if details else None),
    )


def read_provenance(rows: Rows, first: int, last: int) -> dict[int, Provenance]:
    """Of the pairs with these ids and those between them, where anything is known."""
    query = """SELECT pair, context, name, details FROM provenance LEFT JOIN files ON id = file
               WHERE pair BETWEEN ? AND ?"""
    found = {}
    for number, context, file, stored in rows.rows(query, first, last):
        details = {name: _frozen(value) for name, value in json.loads(stored or "{}").items()}
        found[number] = Provenance(context or "", file or "")._replace(**details)  # type: ignore[arg-type]
    return found


def _frozen(value: object) -> object:
    if isinstance(value, list):
        return tuple(map(_frozen, value))
    if not isinstance(value, str):
        raise TypeError(f"{value!r} is no text")
    return value
