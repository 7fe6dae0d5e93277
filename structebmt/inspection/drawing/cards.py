"""The middle column of a derivation: each example, cut down to the part that matters."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from structebmt.inspection.trace.model import ExampleNode, ExampleUse, OutputNode, TracedSentence
from structebmt.result import named

_TITLES = {"whole": "whole sentence", "word": "usual translation", "pattern": "pattern"}


@dataclass(frozen=True)
class CardNode:
    """`end` is the node of the input tree, or of the output tree, that it is linked to."""

    text: str
    parent: int | None
    role: str  # "matched", "bond", or "head" for a parent bond
    end: int | None = None
    input: int | None = None


@dataclass(frozen=True)
class Card:
    title: str
    source: list[CardNode]
    target: list[CardNode]
    is_example: bool = True


def cards_of(sentence: TracedSentence) -> list[Card]:
    """In the order of the input. A pair that only showed some function words gets no card."""
    used = {node.use for node in sentence.output} | {node.use for node in sentence.input}
    cards = [
        _example(sentence, k)
        for k, use in enumerate(sentence.examples)
        if k in used or use.kind == "subtree"
    ]
    shown = {node.end for card in cards for node in card.target if node.role == "matched"}
    cards += (
        _single(sentence, m, node)
        for m, node in enumerate(sentence.output)
        if node.use is None and (m not in shown or node.origin != "pattern")
    )
    return sorted(cards, key=_height)


def _example(sentence: TracedSentence, k: int) -> Card:
    use = sentence.examples[k]
    if use.kind == "whole":
        source = _whole(use.source.nodes, [node.use == k for node in sentence.input])
        target = _whole(use.target.nodes, [node.use == k for node in sentence.output])
    else:
        inputs: dict[int | None, int] = {n: n for n in range(len(sentence.input))}
        outputs = {node.input: m for m, node in enumerate(sentence.output) if node.input in inputs}
        bonds = (piece.bond for piece in sentence.pieces if piece.use == k)
        has_parent_bond = any(bond and bond.kind == "parent" for bond in bonds)
        source = list(_cut(use.source.nodes, inputs, has_parent_bond))
        target = list(_cut(use.target.nodes, outputs, has_parent_bond))
    return Card(_title(use), source, target)


def _title(use: ExampleUse) -> str:
    name = f"{'Correction' if use.correction else 'Example'} {named(use.id, use.memory)}"
    return f"{name} · {_TITLES[use.kind]}" if use.kind in _TITLES else name


def _whole(nodes: Sequence[ExampleNode], is_own: Sequence[bool]) -> list[CardNode]:
    """A stored sentence's nodes recur in the input or the output, in the same order."""
    ends = (k for k, own in enumerate(is_own) if own)
    return [CardNode(node.text, node.parent, "matched", next(ends, None)) for node in nodes]


def _cut(
    nodes: Sequence[ExampleNode], ends: dict[int | None, int], with_head: bool
) -> Iterator[CardNode]:
    """What was matched, the top of each bond, and perhaps the head that the match modifies."""

    def is_inside_bond(node: ExampleNode) -> bool:
        above = None if node.parent is None else nodes[node.parent]
        return above is not None and above.role == node.role == "bond" and above.input == node.input

    marked = {e for e, node in enumerate(nodes) if node.role and not is_inside_bond(node)}
    heads = {nodes[e].parent for e in marked if with_head}
    kept = [e for e in range(len(nodes)) if e in marked or e in heads]
    for node in (nodes[e] for e in kept):
        parent = node.parent
        while parent is not None and parent not in kept:
            parent = nodes[parent].parent
        place = None if parent is None else kept.index(parent)
        yield CardNode(node.text, place, node.role or "head", ends.get(node.input), node.input)


def _single(sentence: TracedSentence, m: int, node: OutputNode) -> Card:
    """For a word that came from no example."""
    n = node.input
    source = [] if n is None else [CardNode(sentence.input[n].text, None, "matched", n, n)]
    target = [CardNode(node.text, None, "matched", m, n)]
    return Card(node.origin.capitalize(), source, target, is_example=False)


def _height(card: Card) -> float:
    ends = [node.end for node in card.source if node.role == "matched" and node.end is not None]
    ends = ends or [node.end for node in card.source if node.end is not None]
    return sum(ends) / max(len(ends), 1)
