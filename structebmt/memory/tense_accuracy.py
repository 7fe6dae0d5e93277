"""How often a predicted category is that of the reference translation."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from structebmt.alignment.corpus import parse_pairs
from structebmt.alignment.engine import Engine
from structebmt.alignment.model import shipped_model
from structebmt.alignment.pipeline import why_unalignable
from structebmt.grammar.tense import PAST, PRESENT
from structebmt.memory.store import Store
from structebmt.memory.tense_pairing import labelled_clauses
from structebmt.memory.tense_predictor import Method, TensePredictor
from structebmt.parsing import DEFAULT_ENGLISH_PARSER, Parser
from structebmt.tree import NO_HEAD, Tree


class Case(NamedTuple):
    tree: Tree
    node: int
    category: str


class Share(NamedTuple):
    right: int
    total: int

    def __str__(self) -> str:
        return f"{self.right / self.total:.1%} ({self.right}/{self.total})" if self.total else "-"


class TenseAccuracy(NamedTuple):
    """The first four are over sentence ends, by the reference's category, as in the paper."""

    overall: Share
    present: Share
    past: Share
    other: Share
    subordinate: Share


def tense_accuracy(
    store: Store, pairs: Sequence[tuple[str, str]], method: Method = "cues", k: int = 5
) -> TenseAccuracy:
    """`pairs` are Japanese and English texts."""
    cases = list(reference_cases(store, pairs))
    return score(cases, predictions(TensePredictor(store, method, k), cases))


def reference_cases(store: Store, pairs: Sequence[tuple[str, str]]) -> Iterator[Case]:
    """Test pairs are parsed, aligned and labelled just as the memory's own were."""
    parser = Parser.named(store.property("english_parser") or DEFAULT_ENGLISH_PARSER)
    engine = Engine(shipped_model(), [store.statistics()])
    for sides in parse_pairs(parser, pairs):
        ja, en = (side.tree for side in sides)
        if why_unalignable(ja, en) is None:
            for n, category in labelled_clauses(ja, en, engine.align(ja, en).links).items():
                yield Case(ja, n, category)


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
