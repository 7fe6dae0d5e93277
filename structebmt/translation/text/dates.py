"""Dates, whose parts no tree keeps together: 2024年4月12日 and April 12, 2024."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from structebmt.parsing.protected import Kind, Span
from structebmt.parsing.sentences import covered
from structebmt.resources import table
from structebmt.script import Language, fold, other
from structebmt.translation.result import Piece, Translation
from structebmt.translation.text.pieces import replaced

_DAY = r"(?P<{}>3[01]|[12]\d|0?[1-9])(?:st|nd|rd|th)?"
_JAPANESE = re.compile(
    r"(?<![\d年])(?:(?P<year>\d{4}) ?年 ?)?"
    r"(?P<month>[1１][0-2０-２]|[1-9１-９]) ?月 ?(?P<day>[3３][01０１]|[0-2０-２]?\d) ?日(?![間目])"
)


def dates(text: str, spans: Sequence[Span], source: Language) -> list[Span]:
    """No more than there are stand-ins."""
    found = _pattern(source).finditer(covered(text, spans))
    pairs = zip(found, stand_ins(text, source), strict=False)
    return [Span(*date.span(), Kind.LITERAL) for date, _ in pairs]


def translated_date(text: str, source: Language) -> Translation | None:
    """
    >>> str(translated_date("２０２４年４月12日", "ja")), str(translated_date("3rd of May", "en"))
    ('April 12, 2024', '5月3日')
    """
    if not (date := _pattern(source).fullmatch(text)):
        return None
    months, year = table("numerals")["en"]["months"], fold(date["year"] or "")
    day = int(date["day"] or date["first"])
    if source == "ja":
        made = f"{months[int(date['month']) - 1].title()} {day}{', ' * bool(year)}{year}"
    else:
        month = [name[:3] for name in months].index(date["month"][:3].lower()) + 1
        made = f"{year}{'年' * bool(year)}{month}月{day}日"
    return Translation(text, made, other(source), (Piece(made, text, "pattern"),))


def stand_ins(text: str, source: Language) -> Iterator[str]:
    """The search reads a day of the week, which takes the same prepositions and particles."""
    for en, ja in table("numerals")["weekdays"].items():
        if en[:3] not in text and ja[:2] not in text:
            yield en if source == "en" else ja


def with_stand_ins(draft: Translation, names: Sequence[str]) -> Translation:
    """Undo their translation, so that they are found like any other name."""
    for en, ja in table("numerals")["weekdays"].items():
        for name, pattern in ((en, f"{ja}?"), (ja, f"{en}s?")):
            if name in names and (found := re.search(pattern, draft.translation)):
                draft = replaced(draft, *found.span(), name)
    return draft


@cache
def _pattern(source: Language) -> re.Pattern[str]:
    if source == "ja":
        return _JAPANESE
    months = [name.title() for name in table("numerals")["en"]["months"]]
    month = "|".join([*months, *(rf"{name[:3]}\.?" for name in months if len(name) > 3)])
    return re.compile(
        rf"(?<![\w.,-])(?:{_DAY.format('first')} (?:of )?)?(?P<month>{month})"
        rf"(?(first)| {_DAY.format('day')})(?:,? (?P<year>[12]\d{{3}}))?(?![\w-]|[.,:]\d)"
    )
