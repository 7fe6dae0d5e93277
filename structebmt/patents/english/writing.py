"""From the reading of a claim to its translation."""

from collections.abc import Sequence
from dataclasses import replace

from structebmt.patents.analysis.parts import Parts
from structebmt.patents.analysis.reading import Reading
from structebmt.patents.analysis.shapes import Claim
from structebmt.patents.english.layout import Layout
from structebmt.patents.english.nouns import Stored
from structebmt.patents.english.pen import Pen, Words, implied, joined, spelled
from structebmt.patents.english.predicates import ClauseWriter
from structebmt.patents.english.vocabulary import Vocabulary
from structebmt.result import Piece, Translation

MOVED = "claim in lines"  # the rule of a word whose English is on another line
_UNFLAGGED, _PER_FLAG = 0.7, 0.8


def translate_claim(
    reading: Reading, claim: Claim, vocabulary: Vocabulary, stored: Stored, lines: Sequence[str]
) -> list[Translation]:
    """One translation for each of the `lines` that the claim's text was joined from."""
    parts = Parts()
    parts.read(reading.with_notes())
    pen = Pen(reading.text, vocabulary, parts)
    writer = ClauseWriter(pen, stored)
    english = Layout(claim, writer).lines()
    english[-1][-1:-1] = _left_over(reading, writer)
    first = next(k for k, piece in enumerate(english[0]) if not claim.label or k)
    english[0] = spelled(english[0])
    english[0][first] = _capitalised(english[0][first])
    translations, start = [], 0
    shares = [spelled(share) for share in _shared_out(english, lines)]
    for line, share in zip(lines, shares, strict=True):
        stop = start + len(line)
        own = tuple(_within(piece, start, stop) for piece in share)
        others = (_within(p, start, stop) for other in shares if other is not share for p in other)
        own += tuple(replace(p, text="", flag=None, rule=MOVED) for p in others if p.spans)
        text = joined(piece.text for piece in own)
        translations.append(Translation(line, text, "en", own, confidence=_confidence(own)))
        start = stop
    return translations


def _left_over(reading: Reading, writer: ClauseWriter) -> Words:
    """What found no place in the form is said at the end, and flagged."""
    words: Words = []
    for phrase in reversed(list(reading.with_notes())):
        if phrase not in writer.pen.said:
            inside = writer.note(phrase) or [Piece("", phrase.text, "pattern")]
            inside = [
                replace(piece, flag=piece.flag or "unplaced") if piece.source else piece
                for piece in inside
            ]
            words = [*implied("("), *inside, *implied(")"), *words]
    for phrase in (phrase for phrase in reading.with_notes() if phrase.unread):
        words.append(Piece("", phrase.unread, "pattern", flag="omitted"))
    return words


def _capitalised(piece: Piece) -> Piece:
    word = piece.text.partition(" ")[0]
    plain = word.islower() and piece.origin != "copied"
    return replace(piece, text=piece.text[0].upper() + piece.text[1:]) if plain else piece


def _shared_out(english: Sequence[Words], lines: Sequence[str]) -> list[Words]:
    """Each English line goes with the Japanese line that it begins in. The opening comes first."""
    line_at = [k for k, line in enumerate(lines) for _ in line]
    shares: list[Words] = [[] for _ in lines]
    k = 0
    for words in english:
        starts = [start for piece in words if piece.origin != "pattern" for start, _ in piece.spans]
        k = max(k, line_at[min(starts)]) if starts and words is not english[0] else k
        shares[k] += words
    return shares


def _within(piece: Piece, start: int, stop: int) -> Piece:
    inside = ((a - start, b - start) for a, b in piece.spans if start <= a and b <= stop)
    return replace(piece, spans=tuple(inside))


def _confidence(pieces: Sequence[Piece]) -> float:
    """No search has scored it, so only its flags can tell."""
    return _UNFLAGGED * _PER_FLAG ** sum(bool(piece.flag) for piece in pieces)
