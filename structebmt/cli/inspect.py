"""structebmt inspect"""

import argparse
import shutil
from collections.abc import Iterator
from copy import copy
from functools import partial
from pathlib import Path

from structebmt.aligner import Aligner, Alignment, view_of
from structebmt.cli import console, options
from structebmt.cli.align import add_consistency, aligned_rows, aligner_for
from structebmt.errors import StructebmtError
from structebmt.formats.corpus import BLANK, HEADING
from structebmt.inspection.files import WRITERS, writer_for
from structebmt.inspection.ranking import (
    ORDERS,
    Scored,
    Unaligned,
    rank_memory,
    rank_pairs,
)
from structebmt.inspection.report import report_html
from structebmt.inspection.terminal import terminal_lines
from structebmt.inspection.view import View
from structebmt.memory.memory import Memory, store_of

_DEFAULT_LIMIT, _DEFAULT_ORDER = 100, "sum"


def register(add_command: options.AddCommand) -> None:
    inspect = add_command(
        "inspect", "Show why a pair is aligned as it is, or report on a corpus or a memory."
    )
    inspect.add_argument("ja", nargs="?", type=options.text, metavar="JA", help="Japanese text")
    inspect.add_argument("en", nargs="?", type=options.text, metavar="EN", help="its translation")
    options.add_output(inspect, f"{', '.join(WRITERS)} (default: text on standard output)")
    options.add_memory(inspect, "also use this memory's statistics; alone, report on its pairs")
    inspect.add_argument(
        "--tokenized", action="store_true", help="count the tokens between ASCII spaces"
    )
    inspect.add_argument("--corpus", type=Path, metavar="FILE", help="report on these pairs")
    inspect.add_argument(
        "--limit", type=int, metavar="N", help=f"pairs in a report (default: {_DEFAULT_LIMIT})"
    )
    inspect.add_argument(
        "--order",
        choices=ORDERS,
        help="of a report: by the sum of score and confidence (default), or by score alone",
    )
    options.add_alignment(inspect)
    add_consistency(inspect)
    options.add_english_parser(inspect)
    options.add_jobs(inspect)
    inspect.set_defaults(run=_inspect)


def _inspect(given: argparse.Namespace) -> None:
    options.refuse_overwriting(given.output, given.corpus, given.memory, given.alignment_model)
    if given.ja is None and (given.corpus or given.memory):
        _report(given)
    elif given.en is None:
        raise StructebmtError(
            "There is no pair to inspect; give a Japanese and an English text, "
            "or --corpus FILE or -m MEMORY for a report."
        )
    elif given.corpus or given.order or given.limit is not None:
        raise StructebmtError(
            "--corpus, --limit and --order are for a report; leave out them or the two texts."
        )
    else:
        _show_pair(given)


def _show_pair(given: argparse.Namespace) -> None:
    in_terminal = given.output is None or str(given.output) == "-"
    write = _terminal_text if in_terminal else writer_for(given.output)
    with console.output(given.output) as output:
        with console.progress() as progress:
            aligner = aligner_for(given, progress)
            alignment = aligner.align(given.ja, given.en, tokenized=given.tokenized)
        output.write(write(view_of(alignment)))


def _terminal_text(view: View) -> str:
    width = shutil.get_terminal_size(fallback=(100, 24)).columns
    return "".join(f"{line}\n" for line in terminal_lines(view, width))


def _report(given: argparse.Namespace) -> None:
    if given.output is None or given.output.suffix.lower() != ".html":
        raise StructebmtError("A report is an HTML file; name one, as in -o report.html.")
    if given.limit is not None and given.limit < 1:
        raise StructebmtError(f"The limit is {given.limit}; it must be at least 1.")
    if given.tokenized and not given.corpus:
        raise StructebmtError("A memory holds plain sentences; leave out --tokenized.")
    order, limit = ORDERS[given.order or _DEFAULT_ORDER], given.limit or _DEFAULT_LIMIT
    with console.output(given.output) as output, console.progress() as progress:
        aligner = aligner_for(given, progress)
        if given.corpus:
            ranking = rank_pairs(_corpus_pairs(aligner, given), order, limit)
        else:
            with Memory(given.memory) as memory:
                ranking = rank_memory(store_of(memory), order, limit, partial(_realign, aligner))
        source = given.corpus or given.memory
        if not ranking.aligned + ranking.unaligned:
            raise StructebmtError(f"{source} has no sentence pairs; give one that has.")
        name = "standard input" if str(source) == "-" else source.name
        output.writelines(report_html(ranking, name, of_memory=not given.corpus, progress=progress))


def _corpus_pairs(aligner: Aligner, given: argparse.Namespace) -> Iterator[Scored | Unaligned]:
    for row, alignment in aligned_rows(aligner, given, given.corpus):
        if alignment.problem is None:
            figures = alignment.score, alignment.confidence
            yield Scored(row.line, row.ja, row.en, *figures, partial(_passing_view, alignment))
        elif alignment.problem not in (BLANK, HEADING):
            yield Unaligned(row.line, row.ja, row.en, alignment.problem)


def _passing_view(alignment: Alignment) -> View:
    """Of a copy, because an alignment keeps its view, and a report must not keep them all."""
    return view_of(copy(alignment))


def _realign(aligner: Aligner, ja: str, en: str) -> View:
    return view_of(aligner.align(ja, en))
