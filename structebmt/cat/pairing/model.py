"""The two sides of a document, and the beads that they are strung into."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from structebmt.cat.cues import Cue, stems_of

Floats = NDArray[np.float64]
Shape = tuple[int, int]  # sentences of Japanese and of English

# Each with its usual share of the beads. The search needs (0, 1) to be the first.
SHAPES: dict[Shape, float] = {
    **{(0, 1): 0.03, (1, 0): 0.03, (1, 1): 0.82, (1, 2): 0.06, (2, 1): 0.04, (2, 2): 0.005},
    **{(1, 3): 0.008, (3, 1): 0.004, (1, 4): 0.001, (2, 3): 0.001, (3, 2): 0.001},
}


class Bead(NamedTuple):
    """A few sentences of each side that translate each other. One side may have none."""

    ja: range
    en: range
    probability: float


class Gap(Enum):
    """What stands before a sentence."""

    SENTENCE = auto()  # of the same paragraph
    PARAGRAPH = auto()
    HEADING = auto()  # or any other paragraph with no stop


@dataclass(frozen=True)
class Side:
    """Each of these has one item for each sentence."""

    cues: Sequence[Sequence[Cue]]
    sizes: Sequence[float]
    gaps: Sequence[Gap]

    @cached_property
    def stems(self) -> list[frozenset[str]]:
        return list(map(stems_of, self.cues))

    def stems_in(self, run: range) -> frozenset[str]:
        return frozenset[str]().union(*self.stems[run.start : run.stop])
