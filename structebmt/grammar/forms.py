"""Forms: what a piece of a target tree is, as far as that decides what it can join.

A phrase has a kind. A marker turns it into another kind, or cannot go with it. A field beside a
head then takes certain kinds. The tables are in data/syntax/.
"""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

from structebmt.resources import table
from structebmt.script import Language

BEFORE, AFTER, UNKNOWN_SIDE = "<", ">", "?"
ANYONE = 0b111  # one bit for each of "I", "it" and "they"
SUBJECT, LATE_SUBJECT, DETERMINER = "subject", "late subject", "determiner"
_HOSTS = {"VERB": "VERB", "ADJ": "ADJ", "NA": "ADJ", "ADV": "ADJ", "PRON": "PRON"}


class Form(NamedTuple):
    """The state of a hypothesis, besides its first and last words."""

    kind: str  # "noun phrase", "clause", "predicate" (a clause with a gap for its subject), "te"...
    role: str = ""  # the coarser class by which a memory counts its patterns
    person: int = ANYONE  # what a verb may agree with, if this is its subject
    wants: int = ANYONE  # what this agrees with: "these", "who are"
    article: str = (
        ""  # "a", "the", "no", "other"; with none, "missing" or "optional" if it may need one
    )
    polite: bool = False
    side: str = ""  # of its head, once it has its marker


UNSAID = Form("unsaid")


class Field(NamedTuple):
    """A place beside a head. A higher rank is farther out."""

    name: str
    rank: int


def syntax(language: Language) -> Any:
    return table("syntax/english" if language == "en" else "syntax/japanese")


def kinds_in(names: Iterable[str], language: Language) -> frozenset[str]:
    """The names of groups stand for their members."""
    groups = syntax(language)["groups"]
    return frozenset(kind for name in names for kind in groups.get(name, [name]))


@cache
def kinds_for(link: str, language: Language) -> frozenset[str]:
    return kinds_in(syntax(language)["links"][link], language)


@cache
def has_place(language: Language, side: str, kind: str) -> bool:
    """Whether any head takes this."""
    hosts = ("NOUN", "VERB", "ADJ", "PRON", "FUNCTION")
    return any(fields(language, host, True, side, kind) for host in hosts)


def by_kind(values: Mapping[str, str], language: Language) -> dict[str, str]:
    return {kind: value for name, value in values.items() for kind in kinds_in([name], language)}


def host_of(category: str) -> str:
    """The class of a head, by the category of its main word."""
    return "FUNCTION" if category == "FUNCTION" else _HOSTS.get(category, "NOUN")


@cache
def fields(
    language: Language, host: str, is_predicate: bool, side: str, kind: str
) -> tuple[Field, ...]:
    """Where a marked phrase may stand on one side of a head.

    >>> [field.name for field in fields("en", "VERB", True, BEFORE, "time")]
    ['subject', 'interrogative', 'front']
    >>> fields("ja", "NOUN", False, BEFORE, "polite")
    ()
    """
    rows = syntax(language)["fields"].get({BEFORE: "before", AFTER: "after"}.get(side), ())
    hosts = (host, "predicate") if is_predicate or host == "VERB" else (host,)
    return tuple(
        Field(row["name"], rank)
        for rank, row in enumerate(rows, 1)
        if any(kind in kinds_in(row.get(each, ()), language) for each in hosts)
    )


@cache
def rank_of(language: Language, name: str) -> int:
    """Of a field before the head."""
    return 1 + [row["name"] for row in syntax(language)["fields"]["before"]].index(name)


def placements(language: Language) -> list[tuple[str, str]]:
    """Each kind with each field that takes it."""
    rows = (row for side in syntax(language)["fields"].values() for row in side)
    return sorted(
        {
            (kind, row["name"])
            for row in rows
            for host, names in row.items()
            if host != "name"
            for kind in kinds_in(names, language)
        }
    )
