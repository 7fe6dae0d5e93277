"""Reading the clause tables. No query reads more rows in a large memory than in a small one."""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Prefix

from structebmt.lexicon.word_classes import WordClasses
from structebmt.rows import Rows
from structebmt.tense import CATEGORIES
from structebmt.tense.clauses import checksum, spelling_cue, thesauri
from structebmt.tense.cues import ALL

MOST_NEIGHBOURS = 10  # as in the paper

ByCategory = NDArray[np.float64]


class Tally(NamedTuple):
    """The clauses that share a cue."""

    counts: ByCategory
    total: int
    newest: dict[int, int]  # a pair for each category that occurs

    def smoothed(self, wider: ByCategory, smoothing: float) -> ByCategory:
        """Witten-Bell: the more the clauses disagree, the more the wider group counts."""
        kept = smoothing * max(1, len(self.newest))
        return (self.counts + kept * wider) / (self.total + kept)


class Neighbour(NamedTuple):
    similarity: int
    pair: int
    category: int


_UNSEEN = Tally(np.zeros(len(CATEGORIES)), 0, {})


class ClauseIndex:
    def __init__(self, store: Rows) -> None:
        self._store = store
        self.tally = lru_cache(maxsize=30_000)(self._tally)

    @cached_property
    def classes(self) -> WordClasses:
        """The user's thesaurus if every clause was indexed with it, or else the default."""
        *preferred, default = thesauri()
        total = self.tally(ALL).total
        complete = (c for c in preferred if self.tally(spelling_cue(c.name)).total == total)
        return next(complete, default)

    def nearest(self, spelling: str, ending: str) -> list[Neighbour]:
        """The longest matches, best first. In sorted order they lie on either side of `ending`."""
        query = """SELECT ending, pair, category FROM clause_endings
                   WHERE spelling = ? AND ending {0} ? ORDER BY ending {1}, pair {1} LIMIT ?"""
        found = [
            Neighbour(Prefix.similarity(ending, theirs), pair, category)
            for side in (query.format("<=", "DESC"), query.format(">", "ASC"))
            for theirs, pair, category in self._store.rows(
                side, checksum(spelling), ending, MOST_NEIGHBOURS
            )
        ]
        return sorted(found, reverse=True)[:MOST_NEIGHBOURS]

    def _tally(self, key: str) -> Tally:
        query = "SELECT category, count, pair FROM clause_cues WHERE cue = ?"
        rows = self._store.rows(query, checksum(key))
        if not rows:
            return _UNSEEN
        counts = np.zeros(len(CATEGORIES))
        for category, count, _ in rows:
            counts[category] += count  # Each layer of a memory gives a row.
        return Tally(counts, sum(row[1] for row in rows), {row[0]: row[2] for row in rows[::-1]})
