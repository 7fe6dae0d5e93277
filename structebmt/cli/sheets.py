"""Tables for a spreadsheet, in which a user's text stays text."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from structebmt.cli import console
from structebmt.formats.cells import write_cell


def write_sheet(rows: Iterable[Sequence[object]], path: Path | None, separator: str = ",") -> None:
    with console.output(path) as stream:
        # Without the mark, Excel takes UTF-8 for the local code page.
        stream.write("\ufeff" * (path is not None and str(path) != "-"))
        for row in rows:
            stream.write(separator.join(_cell(value, separator) for value in row) + "\n")


def _cell(value: object, separator: str) -> str:
    cell = write_cell("" if value is None else str(value))
    return f'"{cell}"' if separator in cell and not cell.startswith('"') else cell
