"""The parts of a sentence between semicolons, colons and dashes.

Parsers attach words across these marks at random, and no translation moves a word across them. So
each part is translated as a sentence of its own.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from structebmt.parsing.protected import find_protected
from structebmt.parsing.sentences import covered, enclosed_positions
from structebmt.script import Language, fold
from structebmt.translation.result import Piece, Translation
from structebmt.translation.text.pieces import replaced

_MARK = re.compile(r"[;:] +|(?<=[^ -~])[;:](?![0-9])|[；：](?![0-9０-９]) *| +(?:-{2,3}|—) +")
_WORD = re.compile(r"\w")
# What makes a part a clause: in Japanese an inflected end, and in English some length.
_IS_CLAUSE = {"ja": re.compile(r"[ぁ-ゖ]。?$"), "en": re.compile(r"(?:\S+ ){2}")}
_STOPS = {"ja": "。", "en": "."}


class Clause(NamedTuple):
    text: str  # with a stop of its own, if it is more than a label
    mark: str = ""  # after it; the last has none
    continues: bool = False  # It follows a semicolon, so it gets no capital.


def clauses_of(sentence: str, source: Language) -> list[Clause]:
    if not _MARK.search(sentence):
        return [Clause(sentence)]
    letters = covered(sentence, find_protected(sentence))
    enclosed, start = enclosed_positions(letters), 0
    clauses: list[Clause] = []
    for mark in _MARK.finditer(letters):
        before, after = sentence[start : mark.start()].strip(), sentence[mark.end() :]
        is_clause = bool(_IS_CLAUSE[source].search(before))
        parts_items = fold(mark[0]).startswith(";") and not is_clause
        if mark.start() in enclosed or parts_items or not all(map(_WORD.search, (before, after))):
            continue
        stop = _STOPS[source] * (is_clause and before[-1] not in ".。?？!！")
        clauses.append(Clause(before + stop, mark[0].strip(), _after_semicolon(clauses)))
        start = mark.end()
    return [*clauses, Clause(sentence[start:], "", _after_semicolon(clauses))]


def _after_semicolon(clauses: Sequence[Clause]) -> bool:
    return bool(clauses) and fold(clauses[-1].mark) == ";"


def in_mid_sentence(made: Translation, first_word: str) -> Translation:
    """Without its opening capital, unless the word has one of its own, or has it in the source."""
    text = made.translation
    if text.startswith(first_word) or text.partition(" ")[0] in made.source:
        return made
    return replaced(made, 0, 1, text[0].lower())


def rejoined(sentence: str, clauses: Sequence[Clause], made: Sequence[Translation]) -> Translation:
    """Each alternative differs from the best in one clause."""
    if len(made) == 1:
        return made[0]
    others = (
        _joined(sentence, clauses, [*made[:k], each.alternatives[rank], *made[k + 1 :]])
        for rank in range(max(len(each.alternatives) for each in made))
        for k, each in enumerate(made)
        if rank < len(each.alternatives)
    )
    count = max(len(each.alternatives) for each in made)
    return replace(_joined(sentence, clauses, made), alternatives=tuple(islice(others, count)))


def _joined(sentence: str, clauses: Sequence[Clause], made: Sequence[Translation]) -> Translation:
    target, text = made[0].to, ""
    pieces: list[Piece] = []
    for (given, mark, _), each in zip(clauses, made, strict=True):
        if not mark:
            text += each.translation
            pieces += each.pieces
            continue
        stop = _STOPS[target]
        written = stop if (target, fold(mark)) == ("ja", ";") else fold(mark)
        is_dash = written[0] in "-—"
        text += (
            each.translation.removesuffix(stop) + " " * is_dash + written + " " * (written != stop)
        )
        pieces += _without_stop(each.pieces, "" if given in sentence else given[-1], stop)
        pieces.append(Piece(written, mark, "pattern"))
    sizes = [len(clause.text) for clause in clauses]
    confidence = sum(size * each.confidence for size, each in zip(sizes, made, strict=True))
    decisions = tuple(decision for each in made for decision in each.decisions)
    return Translation(
        sentence, text, target, tuple(pieces), decisions, round(confidence / sum(sizes), 3)
    )


def _without_stop(pieces: Sequence[Piece], given: str, made: str) -> list[Piece]:
    last = max((k for k, piece in enumerate(pieces) if piece.text), default=0)
    shortened = (
        replace(
            piece,
            text=piece.text.removesuffix(made * (k == last)),
            source=piece.source.removesuffix(given).removesuffix(" … ").rstrip(),
        )
        for k, piece in enumerate(pieces)
    )
    return [piece for piece in shortened if piece.text or piece.source]
