"""Units of measure, time and money, by their names in both languages."""

import re
from functools import cache
from typing import NamedTuple

from structebmt.resources import table
from structebmt.script import Language


class Unit(NamedTuple):
    singular: str
    plural: str
    ja: str
    group: str
    rank: int = 0  # in its group
    spellings: tuple[str, ...] = ()

    @property
    def is_symbol(self) -> bool:
        return self.singular == self.ja

    def differs_from(self, other: "Unit") -> bool:
        """False for a symbol that the table lacks, as it may stand for the other."""
        same = table("values/amounts")["same_as"]
        names = {same.get(unit.singular, unit.singular) for unit in (self, other)}
        return len(names) > 1 and names <= _units().keys()


def unit_named(name: str) -> Unit:
    """By any spelling. What the table lacks is a symbol, and stays as it is."""
    group = "share" if name == "%" else "length" if name.endswith("m") else "measure"
    return _units().get(name) or Unit(name, name, name, group, 0, (name,))


def chosen(name: str, text: str, position: int) -> tuple[Unit | None, bool]:
    """The unit that a word means at a place of a text, and whether that is a guess.

    >>> chosen("キロ", "体重は50キロだ。", 7)[0].plural, chosen("キロ", "あと5キロだ。", 5)[1]
    ('kilograms', True)
    """
    if not (senses := table("values/amounts")["ambiguous"].get(name)):
        return unit_named(name) if name else None, False
    cues = (
        (min(abs(cue.start() - position), abs(cue.end() - position)), unit)
        for unit, pattern in senses["cues"].items()
        for cue in re.finditer(pattern, text)
    )
    if nearest := min(cues, default=None):
        return unit_named(nearest[1]), False
    return (unit_named(senses["otherwise"]), True) if "otherwise" in senses else (None, False)


@cache
def unit_pattern(language: Language) -> str:
    known = table("values/amounts")
    names = [n for n in (*_units(), *known["ambiguous"]) if n.isascii() == (language == "en")]
    words = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    ends = r"\b(?!-old)" if language == "en" else "(?!(?<=[ァ-ー])[ァ-ー])"
    return rf"(?:{words}){ends}|(?:{known['symbols']})(?![A-Za-z0-9_/(])"


@cache
def _units() -> dict[str, Unit]:
    """℃ is how Japanese writes a unit, but a symbol where it is read."""
    return {
        name: Unit(row[0], row[1], row[2], group, rank, tuple(row))
        for group, rows in table("values/amounts")["units"].items()
        for rank, row in enumerate(rows)
        for name in row
        if name[0].isalpha()
    }
