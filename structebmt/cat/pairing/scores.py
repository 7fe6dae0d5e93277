"""How much likelier each possible bead is as a translation than by chance, as a logarithm."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate

import numpy as np

from structebmt.cat.cues import Cue
from structebmt.cat.pairing.band import Band, Ints
from structebmt.cat.pairing.habits import Habits, size_ratio
from structebmt.cat.pairing.model import SHAPES, Floats, Side

_LONGEST = max(map(max, SHAPES))
_CUE_WEIGHT = 0.45  # Both sides count the same evidence.
_UNSEEN = 20  # sentences that are supposed not to answer a cue, beyond those that are looked at
_CHANCE_SPREAD = 1.0  # of the logarithm of the ratio of sizes, between unrelated sentences


def bead_scores(ja: Side, en: Side, band: Band, habits: Habits) -> Iterator[Floats]:
    """For each shape, the score of the bead that ends in each cell.

    It is nonsense where the bead would start before its document, which the search never asks.
    """
    i, j, columns = band.rows, band.columns, np.arange(len(en.cues) + 1)
    rows = band.stops.searchsorted(columns, "right"), band.starts.searchsorted(columns, "right")
    forward = _Answers(ja, en, habits.answered[0], band.starts, band.stops)
    backward = _Answers(en, ja, habits.answered[1], *rows)
    joins = [[habits.joins[k][gap] for gap in side.gaps] for k, side in enumerate((ja, en))]
    for a, b in SHAPES:
        score = np.full(len(band), np.log(habits.shapes[a, b]))
        if a and b:
            score += _CUE_WEIGHT * (forward.score(i, a, j, b) + backward.score(j, b, i, a))
            deviation = size_ratio(_sums(ja.sizes, a)[i], _sums(en.sizes, b)[j]) - habits.ratio
            score += _density(deviation, habits.spread) - _density(deviation, _CHANCE_SPREAD)
            score += _sums(joins[0], a - 1)[i] + _sums(joins[1], b - 1)[j]
        yield score


class _Answers:
    """What the cues of each sentence say about each run of the other side's sentences near it."""

    def __init__(
        self, own: Side, other: Side, answered: Mapping[str, float], starts: Ints, stops: Ints
    ) -> None:
        numbers = np.arange(len(own.cues))
        self._firsts = (starts[numbers + 1] - _LONGEST).clip(min=0)
        lasts = stops[(numbers + _LONGEST).clip(max=len(numbers))] - 1
        parts = [
            _evidence(own.cues[k], own.stems[k], answered, other.stems[first:last])
            for k, (first, last) in enumerate(zip(self._firsts, lasts, strict=True))
        ]
        self._offsets = np.array([*accumulate((part.shape[1] for part in parts), initial=0)])
        self._scores = np.concatenate(parts, axis=1)

    def score(self, stops: Ints, count: int, other_stops: Ints, other_count: int) -> Floats:
        total = np.zeros(len(stops))
        for back in range(1, count + 1):
            sentence = (stops - back).clip(min=0)
            place = self._offsets[sentence] + other_stops - self._firsts[sentence]
            total += self._scores[other_count - 1].take(place, mode="clip")
        return total


def _evidence(
    cues: Sequence[Cue],
    stems: frozenset[str],
    answered: Mapping[str, float],
    others: Sequence[frozenset[str]],
) -> Floats:
    """By the length of a run of `others` and its stop. Chance is judged among these neighbours,
    because a name tells little in a chapter that is all about its bearer."""
    distinct = list({cue.name: cue for cue in cues}.values())
    holders = defaultdict(list)
    for k, cue in enumerate(distinct):
        for stem in cue.stems:
            holders[stem].append(k)
    hits = np.zeros((len(distinct), len(others) + 1), bool)
    for stop, theirs in enumerate(others, 1):
        for stem in stems & theirs:
            for k in holders[stem]:
                hits[k, stop] = True
    chance = (hits.sum(axis=1) + 0.1) / (len(others) + _UNSEEN)
    kept = np.array([answered[cue.name] for cue in distinct])
    scores, missed = np.empty((_LONGEST, hits.shape[1])), np.log1p(-kept).sum()
    for length in range(1, _LONGEST + 1):
        gain = np.log1p(kept / (1 - kept) / (1 - (1 - chance) ** length))
        scores[length - 1] = missed + gain @ hits
        hits[:, 1:] |= hits[:, :-1].copy()
    return scores


def _sums(values: Sequence[float], count: int) -> Floats:
    """For each stop, the sum of the `count` values before it."""
    totals = np.array([*accumulate(values, initial=0.0)])
    return np.asarray(totals - totals[(np.arange(len(totals)) - count).clip(min=0)])


def _density(deviation: Floats, spread: float) -> Floats:
    """Student's t with four degrees of freedom, since a free translation is far from the mean."""
    return np.asarray(-2.5 * np.log1p((deviation / spread) ** 2 / 4) - np.log(spread))
