"""Whether two texts have the same numbers, and mean the same by them."""

import re
from collections.abc import Iterator, Sequence

from structebmt.lexicon.mentions import Mention, numbers_in, unmatched
from structebmt.script import Language, other
from structebmt.text.pieces import Place
from structebmt.text.values import values_in
from structebmt.text.values.amounts import Amount
from structebmt.text.values.dates import Date
from structebmt.text.values.fractions import Fraction
from structebmt.text.values.times import Time
from structebmt.text.values.value import Meaning, Range, Value

_SEPARATOR = re.compile(r"(?<=\d),(?=\d{3})")


class _Side:
    def __init__(self, text: str, language: Language) -> None:
        self.text, self.language = text, language
        self.values, self.numbers = values_in(text, language), numbers_in(text, language)

    def rewritten(self, value: Value) -> tuple[Mention, ...]:
        """Its numbers as the other language writes them: 令和6年 has 2024."""
        language = other(self.language)
        written = _SEPARATOR.sub("", value.meaning.written(language))  # 104,500 is no list here.
        return numbers_in(written, language)


def changed_numbers(source: str, translation: str, to: Language) -> tuple[list[Place], list[Place]]:
    """Those of the source that are lost, and those of the translation that are invented.

    >>> changed_numbers("令和6年3月5日", "May 3, 2024", "en")
    ([(0, 8)], [(0, 11)])
    """
    sides = _Side(source, other(to)), _Side(translation, to)
    return list(_changed(*sides)), list(_changed(*sides[::-1]))


def _changed(own: _Side, opposite: _Side) -> Iterator[Place]:
    known = [
        *opposite.numbers,
        *(n for value in opposite.values for n in opposite.rewritten(value)),
    ]
    lost = unmatched(own.numbers, known)
    for value in own.values:
        inside = [n for n in lost if value.start <= n.start < value.stop]
        numbers = own.rewritten(value)
        if inside and numbers and not unmatched([n._replace(sure=True) for n in numbers], known):
            lost, inside = [n for n in lost if n not in inside], []
        if not inside and _is_contradicted(value.meaning, own.values, opposite.values):
            yield value.start, value.stop
    yield from (number[:2] for number in lost)


def _is_contradicted(meaning: Meaning, own: Sequence[Value], opposite: Sequence[Value]) -> bool:
    """By a value that nothing else accounts for, though it may have the same numbers."""
    ours, theirs = ([end for v in values for end in _ends(v.meaning)] for values in (own, opposite))
    spare = [each for each in theirs if all(_agree(each, o) is not True for o in ours)]
    return any(
        all(_agree(end, each) is not True for each in theirs)
        and any(_agree(end, each) is False for each in spare)
        for end in _ends(meaning)
    )


def _ends(meaning: Meaning) -> list[Meaning]:
    return (
        [*_ends(meaning.first), *_ends(meaning.last)] if isinstance(meaning, Range) else [meaning]
    )


def _agree(a: Meaning, b: Meaning) -> bool | None:
    """None if they are not about the same thing."""
    if isinstance(a, Date) and isinstance(b, Date):
        parts = zip((a.year, a.month, a.day), (b.year, b.month, b.day), strict=True)
        alike = [x == y for x, y in parts if x and y]
        return all(alike) if alike else None
    if isinstance(a, Time) and isinstance(b, Time):
        halves = {t.half or ("p.m." if t.hour > 12 else None) for t in (a, b)} - {None}
        return (a.hour % 12, a.minute) == (b.hour % 12, b.minute) and len(halves) < 2
    if isinstance(a, Fraction) and isinstance(b, Fraction):
        return (a.numerator, a.denominator) == (b.numerator, b.denominator)
    if isinstance(a, Amount) and isinstance(b, Amount) and a.number == b.number:
        is_opposite = {"more" in bound for bound in (a.bound, b.bound) if bound} == {True, False}
        return not is_opposite and not (a.unit and b.unit and a.unit.differs_from(b.unit))
    return None
