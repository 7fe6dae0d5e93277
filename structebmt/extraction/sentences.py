"""The Japanese sentences of a text, each read, with the place of every character."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from structebmt.parsing import Parser
from structebmt.parsing.sentences import sentence_places
from structebmt.patents.analysis.reading import Ask, Reading, read
from structebmt.patents.analysis.shapes import claim_lines, looks_like_claim
from structebmt.script import JAPANESE
from structebmt.tree import Tree
from structebmt.workers import batches

_LINE = re.compile(r"[^\r\n]+")
_PARSE_BATCH = 100


class Sentence(NamedTuple):
    tree: Tree
    reading: Reading
    places: Sequence[int]  # in the whole text

    @property
    def is_claim(self) -> bool:
        return looks_like_claim(self.tree.text)


def sentences_in(text: str, parser: Parser, ask: Ask | None = None) -> Iterator[Sentence]:
    """A claim that is set out in lines is one sentence."""
    for batch in batches(_places(text), _PARSE_BATCH):
        trees = parser.forests(["".join(text[k] for k in places) for places in batch], "ja")
        for tree, places in zip(trees, batch, strict=True):
            yield Sentence(tree, read(tree, ask), places)


def sentences_of(trees: Iterable[Tree]) -> tuple[str, list[Sentence]]:
    """For trees that the user has given: their text, a line for each, and their sentences."""
    text, sentences = "", []
    for tree in trees:
        if tree.language == "ja":
            places = range(len(text), len(text) + len(tree.text))
            sentences.append(Sentence(tree, read(tree, trusted=True), places))
        text += tree.text + "\n"
    return text, sentences


def _places(text: str) -> Iterator[list[int]]:
    spans = [
        range(line.start() + start, line.start() + stop)
        for line in _LINE.finditer(text)
        for start, stop in sentence_places(line[0], "ja")
    ]
    claims = {c.start: c for c in claim_lines([text[span.start : span.stop] for span in spans])}
    k = 0
    while k < len(spans):
        lines = claims.get(k, range(k, k + 1))
        places = [place for line in lines for place in spans[line]]
        if any(JAPANESE.match(text, place) for place in places):
            yield places
        k = lines.stop
