"""The numbers that a text mentions, so that two texts can be compared without a parser."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from structebmt.lexicon.dictionary import default_dictionary
from structebmt.lexicon.numerals import find_numerals, implied_value, value_of
from structebmt.resources import table
from structebmt.script import KANJI, Language

_NARROW = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)} | {ord("−"): ord("-")}
_FIGURES = r"[0-9]{1,3}(?:[,、][0-9]{3})+(?![0-9])(?:\.[0-9]+)?|[0-9]+(?:\.[0-9]+)*"
_ENGLISH_TERM = re.compile(rf"{_FIGURES}|[A-Za-z]+")
_ENGLISH_JOINT = re.compile("[ -]| - ")
_SYMBOL = re.compile("[①-⑳⁰¹²³⁴-⁹₀-₉Ⅰ-Ⅻ]")
_HOUR = re.compile(r" ?時(?!間)|:[0-9]{2}")
_ERA = re.compile(rf"({KANJI.pattern}{{2,4}})(?:[ _]?\(\w+\))?\Z")  # 文明 (日本)13年
_YEARS = re.compile(r"(?: ?[-~〜] ?[0-9]+)?年")
_LUNAR = re.compile(r"[年月日0-9]{1,9} ?\(旧暦\) ?\([0-9]{3,4}年")  # with the western date after it
_YEAR_BEFORE = re.compile(r"(?<![0-9])([12][0-9])[0-9]{2} ?[-–] ?\Z")  # 1305-58
_DASH_IS_MINUS = re.compile(r"(?<![\w)\]%?年月日時-])(?<![0-9] )-\Z", re.ASCII)


class Mention(NamedTuple):
    start: int
    stop: int
    readings: frozenset[str]  # 15時 is 15 or 3
    sure: bool  # False for the 1 of "a", or of 一緒


@lru_cache(maxsize=5000)
def numbers_in(text: str, language: Language) -> tuple[Mention, ...]:
    """Figures are compared as they are written, so 3.10 is not 3.1.

    >>> [sorted(m.readings) for m in numbers_in("2.6 million in March, at 3.10", "en")]
    [['2600000'], ['3'], ['3.10']]
    """
    text = text.translate(_NARROW)
    symbols = (
        Mention(*found.span(), _readings([int(unicodedata.numeric(found[0]))]), False)
        for found in _SYMBOL.finditer(text)
    )
    return (*(_japanese(text) if language == "ja" else _english(text)), *symbols)


def unmatched(mentions: Sequence[Mention], others: Sequence[Mention]) -> list[Mention]:
    """The sure numbers that the other text does not have in any spelling."""
    known = {reading for other in others for reading in other.readings}
    return [mention for mention in mentions if mention.sure and known.isdisjoint(mention.readings)]


def _japanese(text: str) -> Iterator[Mention]:
    run, word, counter, idiom = _japanese_patterns()
    for found in run.finditer(text):
        (start, stop), written = found.span(), found[0].replace(" ", "")
        value = value_of(written, "ja")
        if value is None or re.fullmatch(_FIGURES, written):
            yield from (_figure(text, *at.span(), "ja") for at in _figures(text, start, stop))
            digits = (value_of(letter, "ja") for letter in written if not letter.isascii())
            if readings := _readings([digit for digit in digits if digit is not None]):
                yield Mention(start, stop, readings, False)
            continue
        alone = not (text[start - 1 : start] + text[stop : stop + 1]).strip()
        counts = alone or written[0].isascii() or counter.match(text, stop)
        sure = bool(counts) and value > 1 and not idiom.match(text, start)
        # 二三日 is "two or three days", and 二〇二四年 is a year.
        several = len(written) == 2 and value_of(written[0], "ja") == value // 10 == value % 10 - 1
        values = [value // 10, value % 10] if several else [value]
        yield _mention(text, start, stop, _readings(values), sure and not several, "ja")
    possible = table("numerals")["mentions"]["ja"]["possible"]
    for each in word.finditer(text):
        yield _mention(text, *each.span(), _readings(possible[each[0]]), False, "ja")


@cache
def _japanese_patterns() -> list[re.Pattern[str]]:
    words, known = table("numerals")["ja"], table("numerals")["mentions"]["ja"]
    digit, unit = "".join(words["digits"]), "".join([*words["units"], *words["scales"]])
    term = rf"(?:{_FIGURES}|[{digit}{unit}])"
    run = rf"{term}(?: ?[{unit}]|(?<=[{unit}]) ?{term}|(?<=[{digit}])[{digit}])*"
    patterns = (run, "|".join(known["possible"]), f" ?(?:{known['counters']})", known["idioms"])
    return [re.compile(pattern) for pattern in patterns]


def _english(text: str) -> Iterator[Mention]:
    known = table("numerals")["mentions"]["en"]
    for terms in _english_runs(text):
        words = [term[0].lower() for term in terms]
        spelled = {numeral.start: numeral for numeral in find_numerals(words, "en")}
        k = 0
        while k < len(terms):
            word, (start, stop), numeral = words[k], terms[k].span(), spelled.get(k)
            after = numeral.stop if numeral else k + 1
            if word[0].isdigit() and after == k + 1:
                yield _figure(text, start, stop, "en")
            elif numeral:
                values, sure = [numeral.value], words[after - 1] not in known["unsure"]
                ordinal = table("numerals")["en"]["ordinals"].get("".join(words[after : after + 1]))
                if ordinal and numeral.value % 10 == 0:  # twenty-first
                    values, after = [numeral.value + ordinal, numeral.value], after + 1
                if "dozen" in words[k:after]:
                    values.append(numeral.value / 12)
                yield _mention(text, start, terms[after - 1].end(), _readings(values), sure, "en")
            elif named := _english_word(terms[k][0]):
                yield Mention(start, stop, *named)
            k = after


def _english_runs(text: str) -> Iterator[list[re.Match[str]]]:
    """Words and figures with no punctuation between them."""
    run: list[re.Match[str]] = []
    for term in _ENGLISH_TERM.finditer(text):
        if run and not _ENGLISH_JOINT.fullmatch(text, run[-1].end(), term.start()):
            yield run
            run = []
        run.append(term)
    yield run


@lru_cache(maxsize=20_000)
def _english_word(written: str) -> tuple[frozenset[str], bool] | None:
    """For a word that is no cardinal: third, March, hundreds, both."""
    known, word = table("numerals")["mentions"]["en"], written.lower()
    if (value := implied_value(word, "en")) is not None:
        is_common_word = written.islower() and word in table("numerals")["en"]["months"]
        return _readings([value]), not is_common_word and word not in known["unsure"]
    if word in known["no_numbers"]:
        return None
    stem = word.removesuffix("s")
    value = value_of(stem, "en") or implied_value(stem, "en")
    values = known["possible"].get(word) or known["possible"].get(stem) or (value and [value])
    return (_readings(values), False) if values else None


def _figures(text: str, start: int, stop: int) -> Iterator[re.Match[str]]:
    return re.compile(_FIGURES).finditer(text, start, stop)


def _figure(text: str, start: int, stop: int, language: Language) -> Mention:
    written = re.sub("[,、]", "", text[start:stop])
    readings = {written[1:] if re.fullmatch("0[0-9]", written) else written}
    if re.fullmatch("[12][0-9]{2}0", written) and text.startswith(("s", "'s", "年代"), stop):
        readings.add(written[2:])
    if re.fullmatch("[0-9]{3}[,、][0-9]{3}", text[start:stop]):  # or a list: 100,200
        readings.update(re.split("[,、]", text[start:stop]))
    sure = not (written == "00" and text[start - 1 : start] == ":")
    return _mention(text, start, stop, frozenset(readings), sure, language)


def _mention(
    text: str, start: int, stop: int, readings: frozenset[str], sure: bool, language: Language
) -> Mention:
    """With the readings that its neighbours give it."""
    small = [int(reading) for reading in readings if reading.isdigit() and len(reading) < 3]
    if _HOUR.match(text, stop):
        readings |= _readings([hour - 12 for hour in small if hour > 12])
    if text.startswith("割", stop):
        readings |= _readings([tenths * 10 for tenths in small])
    before = text[max(0, start - 9) : start]
    if small and (century := _YEAR_BEFORE.search(before)):
        readings |= _readings([int(century[1]) * 100 + year for year in small])
    if small and language == "ja" and _YEARS.match(text, stop):
        readings |= _western_years(text[max(0, start - 20) : start], small)
    sure = sure and not _LUNAR.match(text, stop)
    negative = frozenset(f"-{reading}" for reading in readings)
    if _DASH_IS_MINUS.search(before):
        return Mention(start - 1, stop, negative, sure)
    if re.search(rf"(?:{table('numerals')['mentions'][language]['minus']})\Z", before):
        readings |= negative
    return Mention(start, stop, readings, sure)


def _western_years(before: str, years: Sequence[int]) -> frozenset[str]:
    """平成3年 is also 1991."""
    found = _ERA.search(re.sub(r"[0-9]+ ?[-~〜] ?\Z", "", before))
    first = found and (_first_year(found[1]) or _first_year(found[1][-2:]))
    return _readings([first + year - 1 for year in years] if first else [])


@lru_cache(maxsize=5000)
def _first_year(era: str) -> int | None:
    return default_dictionary().first_year(era)


def _readings(values: Sequence[Decimal | int]) -> frozenset[str]:
    return frozenset(f"{Decimal(value).normalize():f}" for value in values)
