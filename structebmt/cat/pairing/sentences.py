"""The sentences of a document's passages."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from structebmt.cat.cues import ends, size
from structebmt.cat.passages import Passage
from structebmt.documents.line_breaks import unwrapped
from structebmt.parsing.sentences import split_sentences
from structebmt.resources import table
from structebmt.script import Language

_NARROWEST = 55  # English characters in a line of wrapped text
_FULL, _MOSTLY = 0.8, 0.4  # the share of the width in a full line; the share of such lines


class Sentence(NamedTuple):
    line: int  # where its paragraph starts
    paragraph: int
    text: str


def sentences_of(passages: Sequence[Passage], language: Language) -> list[Sentence]:
    possible_end = table("cat/cues")["possible_end"]
    return [
        Sentence(line, number, part)
        for number, (line, text) in enumerate(_paragraphs(passages))
        for sentence in split_sentences(unwrapped(text), language)
        for part in (re.split(possible_end, sentence) if language == "en" else [sentence])
    ]


def _paragraphs(passages: Sequence[Passage]) -> Sequence[Passage]:
    """In text that was wrapped at a fixed width, as mail is, a full line goes on in the next."""
    width = sorted(len(text) for _, text in passages)[len(passages) * 9 // 10]
    runs_on = [
        len(text) >= _FULL * width and size(text) >= _NARROWEST and not ends(text, "stop")
        for _, text in passages
    ]
    if sum(runs_on) < _MOSTLY * len(passages):
        return passages
    paragraphs = [passages[0]]
    for before, passage, is_open in zip(passages, passages[1:], runs_on, strict=False):
        if is_open and passage.line == before.line + 1:
            line, text = paragraphs.pop()
            passage = Passage(line, f"{text}\n{passage.text}")
        paragraphs.append(passage)
    return paragraphs
