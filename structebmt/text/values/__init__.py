"""Dates, times, amounts and references: each is read as one value, and written by rule.

No tree keeps their parts together, and an example would lend its own. docs/values.md lists them.
"""

import re
from functools import cache, lru_cache

from structebmt.parsing.protected import Kind
from structebmt.parsing.sentences import covered
from structebmt.resources import table
from structebmt.script import Language
from structebmt.text.literals import protected_in
from structebmt.text.pasted import usual_characters
from structebmt.text.values.ages import ages
from structebmt.text.values.amounts import amounts, paraphrased_amounts
from structebmt.text.values.dates import dates
from structebmt.text.values.fractions import fractions
from structebmt.text.values.references import abbreviated_names, references
from structebmt.text.values.times import times
from structebmt.text.values.value import DASH, Range, Value

# Of two that find the same words, the earlier is right.
_FINDERS = (
    dates,
    times,
    ages,
    fractions,
    references,
    amounts,
    paraphrased_amounts,
    abbreviated_names,
)


@lru_cache(maxsize=2000)
def values_in(text: str, language: Language) -> tuple[Value, ...]:
    """In order, and not overlapping.

    >>> [each.meaning.written("en") for each in values_in("令和6年3月5日の午後3時半", "ja")]
    ['March 5, 2024', '3:30 p.m.']
    """
    if not _telling(language).search(usual := usual_characters(text)):
        return ()
    spans = protected_in(text)
    letters = covered(usual, [each for each in spans if each.kind != Kind.NUMBER])
    inside = {k for span in spans for k in range(span.start + 1, span.stop)}
    found = (value for find in _FINDERS for value in find(letters, language))
    values: list[Value] = []
    for value in sorted(found, key=lambda value: (value.start, -value.stop)):
        if not inside.isdisjoint(value[:2]) or (values and value.start < values[-1].stop):
            continue
        if values and (both := _range(values[-1], value, letters, language)):
            values[-1] = both
        else:
            values.append(value)
    return tuple(values)


def _range(first: Value, last: Value, letters: str, language: Language) -> Value | None:
    """Of two dates or times. The search reads only its "from"."""
    if type(first.meaning) is not type(last.meaning) or first.kind not in ("day", "year", "time"):
        return None
    between, words = letters[first.stop : last.start], table("values/dates")[language]["range"]
    if re.fullmatch(DASH, between):
        return first._replace(stop=last.stop, meaning=Range(first.meaning, last.meaning))
    end = re.compile(words["after"]).match(letters, last.stop)
    is_opened = re.search(words["before"], letters[max(0, first.start - 9) : first.start])
    if not (is_opened and end and re.fullmatch(words["between"], between)):
        return None
    meaning = Range(first.meaning, last.meaning, in_words=True)
    return first._replace(stop=end.end(), meaning=meaning, frame=words["frame"])


@cache
def _telling(language: Language) -> re.Pattern[str]:
    """Most sentences have nothing that a value is made of."""
    words = table("numerals")[language]
    if language == "ja":
        return re.compile(
            rf"[\d{''.join([*words['digits'], *words['units'], *words['scales']])}]|元年"
        )
    names = [word for kind in words.values() for word in kind]
    names += [*table("values/amounts")["denominators"], "[a-z]+tie"]
    return re.compile(rf"\d|\b(?:{'|'.join(names)}|inc|ltd|corp|co|llc|gmbh)s?\b", re.I)
