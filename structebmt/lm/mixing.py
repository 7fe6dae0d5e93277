"""Language models made of others: with the sentences added since a build, and of several memories.

A part may know a word that another sees only as its class, so a symbol here holds one for each.
"""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Protocol

from structebmt.grammar.morphology import MORPHOLOGY
from structebmt.grammar.word import Word
from structebmt.lm.model import END, START, LanguageModel, symbol
from structebmt.tree import Tree

_ADDED_HISTORY = 2  # words
_RECENCY = 5.0  # how many sentences of the build an added one is worth
_NOVELTY, _GROWTH = 2.0, 0.75  # After n uses, a history has had about n ** _GROWTH followers.
_CACHED = 20_000

Context = tuple[str, ...]


class WordModel(Protocol):
    """What the search asks of a language model. `LanguageModel` says what each gives."""

    @property
    def symbol_for(self) -> Callable[[Word, str], str]: ...

    @property
    def avoidance(self) -> Callable[[Context], float]: ...

    def knows(self, word: str) -> bool: ...

    def score(self, context: Context, word: str) -> tuple[float, int]: ...


def ngrams_of(tree: Tree) -> Counter[tuple[str, str]]:
    """Each word of an added sentence with each of its histories, whose words are joined by tabs."""
    own = [symbol(word.text) for _, word in MORPHOLOGY[tree.language].words_of(tree)]
    words = [START, *own, END]
    return Counter(
        (word, "\t".join(words[k - length : k]))
        for k, word in enumerate(words)
        for length in range(min(k, _ADDED_HISTORY) + 1)
    )


class Updated:
    """A built model with the counts of later sentences, which `histories` gives for a word.

    After each history, the built model is a prior that weighs as much as it has seen of it.
    """

    def __init__(self, built: LanguageModel, histories: Callable[[str], Mapping[str, int]]) -> None:
        self._built, self._histories = built, lru_cache(_CACHED)(histories)
        self.symbol_for = lru_cache(_CACHED)(self._symbol_for)
        self.avoidance = lru_cache(_CACHED)(self._avoidance)
        self._evidence = lru_cache(_CACHED)(self._weigh)

    def knows(self, word: str) -> bool:
        return self._built.knows(word) or bool(self._histories(word))

    def score(self, context: Context, word: str) -> tuple[float, int]:
        as_built, evidence = self._evidence(context)
        own, _, kind = word.partition("\t")
        value, known = self._built.score(as_built, kind or own)
        counts = self._histories(own)
        known = max(known, 1) if counts else known
        if not evidence:
            return value, known
        probability = math.exp(value)
        for length, (history, seen, prior) in enumerate(evidence, 2):
            count = counts.get(history, 0)
            probability = (count + prior * probability) / (seen + prior)
            known = max(known, length) if count else known
        return math.log(probability), known

    def _symbol_for(self, word: Word, category: str) -> str:
        own, as_built = symbol(word.text), self._built.symbol_for(word, category)
        return f"{own}\t{as_built}" if own != as_built and self._histories(own) else as_built

    def _avoidance(self, pair: Context) -> float:
        return self._built.avoidance(self._evidence(pair)[0])

    def _weigh(self, context: Context) -> tuple[Context, list[tuple[str, int, float]]]:
        """The context as the built model sees it; and each of its ends that later sentences have,
        with its count and the weight of the prior."""
        own = [each.partition("\t")[0] for each in context]
        as_built = tuple([each.rpartition("\t")[2] for each in context])
        evidence = []
        for length in range(1, min(len(own), _ADDED_HISTORY) + 1):
            if not (seen := self._histories(own[-1]).get("\t".join(own[-length:-1]))):
                break
            earlier = self._built.expected_count(as_built[-length:]) / _RECENCY
            evidence.append(("\t".join(own[-length:]), seen, _NOVELTY * seen**_GROWTH + earlier))
        return as_built, evidence


class Mixture:
    """Linear interpolation. A model has no say on a word that only others know."""

    def __init__(self, models: Sequence[WordModel], weights: Sequence[float]) -> None:
        self._models, self._weights = models, [weight / sum(weights) for weight in weights]
        self.symbol_for = lru_cache(_CACHED)(self._symbol_for)
        self.avoidance = lru_cache(_CACHED)(self._avoidance)
        self._parted = lru_cache(_CACHED)(self._part)

    def knows(self, word: str) -> bool:
        return any(model.knows(word) for model in self._models)

    def score(self, context: Context, word: str) -> tuple[float, int]:
        probability, longest, is_class = 0.0, 0, _is_class(word)
        parts = zip(
            self._models, self._weights, self._parted(context), self._parted((word,)), strict=True
        )
        for model, weight, before, (own,) in parts:
            value, known = model.score(before, own)
            probability += weight * math.exp(value) if is_class or not _is_class(own) else 0.0
            longest = max(longest, known)
        return math.log(probability), longest

    def _symbol_for(self, word: Word, category: str) -> str:
        """The first line is a class only if no model knows the word."""
        own = [model.symbol_for(word, category) for model in self._models]
        return own[0] if len(set(own)) == 1 else "\n".join([min(own, key=_is_class), *own])

    def _avoidance(self, pair: Context) -> float:
        parts = zip(self._models, self._weights, self._parted(pair), strict=True)
        return sum(weight * model.avoidance(own) for model, weight, own in parts)

    def _part(self, symbols: Context) -> list[Context]:
        rows = [each.split("\n")[1:] or [each] * len(self._models) for each in symbols]
        return list(zip(*rows, strict=True)) or [()] * len(self._models)


def _is_class(word: str) -> bool:
    return word[:1] == "<" and word.partition("\n")[0][-1] == ">" and word != END
