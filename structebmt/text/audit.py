"""The last check: does the final text have the source's numbers, placeholders and negation?

It reads the two texts only, so it catches a fault of any stage, and of a stored pair too.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from structebmt.parsing.protected import Kind
from structebmt.parsing.sentences import covered
from structebmt.parsing.verbatim import missing_identifiers
from structebmt.result import Translation
from structebmt.script import Language, other
from structebmt.text.labels import label_of
from structebmt.text.literals import protected_in
from structebmt.text.negation import unanswered_negations
from structebmt.text.pasted import respellings
from structebmt.text.pieces import Place, flagged, lost
from structebmt.text.values.comparing import changed_numbers
from structebmt.text.wording import Wording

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
    languages = other(to), to
    wordings = [_read(*each) for each in zip((source, translation), languages, strict=True)]
    for flag, invented, place in _faults([each.text for each in wordings], languages):
        yield Fault(flag, invented, wordings[invented].original(*place))


def _read(text: str, language: Language) -> Wording:
    """In the usual spelling, and without the mark of an accelerator."""
    spans = protected_in(text)
    label = label_of(text, spans)
    return Wording(
        text, [*respellings(covered(text, spans), language), *label.edits * bool(label.key)]
    )


def _faults(texts: Sequence[str], languages: Sequence[Language]) -> Iterator[Fault]:
    words = [bare(text) for text in texts]
    numbers = changed_numbers(words[0], words[1], languages[1])
    negations = unanswered_negations(words[0], words[1], languages[1])
    for own, opposite in ((0, 1), (1, 0)):
        places = unanswered_placeholders(texts[own], texts[opposite])
        yield from (Fault("placeholder", bool(own), place) for place in places)
        yield from (Fault("number", bool(own), place) for place in numbers[own])
        yield from (Fault("negation", bool(own), place) for place in negations[own])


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
        for start, stop, kind, _ in protected_in(text)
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
