"""Working out the footprint of a pair of the corpus, which has kept none."""

import json
import sqlite3
from collections import Counter
from collections.abc import Collection, Iterable
from itertools import chain, product

import numpy as np

from structebmt.expressions import examples as expressions
from structebmt.memory.editing.footprint import COUNTED, Footprint, Key, citing, counts_of, look_up
from structebmt.memory.extraction import ExampleCounts
from structebmt.memory.patterns import observations
from structebmt.memory.store import unpack_example, unpack_trees
from structebmt.memory.subtrees import NODE_BITS
from structebmt.script import LANGUAGES, other
from structebmt.tense import clauses

# Reading every example would take minutes, so heirs are sought among the likeliest.
_PAIRS_BEFORE = 500
_PAIRS_FOR_EACH_SUBTREE = 25


def traced_footprint(
    database: sqlite3.Connection, number: int, awaited: Iterable[Key]
) -> Footprint:
    """`awaited` are the rows that would cite this pair again if a correction were removed."""
    # The tables themselves say what cites the pair, whichever release has written them.
    cited = [*citing(database, number), *awaited]
    counts = dict.fromkeys(cited, 1) | _recount(database, number, COUNTED)
    orphans = {key for key in cited if look_up(database, key)[0] > counts[key]}
    subtrees, alike = _occurrences(database, number)
    query = "SELECT pair FROM examples WHERE pair < ? ORDER BY pair DESC LIMIT ?"
    before = {pair for (pair,) in database.execute(query, (number, _PAIRS_BEFORE))}
    heirs: dict[Key, int] = {}
    for candidate in sorted(alike | before, reverse=True):
        if not orphans:
            break
        shared = orphans & _recount(database, candidate, {key[0] for key in orphans}).keys()
        heirs |= dict.fromkeys(shared, candidate)
        orphans -= shared
    return Footprint(counts, heirs, subtrees)


def _recount(database: sqlite3.Connection, number: int, tables: Collection[str]) -> Counter[Key]:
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
        if set(tables) != {"patterns"}:
            ja, en = unpack_trees(trees)
            links = [tuple(link) for link in json.loads(alignment)["links"]]
            extracted.clauses = clauses.harvest(ja, en, links, number)
            extracted.expressions = expressions.harvest(ja, en, links, number)
    return counts_of(extracted)


def _occurrences(database: sqlite3.Connection, number: int) -> tuple[list[list[str]], set[int]]:
    """The keys under which the pair is indexed, and the last pairs before it that are like it."""
    id_bytes = (number << NODE_BITS).to_bytes(4, "little")[NODE_BITS // 8 :]
    query = "SELECT DISTINCT source, key FROM subtrees WHERE instr(occurrences, ?)"
    chunks = "SELECT occurrences FROM subtrees WHERE source = ? AND key = ? ORDER BY first_pair"
    earlier = {}
    for key in database.execute(query, (id_bytes,)).fetchall():
        joined = b"".join(chunk for (chunk,) in database.execute(chunks, key))
        pairs = np.frombuffer(joined, "<u4") >> NODE_BITS
        if number in pairs:  # The bytes may also have stood across two other numbers.
            earlier[key] = pairs[pairs < number]
    # A pair that translates a word in the same way has both that word and its translation.
    words = (
        [earlier[k] for k in earlier if k[0] == side and "|" not in k[1]] for side in LANGUAGES
    )
    both = [np.intersect1d(ja, en) for ja, en in product(*words)]
    alike = (pairs[-_PAIRS_FOR_EACH_SUBTREE:].tolist() for pairs in (*earlier.values(), *both))
    return list(map(list, earlier)), set(chain.from_iterable(alike))
