"""A value of a text: where it is, what it means, and how the search is to take it."""

import re
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, Protocol

from structebmt.script import Language

# Values of one kind have one grammar. A month takes the prepositions of a year.
ValueKind = Literal["day", "year", "time", "amount", "count", "ordinal", "noun"]
DASH = " ?[-–—〜~−] ?"


class Meaning(Protocol):
    """It is equal for all spellings of one value, in both languages."""

    def written(self, language: Language) -> str: ...


class Value(NamedTuple):
    start: int
    stop: int
    kind: ValueKind
    meaning: Meaning
    is_guess: bool = False  # Nothing in the sentence told which of its meanings it has.
    frame: str = "{}"  # the words of it that the search translates, such as a counter


@dataclass(frozen=True)
class Range:
    first: Meaning
    last: Meaning
    in_words: bool = field(default=False, compare=False)  # "from … to …", and not a dash

    def written(self, language: Language) -> str:
        first, last = self.first.written(language), self.last.written(language)
        if language == "ja":
            return f"{first}から{last}まで" if self.in_words else f"{first}〜{last}"
        if not first.startswith("the "):  # March 5 to 7
            last = re.sub(r"\Athe (\d+)[a-z]{2}\Z", r"\1", last)
        first = first.removesuffix(" o'clock")
        return (" to " if self.in_words else " - " if " " in last else "-").join((first, last))
