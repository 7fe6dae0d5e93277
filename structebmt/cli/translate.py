"""structebmt translate"""

import argparse
import signal
import sys
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from functools import cache
from itertools import chain, count
from pathlib import Path
from typing import TextIO, get_args

from structebmt.cli import console, documents, options, questions, trees
from structebmt.cli.explanation import drawing, explain
from structebmt.cli.nbest import moses_list, on_one_line, plain_list
from structebmt.documents import FORMATS, Passage, TranslateMany
from structebmt.documents.job import flags_of, listed
from structebmt.errors import StructebmtError
from structebmt.expressions.model import Measure
from structebmt.formats.arriving import arriving_lines
from structebmt.formats.text import STANDARD_INPUT
from structebmt.frames.recent import Recent, followed_by
from structebmt.grammar.style import Style
from structebmt.progress import Progress, silent
from structebmt.result import Translation
from structebmt.rules.limits import DEFAULT_BEAM
from structebmt.script import Language
from structebmt.tense.predictor import METHODS
from structebmt.text.wrapping import unwrapped
from structebmt.translator import Translator

TARGETS: tuple[Language, ...] = ("en", "ja")
_FEW_LINES = 50  # too few for a progress bar


def register(add_command: options.AddCommand) -> None:
    translate = add_command("translate", "Translate text line by line, or a document.")
    options.add_text(translate)
    options.add_output(translate)
    documents.add_format(translate)
    translate.add_argument(
        "--to", choices=TARGETS, help="default: detected for each line or document"
    )
    translate.add_argument(
        "--style", choices=get_args(Style), help="of Japanese; default: as the examples"
    )
    trace = translate.add_mutually_exclusive_group()
    trace.add_argument(
        "--explain",
        action="store_true",
        help="show each piece, its example and its bond; with -o FILE.svg, draw them",
    )
    trace.add_argument(
        "--json", action="store_true", help="print one object for each line or passage"
    )
    trace.add_argument(
        "--moses", action="store_true", help="print Moses's n-best format, with scores and features"
    )
    translate.add_argument(
        "--nbest", type=int, metavar="N", help="list the N best, each with line and confidence"
    )
    translate.add_argument(
        "--join-lines",
        action="store_true",
        help="join lines of text that were wrapped to fit a page",
    )
    translate.add_argument("--jobs", type=int, default=1, metavar="N", help="default: 1")
    options.add_scheduler(translate)
    questions.add_interactive(translate)
    trees.add_conllu(translate)
    translate.set_defaults(run=_translate)
    add_translator(translate)


def add_translator(command: argparse.ArgumentParser) -> None:
    options.add_memories(command, "the starter memory, with your corrections")
    command.add_argument(
        "--glossary", type=Path, metavar="FILE", help="terms to force: TSV, CSV, XLSX or TBX"
    )
    command.add_argument(
        "--rules",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="your own case conversions and word choices, in YAML; may be repeated",
    )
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
    options.add_scorer(command)


def translator_for(given: argparse.Namespace, progress: Progress) -> Translator:
    names = ("style", "search", "beam", "expression_measure", "tense_method", "english_parser")
    settings = {name: getattr(given, name) for name in (*names, "glossary", "rules", "scorer")}
    return Translator(given.memories, progress=progress, **settings)


def translations(
    translator: Translator, lines: Sequence[str], to: Language | None, progress: Progress
) -> Iterator[Translation]:
    return _counted(translator.translate_many(lines, to), len(lines), to, progress)


def _counted(
    made: Iterable[Translation], total: int, to: Language | None, progress: Progress
) -> Iterator[Translation]:
    for done, translation in enumerate(made, 1):
        if total > _FEW_LINES:
            progress(f"Translating into {to}" if to else "Translating", done, total)
        yield translation


