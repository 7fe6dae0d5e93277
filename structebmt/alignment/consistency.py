"""The distance-score function f(dS, dT), which says whether two correspondences agree."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from structebmt.resources import table

Floats = NDArray[np.floating]

# The least distance of each band. Distance 0 means that two candidates share a node.
BANDS = (0, 1, 2, 3, 4, 6, 8, 11, 15)
_BAND_OF = np.searchsorted(BANDS, np.arange(BANDS[-1] + 1), side="right") - 1


def sigmoid_score(source_distance: float, target_distance: float) -> float:
    """Equation 3: positive when both are near, 0 when both are far, negative when they differ.

    >>> sigmoid_score(1, 1) > 0 > sigmoid_score(1, 7), sigmoid_score(9, 12)
    (True, 0.0)
    """
    shape = table("distances")["sigmoid"]
    near = min(source_distance, target_distance)
    if near > shape["b"]:
        return 0.0
    gap = abs(source_distance - target_distance)
    t = shape["steepness"] * (gap + near / 2 - shape["midpoint"])
    return float(1 - shape["a"] / (1 + math.exp(-t)))


def band_of(distances: ArrayLike) -> NDArray[np.intp]:
    return _BAND_OF.take(np.asarray(distances), mode="clip")


@dataclass(frozen=True)
class DistanceScore:
    """f as a table over bands of Japanese (rows) and English (columns) distance."""

    values: Floats

    @classmethod
    def from_sigmoid(cls) -> "DistanceScore":
        values = np.array([[sigmoid_score(ja, en) for en in BANDS] for ja in BANDS])
        # The paper lets no two correspondences share a node.
        values[0, :] = values[:, 0] = -20
        return cls(values)

    @property
    def is_blind(self) -> bool:
        """To all but the sharing of a node: consistency is off."""
        return not self.values[1:, 1:].any()

    def __call__(self, ja_distances: ArrayLike, en_distances: ArrayLike) -> Floats:
        return self.values[band_of(ja_distances), band_of(en_distances)]


def mean_consistency(scores: Floats, kept: Sequence[int]) -> float:
    """Equation 1: the mean score over all pairs of kept candidates."""
    pairs = len(kept) * (len(kept) - 1)
    return float(scores.take(kept, 0).take(kept, 1).sum() / pairs) if pairs else 0.0
