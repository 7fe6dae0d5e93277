"""Pairs out of tables: TSV, CSV and `ja ||| en`, and the cells of workbooks and of JSON."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from structebmt.formats.cells import EXPORT_HEADER, read_cell
from structebmt.formats.columns import choose_columns
from structebmt.formats.delimited import (
    BARS,
    PUNCTUATION,
    TAB,
    Quoted,
    Record,
    is_quoted,
    separator_of,
    split_plainly,
    split_records,
)
from structebmt.formats.files import File
from structebmt.formats.headings import find_header
from structebmt.formats.limits import MOST_COLUMNS
from structebmt.formats.rows import BLANK, HEADING, TITLE, Row, is_bilingual
from structebmt.script import JAPANESE

SAMPLE = 200  # rows that decide the separator and the columns

_MOST_SAMPLED = 20_000  # rows looked through to find them
_NAMES = {TAB: "tab", ",": "comma", ";": "semicolon", BARS: BARS}
_COMMENT = re.compile(r"\s*(?:#|//|```)")


def delimited_rows(file: File, tokenized: bool = False) -> Iterator[Row]:
    sample = list(islice(filter(str.strip, islice(file.lines(), _MOST_SAMPLED)), SAMPLE))
    exported = bool(sample) and EXPORT_HEADER[0] in sample[0]
    choices = (BARS, TAB) if tokenized else (TAB, BARS, *PUNCTUATION)
    separator = separator_of(sample[:1] if exported else sample, choices)
    if separator in PUNCTUATION and file.suffix != ".csv":
        cut = (cells for _, cells in split_records(sample, separator, quoted=True))
        if not exported and 2 * sum(map(is_bilingual, cut)) < len(sample):
            separator = separator_of(sample, (TAB, BARS))  # They are only a sentence's commas.
    if separator == BARS or (tokenized and not exported):
        records = split_plainly(file.lines(), separator)
    else:
        quoted = exported or separator != TAB or is_quoted(file.lines())
        records = split_records(file.lines(), separator, quoted)
    return table_rows(records, file.name, separator)


def table_rows(
    records: Iterable[Record], name: str, separator: str = "", keys: Sequence[str] = ()
) -> Iterator[Row]:
    """One row for each record. `keys` are headings that are no record. Where cells were cut at a
    `separator`, a record with too few or too many is broken."""
    records = iter(records)
    sample = _sample(records)
    start, header = (0, list(keys)) if keys else _top([record.cells for record in sample])
    filled = [record.cells for record in sample[start:] if len(_filled(record.cells)) > 1]
    if exact := header[:2] == EXPORT_HEADER:
        ja, en = 0, 1
    else:
        # People line up two columns with as many tabs as it takes.
        if separator == TAB and not header and all(len(_filled(row)) == 2 for row in filled):
            sample, records = list(map(_closed_up, sample)), map(_closed_up, records)
            filled = [_filled(row) for row in filled]
        texts = [row[:MOST_COLUMNS] for row in filled]
        ja, en = choose_columns(texts, header[:MOST_COLUMNS], name) if filled else (0, 1)
    width = _width(filled, header, separator)

    for index, (line, cells) in enumerate(chain(sample, records)):
        if not any(map(str.strip, cells)):
            yield Row(line, problem=BLANK)
        elif cells == header and (index < start or not (exact or keys)):  # Joined files repeat it.
            yield Row(line, problem=HEADING)
        elif index < start or (separator and len(cells) == 1 and _COMMENT.match(cells[0])):
            yield Row(line, problem=TITLE)
        elif separator and (fault := _fault(cells, (ja, en), width, separator)):
            yield Row(line, problem=fault, broken=True)
        else:
            sides = (cells[i] if i < len(cells) else "" for i in (ja, en))
            japanese, english = map(read_cell if exact else str, sides)
            yield Row(line, japanese, english, exact=exact)


def _sample(records: Iterator[Record]) -> list[Record]:
    sample, filled = [], 0
    for record in islice(records, _MOST_SAMPLED):
        sample.append(record)
        if (filled := filled + (len(_filled(record.cells)) > 1)) == SAMPLE:
            break
    return sample


def _top(rows: list[list[str]]) -> tuple[int, list[str]]:
    """Where the pairs start, and the headings above them."""
    if rows and rows[0][:2] == EXPORT_HEADER:
        return 1, rows[0]
    if (header := find_header(rows)) is not None:
        return header + 1, rows[header]
    start = next((i for i, cells in enumerate(rows) if len(_filled(cells)) > 1), 0)
    first, *rest = rows[start:] or [[]]
    labels = all(JAPANESE.search(cell) and not re.search("[A-Za-z。]", cell) for cell in first)
    return start + (len(first) > 1 and labels and any(map(is_bilingual, rest))), []


def _filled(cells: list[str]) -> list[str]:
    return [cell for cell in cells if cell.strip(" \t")]


def _closed_up(record: Record) -> Record:
    filled = _filled(record.cells)
    return Record(record.line, filled) if len(filled) == 2 else record


def _width(rows: list[list[str]], header: list[str], separator: str) -> int:
    """A comma too many is likely part of a sentence, but a tab in many rows starts a column."""
    widths = sorted(map(len, rows), reverse=True) or [2]
    if separator in PUNCTUATION:
        return len(header) or widths[-1]
    return max(len(header), widths[min(max(1, len(widths) // 20), len(widths) - 1)])


def _fault(cells: list[str], sides: tuple[int, int], width: int, separator: str) -> str | None:
    if len(cells) == 1:
        return f"there is no {_NAMES[separator]}"
    if len(cells) > width and any(map(str.strip, cells[min(max(sides) + 1, width) :])):
        return f"there are {len(cells)} columns, not {width}"
    if separator in PUNCTUATION:
        bare = (cell for cell in cells if not isinstance(cell, Quoted))
        if any(cell.lstrip().startswith('"') and cell.count('"') % 2 for cell in bare):
            return "a quote is not closed"
    return None
