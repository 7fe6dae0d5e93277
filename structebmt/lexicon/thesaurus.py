"""How near two words of one language are in meaning, from the parsers' word vectors."""

from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from structebmt.lexicon.vectors import read_vectors, vocabulary_folder, word_key
from structebmt.script import Language


class Similarity(Protocol):
    def similarity(self, first: str, second: str) -> float: ...


class Thesaurus:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.unit_vector = lru_cache(maxsize=2000)(self._look_up)

    def similarity(self, first: str, second: str) -> float:
        """From 0 to 1. A word without a vector is like itself only."""
        if first == second:
            return 1.0
        one, other = self.unit_vector(first), self.unit_vector(second)
        return 0.0 if one is None or other is None else min(1.0, max(0.0, float(one.dot(other))))

    def _look_up(self, word: str) -> Any:
        rows, vectors = read_vectors(self._folder)
        row = rows.get(word_key(word))
        if row is None:
            return None
        vector = np.array(vectors[row])
        return vector / (np.linalg.norm(vector) or 1.0)


@cache
def default_thesaurus(language: Language) -> Thesaurus:
    return Thesaurus(vocabulary_folder(language))
