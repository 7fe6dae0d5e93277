"""One side of a memory, in the form in which all of it is compared with a text at once.

Each unit of the rate is written as one character, so that RapidFuzz's bit-parallel edit distance
runs over plain strings. Only the lengths that cannot reach the rate are skipped, so nothing is
missed, and the memory's file needs no index of its own.
"""

import sys
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from structebmt.memory.match_rate import EXACT, units
from structebmt.memory.store import Store
from structebmt.progress import Progress
from structebmt.script import LANGUAGES, Language

Row = tuple[int, str, str]  # id, Japanese and English

_UNKNOWN = "\0"
_QUIET = 100_000  # pairs that are indexed too soon for progress to be of use


class Index:
    def __init__(self, store: Store, language: Language, progress: Progress) -> None:
        self._store, self._side, self._progress = store, 1 + LANGUAGES.index(language), progress
        self._letters: defaultdict[str, str] = defaultdict(self._next_letter)  # by unit
        self._spellings: dict[str, str] = {}  # by text
        self._revision: int | None = None

    def closest(self, text: str, least: int) -> Iterator[tuple[int, list[Row]]]:
        """Pairs by their rate, the best first. Those at 100 only have the same units."""
        self._follow()
        spelled = "".join(self._letters.get(unit, _UNKNOWN) for unit in units(text))
        if not (size := len(spelled)):
            return
        bounds = size * least / EXACT, size * EXACT // max(least, 1) + 1
        first, last = np.searchsorted(self._lengths, bounds)
        (distances,) = process.cdist([spelled], self._keys[first:last], scorer=Levenshtein.distance)
        longer = np.maximum(self._lengths[first:last], size)
        rates = EXACT * (longer - distances) // longer
        for level in np.unique(rates[rates >= least])[::-1].tolist():
            yield level, [self._rows[k] for k in (first + np.flatnonzero(rates == level)).tolist()]

    def _follow(self) -> None:
        """After a change to the memory, only its new texts are spelled."""
        with self._store.snapshot() as revision:
            if revision == self._revision:
                return
            rows = list(self._store.pairs())
        texts = [str(row[self._side]) for row in rows]
        known, self._spellings = self._spellings, {}
        for done, text in enumerate(texts, 1):
            self._spellings[text] = known.get(text) or self._spelled(text)
            if len(texts) > _QUIET and (done % 1000 == 0 or done == len(texts)):
                self._progress("Indexing the memory", done, len(texts))
        keys = [self._spellings[text] for text in texts]
        lengths = np.fromiter(map(len, keys), int, len(keys))
        order = np.argsort(lengths, kind="stable").tolist()
        self._rows, self._keys = [rows[k] for k in order], [keys[k] for k in order]
        self._lengths, self._revision = lengths[order], revision

    def _spelled(self, text: str) -> str:
        return "".join(map(self._letters.__getitem__, units(text)))

    def _next_letter(self) -> str:
        return chr(1 + len(self._letters) % sys.maxunicode)
