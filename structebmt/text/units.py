"""Cutting a text into what is translated on its own, and what is kept around it."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple, Protocol

from structebmt.errors import StructebmtError
from structebmt.parsing.protected import WORDS, Kind, Span, context
from structebmt.parsing.sentences import cell_places, covered, sentence_places
from structebmt.result import Translation
from structebmt.script import JAPANESE, Language, detect_language
from structebmt.text.code import is_code
from structebmt.text.enclosures import paired
from structebmt.text.literals import protected_in
from structebmt.text.terms import is_in_term

_DEEPEST_TAGS = 200
_LINE = re.compile(r"[^\r\n]+")
_LETTER = re.compile(r"[^\W\d]")


class Stored(Protocol):
    """What the translator of sentences knows of a text before it is translated."""

    def __call__(self, text: str) -> Translation | None: ...

    def keeps_whole(self, text: str) -> bool: ...

    def keeps_values(self, text: str) -> bool: ...


class Unit(NamedTuple):
    """A sentence, some code, or a text that the memory holds. A text's units add up to it."""

    gap: str  # the white space and the breaks since the last unit
    before: str  # the bullet, and markup that needs no placing
    text: str
    after: str
    spans: Sequence[Span]  # of `text`; a partner may lie outside it
    continues: bool = False  # It is the rest of a sentence, after a colon or the like.


def language_of(text: str) -> Language:
    """The letters of tags, code and addresses say nothing about it."""
    letters = covered(text, protected_in(text))
    has_only_acronyms = JAPANESE.search(letters) and not re.search("[a-z]|[A-Z] [A-Z]", letters)
    return "ja" if has_only_acronyms else detect_language(letters)


def split(text: str, source: Language, stored: Stored) -> list[Unit]:
    cutter = _Cutter(text, source, stored)
    units, done = [], 0
    for start, stop in cutter.places():
        first, last = cutter.core(start, stop)
        spans = [
            Span(span.start - first, span.stop - first, span.kind, span.partner - first)
            for span in cutter.spans(first, last)
        ]
        parts = text[done:start], text[start:first], text[first:last], text[last:stop]
        units.append(Unit(*parts, spans, start in cutter.continuations))
        done = stop
    return [*units, Unit(text[done:], "", "", "", ())] if text[done:] else units


def _check_depth(spans: Sequence[Span]) -> None:
    steps = ((span.kind == Kind.OPEN) - (span.kind == Kind.CLOSE) for span in spans)
    if max(accumulate(steps), default=0) > _DEEPEST_TAGS:
        raise StructebmtError(f"A text has tags nested over {_DEEPEST_TAGS} deep; flatten them.")


class _Cutter:
    def __init__(self, text: str, source: Language, stored: Stored) -> None:
        self._text, self._source, self._stored = text, source, stored
        self._spans = protected_in(text)
        _check_depth(self._spans)
        self._starts = [span.start for span in self._spans]
        self._covered = covered(text, self._spans)
        self.continuations: set[int] = set()  # where units start that do not start a sentence

    def spans(self, start: int, stop: int) -> list[Span]:
        return self._spans[bisect_left(self._starts, start) : bisect_left(self._starts, stop)]

    def places(self) -> Iterator[tuple[int, int]]:
        whole = self._trimmed(0, len(self._text))
        if self._is_whole(*whole):
            yield whole
            return
        for line in _LINE.finditer(self._covered):
            if self._is_whole(*(place := self._trimmed(*line.span()))):
                yield place
                continue
            for first, last in cell_places(self._text[slice(*place)], self._covered[slice(*place)]):
                start, stop = place[0] + first, place[0] + last
                for span in self.spans(start, stop):
                    if span.kind == Kind.BREAK:
                        yield from self._sentences(start, span.start)
                        start = span.stop
                yield from self._sentences(start, stop)

    def core(self, start: int, stop: int) -> tuple[int, int]:
        """Without the bullet and the markup at its ends, unless a partner lies among the words."""
        if self._is_whole(start, stop):
            return start, stop
        spans = self.spans(start, stop)
        markup = [span for span in spans if span.kind not in WORDS]
        first, last = self._after_bullets(start, stop), stop
        for span in markup:
            if span.start == first:
                first = self._after_bullets(self._trimmed(span.stop, stop)[0], stop)
        for span in reversed(markup):
            if span.stop == last > first:
                last = self._trimmed(first, span.start)[1]
        words = range(first, last)
        for span in markup:
            if span.kind == Kind.OPEN and span.partner in words:
                first = min(first, span.start)
            elif span.kind == Kind.CLOSE and span.partner in words:
                last = max(last, span.stop)
        return first, last

    def _sentences(self, start: int, stop: int) -> list[tuple[int, int]]:
        start, stop = self._trimmed(start, stop)
        first, last = self.core(start, stop)
        if self._is_whole(first, last):
            return [(start, stop)]
        first = self._after_bullets(start, stop)  # The stop of "1." ends no sentence.
        found = sentence_places(self._covered[first:stop], self._source)
        places: list[tuple[int, int]] = []
        for a, b in found:
            if places and self._is_in_term(places[-1][1], first + a):  # Yamada Mfg. Works
                places[-1] = places[-1][0], first + b
            else:
                places.append((first + a if places else start, first + b))
        parts = [part for place in places for part in self._parts(*place)]
        return parts or [(start, stop)] * (start < stop)

    def _parts(self, start: int, stop: int) -> list[tuple[int, int]]:
        """No tree holds what a colon or the like joins: "Error: no file", "Hello, {name}!"."""
        letters = self._covered[start:stop]
        names = ["divider", *["label_divider"] * (letters[-1] not in ".!?。！？")]
        names += ["dash"] * (len(context("dash").findall(letters)) == 1)
        found = sorted(each.span() for name in names for each in context(name).finditer(letters))
        if not found and (address := context("address").match(letters)):
            found = [(address.end(), address.end())]
        if not found or not _LETTER.search(letters) or self._is_whole(start, stop):
            return [(start, stop)]
        if self._stored.keeps_whole(self._text[start:stop]):
            return [(start, stop)]
        pairs, places, done = paired(letters)[0], [], 0
        for first, last in found:
            is_enclosed = any(opener < first <= closer for opener, closer in pairs)
            if not is_enclosed and done < first and letters[last:].strip(" :"):
                places.append(self._trimmed(start + done, start + first))
                done = last
        places.append(self._trimmed(start + done, stop))
        self.continuations.update(first for first, _ in places[1:])
        return places

    def _is_in_term(self, start: int, stop: int) -> bool:
        return self._text[start - 1] == "." and is_in_term(
            self._text, start - 2, stop + 1, self._stored
        )

    def _after_bullets(self, start: int, stop: int) -> int:
        while bullet := context("bullet").match(self._covered, start, stop):
            start = bullet.end()
        return start

    def _trimmed(self, start: int, stop: int) -> tuple[int, int]:
        while start < stop and self._covered[start].isspace():
            start += 1
        while start < stop and self._covered[stop - 1].isspace():
            stop -= 1
        return start, stop

    def _is_whole(self, start: int, stop: int) -> bool:
        text = self._text[start:stop]
        return bool(self._stored(text)) or is_code(text)
