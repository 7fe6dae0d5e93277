"""Filled tables as CSV, JSON, a SQLite database, or text for a terminal."""

import json
import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from structebmt.errors import StructebmtError
from structebmt.extraction.specification import PLACE_COLUMNS, Table
from structebmt.extraction.tables import Row
from structebmt.formats.cells import write_cell
from structebmt.resources import replacing

Filled = Mapping[str, Sequence[Row]]


def record(table: Table, row: Row) -> dict[str, Any]:
    """Every column, with None where it is empty, and then the place."""
    cells = {
        c.name: cell.english if (cell := row.cells.get(c.name)) else None for c in table.columns
    }
    return cells | {name: getattr(row, name) for name in PLACE_COLUMNS}


def to_json(tables: Sequence[Table], filled: Filled) -> Iterator[str]:
    plain = {
        table.name: [
            record(table, row) | {"japanese": {name: c.japanese for name, c in row.cells.items()}}
            for row in filled[table.name]
        ]
        for table in tables
    }
    yield json.dumps(plain, ensure_ascii=False, indent=2) + "\n"


def to_csv(tables: Sequence[Table], filled: Filled) -> Iterator[str]:
    """One sheet: its first column names the table, and tables share the columns of one name."""
    columns = dict.fromkeys(column.name for table in tables for column in table.columns)
    names = ["table", *columns, *PLACE_COLUMNS]
    yield ",".join(names) + "\n"
    for table in tables:
        for row in filled[table.name]:
            values = {"table": table.name} | record(table, row)
            yield ",".join(_csv_cell(values.get(name)) for name in names) + "\n"


def _csv_cell(value: object) -> str:
    cell = write_cell("" if value is None else str(value).replace("\r\n", "\n"))
    return f'"{cell}"' if "," in cell and not cell.startswith('"') else cell


def write_database(tables: Sequence[Table], filled: Filled, path: Path) -> None:
    """The specification has checked the names, so they are safe between quotes."""
    try:
        with replacing(path) as draft, closing(sqlite3.connect(draft)) as database, database:
            for table in tables:
                names = [*(column.name for column in table.columns), *PLACE_COLUMNS]
                kinds = ("INTEGER" if name in PLACE_COLUMNS[:3] else "TEXT" for name in names)
                columns = ", ".join(f'"{n}" {kind}' for n, kind in zip(names, kinds, strict=True))
                database.execute(f'CREATE TABLE "{table.name}" ({columns})')
                database.executemany(
                    f'INSERT INTO "{table.name}" VALUES ({", ".join("?" * len(names))})',
                    (list(record(table, row).values()) for row in filled[table.name]),
                )
    except sqlite3.Error as error:
        raise StructebmtError(f"Cannot write {path} ({error}); choose another place.") from error


def to_terminal(tables: Sequence[Table], filled: Filled) -> Iterator[str]:
    """Columns that are empty throughout a table are left out, to keep it narrow."""
    for table in tables:
        rows = filled[table.name]
        names = [c.name for c in table.columns if not rows or any(c.name in r.cells for r in rows)]
        lines = [[*names, "line", "span", "source"]]
        for row in rows:
            values = record(table, row)
            cells = [values[name] or "" for name in names]
            lines.append([*cells, str(row.line), f"{row.start}-{row.stop}", _short(row.source)])
        yield f"{table.name} ({len(rows)} row{'s' * (len(rows) != 1)})\n"
        yield from _aligned([[_printable(cell) for cell in line] for line in lines])
        yield "\n" * (table is not tables[-1])


def _aligned(lines: Sequence[Sequence[str]]) -> Iterator[str]:
    from rich.cells import cell_len

    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
    for line in (lines[0], ["-" * width for width in widths], *lines[1:]):
        padded = (
            cell + " " * (width - cell_len(cell)) for cell, width in zip(line, widths, strict=True)
        )
        yield "  ".join(padded).rstrip() + "\n"


def _short(source: str) -> str:
    return source if len(source) <= 21 else f"{source[:10]}…{source[-10:]}"


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)
