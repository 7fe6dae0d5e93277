"""Tuning by minimum risk (Smith and Eisner, 2006): the weights with the best expected BLEU over
n-best lists. A penalty keeps them near those that they started from, the more so with few pairs."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from structebmt.rules.features import FIXED
from structebmt.tuning.pool import ORDER, Pool

_SHARPNESS = 0.3  # turns scores into log probabilities
_PENALTY = 4.0  # for each squared step from the start, divided by the number of texts
_STEPS, _RATE, _MOMENTUM = 150, 0.05, 0.9
_KNEE = 60  # how sharply the smoothed brevity penalty sets in

Array = NDArray[Any]


class _Lists:
    """The candidates of one pool, in one table."""

    def __init__(self, matrices: Sequence[tuple[Array, Array]]) -> None:
        self.features = np.concatenate([features - features[0] for features, _ in matrices])
        self._statistics = np.concatenate([statistics for _, statistics in matrices])
        sizes = np.array([len(features) for features, _ in matrices])
        self._starts, self._texts = np.cumsum(sizes) - sizes, np.arange(len(sizes)).repeat(sizes)
        self.size = len(sizes)

    def gradient(self, weights: Array) -> Array:
        """Of the log BLEU of the expected n-gram counts."""
        scores = _SHARPNESS * (self.features @ weights.astype(np.float32)).astype(float)
        shares = np.exp(scores - self._by_text(np.maximum, scores))
        shares /= self._by_text(np.add, shares)
        expected = shares @ self._statistics + 0.1
        length, wanted = expected[-2:]
        brevity = 0.5 - np.tanh(_KNEE * (1 - wanted / length) / 2) / 2
        slopes = np.repeat([1, -1], ORDER) / (ORDER * expected[:-2])
        gains = self._statistics @ [*slopes, brevity * wanted / length**2, -brevity / length]
        advantages = shares * (gains - self._by_text(np.add, shares * gains))
        return np.asarray(_SHARPNESS * (advantages.astype(np.float32) @ self.features))

    def _by_text(self, operation: np.ufunc, values: Array) -> Array:
        return np.asarray(operation.reduceat(values, self._starts)[self._texts])


def optimise(pools: Sequence[Pool], start: Mapping[str, float]) -> dict[str, float]:
    """Each pool counts alike. Their columns must be the names of `start`."""
    lists = [_Lists(matrices) for pool in pools if (matrices := pool.matrices())]
    if not lists:
        return dict(start)
    first = np.array(list(start.values()), float)
    spread = np.sqrt(np.mean([np.mean(each.features**2, axis=0) for each in lists], axis=0))
    scale = np.array([name not in FIXED for name in start]) / np.sqrt(spread + 0.15)
    penalty = _PENALTY / sum(each.size for each in lists)
    step, velocity, squares = np.zeros((3, len(first)))
    for number in range(1, _STEPS + 1):  # Adam, slowing down to the end
        gradient = np.mean([each.gradient(first + step * scale) for each in lists], axis=0)
        gradient = gradient * scale - 2 * penalty * step
        velocity = _MOMENTUM * velocity + (1 - _MOMENTUM) * gradient
        squares += (gradient**2 - squares) / number
        step += _RATE * (1 - number / _STEPS) * velocity / (np.sqrt(squares) + 1e-9)
    return dict(zip(start, (first + step * scale).round(3).tolist(), strict=True))
