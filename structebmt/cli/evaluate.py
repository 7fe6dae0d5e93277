"""structebmt evaluate"""

import argparse
import sys
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import cache
from pathlib import Path
from typing import TextIO

from structebmt.cli import console, options
from structebmt.cli.nbest import on_one_line
from structebmt.cli.translate import TARGETS, add_translator, translations, translator_for
from structebmt.errors import StructebmtError
from structebmt.expressions import Chooser
from structebmt.expressions.examples import ExpressionExamples
from structebmt.expressions.model import Settings
from structebmt.formats.corpus import read_pairs
from structebmt.formats.text import name_of, read_lines
from structebmt.memory import tense_accuracy as tense
from structebmt.memory.held_out import aligned_pairs, expression_accuracy
from structebmt.memory.memory import store_of
from structebmt.memory.store import Store
from structebmt.script import Language
from structebmt.tense.predictor import TensePredictor
from structebmt.tuning.metrics import compared, scores, sentence_scores


def register(add_command: options.AddCommand) -> None:
    evaluate = add_command("evaluate", "Translate a test corpus, and report BLEU and chrF.")
    evaluate.add_argument("test", nargs="+", type=Path, metavar="TEST", help="a corpus")
    evaluate.add_argument("--to", choices=TARGETS, help="default: both directions")
    evaluate.add_argument("--json", action="store_true", help="print one object for each score")
    evaluate.add_argument(
        "--accuracy", action="store_true", help="also of functional expressions and of tense"
    )
    options.add_output(evaluate, "write the translations here, one on each line")
    evaluate.add_argument(
        "--scores", type=Path, metavar="FILE", help="write each sentence's scores, as JSON Lines"
    )
    evaluate.add_argument(
        "--system", type=Path, metavar="FILE", help="score these translations, and make none"
    )
    evaluate.add_argument(
        "--baseline",
        type=Path,
        metavar="FILE",
        help="compare with these translations, by paired bootstrap",
    )
    evaluate.set_defaults(run=_evaluate, style=None)
    add_translator(evaluate)


def _evaluate(given: argparse.Namespace) -> None:
    _check(given)
    pairs = list(read_pairs(given.test))
    japanese, english = zip(*pairs, strict=True)
    system, baseline = (_outputs(path, len(pairs)) for path in (given.system, given.baseline))
    with (
        console.progress() as progress,
        _written(given.output) as output,
        _written(given.scores) as by_sentence,
    ):
        translator = cache(lambda: translator_for(given, progress))
        for to in [given.to] if given.to else TARGETS:
            sources, references = (japanese, english) if to == "en" else (english, japanese)
            outputs = system or [
                on_one_line(made) for made in translations(translator(), sources, to, progress)
            ]
            if output:
                output.writelines(f"{text}\n" for text in outputs)
            if by_sentence:
                by_sentence.writelines(_sentences(sources, outputs, references, to))
            sys.stdout.writelines(_scores(outputs, references, baseline, to, given.json))
        store = store_of(translator().memory) if given.accuracy else None
    if store:
        _report_accuracy(given, store, pairs)


def _check(given: argparse.Namespace) -> None:
    if not given.to and (given.output or given.system or given.baseline):
        raise StructebmtError("A file of translations has one language; name it with --to.")
    read = (
        *given.test,
        given.system,
        given.baseline,
        *given.memories,
        given.glossary,
        *given.rules,
    )
    options.refuse_overwriting(given.output, given.scores, *read)
    options.refuse_overwriting(given.scores, *read)


def _outputs(path: Path | None, wanted: int) -> list[str]:
    lines = list(read_lines(path)) if path else []
    if path and len(lines) != wanted:
        raise StructebmtError(
            f"{name_of(path)} has {len(lines)} lines for {wanted} pairs; give one for each pair."
        )
    return lines


def _written(path: Path | None) -> AbstractContextManager[TextIO | None]:
    return console.output(path) if path else nullcontext()


def _sentences(
    sources: Sequence[str], outputs: Sequence[str], references: Sequence[str], to: Language
) -> Iterator[str]:
    names = ("source", "translation", "reference")
    rows = zip(sources, outputs, references, sentence_scores(outputs, references, to), strict=True)
    for number, (*texts, own) in enumerate(rows, 1):
        yield console.json_line(
            {"pair": number, "to": to, **dict(zip(names, texts, strict=True)), **own}
        )


def _scores(
    outputs: Sequence[str],
    references: Sequence[str],
    baseline: Sequence[str],
    to: Language,
    as_json: bool,
) -> Iterator[str]:
    if not baseline:
        for score in scores(outputs, references, to):
            plain = f"into {to}: {score.name} {score.value:.1f}  {score.signature}\n"
            yield console.json_line({"to": to, **score._asdict()}) if as_json else plain
        return
    for each in compared(outputs, baseline, references, to):
        plain = (
            f"into {to}: {each.name} {each.value:.1f} ± {each.interval:.1f}, "
            f"baseline {each.baseline:.1f} ± {each.baseline_interval:.1f}, "
            f"p = {each.p:.3f}  {each.signature}\n"
        )
        yield console.json_line({"to": to, **each._asdict()}) if as_json else plain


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
