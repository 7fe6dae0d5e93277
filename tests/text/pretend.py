"""A stand-in for the search, so that the text layer is tested without a parser.

All sentences are model-written.
"""

import random
import re

from structebmt.parsing.protected import find_protected
from structebmt.result import Piece, Translation
from structebmt.script import other
from structebmt.text import translate_texts

WORDS = {
    "cat": "猫",
    "dog": "犬",
    "red": "赤い",
    "fish": "魚",
    "eats": "食べる",
    "coffee": "コーヒー",
}
WORDS |= {".": "。", "not": "ない", "open": "開く", "says": "言う"}
GLOSSES = {"en": WORDS, "ja": {ja: en for en, ja in WORDS.items()}}
_WORD = re.compile(rf"{'|'.join(WORDS.values())}|[A-Za-z]+|\d+(?:\.\d+)?|\S")


def words_of(text):
    words, done = [], 0
    for start, stop, *_ in find_protected(text):
        words += [*_WORD.findall(text, done, start), text[start:stop]]
        done = stop
    return words + _WORD.findall(text, done)


def drafted(text, source, *pieces, **fields):
    """From (output, source) pairs."""
    joiner = " " * (source == "ja")
    output = joiner.join(made for made, _ in pieces).replace(" .", ".")
    traced = tuple(Piece(made, given, "example", 1) for made, given in pieces)
    return Translation(text, output, other(source), traced, **fields)


class Search:
    """Translates word by word, backwards. `answers` overrides it for some sentences."""

    def __init__(self, pairs=None, answers=None):
        self.pairs, self.answers, self.asked = pairs or {}, answers or {}, []

    def __call__(self, text, to=None):
        return translate_texts([text], to, self)[0]

    def stored(self, text, source):
        if text in self.pairs:
            piece = Piece(self.pairs[text], text, "example", 1)
            return Translation(text, piece.text, other(source), (piece,))
        return None

    def keeps_values(self, text, source):
        return False

    def keeps_whole(self, text, source):
        return False

    def translate(self, passages, source, earlier=()):
        self.asked += [list(passage) for passage in passages if passage]
        return [[self.draft(text, source) for text in passage] for passage in passages]

    def draft(self, text, source):
        if text in self.answers:
            return self.answers[text]
        words = words_of(text)
        stop = [words.pop()] if words and words[-1] in ".。" else []
        order = [*self.arranged(words), *stop]
        return drafted(text, source, *((GLOSSES[source].get(w.lower(), w), w) for w in order))

    def arranged(self, words):
        return reversed(words)


class Careless(Search):
    """Drops, repeats and shuffles words, and brings a placeholder of its own."""

    def __init__(self, seed):
        super().__init__()
        self._random = random.Random(seed)

    def arranged(self, words):
        words = [word for word in words for _ in range(self._random.choice([0, 1, 1, 1, 2]))]
        words += ["%9$s"] * (self._random.random() < 0.2)
        return self._random.sample(words, len(words))


def flags(translation):
    return [(piece.flag, piece.source) for piece in translation.pieces if piece.flag]
