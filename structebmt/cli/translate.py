"""structebmt translate, and structebmt evaluate"""

import argparse
import sys
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import get_args

from structebmt.cli import console, options
from structebmt.cli.explanation import explain
from structebmt.formats.corpus import read_pairs
from structebmt.formats.text import split_lines
from structebmt.grammar.expression_choice.model import Measure
from structebmt.grammar.style import Style
from structebmt.memory.tense_predictor import METHODS
from structebmt.progress import Progress, silent
from structebmt.script import Language
from structebmt.translation.result import Translation
from structebmt.translation.scoring import scores
from structebmt.translation.translator import DEFAULT_BEAM, Translator

_TARGETS: tuple[Language, ...] = ("en", "ja")
_FEW_LINES = 50  # too few for a progress bar


def register(add_command: options.AddCommand) -> None:
    translate = add_command("translate", "Translate text, one line out for each line in.")
    options.add_text(translate)
    options.add_output(translate)
    translate.add_argument("--to", choices=_TARGETS, help="default: detected for each line")
    translate.add_argument(
        "--style", choices=get_args(Style), help="of Japanese; default: as the examples"
    )
    trace = translate.add_mutually_exclusive_group()
    trace.add_argument(
        "--explain", action="store_true", help="show each piece, its example and its bond"
    )
    trace.add_argument("--json", action="store_true", help="print one object for each line")
    translate.set_defaults(run=_translate)

    evaluate = add_command("evaluate", "Translate a test corpus, and report BLEU and chrF.")
    evaluate.add_argument("test", type=Path, metavar="TEST", help="Japanese, a tab, English")
    evaluate.add_argument("--to", choices=_TARGETS, help="default: both directions")
    evaluate.add_argument("--json", action="store_true", help="print one object for each score")
    evaluate.set_defaults(run=_evaluate, style=None)

    for command in (translate, evaluate):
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
        command.add_argument(
            "--tense-method", choices=METHODS, default="cues", help="default: cues"
        )
        options.add_english_parser(command)


def _translator(given: argparse.Namespace, progress: Progress) -> Translator:
    names = ("style", "search", "beam", "expression_measure", "tense_method", "english_parser")
    return Translator(given.memory, progress=progress, **{n: getattr(given, n) for n in names})


def _translations(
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
        translator = _translator(given, progress)
        shown = silent if output is sys.stdout and output.isatty() else progress
        for number, translation in enumerate(_translations(translator, lines, given.to, shown), 1):
            if given.json:
                output.write(console.json_line(asdict(translation)))
            elif given.explain:
                output.writelines(f"{line}\n" for line in explain(translation, translator.memory))
            else:
                # A stored translation may hold a line break of its own.
                output.write(" ".join(split_lines(translation.translation)) + "\n")
                if flagged := [f"{p.source} ({p.flag})" for p in translation.pieces if p.flag]:
                    console.warn("Line %d: check %s.", number, ", ".join(flagged[:10]))


def _evaluate(given: argparse.Namespace) -> None:
    japanese, english = zip(*read_pairs(given.test), strict=True)
    with console.progress() as progress:
        translator = _translator(given, progress)
        for to in [given.to] if given.to else _TARGETS:
            sources, references = (japanese, english) if to == "en" else (english, japanese)
            outputs = [t.translation for t in _translations(translator, sources, to, progress)]
            for score in scores(outputs, references, to):
                plain = f"into {to}: {score.name} {score.value:.1f}  {score.signature}\n"
                sys.stdout.write(
                    console.json_line({"to": to, **score._asdict()}) if given.json else plain
                )
