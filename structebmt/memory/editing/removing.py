"""Taking a pair out of every table."""

import json
import sqlite3
from collections import Counter
from collections.abc import Collection, Sequence

from structebmt.errors import StructebmtError
from structebmt.memory.editing.footprint import (
    NOBODY,
    Footprint,
    Key,
    Tally,
    footprints,
    keep_footprint,
    look_up,
    rewrite,
)
from structebmt.memory.editing.sides import in_order
from structebmt.memory.editing.tracing import traced_footprint
from structebmt.memory.format import allow_edits
from structebmt.memory.ids import mark_used
from structebmt.memory.occurrences import unindex
from structebmt.memory.store import Store, sentence_hash, sentence_key

_OWN_ROWS = (
    *("trees", "given_trees", "alignments", "examples", "clause_endings"),
    *("corrections", "provenance", "pins"),
)
_UNUSED_FILES = "DELETE FROM files WHERE id NOT IN (SELECT file FROM provenance WHERE file NOTNULL)"


def remove(store: Store, which: Sequence[int | str]) -> list[tuple[int, str, str]]:
    with store.transaction() as database:
        pairs = chosen(store, which)
        allow_edits(database)
        take_out(database, [number for number, _, _ in pairs])
    return pairs


def chosen(store: Store, which: Sequence[int | str]) -> list[tuple[int, str, str]]:
    """`which` is ids, or two sides: their correction, or else all their copies in the corpus."""
    numbers = sorted({number for number in which if isinstance(number, int)})
    texts = [text for text in which if isinstance(text, str)]
    if len(texts) == len(which) == 2:
        sides = in_order(*texts)
        added, built = copies_of(store, *sides)
        if not (numbers := added or built):
            raise StructebmtError(
                f"{store.path} has no pair {sides!r:.100}; find its id with structebmt examples."
            )
    elif not which or not all(isinstance(number, int) for number in which):
        raise StructebmtError("Name the pair by its id, or by both its sides, each in quotes.")
    pairs = []
    with store.snapshot():
        for number in numbers:
            if (pair := store.pair(number)) is None:
                raise StructebmtError(
                    f"{store.path} has no pair {number}; find its id with structebmt examples."
                )
            pairs.append((number, *pair))
    return pairs


def copies_of(
    store: Store, ja: str, en: str, context: str | None = None
) -> tuple[list[int], list[int]]:
    """The ids of the pairs with this text, and this context if one is given: the corrections,
    and the others."""
    query = """SELECT id, ja, en, coalesce(context, ''), id IN (SELECT pair FROM corrections)
               FROM pairs LEFT JOIN provenance ON pair = id WHERE ja_hash = ? ORDER BY id"""
    with store.snapshot():
        copies = {
            number: is_correction
            for number, *sides, own, is_correction in store.rows(query, sentence_hash(ja))
            if list(map(sentence_key, sides)) == [sentence_key(ja), sentence_key(en)]
            and context in (None, own)
        }
    return [n for n in copies if copies[n]], [n for n in copies if not copies[n]]


def take_out(database: sqlite3.Connection, numbers: Collection[int]) -> None:
    if not (gone := set(numbers)):
        return
    mark_used(database, max(gone))
    own, later = {}, {}
    for number, footprint in footprints(database, min(gone)):
        if number in gone:
            own[number] = footprint
        elif not gone.isdisjoint(footprint.heirs.values()):
            later[number] = footprint
    if own:
        _subtract_added(database, own, later.values())
    if built := gone - own.keys():
        _subtract_built(database, built, later.values())
    for number, footprint in later.items():
        keep_footprint(database, number, footprint)
    for table, column in (("pairs", "id"), *((table, "pair") for table in _OWN_ROWS)):
        statement = f"DELETE FROM {table} WHERE {column} IN (SELECT value FROM json_each(?))"
        database.execute(statement, (json.dumps(list(gone)),))
    database.execute(_UNUSED_FILES)


def _subtract_added(
    database: sqlite3.Connection, own: dict[int, Footprint], later: Collection[Footprint]
) -> None:
    def heir(key: Key, cited: int) -> int:
        while cited in own:  # An heir is older than its pair.
            cited = min(own[cited].heirs.get(key, NOBODY), cited - 1)
        return cited

    counts: Counter[Key] = Counter()
    for footprint in own.values():
        counts.update(footprint.counts)
    tallies = look_up(database, counts).items()
    rewrite(database, {key: (n - counts[key], heir(key, cited)) for key, (n, cited) in tallies})
    unindex(database, {tuple(key) for each in own.values() for key in each.subtrees}, own)
    for theirs in later:
        theirs.heirs = {key: heir(key, cited) for key, cited in theirs.heirs.items()}


def _subtract_built(
    database: sqlite3.Connection, gone: set[int], later: Collection[Footprint]
) -> None:
    awaited = [(each, key) for each in later for key, heir in each.heirs.items() if heir in gone]
    footprint = traced_footprint(database, gone, [key for _, key in awaited])
    tallies: dict[Key, Tally] = {}
    oldest = min(gone)
    for key, (count, cited) in look_up(database, footprint.counts).items():
        left = count - footprint.counts[key]
        if cited in gone or cited == NOBODY:
            tallies[key] = left, footprint.heirs.get(key, NOBODY)
        elif cited > oldest:  # A row that cites an older pair has never counted these.
            tallies[key] = max(left, 1), cited
    rewrite(database, tallies)
    unindex(database, footprint.subtrees, gone)
    for theirs, key in awaited:
        theirs.heirs[key] = footprint.heirs.get(key, NOBODY)
