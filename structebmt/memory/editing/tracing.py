"""Working out the footprint of pairs that were built into the memory, and so have kept none."""

import sqlite3
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, product

import numpy as np

from structebmt.expressions import examples as expressions
from structebmt.memory import occurrences, pattern_counts
from structebmt.memory.editing.footprint import (
    LOOSE,
    PACKED,
    Footprint,
    Key,
    citing,
    counts_of,
    look_up,
)
from structebmt.memory.extraction import ExampleCounts
from structebmt.memory.patterns import observations
from structebmt.memory.subtrees import NODE_BITS, subtree_keys
from structebmt.memory.values import unpack_alignment, unpack_example, unpack_trees
from structebmt.rows import ConnectionRows
from structebmt.script import LANGUAGES, other
from structebmt.tense import clauses

# Reading every example would take minutes, so heirs are sought among the likeliest.
_PAIRS_BEFORE = 500
_PAIRS_FOR_EACH_SUBTREE = 25
_FEW = 20  # pairs, for each of which the loose index is searched and like pairs are sought


def traced_footprint(
    database: sqlite3.Connection, numbers: Collection[int], awaited: Iterable[Key]
) -> Footprint:
    """One for them all. `awaited` are the rows that would cite one of them again if a correction
    were removed."""
    patterns = LOOSE if pattern_counts.PACKED.is_empty(ConnectionRows(database)) else PACKED
    counted: Counter[Key] = Counter()
    for number in numbers:
        counted.update(_recount(database, number, patterns))
    # The tables themselves say what cites the pairs, whichever release has written them.
    cited = [*citing(database, numbers), *awaited]
    counts = dict.fromkeys(cited, 1) | counted
    orphans = {key for key, (count, _) in look_up(database, cited).items() if count > counts[key]}
    subtrees = {number: _subtrees(database, number) for number in numbers}
    heirs: dict[Key, int] = {}
    for candidate in _candidates(database, subtrees):
        if not orphans:
            break
        only_patterns = all(key[0] == patterns for key in orphans)
        shared = orphans & _recount(database, candidate, patterns, only_patterns).keys()
        heirs |= dict.fromkeys(shared, candidate)
        orphans -= shared
    indexed = occurrences.loose_keys_of(database, numbers) if len(numbers) <= _FEW else ()
    return Footprint(counts, heirs, list(map(list, set(chain(indexed, *subtrees.values())))))


def _recount(
    database: sqlite3.Connection, number: int, patterns: str, only_patterns: bool = False
) -> dict[Key, int]:
    """From the stored examples and links, which a newer aligner might not arrive at."""
    query = """SELECT ja, en, trees, alignment FROM examples JOIN trees USING (pair)
               JOIN alignments USING (pair) WHERE pair = ?"""
    extracted = ExampleCounts()
    for *examples, trees, alignment in database.execute(query, (number,)).fetchall():
        extracted.counts.update(
            f"{source}\0{context}\0{outcome}"
            for source, packed in zip(LANGUAGES, examples, strict=True)
            for contexts, outcome in observations(unpack_example(number, packed), other(source))
            for context in contexts
        )
        if not only_patterns:
            (ja, en), links = unpack_trees(trees), unpack_alignment(alignment).links
            extracted.clauses = clauses.harvest(ja, en, links, number)
            extracted.expressions = expressions.harvest(ja, en, links, number)
    return counts_of(extracted, patterns)


def _subtrees(database: sqlite3.Connection, number: int) -> set[tuple[str, str]]:
    """The keys under which the pair is indexed."""
    keys = set[tuple[str, str]]()
    for row in database.execute("SELECT ja, en FROM examples WHERE pair = ?", (number,)).fetchall():
        for source, packed in zip(LANGUAGES, row, strict=True):
            example = unpack_example(number, packed)
            for n, children in enumerate(example.children):
                keys.update((source, key) for _, key in subtree_keys(example.source, children, n))
    return keys


def _candidates(
    database: sqlite3.Connection, subtrees: dict[int, set[tuple[str, str]]]
) -> list[int]:
    """The pairs that may be heirs, the newest first."""
    query = "SELECT pair FROM examples WHERE pair < ? ORDER BY pair DESC LIMIT ?"
    found = set[int]()
    for number, keys in subtrees.items():
        if number - 1 not in subtrees:
            found.update(pair for (pair,) in database.execute(query, (number, _PAIRS_BEFORE)))
        if len(subtrees) <= _FEW:
            found.update(_alike(database, number, keys))
    # A pair that has a footprint may be counted in other rows than these.
    query = "SELECT pair FROM pins WHERE footprint NOTNULL"
    learned_again = {pair for (pair,) in database.execute(query)}
    return sorted(found - subtrees.keys() - learned_again, reverse=True)


def _alike(
    database: sqlite3.Connection, number: int, keys: Iterable[tuple[str, str]]
) -> Iterator[int]:
    """The last pairs before it that share a subtree with it."""
    index = occurrences.Index(ConnectionRows(database))
    indexed = {key: index.occurrences(*key) >> NODE_BITS for key in keys}
    earlier = {key: pairs[pairs < number] for key, pairs in indexed.items()}
    # A pair that translates a word in the same way has both that word and its translation.
    words = (
        [earlier[k] for k in earlier if k[0] == side and "|" not in k[1]] for side in LANGUAGES
    )
    both = [np.intersect1d(ja, en) for ja, en in product(*words)]
    for pairs in (*earlier.values(), *both):
        yield from pairs[-_PAIRS_FOR_EACH_SUBTREE:].tolist()
