"""Placing children that have no bond, and a new shell's words, by learned ordering patterns."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from structebmt.caching import cached
from structebmt.grammar.profiles import NOMINAL
from structebmt.memory.example import AFTER, BEFORE
from structebmt.memory.patterns import Label, child_label, order_contexts, side_contexts, word_label
from structebmt.rules.checks import is_fronted
from structebmt.rules.input import Input
from structebmt.rules.limits import best
from structebmt.rules.rule import Features, Item, NonTerminal, Rule, Terminal
from structebmt.tree import NO_HEAD, Part

_OWN_WORD = -1


class Block(NamedTuple):
    """A run of items: one child of a node with all below it, or one of the node's own words."""

    start: int
    stop: int
    child: int
    label: Label


class Layout(NamedTuple):
    host: int
    category: str
    before: list[Block]  # both from the content words outwards
    after: list[Block]
    start: int  # the extent of the content words
    stop: int


class Place(NamedTuple):
    """Somewhere in a rule that a child could go."""

    rule: Rule
    at: int
    slot: NonTerminal
    features: Features

    def filled(self, sentence: Input) -> Rule:
        items = self.rule.items
        rule = self.rule.varied((*items[: self.at], self.slot, *items[self.at :]), self.features)
        rule.score = self.rule.score + sentence.score(self.features)
        return rule


