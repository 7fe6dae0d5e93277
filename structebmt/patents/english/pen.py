"""Making the pieces of a claim's English, and keeping account of what has been said."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from structebmt.grammar.english import spell
from structebmt.grammar.word import Word
from structebmt.lexicon.patent_words import narrow
from structebmt.patents.analysis.parts import Part, Parts
from structebmt.patents.analysis.phrase import Phrase
from structebmt.patents.english.term import Term
from structebmt.patents.english.vocabulary import Vocabulary
from structebmt.result import Piece

Words = list[Piece]
_NO_SPACE_BEFORE = re.compile(r"[,;:.)]|-[a-z]+")
COLON = Piece(":", "", "pattern", rule="claim list")
COMMA = Piece(",", "", "pattern")


class Pen:
    def __init__(self, text: str, vocabulary: Vocabulary, parts: Parts) -> None:
        self.text, self.vocabulary, self.parts = text, vocabulary, parts
        self.narrow = narrow(text)
        self.introduced: set[Part] = set()  # English may meet them in another order.
        self.said: set[Phrase] = set()

    def piece(self, english: str, start: int, stop: int, origin: str = "pattern") -> Words:
        if not english:
            return []
        spans = ((start, stop),) * (start < stop)
        return [Piece(english, self.text[start:stop], origin, spans=spans)]

    def term(self, term: Term, start: int, stop: int, english: str | None = None) -> Words:
        pieces = self.piece(english or term.english, start, stop, term.origin)
        return [replace(piece, example=term.example, flag=term.flag) for piece in pieces]

    def ending(self, english: str, phrase: Phrase) -> Words:
        """For the function words after a phrase's content."""
        return self.piece(english, phrase.stop, phrase.end)

    def whole(self, english: str, phrase: Phrase) -> Words:
        self.said.add(phrase)
        return self.piece(english, phrase.start, phrase.end)


def implied(english: str) -> Words:
    """What English needs, and the Japanese has no word for."""
    return [Piece(english, "", "pattern")] * bool(english)


def series(items: Sequence[Words], conjunction: Words, commas: bool = False) -> Words:
    """ "a and b", "a, b, and c"."""
    items = [item for item in items if item]
    if len(items) < 2:
        return [piece for item in items for piece in item]
    between = [COMMA] * (commas or len(items) > 2)
    return [*(p for item in items[:-1] for p in (*item, *between)), *conjunction, *items[-1]]


def ruled(rule: str, words: Words) -> Words:
    """With the name of the rule that made them, for `--explain`."""
    return [replace(piece, rule=piece.rule or f"claim {rule}") for piece in words]


def spelled(pieces: Iterable[Piece]) -> Words:
    """With "an" where it is due, and no comma before another mark."""
    pairs = pairwise([*pieces, Piece("", "", "")])
    pieces = [p for p, after in pairs if p.text != "," or after.text not in (",", ";", ".", ":")]
    for k, (piece, following) in enumerate(pairwise(pieces)):
        if (piece.text, piece.origin) == ("a", "pattern") and following.text:
            text = re.split("[ -]", following.text)[0] or "-"
            word = Word(text.upper() if len(text) == 1 else text)  # "an n-type layer"
            pieces[k] = replace(piece, text=spell([Word("a"), word])[0].lower())
    return pieces


def joined(words: Iterable[str]) -> str:
    """
    >>> joined(["a", "non-", "circular", ",", "U", "-shaped", "groove"])
    'a non-circular, U-shaped groove'
    """
    text = ""
    for word in filter(None, words):
        opens = not text or text.endswith("(") or (text.endswith("-") and text[-2:-1].isalnum())
        text += word if opens or _NO_SPACE_BEFORE.fullmatch(word) else f" {word}"
    return text
