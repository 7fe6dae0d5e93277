"""Quotations of whole sentences, which no parser fits into the tree of another."""

import re
from collections.abc import Sequence

from structebmt.parsing.protected import Kind, Span, context
from structebmt.parsing.sentences import covered, sentence_places
from structebmt.script import JAPANESE, Language
from structebmt.translation.result import Piece, Translation
from structebmt.translation.text.pieces import replaced
from structebmt.translation.text.wording import Edit

_ENCLOSED = re.compile(r'「[^「」]+」|『[^『』]+』|“[^“”]+”|"[^"]+"|（[^（）]+）|\([^()]+\)')
_DIALOGUE = re.compile(r"(?:「[^「」]+」 ?){2,}")
_SECOND_STOP = re.compile(r'(?<=[.!?])[.,](?=["”])|(?<=[.!?]["”)])\.')
_QUOTED_NAME = re.compile(r'([「『“"（(])(\{x\d+\})([」』”"）)]) *')
_QUOTES = {"en": ('"', '"'), "ja": ("「", "」")}
_PARENTHESES = {"en": ("(", ")"), "ja": ("（", "）")}


def quotations(text: str, spans: Sequence[Span], source: Language) -> list[Span]:
    """What is between the brackets. To the sentence around it, it is one noun."""
    letters, found = covered(text, spans), []
    for enclosed in _ENCLOSED.finditer(letters):
        inside = range(enclosed.start() + 1, enclosed.end() - 1)
        tags = (span for span in spans if span.kind in (Kind.OPEN, Kind.CLOSE))
        if any((tag.start in inside) != (tag.partner in inside) for tag in tags):
            continue
        spoken = context("spoken").fullmatch(enclosed[0]) or _DIALOGUE.fullmatch(letters)
        if spoken or len(sentence_places(enclosed[0][1:-1], source)) > 1:
            found.append(Span(inside.start, inside.stop, Kind.LITERAL))
    return found


def implied_stop(quoted: str) -> list[Edit]:
    """Japanese leaves out the stop before a closing bracket."""
    return [Edit(len(quoted), len(quoted), "。")] if JAPANESE.match(quoted[-1]) else []


def only_brackets(text: str, to: Language) -> Translation | None:
    """The translation of a sentence that has nothing but the stand-ins of quotations."""
    if _QUOTED_NAME.sub("", text):
        return None
    pieces, texts = [], []
    for opener, name, closer in _QUOTED_NAME.findall(text):
        left, right = (_PARENTHESES if opener in "（(" else _QUOTES)[to]
        pieces += [Piece(left, opener, "pattern"), Piece(name, name, "copied")]
        pieces.append(Piece(right, closer, "pattern"))
        texts.append(left + name + right)
    return Translation(text, (" " * (to == "en")).join(texts), to, tuple(pieces))


def with_one_stop(draft: Translation, end: int) -> Translation:
    """The stop at the `end` of a quotation also serves the English sentence around it."""
    while stop := _SECOND_STOP.search(draft.translation, end, end + 2):
        draft = replaced(draft, *stop.span(), "")
    return draft
