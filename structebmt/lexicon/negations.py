"""Negations in bare text, by the patterns of negations.yaml."""

import re
from functools import cache
from typing import NamedTuple

from structebmt.resources import table
from structebmt.script import Language, other

_BLANK = "\x01"


class Negation(NamedTuple):
    start: int
    stop: int
    kind: str  # "sure", or else "idiom", "implied" or "possible", which are never missed


def negations_in(text: str, language: Language) -> list[Negation]:
    """
    >>> [each.kind for each in negations_in("No doubt it is unfair, but not rare.", "en")]
    ['idiom', 'possible', 'implied', 'sure']
    """
    text = _without(text, language, "affirmative")
    literal = _without(text, language, "idioms")
    found = [
        Negation(*each.span(), "idiom" if literal[each.start()] == _BLANK else "sure")
        for each in _pattern(language, "sure").finditer(text)
    ]
    for stronger, kind in (("sure", "implied"), ("implied", "possible")):
        text = _without(text, language, stronger)
        found += (Negation(*each.span(), kind) for each in _pattern(language, kind).finditer(text))
    return sorted(found)


def unanswered_negation(text: str, language: Language, counterpart: str) -> tuple[int, int] | None:
    """The place of a sure negation, if the text in the other language has not even a possible one.

    >>> unanswered_negation("来ない。", "ja", "He comes.")
    (1, 3)
    >>> unanswered_negation("すみません。", "ja", "Excuse me.")
    """
    found = next((each for each in negations_in(text, language) if each.kind == "sure"), None)
    return found[:2] if found and not negations_in(counterpart, other(language)) else None


def _without(text: str, language: Language, *names: str) -> str:
    for name in names:
        text = _pattern(language, name).sub(lambda found: _BLANK * len(found[0]), text)
    return text


@cache
def _pattern(language: Language, name: str) -> re.Pattern[str]:
    return re.compile(table("negations")[language][name])
