"""A small classifier: one hidden layer, trained by Adam. It weighs the evidence for a link."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from structebmt.alignment.consistency import Floats


def sigmoid(x: Floats) -> Floats:
    return np.asarray(0.5 + 0.5 * np.tanh(x / 2))


@dataclass(frozen=True)
class Network:
    hidden: Floats  # feature by unit
    hidden_bias: Floats
    output: Floats  # one weight for each unit
    output_bias: Floats

    def log_odds(self, features: Floats) -> Floats:
        """`features` has the features on its last axis."""
        return self.log_odds_from(features @ self.hidden)

    def log_odds_from(self, weighted: Floats) -> Floats:
        """From the features times `hidden`, which it overwrites."""
        units = weighted.reshape(-1, weighted.shape[-1])
        units += self.hidden_bias
        np.maximum(units, 0, out=units)
        return (units @ self.output + self.output_bias).reshape(weighted.shape[:-1])

    def to_plain(self) -> dict[str, Any]:
        return {name: array.astype(float).round(4).tolist() for name, array in vars(self).items()}

    @classmethod
    def from_plain(cls, plain: dict[str, Any]) -> "Network":
        return cls(**{name: np.array(values, np.float32) for name, values in plain.items()})


def train_network(features: Floats, labels: Floats, weights: Floats, members: int = 1) -> Network:
    """Several members, trained from different seeds, become one network by their mean."""
    trained = [_train_member(features, labels, weights, seed) for seed in range(members)]
    return Network(
        np.hstack([member.hidden for member in trained]),
        np.hstack([member.hidden_bias for member in trained]),
        np.hstack([member.output for member in trained]) / members,
        np.mean([member.output_bias for member in trained], axis=0),
    )


_UNITS, _BATCH, _RATE = 32, 512, 0.01
_FEWEST_STEPS, _MOST_STEPS = 1500, 4000  # Between them, there is one for every eight samples.
_DECAY, _DROPOUT = 0.4, 0.1  # Gold data is scarce.


def _train_member(features: Floats, labels: Floats, weights: Floats, seed: int) -> Network:
    random = np.random.default_rng(seed)
    start = [random.normal(0, 0.1, (features.shape[1], _UNITS)), np.zeros(_UNITS)]
    start += [random.normal(0, 0.1, _UNITS), np.full(1, -3.0)]
    parameters = [array.astype(np.float32) for array in start]
    means = [np.zeros_like(array) for array in parameters]
    squares = [np.zeros_like(array) for array in parameters]
    hidden, hidden_bias, output, output_bias = parameters
    shown = random.random((2 * _BATCH, features.shape[1])) >= _DROPOUT
    masks = shown.astype(np.float32) / (1 - _DROPOUT)
    steps = min(max(len(labels) // 8, _FEWEST_STEPS), _MOST_STEPS)
    for step in range(1, steps + 1):
        batch = random.integers(len(labels), size=_BATCH)
        inputs = features[batch] * masks[step % _BATCH :][:_BATCH]
        units = np.maximum(inputs @ hidden + hidden_bias, 0)
        errors = (sigmoid(units @ output + output_bias) - labels[batch]) * weights[batch] / _BATCH
        back = np.outer(errors, output) * (units > 0)
        gradients = (inputs.T @ back, back.sum(axis=0), errors @ units, errors.sum(keepdims=True))
        rate = _RATE * (1 - step / steps)
        for array, gradient, mean, square in zip(
            parameters, gradients, means, squares, strict=True
        ):
            mean += 0.1 * (gradient - mean)
            square += 0.01 * (gradient**2 - square)
            array -= rate * mean / (np.sqrt(square / (1 - 0.99**step)) + 1e-6)
        hidden *= 1 - rate * _DECAY
        output *= 1 - rate * _DECAY
    return Network(*parameters)
