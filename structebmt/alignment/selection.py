"""Choosing the set of candidates with the most evidence plus consistency.

Equation 1 of the paper takes the mean over pairs, which is highest for the single best pair.
So the sum is maximised, as the paper's text says, and the mean is only reported.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from structebmt.alignment.consistency import Floats

Choice = NDArray[np.bool_]
_BLOCK = 10  # candidates whose 2^n combinations are tried at once


def objective(evidence: Floats, scores: Floats, kept: Choice) -> float:
    """`scores` is symmetric with a zero diagonal; each pair counts once."""
    return float(evidence[kept].sum() + scores[kept][:, kept].sum() / 2)


def select(evidence: Floats, scores: Floats) -> Choice:
    """Maximise `objective`, a quadratic binary problem and NP-hard in general.

    First the candidates that win or lose whatever the others do are fixed. The rest are solved
    exactly if they fit one block. Otherwise overlapping blocks of rivals are solved exactly in
    turn, from a greedy start, until none improves.
    """
    kept, free = _fix_certain(evidence, scores)
    if not free.any():
        return kept
    gains = evidence[free] + scores[free][:, kept].sum(axis=1)
    among_free = scores[free][:, free]
    solve = _best_combination if len(gains) <= _BLOCK else _search_blocks
    kept[free] = solve(gains, among_free)
    return kept


def _fix_certain(evidence: Floats, scores: Floats) -> tuple[Choice, Choice]:
    kept, free = np.zeros(len(evidence), bool), np.ones(len(evidence), bool)
    support, conflict = np.maximum(scores, 0), np.minimum(scores, 0)
    while True:
        gains = evidence + scores @ kept
        wins = free & (gains + conflict @ free > 0)
        loses = free & (gains + support @ free <= 0)
        if not (wins.any() or loses.any()):
            return kept, free
        kept |= wins
        free &= ~(wins | loses)


def _best_combination(gains: Floats, scores: Floats) -> Choice:
    options = _combinations(len(gains))
    totals = ((options @ (scores / 2) + gains) * options).sum(axis=1)
    return np.asarray(options[totals.argmax()] > 0)


@cache
def _combinations(size: int) -> Floats:
    return (np.arange(2**size)[:, None] >> np.arange(size) & 1).astype(float)


def _search_blocks(evidence: Floats, scores: Floats) -> Choice:
    kept = _climb(evidence, scores, np.zeros(len(evidence), bool))
    best = objective(evidence, scores, kept)
    while True:
        gains = evidence + scores @ kept
        # A candidate joins a block if it is tied to the block's seed and is itself in doubt.
        doubt = np.abs(gains) / 4
        waiting = np.ones(len(evidence), bool)
        for seed in np.argsort(doubt, kind="stable"):
            if waiting[seed]:
                ties = np.abs(scores[seed]) + np.abs(scores[seed]) @ np.abs(scores) / 10 - doubt
                ties[seed] = np.inf
                block = np.argsort(-ties, kind="stable")[:_BLOCK]
                waiting[block[: _BLOCK // 2]] = kept[block] = False
                local = evidence[block] + scores[block] @ kept
                kept[block] = _best_combination(local, scores[block][:, block])
        kept = _climb(evidence, scores, kept)
        value = objective(evidence, scores, kept)
        if value <= best + 1e-9:
            return kept
        best = value


def _climb(evidence: Floats, scores: Floats, kept: Choice) -> Choice:
    """Flip the candidate that gains most, until none gains."""
    while True:
        gains = (evidence + scores @ kept) * np.where(kept, -1, 1)
        best = gains.argmax()
        if gains[best] <= 1e-9:
            return kept
        kept[best] = not kept[best]
