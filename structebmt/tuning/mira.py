"""Tuning the weights for BLEU by batch MIRA over n-best lists (Cherry and Foster, 2012)."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from structebmt.rules.rule import Features
from structebmt.script import Language
from structebmt.tuning.metrics import bleu_metric, normal

_ORDER = 4
_EPOCHS = 30
_LARGEST_STEP = 0.002
_DECAY = 0.999
# BLEU hardly minds a lost word or a lost "not". Users do, so these weights stay as they are set.
FIXED = (
    "language model",  # It sets the scale, which the others here and the pruning depend on.
    "correction",
    "correction detail",
    "near match",
    "near match detail",
    "omitted",
    "polarity",
    "lost function words",
    "copied word",
    "other side",
    "mood",
    "ungoverned",
    "ungoverned at bond",
    "ungoverned inside",
    "misfits marker",
    "misjoined",
    "fronted",
    "no subject",
    "no verb",
    "stray conjunction",
    "list without and",
    "list without and at bond",
    "lost preposition",
    "lost preposition at bond",
    "subject again",
    "subject again at bond",
    "subject without verb",
    "infinitive alone",
    "repeated word",
    "lost comma",
    "topic in noun phrase",
    "topic in noun phrase at bond",
    "lost comma at bond",
    "side",
    "bare relative",
    "topic in bound clause",
    "two subjects",
    "lost past",
    "lost modal",
    "invented auxiliary",
    "gloss cost",
    "expression",
    "capitals",
    "lost function words at bond",
    "early stop",
    "early stop at bond",
    "lost marks",
    "lost marks at bond",
    "conversion",
    "unconverted",
    "misfits frame",
)


class Candidate(NamedTuple):
    text: str
    features: Features


class Pool:
    """The candidates of each development sentence, from all rounds so far."""

    def __init__(self, references: Sequence[str], language: Language) -> None:
        tokenizer = bleu_metric(language).tokenizer
        self._tokenize: Callable[[str], list[str]] = lambda text: tokenizer(
            normal(text, language)
        ).split()
        self._references = [self._tokenize(text) for text in references]
        self._candidates: list[dict[object, tuple[Features, list[int]]]] = [{} for _ in references]

    def add(self, lists: Iterable[Sequence[Candidate]]) -> float:
        """Returns the BLEU of the first candidates."""
        firsts = []
        for seen, reference, candidates in zip(
            self._candidates, self._references, lists, strict=True
        ):
            wanted = _ngrams(reference)
            for k, (text, features) in enumerate(candidates):
                key = (text, round(sum(features.values()), 4))
                if key not in seen:
                    seen[key] = (
                        features,
                        _statistics(self._tokenize(text), wanted, len(reference)),
                    )
                firsts += [seen[key][1]] * (k == 0)
        return 100 * float(_bleu(np.sum(firsts, axis=0)))

    def matrices(self, names: Sequence[str]) -> list[tuple[NDArray[Any], NDArray[Any]]]:
        return [
            (
                np.array(
                    [[features.get(name, 0.0) for name in names] for features, _ in seen.values()]
                ),
                np.array([statistics for _, statistics in seen.values()], float),
            )
            for seen in self._candidates
            if seen
        ]


def optimise(pools: Sequence[Pool], start: Mapping[str, float], seed: int = 0) -> dict[str, float]:
    """The averaged weights of the epoch with the best mean BLEU over the pools."""
    names = list(start)
    free = np.array([name not in FIXED for name in names])
    corpora = [pool.matrices(names) for pool in pools]
    order = [(c, i) for c, corpus in enumerate(corpora) for i in range(len(corpus))]
    random = np.random.default_rng(seed)
    weights = np.array([start[name] for name in names], float)
    backgrounds = np.ones((len(pools), 2 * _ORDER + 2))
    total, steps = np.zeros_like(weights), 0

    def quality(w: NDArray[Any]) -> float:
        sums = (
            np.sum([stats[(f @ w).argmax()] for f, stats in corpus], axis=0) for corpus in corpora
        )
        return float(np.mean([_bleu(statistics) for statistics in sums]))

    epochs = [weights.copy()]
    for _ in range(_EPOCHS):
        for c, i in random.permutation(order):
            features, statistics = corpora[c][i]
            model = features @ weights
            in_context = statistics + backgrounds[c]
            gains = _bleu(in_context) * in_context[:, -1].mean()
            hope, fear = (model + gains).argmax(), (model - gains).argmax()
            direction = (features[hope] - features[fear]) * free
            loss = gains[hope] - gains[fear] - model[hope] + model[fear]
            if loss > 0 and direction.any():
                weights += min(_LARGEST_STEP, loss / (direction @ direction)) * direction
            backgrounds[c] = _DECAY * backgrounds[c] + statistics[model.argmax()]
            total += weights
            steps += 1
        epochs.append(total / steps)
    return dict(zip(names, max(epochs, key=quality).round(4).tolist(), strict=True))


def _ngrams(words: Sequence[str]) -> Counter[tuple[str, ...]]:
    return Counter(
        tuple(words[i : i + n]) for n in range(1, _ORDER + 1) for i in range(len(words) - n + 1)
    )


def _statistics(words: Sequence[str], wanted: Counter[tuple[str, ...]], length: int) -> list[int]:
    """Matches and totals for each order, then the two lengths."""
    matches = [0] * _ORDER
    for ngram, count in (_ngrams(words) & wanted).items():
        matches[len(ngram) - 1] += count
    return [*matches, *(max(0, len(words) - n) for n in range(_ORDER)), len(words), length]


def _bleu(statistics: NDArray[Any]) -> Any:
    precisions = np.log((statistics[..., :_ORDER] + 1e-9) / (statistics[..., _ORDER:-2] + 1e-6))
    brevity = np.minimum(0, 1 - statistics[..., -1] / (statistics[..., -2] + 1e-9))
    return np.exp(precisions.mean(axis=-1) + brevity)
