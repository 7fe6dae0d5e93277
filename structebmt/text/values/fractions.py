"""Parts of a whole: 3分の2 and two thirds, 3割 and 30%."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from structebmt.resources import table
from structebmt.script import Language
from structebmt.text.values.amounts import Amount, bound_around
from structebmt.text.values.numbers import (
    Number,
    number_of,
    number_pattern,
    ordinal,
    ordinal_pattern,
    whole_number,
)
from structebmt.text.values.units import unit_named
from structebmt.text.values.value import DASH, Value

_LARGEST_IN_WORDS = 10


@dataclass(frozen=True)
class Fraction:
    numerator: int
    denominator: int
    bound: str | None = None

    def written(self, language: Language) -> str:
        text = f"{self.denominator}分の{self.numerator}" if language == "ja" else self._english()
        bounds = table("values/amounts")["bounds"]
        return str(bounds[self.bound][language]["written"].format(text)) if self.bound else text

    def _english(self) -> str:
        if not self.numerator < self.denominator <= _LARGEST_IN_WORDS:
            return f"{self.numerator}/{self.denominator}"
        named = table("values/amounts")["denominators"].items()
        part = next((word for word, n in named if n == self.denominator), ordinal(self.denominator))
        count = Number(Decimal(self.numerator)).written("en", in_words=True)
        return f"{count} {part}{'s' * (self.numerator > 1)}"


def fractions(text: str, language: Language) -> Iterator[Value]:
    for found in _pattern(language).finditer(text):
        start, stop, bound = bound_around(text, *found.span(), language)
        if found.groupdict().get("tenths"):
            yield from (Value(start, stop, "amount", each) for each in _tenths(found, bound))
            continue
        above, below = found["numerator"], found["denominator"]
        numerator = 1 if above.lower() == "a" else whole_number(above, language)
        denominator = table("values/amounts")["denominators"].get(below) or whole_number(
            below.removesuffix("s"), language
        )
        if not numerator or not denominator or "." in found[0]:
            continue
        # Not "a third party", "two seconds" or "three first prizes".
        is_part = below.endswith("s") or text.startswith(" of ", stop) or above.lower() == "one"
        is_second = below.startswith("second")
        if language == "ja" or (is_part and not is_second and numerator < denominator):
            yield Value(start, stop, "amount", Fraction(numerator, denominator, bound))


def _tenths(found: re.Match[str], bound: str | None) -> Iterator[Amount]:
    """3割5分 is 35%."""
    first, tenths, hundredths, thousandths = (
        number.value if (number := number_of(found[name] or "", "ja")) else Decimal(0)
        for name in ("first", "tenths", "hundredths", "thousandths")
    )
    percent = Number(tenths * 10 + hundredths + thousandths / 10)
    if 0 < tenths <= 10:
        first_and_last = (Number(first * 10), percent) if first else (percent, None)
        yield Amount(first_and_last[0], unit_named("%"), first_and_last[1], bound)


@cache
def _pattern(language: Language) -> re.Pattern[str]:
    n = number_pattern(language)
    if language == "ja":
        return re.compile(
            rf"(?P<denominator>{n}) ?分の ?(?P<numerator>{n})"
            rf"(?!{table('values/amounts')['counters']}|時間)"
            rf"|(?:(?P<first>{n})(?:{DASH}|、))?(?P<tenths>{n}) ?割(?![りるれっら当合込])"
            rf"(?:(?P<hundredths>{n})分(?:(?P<thousandths>{n})厘)?)?"
        )
    words = table("numerals")["en"]
    ordinals = "|".join(word for word in words["ordinals"] if re.fullmatch(ordinal_pattern(), word))
    named = "|".join(table("values/amounts")["denominators"])
    return re.compile(
        rf"(?<![\w-])(?P<numerator>(?i:a|{'|'.join(words['small'])}))[ -]"
        rf"(?P<denominator>(?:{ordinals})s?|{named})\b(?!-)"
    )
