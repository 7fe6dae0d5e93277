"""What a page needs to fix or forbid links: the places of a pair's words in its two texts."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from structebmt.alignment.pipeline import TreeAlignment
from structebmt.memory.pins import SpanLink
from structebmt.memory.token_spans import Span, token_spans


@dataclass(frozen=True)
class Word:
    text: str
    span: Span


@dataclass(frozen=True)
class Switch:
    """The link that keeps a candidate, and the links that must all go to reject it."""

    fix: SpanLink
    forbid: list[SpanLink]


@dataclass(frozen=True)
class Pinnable:
    ja: list[Word]
    en: list[Word]
    candidates: list[Switch]


def pinnable(alignment: TreeAlignment, texts: Sequence[str]) -> Pinnable:
    trees, candidates = (alignment.ja, alignment.en), alignment.candidates
    ja, en = (
        [Word(t.form, span) for t, span in zip(tree.tokens, token_spans(tree, text), strict=True)]
        for tree, text in zip(trees, texts, strict=True)
    )
    switches = []
    for j, e in zip(candidates.ja.tolist(), candidates.en.tolist(), strict=True):
        ours, theirs = alignment.ja.nodes[j], alignment.en.nodes[e]
        every = [(ja[a].span, en[b].span) for a, b in product(ours.content, theirs.content)]
        switches.append(Switch((ja[ours.head].span, en[theirs.head].span), every))
    return Pinnable(ja, en, switches)
