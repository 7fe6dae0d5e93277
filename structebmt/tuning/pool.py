"""The n-best lists of a development set, with the features and BLEU counts of each candidate."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from structebmt.rules.features import Features
from structebmt.script import Language
from structebmt.tuning.metrics import bleu_metric, normal

ORDER = 4


class Candidate(NamedTuple):
    text: str
    features: Features


class Listing(NamedTuple):
    """A text's translation, with a k-best list for each search that went into it."""

    translation: str
    lists: Sequence[Sequence[Candidate]]  # The first of each is the one that was used.


class Pool:
    """The candidates of each development text, from all rounds so far."""

    def __init__(self, references: Sequence[str], language: Language, names: Sequence[str]) -> None:
        self._language, self._tokenizer = language, bleu_metric(language).tokenizer
        self._columns = {name: k for k, name in enumerate(names)}
        self._references = [self._tokenize(text) for text in references]
        self._rows: list[dict[object, NDArray[np.float32]]] = [{} for _ in references]

    def add(self, listings: Iterable[Listing]) -> float:
        """Returns the BLEU of the translations. A candidate stands for the whole translation with
        that one search changed, so its text need not go through the text layer."""
        firsts = []
        for rows, reference, (translation, lists) in zip(
            self._rows, self._references, listings, strict=True
        ):
            wanted = _ngrams(reference)

            def statistics(text: str) -> NDArray[Any]:
                return np.array(_statistics(self._tokenize(text), wanted, len(reference)))  # noqa: B023

            firsts.append(whole := statistics(translation))
            used = [self._vector(candidates[0].features) for candidates in lists]
            total = sum(used, np.zeros(len(self._columns)))
            for candidates, own in zip(lists, used, strict=True):
                rest = whole - statistics(candidates[0].text)
                for text, features in candidates:
                    counts = (rest + statistics(text)).clip(min=0)
                    row = np.concatenate([total - own + self._vector(features), counts])
                    rows.setdefault((text, round(row.sum(), 2)), row.astype(np.float32))
        return 100 * float(_bleu(np.sum(firsts, axis=0)))

    def matrices(self) -> list[tuple[NDArray[Any], NDArray[Any]]]:
        """For each text that has a choice: the features and BLEU statistics of its candidates."""
        size, tables = len(self._columns), (np.array(list(r.values())) for r in self._rows if r)
        return [(table[:, :size], table[:, size:].astype(float)) for table in tables]

    def _tokenize(self, text: str) -> list[str]:
        return str(self._tokenizer(normal(text, self._language))).split()

    def _vector(self, features: Features) -> NDArray[Any]:
        vector = np.zeros(len(self._columns))
        vector[[self._columns[name] for name in features]] = list(features.values())
        return vector


def _ngrams(words: Sequence[str]) -> Counter[tuple[str, ...]]:
    return Counter(
        tuple(words[i : i + n]) for n in range(1, ORDER + 1) for i in range(len(words) - n + 1)
    )


def _statistics(words: Sequence[str], wanted: Counter[tuple[str, ...]], length: int) -> list[int]:
    """Matches and totals for each order, then the two lengths."""
    matches = [0] * ORDER
    for ngram, count in (_ngrams(words) & wanted).items():
        matches[len(ngram) - 1] += count
    return [*matches, *(max(0, len(words) - n) for n in range(ORDER)), len(words), length]


def _bleu(statistics: NDArray[Any]) -> Any:
    precisions = np.log((statistics[..., :ORDER] + 1e-9) / (statistics[..., ORDER:-2] + 1e-6))
    brevity = np.minimum(0, 1 - statistics[..., -1] / (statistics[..., -2] + 1e-9))
    return np.exp(precisions.mean(axis=-1) + brevity)
