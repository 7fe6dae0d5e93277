"""structebmt translate, for a document"""

import argparse
import sys
from collections.abc import Iterator
from typing import TextIO

from structebmt.cli import console, options
from structebmt.documents import FORMATS, Passage, TranslateMany, format_of, translate_document
from structebmt.documents.kinds import refuse_unsupported
from structebmt.errors import StructebmtError
from structebmt.formats.text import STANDARD_INPUT
from structebmt.progress import Progress


def add_format(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--format", choices=FORMATS, help="default: by the extension of --input, or else text"
    )


def format_for(given: argparse.Namespace) -> str:
    name = str(given.input or "")
    if not given.format:
        refuse_unsupported(name)
    return given.format or format_of(name) or "text"


def is_traced(given: argparse.Namespace) -> bool:
    """Whether a list of the passages is wanted in place of the document."""
    return given.json or given.explain or given.moses or given.nbest is not None


def translate(
    given: argparse.Namespace, many: TranslateMany, output: TextIO, progress: Progress
) -> Iterator[Passage]:
    """Writes the document, or gives its passages if a trace of them is wanted in its place."""
    if is_traced(given):
        options.refuse_overwriting(given.output, given.input)
    elif output.isatty() and not FORMATS[format_for(given)].rewrite:
        raise StructebmtError("An Office file cannot be shown in a terminal; name one with -o.")
    source = given.input or STANDARD_INPUT
    if given.text is not None:
        source = "\n".join([*options.input_lines(given), ""]).encode()
    document = translate_document(
        source, many, format=format_for(given), to=given.to, progress=progress
    )
    if is_traced(given):
        yield from document.passages
        return
    output.buffer.write(document.utf8 if output is sys.stdout else document.content)
    for line, problem in document.warnings:
        console.warn("%s: %s.", document.place(line), problem)
