"""Learning an alignment model from gold links."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

import numpy as np

from structebmt.alignment import features
from structebmt.alignment.candidates import Candidates
from structebmt.alignment.consistency import BANDS, DistanceScore, Floats, band_of
from structebmt.alignment.model import AlignmentModel, Selector
from structebmt.alignment.network import Network, sigmoid, train_network
from structebmt.alignment.pipeline import choose
from structebmt.progress import Progress, silent
from structebmt.resources import table
from structebmt.tree import Tree

_FOLDS = 4
_PULL, _SMOOTHNESS = 8.0, 25.0
_LEAST_TRAIT_COUNT = 25
_EASY_SHARE = 0.25  # of the pairs that nothing speaks for, the share that training sees

Consistency = Literal["learned", "uniform", "sigmoid", "off"]


@dataclass(frozen=True)
class GoldPair:
    ja: Tree
    en: Tree
    evidence: list[Floats]
    links: Floats  # 1 for each linked pair of tokens


def train_model(
    pairs: Sequence[GoldPair],
    kinds: Sequence[str],
    consistency: Consistency = "learned",
    members: int = 3,
    progress: Progress = silent,
) -> AlignmentModel:
    """Each stage learns from held-out predictions of the one before, as it will meet them."""
    stage, steps = "Training the aligner", _FOLDS + 2
    counts = Counter(
        name
        for p in pairs
        for tree in (p.ja, p.en)
        for names in features.traits(tree)
        for name in names
    )
    frequent = sorted(name for name, count in counts.items() if count >= _LEAST_TRAIT_COUNT)
    vocabulary = {name: i for i, name in enumerate(frequent)}
    first = [features.evidence_features(p.ja, p.en, p.evidence, vocabulary).dense() for p in pairs]
    hints = [np.max([matrices[0] for matrices in p.evidence], axis=0) > 0.05 for p in pairs]

    held_out: dict[int, Floats] = {}
    for fold in range(_FOLDS):
        progress(stage, fold, steps)
        rest = [i for i in range(len(pairs)) if i % _FOLDS != fold]
        network = _fit([(first[i], pairs[i].links, hints[i]) for i in rest], 1)
        held_out |= {i: network.log_odds(first[i]) for i in range(fold, len(pairs), _FOLDS)}
    log_odds = [held_out[i] for i in range(len(pairs))]
    selector = _learn_selector(pairs, log_odds, consistency)

    progress(stage, _FOLDS, steps)
    evidence_network = _fit([(first[i], p.links, hints[i]) for i, p in enumerate(pairs)], members)
    progress(stage, _FOLDS + 1, steps)
    samples = []
    for pair, seen, odds in zip(pairs, first, log_odds, strict=True):
        selection = choose(pair.ja, pair.en, odds, selector)
        second = np.concatenate([seen, selection.features], axis=2)
        allowed = selection.allowed
        samples.append((second[allowed], pair.links[allowed], odds[allowed] > -5))
    link_network = _fit(samples, members)
    progress(stage, steps, steps)
    return AlignmentModel(list(kinds), vocabulary, evidence_network, selector, link_network)


def _fit(samples: Sequence[tuple[Floats, Floats, np.ndarray]], members: int) -> Network:
    """Each sample has features, labels, and which of its cells are hard enough to keep always."""
    random = np.random.default_rng(0)
    inputs, labels, weights = [], [], []
    for cells, linked, hard in samples:
        always = hard | (linked > 0)
        used = always | (random.random(linked.shape) < _EASY_SHARE)
        inputs.append(cells[used])
        labels.append(linked[used])
        weights.append(np.where(always, 1, 1 / _EASY_SHARE)[used].astype(np.float32))
    return train_network(np.vstack(inputs), np.hstack(labels), np.hstack(weights), members)


def _learn_selector(
    pairs: Sequence[GoldPair], log_odds: Sequence[Floats], consistency: Consistency
) -> Selector:
    """Section 3.3.4: f comes from how often each pair of distances occurs between gold links.

    The counts enter a logistic regression that tells right candidates from wrong ones (the
    pseudo-likelihood of the selection), so that f and the evidence share one scale.
    """
    uniform = consistency == "uniform"
    size = len(BANDS)
    rows, labels = [], []
    for pair, odds in zip(pairs, log_odds, strict=True):
        candidates = Candidates.find(pair.ja, pair.en, odds, uniform)
        right = features.node_maxima(pair.ja, pair.en, pair.links)[candidates.ja, candidates.en] > 0
        ja_distances, en_distances = candidates.distances
        cells = band_of(ja_distances) * size + band_of(en_distances)
        for c, label in enumerate(right):
            others = right & (np.arange(len(right)) != c)
            counts = np.bincount(cells[c, others], minlength=size * size)
            rows.append([candidates.log_odds[c], 1, *counts])
            labels.append(label)

    paper = DistanceScore.from_sigmoid()
    bands = np.array(BANDS)
    far = bands > table("distances")["sigmoid"]["b"]
    learned = ~(far[:, None] & far)  # As in the paper, two far distances say nothing.
    if consistency in ("off", "sigmoid"):  # Only what it costs to share a node is learned.
        learned = (bands[:, None] == 0) | (bands == 0)
    prior = np.concatenate([[1, 0], (paper.values.clip(-2, 2) / 2 * learned).ravel()])
    inputs = np.array(rows, float).reshape(-1, len(prior)) * [1, 1, *learned.ravel()]
    weights = logistic_regression(inputs, np.array(labels, float), prior, _stiffness(learned))
    values = weights[2:].reshape(size, size) * learned
    selector = Selector(float(weights[0]), float(weights[1]), DistanceScore(values), uniform)
    return replace(selector, distance_score=paper) if consistency == "sigmoid" else selector


def _stiffness(learned: np.ndarray) -> Floats:
    """Gold links are few, so each value of f is held near its prior and near its neighbours."""
    cells = 2 + np.arange(learned.size).reshape(learned.shape)
    stiffness = np.diag([1.0, 1.0, *np.where(learned, _PULL, 1e6).ravel()])
    inner = cells[1:, 1:]  # Sharing a node is another matter than being near.
    lines = [cells[0, 1:], cells[1:, 0], *inner, *inner.T]
    for a, b in (pair for line in lines for pair in pairwise(line)):
        stiffness[[a, b, a, b], [a, b, b, a]] += _SMOOTHNESS * np.array([1, 1, -1, -1])
    return stiffness


def logistic_regression(inputs: Floats, labels: Floats, prior: Floats, stiffness: Floats) -> Floats:
    """Newton's method, with a Gaussian prior whose precision matrix is `stiffness`."""
    weights = np.zeros_like(prior)
    for _ in range(25):
        predicted = sigmoid(inputs @ weights)
        gradient = inputs.T @ (predicted - labels) + stiffness @ (weights - prior)
        curvature = (inputs.T * (predicted * (1 - predicted))) @ inputs + stiffness
        weights = weights - np.linalg.solve(curvature, gradient)
    return weights
