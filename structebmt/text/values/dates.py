"""Dates, years and decades: 令和6年3月5日(火) and Tuesday, March 5, 2024."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from structebmt.lexicon.dictionary import default_dictionary
from structebmt.resources import table
from structebmt.script import KANJI, Language
from structebmt.text.values.numbers import ordinal, ordinal_pattern, whole_number
from structebmt.text.values.value import DASH, Range, Value

_KANJI_DIGITS = "〇一二三四五六七八九十百千"
_N = f"(?:[0-9]{{1,4}}|[{_KANJI_DIGITS}]{{1,7}})"
_ALONE = f"(?<![0-9.,{_KANJI_DIGITS}万億数何])"
_MONTH_AND_DAY = rf"(?:(?P<month>{_N}) ?月(?: ?(?P<day>{_N}) ?日)?)"
_JAPANESE = re.compile(
    rf"{_ALONE}(?:(?P<year>{_N}|元)(?:{DASH}(?P<last>{_N}))? ?年(?P<period>[代度])?|(?={_N} ?月))"
)
_REST = re.compile(f" ?{_MONTH_AND_DAY}")
_ERA = re.compile(rf"({KANJI.pattern}{{2,4}})(?:[ _]?\(\w{{1,4}}\))? ?\Z")  # 文明 (日本)13年
_LONGEST_ERA = 64  # years
_YEAR = "(?:1[0-9]|20)[0-9]{2}"


@dataclass(frozen=True)
class Date:
    year: int | None = None  # negative before the common era
    month: int | None = None
    day: int | None = None
    weekday: str | None = None
    period: str | None = None  # "fiscal", "decade", or a part of a decade

    def written(self, language: Language) -> str:
        return self._japanese() if language == "ja" else self._english()

    def _japanese(self) -> str:
        known = table("values/dates")
        year = self.year and f"{'紀元前' * (self.year < 0)}{abs(self.year)}年"
        if self.period:
            part = known["parts"].get(self.period, [""])[0]
            return f"{year}度" if self.period == "fiscal" else f"{year}代{part}"
        weekday = self.weekday and f"（{known['weekdays'][self.weekday]}）"
        parts = year, self.month and f"{self.month}月", self.day and f"{self.day}日", weekday
        return "".join(part for part in parts if part)

    def _english(self) -> str:
        year = f"{abs(self.year)}{' BC' * (self.year < 0)}" if self.year else ""
        if self.period:
            part = {"decade": "", "mid": "mid-"}.get(self.period, f"{self.period} ")
            return f"fiscal {year}" if self.period == "fiscal" else f"the {part}{year}s"
        if not self.month:
            return f"the {ordinal(self.day, in_words=False)}" if self.day else year
        month = _months()[self.month - 1]
        if not self.day:
            return f"{month} {year}".strip()
        return ", ".join(filter(None, (self.weekday, f"{month} {self.day}", year)))


def dates(text: str, language: Language) -> Iterator[Value]:
    return _japanese(text) if language == "ja" else _english(text)


def _value(start: int, stop: int, date: Date, last: Date | None = None) -> Value:
    return Value(start, stop, "day" if date.day else "year", Range(date, last) if last else date)


def _japanese(text: str) -> Iterator[Value]:
    for found in _pattern("day").finditer(text):
        if 1 < (day := whole_number(found["day"], "ja") or 0) <= 31:
            yield _value(*found.span(), Date(day=day))
    done = 0
    for found in _JAPANESE.finditer(text):
        if found.start() < done or not (value := _japanese_date(found)):
            continue
        yield value
        done = value.stop
        # In 3月5日から7日まで, the second day is one of the same month.
        if isinstance(date := value.meaning, Date) and date.day:
            later = _pattern("later_day").match(text, done)
            if later and date.day < (day := whole_number(later["day"], "ja") or 0) <= 31:
                stop, weekday = _weekday(text, later.end())
                is_range = text.startswith("まで", stop) or re.match(DASH, later[0])
                month = None if is_range and not (date.year or weekday) else date.month
                yield _value(later.start("day"), stop, Date(date.year, month, day, weekday))


def _japanese_date(found: re.Match[str]) -> Value | None:
    text, (start, stop) = found.string, found.span()
    year = last = None
    if found["year"]:
        start, first_year = _era(text, start)
        year, last = (
            1 if n == "元" else whole_number(n, "ja") for n in found.group("year", "last")
        )
        if not year or (first_year is None and not _is_western(found, year)):
            return None
        year, last = _western(year, first_year), last and _western(last, first_year)
    date = Date(year)
    if found["period"]:
        return _period(found, start, date, last)
    stop, date = _glossed(text, stop, date)
    if last:
        return _value(start, stop, date, Date(last))
    if rest := _REST.match(text, stop):
        month, day = (whole_number(n, "ja") for n in rest.group("month", "day"))
        if day and _rule("ja", "not_a_date").match(text, rest.end()):
            day = None
        if month and month <= 12 and (day or 0) <= 31:
            stop = rest.end() if day else text.index("月", stop) + 1
            stop, date = _glossed(text, stop, Date(year, month, day))
    if date.day:
        stop, weekday = _weekday(text, stop)
        date = replace(date, weekday=weekday)
    return _value(start, stop, date) if date.year or date.month else None


def _era(text: str, start: int) -> tuple[int, int | None]:
    """Where the name before a year starts, and the first year of that era: -1 for 紀元前."""
    found = _ERA.search(text, max(0, start - 12), start)
    known = {"西暦": 1, "紀元前": -1} | table("values/dates")["eras"]
    for name in (found[1][-size:] for size in (4, 3, 2)) if found else ():
        if found and (first := known.get(name) or default_dictionary().first_year(name)):
            return found.end(1) - len(name), first
    return start, None


def _western(year: int, first_year: int | None) -> int:
    if first_year == -1:
        return -year
    return first_year + year - 1 if first_year and year <= _LONGEST_ERA else year


def _is_western(found: re.Match[str], year: int) -> bool:
    """746年 is a date, but 300年 and 2000年間 are lengths of time."""
    text, (start, stop) = found.string, found.span()
    if found["period"] == "代":
        return year % 10 == 0
    if _REST.match(text, stop):
        return year >= 100
    if _rule("ja", "before_duration").search(text, max(0, start - 3), start):
        return False
    is_likely = 1000 <= year < 2100 or (100 < year < 1000 and year % 10 > 0)
    is_round_word = year % 1000 == 0 and found["year"][-1] == "千"
    return is_likely and not is_round_word and not _rule("ja", "duration").match(text, stop)


def _period(found: re.Match[str], start: int, date: Date, last: int | None) -> Value | None:
    text, stop, period = found.string, found.end(), "fiscal"
    if found["period"] == "代" and date.year and date.year % 10:  # 昭和30年代
        return _value(start, stop, date, Date(date.year + 9))
    if found["period"] == "代":
        period = "decade"
        for part, words in table("values/dates")["parts"].items():
            if word := next((w for w in words if text.startswith(w, found.end())), None):
                period, stop = part, stop + len(word)
    return _value(
        start, stop, replace(date, period=period), Date(last, period=period) if last else None
    )


def _glossed(text: str, stop: int, date: Date) -> tuple[int, Date]:
    """With the same date by another calendar, in brackets: 1202年(建仁2年). That of a lunar date
    is the one to give."""
    if not (date.year and (gloss := _pattern("gloss").match(text, stop))):
        return stop, date
    same = next(_japanese(gloss["date"]), None)
    if same and same[:2] == (0, len(gloss["date"])) and isinstance(other := same.meaning, Date):
        if other == Date(date.year):
            return gloss.end(), date
        if date.month and other.month and abs((other.year or 0) - date.year) <= 1:
            return (gloss.end(), other) if gloss["lunar"] else (stop, date)
    return stop, date


def _weekday(text: str, stop: int) -> tuple[int, str | None]:
    if not (found := _pattern("weekday").match(text, stop)):
        return stop, None
    days = table("values/dates")["weekdays"]
    return found.end(), next(en for en, ja in days.items() if ja == (found[1] or found[2]))


def _english(text: str) -> Iterator[Value]:
    for found in _pattern("english").finditer(text):
        yield from _english_dates(found)
    for found in _pattern("decade").finditer(text):
        period = (found["part"] or "decade").lower()
        yield _value(*found.span(), Date(int(found["year"]), period=period))
    for found in _pattern("year").finditer(text):
        (start, stop), years = found.span(), [int(n) for n in re.findall("[0-9]+", found[0])]
        if found["era"]:
            yield _value(start, stop, Date(-years[0] if "B" in found["era"] else years[0]))
        elif found["fiscal"]:
            yield _value(start, stop, Date(years[0], period="fiscal"))
        elif _rule("en", "counted").match(text, stop):
            continue
        elif found["link"] and years[0] < years[1]:
            yield _value(*found.span("first"), Date(years[0]))
            yield _value(*found.span("last"), Date(years[1]))
        elif _rule("en", "before_year").search(text, max(0, start - 12), start):
            yield _value(start, stop, *map(Date, years))


def _english_dates(found: re.Match[str]) -> Iterator[Value]:
    text, (start, stop) = found.string, found.span()
    month = [name[:3] for name in _months()].index(found["month"][:3]) + 1
    day = whole_number(found["day"] or found["before"], "en")
    last, year = whole_number(found["last"], "en"), whole_number(found["year"], "en")
    days = table("values/dates")["weekdays"]
    weekday = next((name for name in days if name[:3] == (found["weekday"] or "")[:3]), None)
    date = Date(-year if year and found["bc"] else year, month, day, weekday if day else None)
    if not (day or year):
        is_month = _rule("en", "before_month").search(text, max(0, start - 6), start)
        if is_month and found[0] in _months() and not re.match("'s| [A-Z]", text[stop:]):
            yield _value(start, stop, date)
    elif not (last and day):
        yield from [_value(start, stop, date)] * ((day or 0) <= 31)
    elif found["link"]:
        yield _value(start, found.end("day"), date)
        yield _value(found.start("last"), stop, Date(day=last))
    else:
        yield _value(start, stop, date, Date(day=last))


def _months() -> list[str]:
    return [name.title() for name in table("numerals")["en"]["months"]]


@cache
def _rule(language: Language, name: str) -> re.Pattern[str]:
    return re.compile(table("values/dates")[language][name])


@cache
def _pattern(name: str) -> re.Pattern[str]:
    known = table("values/dates")
    ja, days = known["ja"], "".join(known["weekdays"].values())
    month = "|".join([*_months(), r"Sept\.?", *(rf"{m[:3]}\.?" for m in _months() if m[3:])])
    weekday = "|".join([*known["weekdays"], *(rf"{day[:3]}\.?" for day in known["weekdays"])])
    day = rf"(?:{ordinal_pattern()}|(?:3[01]|[12][0-9]|0?[1-9])(?![0-9]|[.,:][0-9]))"
    patterns = {
        "gloss": rf"(?P<lunar>{ja['lunar']})? ?\((?P<date>[^()]{{2,20}}(?:\(\w+\)\w+)?)\)",
        "weekday": rf" ?\(([{days}])(?:曜日?)?(?:・祝)?\)|[ 、]?([{days}])曜日?",
        "later_day": rf"(?:{ja['next_day']}|{DASH})(?P<day>{_N}) ?日(?!{ja['not_a_date']}|[前後])",
        "day": rf"(?<![、〜~-]){_ALONE}(?P<day>{_N})日(?={ja['after_day']})",
        "english": rf"(?<![\w.,-])(?:(?P<weekday>{weekday}),? )?"
        rf"(?:(?:the )?(?P<before>{day}) (?:of )?)?(?P<month>{month})"
        rf"(?(before)|(?: (?:the )?(?P<day>{day})"
        rf"(?:(?:{DASH}|(?P<link> (?:to|through|and|or) ))(?P<last>{day})"
        rf"(?! (?:{month}|[ap]\.?m|[a-z]+s\b)))?)?)"
        rf"(?:(?:,| of)? (?P<year>{_YEAR}|(?<=[0-9], )[1-9][0-9]{{2}}(?! [a-z]+s\b))"
        r"(?P<bc> BCE?\b)?)?"
        r"(?!\w|-[A-Za-z]{2}(?<![A-Z][a-z])|[.,:][0-9])",
        "decade": rf"\b(?:[Tt]he )?(?:(?P<part>(?i:{'|'.join(known['parts'])}))[ -])?"
        r"['’]?(?P<year>(?:1[0-9]|20)[0-9]0|(?<=['’])[2-9]0)['’]?s\b",
        "year": r"(?<![\w.,$-])(?:[0-9]{1,4} ?(?P<era>B\.C\.(?:E\.)?|A\.D\.|(?:BCE?|AD|CE)\b)"
        rf"|(?P<fiscal>[Ff]iscal (?:year )?|FY ?){_YEAR}\b"
        rf"|(?:[Ff]rom |[Bb]etween )(?P<first>{_YEAR})(?P<link> (?:to|and|until) )(?P<last>{_YEAR})"
        rf"|{_YEAR}(?:[-–]{_YEAR})?)",
    }
    return re.compile(patterns[name])