class Reorderer:
    def __init__(self, sentence: Input) -> None:
        self._sentence = sentence
        self._labels = [child_label(node) for node in sentence.nodes]
        self._side_score = cached(self._score_side)
        self._pair_scores = cached(self._score_pair)
        self._branch = cached(self._find_branch)

    def place_children(self, rule: Rule) -> list[Rule]:
        """The best few ways to give every unplaced child a slot."""
        sentence, limits = self._sentence, self._sentence.limits
        rules = [rule.varied(rule.items, {"bond order": self._score_bonds(rule)})]
        for child in rule.unplaced:
            places = (place for placed in rules for place in self._places(placed, child))
            kept = best(
                places,
                lambda p: p.rule.score + sentence.score(p.features),
                limits.orders,
                limits.margin / 2,
            )
            rules = [place.filled(sentence) for place in kept]
        return rules

    def place_at_parent_bond(self, rule: Rule, child: int, side: str) -> Rule:
        """The paper's way: as the first child from the front, or as the last from behind."""
        places = list(self._places(rule, child))
        parent = self._sentence.nodes[child].parent

        def is_outermost(place: Place) -> bool:
            """Only the head's own words, such as its article, may stand farther out."""
            beyond = rule.items[: place.at] if side == BEFORE else rule.items[place.at :]
            return all(self._branch(item.node, parent) is None for item in beyond)

        bonded = [place for place in places if place.slot.side == side and is_outermost(place)]
        return self._sentence.best((place.filled(self._sentence) for place in bonded or places), 1)[
            0
        ]

    def place_shell(
        self,
        items: Sequence[Item],
        host: int,
        before: Sequence[Terminal],
        after: Sequence[Terminal],
    ) -> tuple[Item, ...]:
        """Merge the words of a shell among the host's children, keeping the order of both."""
        if not (before or after):
            return tuple(items)
        layout = self.layout(items, host)
        assert layout, "a rule that takes a shell has a main word"
        result = list(items)
        for side, words, blocks in (
            (AFTER, after, layout.after),
            (BEFORE, before[::-1], layout.before),
        ):
            places, passed = [], 0
            for word in words:
                label = word_label(word.word)
                scores = self._scores_by_place(host, side, _OWN_WORD, label, blocks)
                passed = max(range(passed, len(scores)), key=scores.__getitem__)
                places.append((_position(layout, side, passed), word))
            # Later positions go in first, so that the earlier ones stay valid.
            for position, word in reversed(places) if side == AFTER else places:
                result.insert(position, word)
        return tuple(result)

    def layout(self, items: Sequence[Item], host: int) -> Layout | None:
        """None if the host has no main word."""
        blocks: list[Block] = []
        category, main = "", 0
        content = []
        for i, item in enumerate(items):
            if item.node != host:
                child = self._branch(item.node, host)
                if blocks and blocks[-1].child == child and blocks[-1].stop == i:
                    blocks[-1] = Block(blocks[-1].start, i + 1, child, self._labels[child])
                elif child is not None:
                    blocks.append(Block(i, i + 1, child, self._labels[child]))
            elif isinstance(item, Terminal) and item.part != Part.OUTER:
                blocks.append(Block(i, i + 1, _OWN_WORD, word_label(item.word)))
                content += [i] * (item.part == Part.CONTENT)
                category, main = (item.category, i) if item.category else (category, main)
        if not category:
            return None
        # An English verb lets an object in ("pick it up"); other content words stay together.
        start, stop = main, main + 1
        while start - 1 in content:
            start -= 1
        while stop in content and category != "VERB":
            stop += 1
        before = [block for block in reversed(blocks) if block.stop <= start]
        return Layout(host, category, before, [b for b in blocks if b.start >= stop], start, stop)

    def _places(self, rule: Rule, child: int) -> Iterator[Place]:
        """On each side, from the head outwards."""
        nodes, items = self._sentence.nodes, rule.items
        host = nodes[child].parent
        while (layout := self.layout(items, host)) is None and host != rule.nodes[0]:
            host = nodes[host].parent
        displaced: Features = {
            "inserted": 1,
            "displaced": host != nodes[child].parent or layout is None,
        }
        if layout is None:
            yield Place(rule, 0, NonTerminal(child, True), displaced)
            yield Place(rule, len(items), NonTerminal(child, True), displaced)
            return
        for side, blocks in ((BEFORE, layout.before), (AFTER, layout.after)):
            added = displaced | {"side": self._side_score(host, layout.category, child, side)}
            if side == BEFORE and layout.category in NOMINAL and self._sentence.target == "en":
                added["heavy before noun"] = any(
                    nodes[c].marker for c in self._sentence.children[child]
                )
            scores = self._scores_by_place(host, side, child, self._labels[child], blocks)
            for passed, score in enumerate(scores):
                at = _position(layout, side, passed)
                if not _leans_back(items[at : at + 1]):
                    slot = NonTerminal(child, True, side=side, host=layout.category)
                    fronted = is_fronted(self._sentence, rule, child, at)
                    yield Place(rule, at, slot, added | {"order": score, "fronted": fronted})

    def _score_bonds(self, rule: Rule) -> float:
        """How well the patterns agree with where the example puts the root's children."""
        host = rule.nodes[0]
        bonded = {item.node for item in rule.items if isinstance(item, NonTerminal)}
        layout = self.layout(rule.items, host) if bonded else None
        total = 0.0
        for side, blocks in ((BEFORE, layout.before), (AFTER, layout.after)) if layout else ():
            for k, block in enumerate(blocks):
                if layout and block.child in bonded:
                    total += self._side_score(host, layout.category, block.child, side)
                    others = [*blocks[:k], *(b for b in blocks[k + 1 :] if b.child not in bonded)]
                    total += self._scores_by_place(host, side, block.child, block.label, others)[k]
        return total

    def _scores_by_place(
        self, host: int, side: str, child: int, label: Label, blocks: Sequence[Block]
    ) -> list[float]:
        """The log probability of standing beyond 0, 1, 2... of the blocks on one side."""
        pairs = [self._pair_scores(host, side, child, label, b.child, b.label) for b in blocks]
        scores = [sum(nearer for nearer, _ in pairs)]
        for nearer, farther in pairs:
            scores.append(scores[-1] - nearer + farther)
        return scores

    def _score_pair(
        self, host: int, side: str, a: int, a_label: Label, b: int, b_label: Label
    ) -> tuple[float, float]:
        """Log probabilities that `a` is nearer to the head than `b`, and that it is farther."""
        if a == b:
            return 0.0, 0.0
        swapped = a == _OWN_WORD or _OWN_WORD != b < a
        labels = (b_label, a_label) if swapped else (a_label, b_label)
        contexts = order_contexts(self._sentence.nodes[host], side, *labels)
        first = self._sentence.memory.probability(contexts, BEFORE, 0.5)
        nearer = first if swapped == (side == BEFORE) else 1 - first
        return math.log(nearer + 1e-3), math.log(1 - nearer + 1e-3)

    def _score_side(self, host: int, category: str, child: int, side: str) -> float:
        contexts = side_contexts(
            self._sentence.nodes[host], category, self._labels[child], child < host
        )
        return math.log(self._sentence.memory.probability(contexts, side, 0.5) + 1e-4)

    def _find_branch(self, node: int, host: int) -> int | None:
        """The child of `host` under which `node` lies."""
        nodes = self._sentence.nodes
        while node != NO_HEAD and nodes[node].parent != host:
            node = nodes[node].parent
        return None if node == NO_HEAD else node


def _position(layout: Layout, side: str, passed: int) -> int:
    if side == BEFORE:
        return layout.before[passed - 1].start if passed else layout.start
    return layout.after[passed - 1].stop if passed else layout.stop


def _leans_back(following: Sequence[Item]) -> bool:
    return any(isinstance(item, Terminal) and item.word.text == "n't" for item in following)
