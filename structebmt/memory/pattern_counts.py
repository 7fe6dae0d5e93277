"""How the counts of patterns are stored.

Those of a build are packed in blocks. Those of pairs that came later are loose rows, which are
quick to change, and the two are added up when they are read. Format 1 has only loose rows.
"""

import heapq
import re
import sqlite3
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from operator import itemgetter
from typing import Any

from structebmt.memory.blocks import BlockReader, BlockTable, Item, items_of
from structebmt.packing import Codec
from structebmt.rows import ConnectionRows, Rows

PACKED = BlockTable("pattern_blocks", Codec("patterns"))
LOOSE_SCHEMA = """
    CREATE TABLE patterns (source TEXT, context TEXT, outcome TEXT, count INTEGER, example INTEGER,
        PRIMARY KEY (source, context, outcome)) WITHOUT ROWID;
"""
_CITATION = re.compile(rb"@(\d+) ")

Count = tuple[int, int, str]  # how often, the newest pair that shows it, and the outcome
Context = tuple[str, str]  # the source language and the context


def packed_fields(blocks: BlockReader, source: str, context: str) -> tuple[list[str], list[str]]:
    """The outcomes in falling order, and for each a count and a pair, as digits."""
    value = blocks.get(f"{source}\0{context}".encode())
    return _fields(value) if value else ([], [])


def packed_counts(blocks: BlockReader, source: str, context: str) -> list[Count]:
    return _counts(*packed_fields(blocks, source, context))


def loose_counts(rows: Rows, source: str, context: str) -> list[Count]:
    query = "SELECT count, example, outcome FROM patterns WHERE source = ? AND context = ?"
    return rows.rows(query, source, context)


def ngram_key(language: str, word: str, history: str) -> str:
    """The n-grams of added pairs are loose rows too, under a source that is no language."""
    return f"{language} words\0{word}\0{history}"


def added_histories(rows: Rows, language: str, word: str) -> dict[str, int]:
    query = "SELECT outcome, count FROM patterns WHERE source = ? AND context = ?"
    return dict(rows.rows(query, f"{language} words", word))


def summed(counts: Iterable[Count]) -> list[Count]:
    """One for each outcome, in falling order."""
    sums: dict[str, Count] = {}
    for own in counts:
        count, pair, outcome = own
        known = sums.get(outcome)
        sums[outcome] = (count + known[0], max(pair, known[1]), outcome) if known else own
    return sorted(sums.values(), reverse=True)


def every_count(database: sqlite3.Connection) -> Iterator[tuple[Context, list[Count]]]:
    """Packed and loose together, in the order of the contexts."""
    packed = ((_context(k), _decode(value)) for k, value in PACKED.items(ConnectionRows(database)))
    query = "SELECT source, context, count, example, outcome FROM patterns ORDER BY source, context"
    loose = ((row[:2], [row[2:]]) for row in database.execute(query))
    for context, parts in groupby(heapq.merge(packed, loose, key=itemgetter(0)), itemgetter(0)):
        yield context, summed(count for _, counts in parts for count in counts)


def pack_counts(database: sqlite3.Connection, rows: Iterable[Sequence[Any]]) -> None:
    """The rows are sorted. Each has a source, a context, an outcome, a count and a pair."""
    PACKED.fill(database, as_items(rows))


def as_items(rows: Iterable[Sequence[Any]]) -> Iterator[Item]:
    as_count = itemgetter(3, 4, 2)
    for context, same in groupby(rows, itemgetter(0, 1)):
        yield "\0".join(context).encode(), _encode(map(as_count, same))


def add_loose(database: sqlite3.Connection, rows: Iterable[Sequence[Any]]) -> None:
    database.executemany(
        """INSERT INTO patterns VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE
           SET count = count + excluded.count, example = max(example, excluded.example)""",
        rows,
    )


def change_packed(database: sqlite3.Connection, counts: Mapping[Context, list[Count]]) -> None:
    PACKED.change(database, {"\0".join(key).encode(): _encode(own) for key, own in counts.items()})


def packed_citing(rows: Rows, pairs: Collection[int]) -> Iterator[tuple[str, str, str]]:
    """The source, context and outcome of each count that cites one of the pairs."""
    wanted = {b"%d" % pair for pair in pairs}
    for block in PACKED.blocks(rows):
        for key, value in () if wanted.isdisjoint(_CITATION.findall(block)) else items_of(block):
            yield from ((*_context(key), o) for _, pair, o in _decode(value) if pair in pairs)


def _context(key: bytes) -> Context:
    source, context = key.decode().split("\0")
    return source, context


def _encode(counts: Iterable[Count]) -> bytes:
    """Such as "12@7 1@3 ", then each outcome after a NUL."""
    falling = summed(counts)
    numbers = "".join([f"{count}@{pair} " for count, pair, _ in falling])
    return "\0".join([numbers, *[outcome for _, _, outcome in falling]]).encode()


def _decode(value: bytes) -> list[Count]:
    return _counts(*_fields(value))


def _fields(value: bytes) -> tuple[list[str], list[str]]:
    head, *outcomes = value.decode().split("\0")
    return outcomes, head.replace("@", " ").split()


def _counts(outcomes: list[str], digits: list[str]) -> list[Count]:
    numbers = map(int, digits)
    return list(zip(numbers, numbers, outcomes, strict=True))
