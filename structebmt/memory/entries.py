"""A pair with all of it that cannot be learned again: what a rebuild keeps."""

import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from structebmt.errors import StructebmtError
from structebmt.formats.provenance import UNKNOWN, Provenance
from structebmt.memory.pins import NO_PINS, Pins
from structebmt.memory.provenance import read_provenance, write_provenance
from structebmt.memory.store import Store, sentence_hash
from structebmt.memory.values import unpack_trees

_PAGE = 1000


class Entry(NamedTuple):
    ja: str
    en: str
    provenance: Provenance = UNKNOWN
    trees: bytes | None = None  # if they came with the pair
    pins: Pins = NO_PINS
    is_correction: bool = False


def write_entry(database: sqlite3.Connection, number: int, entry: Entry) -> None:
    try:
        row = (number, entry.ja, entry.en, sentence_hash(entry.ja), sentence_hash(entry.en))
        database.execute("INSERT INTO pairs VALUES (?, ?, ?, ?, ?)", row)
        write_provenance(database, number, entry.provenance)
    except UnicodeEncodeError:
        raise StructebmtError(f"Pair {number} is not text; check its encoding.") from None
    if entry.trees:
        database.execute("INSERT INTO given_trees VALUES (?)", (number,))
        database.execute("INSERT INTO trees VALUES (?, ?)", (number, entry.trees))
    if entry.pins != NO_PINS:
        database.execute("INSERT INTO pins VALUES (?, ?, NULL)", (number, entry.pins.encode()))
    if entry.is_correction:
        database.execute("INSERT INTO corrections VALUES (?, NULL)", (number,))


def stored_entries(store: Store, first: int = 1, most: int = _PAGE) -> Iterator[tuple[int, Entry]]:
    """With their ids, from `first` on. `most` are read at once."""
    while page := _page(store, first, most):
        yield from page
        first = page[-1][0] + 1


def stored_entry(store: Store, number: int) -> Entry | None:
    return dict(_page(store, number, 1)).get(number) if store.pair(number) else None


def _page(store: Store, first: int, most: int) -> list[tuple[int, Entry]]:
    query = """SELECT id, ja, en, (SELECT trees FROM trees WHERE trees.pair = given_trees.pair),
                   links, corrections.pair NOTNULL
               FROM pairs LEFT JOIN given_trees ON given_trees.pair = id
                   LEFT JOIN pins ON pins.pair = id LEFT JOIN corrections ON corrections.pair = id
               WHERE id >= ? ORDER BY id LIMIT ?"""
    with store.snapshot():
        rows = store.rows(query, first, most)
        known = read_provenance(store, first, rows[-1][0]) if rows else {}
        return [
            (n, Entry(ja, en, known.get(n, UNKNOWN), _sound(trees), Pins.decode(pins), bool(added)))
            for n, ja, en, trees, pins, added in rows
        ]


def _sound(packed: bytes | None) -> bytes | None:
    """A pair whose stored trees are damaged is parsed anew."""
    with suppress(zlib.error, ValueError, TypeError, LookupError):
        if packed and all(len(tree.top_down) == len(tree.nodes) for tree in unpack_trees(packed)):
            return packed
    return None
