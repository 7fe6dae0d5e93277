"""The numbers inside values: finding, reading and writing them."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache

from structebmt.lexicon.numerals import spellings, value_of
from structebmt.resources import table
from structebmt.script import Language

FIGURES = r"(?:[0-9]{1,3}(?:[,、][0-9]{3}){1,7}(?![0-9])|[0-9]{1,24}+)(?:\.[0-9]{1,24}+)?"
_SUFFIXES = {1: "st", 2: "nd", 3: "rd"}


@dataclass(frozen=True)
class Number:
    value: Decimal
    figures: str = field(default="", compare=False)  # as they were written: 3.50, 1,200

    def written(self, language: Language, in_words: bool = False) -> str:
        """`in_words` is for the small numbers of English prose."""
        usual = spellings(abs(self.value), language)
        if in_words and self.value >= 0 and usual[0].isalpha() and "." not in self.figures:
            return usual[0]
        digits = self.figures or next(each for each in usual if each[0].isdigit())
        if language == "en" and not self.figures and digits.isdigit():
            digits = f"{int(digits):,}"
        return "-" * (self.value < 0) + digits


def number_of(text: str, language: Language) -> Number | None:
    """
    >>> number_of("a hundred and five", "en").written("ja"), number_of("2万", "ja").written("en")
    ('105', '20,000')
    """
    value = value_of(
        re.sub("^[Aa] ", "one ", text) if language == "en" else text.replace(" ", ""), language
    )
    figures = text.replace("、", ",") * bool(re.fullmatch(FIGURES, text))
    return None if value is None else Number(value, figures)


def whole_number(text: str | None, language: Language) -> int | None:
    """Of a cardinal or an ordinal.

    >>> whole_number("twenty-first", "en"), whole_number("2nd", "en"), whole_number("十二", "ja")
    (21, 2, 12)
    """
    if not text:
        return None
    *tens, last = re.split("[ -]", re.sub(r"(?<=\d)[a-z]{2}", "", text.lower()))
    if last in (ordinals := table("numerals")["en"]["ordinals"]):
        return int(ordinals[last] + (value_of(tens[0], "en") if tens else 0))
    value = value_of(" ".join([*tens, last]), language)
    return None if value is None else int(value)


def ordinal(number: int, in_words: bool = True) -> str:
    """
    >>> ordinal(3), ordinal(12), ordinal(22)
    ('third', '12th', '22nd')
    """
    if in_words and 0 < number <= 10:
        return next(word for word, n in _ordinals().items() if n == number)
    return f"{number}{'th' if number % 100 in (11, 12, 13) else _SUFFIXES.get(number % 10, 'th')}"


@cache
def number_pattern(language: Language) -> str:
    """For a whole numeral, in figures or in words."""
    words = table("numerals")[language]
    if language == "ja":
        digit, unit = "".join(words["digits"]), "".join([*words["units"], *words["scales"]])
        term = f"(?:{FIGURES}|[{digit}{unit}])"
        rest = f" ?[{unit}]|(?<=[{unit}]){term}|(?<=[{digit}])[{digit}]"
        return f"(?<![A-Za-z0-9_.{digit}{unit}数何幾]){term}(?:{rest}){{0,24}}+"
    small, large = (
        "|".join([*words["small"], *words["tens"]]),
        "|".join(["hundred", *words["scales"]]),
    )
    first = rf"{FIGURES}|(?i:(?:{small})\b|a(?= (?:{large})\b))"
    rest = rf"[ -](?:{large})\b|(?:(?<=[a-z])[ -]|(?<=red|and|ion) and )(?:{small})\b"
    return rf"(?<![\w.])(?<![0-9],)(?:{first})(?:{rest}){{0,24}}"


@cache
def ordinal_pattern() -> str:
    tens, words = "|".join(table("numerals")["en"]["tens"]), "|".join(_ordinals())
    return rf"(?:[0-9]{{1,4}}(?:st|nd|rd|th)|(?i:(?:(?:{tens})[ -])?(?:{words})))\b"


def _ordinals() -> dict[str, int]:
    """Without "once" and "twice"."""
    known = table("numerals")["en"]["ordinals"].items()
    return {word: number for word, number in known if not word.endswith("ce")}
