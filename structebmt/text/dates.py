"""Dates, whose parts no tree keeps together: 2024年4月12日 and April 12, 2024."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from structebmt.parsing.protected import Kind, Span
from structebmt.parsing.sentences import covered
from structebmt.resources import table
from structebmt.result import Piece, Translation
from structebmt.script import Language, fold, other
from structebmt.text.pieces import replaced
from structebmt.text.placeholders import Name

_DAY = r"(?P<{}>3[01]|[12]\d|0?[1-9])(?:st|nd|rd|th)?"
_MONTH = "(?P<month>[1１][0-2０-２]|[0０]?[1-9１-９]) ?月"
_JAPANESE = re.compile(
    rf"(?<![\d年])(?:(?P<year>\d{{4}}) ?年 ?)?{_MONTH}"
    r"(?: ?(?P<day>[3３][01０１]|[0-2０-２]?\d) ?日(?![間目])|(?(year)(?! ?\d)|(?!)))"
)
_YEAR = r"(?<![\d.,、])([1１]\d{3}|[2２][0０]\d\d)"
_WIDE = {digit: digit + 0xFEE0 for digit in range(ord("0"), ord("9") + 1)}
_YEARS = {
    "ja": re.compile(rf"{_YEAR} ?年(?![間前後分代]|以上|近く|[もほ]|[かく]ら?[いか]|続|経)"),
    "en": re.compile(
        rf"\b(?:[Ii]n|[Ss]ince|[Uu]ntil|[Bb]efore) {_YEAR}(?![\w%]|[.,]\d| [a-z]+s\b)"
    ),
}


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
    day = int(date["day"] or date.groupdict().get("first") or 0)
    if source == "ja":
        rest = ", ".join(filter(None, (str(day or ""), year)))
        made = f"{months[int(date['month']) - 1].title()} {rest}"
    else:
        month = [name[:3] for name in months].index(date["month"][:3].lower()) + 1
        made = f"{year}{'年' * bool(year)}{month}月" + f"{day}日" * bool(day)
    return Translation(text, made, other(source), (Piece(made, text, "pattern"),))


def stand_ins(text: str, source: Language) -> Iterator[str]:
    """The search reads a day of the week, which takes the same prepositions and particles."""
    for en, ja in table("numerals")["weekdays"].items():
        if en[:3] not in text and ja[:2] not in text:
            yield en if source == "en" else ja


def with_stand_ins(draft: Translation, names: Sequence[Name]) -> Translation:
    """Undo their translation, so that they are found like any other name."""
    written = {name.name: name.text for name in names}
    for en, ja in table("numerals")["weekdays"].items() if names else ():
        for name, pattern in ((en, f"{ja}?"), (ja, rf"(\b[Oo]n )?{en}s?")):
            if name in written and (found := re.search(pattern, draft.translation)):
                start = found.end(1) if found.lastindex else found.start()
                draft = replaced(draft, start, found.end(), name)
                if found.lastindex and written[name].endswith("月"):  # on a day, but in a month
                    letter = "I" if found[1].istitle() else "i"
                    draft = replaced(draft, found.start(), found.start() + 1, letter)
    return draft


def with_years(draft: Translation) -> Translation:
    """A year of the calendar has its 年 in Japanese, and in English takes "in" and no "years"."""
    for year in _YEARS[other(draft.to)].findall(draft.source):
        output, digits = draft.translation, fold(year)
        if draft.to == "en":
            if found := re.search(rf"\b{digits}( years?)\b(?! ago| old)", output):
                draft = replaced(draft, *found.span(1), "")
            found = re.search(rf"\b([Aa]t|[Oo]n) {digits}\b(?! ?-)", draft.translation)
            if found and re.search(f"{year} ?年に(?![つ関対おか基])", draft.source):
                draft = replaced(draft, *found.span(1), "In" if found[1].istitle() else "in")
        elif found := re.search(
            rf"(?<!\d)(?:{digits}|{digits.translate(_WIDE)})(?! ?年|\d)", output
        ):
            draft = replaced(draft, found.end() - 1, found.end(), found[0][-1] + "年")
    return draft


@cache
def _pattern(source: Language) -> re.Pattern[str]:
    if source == "ja":
        return _JAPANESE
    months = [name.title() for name in table("numerals")["en"]["months"]]
    month = "|".join([*months, *(rf"{name[:3]}\.?" for name in months if len(name) > 3)])
    return re.compile(
        rf"(?<![\w.,-])(?:{_DAY.format('first')} (?:of )?)?(?P<month>{month})"
        rf"(?(first)|(?: {_DAY.format('day')}|(?= [12]\d{{3}})))"
        r"(?:,? (?P<year>[12]\d{3}))?(?![\w-]|[.,:]\d)"
    )
