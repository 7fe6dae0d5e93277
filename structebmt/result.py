"""What a translation returns."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from structebmt.script import Language

_DIGITS = 6  # so that the order of a sum does not show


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
    memory: str | None = None  # the path of the example's, if there are several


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
    memories: tuple[str, ...] = ()  # the path of each neighbour's, if there are several


@dataclass(frozen=True)
class MatchStatus:
    """How much of a translation is one stored pair's."""

    kind: str  # "exact", "adapted" or "assembled"
    rate: int | None = None  # of the source against the pair's, from 0 to 100
    pair: int | None = None  # its id
    memory: str | None = None  # the path of its memory, if there are several

    def __str__(self) -> str:
        """
        >>> print(MatchStatus("adapted", 85, 12), MatchStatus("exact", 100, 3), ASSEMBLED, sep="; ")
        adapted from pair 12 (85% match); exact match of pair 3; assembled
        """
        pair = named(self.pair, self.memory)
        if self.kind == "adapted":
            return f"adapted from pair {pair} ({self.rate}% match)"
        return f"exact match of pair {pair}" if self.kind == "exact" else self.kind


def named(pair: int | None, memory: str | None) -> str:
    """On one line, and without folders, since it may go into a client's file.

    >>> named(3, None), named(3, "clients/acme.db")
    ('3', '3 of acme.db')
    """
    return f"{pair} of {' '.join(PurePath(memory).name.split())}" if memory else str(pair)


ASSEMBLED = MatchStatus("assembled")


def weakest(statuses: Iterable[MatchStatus | None]) -> MatchStatus | None:
    """The status of a text, from those of its sentences."""
    known = filter(None, statuses)
    return min(known, key=lambda status: (status.rate or 0, status.kind == "exact"), default=None)


@dataclass(frozen=True)
class Translation:
    source: str
    translation: str
    to: Language
    pieces: tuple[Piece, ...]
    decisions: tuple[Decision, ...] = ()
    confidence: float = 1.0  # from 0 to 1; 1 for a stored translation
    alternatives: tuple["Translation", ...] = ()  # the next best, if they were asked for
    match: MatchStatus | None = None  # None if there was nothing to translate
    score: float = 0.0  # the weighted sum of `features`; 0 for what needed no search
    features: Mapping[str, float] = field(default_factory=dict, hash=False)  # those that are not 0

    def __str__(self) -> str:
        return self.translation


def with_score(
    made: Translation, scored: Iterable[tuple[float, Mapping[str, float]]]
) -> Translation:
    """With the sum of some scores and their features."""
    total, totals = 0.0, dict[str, float]()
    for score, features in scored:
        total += score
        for name, value in features.items():
            totals[name] = totals.get(name, 0.0) + value
    rounded = {name: value for name in sorted(totals) if (value := round(totals[name], _DIGITS))}
    return replace(made, score=round(total, _DIGITS), features=rounded)
