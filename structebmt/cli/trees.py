"""Corrected CoNLL-U trees as the input of a command."""

import argparse
from collections.abc import Iterator, Sequence

from structebmt.claims import WithClaims
from structebmt.cli import options
from structebmt.documents import Passage
from structebmt.errors import StructebmtError
from structebmt.formats.text import STANDARD_INPUT, name_of
from structebmt.parsing.corrected import corrected_trees
from structebmt.pipeline import Pipeline
from structebmt.text.audit import audited
from structebmt.text.pieces import located
from structebmt.translator import Translator, model_of
from structebmt.tree.conllu import Sentence, read_conllu


def add_conllu(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--conllu", action="store_true", help="the input is trees (default for a .conllu file)"
    )


def given_sentences(given: argparse.Namespace) -> list[Sentence] | None:
    """None if the input is not CoNLL-U."""
    if not (given.conllu or (given.input and given.input.suffix.lower() in (".conllu", ".conll"))):
        return None
    if given.interactive:
        raise StructebmtError("A tree leaves nothing to ask; leave out --interactive.")
    name = name_of(given.input or STANDARD_INPUT) if given.text is None else "TEXT"
    return list(read_conllu(options.input_lines(given), name))


def translate(
    given: argparse.Namespace, sentences: Sequence[Sentence], translator: Translator
) -> Iterator[Passage]:
    """One passage for each tree."""
    model = model_of(translator)
    claims = WithClaims(Pipeline(model, max(given.nbest or 1, 1)))
    for sentence, tree in zip(sentences, corrected_trees(sentences, model.parser), strict=True):
        if tree.language == given.to:
            raise StructebmtError(
                f"The tree at line {sentence.line} is in {given.to} already; leave out --to."
            )
        made = claims.stored(tree.text, tree.language)
        made = audited(made or claims.translate_tree(tree), stored=bool(made))
        made = claims.sentences.with_status(located(made, tree.text), tree.text)
        yield Passage(sentence.line, model.cited(made))
