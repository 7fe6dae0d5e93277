"""What one pair has put into the tables that all pairs share.

A counted row cites the newest pair that it counts. An added pair keeps its footprint, with the
pairs that were cited before it, so that any later release can take it out exactly.
"""

import json
import sqlite3
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from structebmt.memory.extraction import ExampleCounts
from structebmt.memory.format import bounded

NOBODY = 0  # what a row cites when no pair is known for it

Key = tuple[Any, ...]  # the name of a counted table, then the primary key of one of its rows


class Counted(NamedTuple):
    key: str
    amount: str
    citation: str

    @property
    def condition(self) -> str:
        return " AND ".join(f"{column} = ?" for column in self.key.split(", "))


COUNTED = {
    "patterns": Counted("source, context, outcome", "count", "example"),
    "expressions": Counted("view, headword, word, context, class, english", "votes", "pair"),
    "clause_cues": Counted("cue, category", "count", "pair"),
}


@dataclass
class Footprint:
    counts: dict[Key, int] = field(default_factory=dict)
    heirs: dict[Key, int] = field(default_factory=dict)  # whom to cite when this pair is gone
    subtrees: list[list[str]] = field(default_factory=list)  # source language and key

    def pack(self) -> bytes:
        rows = [(key, count, self.heirs[key]) for key, count in self.counts.items()]
        return zlib.compress(json.dumps([rows, self.subtrees], ensure_ascii=False).encode())

    @classmethod
    def unpack(cls, packed: bytes) -> "Footprint":
        rows, subtrees = json.loads(zlib.decompress(bounded(packed)))
        counts = {tuple(key): count for key, count, _ in rows}
        return cls(counts, {tuple(key): heir for key, _, heir in rows}, subtrees)


def counts_of(extracted: ExampleCounts) -> Counter[Key]:
    counts: Counter[Key] = Counter()
    counts.update({("patterns", *key.split("\0")): n for key, n in extracted.counts.items()})
    for row in extracted.expressions:
        counts["expressions", *row[:5], " ".join(row.english)] += row.votes
    counts.update(("clause_cues", cue, c.category) for c in extracted.clauses for cue in c.cues)
    return counts


def look_up(database: sqlite3.Connection, key: Key) -> tuple[int, int]:
    """A row's count and the pair that it cites."""
    table = COUNTED[key[0]]
    query = f"SELECT {table.amount}, {table.citation} FROM {key[0]} WHERE {table.condition}"
    return database.execute(query, key[1:]).fetchone() or (0, NOBODY)


def rewrite(database: sqlite3.Connection, key: Key, count: int, cited: int) -> None:
    table = COUNTED[key[0]]
    if count > 0:
        change = f"UPDATE {key[0]} SET {table.amount} = ?, {table.citation} = ?"
        database.execute(f"{change} WHERE {table.condition}", (count, cited, *key[1:]))
    else:
        database.execute(f"DELETE FROM {key[0]} WHERE {table.condition}", key[1:])


def citing(database: sqlite3.Connection, number: int) -> Iterator[Key]:
    """Reads the tables from end to end."""
    for name, table in COUNTED.items():
        query = f"SELECT {table.key} FROM {name} WHERE {table.citation} = ?"
        yield from ((name, *key) for key in database.execute(query, (number,)).fetchall())
