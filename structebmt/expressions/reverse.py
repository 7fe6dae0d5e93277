"""From English function words to the Japanese expressions that they translate."""

from collections import defaultdict
from collections.abc import Container
from functools import cache
from typing import NamedTuple

from structebmt.expressions.model import Examples, Settings, Words
from structebmt.expressions.pool import Pool
from structebmt.lexicon.expressions import Lexicon, Sense, default_lexicon, words_of
from structebmt.lexicon.expressions.model import ROLES
from structebmt.resources import table


class Candidate(NamedTuple):
    headword: str
    sense: Sense
    votes: int  # 0 if only the lexicon offers it
    pair: int | None


class ReverseChooser:
    def __init__(self, examples: Examples, settings: Settings | None = None) -> None:
        self._examples, self._lexicon = examples, default_lexicon()
        self._pool = Pool(examples, self._lexicon, settings or Settings(), frozenset())

    def candidates(self, english: Words, roles: Container[str] = ROLES) -> list[Candidate]:
        """Those of the examples by falling votes, then those of the lexicon's defaults."""
        found: dict[Sense, Candidate] = {}
        for row in self._examples.translated_as(english):
            if english in self._pool.admitted(row.headword):
                for sense in self._lexicon.senses_of(row.headword):
                    if sense.semantic_class == row.semantic_class and _same_polarity(
                        english, sense
                    ):
                        found[sense] = Candidate(row.headword, sense, row.votes, row.pair)
                        break
        for sense in _by_default(self._lexicon).get(english, ()):
            found.setdefault(sense, Candidate(sense.headword, sense, 0, None))
        return [candidate for sense, candidate in found.items() if sense.role in roles]


def _same_polarity(english: Words, sense: Sense) -> bool:
    """Examples link "unless" to ば, whose negation is a word of its own."""
    negates = any(word in table("expressions/english")["negating"] for word in english)
    return negates == sense.negates or english in map(words_of, sense.english)


@cache
def _by_default(lexicon: Lexicon) -> dict[Words, list[Sense]]:
    """The preferred first; then senses that lead their headword, and have the words early."""
    preferred = set(table("expressions/english")["preferred"])
    ranked = [
        ((sense.headword not in preferred, i + k), words_of(english), sense)
        for expression in lexicon.expressions
        for i, sense in enumerate(expression.senses)
        for k, english in enumerate(sense.english)
    ]
    senses = defaultdict(list)
    for _, words, sense in sorted(ranked, key=lambda item: item[0]):
        senses[words].append(sense)
    return senses
