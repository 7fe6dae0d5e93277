"""The best sequence of beads through a band, and the probability of each."""

from collections.abc import Iterator, Sequence

import numpy as np

from structebmt.cat.pairing.band import Band, Ints
from structebmt.cat.pairing.model import SHAPES, Bead, Floats


def best_beads(band: Band, scores: Floats) -> list[Bead]:
    """Viterbi's path, with the posteriors of the forward-backward algorithm."""
    before = np.array([band.moved(-a, -b) for a, b in SHAPES])
    after = np.array([band.moved(a, b) for a, b in SHAPES])
    leaving = np.take_along_axis(scores, after.clip(max=len(band) - 1), axis=1)
    rows = [np.arange(*band.offsets[i : i + 2]) for i in range(len(band.starts))]
    best = _totals(rows, before, scores, np.maximum)
    forward = _totals(rows, before, scores, np.logaddexp)
    backward = _totals([row[::-1] for row in rows[::-1]], after, leaving, np.logaddexp)

    def from_the_end() -> Iterator[Bead]:
        cell = len(band) - 1
        while cell:
            shape = int(np.argmax(best[before[:, cell]] + scores[:, cell]))
            start = before[shape, cell]
            through = forward[start] + scores[shape, cell] + backward[cell] - backward[0]
            ja, en = (range(places[start], places[cell]) for places in (band.rows, band.columns))
            yield Bead(ja, en, float(np.exp(through)))
            cell = start

    return list(from_the_end())[::-1]


def _totals(rows: Sequence[Ints], sources: Ints, scores: Floats, add: np.ufunc) -> Floats:
    """The paths to each cell, added up. The first shape stays in its row, at a constant score."""
    totals = np.full(scores.shape[1] + 1, -np.inf)
    for row in rows:
        arriving = add.reduce(totals[sources[1:, row]] + scores[1:, row])
        if row is rows[0]:
            arriving[0] = 0
        steps = scores[0, 0] * np.arange(len(row))
        totals[row] = add.accumulate(arriving - steps) + steps
    return totals
