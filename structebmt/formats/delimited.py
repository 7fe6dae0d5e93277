"""Cutting lines into cells.

The csv module cannot do this: most TSV is not quoted, and there a line of dialogue keeps its own
quotes, and one stray quote must not swallow the lines after it.
"""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from structebmt.formats.limits import MOST_CELL_LINES
from structebmt.script import JAPANESE

TAB, BARS = "\t", "|||"
PUNCTUATION = (";", ",")  # separators that sentences hold too

_OPENING = re.compile(r' *+"')
_INSIDE = re.compile(r'(?>(?:[^"]++|"")*)')
_BACKSLASHED = re.compile(r'(?>(?:[^"\\]++|\\.)*)')  # as R and MySQL write
_CLOSING = re.compile(r'" *+')
_QUOTED_SPAN = re.compile(r'(?:^|(?<=[\t,;]))"(?>(?:[^"]++|"")*)"(?=[\t,;]|$)', re.MULTILINE)
_ENOUGH_SIGNS = 100


class Record(NamedTuple):
    line: int
    cells: list[str]


class Quoted(str):
    """A cell that had quotes around it."""


def separator_of(sample: list[str], choices: Iterable[str]) -> str:
    """The first choice that at least half as many lines hold as hold any."""
    bare = _QUOTED_SPAN.sub("", "\n".join(sample)).split("\n")
    counts = {choice: sum(choice in line for line in bare) for choice in choices}
    if ";" in counts:  # Unlike a separator, a sentence's own mark has a space after it.
        semicolons, commas = (
            counts[mark] + sum(line.count(mark) > line.count(f"{mark} ") for line in bare)
            for mark in PUNCTUATION
        )
        del counts[";" if semicolons < 0.8 * commas else ","]
    return next(choice for choice, count in counts.items() if 2 * count >= max(counts.values()))


def split_plainly(lines: Iterable[str], separator: str) -> Iterator[Record]:
    return (Record(number, line.split(separator)) for number, line in enumerate(lines, 1))


def split_records(lines: Iterable[str], separator: str, quoted: bool) -> Iterator[Record]:
    """Unless `quoted`, quotes are text, but for a cell whose lines make sense no other way."""
    source = _Lines(lines)
    while (line := source.take()) is not None:
        number = source.taken
        cells = _cells(line, source, separator, quoted) if '"' in line else line.split(separator)
        yield Record(number, cells)


def is_quoted(lines: Iterable[str]) -> bool:
    """Whether a spreadsheet put quotes around the cells of this TSV."""
    telling = against = for_commas = 0
    only_for_commas = True
    for _, cells in split_records(lines, TAB, quoted=True):
        for cell in cells:
            if not isinstance(cell, Quoted):
                against += '"' in cell
                only_for_commas = only_for_commas and "," not in cell
            elif len(cells) == 1:
                continue
            elif '"' in cell or ("\n" in cell) != (TAB in cell):
                telling += 1
            elif TAB not in cell:
                telling += bool(JAPANESE.search(cell))
                for_commas += 1
                only_for_commas = only_for_commas and "," in cell
        if telling + against >= _ENOUGH_SIGNS:
            break
    return telling > against or (only_for_commas and for_commas > 2 and not against)


class _Lines:
    """Lines that can be looked at before they are taken."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._lines = iter(lines)
        self._seen: deque[str] = deque()
        self.taken = 0

    def take(self) -> str | None:
        self.taken += 1
        return self._seen.popleft() if self._seen else next(self._lines, None)

    def ahead(self) -> Iterator[str]:
        yield from self._seen
        for line in self._lines:
            self._seen.append(line)
            yield line


def _cells(line: str, source: _Lines, separator: str, quoted: bool) -> list[str]:
    cells: list[str] = []
    position = 0
    while position <= len(line):
        text, more, stop = _quoted_cell(line, position, source, separator) or ("", 0, 0)
        if stop and (quoted or (more and separator not in text)):
            cells.append(Quoted(text))
            for _ in range(more):
                line = source.take() or ""
        else:
            stop = found if (found := line.find(separator, position)) >= 0 else len(line)
            cells.append(line[position:stop])
        position = stop + len(separator)
    return cells


def _quoted_cell(
    line: str, position: int, source: _Lines, separator: str
) -> tuple[str, int, int] | None:
    """Its text, how many more lines it takes, and where it stops in the last of them."""
    if not (opening := _OPENING.match(line, position)):
        return None

    def closed(text: str, position: int) -> int:
        closing = _CLOSING.match(text, position)
        stop = closing.end() if closing else 0
        return stop if stop == len(text) or text.startswith(separator, stop) else 0

    def run(pattern: re.Pattern[str], text: str, position: int) -> re.Match[str]:
        found = pattern.match(text, position)
        assert found  # Both patterns match the empty string.
        return found

    inside = run(_INSIDE, line, opening.end())
    if inside.end() < len(line) and not closed(line, inside.end()):
        inside = run(_BACKSLASHED, line, opening.end())
        stop = closed(line, inside.end())
        return (inside[0].replace('\\"', '"'), 0, stop) if stop else None
    parts, following = [inside[0]], islice(source.ahead(), MOST_CELL_LINES)
    while inside.end() == len(inside.string):
        if (further := next(following, None)) is None:
            return None
        inside = run(_INSIDE, further, 0)
        parts.append(inside[0])
    stop = closed(inside.string, inside.end())
    return ("\n".join(parts).replace('""', '"'), len(parts) - 1, stop) if stop else None
