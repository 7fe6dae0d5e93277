"""structebmt evaluate"""

import argparse
import sys
from pathlib import Path

from structebmt.cli import console, options
from structebmt.cli.translate import TARGETS, add_translator, translations, translator_for
from structebmt.expressions import Chooser
from structebmt.expressions.examples import ExpressionExamples
from structebmt.expressions.model import Settings
from structebmt.formats.corpus import read_pairs
from structebmt.memory import tense_accuracy as tense
from structebmt.memory.held_out import aligned_pairs, expression_accuracy
from structebmt.memory.memory import store_of
from structebmt.memory.store import Store
from structebmt.tense.predictor import TensePredictor
from structebmt.tuning.metrics import scores


def register(add_command: options.AddCommand) -> None:
    evaluate = add_command("evaluate", "Translate a test corpus, and report BLEU and chrF.")
    evaluate.add_argument("test", nargs="+", type=Path, metavar="TEST", help="a corpus")
    evaluate.add_argument("--to", choices=TARGETS, help="default: both directions")
    evaluate.add_argument("--json", action="store_true", help="print one object for each score")
    evaluate.add_argument(
        "--accuracy", action="store_true", help="also of functional expressions and of tense"
    )
    evaluate.set_defaults(run=_evaluate, style=None)
    add_translator(evaluate)


def _evaluate(given: argparse.Namespace) -> None:
    pairs = list(read_pairs(given.test))
    japanese, english = zip(*pairs, strict=True)
    with console.progress() as progress:
        translator = translator_for(given, progress)
        for to in [given.to] if given.to else TARGETS:
            sources, references = (japanese, english) if to == "en" else (english, japanese)
            outputs = [t.translation for t in translations(translator, sources, to, progress)]
            for score in scores(outputs, references, to):
                plain = f"into {to}: {score.name} {score.value:.1f}  {score.signature}\n"
                sys.stdout.write(
                    console.json_line({"to": to, **score._asdict()}) if given.json else plain
                )
    if given.accuracy:
        _report_accuracy(given, store_of(translator.memory), pairs)


def _report_accuracy(given: argparse.Namespace, store: Store, pairs: list[tuple[str, str]]) -> None:
    aligned = list(aligned_pairs(store, pairs))
    chooser = Chooser(ExpressionExamples(store), Settings(given.expression_measure))
    cases = tense.reference_cases(aligned)
    by_tense = tense.score(
        cases, tense.predictions(TensePredictor(store, given.tense_method), cases)
    )
    shares = {"functional expressions": expression_accuracy(chooser, aligned)}
    shares |= {f"tense, {name}": share for name, share in by_tense._asdict().items()}
    for name, share in shares.items():
        sys.stdout.write(
            console.json_line({"name": name, **share._asdict()})
            if given.json
            else f"{name}: {share}\n"
        )
