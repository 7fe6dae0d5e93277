"""What a translation returns."""

from dataclasses import dataclass

from structebmt.script import Language


@dataclass(frozen=True)
class Bond:
    """How a piece was joined to the piece that it modifies."""

    kind: str  # "child", "parent" or "pattern"
    head: str  # the source word that it modifies
    replaces: str | None = None  # child bond: the word of the head's example that it replaced
    similarity: float | None = None  # child bond: between that word and the piece's own
    side: str | None = None  # otherwise: "before" or "after" its head


@dataclass(frozen=True)
class Piece:
    """A stretch of output with one origin. A source word left unsaid has one with no text."""

    text: str
    source: str
    origin: str  # "example", "dictionary", "glossary", "pattern" or "copied"
    example: int | None = None  # the pair's id; for a pattern, the newest pair that shows it
    bond: Bond | None = None
    flag: str | None = None  # why it is worth a check; docs/commands.md lists the flags
    score: float | None = None  # for a matched subtree: its size plus the similarity of its bonds
    spans: tuple[tuple[int, int], ...] = ()  # start and stop of each run of `source` in the input
    confidence: float | None = None  # from 0 to 1, for the content words that the search chose
    rule: str | None = None  # the frame rule that chose or placed it; see docs/case-frames.md


@dataclass(frozen=True)
class Decision:
    """What the examples said about a functional expression, or about the tense of a clause.

    It is advice: the search weighs it against the rest, and may go another way.
    """

    kind: str  # "expression" or "tense"
    source: str
    choice: str  # the semantic class, "literal", or the category of tense, aspect and modality
    votes: tuple[tuple[str, float], ...]  # English words or categories, with their shares
    neighbours: tuple[int, ...]  # the ids of the most similar pairs
    basis: str  # "expression", "class", "parent class" or "lexicon"; for tense, the cues shared


@dataclass(frozen=True)
class Translation:
    source: str
    translation: str
    to: Language
    pieces: tuple[Piece, ...]
    decisions: tuple[Decision, ...] = ()
    confidence: float = 1.0  # from 0 to 1; 1 for a stored translation
    alternatives: tuple["Translation", ...] = ()  # the next best, if they were asked for

    def __str__(self) -> str:
        return self.translation
