"""Negations in bare text, by the patterns of negations.yaml."""

import re
from functools import cache

from structebmt.resources import table
from structebmt.script import Language, other

_BLANK = "\x01"


def unanswered_negation(text: str, language: Language, counterpart: str) -> tuple[int, int] | None:
    """The place of a sure negation, if the text in the other language has not even a possible one.

    >>> unanswered_negation("来ない。", "ja", "He comes.")
    (1, 3)
    >>> unanswered_negation("すみません。", "ja", "Excuse me.")
    """
    sure = _pattern(language, "sure")
    found = sure.search(text) and sure.search(_without(text, language, "affirmative", "idioms"))
    return found.span() if found and not _may_deny(counterpart, other(language)) else None


def _may_deny(text: str, language: Language) -> bool:
    text = _without(text, language, "affirmative")
    return any(_pattern(language, name).search(text) for name in ("sure", "possible"))


def _without(text: str, language: Language, *names: str) -> str:
    for name in names:
        text = _pattern(language, name).sub(lambda found: _BLANK * len(found[0]), text)
    return text


@cache
def _pattern(language: Language, name: str) -> re.Pattern[str]:
    return re.compile(table("negations")[language][name])
