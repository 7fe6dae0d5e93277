"""The text that a language model learns from, as numbers."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from structebmt.grammar.morphology import MORPHOLOGY
from structebmt.grammar.profiles import category
from structebmt.grammar.word import Word
from structebmt.lm.model import END, START, class_symbol, symbol
from structebmt.tree import Tree

START_NUMBER, _END_NUMBER = 0, 1


@dataclass
class Passage:
    """Some sentences of one language, with a numbering of their own. Its fields fit in JSON."""

    numbers: dict[str, int] = field(default_factory=lambda: {START: START_NUMBER, END: _END_NUMBER})
    classes: list[str] = field(default_factory=lambda: [START, END])  # by number
    words: list[int] = field(default_factory=list)

    def add(self, sentence: Sequence[tuple[Word, str]]) -> None:
        """Each word comes with its category."""
        self.add_symbols((symbol(word.text), class_symbol(word, kind)) for word, kind in sentence)

    def add_symbols(self, sentence: Iterable[tuple[str, str]]) -> None:
        """Each symbol comes with that of its class."""
        self.words.append(START_NUMBER)
        for word, kind in sentence:
            number = self.numbers.setdefault(word, len(self.numbers))
            if number == len(self.classes):
                self.classes.append(kind)
            self.words.append(number)
        self.words.append(_END_NUMBER)

    def add_tree(self, tree: Tree) -> None:
        words = MORPHOLOGY[tree.language].words_of(tree)
        self.add([(word, category(tree.tokens[t], tree.language)) for t, word in words])


class Vocabulary:
    """One numbering for many passages."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}
        self._classes: list[str] = []
        self._counts: list[int] = []

    def read(self, passage: Passage) -> NDArray[np.int32]:
        words, numbers = np.array(passage.words, np.int32), []
        counts = np.bincount(words, minlength=len(passage.classes)).tolist()
        for word, kind, count in zip(passage.numbers, passage.classes, counts, strict=True):
            numbers.append(self._numbers.setdefault(word, len(self._numbers)))
            if numbers[-1] == len(self._classes):
                self._classes.append(kind)
                self._counts.append(0)
            self._counts[numbers[-1]] += count
        return np.array(numbers, np.int32)[words]

    def with_classes(self) -> tuple[Counter[str], NDArray[Any], NDArray[Any]]:
        """Words seen once give way to their classes.

        The result is the entries with how many words each covers, the entry of each number that
        `read` gave, and how often each entry occurs.
        """
        known = zip(self._numbers, self._classes, self._counts, strict=True)
        merged = [kind if count == 1 else word for word, kind, count in known]
        members = Counter(merged)
        numbers = {entry: number for number, entry in enumerate(members)}
        entries = np.array([numbers[entry] for entry in merged], np.int32)
        return members, entries, np.bincount(entries, self._counts).astype(np.int64)
