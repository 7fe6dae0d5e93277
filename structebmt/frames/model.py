"""A predicate with its dependants. Nodes are those of the Japanese tree."""

from typing import Literal, NamedTuple, Protocol


class Argument(NamedTuple):
    case: str  # agent, object, goal, source, location, instrument, means, cause, manner...
    node: int  # the dependant
    noun: int  # the node that names the thing: 基板 in 基板の上に, and otherwise `node`
    category: str  # of that noun; "clause" or "adverb" if it is none
    marker: str = ""  # without は and its kin; the hidden が or を where they stand alone
    topic: bool = False
    position: str = ""  # "on" for 基板の上に
    # A "gap" is the noun that a relative clause modifies; a "shared" one is another clause's topic.
    link: Literal["own", "gap", "shared"] = "own"

    @property
    def head(self) -> int:
        """The node of its noun phrase: 上 in 基板の上に, but 刃 in 刃を用いて."""
        return self.node if self.position else self.noun


class Frame(NamedTuple):
    node: int
    predicate: str  # its normalised form, without する
    category: str
    transitive: bool
    tense: str  # "present" or "past"
    aspect: tuple[str, ...]
    voice: str  # "active", "passive", "causative" or "causative passive"
    modality: tuple[str, ...]
    negated: bool
    question: bool
    arguments: tuple[Argument, ...] = ()

    def argument(self, *cases: str) -> Argument | None:
        """The first that has one of these cases."""
        return next((argument for argument in self.arguments if argument.case in cases), None)

    @property
    def subject(self) -> Argument | None:
        """What が marks, or would mark."""
        return next((argument for argument in self.arguments if argument.marker == "が"), None)


class Usage(Protocol):
    """What a memory's examples show of a verb."""

    def takes_object(self, verb: str) -> bool | None:
        """None if they are too few to tell."""

    def preposition(self, verb: str, marker: str) -> str | None:
        """The English that nearly always renders this marker before this verb."""
