"""From users' texts to sentences, and from their translations back to texts."""

import re
from collections.abc import Sequence
from typing import Protocol

from structebmt.parsing.sentences import split_sentences
from structebmt.script import JAPANESE, Language, detect_language, other
from structebmt.translation.result import Piece, Translation

_HAS_WORD = {"ja": JAPANESE, "en": re.compile("[A-Za-zＡ-Ｚａ-ｚ]")}
_LINE_BREAK = re.compile(r"(\r\n|\r|\n)")


class Sentences(Protocol):
    """What translates single sentences."""

    def stored(self, text: str, source: Language) -> Translation | None:
        """The memory's own translation of this very text."""

    def translate(
        self, passages: Sequence[Sequence[str]], source: Language
    ) -> list[list[Translation]]:
        """A passage is the sentences of one text, in order."""


def translate_texts(
    texts: Sequence[str], to: Language | None, sentences: Sentences
) -> list[Translation]:
    sources = [other(to) if to else detect_language(text) for text in texts]
    results: dict[int, Translation] = {}
    for source in set(sources):
        split = {
            k: _split(texts[k], source, sentences) for k, s in enumerate(sources) if s == source
        }
        ready = {u: _ready(u, source, sentences) for units in split.values() for u in units}
        passages = [[unit for unit in units if not ready[unit]] for units in split.values()]
        for k, made in zip(split, map(iter, sentences.translate(passages, source)), strict=True):
            parts = [ready[unit] or next(made) for unit in split[k]]
            results[k] = _joined(texts[k], other(source), parts)
    return [results[k] for k in range(len(texts))]


def _split(text: str, source: Language, sentences: Sentences) -> list[str]:
    """Into what is translated on its own, and the white space that is kept around it."""
    units = []
    for line in [text] if sentences.stored(text, source) else _LINE_BREAK.split(text):
        body = line.strip()
        before, _, after = line.partition(body) if body else (line, "", "")
        parts = [body] if sentences.stored(body, source) else split_sentences(body, source)
        units += [before, *parts, after]
    return [unit for unit in units if unit]


def _ready(unit: str, source: Language, sentences: Sentences) -> Translation | None:
    """For what has a stored translation, or no word of the source language."""
    if (stored := sentences.stored(unit, source)) or _HAS_WORD[source].search(unit):
        return stored
    return Translation(
        unit, unit, other(source), () if unit.isspace() else (Piece(unit, unit, "copied"),)
    )


def _joined(source: str, target: Language, parts: Sequence[Translation]) -> Translation:
    text = ""
    for part in parts:
        meets = text and not text[-1].isspace() and not part.translation[:1].isspace()
        text += " " * bool(meets and (target == "en" or text[-1].isascii())) + part.translation
    pieces = tuple(piece for part in parts for piece in part.pieces)
    return Translation(
        source, text, target, pieces, tuple(d for part in parts for d in part.decisions)
    )
