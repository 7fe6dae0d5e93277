"""structebmt parse"""

import argparse
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, groupby

from structebmt.cli import console, options
from structebmt.errors import StructebmtError
from structebmt.frames import Usage, display, frames
from structebmt.memory.direction import Direction
from structebmt.memory.memory import Memory, store_of
from structebmt.memory.usage import VerbUsage
from structebmt.parsing import DEFAULT_ENGLISH_PARSER, Parser
from structebmt.parsing.nodes import build_tree
from structebmt.patents.analysis.reading import as_read, read
from structebmt.patents.analysis.shapes import batches_of_lines, claim_lines, claim_of
from structebmt.script import LANGUAGES, Language, detect_language
from structebmt.tree import Tree, to_conllu


def register(add_command: options.AddCommand) -> None:
    command = add_command("parse", "Print dependency trees as CoNLL-U, or case frames.")
    options.add_text(command)
    options.add_output(command)
    command.add_argument("--lang", choices=LANGUAGES, help="default: detected for each line")
    command.add_argument(
        "--one-per-line", action="store_true", help="take each line as one sentence"
    )
    command.add_argument(
        "--frames", action="store_true", help="print the case frames of Japanese predicates"
    )
    command.add_argument("--json", action="store_true", help="with --frames: one object a sentence")
    options.add_memory(command, "with --frames: also use the frames that its examples show")
    options.add_english_parser(command)
    command.set_defaults(run=_parse)


def _parse(given: argparse.Namespace) -> None:
    write = _writer(given)
    parser = Parser.named(given.english_parser or DEFAULT_ENGLISH_PARSER)
    lines = (line for line in options.input_lines(given) if line.strip())
    with console.output(given.output) as output:
        for language, run in groupby(lines, lambda line: given.lang or detect_language(line)):
            for batch in batches_of_lines(run, 200):
                trees = _trees(parser, batch, language, split=not given.one_per_line)
                output.writelines(write(tree) for tree in trees if tree.tokens)


def _trees(parser: Parser, lines: list[str], language: Language, split: bool) -> Iterator[Tree]:
    """A claim has the heads that `translate` gives it, which are not the parser's."""
    parsed = parser.sentences(lines, language, split)
    for trees in [list(chain(*parsed))] if split else parsed:
        texts, done = [tree.text for tree in trees], 0
        for claim in claim_lines(texts) if language == "ja" else ():
            (tree,) = parser.forests(["".join(texts[k] for k in claim)], language)
            if claim_of((reading := read(tree)).phrases):
                yield from trees[done : claim.start]
                yield build_tree(language, tree.text, as_read(tree, reading))
                done = claim.stop
        yield from trees[done:]


def _writer(given: argparse.Namespace) -> Callable[[Tree], str]:
    if not given.frames:
        if given.json or given.memory:
            raise StructebmtError("--json and --memory are for case frames; add --frames.")
        return to_conllu
    if given.lang == "en":
        raise StructebmtError("Case frames are for Japanese only; leave out --lang en or --frames.")
    options.refuse_overwriting(given.output, given.memory)
    usage = given.memory and VerbUsage(Direction(store_of(Memory(given.memory)), "ja"))
    return partial(_frames, usage=usage, as_json=given.json)


def _frames(tree: Tree, usage: Usage | None, as_json: bool) -> str:
    found = frames(tree, usage) if tree.language == "ja" else []
    if as_json:
        plain = [display.to_plain(tree, frame) for frame in found]
        return console.json_line({"text": tree.text, "frames": plain})
    lines = [line for frame in found for line in display.to_lines(tree, frame)]
    return "\n".join([f"# text = {' '.join(tree.text.split())}", *lines, "", ""])
