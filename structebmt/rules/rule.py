"""A rule: output words for some input nodes, with non-terminals for the subtrees below them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from structebmt.grammar.forms import UNKNOWN_SIDE, Form
from structebmt.grammar.government import Contexts
from structebmt.grammar.word import Word
from structebmt.rules.features import Features, add
from structebmt.tree import Part


class Origin(NamedTuple):
    """Where a word came from, for the trace."""

    kind: str  # "example", "dictionary", "glossary", "pattern" or "copied"
    example: int | None = None  # for a pattern: the newest pair that shows it
    flag: str | None = None
    rule: str | None = None  # the name of the frame rule that asked for it


GENERAL_RULE = Origin("pattern")


class Terminal(NamedTuple):
    """A word of the output, and the input node that it renders."""

    word: Word
    node: int
    part: int
    origin: Origin
    category: str = ""  # set on the main word of each node


class Offer:
    """The translations of one subtree, as rules see them: the best score of each form."""

    def __init__(self, forms: Mapping[Form, float]) -> None:
        self.forms = forms


class Demand:
    """What a non-terminal asks of an offer: the forms that it takes, each with its features."""

    __slots__ = ("_narrowed", "best", "features", "field", "offer", "scores")

    def __init__(
        self, offer: Offer, field: str, features: dict[Form, Features], scores: dict[Form, float]
    ) -> None:
        self.offer, self.field, self.features, self.scores = offer, field, features, scores
        self.best = max([offer.forms[form] + score for form, score in scores.items()])
        self._narrowed: dict[tuple[object, ...], Demand | None] = {}

    def where(self, test: Callable[..., object], *values: object) -> "Demand | None":
        """For only the forms that pass `test(form, *values)`. None if there is no such form."""
        if (key := (test, *values)) not in self._narrowed:
            kept = {form: score for form, score in self.scores.items() if test(form, *values)}
            self._narrowed[key] = (
                Demand(self.offer, self.field, self.features, kept) if kept else None
            )
        return self._narrowed[key]


class NonTerminal(NamedTuple):
    """The place of an input node's translation."""

    node: int
    whole: bool  # it brings its own marker
    role: str = ""  # of what stood here in the example
    side: str = UNKNOWN_SIDE
    marker: str = ""  # what the rule puts around it
    example: int = 0  # for a child bond: the pair that it was cut from
    similarity: float = 0.0
    replaced: int | None = None  # for a child bond: the example's node
    demand: Demand | None = None  # in a complete rule

    def asking(self, demand: Demand) -> "NonTerminal":
        return tuple.__new__(NonTerminal, (*self[:-1], demand))


Item = Terminal | NonTerminal


@dataclass(slots=True)
class Rule:
    """It renders `nodes`, of which the first is the root, without the root's marker.

    A partial rule may lack the root's function words, and a place for some children. A complete
    one has both, and a `form`. A marker rule covers no node: it wraps one non-terminal.
    """

    nodes: tuple[int, ...]
    items: tuple[Item, ...]
    features: Features
    origin: Origin
    marker: str | None = None  # the root's, with its side, where the example shows it
    paper_score: float = 0.0
    unplaced: tuple[int, ...] = ()  # children that have no non-terminal yet
    omitted: Mapping[int, str] = field(default_factory=dict)  # by node: what has no output
    matched: tuple[int, ...] = ()  # for a subtree: the example's node for each of `nodes`
    score: float = 0.0
    form: Form = Form("")  # noqa: RUF009 (it is a tuple)
    governor: Contexts | None = None  # its root, as the general model knows it
    placed: tuple[int, ...] = ()  # the children that stand in the fields that the root governs

    def varied(self, items: tuple[Item, ...], added: Features) -> "Rule":
        features = dict(self.features)
        add(features, added)
        return self.completed(items, features, self.score, self.form, self.unplaced)

    def completed(
        self,
        items: tuple[Item, ...],
        features: Features,
        score: float,
        form: Form,
        unplaced: tuple[int, ...] = (),
    ) -> "Rule":
        source = self.origin, self.marker, self.paper_score, unplaced, self.omitted, self.matched
        return Rule(self.nodes, items, features, *source, score, form, self.governor, self.placed)

    def governing(self, place: NonTerminal) -> Contexts | None:
        """A bond has its example's word for it, so only a child that was placed is judged."""
        return self.governor if place.node in self.placed else None

    def terminals(self) -> list[Terminal]:
        return [item for item in self.items if isinstance(item, Terminal)]

    def nonterminals(self) -> list[NonTerminal]:
        return [item for item in self.items if isinstance(item, NonTerminal)]

    def bare(self) -> list[Item]:
        """The items without the root's function words."""
        root = self.nodes[0]
        return [
            item
            for item in self.items
            if item.node != root or isinstance(item, NonTerminal) or item.part != Part.INNER
        ]

    def signature(self) -> tuple[object, ...]:
        """Equal for rules that differ only in the root's function words and inflection."""
        items = [i[:2] if isinstance(i, NonTerminal) else i.word.lemma for i in self.bare()]
        return (self.nodes, *items)
