"""The values of numerals in both languages, so that 二百六十万 equals 2.6 million."""

import re
from collections.abc import Sequence
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from structebmt.resources import table
from structebmt.script import Language, fold

_DIGITS = r"[0-9]{1,3}(?:,[0-9]{3})+(?:\.[0-9]+)?|[0-9]+(?:\.[0-9]+)?"
_LONGEST = 8  # tokens in one numeral
_MAX_DIGITS = 24  # Decimal rounds after 28; anything this long is an identifier anyway.


class Numeral(NamedTuple):
    start: int
    stop: int
    value: Decimal


class _Term(NamedTuple):
    kind: str  # "digits", "units" (十, hundred) or "scales" (万, million)
    value: Decimal


def find_numerals(words: Sequence[str], language: Language) -> list[Numeral]:
    """The longest runs of words that spell one number.

    >>> find_numerals(["about", "2.6", "million", "people"], "en")
    [Numeral(start=1, stop=3, value=Decimal('2600000.0'))]
    """
    numerals, start = [], 0
    joiner = "" if language == "ja" else " "
    while start < len(words):
        stop = start + 1
        if value_of(words[start], language) is not None:
            for stop in range(min(len(words), start + _LONGEST), start, -1):
                value = value_of(joiner.join(words[start:stop]), language)
                if value is not None:
                    numerals.append(Numeral(start, stop, value))
                    break
        start = stop
    return numerals


@lru_cache(maxsize=50_000)
def value_of(text: str, language: Language) -> Decimal | None:
    """None unless the whole text is one cardinal number.

    >>> value_of("二百六十万", "ja"), value_of("twenty-five", "en"), value_of("two three", "en")
    (Decimal('2600000'), Decimal('25'), None)
    """
    text = fold(text)
    if sum(map(str.isdigit, text)) > _MAX_DIGITS:
        return None
    terms = _japanese_terms(text) if language == "ja" else _english_terms(text)
    return _total(terms) if terms else None


def _japanese_terms(text: str) -> list[_Term] | None:
    words = table("numerals")["ja"]
    text = "".join(str(words["digits"].get(character, character)) for character in text)
    text = text.replace("、", ",")
    parts = re.findall(rf"{_DIGITS}|.", text, re.DOTALL)
    return _terms(parts, _vocabulary("ja"))


def _english_terms(text: str) -> list[_Term] | None:
    parts = re.sub(r"(?<=[a-z]) ?- ?(?=[a-z])|(?<=[dn]) and ", " ", text).split()
    terms = _terms(parts, _vocabulary("en"))
    for i in range(len(parts) - 1, 0, -1):  # "twenty five" is one term
        if terms and parts[i - 1] in table("numerals")["en"]["tens"] and 0 < terms[i].value < 10:
            terms[i - 1 : i + 1] = [_Term("digits", terms[i - 1].value + terms[i].value)]
    return terms


@cache
def _vocabulary(language: Language) -> dict[str, _Term]:
    words = table("numerals")[language]
    digits = {word: value for value, word in enumerate(words.get("small", []))}
    kinds = {"digits": digits | words.get("tens", {})} | {k: words[k] for k in ("units", "scales")}
    return {w: _Term(kind, Decimal(v)) for kind, named in kinds.items() for w, v in named.items()}


def _terms(parts: Sequence[str], vocabulary: dict[str, _Term]) -> list[_Term] | None:
    terms = []
    for part in parts:
        if re.fullmatch(_DIGITS, part):
            terms.append(_Term("digits", Decimal(part.replace(",", ""))))
        elif part in vocabulary:
            terms.append(vocabulary[part])
        else:
            return None
    return terms


def _total(terms: Sequence[_Term]) -> Decimal | None:
    """Units must fall within a group, and scales from group to group."""
    unbounded = Decimal("Infinity")
    total = group = Decimal(0)
    digits: Decimal | None = None
    last_unit = last_scale = unbounded
    for kind, value in terms:
        if kind == "digits":
            if digits is not None or value >= min(last_unit, last_scale):
                return None
            digits = value
        elif kind == "units" and value < last_unit:
            group += (1 if digits is None else digits) * value
            digits, last_unit = None, value
        elif kind == "scales" and value < last_scale:
            total += (1 if digits is None and not group else group + (digits or 0)) * value
            group, digits, last_unit, last_scale = Decimal(0), None, unbounded, value
        else:
            return None
    return total + group + (digits or 0)


def spellings(value: Decimal, language: Language) -> list[str]:
    """The usual ways to write a number, the plainest first.

    >>> spellings(Decimal(2600000), "en"), spellings(Decimal(2600000), "ja")
    (['2.6 million', '2,600,000'], ['260万'])
    """
    words = table("numerals")[language]
    digits = f"{value.normalize():f}"
    if value != int(value):
        return [digits]
    number = int(value)
    if language == "ja":
        text = ""
        for name, scale in [*reversed(words["scales"].items()), ("", 1)]:
            count, number = divmod(number, scale)
            text += f"{count}{name}" if count else ""
        return [text or digits]
    named = dict(enumerate(words["small"])) | {v: word for word, v in words["tens"].items()}
    if number in named:
        return [named[number], digits] if number <= 10 else [digits, named[number]]
    for name, scale in reversed(words["scales"].items()):
        if scale > 1000 and number >= scale and number * 100 % scale == 0:
            return [f"{(value / scale).normalize():f} {name}", f"{number:,}"]
    return [f"{number:,}" if number >= 10_000 else digits]


@lru_cache(maxsize=50_000)
def implied_value(word: str, language: Language) -> Decimal | None:
    """The number inside a word that is no cardinal: 3rd, third, March, 三人, 1990s."""
    word = fold(word)
    if language == "ja":
        words = table("numerals")["ja"]
        if word in words["first_year"]:
            return Decimal(1)
        letters = "".join([*words["digits"], *words["units"], *words["scales"]])
        inside = re.search(rf"[0-9{letters}]+", word)
        return value_of(inside.group(), "ja") if inside else None
    words = table("numerals")["en"]
    if word in words["months"]:
        return Decimal(words["months"].index(word) + 1)
    if word in words["ordinals"]:
        return Decimal(words["ordinals"][word])
    inside = re.search(_DIGITS, word)
    return value_of(inside.group(), "en") if inside else None
