"""The decades of a life: 30代 and "in her thirties"."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from structebmt.resources import table
from structebmt.script import Language
from structebmt.text.values.numbers import whole_number
from structebmt.text.values.value import Value


@dataclass(frozen=True)
class AgeGroup:
    first: int

    def written(self, language: Language) -> str:
        """ "In his thirties" would need a guess at the pronoun."""
        return f"{self.first}代" if language == "ja" else f"{self.first} to {self.first + 9}"


def ages(text: str, language: Language) -> Iterator[Value]:
    for found in _pattern(language).finditer(text):
        if first := whole_number(found["tens"].replace("tie", "ty"), language):
            frame = "of {}" if language == "en" and not found["copula"] else "{}"
            yield Value(found.start("age"), found.end(), "noun", AgeGroup(first), frame=frame)


@cache
def _pattern(language: Language) -> re.Pattern[str]:
    return re.compile(table("values/amounts")["age_groups"][language])
