"""How often a predicted category is that of the reference translation."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from structebmt.memory.held_out import Aligned, Share
from structebmt.tense import PAST, PRESENT
from structebmt.tense.pairing import labelled_clauses
from structebmt.tense.predictor import TensePredictor
from structebmt.tree import NO_HEAD, Tree


class Case(NamedTuple):
    tree: Tree
    node: int
    category: str


class TenseAccuracy(NamedTuple):
    """The first four are over sentence ends, by the reference's category, as in the paper."""

    overall: Share
    present: Share
    past: Share
    other: Share
    subordinate: Share


def reference_cases(pairs: Iterable[Aligned]) -> list[Case]:
    """Test pairs are labelled just as the memory's own were."""
    labelled = ((pair.ja, labelled_clauses(*pair)) for pair in pairs if pair.links)
    return [Case(tree, n, category) for tree, found in labelled for n, category in found.items()]


def predictions(predictor: TensePredictor, cases: Iterable[Case]) -> list[str | None]:
    found = (predictor.predict(case.tree, case.node) for case in cases)
    return [prediction.category if prediction else None for prediction in found]


def score(cases: Sequence[Case], predicted: Sequence[str | None]) -> TenseAccuracy:
    marks: dict[str, list[bool]] = {name: [] for name in TenseAccuracy._fields}
    for (tree, n, category), guess in zip(cases, predicted, strict=True):
        column = category if category in (PRESENT, PAST) else "other"
        for name in ("overall", column) if tree.nodes[n].parent == NO_HEAD else ("subordinate",):
            marks[name].append(guess == category)
    return TenseAccuracy(*(Share(sum(right), len(right)) for right in marks.values()))
