"""structebmt translate"""

import argparse
import sys
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import get_args

from structebmt.cli import console, options
from structebmt.cli.explanation import explain
from structebmt.formats.text import split_lines
from structebmt.grammar.expression_choice.model import Measure
from structebmt.grammar.style import Style
from structebmt.memory.tense.predictor import METHODS
from structebmt.progress import Progress, silent
from structebmt.script import Language
from structebmt.translation.result import Translation
from structebmt.translation.translator import DEFAULT_BEAM, Translator

TARGETS: tuple[Language, ...] = ("en", "ja")
_FEW_LINES = 50  # too few for a progress bar


def register(add_command: options.AddCommand) -> None:
    translate = add_command("translate", "Translate text, one line out for each line in.")
    options.add_text(translate)
    options.add_output(translate)
    translate.add_argument("--to", choices=TARGETS, help="default: detected for each line")
    translate.add_argument(
        "--style", choices=get_args(Style), help="of Japanese; default: as the examples"
    )
    trace = translate.add_mutually_exclusive_group()
    trace.add_argument(
        "--explain", action="store_true", help="show each piece, its example and its bond"
    )
    trace.add_argument("--json", action="store_true", help="print one object for each line")
    translate.set_defaults(run=_translate)
    add_translator(translate)


def add_translator(command: argparse.ArgumentParser) -> None:
    options.add_memory(command, "default: the starter memory")
    command.add_argument(
        "--search", choices=("beam", "greedy"), default="beam", help="default: beam"
    )
    command.add_argument(
        "--beam", type=int, default=DEFAULT_BEAM, metavar="N", help=f"default: {DEFAULT_BEAM}"
    )
    command.add_argument(
        "--expression-measure",
        choices=get_args(Measure),
        default="votes",
        help="default: votes",
    )
    command.add_argument("--tense-method", choices=METHODS, default="cues", help="default: cues")
    options.add_english_parser(command)


def translator_for(given: argparse.Namespace, progress: Progress) -> Translator:
    names = ("style", "search", "beam", "expression_measure", "tense_method", "english_parser")
    return Translator(given.memory, progress=progress, **{n: getattr(given, n) for n in names})


def translations(
    translator: Translator, lines: Sequence[str], to: Language | None, progress: Progress
) -> Iterator[Translation]:
    for done, translation in enumerate(translator.translate_many(lines, to), 1):
        if len(lines) > _FEW_LINES:
            progress(f"Translating into {to}" if to else "Translating", done, len(lines))
        yield translation


def _translate(given: argparse.Namespace) -> None:
    options.refuse_overwriting(given.output, given.memory)
    lines = list(options.input_lines(given))
    with console.output(given.output) as output, console.progress() as progress:
        translator = translator_for(given, progress)
        shown = silent if output is sys.stdout and output.isatty() else progress
        for number, translation in enumerate(translations(translator, lines, given.to, shown), 1):
            if given.json:
                output.write(console.json_line(asdict(translation)))
            elif given.explain:
                output.writelines(f"{line}\n" for line in explain(translation, translator.memory))
            else:
                # A stored translation may hold a line break of its own.
                output.write(" ".join(split_lines(translation.translation)) + "\n")
                if flagged := [f"{p.source} ({p.flag})" for p in translation.pieces if p.flag]:
                    console.warn("Line %d: check %s.", number, ", ".join(flagged[:10]))
