"""How likely it is that the two sides of a pair translate each other."""

import json
from functools import cache
from math import log, log1p
from statistics import fmean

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
    content = [np.array(tree.part_of, int) == Part.CONTENT.value for tree in trees]
    # Statistics learned from the corpus itself can link the rare words of any pair.
    lexical = np.max(
        [m for kind, m in alignment.evidence.items() if kind not in _STATISTICAL], axis=0
    )

    def best(matrix: Floats) -> list[list[float]]:
        return [matrix.max(axis=1)[content[0]].tolist(), matrix.max(axis=0)[content[1]].tolist()]

    linked = best(alignment.unguessed)
    attested = best(np.minimum(lexical, alignment.unguessed))
    sizes = [len(side) for side in linked]
    lengths = [log(len("".join(tree.text.split())) + 3) for tree in trees]
    closed = [tree.tokens[-1].upos == "PUNCT" for tree in trees]
    values = {
        "bias": 1,
        "less linked side": min(map(fmean, linked)),
        "more linked side": max(map(fmean, linked)),
        "less attested side": min(map(fmean, attested)),
        "more attested side": max(map(fmean, attested)),
        "weakest end": min(fmean(side[len(side) // 2 :]) for side in linked),
        "attested words": log1p(min(map(sum, attested))),
        "size": log(max(sizes)),
        "node ratio": abs(log((sizes[0] + 1) / (sizes[1] + 1))),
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
