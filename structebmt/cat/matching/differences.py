"""How a text differs from a stored one, and which words of the stored translation that touches."""

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rapidfuzz.distance import Indel

from structebmt.cat.words import Span, Word, words_of
from structebmt.memory.concordance.spans import merged, token_spans
from structebmt.memory.store import Store, unpack_trees
from structebmt.memory.values import unpack_alignment
from structebmt.script import LANGUAGES, Language, other


@dataclass(frozen=True)
class Difference:
    """The stored source has `old` where the text has `new`. One of them may be empty."""

    old: str
    new: str
    old_span: Span
    new_span: Span


def differences(text: str, stored: str, language: Language) -> Iterator[Difference]:
    """
    >>> [(d.old, d.new) for d in differences("He sold a red car.", "He bought a car.", "en")]
    [('bought', 'sold'), ('', 'red')]
    """
    old, new = words_of(stored, language), words_of(text, language)
    forms = [[unicodedata.normalize("NFKC", word.form) for word in side] for side in (old, new)]
    i = j = 0
    for same in Indel.opcodes(*forms).as_matching_blocks():  # The last is empty, at both ends.
        if (same.a, same.b) != (i, j):
            was, now = _span(old, i, same.a), _span(new, j, same.b)
            yield Difference(stored[slice(*was)], text[slice(*now)], was, now)
        i, j = same.a + same.size, same.b + same.size


def _span(words: Sequence[Word], first: int, last: int) -> Span:
    if first < last:
        return words[first].start, words[last - 1].stop
    place = words[first - 1].stop if first else 0
    return place, place


def touched(
    store: Store, number: int, texts: dict[Language, str], source: Language, spans: Sequence[Span]
) -> tuple[Span, ...]:
    """The words of a pair's other side that are aligned with these spans of its source."""
    query = """SELECT trees, alignment FROM trees JOIN alignments USING (pair)
               WHERE pair = ? AND alignment IS NOT NULL"""
    found = []
    with store.snapshot():
        for packed, alignment in store.rows(query, number) if spans else ():
            trees = zip(LANGUAGES, unpack_trees(packed), strict=True)
            places = {side: token_spans(tree, texts[side]) for side, tree in trees}
            for j, e, _ in unpack_alignment(alignment).links:
                ends = {"ja": places["ja"][j], "en": places["en"][e]}
                if any(start < ends[source][1] and ends[source][0] < stop for start, stop in spans):
                    found.append(ends[other(source)])
    return merged(found, texts[other(source)])
