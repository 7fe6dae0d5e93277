"""Marking in a stored pair what one translation took from it, and what it replaced."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from rapidfuzz import fuzz

from structebmt.grammar.morphology import MORPHOLOGY
from structebmt.inspection.trace.model import ExampleNode, ExampleSide, ExampleUse, Role
from structebmt.memory.concordance.spans import merged, token_spans
from structebmt.memory.layers import Layers
from structebmt.result import Piece
from structebmt.rules.input import Input
from structebmt.rules.matching import is_replaced
from structebmt.rules.rule import NonTerminal, Rule, Terminal
from structebmt.script import Language
from structebmt.tree import NO_HEAD, Part, Tree

_SAME_WORDS = 65  # the least similarity, in percent


@dataclass
class _Side:
    """`marks` has, by token, its role and the input node that it has it for."""

    tree: Tree
    marks: dict[int, tuple[Role, int | None]] = field(default_factory=dict)

    def mark(self, tokens: Iterable[int], role: Role, n: int | None) -> None:
        for t in tokens:
            self.marks.setdefault(t, (role, n))

    def drawn(self) -> ExampleSide:
        tree, places = self.tree, token_spans(self.tree, self.tree.text)
        nodes = [
            ExampleNode(
                tree.surface(node.tokens),
                merged((places[t] for t in node.tokens), tree.text),
                None if node.parent == NO_HEAD else node.parent,
                *self.marks.get(node.head) or self._first_mark(node.tokens),
            )
            for node in tree.nodes
        ]
        matched, bonds = (
            merged((places[t] for t, mark in self.marks.items() if mark[0] == role), tree.text)
            for role in ("matched", "bond")
        )
        return ExampleSide(tree.language, tree.text, matched, bonds, nodes)

    def _first_mark(self, tokens: Sequence[int]) -> tuple[Role | None, int | None]:
        return next((self.marks[t] for t in tokens if t in self.marks), (None, None))


def _sides(layers: Layers, number: int, source: Language) -> list[_Side]:
    """The source first. None, if the pair is gone."""
    trees = layers.trees(number)
    return [_Side(tree) for tree in sorted(trees, key=lambda tree: tree.language != source)]


def whole_use(layers: Layers, number: int, source: Language) -> ExampleUse | None:
    with layers.snapshot():
        sides, corrections = _sides(layers, number, source), layers.corrections()
    for side in sides:
        side.mark(range(len(side.tree.tokens)), "matched", None)
    drawn = [side.drawn() for side in sides]
    return ExampleUse(number, "whole", number in corrections, drawn[0], drawn[1]) if drawn else None


def term_use(layers: Layers, number: int, piece: Piece) -> ExampleUse | None:
    """For a piece of a claim, which takes a term from a pair, or else all of it."""
    with layers.snapshot():
        sides, corrections = _sides(layers, number, "ja"), layers.corrections()
    for side, words in zip(sides, (piece.source, piece.text), strict=False):
        side.mark(_spelling(side.tree, words), "matched", None)
    drawn = [side.drawn() for side in sides]
    return ExampleUse(number, "word", number in corrections, drawn[0], drawn[1]) if drawn else None


def _spelling(tree: Tree, words: str) -> list[int]:
    """The tokens where the words stand, in whatever inflection."""
    found = fuzz.partial_ratio_alignment(words.lower(), tree.text.lower(), score_cutoff=_SAME_WORDS)
    if not found:
        return []
    places = enumerate(token_spans(tree, tree.text))
    return [t for t, (start, stop) in places if found.dest_start < stop and start < found.dest_end]


class Marker:
    """For one use of one pair."""

    def __init__(self, layers: Layers, sentence: Input, number: int) -> None:
        self._sentence = sentence
        self._example = sentence.memory.example(number)
        self._source, self._target = _sides(layers, number, sentence.source)
        self._token_of = [t for t, _ in MORPHOLOGY[sentence.target].words_of(self._target.tree)]
        self._counterparts: dict[int, int] = {}  # from input nodes to the example's
        self._taken: set[int] = set()  # of the example's words
        self._kind: Literal["subtree", "word", "pattern"] = "pattern"

    def add_match(self, rule: Rule) -> None:
        """For a rule that was cut from this pair."""
        self._kind, example = "subtree", self._example
        self._counterparts |= zip(rule.nodes, rule.matched, strict=True)
        for n, e in self._counterparts.items():
            node = self._source.tree.nodes[e]
            if is_replaced(self._sentence, n, example, e):
                core = (w for w in example.owned[e] if example.parts[w] == Part.CONTENT)
                self._mark(node.content, core, "bond", n)
            shell = node.inner if example.source[e].inner == self._sentence.nodes[n].inner else ()
            self._mark(
                [*node.content, *shell, *(node.outer if n != rule.nodes[0] else ())],
                (),
                "matched",
                n,
            )
        for slot in rule.nonterminals():
            if slot.replaced is not None:
                self._add_bond(slot, slot.replaced)

    def add_word(self, placed: Terminal) -> None:
        """For a word of the output that cites this pair."""
        example, node = self._example, self._sentence.nodes[placed.node]
        if self._kind == "pattern" and placed.part == Part.CONTENT:
            self._kind = "word"

        def likeness(w: int) -> tuple[bool, ...]:
            e = example.owners[w]
            other = example.source[e]
            shared = (other.key == node.key, other.inner == node.inner, other.marker == node.marker)
            is_counterpart = self._counterparts.get(placed.node) == e
            return (
                is_counterpart,
                example.parts[w] == placed.part,
                shared[placed.part],
                w not in self._taken,
            )

        same = (w for w, word in enumerate(example.words) if word.lemma == placed.word.lemma)
        if (w := max(same, key=likeness, default=None)) is not None:
            self._taken.add(w)
            owner = self._source.tree.nodes[example.owners[w]]
            tokens = (owner.content, owner.inner, owner.outer)[example.parts[w]]
            self._mark(tokens, [w], "matched", placed.node)

    def use(self) -> ExampleUse:
        number = self._example.id
        is_correction = self._sentence.memory.is_correction(number)
        return ExampleUse(
            number, self._kind, is_correction, self._source.drawn(), self._target.drawn()
        )

    def _add_bond(self, slot: NonTerminal, e: int) -> None:
        example, nodes = self._example, self._source.tree.nodes
        self._counterparts[slot.node] = e
        words = example.spans[e]
        if not slot.whole:  # The example's own marker stays around the new subtree.
            self._mark(nodes[e].outer, (), "matched", slot.node)
            words = [w for w in words if (example.owners[w], example.parts[w]) != (e, Part.OUTER)]
        below = [e]
        for m in below:
            below += example.children[m]
        self._mark((t for m in below for t in nodes[m].tokens), words, "bond", slot.node)

    def _mark(self, tokens: Iterable[int], words: Iterable[int], role: Role, n: int) -> None:
        self._source.mark(tokens, role, n)
        # Another release may have cut the stored tree into other words.
        if len(self._token_of) == len(self._example.words):
            self._target.mark((self._token_of[w] for w in words), role, n)
