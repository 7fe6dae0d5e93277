"""The examples that an occurrence may consult: its own, or those of its class."""

from collections.abc import Sequence
from functools import lru_cache

from structebmt.expressions.model import (
    LITERAL,
    Evidence,
    Examples,
    Settings,
    Source,
    View,
    Words,
)
from structebmt.lexicon.expressions import CHAIN_ROLES, Lexicon, Sense

_MOST_LENDERS = 8  # headwords of one class
_MOST_LENT = 30  # contexts of one headword


class Pool:
    """Examples within the papers' lower bounds. Those of `hidden` headwords count as missing."""

    def __init__(
        self, examples: Examples, lexicon: Lexicon, settings: Settings, hidden: frozenset[str]
    ) -> None:
        self._examples, self._lexicon, self._hidden = examples, lexicon, hidden
        self._least_share = settings.min_probability
        self._least_translations = settings.scaled(settings.min_translation_count, examples.size)
        self._least_occurrences = settings.scaled(settings.min_expression_count, examples.size)
        self.admitted = lru_cache(maxsize=5000)(self._admitted)
        self.own = lru_cache(maxsize=20_000)(self._own)
        self.borrowed = lru_cache(maxsize=5000)(self._borrowed)

    def _admitted(self, headword: str) -> frozenset[Words]:
        """The translations of a headword that are frequent and likely enough."""
        counts: dict[Words, int] = {}
        for row in () if headword in self._hidden else self._examples.of("total", headword):
            counts[row.english] = counts.get(row.english, 0) + row.votes
        total = sum(counts.values())
        if total < self._least_occurrences:
            return frozenset()
        # Like a phrase table, the probability leaves out the occurrences that have no word.
        least = max(self._least_translations, self._least_share * (total - counts.get((), 0)))
        return frozenset(english for english, count in counts.items() if count >= least)

    def _own(self, senses: tuple[Sense, ...], view: View, word: str = "") -> list[Evidence]:
        headword = senses[0].headword
        admitted, classes = self.admitted(headword), {s.semantic_class for s in senses}
        return [
            row
            for row in (self._examples.of(view, headword, word) if admitted else ())
            if row.semantic_class == LITERAL
            or (row.semantic_class in classes and row.english in admitted)
        ]

    def _borrowed(self, sense: Sense) -> tuple[Source, list[Evidence]]:
        """Other expressions' examples, from the class or else from the class above."""
        if rows := self._lent(sense, sense.semantic_class):
            return "class", rows
        if rows := self._lent(sense, sense.semantic_class.rpartition("/")[0] + "/"):
            return "parent class", rows
        return "lexicon", []

    def _lent(self, sense: Sense, prefix: str) -> list[Evidence]:
        totals = self._examples.in_class(prefix)
        lenders = [
            (headword, name)
            for headword, name in dict.fromkeys((r.headword, r.semantic_class) for r in totals)
            if headword != sense.headword
            and self.admitted(headword)
            and _may_lend(self._lexicon.senses_of(headword), name, sense)
        ]
        rows = []
        for headword, name in lenders[:_MOST_LENDERS]:
            admitted, contexts = self.admitted(headword), self._examples.of("morphemes", headword)
            fitting = [r for r in contexts if r.semantic_class == name and r.english in admitted]
            rows += fitting[:_MOST_LENT]
        return rows


def _may_lend(senses: Sequence[Sense], name: str, borrower: Sense) -> bool:
    """A loan must not turn the polarity, nor put an auxiliary on an edge."""
    return any(
        sense.semantic_class == name
        and sense.negates == borrower.negates
        and (sense.role in CHAIN_ROLES) == (borrower.role in CHAIN_ROLES)
        for sense in senses
    )
