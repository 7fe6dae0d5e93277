"""What a batch of aligned pairs adds to a memory, and writing it."""

import json
import sqlite3
import struct
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, groupby
from operator import itemgetter
from typing import Any

from structebmt.alignment.confidence import confidence
from structebmt.alignment.engine import PAIR_FAULTS, Engine
from structebmt.alignment.pipeline import Link, WeightedLink, why_unalignable
from structebmt.expressions import examples as expression_table
from structebmt.expressions.model import Evidence
from structebmt.memory.ownership import Groups, make_example
from structebmt.memory.patterns import observations
from structebmt.memory.subtrees import NODE_BITS, subtree_keys
from structebmt.script import LANGUAGES, other
from structebmt.tense import clauses as clause_table
from structebmt.tree import Tree
from structebmt.workers import batches

MAX_PAIRS = 2 ** (32 - NODE_BITS) - 1
_CHUNK = 5000  # occurrences in one row of the index, so that a look-up can read only the newest
_FIRM, _CLEARLY_STRONGER = 0.75, 0.15


@dataclass
class ExampleCounts:
    """Keys are columns joined by NUL: millions of tuples would keep the garbage collector busy."""

    examples: list[tuple[int, bytes, bytes]] = field(default_factory=list)
    subtrees: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    counts: Counter[str] = field(default_factory=Counter)
    newest: dict[str, int] = field(default_factory=dict)
    clauses: list[clause_table.Clause] = field(default_factory=list)
    expressions: list[Evidence] = field(default_factory=list)

    @property
    def size(self) -> int:
        return len(self.counts) + len(self.subtrees) + 40 * len(self.examples)

    def learn(
        self, number: int, ja: Tree, en: Tree, weighted: Sequence[WeightedLink], groups: Groups
    ) -> None:
        links = _firm_links(weighted)
        forward = make_example(number, ja, en, links, groups)
        backward = make_example(
            number, en, ja, [(e, j) for j, e in links], [(e, j) for j, e in groups]
        )
        examples = list(zip(LANGUAGES, (forward, backward), strict=True))
        seen = [
            f"{source}\0{context}\0{outcome}"
            for source, example in examples
            for contexts, outcome in observations(example, other(source))
            for context in contexts
        ]
        clauses = clause_table.harvest(ja, en, weighted, number)
        self.expressions += expression_table.harvest(ja, en, weighted, number)
        self.clauses += clauses
        self.counts.update(seen)
        self.newest.update(dict.fromkeys(seen, number))
        for source, example in examples:
            for n, children in enumerate(example.children):
                for _, key in subtree_keys(example.source, children, n):
                    self.subtrees[f"{source}\0{key}"].append(number << NODE_BITS | n)
        self.examples.append((number, forward.pack(), backward.pack()))

    def extend(self, later: "ExampleCounts") -> None:
        self.examples += later.examples
        self.clauses += later.clauses
        self.expressions += later.expressions
        self.counts.update(later.counts)
        self.newest.update(later.newest)
        for key, occurrences in later.subtrees.items():
            self.subtrees[key] += occurrences

    def write(self, database: sqlite3.Connection) -> None:
        self.write_examples(database)
        write_subtrees(database, self.subtree_rows())
        write_patterns(database, self.pattern_rows())

    def write_examples(self, database: sqlite3.Connection) -> None:
        """All but the subtrees and the patterns."""
        clause_table.write(database, self.clauses)
        expression_table.write(database, self.expressions)
        database.executemany("INSERT INTO examples VALUES (?, ?, ?)", self.examples)

    def subtree_rows(self) -> Iterator[tuple[str, list[int]]]:
        return ((key, self.subtrees[key]) for key in sorted(self.subtrees))

    def pattern_rows(self) -> Iterator[tuple[str, int, int]]:
        return ((key, self.counts[key], self.newest[key]) for key in sorted(self.counts))


def write_subtrees(database: sqlite3.Connection, rows: Iterable[Sequence[Any]]) -> None:
    """Each row has a key and its occurrences. Rows of one key follow each other, oldest first."""
    database.executemany(
        "INSERT INTO subtrees VALUES (?, ?, ?, ?)",
        (
            (*key.split("\0"), chunk[0] >> NODE_BITS, struct.pack(f"<{len(chunk)}I", *chunk))
            for key, same in groupby(rows, itemgetter(0))
            for chunk in batches(chain.from_iterable(map(itemgetter(1), same)), _CHUNK)
        ),
    )


def write_patterns(database: sqlite3.Connection, rows: Iterable[Sequence[Any]]) -> None:
    """Each row has a key, a count to add and the newest pair that it counts."""
    database.executemany(
        """INSERT INTO patterns VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE
           SET count = count + excluded.count, example = max(example, excluded.example)""",
        ((*key.split("\0"), count, newest) for key, count, newest in rows),
    )


def _firm_links(links: Sequence[WeightedLink]) -> list[Link]:
    """A doubtful link between words that both have better ones would only tie nodes together."""
    ja_best: dict[int, float] = {}
    en_best: dict[int, float] = {}
    for j, e, probability in sorted(links, key=lambda link: link[2]):
        ja_best[j] = en_best[e] = probability
    return [
        (j, e)
        for j, e, probability in sorted(links, key=lambda link: -link[2])
        if probability > min(_FIRM, min(ja_best[j], en_best[e]) - _CLEARLY_STRONGER)
    ]


LEFT_OUT = "it is probably not a translation"

AlignmentRow = tuple[int, str | None, float | None, float | None, str | None]
"""A row of the table `alignments`."""


@dataclass(frozen=True)
class Extractor:
    engine: Engine
    min_confidence: float

    def extract(self, number: int, ja: Tree, en: Tree, extracted: ExampleCounts) -> AlignmentRow:
        """Align one pair, and add what it shows to `extracted`."""
        if problem := why_unalignable(ja, en):
            return number, None, None, None, problem
        try:
            alignment = self.engine.align(ja, en)
            trust, groups = round(confidence(alignment), 3), alignment.correspondences
            links = alignment.links
            if trust >= self.min_confidence:
                extracted.learn(number, ja, en, links, groups)
        except PAIR_FAULTS as error:
            return number, None, None, None, f"it cannot be aligned ({error!r})"
        stored = json.dumps({"links": links, "correspondences": groups}, separators=(",", ":"))
        return (
            number,
            stored,
            round(alignment.score, 3),
            trust,
            LEFT_OUT if trust < self.min_confidence else None,
        )
