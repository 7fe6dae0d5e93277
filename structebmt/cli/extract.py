"""structebmt extract"""

import argparse
from collections.abc import Sequence
from pathlib import Path

from structebmt.cli import console, options, questions, trees
from structebmt.errors import StructebmtError
from structebmt.extraction import formats
from structebmt.extraction.sentences import Sentence, sentences_in, sentences_of
from structebmt.extraction.specification import SHIPPED, Table, read_specification
from structebmt.extraction.tables import fill
from structebmt.formats.text import STANDARD_INPUT, read_text
from structebmt.memory.store import is_memory
from structebmt.parsing import Parser
from structebmt.parsing.corrected import corrected_trees
from structebmt.parsing.nodes import build_tree
from structebmt.patents.analysis.reading import as_read
from structebmt.patents.english.own_terms import vocabulary_of
from structebmt.translator import Translator, model_of
from structebmt.tree import to_conllu

_FORMATS = {
    "table": (),
    "csv": (".csv",),
    "json": (".json",),
    "sqlite": (".db", ".sqlite", ".sqlite3"),
    "conllu": (".conllu",),
}


def register(add_command: options.AddCommand) -> None:
    command = add_command("extract", "Fill tables with the facts of Japanese text, in English.")
    options.add_text(command)
    options.add_output(command)
    command.add_argument(
        "--format",
        choices=_FORMATS,
        help="of the output; conllu gives the trees, to correct (default: by -o, else table)",
    )
    command.add_argument(
        "--spec",
        type=Path,
        metavar="FILE",
        help="tables in YAML (default: composition, quality, location and process)",
    )
    command.add_argument(
        "--table", action="append", metavar="NAME", help="fill only this table; may be repeated"
    )
    options.add_memory(command, "its terms come first (default: the starter memory)", several=True)
    command.add_argument(
        "--glossary", type=Path, metavar="FILE", help="terms to force: TSV, CSV, XLSX or TBX"
    )
    questions.add_interactive(command)
    trees.add_conllu(command)
    command.set_defaults(run=_extract)


def _extract(given: argparse.Namespace) -> None:
    options.refuse_overwriting(
        given.output, given.input, given.spec, *given.memories, given.glossary
    )
    chosen = _format(given)
    tables = _tables(given)
    text, sentences = _read(given)
    if chosen == "conllu":
        with console.output(given.output) as output:
            for tree, reading, _ in sentences:
                output.write(to_conllu(build_tree("ja", tree.text, as_read(tree, reading))))
        return
    with console.progress() as progress:
        translator = Translator(given.memories, glossary=given.glossary, progress=progress)
    with vocabulary_of(model_of(translator)) as vocabulary:
        filled = fill(tables, text, sentences, vocabulary)
    if chosen == "sqlite":
        formats.write_database(tables, filled, given.output)
    else:
        write = {"table": formats.to_terminal, "csv": formats.to_csv, "json": formats.to_json}
        with console.output(given.output) as output:
            output.writelines(write[chosen](tables, filled))
    cells = (cell for rows in filled.values() for row in rows for cell in row.cells.values())
    if flagged := list(dict.fromkeys(f"{c.japanese} ({c.flag})" for c in cells if c.flag)):
        more = f" and {len(flagged) - 10} more" * (len(flagged) > 10)
        console.warn("Check %s%s.", ", ".join(flagged[:10]), more)


def _format(given: argparse.Namespace) -> str:
    suffix = given.output.suffix.lower() if given.output else ""
    chosen = given.format or next((f for f in _FORMATS if suffix in _FORMATS[f]), "table")
    path = given.output
    if chosen == "sqlite" and (path in (None, STANDARD_INPUT) or path.exists() != path.is_file()):
        raise StructebmtError("A database needs a file of its own; name one with -o.")
    if path and path.is_file() and is_memory(path):
        raise StructebmtError(f"{path} is a memory, which would be lost; choose another name.")
    return str(chosen)


def _tables(given: argparse.Namespace) -> Sequence[Table]:
    tables = {table.name: table for table in read_specification(given.spec or SHIPPED)}
    for name in given.table or ():
        if name not in tables:
            raise StructebmtError(f"There is no table '{name}'; choose from {', '.join(tables)}.")
    return [tables[name] for name in dict.fromkeys(given.table or tables)]


def _read(given: argparse.Namespace) -> tuple[str, list[Sentence]]:
    if (corrected := trees.given_sentences(given)) is not None:
        return sentences_of(corrected_trees(corrected, Parser()))
    ask = questions.asker(given)
    if given.text is not None and given.input:
        raise StructebmtError("Both TEXT and --input were given; give one of them.")
    text = read_text(given.input or STANDARD_INPUT).text if given.text is None else given.text
    return text, list(sentences_in(text, Parser(), ask))
