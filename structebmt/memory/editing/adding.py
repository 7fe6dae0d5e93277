"""Adding one pair to a memory."""

import logging
import sqlite3
from dataclasses import replace

import numpy as np

from structebmt.alignment.corpus import parse_examples
from structebmt.alignment.engine import Engine, corpus_statistics
from structebmt.alignment.model import shipped_model
from structebmt.errors import StructebmtError
from structebmt.memory.editing.footprint import Footprint, counts_of, look_up
from structebmt.memory.editing.removing import copies_of, take_out
from structebmt.memory.extraction import MAX_PAIRS, ExampleCounts, Extractor
from structebmt.memory.format import CORRECTIONS
from structebmt.memory.store import Store, pack_trees, sentence_hash
from structebmt.parsing import Parser

_log = logging.getLogger(__name__)


def add(store: Store, parser: Parser, ja: str, en: str) -> int:
    """The id of the new pair. An earlier correction with the same text gives way to it."""
    ((ja_side, en_side),) = parse_examples(parser, [(ja, en)])
    trees = ja_side.tree, en_side.tree
    # In a build, too, a pair's own words are among those that were counted.
    statistics = [corpus_statistics([trees]), store.statistics()]
    extractor, extracted = (
        Extractor(Engine(shipped_model(), statistics), min_confidence=0.0),
        ExampleCounts(),
    )
    with store.transaction() as database:
        earlier, _ = copies_of(store, ja, en)
        database.execute(CORRECTIONS)
        for number in earlier:
            take_out(database, number)
        number = _next_id(database)
        alignment = extractor.extract(number, *trees, extracted)
        row = (number, ja, en, sentence_hash(ja), sentence_hash(en))
        database.execute("INSERT INTO pairs VALUES (?, ?, ?, ?, ?)", row)
        database.execute("INSERT INTO trees VALUES (?, ?)", (number, pack_trees(*trees)))
        database.execute("INSERT INTO alignments VALUES (?, ?, ?, ?, ?)", alignment)
        footprint = _write(database, number, extracted)
        database.execute("INSERT INTO corrections VALUES (?, ?)", (number, footprint.pack()))
    if problem := alignment[-1]:
        _log.warning("Pair %d serves only for this very text, because %s.", number, problem)
    return number


def _next_id(database: sqlite3.Connection) -> int:
    query = """SELECT max(coalesce((SELECT max(id) FROM pairs), 0),
               coalesce((SELECT seq FROM sqlite_sequence WHERE name = 'corrections'), 0))"""
    (last,) = database.execute(query).fetchone()
    if last >= MAX_PAIRS:
        raise StructebmtError(f"A memory has only {MAX_PAIRS:,} ids; rebuild it to free some.")
    return int(last) + 1


def _write(database: sqlite3.Connection, number: int, extracted: ExampleCounts) -> Footprint:
    counts = counts_of(extracted) if extracted.examples else {}
    footprint = Footprint(counts, {key: look_up(database, key)[1] for key in counts})
    replace(extracted, subtrees={}).write(database)
    # A look-up reads only a few chunks of a key, so the newest chunk grows and no new one starts.
    newest = """SELECT first_pair, occurrences FROM subtrees WHERE source = ? AND key = ?
                ORDER BY first_pair DESC LIMIT 1"""
    for name, occurrences in extracted.subtrees.items():
        key = name.split("\0")
        first, chunk = database.execute(newest, key).fetchone() or (number, b"")
        row = (*key, first, chunk + np.array(occurrences, "<u4").tobytes())
        database.execute("INSERT OR REPLACE INTO subtrees VALUES (?, ?, ?, ?)", row)
        footprint.subtrees.append(key)
    return footprint
