"""Measures, sums of money, lengths of time and counts, with their ranges and bounds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache
from typing import Any

from structebmt.resources import table
from structebmt.script import Language
from structebmt.text.values.numbers import FIGURES, Number, number_of, number_pattern
from structebmt.text.values.units import Unit, chosen, unit_named, unit_pattern
from structebmt.text.values.value import DASH, Value

_HALF = Decimal("0.5")
_PLURAL = re.compile(r" (?:[a-z]+s|people)\b")
_AND = re.compile("(?:,? and |,? )?")


@dataclass(frozen=True)
class Amount:
    number: Number | str  # A rough one is its English: "hundreds of".
    unit: Unit | None = None  # None for a count
    last: Number | None = None  # of a range
    bound: str | None = None
    qualifier: str | None = None  # 時速
    rest: "Amount | None" = None  # in a smaller unit: the 30分 of 3時間30分
    is_either: bool = field(default=False, compare=False)  # two or three
    space: str = field(default="", compare=False)  # what the source had before a symbol

    def written(self, language: Language) -> str:
        text = self._japanese() if language == "ja" else self._english()
        if not self.bound:
            return text
        forms = _known()["bounds"][self.bound][language]
        return str(
            forms.get(self.unit.group if self.unit else "count", forms["written"]).format(text)
        )

    def _japanese(self) -> str:
        number, unit = self.number, self.unit
        name = self.space + unit.ja if unit else ""
        if isinstance(number, str):
            return str(_known()["rough"][number][0]) + name
        if self._has_half():
            return f"{int(number.value)}{name}半"
        last = ("、" if self.is_either else "〜") + self.last.written("ja") if self.last else ""
        rest = self.rest.written("ja") if self.rest else ""
        return f"{self.qualifier or ''}{number.written('ja')}{last}{name}{rest}"

    def _english(self) -> str:
        number, unit = self.number, self.unit
        if isinstance(number, str):
            text = f"{number} {unit.plural}" if unit else number
            return str(_known()["rough_spans"].get(text, text))
        if unit and self._has_half():
            whole = Number(number.value - _HALF).written("en", in_words=True)
            return f"{whole} and a half {unit.plural}"
        is_prose = (not unit or unit.group == "duration") and not self.rest
        text = number.written("en", self.is_either or (is_prose and not self.last))
        if self.last:
            text += (" or " if self.is_either else "-") + self.last.written("en", self.is_either)
        if unit and unit.group != "age":
            name = unit.singular if number.value == 1 and not self.last else unit.plural
            text += name if name[0] in "%°℃℉" else f" {name}"
        qualifier = self.qualifier and _known()["qualifiers"][self.qualifier]
        rest = f"and {self.rest.written('en')}" if self.rest else ""
        return " ".join(filter(None, (text, qualifier, rest)))

    def _has_half(self) -> bool:
        number = self.number
        is_time = self.unit is not None and self.unit.group == "duration"
        return (
            is_time and isinstance(number, Number) and not number.figures and number.value % 1 > 0
        )


def amounts(text: str, language: Language) -> Iterator[Value]:
    done = 0
    for found in _pattern(language).finditer(text):
        if found.start() >= done and (value := _value(found, language)):
            yield value
            done = value.stop


def paraphrased_amounts(text: str, language: Language) -> Iterator[Value]:
    """ "Several hundred yen" is read as "hundreds of yen", and "half an hour" as "30 minutes"."""
    for pattern, plain in _known()["paraphrases"].items() if language == "en" else ():
        for found in re.finditer(pattern, text):
            value = next(amounts(plain + text[found.end() :], language), None)
            if value and not value.start and not text[: found.start()][-1:].isalnum():
                yield value._replace(
                    start=found.start(), stop=found.end() + value.stop - len(plain)
                )


def _value(found: re.Match[str], language: Language) -> Value | None:
    text, (start, stop) = found.string, found.span()
    amount, is_guess = _amount(found, language)
    if not amount or _rule(_known()["idioms"][language]).match(text, found.start("number")):
        return None
    if amount.unit and amount.unit.group == "duration":
        stop, amount = _with_rest(text, stop, amount, language)
    elif found["unit"] and not amount.unit:
        stop = found.start("unit")
    counter = ""
    if (
        language == "ja"
        and not amount.unit
        and (c := _rule(f" ?({_known()['counters']})").match(text, stop))
    ):
        counter, stop = c[1], c.end()
    start, stop, bound = bound_around(text, start, stop, language)
    amount = replace(amount, bound=bound)
    if language == "ja" and amount.unit and amount.unit.group == "age" and not bound:
        counter, amount = found["unit"], replace(amount, unit=None)  # "aged 5", or "5 years old"
    elif (
        not amount.unit
        and bound
        and re.search(r"(?i)aged |older|younger", text[max(0, start - 5) : stop])
    ):
        amount = replace(amount, unit=unit_named("year old"))
    if not _needs_care(found, amount, stop, counter):
        return None
    if language == "ja":
        stop += bool(found["rough"]) and text.startswith("もの", stop)
        return Value(
            start, stop, "amount" if amount.unit else "count", amount, is_guess, "{}" + counter
        )
    if amount.unit and amount.unit.group == "age":  # No example has "old" with a number to spare.
        is_aged = text[:start].endswith(" aged ")
        return Value(start - 5 * is_aged, stop, "noun", amount, frame="of {}" if is_aged else "{}")
    is_counting = re.match(" ?[A-Za-z\x01-]", text[stop : stop + 2])
    return Value(
        start, stop, "amount" if amount.unit else "count" if is_counting else "noun", amount
    )


def _amount(found: re.Match[str], language: Language) -> tuple[Amount | None, bool]:
    """And whether its unit is a guess."""
    known, groups = _known(), found.groupdict()
    unit, is_guess = chosen(found["unit"] or "", found.string, found.end())
    if found["sign"]:
        unit = unit_named(known["signs"][found["sign"]])
    if rough := found["rough"]:
        names = (en for en, ja in known["rough"].items() if rough.lower() in (en, *ja))
        return Amount(next(names), unit), is_guess
    scale = groups.get("scale") and f" {known['short_scales'][found['scale']]}"
    written = found["number"] + (scale or "")
    number, last = number_of(written, language), number_of(found["last"] or "", language)
    is_either = bool(found["either"])
    if re.fullmatch("[一二三四五六七八九]{2}", written):  # 二三日
        number, last, is_either = number_of(written[0], "ja"), number_of(written[1], "ja"), True
    if not number or (found["last"] and not last):
        return None, False
    if last and is_either and last.value != number.value + 1:
        return None, False
    if last and not last.figures and number.figures and not is_either:
        number = _scaled(number, found["last"], last)
    if found["minus"]:
        number = replace(number, value=-number.value)
    if groups.get("half"):
        number = Number(number.value + _HALF)
    qualifiers = known["qualifiers"].items()
    qualifier = next((ja for ja, en in qualifiers if found["qualifier"] in (ja, en)), None)
    space = found["space"] if unit and unit.is_symbol and found["space"] == " " else ""
    return Amount(number, unit, last, None, qualifier, None, is_either, space), is_guess


def _scaled(first: Number, written: str, last: Number) -> Number:
    """The 3 of 3〜5万 is 3万."""
    figures = re.match(FIGURES, written)
    bare = figures and number_of(figures[0], "ja")
    if not bare or not first.value < bare.value:
        return first
    return Number(first.value * (last.value / bare.value))


def _with_rest(text: str, stop: int, amount: Amount, language: Language) -> tuple[int, Amount]:
    """2時間半, and 3時間30分."""
    number, half = amount.number, "半(?![ば分])" if language == "ja" else r" and a half\b"
    if isinstance(number, str) or amount.last or not amount.unit:
        return stop, amount
    if found := _rule(half).match(text, stop):
        return found.end(), replace(amount, number=Number(number.value + _HALF))
    joint = _AND.match(text, stop)
    if joint and (found := _pattern(language).match(text, joint.end())):
        rest, _ = _amount(found, language)
        if (
            rest
            and rest.unit
            and rest.unit.group == "duration"
            and rest.unit.rank > amount.unit.rank
        ):
            stop, rest = _with_rest(text, found.end(), rest, language)
            return stop, replace(amount, rest=rest)
    return stop, amount


def bound_around(
    text: str, start: int, stop: int, language: Language
) -> tuple[int, int, str | None]:
    for name, forms in _known()["bounds"].items():
        if after := _rule(forms[language].get("after", "(?!)")).match(text, stop):
            return start, after.end(), name
        pattern = _rule(rf"(?i)\b(?:{forms[language].get('before', '(?!)')})")
        for before in pattern.finditer(text, max(0, start - 16), stop):
            if before.end() == start:
                return before.start(), stop, name
    return start, stop, None


def _needs_care(found: re.Match[str], amount: Amount, stop: int, counter: str) -> bool:
    """A plain count is left to the search, which knows "three cats" and 3匹 from its examples."""
    text, number, unit = found.string, found["number"], amount.unit
    if not number[0].isascii():
        ends_word = _rule(_known()["after_kanji"]).match(text, stop)
        if not ((unit or counter or found["rough"]) and (ends_word or amount.bound)):
            return False
    if found["rough"]:  # 何百人 alone asks a question.
        return number[0] != "何" or text.startswith(("も", "と"), stop)
    if amount.bound or amount.rest or amount.is_either:
        return bool(unit or counter or amount.bound or (number.isascii() and not number.isdigit()))
    if amount.last:  # 10-20 may be a score, or a part of a code.
        return bool(unit or counter or found["dash"].strip() in "〜~" or _PLURAL.match(text, stop))
    if unit and unit.group == "duration" and stop == found.end():
        # 3年 and 5日 may be dates, and one of a kind is "an hour".
        return found["unit"] not in ("年", "日") and amount.number != Number(Decimal(1))
    return bool(unit) or not re.fullmatch(rf"{FIGURES}|[A-Za-z]+|.", number)


def _known() -> Any:
    return table("values/amounts")


_rule = cache(re.compile)


@cache
def _pattern(language: Language) -> re.Pattern[str]:
    known, n = _known(), number_pattern(language)
    signs = "|".join(map(re.escape, known["signs"]))
    names = (
        [*known["rough"]] if language == "en" else [w for ja in known["rough"].values() for w in ja]
    )
    rough = "|".join(sorted(names, key=len, reverse=True))
    minus = table("numerals")["mentions"][language]["minus"]
    start = rf"(?P<minus>{minus}|(?<![!-'*-~])(?<![0-9] )[-−](?=[0-9]))?(?P<sign>{signs})?"
    unit = rf"(?:(?P<space>[ -]?)(?P<unit>{unit_pattern(language)}))?"
    if language == "ja":
        return re.compile(
            rf"(?:(?P<qualifier>{'|'.join(known['qualifiers'])}) ?)?{start}"
            rf"(?P<number>(?P<rough>{rough})|{n})"
            rf"(?:(?:(?P<dash>{DASH})|(?P<either>(?<![0-9]{{2}})[、,](?=[2-9二三四五六七八九](?![0-9]))))"
            rf"(?P<last>{n}))?{unit}"
        )
    return re.compile(
        rf"{start}(?P<number>\b(?P<rough>(?i:{rough}))\b|{n})"
        rf"(?(sign)(?P<scale>{'|'.join(known['short_scales'])})?\b)(?P<half> and a half(?= ))?"
        r"(?:(?:(?P<dash>[-–〜~]|(?<=[0-9]) to (?=[0-9]))|(?P<either> or (?=[a-z2-9])))"
        rf"(?P<last>{n}))?"
        rf"{unit}(?(unit)(?: (?P<qualifier>{'|'.join(known['qualifiers'].values())})\b)?)"
    )
