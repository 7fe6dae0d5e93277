"""Adding pairs to a memory, and learning one again."""

import logging
import sqlite3
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import NamedTuple

from structebmt.alignment.corpus import parse_examples
from structebmt.alignment.engine import Engine, corpus_statistics
from structebmt.alignment.model import shipped_model
from structebmt.errors import StructebmtError
from structebmt.memory.editing.footprint import (
    NOBODY,
    Footprint,
    Key,
    counts_of,
    keep_footprint,
    look_up,
)
from structebmt.memory.editing.removing import copies_of, take_out
from structebmt.memory.entries import Entry, stored_entry, write_entry
from structebmt.memory.extraction import Aligned, ExampleCounts, Extractor
from structebmt.memory.format import allow_edits
from structebmt.memory.ids import take_ids
from structebmt.memory.pins import Pins
from structebmt.memory.store import Store
from structebmt.memory.values import pack_trees, unpack_trees
from structebmt.parsing import Parser
from structebmt.progress import Progress, silent
from structebmt.workers import batches

_BATCH = 250
_log = logging.getLogger(__name__)


class Prepared(NamedTuple):
    """A pair that is parsed and aligned. That is done first, so that no other writer waits."""

    entry: Entry
    trees: bytes
    aligned: Aligned


def add(store: Store, parser: Parser, entry: Entry, number: int | None = None) -> int:
    """The id of the new pair. An earlier correction with the same text and context gives way."""
    (pair,) = prepare(store, parser, [entry])
    with store.transaction() as database:
        earlier, _ = copies_of(store, entry.ja, entry.en, entry.provenance.context)
        allow_edits(database)
        take_out(database, earlier)
        number = number or take_ids(database, 1)[0]
        put(database, [(number, pair)])
    if problem := pair.aligned.problem:
        _log.warning("Pair %d serves only for this very text, because %s.", number, problem)
    return number


def realign(store: Store, number: int, pins: Pins) -> None:
    """Learn a pair again, with these links fixed and forbidden. It keeps its id and its trees."""
    with store.snapshot():
        entry = stored_entry(store, number)
        stored = store.rows("SELECT trees FROM trees WHERE pair = ?", number) if entry else []
        if not entry:
            raise StructebmtError(f"{store.path} has no pair {number} any more.")
        entry = entry._replace(pins=pins)
        (pair,) = _aligned(store, [entry], [stored[0][0]], silent)
    if pair.aligned.problem:
        raise StructebmtError(f"Pair {number} can have no links, because {pair.aligned.problem}.")
    with store.transaction() as database:
        if store.pair(number) != entry[:2]:
            raise StructebmtError(f"{store.path} has no pair {number} any more.")
        allow_edits(database)
        take_out(database, [number])
        put(database, [(number, pair)])


def prepare(
    store: Store, parser: Parser, entries: Sequence[Entry], progress: Progress = silent
) -> list[Prepared]:
    trees: list[bytes] = []
    for batch in batches(entries, _BATCH):
        progress("Parsing", len(trees), len(entries))
        parsed = iter(parse_examples(parser, [(e.ja, e.en) for e in batch if not e.trees]))
        trees += (e.trees or pack_trees(*(side.tree for side in next(parsed))) for e in batch)
    return _aligned(store, entries, trees, progress)


def _aligned(
    store: Store, entries: Sequence[Entry], trees: Sequence[bytes], progress: Progress
) -> list[Prepared]:
    # In a build, too, a pair's own words are among those that were counted.
    statistics = [corpus_statistics(map(unpack_trees, trees)), store.statistics()]
    extractor, prepared = Extractor(Engine(shipped_model(), statistics), min_confidence=0.0), []
    for done, (entry, packed) in enumerate(zip(entries, trees, strict=True)):
        if not done % _BATCH:
            progress("Aligning", done, len(entries))
        ja, en = unpack_trees(packed)
        aligned = extractor.align(ja, en, entry.pins.between_tokens(ja, en, entry[:2]))
        prepared.append(Prepared(entry, packed, aligned))
    return prepared


def put(database: sqlite3.Connection, pairs: Iterable[tuple[int, Prepared]]) -> None:
    """The ids are free, and in rising order."""
    cited: dict[Key, int] = {}
    everything = ExampleCounts()
    for number, (entry, trees, aligned) in pairs:
        write_entry(database, number, entry)
        if not entry.is_correction:  # Its footprint needs a row, even if its pins are lifted.
            database.execute("INSERT OR IGNORE INTO pins (pair) VALUES (?)", (number,))
        own, sides = ExampleCounts(), unpack_trees(trees)
        alignment = own.extract(number, *sides, aligned)
        for tree in sides if entry.is_correction and own.examples else ():
            own.count_ngrams(number, tree)
        database.execute("INSERT OR IGNORE INTO trees VALUES (?, ?)", (number, trees))
        database.execute("INSERT INTO alignments VALUES (?, ?, ?, ?, ?)", alignment)
        counts = counts_of(own)
        heirs = dict(zip(counts, map(cited.get, counts, repeat(-1)), strict=True))
        new = look_up(database, [key for key, heir in heirs.items() if heir < 0])
        heirs.update((key, pair if pair < number else NOBODY) for key, (_, pair) in new.items())
        cited.update(zip(counts, repeat(number)))
        subtrees = [name.split("\0") for name in own.subtrees]
        keep_footprint(database, number, Footprint(counts, heirs, subtrees))
        everything.extend(own)
    everything.write(database)
