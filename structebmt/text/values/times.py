"""Times of day: 午後3時半 and 3:30 p.m."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from structebmt.resources import table
from structebmt.script import Language
from structebmt.text.values.numbers import number_pattern, whole_number
from structebmt.text.values.value import DASH, Range, Value

_CLOCK = r":(?P<minutes>[0-5][0-9])(?::(?P<seconds>[0-5][0-9]))?(?![0-9])"
_LATEST = 29  # Japanese timetables go on counting after midnight.


@dataclass(frozen=True)
class Time:
    hour: int  # from 0 to 11 if there is a half
    minute: int = 0
    second: int | None = None
    half: str | None = None  # "a.m." or "p.m."

    def written(self, language: Language) -> str:
        if language == "ja":
            half = next(iter(_halves()[self.half]["ja"])) if self.half else ""
            minute = f"{self.minute}分" * bool(self.minute or self.second)
            return f"{half}{self.hour}時{minute}" + f"{self.second}秒" * (self.second is not None)
        hour, is_sharp = self.hour or 12 * bool(self.half), not self.minute and self.second is None
        if is_sharp and not self.half and 0 < hour <= 12:
            return f"{table('numerals')['en']['small'][hour]} o'clock"
        seconds = "" if self.second is None else f":{self.second:02}"
        clock = f"{hour}" if is_sharp and self.half else f"{hour}:{self.minute:02}{seconds}"
        return f"{clock} {self.half}" if self.half else clock


def times(text: str, language: Language) -> Iterator[Value]:
    for found in _pattern(language).finditer(text):
        hour = whole_number(found["hour"], language)
        if hour is None or hour > _LATEST or "." in found["hour"]:
            continue
        if value := (_japanese if language == "ja" else _english)(found, hour):
            yield _with_first(found, value, language)


def _japanese(found: re.Match[str], hour: int) -> Value | None:
    start, word, half = found.start(), found["half"], None
    for name, words in _halves().items():
        if (hours := words["ja"].get(word)) and hours[0] <= hour <= hours[1]:
            half = name
    if not half:
        start = found.start("first" if found["first"] else "hour")
        is_idiom = found[0] == "一時" and not re.match(
            table("values/dates")["after_one"], found.string[found.end() :]
        )
        if found["minutes"] or is_idiom:  # 10:30 is the same in both languages.
            return None
    minute = 30 if found["thirty"] else whole_number(found["minute"] or found["minutes"], "ja") or 0
    second = whole_number(found["second"] or found["seconds"], "ja")
    if found["to"]:
        hour, minute = (hour - 1 or 12 * (not half)) % 24, 60 - minute
    time = Time(hour % 12 if half else hour, minute, second, half)
    # 午前12時 is noon to some, and midnight to others.
    is_guess = (half, hour) == ("a.m.", 12)
    return Value(start, found.end(), "time", time, is_guess) if 0 <= minute < 60 else None


def _english(found: re.Match[str], hour: int) -> Value | None:
    written = found["half"] or ""
    half = next((k for k, words in _halves().items() if re.fullmatch(words["en"], written)), None)
    # "Two in the morning" may be two of anything.
    follows_at = re.search(r"\b(?:[Aa]t|until|till|by) \Z", found.string[: found.start()])
    is_clock = found["offset"] or found["sharp"] or (found["minutes"] and half)
    if not (is_clock or (half and (" " not in written or follows_at))) or (half and hour > 23):
        return None
    offset = table("values/dates")["offsets"].get((found["offset"] or "").lower(), 0)
    minute = int(found["minutes"] or 0) + offset
    if minute < 0:
        hour, minute = hour - 1 or 12, minute + 60
        half = half and (next(k for k in _halves() if k != half) if hour == 11 else half)
    second = whole_number(found["seconds"], "en")
    return Value(*found.span(), "time", Time(hour % 12 if half else hour, minute, second, half))


def _with_first(found: re.Match[str], value: Value, language: Language) -> Value:
    """In 午後3〜5時 and "9-5 p.m.", the first hour is bare."""
    first, time = whole_number(found["first"], language), value.meaning
    if first is None or not isinstance(time, Time):
        return value
    if language == "ja":
        return value._replace(meaning=Range(Time(first, half=time.half), time))
    half = time.half if first % 12 < time.hour else None
    return value._replace(meaning=Range(Time(first % 12 if half else first, half=half), time))


def _halves() -> dict[str, dict[str, Any]]:
    halves: dict[str, dict[str, Any]] = table("values/dates")["halves"]
    return halves


@cache
def _pattern(language: Language) -> re.Pattern[str]:
    known, n = table("values/dates"), number_pattern(language)
    first = f"(?:(?<![0-9:])(?P<first>[0-9]{{1,2}}){DASH})?"
    if language == "ja":
        words = "|".join(word for half in _halves().values() for word in half["ja"])
        return re.compile(
            rf"(?:(?:(?=午)|(?<![今毎昨翌一明深]))(?P<half>{words})の? ?)?{first}(?P<hour>{n})"
            rf"(?:{_CLOCK}| ?時(?!{known['not_an_hour']})(?:(?P<thirty>半)"
            rf"| ?(?P<minute>{n}) ?分(?!間)(?:(?P<to>前)|(?P<second>{n})秒)?)?)"
        )
    halves = "|".join(half["en"] for half in _halves().values())
    return re.compile(
        rf"(?:\b(?:a )?(?P<offset>(?i:{'|'.join(known['offsets'])})) )?{first}(?<!:)"
        rf"(?P<hour>{n})(?:{_CLOCK})?(?P<sharp> o['’]clock)?(?: ?(?P<half>{halves})(?!\w))?"
    )
