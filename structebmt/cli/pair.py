"""structebmt pair"""

import argparse
import sys
from dataclasses import astuple
from pathlib import Path

from structebmt.cat.pairing import pair_documents
from structebmt.cli import console, options
from structebmt.cli.sheets import write_sheet
from structebmt.documents import FORMATS
from structebmt.formats.cells import EXPORT_HEADER
from structebmt.formats.export import format_of, stream_pairs, write_pairs


def register(add_command: options.AddCommand) -> None:
    command = add_command("pair", "Align the sentences of a document and its translation.")
    command.add_argument("ja", type=Path, metavar="JA_FILE")
    command.add_argument("en", type=Path, metavar="EN_FILE")
    options.add_output(command, "ending in .tmx or .tsv (default: TSV on standard output)")
    command.add_argument(
        "--doubtful",
        type=Path,
        metavar="FILE",
        help="where the doubtful pairs go, as TSV (default: NAME.doubtful.tsv beside the output)",
    )
    command.add_argument(
        "--format", choices=FORMATS, help="of both documents (default: by extension, or else text)"
    )
    command.set_defaults(run=_pair)


def _pair(given: argparse.Namespace) -> None:
    output = None if str(given.output) == "-" else given.output
    form = format_of(output) if output else "tsv"  # A wrong name is refused before the work.
    apart = given.doubtful or (output and output.with_suffix(".doubtful.tsv"))
    options.refuse_overwriting(output, given.ja, given.en)
    options.refuse_overwriting(apart, given.ja, given.en, output)
    with console.progress() as progress:
        found = pair_documents(given.ja, given.en, format=given.format, progress=progress)
    sure = [(each.ja, each.en) for each in found if not each.doubt]
    doubtful = [astuple(each) for each in found if each.doubt]
    if apart and (doubtful or given.doubtful or apart.exists()):
        write_sheet([[*EXPORT_HEADER, "ja line", "en line", "doubt"], *doubtful], apart, "\t")
    if output:
        write_pairs(sure, output, form)
    else:
        stream_pairs(sure, sys.stdout, form)
    where = f"they are in {apart}" if apart else "--doubtful FILE lists them"
    rest = f" Doubtful or without a partner: {len(doubtful):,}; {where}." if doubtful else ""
    print(f"Wrote {output or 'standard output'}: {len(sure):,} pairs.{rest}", file=sys.stderr)
