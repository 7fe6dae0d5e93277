"""What clauses with these cues usually become in general text, for a memory that has few.

It is a multinomial logistic regression over the checksums of cues, and holds no sentence.
"""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from structebmt.resources import MODELS
from structebmt.tense.clauses import checksum
from structebmt.tense.cues import Cues, last_characters
from structebmt.tense.index import ByCategory
from structebmt.tree import Tree

SHIPPED = MODELS / "tense.npz"
STEP = 1 / 32  # Weights are kept as multiples of it, in one byte.
_REACH = 25  # tokens before the predicate


class GeneralTense(NamedTuple):
    cues: NDArray[np.int32]  # sorted
    weights: NDArray[np.int8]  # cue by category

    def log_probabilities(self, names: Iterable[str]) -> ByCategory:
        keys = np.array(list(map(checksum, names)), np.int32)
        rows = np.searchsorted(self.cues, keys).clip(max=len(self.cues) - 1)
        scores = STEP * self.weights[rows[self.cues[rows] == keys]].sum(axis=0)
        return np.asarray(scores - np.logaddexp.reduce(scores))

    def save(self, path: Path) -> None:
        np.savez_compressed(path, cues=self.cues, weights=self.weights)


def general_cues(tree: Tree, n: int, found: Cues) -> set[str]:
    """A memory's cues, and more that would take too much room in one."""
    head, tense, suffix = tree.nodes[n].head, found.groups["tense"], found.groups["suffix"]
    words = [token.norm for token in tree.tokens[max(0, head - _REACH) : head]]
    text = last_characters(tree, n, 6)
    return {
        *found.keys,
        *(f"word {word}, {group}" for word in words for group in (tense, suffix)),
        *(f"last {text[-size:]}" for size in (3, 4, 6)),
    }


@cache
def general_tense() -> GeneralTense:
    with np.load(SHIPPED) as arrays:
        return GeneralTense(arrays["cues"], arrays["weights"])
