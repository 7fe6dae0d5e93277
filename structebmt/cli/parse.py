"""structebmt parse"""

import argparse
from itertools import groupby

from structebmt.cli import console, options
from structebmt.parsing import DEFAULT_ENGLISH_PARSER, Parser
from structebmt.script import LANGUAGES, detect_language
from structebmt.tree import to_conllu
from structebmt.workers import batches


def register(add_command: options.AddCommand) -> None:
    command = add_command("parse", "Print dependency trees as CoNLL-U.")
    options.add_text(command)
    options.add_output(command)
    command.add_argument("--lang", choices=LANGUAGES, help="default: detected for each line")
    command.add_argument(
        "--one-per-line", action="store_true", help="take each line as one sentence"
    )
    options.add_english_parser(command)
    command.set_defaults(run=_parse)


def _parse(given: argparse.Namespace) -> None:
    parser = Parser.named(given.english_parser or DEFAULT_ENGLISH_PARSER)
    lines = (line for line in options.input_lines(given) if line.strip())
    with console.output(given.output) as output:
        for language, run in groupby(lines, lambda line: given.lang or detect_language(line)):
            for batch in batches(run, 200):
                for sentences in parser.sentences(batch, language, split=not given.one_per_line):
                    output.writelines(to_conllu(tree) for tree in sentences if tree.tokens)
