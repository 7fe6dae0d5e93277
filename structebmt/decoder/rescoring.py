"""Ranking the chart's best derivations again, with the neural scorer's probability of each."""

from collections.abc import Callable, Iterator
from itertools import islice

from structebmt.decoder.chart import Hypothesis
from structebmt.rules import features as f
from structebmt.rules.features import Features
from structebmt.rules.input import Input
from structebmt.scorer import Scorer

_FURTHER = 100  # derivations that are scored at a time for a k-best list


class Rescorer:
    def __init__(self, sentence: Input, scorer: Scorer, text: Callable[[Hypothesis], str]) -> None:
        self._sentence, self._scorer, self._text = sentence, scorer, text
        self._scored: dict[str, Features] = {}

    def reranked(self, derivations: Iterator[Hypothesis]) -> Iterator[Hypothesis]:
        """The best first, and each text once. The winner is found among the first few, so a later
        one that would have beaten it is left out, as it would be if the beam had lost it."""
        distinct = self._distinct(derivations)
        waiting = self._rescored(list(islice(distinct, self._sentence.limits.rescored)))
        yield (best := waiting.pop(0))
        ceiling = best.score
        while waiting := waiting + self._rescored(list(islice(distinct, _FURTHER))):
            for each in sorted(waiting, key=lambda each: -each.score):
                if each.score <= ceiling:
                    ceiling = each.score
                    yield each
            waiting = []

    def features(self, derivation: Hypothesis) -> Features:
        self._score([text := self._text(derivation)])
        return self._scored[text]

    def _distinct(self, derivations: Iterator[Hypothesis]) -> Iterator[tuple[str, Hypothesis]]:
        seen = set()
        for each in derivations:
            if (text := self._text(each)) not in seen:
                seen.add(text)
                yield text, each

    def _rescored(self, found: list[tuple[str, Hypothesis]]) -> list[Hypothesis]:
        self._score([text for text, _ in found])
        score = self._sentence.score
        rescored = [
            Hypothesis(h.edge, h.children, h.score + score(self._scored[text]), h.left, h.right)
            for text, h in found
        ]
        return sorted(rescored, key=lambda each: -each.score)

    def _score(self, texts: list[str]) -> None:
        if new := [text for text in texts if text not in self._scored]:
            found = self._scorer.likelihoods(self._sentence.tree.text, new)
            for text, (log_probability, pieces) in zip(new, found, strict=True):
                self._scored[text] = {f.NEURAL: log_probability, f.NEURAL_PIECES: pieces}
