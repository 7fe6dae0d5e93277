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

from structebmt.grammar.english import VERBATIM
from structebmt.grammar.word import Word
from structebmt.lm.shards import HASH_MASK, Shard
from structebmt.script import fold

ORDER = 5
START, END = "<s>", "</s>"
UNKNOWN_LOG_PROBABILITY = -13.0
MULTIPLIER = 0x9E3779B97F4A7C15
_FACTOR = MULTIPLIER & HASH_MASK
_WORDS_PER_SENTENCE = 10
_CACHED_NGRAMS = 20_000  # Most that recur do so within one sentence.
_TAGS = {"ADJ": "JJ", "ADV": "RB", "NAME": "NNP", "NUM": "CD", "VERB": "VB"}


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


def _tagged(word: Word, category: str) -> Word:
    """A word from the dictionary has no English tag, and a copied one has a tag of its own."""
    is_english = not word.paradigm and word.form in ("", VERBATIM)
    return word._replace(form=_TAGS.get(category, "NN")) if is_english else word


class LanguageModel:
    def __init__(self, load: Callable[[str], Shard | None], sentences: int = 1) -> None:
        self._load = load
        self.avoidance = lru_cache(maxsize=_CACHED_NGRAMS)(self._avoidance)
        self._shard = lru_cache(maxsize=4000)(self._open_shard)
        self._backoffs = lru_cache(maxsize=_CACHED_NGRAMS)(self._sum_backoffs)
        self.symbol_for = lru_cache(maxsize=10_000)(self._symbol_for)
        self.resize(sentences)

    def resize(self, sentences: int) -> None:
        """`sentences` is about how many it has learned from."""
        self._log_size = math.log(max(sentences, 1) * _WORDS_PER_SENTENCE)
        self.avoidance.cache_clear()

    def knows(self, word: str) -> bool:
        return self._shard(word) is not None

    def score(self, context: tuple[str, ...], word: str) -> tuple[float, int]:
        """The natural logarithm of a word's probability, and the length of the longest n-gram
        ending in it that the model has. Words before that n-gram cannot matter to later ones."""
        if (shard := self._shard(word)) is None:
            return UNKNOWN_LOG_PROBABILITY + self._backoffs(context)[0], 0
        hashes, values, _ = shard
        key = at = known = 0
        for earlier in reversed(context):
            key = (key * _FACTOR + word_code(earlier)) & HASH_MASK
            i = bisect_left(hashes, key)
            if i == len(hashes) or hashes[i] != key:
                break
            at, known = i, known + 1
        return values[at] + self._backoffs(context)[known], known + 1

    def expected_count(self, words: tuple[str, ...]) -> float:
        """About how often its text had these words in a row."""
        scores = (
            self.score(words[:k], word)[0] if word != START else -math.log(_WORDS_PER_SENTENCE)
            for k, word in enumerate(words)
        )
        return math.exp(self._log_size + sum(scores))

    def _symbol_for(self, word: Word, category: str) -> str:
        kind = category or "NOUN"
        known = symbol(word.text), class_symbol(word, kind)
        return next(filter(self.knows, known), None) or class_symbol(_tagged(word, kind), kind)

    def _avoidance(self, pair: tuple[str, ...]) -> float:
        """For two words never seen together, the log of how often chance would have joined them.

        Back-off is too kind to such a pair of frequent words, "the a" or をが.
        """
        first, second = map(self._shard, pair)
        if not (first and second) or self.score(pair[:1], pair[1])[1] > 1:
            return 0.0
        return math.log1p(math.exp(self._log_size + first[1][0] + second[1][0]))

    def _sum_backoffs(self, context: tuple[str, ...]) -> list[float]:
        """What it costs to fall back to the last 0, 1, 2... words of a context."""
        sums = [0.0] * (len(context) + 1)
        if context and (shard := self._shard(context[-1])):
            hashes, _, weights = shard
            key = 0
            for length in range(1, len(context) + 1):
                if length > 1:
                    key = (key * _FACTOR + word_code(context[-length])) & HASH_MASK
                i = bisect_left(hashes, key)
                if i == len(hashes) or hashes[i] != key:
                    break
                for shorter in range(length):
                    sums[shorter] += weights[i]
        return sums

    def _open_shard(self, word: str) -> tuple[Any, Any, Any] | None:
        if (shard := self._load(word)) is None:
            return None
        hashes, values, weights = (memoryview(column) for column in shard)
        return hashes.cast("Q"), values.cast("f"), weights.cast("f")
