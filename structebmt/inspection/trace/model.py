"""What a trace holds. A span is a start and a stop, counted in code points."""

from dataclasses import dataclass, field, replace
from typing import Literal

from structebmt.result import Decision, MatchStatus, Piece
from structebmt.script import Language

Span = tuple[int, int]
Spans = tuple[Span, ...]
Role = Literal["matched", "bond"]


@dataclass(frozen=True)
class TreeNode:
    """A content word with its function words. `spans` are in the sentence of its tree.

    `parent` is an index in the same list of nodes.
    """

    text: str
    spans: Spans
    parent: int | None


@dataclass(frozen=True)
class InputNode(TreeNode):
    """`use` is the index of the example use that gave its content word, if one did."""

    use: int | None


@dataclass(frozen=True)
class OutputNode(TreeNode):
    """The words made for the node `input`. `use` and `origin` are those of its content word."""

    input: int | None
    use: int | None
    origin: str


@dataclass(frozen=True)
class ExampleNode(TreeNode):
    """A matched node stands for the node `input`; a bond was replaced by that node's subtree."""

    role: Role | None
    input: int | None


@dataclass(frozen=True)
class ExampleSide:
    """`matched` are the words that were used, and `bonds` those that were replaced."""

    language: Language
    text: str
    matched: Spans
    bonds: Spans
    nodes: list[ExampleNode]

    def renumbered(self, first_input: int) -> "ExampleSide":
        moved = (
            n if n.input is None else replace(n, input=first_input + n.input) for n in self.nodes
        )
        return replace(self, nodes=list(moved))


@dataclass(frozen=True)
class ExampleUse:
    """One use of the stored pair `id`: as a whole, for a subtree that was matched, as evidence
    for a word's usual translation, or as evidence for a pattern of function words."""

    id: int
    kind: Literal["whole", "subtree", "word", "pattern"]
    correction: bool
    source: ExampleSide
    target: ExampleSide
    memory: str | None = None  # its path, if there are several

    def renumbered(self, first_input: int) -> "ExampleUse":
        source, target = (side.renumbered(first_input) for side in (self.source, self.target))
        return replace(self, source=source, target=target)


@dataclass(frozen=True)
class PieceAlternative:
    """Another `text` for the piece's source words, and the whole `sentence` that has it."""

    text: str
    sentence: str
    origin: str
    example: int | None
    memory: str | None = None


@dataclass(frozen=True, kw_only=True)
class TracedPiece(Piece):
    """`spans` are in its sentence's source, and `place` is in its sentence's translation.

    `example` is a pair's id, and `use` an index in its sentence's `examples`.
    """

    place: Span
    use: int | None
    alternatives: list[PieceAlternative]


@dataclass(frozen=True)
class SentenceAlternative:
    translation: str
    confidence: float


@dataclass
class Derivation:
    """The input tree, the examples that were used, and the output tree."""

    input: list[InputNode] = field(default_factory=list)
    examples: list[ExampleUse] = field(default_factory=list)
    output: list[OutputNode] = field(default_factory=list)


@dataclass(frozen=True)
class TracedSentence:
    """`span` is in the whole source, and `place` is in the whole translation.

    A sentence or line that `is_claim` was written by the rules for claims, and has no trees.
    """

    source: str
    translation: str
    span: Span
    place: Span
    confidence: float
    pieces: list[TracedPiece]
    alternatives: list[SentenceAlternative]
    decisions: tuple[Decision, ...]
    input: list[InputNode]
    examples: list[ExampleUse]
    output: list[OutputNode]
    is_claim: bool
    match: MatchStatus | None = None


@dataclass(frozen=True)
class Trace:
    """What lies between the sentences, such as line breaks and bullets, is copied."""

    source: str
    translation: str
    to: Language
    confidence: float
    sentences: list[TracedSentence]
