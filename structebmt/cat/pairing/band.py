"""Where the alignment of two documents may run: a band of fixed width around sure anchors."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from math import log

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Point = tuple[int, int]  # sentences of Japanese and of English that lie before it

_RAREST = 30  # A stem in more sentences than this anchors nothing.
_NEARLY, _MOST_CANDIDATES = 0.8, 12  # A document may repeat itself.


class Band:
    """Row i has the columns from `starts[i]` to before `stops[i]`. Cells are numbered by row."""

    def __init__(self, points: Sequence[Point], end: Point, margin: int) -> None:
        rows, columns = zip((0, 0), *points, end, strict=True)
        centre = np.interp(np.arange(-margin, end[0] + margin + 1), rows, columns, left=0)
        # Looking back and ahead lets a row span a chapter that only the English has.
        self.starts: Ints = (centre[: -2 * margin].astype(int) - margin).clip(min=0)
        self.stops: Ints = (centre[2 * margin :].astype(int) + margin).clip(max=end[1]) + 1
        widths = self.stops - self.starts
        self.offsets: Ints = np.concatenate([[0], widths.cumsum()])
        self.rows: Ints = np.repeat(np.arange(len(widths)), widths)
        self.columns: Ints = (
            np.arange(len(self.rows)) - (self.offsets[:-1] - self.starts)[self.rows]
        )

    def __len__(self) -> int:
        return len(self.rows)

    def moved(self, rows: int, columns: int) -> Ints:
        """For each cell, the cell that far from it, or else the number after the last."""
        i, j = self.rows + rows, self.columns + columns
        row = i.clip(0, len(self.starts) - 1)
        inside = (i == row) & (self.starts[row] <= j) & (j < self.stops[row])
        return np.where(inside, self.offsets[row] + j - self.starts[row], len(self))


def anchors(ja: Sequence[frozenset[str]], en: Sequence[frozenset[str]]) -> list[Point]:
    """The longest chain of sentences that share rare stems, and keep their order on both sides."""
    ends: list[int] = []  # for each length, the least column that a chain of it ends in
    chains: list[tuple] = [()]  # each is its last point and the chain before that
    for i, j in _candidates(ja, en):
        length = bisect_left(ends, j)
        ends[length : length + 1] = [j]
        chains[length + 1 : length + 2] = [((i, j), chains[length])]
    points, chain = [], chains[-1]
    while chain:
        point, chain = chain
        points.append(point)
    return points[::-1]


def _candidates(ja: Sequence[frozenset[str]], en: Sequence[frozenset[str]]) -> Iterator[Point]:
    holders = defaultdict(list)
    for j, stems in enumerate(en):
        for stem in stems:
            holders[stem].append(j)
    for i, stems in enumerate(ja):
        votes: Counter[int] = Counter()
        for found in (holders[stem] for stem in sorted(stems) if stem in holders):
            if len(found) <= _RAREST:
                votes.update(dict.fromkeys(found, round(10 * log(1 + len(en) / len(found)))))
        best = votes.most_common(_MOST_CANDIDATES)
        # From right to left, so that a chain takes one of them at most.
        yield from sorted(((i, j) for j, n in best if n >= _NEARLY * best[0][1]), reverse=True)
