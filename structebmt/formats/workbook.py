"""Pairs out of the sheets of an Excel workbook."""

import datetime
import logging
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import islice
from typing import Any

from structebmt.errors import StructebmtError
from structebmt.formats.cells import without_codes
from structebmt.formats.delimited import Record
from structebmt.formats.limits import MOST_COLUMNS, MOST_SHEET_ROWS
from structebmt.formats.rows import NotACorpus, Row, is_bilingual
from structebmt.formats.tables import SAMPLE, table_rows


def is_office_file(archive: zipfile.ZipFile) -> bool:
    return any(n.startswith(("xl/workbook", "word/document", "ppt/")) for n in archive.namelist())


def workbook_rows(archive: zipfile.ZipFile, name: str) -> Iterator[Row]:
    """Of every sheet that is shown and holds pairs. A formula gives its saved value."""
    from openpyxl import load_workbook

    if not any(n.startswith("xl/") and n.endswith("workbook.xml") for n in archive.namelist()):
        raise NotACorpus(f"{name} is an Office file other than .xlsx; save its table as .xlsx.")
    with _reading(name):
        book = load_workbook(archive.fp, read_only=True, data_only=True, keep_links=False)
    with closing(book):
        shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        chosen = shown if len(shown) == 1 else [s for s in shown if _holds_pairs(s, name)]
        if not chosen:
            raise NotACorpus(f"{name} has no sheet of sentence pairs; head two columns ja and en.")
        for sheet in book.worksheets:
            where = f"{name}, sheet {sheet.title!r}" if len(book.worksheets) > 1 else name
            if sheet in chosen:
                rows = table_rows(_records(sheet, name), where)
                yield from (row._replace(file=where) for row in rows)
            elif next(_filled(sheet, name), None):
                why = "has no table of pairs" if sheet in shown else "is hidden"
                logging.getLogger("structebmt").warning(f"Skipped {where}, which {why}.")


def _holds_pairs(sheet: Any, name: str) -> bool:
    rows = list(islice((c for c in _filled(sheet, name) if len(c) > 1), SAMPLE))
    return bool(rows) and 3 * sum(map(is_bilingual, rows)) >= len(rows)


def _filled(sheet: Any, name: str) -> Iterator[list[str]]:
    return filter(None, (list(filter(None, record.cells)) for record in _records(sheet, name)))


def _records(sheet: Any, name: str) -> Iterator[Record]:
    sheet.reset_dimensions()  # Some programs state a wrong size, which would cut the sheet short.
    rows, number = enumerate(sheet.iter_rows(), 1), 0
    while True:
        with _reading(name):
            batch = [
                Record(n, list(map(_text, row[:MOST_COLUMNS]))) for n, row in islice(rows, SAMPLE)
            ]
        if not batch:
            return
        if (number := number + len(batch)) > MOST_SHEET_ROWS:
            raise StructebmtError(f"{name} has over {MOST_SHEET_ROWS:,} rows; save it as TSV.")
        yield from batch


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or cell.data_type == "e":  # an error, such as #N/A
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, int | float) and cell.number_format.endswith("%"):
        return f"{value * 100:.12g}%"
    return without_codes(str(value))


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and drawings
            yield
    except Exception as error:  # openpyxl lets through whatever its parsers raise.
        raise StructebmtError(f"{name} is a damaged workbook; save it again as .xlsx.") from error
