"""Numbers that one side has and the other lacks, and numbers that have changed their unit."""

import re
from collections.abc import Iterator
from functools import cache

from structebmt.cat.cues import Text
from structebmt.lexicon.mentions import Mention, numbers_in, unmatched
from structebmt.resources import table
from structebmt.script import Language, fold


def unanswered_numbers(source: Text, target: Text) -> tuple[list[str], list[str]]:
    """Of the source, and of the target."""
    given, made = (numbers_in(text.text, text.language) for text in (source, target))
    lost, added = _written(source, unmatched(given, made)), _written(target, unmatched(made, given))
    return lost, added


def changed_units(source: Text, target: Text) -> Iterator[tuple[str, str]]:
    given, made = list(_amounts(source)), list(_amounts(target))
    for readings, unit, written in given:
        same = [amount for amount in made if amount[0] & readings]
        if unit and same and all(amount[1] not in (unit, None) for amount in same):
            yield written, same[0][2]


def _written(text: Text, numbers: list[Mention]) -> list[str]:
    return [text.text[number.start : number.stop] for number in numbers]


def _amounts(text: Text) -> Iterator[tuple[frozenset[str], str | None, str]]:
    """Each number with its unit, if that is a known one, and the two as they are written."""
    signs = table("cat/checks")["currency_signs"]
    for start, stop, readings, _ in numbers_in(text.text, text.language):
        if unit := signs.get(fold(text.text[start - 1 : start])):
            start -= 1
        elif found := _units(text.language).match(text.text, stop):
            unit, stop = found.lastgroup, found.end()
        yield readings, unit, text.text[start:stop]


@cache
def _units(language: Language) -> re.Pattern[str]:
    units = table("cat/checks")["units"].items()
    names = "|".join(
        f"(?P<{name}>{each[language]}|{each.get('symbol', '(?!)')})" for name, each in units
    )
    return re.compile(rf"[ -]?(?:{names})(?![A-Za-z/])")
