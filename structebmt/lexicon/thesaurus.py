"""How near two words of one language are in meaning, from the parsers' word vectors."""

from functools import cache, cached_property, lru_cache
from importlib import util
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from structebmt.resources import MODELS
from structebmt.script import Language


class Similarity(Protocol):
    def similarity(self, first: str, second: str) -> float: ...


class Thesaurus:
    def __init__(self, vocabulary_folder: Path) -> None:
        self._folder = vocabulary_folder
        self.unit_vector = lru_cache(maxsize=30_000)(self._look_up)

    def similarity(self, first: str, second: str) -> float:
        """From 0 to 1. A word without a vector is like itself only."""
        if first == second:
            return 1.0
        one, other = self.unit_vector(first), self.unit_vector(second)
        return 0.0 if one is None or other is None else min(1.0, max(0.0, float(one.dot(other))))

    @cached_property
    def _table(self) -> tuple[dict[int, int], Any]:
        import srsly

        # Read apart from the pipeline, which a cached parse never loads.
        rows: Any = srsly.read_msgpack(self._folder / "key2row")
        return rows, np.load(self._folder / "vectors", mmap_mode="r")

    def _look_up(self, word: str) -> Any:
        from spacy.strings import hash_string  # type: ignore[attr-defined]

        rows, vectors = self._table
        row = rows.get(hash_string(word))
        if row is None:
            return None
        vector = np.array(vectors[row])
        return vector / (np.linalg.norm(vector) or 1.0)


@cache
def default_thesaurus(language: Language) -> Thesaurus:
    if language == "en":
        return Thesaurus(MODELS / "english" / "vocab")
    package = util.find_spec("ja_ginza")
    assert package and package.origin, "ja-ginza is a required dependency"
    return Thesaurus(next(Path(package.origin).parent.glob("ja_ginza-*/vocab")))
