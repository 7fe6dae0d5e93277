"""Ranking the chart's best derivations again, with the neural scorer's probability of each.

A list of whole sentences seldom holds one with all of a long sentence's parts right. So the
derivations that are read each change one part, and the changes that gain are then put together.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import accumulate, islice

from structebmt.decoder.chart import Chart, Hypothesis
from structebmt.decoder.kbest import merged
from structebmt.rules import features as f
from structebmt.rules.features import Features
from structebmt.rules.input import Input
from structebmt.scorer import Scorer

_FURTHER = 50  # derivations that are read at a time for a k-best list
_MOST_MERGED = 5


class Rescorer:
    def __init__(
        self, sentence: Input, scorer: Scorer, chart: Chart, text: Callable[[Hypothesis], str]
    ) -> None:
        self._sentence, self._scorer, self._chart, self._text = sentence, scorer, chart, text
        self._scored: dict[str, Features] = {}

    def reranked(self, derivations: Iterator[Hypothesis]) -> Iterator[Hypothesis]:
        """The best first, and each text once. One that is read too late for its place in the list
        is left out, as it would be if the beam had lost it."""
        seen: set[str] = set()
        distinct = self._distinct(derivations, seen)
        first = self._rescored(islice(distinct, self._sentence.limits.rescored))
        base = first[0]
        gaining = (each for each in _ranked(first) if each.score > base.score)
        combined = accumulate(islice(gaining, _MOST_MERGED), partial(merged, self._chart, base))
        best, *waiting = _ranked(first + self._rescored(self._distinct(combined, seen)))
        yield best
        ceiling = best.score
        while (further := self._rescored(islice(distinct, _FURTHER))) or waiting:
            waiting = _ranked([*waiting, *(each for each in further if each.score <= ceiling)])
            count = len(waiting) // 2 if further else len(waiting)
            for each in waiting[:count]:
                ceiling = each.score
                yield each
            del waiting[:count]

    def features(self, derivation: Hypothesis) -> Features:
        self._score([text := self._text(derivation)])
        return self._scored[text]

    def _distinct(
        self, derivations: Iterable[Hypothesis], seen: set[str]
    ) -> Iterator[tuple[str, Hypothesis]]:
        for each in derivations:
            if (text := self._text(each)) not in seen:
                seen.add(text)
                yield text, each

    def _rescored(self, derivations: Iterable[tuple[str, Hypothesis]]) -> list[Hypothesis]:
        found, score = dict(derivations), self._sentence.score
        self._score(found)
        return [
            Hypothesis(h.edge, h.children, h.score + score(self._scored[text]), h.left, h.right)
            for text, h in found.items()
        ]

    def _score(self, texts: Iterable[str]) -> None:
        if new := [text for text in texts if text not in self._scored]:
            found = self._scorer.likelihoods(self._sentence.tree.text, new)
            for text, (log_probability, pieces) in zip(new, found, strict=True):
                self._scored[text] = {f.NEURAL: log_probability, f.NEURAL_PIECES: pieces}


def _ranked(derivations: Iterable[Hypothesis]) -> list[Hypothesis]:
    return sorted(derivations, key=lambda each: -each.score)
