"""structebmt analyze"""

import argparse
from collections.abc import Iterator, Sequence
from dataclasses import asdict, astuple, fields
from pathlib import Path

from structebmt.cat.analysis import BANDS, Count, analyze
from structebmt.cli import console, options
from structebmt.cli.marking import inert
from structebmt.cli.sheets import write_sheet
from structebmt.documents import FORMATS


def register(add_command: options.AddCommand) -> None:
    command = add_command("analyze", "Count the segments of documents by match, for a quote.")
    command.add_argument("files", nargs="+", type=Path, metavar="FILE")
    options.add_memories(command)
    options.add_target(command, "default: detected for each file")
    command.add_argument("--format", choices=FORMATS, help="default: by extension, or else text")
    options.add_output(command, "a name that ends in .csv or .json chooses that form")
    form = command.add_mutually_exclusive_group()
    for name in ("csv", "json"):
        purpose = f"write {name.upper()}"
        form.add_argument(f"--{name}", dest="form", action="store_const", const=name, help=purpose)
    command.set_defaults(run=_analyze)


def _analyze(given: argparse.Namespace) -> None:
    options.refuse_overwriting(given.output, *given.files, *given.memories)
    with console.progress() as progress:
        counts = analyze(
            given.files, given.memories, to=given.to, format=given.format, progress=progress
        )
    tables = [counts[k : k + len(BANDS)] for k in range(0, len(counts), len(BANDS))]
    form = given.form or (given.output and given.output.suffix.lower()[1:])
    if form == "csv":
        shown = counts if len(given.files) > 1 else tables[0]
        write_sheet([[field.name for field in fields(Count)], *map(astuple, shown)], given.output)
        return
    with console.output(given.output) as stream:
        if form == "json":
            files = [{"file": table[0].file, "bands": _bands(table)} for table in tables[:-1]]
            stream.write(console.json_line({"bands": _bands(tables[-1]), "files": files}))
        else:
            shown_tables = tables if len(given.files) > 1 else tables[:1]
            stream.write("\n".join("".join(_lines(table)) for table in shown_tables))


def _bands(table: Sequence[Count]) -> dict[str, dict[str, int]]:
    amounts = ("segments", "words", "characters")
    return {count.band: {name: asdict(count)[name] for name in amounts} for count in table}


def _lines(table: Sequence[Count]) -> Iterator[str]:
    yield f"{inert(table[0].file or 'All files')}\n"
    yield f"{'':12}{'segments':>12}{'words':>12}{'characters':>12}\n"
    for row in table:
        yield f"{row.band:12}{row.segments:12,}{row.words:12,}{row.characters:12,}\n"
