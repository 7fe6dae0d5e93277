"""What one pair has put into the tables that all pairs share.

A counted row cites the newest pair that it counts. An added pair keeps its footprint, with the
pairs that were cited before it, so that any later release can take it out exactly.
"""

import json
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from structebmt.memory import pattern_counts
from structebmt.memory.blocks import BlockReader
from structebmt.memory.extraction import ExampleCounts
from structebmt.memory.values import as_json
from structebmt.packing import Codec
from structebmt.rows import ConnectionRows

NOBODY = 0  # what a row cites when no pair is known for it
_CODEC = Codec("patterns", level=1)  # A footprint is large, and a rebuild drops it.
LOOSE, PACKED = "patterns", pattern_counts.PACKED.name

Key = tuple[Any, ...]  # the name of a counted table, then the primary key of one of its rows
Tally = tuple[int, int]  # a row's count, and the pair that it cites


class Counted(NamedTuple):
    key: str
    amount: str
    citation: str

    @property
    def condition(self) -> str:
        return " AND ".join(f"{column} = ?" for column in self.key.split(", "))


COUNTED = {
    LOOSE: Counted("source, context, outcome", "count", "example"),
    "expressions": Counted("view, headword, word, context, class, english", "votes", "pair"),
    "clause_cues": Counted("cue, category", "count", "pair"),
}
_LOOK_UPS = {
    name: f"SELECT {table.amount}, {table.citation} FROM {name} WHERE {table.condition}"
    for name, table in COUNTED.items()
}


@dataclass
class Footprint:
    counts: dict[Key, int] = field(default_factory=dict)
    heirs: dict[Key, int] = field(default_factory=dict)  # whom to cite when this pair is gone
    subtrees: list[list[str]] = field(default_factory=list)  # source language and key

    def pack(self) -> bytes:
        rows = [(key, count, self.heirs[key]) for key, count in self.counts.items()]
        return _CODEC.pack(as_json([rows, self.subtrees]))

    @classmethod
    def unpack(cls, packed: bytes) -> "Footprint":
        rows, subtrees = json.loads(_CODEC.unpack(packed))
        counts = {tuple(key): count for key, count, _ in rows}
        return cls(counts, {tuple(key): heir for key, _, heir in rows}, subtrees)


def footprints(database: sqlite3.Connection, first: int) -> Iterator[tuple[int, Footprint]]:
    """Of the pairs from `first` on that have one."""
    query = """SELECT pair, footprint FROM corrections WHERE pair >= ?1 AND footprint NOTNULL
               UNION ALL SELECT pair, footprint FROM pins WHERE pair >= ?1 AND footprint NOTNULL"""
    for number, packed in database.execute(query, (first,)).fetchall():
        yield number, Footprint.unpack(packed)


def keep_footprint(database: sqlite3.Connection, number: int, footprint: Footprint) -> None:
    row = (footprint.pack(), number)
    if not database.execute("UPDATE corrections SET footprint = ? WHERE pair = ?", row).rowcount:
        database.execute("UPDATE pins SET footprint = ? WHERE pair = ?", row)


def counts_of(extracted: ExampleCounts, patterns: str = LOOSE) -> dict[Key, int]:
    counts: Counter[Key] = Counter()
    for row in extracted.expressions:
        counts["expressions", *row[:5], " ".join(row.english)] += row.votes
    counts.update(("clause_cues", cue, c.category) for c in extracted.clauses for cue in c.cues)
    return {(patterns, *key.split("\0")): n for key, n in extracted.counts.items()} | counts


def look_up(database: sqlite3.Connection, keys: Iterable[Key]) -> dict[Key, Tally]:
    found: dict[Key, Tally] = {}
    packed: dict[Key, dict[str, Tally]] = {}
    blocks = BlockReader(pattern_counts.PACKED, ConnectionRows(database))
    for key in keys:
        if key[0] != PACKED:
            found[key] = database.execute(_LOOK_UPS[key[0]], key[1:]).fetchone() or (0, NOBODY)
            continue
        if key[1:3] not in packed:
            packed[key[1:3]] = _packed(blocks, *key[1:3])
        found[key] = packed[key[1:3]].get(key[3], (0, NOBODY))
    return found


def rewrite(database: sqlite3.Connection, tallies: Mapping[Key, Tally]) -> None:
    """A row whose count is used up goes."""
    packed: dict[pattern_counts.Context, dict[str, Tally]] = defaultdict(dict)
    for (name, *key), (count, cited) in tallies.items():
        if name == PACKED:
            packed[key[0], key[1]][key[2]] = count, cited
        elif count > 0:
            table = COUNTED[name]
            change = f"UPDATE {name} SET {table.amount} = ?, {table.citation} = ?"
            database.execute(f"{change} WHERE {table.condition}", (count, cited, *key))
        else:
            database.execute(f"DELETE FROM {name} WHERE {COUNTED[name].condition}", key)
    blocks = BlockReader(pattern_counts.PACKED, ConnectionRows(database))
    counts = {
        context: [(*tally, o) for o, tally in (_packed(blocks, *context) | own).items()]
        for context, own in packed.items()
    }
    pattern_counts.change_packed(
        database, {context: [c for c in own if c[0] > 0] for context, own in counts.items()}
    )


def citing(database: sqlite3.Connection, numbers: Collection[int]) -> Iterator[Key]:
    """Reads the tables from end to end."""
    for name, table in COUNTED.items():
        wanted = f"{table.citation} IN (SELECT value FROM json_each(?))"
        query = f"SELECT {table.key} FROM {name} WHERE {wanted}"
        found = database.execute(query, (json.dumps(list(numbers)),)).fetchall()
        yield from ((name, *key) for key in found)
    rows = ConnectionRows(database)
    yield from ((PACKED, *key) for key in pattern_counts.packed_citing(rows, numbers))


def _packed(blocks: BlockReader, source: str, context: str) -> dict[str, Tally]:
    counts = pattern_counts.packed_counts(blocks, source, context)
    return {outcome: (count, pair) for count, pair, outcome in counts}
