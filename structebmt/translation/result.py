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
    flag: str | None = None  # "copied", "transliterated", "guessed" or "omitted": worth a check
    score: float | None = None  # for a matched subtree: its size plus the similarity of its bonds


@dataclass(frozen=True)
class Translation:
    source: str
    translation: str
    to: Language
    pieces: tuple[Piece, ...]

    def __str__(self) -> str:
        return self.translation
