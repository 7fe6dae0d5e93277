"""The last check: does the final text have the source's numbers, placeholders and negation?

It reads the two texts only, so it catches a fault of any stage, and of a stored pair too.
"""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from structebmt.lexicon.mentions import numbers_in, unmatched
from structebmt.lexicon.negations import unanswered_negation
from structebmt.parsing.protected import Kind, find_protected
from structebmt.parsing.verbatim import missing_identifiers
from structebmt.result import Translation
from structebmt.script import Language, other
from structebmt.text.pieces import Place, flagged, lost

_ARGUMENT_NUMBER = re.compile(r"(?<=%)\d+\$")  # A translator reorders with %2$s.
_NOTATION = re.compile("[`<]|://|\\]\\(")
_BLANK = "\x01"


class Fault(NamedTuple):
    flag: str  # "number", "placeholder" or "negation"
    invented: bool  # If so, `place` is in the translation; otherwise in the source.
    place: Place


def audited(draft: Translation, stored: bool) -> Translation:
    """A person may turn a negation round, so that of a `stored` pair is not questioned."""
    for flag, invented, (start, stop) in faults(draft.source, draft.translation, draft.to):
        source = draft.source[start:stop]
        known = [piece.source for piece in draft.pieces if piece.flag == flag]
        if flag == "negation" and (stored or known):
            continue
        if invented:
            draft = flagged(draft, flag, start)
        elif source not in known:
            draft = lost(draft, flag, source, (start, stop))
    return draft


def faults(source: str, translation: str, to: Language) -> Iterator[Fault]:
    """
    >>> list(faults("三人が来た。", "Three people came.", "en"))
    []
    >>> [fault.flag for fault in faults("%sは3回来ない。", "It comes 3 times.", "en")]
    ['placeholder', 'negation']
    """
    if source == translation:
        return
    texts, languages = (source, translation), (other(to), to)
    words = [bare(text) for text in texts]
    numbers = [numbers_in(text, language) for text, language in zip(words, languages, strict=True)]
    for own, opposite in ((0, 1), (1, 0)):
        places = unanswered_placeholders(texts[own], texts[opposite])
        yield from (Fault("placeholder", bool(own), place) for place in places)
        for number in unmatched(numbers[own], numbers[opposite]):
            yield Fault("number", bool(own), (number.start, number.stop))
        if negation := unanswered_negation(words[own], languages[own], words[opposite]):
            yield Fault("negation", bool(own), negation)


def unanswered_placeholders(text: str, opposite: str) -> list[Place]:
    """With its tags and identifiers."""
    names = missing_identifiers(bare(text), opposite)
    return [*_surplus(text, _placeholders(text), opposite), *(name.span() for name in names)]


def bare(text: str) -> str:
    """A text of the same length, in which no placeholder looks like a number or a word."""
    for start, stop in _placeholders(text):
        text = text[:start] + _BLANK * (stop - start) + text[stop:]
    return text


def _placeholders(text: str) -> list[Place]:
    """Not formulas and paths, which a person spaces freely: their numbers and names are checked."""
    return [
        (start, stop)
        for start, stop, kind, _ in find_protected(text)
        if kind in (Kind.VARIABLE, Kind.COUNT) or _NOTATION.search(text, start, stop)
    ]


def _surplus(text: str, places: list[Place], opposite: str) -> Iterator[Place]:
    opposite = _ARGUMENT_NUMBER.sub("", opposite)
    seen: Counter[str] = Counter()
    for start, stop in places:
        written = _ARGUMENT_NUMBER.sub("", text[start:stop])
        seen[written] += 1
        if seen[written] > opposite.count(written):
            yield start, stop
