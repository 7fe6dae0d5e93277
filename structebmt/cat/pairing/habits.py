"""What a first alignment shows of the translator's habits, for the next one to use."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import log

import numpy as np
from numpy.typing import ArrayLike

from structebmt.cat.pairing.model import SHAPES, Bead, Floats, Gap, Shape, Side

Runs = Sequence[tuple[range, range]]  # of one side, each with the run that translates it

_SURE = 0.8  # the probability of a bead that is learned from
_PRIOR = 20  # beads that the usual habits count for
_SLACK = 12.0  # characters added to each size, since short sentences vary most
_SPREAD, _LEAST_SPREAD = 0.35, 0.12
_QUARTILES_APART = 1.48  # spreads, in the t distribution


@dataclass(frozen=True)
class Habits:
    """What comes in twos is for the Japanese, and then for the English."""

    shapes: Mapping[Shape, float]  # their shares
    ratio: float  # the usual `size_ratio`
    spread: float
    answered: Sequence[Mapping[str, float]]  # by cue: how often a translation answers it
    joins: Sequence[Mapping[Gap, float]]  # the log odds of lying inside a bead, beyond the mean


def habits_of(ja: Side, en: Side, beads: Sequence[Bead]) -> Habits:
    """With no beads, the usual ones."""
    counts = Counter((len(bead.ja), len(bead.en)) for bead in beads)
    shapes = {s: (counts[s] + _PRIOR * p) / (len(beads) + _PRIOR) for s, p in SHAPES.items()}
    sure = [bead[:2] for bead in beads if bead.ja and bead.en and bead.probability > _SURE]
    ratio, spread = 0.0, _SPREAD
    if len(sure) >= _PRIOR:
        sizes = [(sum(ja.sizes[k] for k in a), sum(en.sizes[k] for k in b)) for a, b in sure]
        low, ratio, high = np.percentile(size_ratio(*np.transpose(sizes)), (25, 50, 75))
        spread = max((high - low) / _QUARTILES_APART, _LEAST_SPREAD)
    answered = _answered(ja, en, sure), _answered(en, ja, [runs[::-1] for runs in sure])
    joins = _joins(ja, [bead.ja for bead in beads]), _joins(en, [bead.en for bead in beads])
    return Habits(shapes, ratio, spread, answered, joins)


def size_ratio(ja: ArrayLike, en: ArrayLike) -> Floats:
    return np.asarray(np.log(np.add(en, _SLACK) / np.add(ja, _SLACK)))


def _answered(own: Side, other: Side, sure: Runs) -> dict[str, float]:
    seen: Counter[str] = Counter()
    found: Counter[str] = Counter()
    for ours, theirs in sure:
        stems = other.stems_in(theirs)
        for cue in (cue for k in ours for cue in own.cues[k]):
            seen[cue.name] += 1
            found[cue.name] += not stems.isdisjoint(cue.stems)
    usual = (found.total() + _PRIOR / 2) / (seen.total() + _PRIOR)
    names = {cue.name for cues in own.cues for cue in cues}
    # No cue is ever certain to be answered, and a rare one is taken to be like the rest.
    return {name: 0.9 * (found[name] + 4 * usual) / (seen[name] + 4) for name in names}


def _joins(side: Side, runs: Sequence[range]) -> dict[Gap, float]:
    """So paragraphs count for as much as they turn out to agree."""
    inside = Counter(side.gaps[k] for run in runs for k in run[1:])
    between = Counter(side.gaps[run.start] for run in runs if run)
    usual = (inside.total() + 1) / (between.total() + _PRIOR)
    return {gap: log((inside[gap] / usual + _PRIOR) / (between[gap] + _PRIOR)) for gap in Gap}
