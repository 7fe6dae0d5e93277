"""What a batch of aligned pairs adds to a memory, and writing it."""

import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from structebmt.alignment.confidence import confidence
from structebmt.alignment.engine import PAIR_FAULTS, Engine
from structebmt.alignment.pipeline import Link, WeightedLink, why_unalignable
from structebmt.expressions import examples as expression_table
from structebmt.expressions.model import Evidence
from structebmt.lm.mixing import ngrams_of
from structebmt.memory import occurrences, pattern_counts
from structebmt.memory.ownership import Groups, make_example
from structebmt.memory.patterns import observations
from structebmt.memory.subtrees import NODE_BITS, subtree_keys
from structebmt.memory.values import StoredAlignment, pack_alignment, pack_example
from structebmt.script import LANGUAGES, other
from structebmt.tense import clauses as clause_table
from structebmt.tree import Tree

_FIRM, _CLEARLY_STRONGER = 0.75, 0.15
LEFT_OUT = "it is probably not a translation"

AlignmentRow = tuple[int, bytes | None, float | None, float | None, str | None]
"""A row of the table `alignments`."""


class Aligned(NamedTuple):
    alignment: StoredAlignment | None = None
    score: float | None = None
    confidence: float | None = None
    problem: str | None = None  # why the pair gives no examples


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

    def extract(self, number: int, ja: Tree, en: Tree, aligned: Aligned) -> AlignmentRow:
        """Add what one pair shows, unless it has a problem."""
        try:
            if aligned.alignment and not aligned.problem:
                self.learn(number, ja, en, *aligned.alignment)
        except PAIR_FAULTS as error:
            aligned = _failed(error)
        return number, aligned.alignment and pack_alignment(aligned.alignment), *aligned[1:]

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
        self.examples.append((number, pack_example(forward), pack_example(backward)))

    def count_ngrams(self, number: int, tree: Tree) -> None:
        """For a sentence that the built language model lacks."""
        for ngram, count in ngrams_of(tree).items():
            key = pattern_counts.ngram_key(tree.language, *ngram)
            self.counts[key] += count
            self.newest[key] = number

    def extend(self, later: "ExampleCounts") -> None:
        self.examples += later.examples
        self.clauses += later.clauses
        self.expressions += later.expressions
        self.counts.update(later.counts)
        self.newest.update(later.newest)
        for key, found in later.subtrees.items():
            self.subtrees[key] += found

    def write(self, database: sqlite3.Connection) -> None:
        """As loose rows."""
        self.write_examples(database)
        for key, found in self.subtree_rows():
            occurrences.add_loose(database, key.split("\0"), found)
        rows = ((*key.split("\0"), count, pair) for key, count, pair in self.pattern_rows())
        pattern_counts.add_loose(database, rows)

    def write_examples(self, database: sqlite3.Connection) -> None:
        """All but the subtrees and the patterns."""
        clause_table.write(database, self.clauses)
        expression_table.write(database, self.expressions)
        database.executemany("INSERT INTO examples VALUES (?, ?, ?)", self.examples)

    def subtree_rows(self) -> Iterator[tuple[str, list[int]]]:
        return ((key, self.subtrees[key]) for key in sorted(self.subtrees))

    def pattern_rows(self) -> Iterator[tuple[str, int, int]]:
        return ((key, self.counts[key], self.newest[key]) for key in sorted(self.counts))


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


@dataclass(frozen=True)
class Extractor:
    engine: Engine
    min_confidence: float

    def align(self, ja: Tree, en: Tree, pins: Mapping[Link, bool]) -> Aligned:
        """A pair whose links a person has seen to is never doubted."""
        if problem := why_unalignable(ja, en):
            return Aligned(problem=problem)
        try:
            found = self.engine.align(ja, en, pins)
            trust = round(confidence(found), 3)
            stored = StoredAlignment(found.links, found.correspondences)
        except PAIR_FAULTS as error:
            return _failed(error)
        is_doubted = trust < self.min_confidence and not pins
        return Aligned(stored, round(found.score, 3), trust, LEFT_OUT if is_doubted else None)


def _failed(error: Exception) -> Aligned:
    return Aligned(problem=f"it cannot be aligned ({error!r})")
