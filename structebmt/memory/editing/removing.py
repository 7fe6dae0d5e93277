"""Taking a pair out of every table."""

import sqlite3
from collections.abc import Sequence

import numpy as np

from structebmt.errors import StructebmtError
from structebmt.memory.editing.footprint import NOBODY, Footprint, look_up, rewrite
from structebmt.memory.editing.sides import in_order
from structebmt.memory.editing.tracing import traced_footprint
from structebmt.memory.format import CORRECTIONS
from structebmt.memory.store import Store, sentence_hash, sentence_key
from structebmt.memory.subtrees import NODE_BITS

_OWN_ROWS = ("trees", "alignments", "examples", "clause_endings", "corrections")


def remove(store: Store, which: Sequence[int | str]) -> list[tuple[int, str, str]]:
    with store.transaction() as database:
        pairs = chosen(store, which)
        database.execute(CORRECTIONS)
        for number, _, _ in reversed(pairs):
            take_out(database, number)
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


def copies_of(store: Store, ja: str, en: str) -> tuple[list[int], list[int]]:
    """The ids of the pairs with this text: the corrections, and the others."""
    with store.snapshot():
        query = "SELECT id, ja, en FROM pairs WHERE ja_hash = ? ORDER BY id"
        copies = [
            number
            for number, *sides in store.rows(query, sentence_hash(ja))
            if list(map(sentence_key, sides)) == [sentence_key(ja), sentence_key(en)]
        ]
        corrections = set(store.corrections() if copies else ())
    return [n for n in copies if n in corrections], [n for n in copies if n not in corrections]


def take_out(database: sqlite3.Connection, number: int) -> None:
    query = "SELECT pair, footprint FROM corrections WHERE pair >= ? AND footprint NOTNULL"
    later, footprint = {}, None
    for pair, packed in database.execute(query, (number,)).fetchall():
        found = Footprint.unpack(packed)
        if pair == number:
            footprint = found
        elif number in found.heirs.values():
            later[pair] = found
    if footprint is None:
        awaited = [key for f in later.values() for key, heir in f.heirs.items() if heir == number]
        footprint = traced_footprint(database, number, awaited)

    _subtract(database, number, footprint)
    for key in footprint.subtrees:
        _unindex(database, number, key)
    for pair, theirs in later.items():
        for row in [row for row, heir in theirs.heirs.items() if heir == number]:
            theirs.heirs[row] = footprint.heirs.get(row, NOBODY)
        database.execute("REPLACE INTO corrections VALUES (?, ?)", (pair, theirs.pack()))
    # Passing through this table marks the id as used.
    database.execute("INSERT OR IGNORE INTO corrections VALUES (?, NULL)", (number,))
    for table in _OWN_ROWS:
        database.execute(f"DELETE FROM {table} WHERE pair = ?", (number,))
    database.execute("DELETE FROM pairs WHERE id = ?", (number,))


def _subtract(database: sqlite3.Connection, number: int, footprint: Footprint) -> None:
    for key, own in footprint.counts.items():
        count, cited = look_up(database, key)
        if cited == number:
            rewrite(database, key, count - own, footprint.heirs.get(key, NOBODY))
        elif cited == NOBODY:
            rewrite(database, key, count - own, NOBODY)
        elif cited > number:  # A row that cites an older pair has never counted this one.
            rewrite(database, key, max(count - own, 1), cited)


def _unindex(database: sqlite3.Connection, number: int, key: list[str]) -> None:
    rows = "subtrees WHERE source = ? AND key = ?"
    query = f"SELECT first_pair, occurrences FROM {rows} AND first_pair <= ?"
    for first, chunk in database.execute(query, (*key, number)).fetchall():
        occurrences = np.frombuffer(chunk, "<u4")
        kept = occurrences[occurrences >> NODE_BITS != number].tobytes()
        if not kept:
            database.execute(f"DELETE FROM {rows} AND first_pair = ?", (*key, first))
        elif kept != chunk:
            database.execute("REPLACE INTO subtrees VALUES (?, ?, ?, ?)", (*key, first, kept))
