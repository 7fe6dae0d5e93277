"""Functional expressions, their senses, and their occurrences in a sentence."""

from typing import NamedTuple

EDGE_ROLES = frozenset({"case", "adnominal", "conjunctive", "focus", "nominalizer"})
CHAIN_ROLES = frozenset({"auxiliary", "sentence-final"})
ROLES = EDGE_ROLES | CHAIN_ROLES | {"conjunction"}
# What a default stands beside: a phrase, a form of the next verb, or the verb as it is.
HOLES = frozenset({"NOUN", "CLAUSE", "VB", "VBG", "VBN", "_"})


class Guard(NamedTuple):
    """Conditions on the neighbours of an expression; data/expressions/guards.yaml explains them."""

    after: frozenset[str] = frozenset()
    before: frozenset[str] = frozenset()
    tag: frozenset[str] = frozenset()
    not_after: frozenset[str] = frozenset()
    not_before: frozenset[str] = frozenset()
    not_tag: frozenset[str] = frozenset()
    content: bool = False
    literal: bool = False
    doubtful: bool = False


class Sense(NamedTuple):
    headword: str
    semantic_class: str  # top/middle/leaf
    role: str
    attaches: tuple[str, ...]  # "noun", "plain", a conjugation form...; the usual one first
    negates: bool
    english: tuple[str, ...]  # the likeliest first, each with one of HOLES
    paradigm: str = ""  # of the headword's last word, if that conjugates
    guards: tuple[Guard, ...] = ()

    def english_after(self, noun: bool) -> tuple[str, ...]:
        """The defaults that suit a noun, or else a predicate; all of them if none does."""
        suitable = tuple(e for e in self.english if ("NOUN" in e.split()) == noun)
        return suitable or self.english


class Expression(NamedTuple):
    headword: str
    patterns: tuple[str, ...]  # each generates variants
    senses: tuple[Sense, ...]


class Occurrence(NamedTuple):
    """`tokens[start:stop]` is a variant of `headword`."""

    start: int
    stop: int
    surface: str
    headword: str
    senses: tuple[Sense, ...]  # those that fit the neighbours, the likeliest first
    maybe_literal: bool

    @property
    def is_compound(self) -> bool:
        """Of several tokens, and not only because a simple word is conjugated or polite."""
        return self.stop - self.start > 1 and self.headword not in ("だ", "ない", "である")


def words_of(english: str) -> tuple[str, ...]:
    """A default without its hole and punctuation.

    >>> words_of("CLAUSE , but"), words_of("have to VB"), words_of("_")
    (('but',), ('have', 'to'), ())
    """
    return tuple(word.lower() for word in english.split() if word not in HOLES and word != ",")
