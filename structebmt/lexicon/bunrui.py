"""Bunrui Goi Hyo, NINJAL's thesaurus. Its licence is non-commercial, so users bring the file."""

import csv
import os
import re
import zlib
from functools import cache
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.resources import read_published

VARIABLE = "STRUCTEBMT_BUNRUI"
_COLUMNS = 15
_CLASS, _PARAGRAPH, _WORD, _READING = 7, 8, 12, 13
_NUMBER = re.compile(r"([0-9])\.([0-9]{4}) ([0-9]{1,2})")
_LEVELS = (1, 2, 3, 4, 5, 7)  # where each level of a code ends
_REMEDY = f"set {VARIABLE} to NINJAL's bunruidb.txt, or unset it"


class Bunrui:
    def __init__(self, path: Path) -> None:
        text = _read(path)
        self.name = f"bunrui {zlib.crc32(text.encode()):08x}"
        self._codes: dict[str, list[str]] = {}
        by_reading: dict[str, list[str]] = {}
        for number, line in enumerate(text.splitlines(), 1):
            if not line.strip(" \x1a"):
                continue
            try:
                word, reading, code = _entry(line)
            except (ValueError, csv.Error) as error:
                raise StructebmtError(f"{path}, line {number}: {error}; {_REMEDY}.") from error
            self._codes.setdefault(word, []).append(code)
            by_reading.setdefault(reading, []).append(code)
        if not self._codes:
            raise StructebmtError(f"{path} has no entries; {_REMEDY}.")
        self._codes = by_reading | self._codes

    def code(self, word: str) -> str:
        """The seven digits of the word's first class and paragraph; empty if it has none."""
        return self._codes.get(word, [""])[0]

    def similarity(self, first: str, second: str) -> float:
        """From 0 to 1: the share of the seven levels that the nearest senses have in common."""
        if first == second:
            return 1.0
        shared = (
            sum(one[:end] == other[:end] for end in _LEVELS)
            for one in self._codes.get(first, ())
            for other in self._codes.get(second, ())
        )
        return max(shared, default=0) / (len(_LEVELS) + 1)


def configured_bunrui() -> Bunrui | None:
    """The thesaurus that the environment names, if it names one."""
    path = os.environ.get(VARIABLE)
    return _load(Path(path)) if path else None


_load = cache(Bunrui)


def _read(path: Path) -> str:
    return read_published(path, "cp932", "Shift_JIS nor UTF-8 text", _REMEDY)


def _entry(line: str) -> tuple[str, str, str]:
    row = next(csv.reader([line]))
    if len(row) < _COLUMNS:
        raise ValueError(f"there are {len(row)} columns, not {_COLUMNS}")
    number = _NUMBER.fullmatch(f"{row[_CLASS].strip()} {row[_PARAGRAPH].strip()}")
    if not number:
        raise ValueError("columns 8 and 9 are not a class number and a paragraph")
    return row[_WORD], row[_READING], number[1] + number[2] + number[3].zfill(2)
