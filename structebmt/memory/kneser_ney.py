"""Estimating the language model, by modified Kneser-Ney smoothing (Chen and Goodman, 1998)."""

from array import array
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from structebmt.grammar.word import Word
from structebmt.memory.language_model import (
    END,
    MULTIPLIER,
    ORDER,
    START,
    Shard,
    class_symbol,
    symbol,
    word_code,
)


class Corpus:
    """Sentences of symbols, kept as numbers."""

    def __init__(self) -> None:
        self.numbers = {START: 0}
        self.words, self.places = array("i"), array("i")
        self._classes: dict[str, str] = {}

    def add(self, sentence: Sequence[tuple[Word, str]]) -> None:
        """Each word comes with its category."""
        symbols = [symbol(word.text) for word, _ in sentence]
        for known, (word, category) in zip(symbols, sentence, strict=True):
            if known not in self.numbers:
                self._classes[known] = class_symbol(word, category)
        numbers = self.numbers
        self.words.extend(numbers.setdefault(word, len(numbers)) for word in (START, *symbols, END))
        self.places.extend(range(len(sentence) + 2))

    def with_classes(self) -> tuple[list[str], NDArray[Any], NDArray[Any]]:
        """The vocabulary, the words as indices into it, and how many words each entry covers."""
        counts = np.bincount(self.words).tolist()
        merged = [
            self._classes.get(w, w) if n == 1 else w
            for w, n in zip(self.numbers, counts, strict=True)
        ]
        members = Counter(merged)
        numbers = {word: number for number, word in enumerate(members)}
        renumbered = np.array([numbers[word] for word in merged], np.int32)[np.array(self.words)]
        return list(members), renumbered, np.array(list(members.values()))


def estimate(corpus: Corpus) -> Iterator[tuple[str, Shard]]:
    if not corpus.words:
        return
    vocabulary, words, members = corpus.with_classes()
    depth = np.array(corpus.places)
    codes = np.array([word_code(word) for word in vocabulary], np.uint64)[words]

    # For each order: the n-gram that ends at each position, and one position of each n-gram.
    history = np.zeros(len(words), np.uint64)
    types, samples, histories = [], [], []
    for n in range(ORDER):
        if n:
            history = history * np.uint64(MULTIPLIER) + np.roll(codes, n)
        positions = np.flatnonzero(depth >= n)
        whole = history[positions] * np.uint64(MULTIPLIER) + words[positions].astype(np.uint64)
        _, first, inverse = np.unique(whole, return_index=True, return_inverse=True)
        types.append(np.zeros(len(words), np.int32))
        types[n][positions] = inverse
        samples.append(positions[first])
        histories.append(history[samples[n]])

    probabilities: list[NDArray[Any]] = []
    backoffs = [np.ones(len(sample)) for sample in samples]
    for n, sample in enumerate(samples):
        counts = np.bincount(types[n][depth >= n], minlength=len(sample)).astype(float)
        if n + 1 < ORDER:  # Lower orders count the different words before them.
            continuations = np.bincount(types[n][samples[n + 1]], minlength=len(sample))
            counts = np.where(depth[sample] == n, counts * (n > 0), continuations)
        discounts = _discounts(counts)[counts.clip(max=3).astype(int)]
        context = types[n - 1][sample - 1] if n else np.zeros(len(sample), int)
        totals = np.bincount(context, counts)[context]
        spared = np.bincount(context, discounts)[context] / totals
        lower = probabilities[n - 1][types[n - 1][sample]] if n else 1 / (len(sample) - 1)
        probabilities.append((counts - discounts) / totals + spared * lower)
        if n:
            backoffs[n - 1][context] = spared

    last, keys = words[np.concatenate(samples)], np.concatenate(histories)
    shares = np.concatenate(probabilities) / members[last]  # A class's members share it.
    order = np.lexsort((keys, last))
    logs = (np.log(column[order]).astype("<f4") for column in (shares, np.concatenate(backoffs)))
    cuts = np.flatnonzero(np.diff(last[order])) + 1
    columns = (np.split(column, cuts) for column in (keys[order].astype("<u8"), *logs))
    for word, hashes, values, weights in zip(vocabulary, *columns, strict=True):
        yield word, (hashes.tobytes(), values.tobytes(), weights.tobytes())


def _discounts(counts: NDArray[Any]) -> NDArray[Any]:
    """For counts of 0, 1, 2 and more. A tiny corpus has too few of each to estimate them."""
    n = [int((counts == k).sum()) for k in range(5)]
    if min(n[1:]) < 5:
        return np.array([0, 0.7, 1.1, 1.4])
    y = n[1] / (n[1] + 2 * n[2])
    return np.array(
        [0, *(np.clip(k - (k + 1) * y * n[k + 1] / n[k], 0.1, k - 0.05) for k in (1, 2, 3))]
    )
