"""Reading sentence pairs: two columns, parted by a tab or by |||."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from structebmt.errors import StructebmtError
from structebmt.formats.text import read_lines
from structebmt.script import JAPANESE, fold

_SAMPLE = 200  # lines that decide the separator and the order of the columns
_HEADING = re.compile(
    r"(ja|jp|jpn|en|eng)([-_]\w\w)?|japanese|english|source|target|src|tgt|translation"
    r"|日本語|英語|和文|英文|原文|訳文"
)
_QUOTED = re.compile(r'"((?:[^"]|"")*)"')


class Row(NamedTuple):
    """One line of a corpus. `problem` says why it is no pair; a blank line has one too."""

    line: int
    ja: str = ""
    en: str = ""
    problem: str | None = None


BLANK, HEADING = "the line is empty", "the line is a heading"


def read_pairs(path: Path) -> Iterator[tuple[str, str]]:
    """Every pair of a corpus. A line that is not a pair is an error, so that none is lost."""
    found = False
    for row in read_rows(path):
        if row.problem is None:
            found = True
            yield row.ja, row.en
        elif row.problem not in (BLANK, HEADING):
            raise StructebmtError(
                f"{path}, line {row.line}: {row.problem}; write Japanese, a tab, English."
            )
    if not found:
        raise StructebmtError(f"{path} has no sentence pairs; write Japanese, a tab, English.")


def read_rows(path: Path, tokenized: bool = False) -> Iterator[Row]:
    """One row for every line, whatever is wrong with it. In tokenized text, a quote or a wide
    space at the edge of a side is a token like any other."""
    lines = read_lines(path)
    sample = list(islice(lines, _SAMPLE))
    separator = max(
        ("\t", "|||")[:: -1 if tokenized else 1], key=lambda s: sum(s in line for line in sample)
    )
    cells = [_cells(line, separator, tokenized) for line in sample]
    filled = [row for row in cells if len(row) == 2 and all(row)]
    ja_first, en_first = (sum(len(JAPANESE.findall(row[i])) for row in filled) for i in (0, 1))
    if len(filled) > 2 and not ja_first and not en_first:
        raise StructebmtError(f"{path} has no Japanese in either column; check its encoding.")
    quoted = not tokenized and _is_quoted(filled)

    started = False
    for number, line in enumerate(chain(sample, lines), 1):
        row = _cells(line, separator, tokenized)
        row = [_unquote(cell) for cell in row] if quoted else row
        ja, en = (*row, "", "")[:2][:: -1 if en_first > ja_first else 1]
        if not row:
            yield Row(number, problem=BLANK)
        elif (
            not started
            and all(_HEADING.fullmatch(fold(cell)) for cell in row)
            and not _is_pair(ja, en)
        ):
            yield Row(number, problem=HEADING)
        elif separator not in line:
            yield Row(number, problem=f"there is no {'tab' if separator == chr(9) else separator}")
        elif len(row) > 2:
            yield Row(number, problem=f"there are {len(row)} columns, not 2")
        elif not (ja and en):
            yield Row(number, problem=f"the {'English' if ja else 'Japanese'} side is empty")
        else:
            yield Row(number, ja, en)
        started = started or bool(row)


def _is_pair(ja: str, en: str) -> bool:
    """日本語 beside Japanese may be a heading or a pair; keeping it does no harm."""
    return (ja, fold(en)) in (("日本語", "japanese"), ("英語", "english"))


def _cells(line: str, separator: str, tokenized: bool) -> list[str]:
    cells = [cell.strip(" \t" if tokenized else None) for cell in line.split(separator)]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _is_quoted(rows: Sequence[Sequence[str]]) -> bool:
    """Whether a spreadsheet put quotes around cells. A line of dialogue has its own."""
    cells = [cell for row in rows for cell in row]
    quoted = [cell[1:-1] for cell in cells if _QUOTED.fullmatch(cell)]
    bare = "".join(cell for cell in cells if not _QUOTED.fullmatch(cell))
    for_commas = len(quoted) > 2 and "," not in bare and all("," in cell for cell in quoted)
    telling = for_commas or any('""' in cell or JAPANESE.search(cell) for cell in quoted)
    return telling and '"' not in bare


def _unquote(cell: str) -> str:
    inside = _QUOTED.fullmatch(cell)
    return inside[1].replace('""', '"') if inside else cell
