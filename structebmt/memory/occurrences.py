"""How the index of subtrees is stored: under each key, its occurrences in rising order.

A build packs them in blocks. The occurrences of later pairs are loose rows, and so are those of a
very common key, in chunks, so that a look-up can read only the newest. Format 1 has only chunks.
"""

import sqlite3
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import chain, groupby, islice
from operator import itemgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from structebmt.memory.blocks import BlockReader, BlockTable, Item
from structebmt.memory.subtrees import NODE_BITS
from structebmt.packing import Codec
from structebmt.rows import ConnectionRows, Rows
from structebmt.workers import batches

PACKED = BlockTable("subtree_blocks", Codec("subtrees"))
LOOSE_SCHEMA = """
    CREATE TABLE subtrees (source TEXT, key TEXT, first_pair INTEGER, occurrences BLOB,
        PRIMARY KEY (source, key, first_pair)) WITHOUT ROWID;
"""
MOST_OCCURRENCES = 30_000  # read for one key, the newest first
_CHUNK = 5000
_NEWEST_CHUNKS = """SELECT occurrences FROM subtrees WHERE source = ? AND key = ?
                    ORDER BY first_pair DESC LIMIT 8"""
_NODE_MASK = (1 << NODE_BITS) - 1

Occurrences = NDArray[np.int64]
Key = Sequence[str]  # the source language and the subtree


class Index:
    """For a memory that does not change meanwhile."""

    def __init__(self, rows: Rows) -> None:
        self._rows, self._blocks = rows, BlockReader(PACKED, rows)

    def occurrences(self, source: str, key: str) -> Occurrences:
        found = _decode(self._blocks.get(_name((source, key))))
        if chunks := self._rows.rows(_NEWEST_CHUNKS, source, key):
            loose = np.frombuffer(b"".join(chunk for (chunk,) in reversed(chunks)), "<u4")
            found = np.concatenate([found, loose])
            found.sort(kind="stable")  # A pair that was learned again keeps its old id.
        return found[-MOST_OCCURRENCES:]


def pairs_with_word(rows: Rows, source: str, lemma: str) -> Occurrences:
    """The pairs that have this content word in any form; "get" is also in "get up"."""
    query = """SELECT occurrences FROM subtrees WHERE source = ?1 AND key >= ?2 AND key < ?2 || '!'
               AND NOT instr(key, '|')"""
    chunks = b"".join(chunk for (chunk,) in rows.rows(query, source, lemma))
    items = PACKED.items(rows, _name((source, lemma)), _name((source, f"{lemma}!")))
    packed = [_decode(value) for key, value in items if b"|" not in key]
    found = np.concatenate([np.frombuffer(chunks, "<u4").astype(np.int64), *packed])
    return np.unique(found >> NODE_BITS)


def pack_occurrences(database: sqlite3.Connection, rows: Iterable[Sequence[Any]]) -> None:
    """Each row has a source and a key joined by NUL, and occurrences. They are sorted."""
    PACKED.fill(database, as_items(database, rows))


def as_items(database: sqlite3.Connection, rows: Iterable[Sequence[Any]]) -> Iterator[Item]:
    """A key with more than a chunk gives no item: it is written at once, as loose rows."""
    for name, same in groupby(rows, itemgetter(0)):
        found = chain.from_iterable(map(itemgetter(1), same))
        if len(first := list(islice(found, _CHUNK + 1))) <= _CHUNK:
            yield name.encode(), _encode(sorted(first))
            continue
        for chunk in batches(chain(first, found), _CHUNK):
            add_loose(database, name.split("\0"), chunk)


def add_loose(database: sqlite3.Connection, key: Key, found: Sequence[int]) -> None:
    """A look-up reads only a few chunks of a key, so the newest grows until it is full."""
    newest = """SELECT first_pair, occurrences FROM subtrees WHERE source = ? AND key = ?
                ORDER BY first_pair DESC LIMIT 1"""
    own = found[0] >> NODE_BITS
    first, chunk = database.execute(newest, key).fetchone() or (own, b"")
    if len(chunk) >= 4 * _CHUNK and own > first:
        first, chunk = own, b""
    row = (*key, first, chunk + np.array(found, "<u4").tobytes())
    database.execute("REPLACE INTO subtrees VALUES (?, ?, ?, ?)", row)


def loose_keys_of(database: sqlite3.Connection, pairs: Collection[int]) -> Iterator[Key]:
    """Reads all the loose rows. Now and then it gives a key too many."""
    query = "SELECT DISTINCT source, key FROM subtrees WHERE instr(occurrences, ?)"
    for pair in pairs:
        id_bytes = (pair << NODE_BITS).to_bytes(4, "little")[NODE_BITS // 8 :]
        yield from database.execute(query, (id_bytes,)).fetchall()


def unindex(database: sqlite3.Connection, keys: Iterable[Key], pairs: Collection[int]) -> None:
    is_gone = np.zeros(max(pairs) + 2, bool)  # The last stands for all later pairs.
    is_gone[list(pairs)] = True

    def kept(found: NDArray[Any]) -> NDArray[Any]:
        return np.asarray(found[~is_gone.take(found >> NODE_BITS, mode="clip")])

    rows, changed = ConnectionRows(database), {}
    blocks = BlockReader(PACKED, rows)
    loose = "subtrees WHERE source = ? AND key = ?"
    for key in keys:
        if len(rest := kept(packed := _decode(blocks.get(_name(key))))) < len(packed):
            changed[_name(key)] = _encode(rest.tolist())
        for first, chunk in rows.rows(f"SELECT first_pair, occurrences FROM {loose}", *key):
            if not (left := kept(np.frombuffer(chunk, "<u4")).tobytes()):
                database.execute(f"DELETE FROM {loose} AND first_pair = ?", (*key, first))
            elif left != chunk:
                database.execute("REPLACE INTO subtrees VALUES (?, ?, ?, ?)", (*key, first, left))
    PACKED.change(database, changed)


def _name(key: Key) -> bytes:
    return "\0".join(key).encode()


def _encode(found: Iterable[int]) -> bytes:
    """For each occurrence, the step from the pair before, and the node."""
    steps, last = [], 0
    for occurrence in found:
        steps.append(f"{(occurrence >> NODE_BITS) - last} {occurrence & _NODE_MASK}")
        last = occurrence >> NODE_BITS
    return " ".join(steps).encode()


def _decode(value: bytes) -> Occurrences:
    if not value:
        return np.zeros(0, np.int64)
    numbers = np.fromstring(value, np.int64, sep=" ")
    return np.asarray(numbers[::2].cumsum() << NODE_BITS | numbers[1::2])
