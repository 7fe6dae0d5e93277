"""What a rule file says: case conversions, and English equivalents that depend on a frame."""

from collections.abc import Mapping
from typing import NamedTuple

# Where a template puts the predicate's own translation, and as what.
VERB, TRANSITIVE, PARTICIPLE = "VERB", "TRANSITIVE", "PARTICIPLE"
ADJECTIVE, COMPLEMENT, FEELING = "ADJECTIVE", "COMPLEMENT", "FEELING"
PREDICATE_FORMS = (VERB, TRANSITIVE, PARTICIPLE, ADJECTIVE, COMPLEMENT, FEELING)
MAIN, JOINED, SUBORDINATE, RELATIVE = CLAUSE_KINDS = ("main", "joined", "subordinate", "relative")
BECOMING = "becoming"  # the modality of an adjective before なる
# The rules that are built in. A rule file can switch them off like any other.
WORD_CHOICE, FIRST_MENTION, LATER_MENTION = "word choice", "first mention", "later mention"
NUMBER = "number"
BUILT_IN = (WORD_CHOICE, FIRST_MENTION, LATER_MENTION, NUMBER)


class Kinds(NamedTuple):
    """Some categories and some words."""

    categories: frozenset[str] = frozenset()
    words: frozenset[str] = frozenset()


class Condition(NamedTuple):
    """On one dependant. An empty field, or None, asks for nothing."""

    cases: frozenset[str] = frozenset()
    markers: frozenset[str] = frozenset()
    kinds: Kinds | None = None
    excluded: Kinds | None = None
    topic: bool | None = None
    position: bool | None = None
    gap: bool = False
    optional: bool = False
    unsaid: bool = False  # The template's own words say it: the 喉 of 喉が渇く, "be thirsty".


class Term(NamedTuple):
    """One word of a template: an argument, the predicate in some form, or else a plain word."""

    word: str = ""  # for an argument: what stands in for it when it is absent
    argument: str = ""
    form: str = ""


Template = tuple[Term, ...]


class Conversion(NamedTuple):
    name: str
    arguments: Mapping[str, Condition]
    # By "english", "question", "negative" and "past". The first that can be filled is used.
    templates: Mapping[str, tuple[Template, ...]]
    kinds: Kinds | None
    excluded: Kinds | None
    forms: frozenset[str]
    transitive: bool | None
    tense: str | None
    voice: str
    expresses: frozenset[str]  # the modality that it needs, and that its English stands for
    keeps: frozenset[str]  # other modalities that it allows
    clauses: frozenset[str]
    unless: tuple[Condition, ...]
    yields_to: int | None  # this many examples of the predicate, used in the same way
    result: bool  # Its た names a present state, as in 疲れた.


class Equivalent(NamedTuple):
    """The English of a predicate whose dependants meet these conditions."""

    arguments: Mapping[str, Condition]
    english: Template
    near: Kinds | None = None  # of some other noun in the sentence


class RuleBook(NamedTuple):
    conversions: tuple[Conversion, ...]
    equivalents: Mapping[str, tuple[Equivalent, ...]]
    disabled: frozenset[str] = frozenset()
