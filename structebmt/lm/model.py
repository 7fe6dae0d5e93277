"""The n-gram language model, as the search reads it.

N-grams are stored by their last word, so that a sentence loads only the words it needs.
"""

import math
import re
import zlib
from bisect import bisect_left
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from structebmt.grammar.word import Word
from structebmt.script import fold

ORDER = 5
START, END = "<s>", "</s>"
UNKNOWN_LOG_PROBABILITY = -13.0
MULTIPLIER, _MASK = 0x9E3779B97F4A7C15, (1 << 64) - 1
_WORDS_PER_SENTENCE = 10
_CACHED_NGRAMS = 20_000  # Most that recur do so within one sentence.

Shard = tuple[bytes, bytes, bytes]  # sorted hashes of histories, log probabilities, back-offs


@lru_cache(maxsize=20_000)
def symbol(text: str) -> str:
    """What the model sees of a word. All numbers but 1 behave alike."""
    word = fold(text)
    return "0" if word != "1" and re.fullmatch(r"[0-9][0-9.,]*", word) else word


def class_symbol(word: Word, category: str) -> str:
    """Stands for the words seen once, and so teaches the model how an unknown word behaves."""
    return f"<{word.paradigm}{word.form or category * (not word.paradigm)}>"


@lru_cache(maxsize=200_000)
def word_code(word: str) -> int:
    return zlib.crc32(word.encode()) + 1


class LanguageModel:
    def __init__(self, load: Callable[[str], Shard | None], sentences: int = 1) -> None:
        self._load = load
        self.avoidance = lru_cache(maxsize=_CACHED_NGRAMS)(self._avoidance)
        self._shard = lru_cache(maxsize=1000)(self._open_shard)
        self._entry = lru_cache(maxsize=_CACHED_NGRAMS)(self._find)
        self.log_probability = lru_cache(maxsize=_CACHED_NGRAMS)(self._log_probability)
        self.symbol_for = lru_cache(maxsize=5000)(self._symbol_for)
        self.resize(sentences)

    def resize(self, sentences: int) -> None:
        """`sentences` is about how many it has learned from."""
        self._log_size = math.log(max(sentences, 1) * _WORDS_PER_SENTENCE)
        self.avoidance.cache_clear()

    def _symbol_for(self, word: Word, category: str) -> str:
        known = symbol(word.text)
        return known if self.knows(known) else class_symbol(word, category or "NOUN")

    def knows(self, word: str) -> bool:
        return self._shard(word) is not None

    def _avoidance(self, pair: tuple[str, ...]) -> float:
        """For two words never seen together, the log of how often chance would have joined them.

        Back-off is too kind to such a pair of frequent words, "the a" or をが.
        """
        first, second = self._entry(pair[:1]), self._entry(pair[1:])
        if not (first and second) or self._entry(pair):
            return 0.0
        return math.log1p(math.exp(self._log_size + first[0] + second[0]))

    def _log_probability(self, ngram: tuple[str, ...]) -> float:
        """Of the last word after the others, as a natural logarithm."""
        if len(ngram) == 1:
            entry = self._entry(ngram)
            return 0.0 if ngram[0] == START else entry[0] if entry else UNKNOWN_LOG_PROBABILITY
        context = self._entry(ngram[:-1])
        if context is None:
            return self.log_probability(ngram[1:])
        entry = self._entry(ngram)
        return entry[0] if entry else context[1] + self.log_probability(ngram[1:])

    def _find(self, ngram: tuple[str, ...]) -> tuple[float, float] | None:
        if (shard := self._shard(ngram[-1])) is None:
            return None
        hashes, values, weights = shard
        key = 0
        for word in ngram[-2::-1]:
            key = (key * MULTIPLIER + word_code(word)) & _MASK
        i = bisect_left(hashes, key)
        return (values[i], weights[i]) if i < len(hashes) and hashes[i] == key else None

    def _open_shard(self, word: str) -> tuple[Any, Any, Any] | None:
        if (shard := self._load(word)) is None:
            return None
        hashes, values, weights = (memoryview(column) for column in shard)
        return hashes.cast("Q"), values.cast("f"), weights.cast("f")
