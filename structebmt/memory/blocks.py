"""A sorted map of byte strings, kept in compressed blocks.

Neighbouring keys are much alike, and so are their values, so a block takes a fifth of the room that
a row for each key would. Keys and values are UTF-8, which never has the two bytes that part them.
"""

import sqlite3
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping

from structebmt.packing import Codec
from structebmt.rows import ConnectionRows, Rows

_BEFORE_KEY, _BEFORE_VALUE = b"\xff", b"\xfe"
_BLOCK_BYTES = 5000  # before compression; a look-up unpacks one whole block
_MOST_CACHED = 24 << 20  # bytes of unpacked blocks, for one reader

Item = tuple[bytes, bytes]


class BlockTable:
    def __init__(self, name: str, codec: Codec) -> None:
        self.name, self._codec = name, codec
        self.schema = f"CREATE TABLE {name} (first BLOB PRIMARY KEY, block BLOB);"
        self._holder = f"FROM {name} WHERE first <= ? ORDER BY first DESC LIMIT 1"

    def block_for(self, rows: Rows, key: bytes) -> Item | None:
        """The first key of the block that would hold this one, and the block."""
        for first, packed in rows.rows(f"SELECT first, block {self._holder}", key):
            return first, self._codec.unpack(packed)
        return None

    def is_empty(self, rows: Rows) -> bool:
        return not rows.rows(f"SELECT 1 FROM {self.name} LIMIT 1")

    def blocks(self, rows: Rows, start: bytes = b"", stop: bytes = _BEFORE_KEY) -> Iterator[bytes]:
        """Unpacked and in order: those that may hold a key from `start` to before `stop`."""
        query = f"""SELECT first, block FROM {self.name} WHERE first >= ? AND first < ?
                    ORDER BY first LIMIT 100"""
        for (first,) in rows.rows(f"SELECT first {self._holder}", start):
            start = first
        while page := rows.rows(query, start, stop):
            yield from (self._codec.unpack(packed) for _, packed in page)
            start = page[-1][0] + b"\0"

    def items(self, rows: Rows, start: bytes = b"", stop: bytes = _BEFORE_KEY) -> Iterator[Item]:
        for block in self.blocks(rows, start, stop):
            yield from (item for item in items_of(block) if start <= item[0] < stop)

    def fill(self, database: sqlite3.Connection, items: Iterable[Item]) -> None:
        """The items are sorted, and no block of the table lies among them."""
        rows = ((first, self._codec.pack(block)) for first, block in blocks_of(items))
        database.executemany(f"INSERT INTO {self.name} VALUES (?, ?)", rows)

    def change(self, database: sqlite3.Connection, values: Mapping[bytes, bytes]) -> None:
        """New values for keys that are there. An empty one removes its key."""
        rows, query = ConnectionRows(database), f"SELECT first {self._holder}"
        firsts = {first for key in values for (first,) in rows.rows(query, key)}
        for first, block in filter(None, (self.block_for(rows, key) for key in sorted(firsts))):
            items = [(key, values.get(key, old)) for key, old in items_of(block)]
            database.execute(f"DELETE FROM {self.name} WHERE first = ?", (first,))
            self.fill(database, (item for item in items if item[1]))


class BlockReader:
    """For a table that does not change meanwhile. A key among those of a block that it has read
    needs no query."""

    def __init__(self, table: BlockTable, rows: Rows) -> None:
        self._table, self._rows, self._size = table, rows, 0
        self._firsts: list[bytes] = []
        self._blocks: list[Item] = []  # each with its last key

    def get(self, key: bytes) -> bytes:
        """Empty if the key is not there."""
        place = bisect_right(self._firsts, key)
        last, block = self._blocks[place - 1] if place else (b"", b"")
        if key > last:
            block = self._read(key)
        if (start := block.find(_BEFORE_KEY + key + _BEFORE_VALUE)) < 0:
            return b""
        start += len(key) + 2
        return block[start : block.index(_BEFORE_KEY, start)]

    def _read(self, key: bytes) -> bytes:
        if not (found := self._table.block_for(self._rows, key)):
            return b""
        first, block = found
        if self._size > _MOST_CACHED:
            self._size, self._firsts, self._blocks = 0, [], []
        place = bisect_right(self._firsts, first)
        if place and self._firsts[place - 1] == first:  # The key lies in the gap after it.
            self._blocks[place - 1] = key, block
        else:
            last = block[block.rindex(_BEFORE_KEY, 0, -1) + 1 : block.rindex(_BEFORE_VALUE)]
            self._firsts.insert(place, first)
            self._blocks.insert(place, (max(key, last), block))
            self._size += len(block)
        return block


def blocks_of(items: Iterable[Item]) -> Iterator[Item]:
    """Each with its first key."""
    first, block = b"", bytearray()
    for key, value in items:
        if block and len(block) + len(key) + len(value) > _BLOCK_BYTES:
            yield first, bytes(block + _BEFORE_KEY)
            block.clear()
        first = first if block else key
        block += _BEFORE_KEY + key + _BEFORE_VALUE + value
    if block:
        yield first, bytes(block + _BEFORE_KEY)


def items_of(block: bytes) -> Iterator[Item]:
    for record in block.split(_BEFORE_KEY)[1:-1]:
        key, value = record.split(_BEFORE_VALUE)
        yield key, value
