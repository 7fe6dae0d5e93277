"""What choosing takes and gives: settings, stored examples, and the choice."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, Protocol, get_args

from structebmt.errors import StructebmtError
from structebmt.lexicon.expressions import Sense

Words = tuple[str, ...]  # lower case; empty where English has no word
Measure = Literal["votes", "paper-en", "paper-ja"]
Source = Literal["expression", "class", "parent class", "lexicon"]
# An occurrence is counted in total, by its morphemes, and by two words: the one that it follows,
# and the one that its phrase modifies.
View = Literal["total", "morphemes", "host", "governor"]

LITERAL = "literal"  # the class of the examples in which the words keep their own meaning


@dataclass(frozen=True)
class Settings:
    """The three lower bounds are the papers', which had `full_size` pairs."""

    measure: Measure = "votes"
    min_probability: float = 0.05
    min_translation_count: int = 10
    min_expression_count: int = 20
    full_size: int = 1_800_000
    # The rest is for "votes". Each weight is worth that many examples of the next narrower kind.
    sharpness: float = 6.0  # how fast a vote fades with dissimilarity
    borrowed_weight: float = 8.0
    total_weight: float = 4.0
    word_weight: float = 8.0
    default_share: float = 0.5  # of the lexicon's default in what is borrowed from a class

    def __post_init__(self) -> None:
        if self.measure not in get_args(Measure):
            raise StructebmtError(
                f"There is no measure '{self.measure}'; use one of {', '.join(get_args(Measure))}."
            )
        if not (0 <= self.min_probability <= 1 and 0 <= self.default_share <= 1):
            raise StructebmtError("A probability or share is out of range; give one from 0 to 1.")
        if min(self.full_size, self.borrowed_weight, self.total_weight, self.word_weight) <= 0:
            raise StructebmtError("A size or weight is not positive; give one above 0.")

    def scaled(self, count: int, pairs: int) -> int:
        """A bound for a memory of `pairs` pairs. In proportion, it would be 1 for most memories.

        >>> [Settings().scaled(20, pairs) for pairs in (2_000, 74_000, 5_000_000)]
        [1, 4, 20]
        """
        return max(1, round(count * math.sqrt(min(1.0, pairs / self.full_size))))


class Evidence(NamedTuple):
    """Occurrences that are alike in one view and were translated alike."""

    view: View
    headword: str
    word: str  # the host or governor, in those views
    context: str  # an encoded Context, in the view of morphemes
    semantic_class: str
    english: Words
    votes: int
    pair: int  # the newest one


class Examples(Protocol):
    """The example databases. Each answer is bounded, with the most frequent first."""

    @property
    def size(self) -> int:
        """The number of sentence pairs."""

    def of(self, view: View, headword: str, word: str = "") -> Sequence[Evidence]: ...

    def in_class(self, prefix: str) -> Sequence[Evidence]:
        """The totals of a leaf class, or of all those under "top/middle/"."""

    def translated_as(self, english: Words) -> Sequence[Evidence]:
        """The totals that have these words."""


class Neighbour(NamedTuple):
    pair: int
    similarity: float  # the papers', from 0 to 3
    headword: str
    english: Words
    votes: int


class Choice(NamedTuple):
    sense: Sense  # the likeliest function, even if the use is literal
    literal: bool
    english: dict[Words, float]  # sums to 1, the likeliest first
    neighbours: tuple[Neighbour, ...]
    source: Source

    @property
    def semantic_class(self) -> str:
        return LITERAL if self.literal else self.sense.semantic_class

    @property
    def best(self) -> Words:
        return next(iter(self.english))
