"""How likely it is that the two sides of a pair translate each other."""

import json
from functools import cache

import numpy as np

from structebmt.alignment.consistency import Floats
from structebmt.alignment.network import sigmoid
from structebmt.alignment.pipeline import TreeAlignment
from structebmt.resources import MODELS
from structebmt.tree import Part

WEIGHTS = MODELS / "confidence.json"
SUSPECT_BELOW = 0.5
_STATISTICAL = ("words", "substrings", "context")


def signs(alignment: TreeAlignment) -> dict[str, float]:
    """A wrong pair has few links on both sides; a cut one has few on its longer side."""
    trees = (alignment.ja, alignment.en)
    content = [np.array(tree.part_of) == Part.CONTENT for tree in trees]
    # Statistics learned from the corpus itself can link the rare words of any pair.
    lexical = np.max(
        [m for kind, m in alignment.evidence.items() if kind not in _STATISTICAL], axis=0
    )

    def best(matrix: Floats) -> list[Floats]:
        return [matrix.max(axis=1)[content[0]], matrix.max(axis=0)[content[1]]]

    linked = best(alignment.probabilities)
    attested = best(np.minimum(lexical, alignment.probabilities))
    sizes = [len(side) for side in linked]
    lengths = np.log([len("".join(tree.text.split())) + 3 for tree in trees])
    closed = [tree.tokens[-1].upos == "PUNCT" for tree in trees]
    values = {
        "bias": 1,
        "less linked side": min(side.mean() for side in linked),
        "more linked side": max(side.mean() for side in linked),
        "less attested side": min(side.mean() for side in attested),
        "more attested side": max(side.mean() for side in attested),
        "weakest end": min(side[len(side) // 2 :].mean() for side in linked),
        "attested words": np.log1p(min(side.sum() for side in attested)),
        "size": np.log(max(sizes)),
        "node ratio": abs(np.log((sizes[0] + 1) / (sizes[1] + 1))),
        "English too short": max(0, lengths[0] - lengths[1] + 0.45),
        "Japanese too short": max(0, lengths[1] - lengths[0] - 0.45),
        "one side unfinished": closed[0] != closed[1],
    }
    return {name: float(value) for name, value in values.items()}


def confidence(alignment: TreeAlignment) -> float:
    total = sum(_weights()[name] * value for name, value in signs(alignment).items())
    return float(sigmoid(np.array(total)))


@cache
def _weights() -> dict[str, float]:
    return dict(json.loads(WEIGHTS.read_text(encoding="utf-8")))
