"""Test pairs, parsed and aligned just as a memory's own were, to measure its grammar modules."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from structebmt.alignment.corpus import parse_examples
from structebmt.alignment.engine import Engine
from structebmt.alignment.model import shipped_model
from structebmt.alignment.pipeline import WeightedLink, why_unalignable
from structebmt.expressions import Chooser
from structebmt.expressions.reference import translations
from structebmt.memory.store import Store
from structebmt.parsing import DEFAULT_ENGLISH_PARSER, Parser
from structebmt.tree import Tree


class Aligned(NamedTuple):
    ja: Tree
    en: Tree
    links: list[WeightedLink]


class Share(NamedTuple):
    right: int
    total: int

    def __str__(self) -> str:
        return f"{self.right / self.total:.1%} ({self.right}/{self.total})" if self.total else "-"


def aligned_pairs(store: Store, pairs: Sequence[tuple[str, str]]) -> Iterator[Aligned]:
    """One for each pair; one that cannot be aligned has no links."""
    parser = Parser.named(store.property("english_parser") or DEFAULT_ENGLISH_PARSER)
    engine = Engine(shipped_model(), [store.statistics()])
    for sides in parse_examples(parser, pairs):
        ja, en = (side.tree for side in sides)
        yield Aligned(ja, en, [] if why_unalignable(ja, en) else engine.align(ja, en).links)


def expression_accuracy(chooser: Chooser, pairs: Sequence[Aligned]) -> Share:
    """How often a compound expression is given the words that the reference has for it."""
    marks = [
        chooser.choose(pair.ja, occurrence).best == english
        for pair in pairs
        for occurrence, _, english in translations(*pair)
        if occurrence.is_compound
    ]
    return Share(sum(marks), len(marks))
