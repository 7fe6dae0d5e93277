"""A rule: output words for some input nodes, with slots for the subtrees below them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from structebmt.grammar.word import Word
from structebmt.memory.example import UNKNOWN_SIDE
from structebmt.tree import Part

Features = dict[str, float]


class Origin(NamedTuple):
    kind: str  # "example", "dictionary", "pattern" or "copied"
    example: int | None = None  # for a pattern: the newest pair that shows it
    flag: str | None = None
    rule: str | None = None  # the name of the frame rule that asked for it


class Terminal(NamedTuple):
    """A word, and the input node that it renders."""

    word: Word
    node: int
    part: int
    origin: Origin
    category: str = ""  # set on the main word of each node


class NonTerminal(NamedTuple):
    """The place of an input node's translation."""

    node: int
    whole: bool  # it brings its own outer words
    role: str = ""  # of what stood here in the example
    side: str = UNKNOWN_SIDE
    edge: str = ""  # the outer words that the rule puts around it
    example: int = 0  # for a child bond: the pair that it was cut from
    similarity: float = 0.0
    replaced: int | None = None  # for a child bond: the example's node
    host: str = ""  # the category of the word that it modifies


Item = Terminal | NonTerminal


class Phrase(NamedTuple):
    """A noun phrase that a conversion has given a new place."""

    noun: int
    determiner: str  # what its template asks for: "a", "the", "no" or nothing
    verb: int | None  # the node whose subject it is
    rule: str
    start: int = 0  # its first item


@dataclass(slots=True)
class Rule:
    """It renders `nodes`, of which the first is the root, without the root's outer words.

    An edge rule covers no node: it puts the outer words around one slot.
    """

    nodes: tuple[int, ...]
    items: tuple[Item, ...]
    features: Features
    role: str  # of the phrase that it makes
    origin: Origin
    edge: str | None = None  # the outer words and the side, where the example shows them
    paper_score: float = 0.0
    unplaced: tuple[int, ...] = ()  # children that have no slot yet
    omitted: Mapping[int, str] = field(default_factory=dict)  # by node: what has no output
    matched: tuple[int, ...] = ()  # for a subtree: the example's node for each of `nodes`
    score: float = 0.0
    phrases: tuple[Phrase, ...] = ()

    def varied(self, items: tuple[Item, ...], added: Features) -> "Rule":
        features = dict(self.features)
        for name, value in added.items():
            features[name] = features.get(name, 0.0) + value
        return Rule(
            self.nodes,
            items,
            features,
            self.role,
            self.origin,
            self.edge,
            self.paper_score,
            self.unplaced,
            self.omitted,
            self.matched,
            phrases=self.phrases,
        )

    def words(self) -> list[Terminal]:
        return [item for item in self.items if isinstance(item, Terminal)]

    def slots(self) -> list[NonTerminal]:
        return [item for item in self.items if isinstance(item, NonTerminal)]

    def signature(self, shelled: bool = True) -> tuple[object, ...]:
        """Equal for rules that give the same output; if not `shelled`, but for the root's shell."""
        items = [
            (i.node, i.whole)
            if isinstance(i, NonTerminal)
            else i.word.text
            if shelled
            else i.word.lemma
            for i in (self.items if shelled else self.unshelled())
        ]
        return (self.nodes, self.role if shelled else "", *items)

    def unshelled(self) -> list[Item]:
        """The items without the root's inner words."""
        root = self.nodes[0]
        return [
            i
            for i in self.items
            if isinstance(i, NonTerminal) or i.node != root or i.part != Part.INNER
        ]
