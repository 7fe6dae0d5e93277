"""The clues that two words translate each other, each a Japanese-by-English matrix."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from structebmt.alignment.consistency import Floats
from structebmt.tree import Tree


class Source(Protocol):
    """One kind of evidence. Its first measure is its verdict, from 0 to 1."""

    kind: str
    measures: Sequence[str]

    def __call__(self, ja: Tree, en: Tree) -> Floats:
        """An array of measure by Japanese token by English token."""


def blank(source: Source, ja: Tree, en: Tree) -> Floats:
    return np.zeros((len(source.measures), len(ja.tokens), len(en.tokens)), np.float32)


def raise_to(matrix: Floats, ja: range, en: range, value: float) -> None:
    """Blocks are a cell or a few, too small to repay a call of NumPy."""
    for j in range(ja.start, min(ja.stop, len(matrix))) if value else ():
        for e in en:
            if matrix[j, e] < value:
                matrix[j, e] = value
