"""Precision, recall and alignment error rate (Och and Ney, 2003)."""

from collections.abc import Iterable
from typing import NamedTuple

from structebmt.formats.links import GoldLinks


class Accuracy(NamedTuple):
    """Percentages."""

    precision: float
    recall: float
    error_rate: float

    def __str__(self) -> str:
        return "precision {:.1f} recall {:.1f} AER {:.1f}".format(*self)


def accuracy(gold: Iterable[GoldLinks], found: Iterable[Iterable[tuple[int, int]]]) -> Accuracy:
    made = wanted = sure = possible = 0
    for truth, links in zip(gold, map(set, found), strict=True):
        made += len(links)
        wanted += len(truth.sure)
        sure += len(links & truth.sure)
        possible += len(links & truth.possible)
    error_rate = 100 - 100 * (sure + possible) / (made + wanted) if made + wanted else 0.0
    return Accuracy(100 * possible / max(made, 1), 100 * sure / max(wanted, 1), error_rate)
