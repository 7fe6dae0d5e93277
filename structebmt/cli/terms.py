"""structebmt terms"""

import argparse
import sys

from structebmt.cat.terminology import DEFAULT_MIN_COUNT, propose_terms
from structebmt.cat.terminology.tbx import listed_rivals, tbx_lines
from structebmt.cli import console, options
from structebmt.cli.sheets import write_sheet
from structebmt.errors import StructebmtError

_FORMATS = ("csv", "tbx")
_HEADINGS = ("ja", "en", "count", "rivals", "example", "translated example")


def register(add_command: options.AddCommand) -> None:
    command = add_command("terms", "Propose a glossary from the pairs of a memory.")
    options.add_memories(command)
    options.add_output(command, "ending in .csv or .tbx (default: CSV on standard output)")
    command.add_argument("--format", choices=_FORMATS, help="whatever the name ends in")
    command.add_argument("-n", "--limit", type=int, metavar="N", help="default: every term")
    command.add_argument(
        "--min-count",
        type=int,
        default=DEFAULT_MIN_COUNT,
        metavar="N",
        help=f"of pairs that translate a term alike (default: {DEFAULT_MIN_COUNT})",
    )
    command.set_defaults(run=_terms)


def _terms(given: argparse.Namespace) -> None:
    output = None if str(given.output) == "-" else given.output
    options.refuse_overwriting(output, *given.memories)
    if (format := given.format or (output.suffix.lower()[1:] if output else "csv")) not in _FORMATS:
        raise StructebmtError(f"Cannot tell the format of {output}; end its name in .csv or .tbx.")
    if given.limit is not None and given.limit < 1:
        raise StructebmtError(f"The limit is {given.limit}; it must be at least 1.")
    with console.progress() as progress:
        terms = propose_terms(given.memories, min_count=given.min_count, progress=progress)
    terms = terms[: given.limit]
    if format == "csv":
        rows = [(t.ja, t.en, t.count, listed_rivals(t), t.example_ja, t.example_en) for t in terms]
        write_sheet([_HEADINGS, *rows], output)
    else:
        with console.output(output) as stream:
            stream.writelines(tbx_lines(terms))
    print(f"Wrote {output or 'standard output'}: {len(terms):,} terms.", file=sys.stderr)