def _translate(given: argparse.Namespace) -> None:
    options.refuse_overwriting(given.output, *given.memories, given.glossary, *given.rules)
    with _ending_tidily(), console.output(given.output) as output, console.progress() as progress:
        translator = cache(lambda: translator_for(given, progress))  # A bad file is refused first.

        def many(
            texts: Sequence[str], to: Language | None, after: Recent | None
        ) -> Iterator[Translation]:
            nbest = 1 if given.nbest is None else given.nbest
            return translator().translate_many(
                texts, to, nbest=nbest, jobs=given.jobs, scheduler=given.scheduler, after=after
            )

        corrected = trees.given_sentences(given)
        if given.join_lines and (corrected is not None or documents.format_for(given) != "text"):
            raise StructebmtError("--join-lines is for plain text; leave it out for this file.")
        if given.explain and given.output and given.output.suffix.lower() == ".svg":
            output.write(
                drawing(_lines_to_draw(given, corrected is not None), translator(), given.to)
            )
            return
        if corrected is not None:
            passages = trees.translate(given, corrected, translator())
        else:
            kind, translate = (
                documents.format_for(given),
                questions.asking(given, translator) or many,
            )
            read = _lines if kind == "text" else documents.translate
            passages = read(
                given, _in_turn(translate, FORMATS[kind].is_connected), output, progress
            )
        for number, (line, translation) in enumerate(passages):
            if given.json:
                output.write(console.json_line({**asdict(translation), "line": line}))
            elif given.explain:
                for each in (translation, *translation.alternatives):
                    output.writelines(f"{row}\n" for row in explain(each, translator().memories))
            elif given.moses:
                output.writelines(moses_list(number, translation))
            elif given.nbest:
                output.writelines(plain_list(line, translation))
            else:
                output.write(on_one_line(translation) + "\n")
                if flags := flags_of(translation):
                    console.warn("Line %d: check %s.", line, listed(flags))


@contextmanager
def _ending_tidily() -> Iterator[None]:
    """SIGTERM would end the process at once, and leave the draft of the output behind."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    usual = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, usual)


def _in_turn(translate: questions.TranslateAfter, is_connected: bool) -> TranslateMany:
    """In a connected text, each call goes on where the last one stopped."""
    recent: Recent = ()

    def many(texts: Sequence[str], to: Language | None) -> Iterable[Translation]:
        nonlocal recent
        before, recent = recent, followed_by(recent, *texts)
        return translate(texts, to, before if is_connected else None)

    return many


def _lines_to_draw(given: argparse.Namespace, has_trees: bool) -> list[str]:
    if has_trees or given.interactive or documents.format_for(given) != "text":
        raise StructebmtError(
            "Only plain text is drawn, with no questions; give its sentences, or name no SVG file."
        )
    if given.nbest is not None:
        raise StructebmtError("A picture shows the best translation only; leave out --nbest.")
    options.refuse_overwriting(given.output, given.input)
    lines = list(options.input_lines(given))
    return list(dict(unwrapped(lines)).values()) if given.join_lines else lines


def _lines(
    given: argparse.Namespace, many: TranslateMany, output: TextIO, progress: Progress
) -> Iterator[Passage]:
    """From a pipe or a terminal, each line is answered before the next is awaited."""
    reads_stdin = given.text is None and given.input in (None, STANDARD_INPUT)
    is_alone = given.jobs == 1 and not given.scheduler  # Workers start anew for each batch.
    streams = reads_stdin and is_alone and output is sys.stdout and not sys.stdin.seekable()
    streams = streams and not given.join_lines
    if streams or (output is sys.stdout and output.isatty()):
        progress = silent
    numbers: Iterator[int] = count(1)
    # An empty batch opens the memory, so that its faults show before any line has come.
    first = [] if streams else list(options.input_lines(given))
    if given.join_lines:
        joined = dict(unwrapped(first))
        numbers, first = iter(joined), list(joined.values())
    for lines in chain([first], arriving_lines() if streams else ()):
        for translation in _counted(many(lines, given.to), len(lines), given.to, progress):
            yield Passage(next(numbers), translation)
        output.flush()
