"""Thesaurus classes of Japanese words, as codes that run from the general to the specific."""

import zlib
from collections.abc import Callable, Sequence
from functools import cache, cached_property, lru_cache
from typing import Any, Protocol

import numpy as np

from structebmt.lexicon.thesaurus import default_thesaurus
from structebmt.resources import table


class WordClasses(Protocol):
    name: str  # Codes can be compared only under one name.

    def code(self, word: str) -> str:
        """Empty for an unknown word."""


class VectorClasses:
    """Two levels: the row and the column of the nearest word in a table."""

    def __init__(self, unit_vector: Callable[[str], Any], rows: Sequence[Sequence[str]]) -> None:
        self.name = f"vectors {zlib.crc32(repr(rows).encode()):08x}"
        self.unit_vector = unit_vector
        self._anchors = {
            chr(ord("A") + r) + chr(ord("a") + c): word
            for r, row in enumerate(rows)
            for c, word in enumerate(row)
        }
        self._cached_code = lru_cache(maxsize=100_000)(self._find_code)

    def code(self, word: str) -> str:
        return self._cached_code(word)

    @cached_property
    def _table(self) -> tuple[list[str], Any]:
        vectors = {code: self.unit_vector(word) for code, word in self._anchors.items()}
        codes = [code for code, vector in vectors.items() if vector is not None]
        return codes, np.array([vectors[code] for code in codes])

    def _find_code(self, word: str) -> str:
        if (vector := self.unit_vector(word)) is None:
            return ""
        codes, matrix = self._table
        return codes[int((matrix @ vector).argmax())]


@cache
def default_classes() -> VectorClasses:
    return VectorClasses(default_thesaurus("ja").unit_vector, table("tense")["classes"])
