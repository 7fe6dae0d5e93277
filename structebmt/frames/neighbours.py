"""Extending a table of words to all words, through the thesaurus."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from structebmt.lexicon.thesaurus import default_thesaurus

_NEIGHBOURS = 5
_LEAST_SIMILARITY = 0.3


class Neighbours:
    def __init__(self, labels: Mapping[str, str]) -> None:
        self._labels = labels
        self.label = lru_cache(maxsize=20_000)(self._label)

    @cached_property
    def _table(self) -> tuple[list[str], Any]:
        vectors = {word: default_thesaurus("ja").unit_vector(word) for word in self._labels}
        words = [word for word, vector in vectors.items() if vector is not None]
        return [self._labels[word] for word in words], np.array([vectors[word] for word in words])

    def _label(self, word: str) -> str | None:
        """The vote of the nearest listed words. None if no listed word is near."""
        if (vector := default_thesaurus("ja").unit_vector(word)) is None:
            return None
        labels, matrix = self._table
        similarities = matrix @ vector
        votes: dict[str, float] = defaultdict(float)
        for k in np.argsort(-similarities, kind="stable")[:_NEIGHBOURS]:
            if similarities[k] > _LEAST_SIMILARITY:
                votes[labels[k]] += float(similarities[k]) ** 4
        return max(votes, key=votes.__getitem__, default=None)
