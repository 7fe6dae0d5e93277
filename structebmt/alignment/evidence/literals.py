"""Evidence from what both sides write alike: numbers, Latin words and punctuation."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache

from structebmt.alignment.consistency import Floats
from structebmt.alignment.evidence import blank, raise_to
from structebmt.lexicon.dictionary import Dictionary
from structebmt.lexicon.numerals import find_numerals, implied_value
from structebmt.resources import table
from structebmt.script import fold
from structebmt.tree import Tree


class NumeralEvidence:
    kind = "numeral"
    measures: Sequence[str] = ("same value", "its counter", "era year", "large value")

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary

    def __call__(self, ja: Tree, en: Tree) -> Floats:
        same, counter, era, large = matrices = blank(self, ja, en)
        english = _values(en)
        for span, value in _values(ja) if english else ():
            first_year = span.start and self._dictionary.first_year(ja.tokens[span.start - 1].form)
            for place, other in english:
                if value == other:
                    raise_to(same, span, place, 1)
                    raise_to(large, span, place, float(value > 31))
                    raise_to(counter, range(span.stop, span.stop + 1), place, 1)
                elif first_year and first_year + value - 1 == other:
                    with_era_and_counter = range(span.start - 1, span.stop + 1)
                    raise_to(same, with_era_and_counter, place, 1)
                    raise_to(era, with_era_and_counter, place, 1)
        return matrices


def _values(tree: Tree) -> list[tuple[range, Decimal]]:
    words = [token.form for token in tree.tokens]
    values = [(range(n.start, n.stop), n.value) for n in find_numerals(words, tree.language)]
    taken = {t for span, _ in values for t in span}
    for t, word in enumerate(words):
        if t not in taken and (value := implied_value(word, tree.language)) is not None:
            values.append((range(t, t + 1), value))
    return values


class SpellingEvidence:
    kind = "spelling"
    measures: Sequence[str] = ("same word", "same mark", "contained", "same turn")

    def __call__(self, ja: Tree, en: Tree) -> Floats:
        same, mark, contained, turn = matrices = blank(self, ja, en)
        japanese, english = ([fold(token.form) for token in tree.tokens] for tree in (ja, en))
        for j, word in enumerate(japanese):
            if word[0].isalpha() and not word.isascii():
                continue
            for e, other in enumerate(english):
                if word == other or (word, other) in _marks():
                    (same if any(map(str.isalnum, word)) else mark)[j, e] = 1
                    # The second bracket on one side most likely meets the second on the other.
                    turn[j, e] = japanese[:j].count(word) == english[:e].count(other)
                elif min(len(word), len(other)) > 2 and (word in other or other in word):
                    contained[j, e] = 1
        return matrices


@cache
def _marks() -> set[tuple[str, str]]:
    return {(fold(ja), fold(en)) for ja, en in table("punctuation")}
