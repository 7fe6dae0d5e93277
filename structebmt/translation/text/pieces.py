"""Where a translation's pieces are, and changing its text so that they stay true."""

import re
from collections.abc import Sequence
from dataclasses import replace

from structebmt.translation.result import Piece, Translation

Place = tuple[int, int]
GAP = " … "  # in a piece's source, between words that are not neighbours


def output_places(translation: Translation) -> list[Place]:
    """Where the text of each piece is. One with no text is at the end of the one before."""
    places, done = [], 0
    for piece in translation.pieces:
        start = translation.translation.find(piece.text, done)
        places.append((done, done) if start < 0 else (start, start + len(piece.text)))
        done = places[-1][1]
    return places


def source_places(text: str, pieces: Sequence[Piece]) -> list[list[Place]]:
    """Where each run of each piece's source words is in `text`; (0, 0) if it is nowhere.

    Of a word that occurs twice, a piece takes the free one nearest to its neighbours' words.
    """
    runs = [piece.source.split(GAP) if piece.source else [] for piece in pieces]
    options = {run: _occurrences(run, text) for own in runs for run in own}
    places = [[(0, 0)] * len(own) for own in runs]
    taken: set[int] = set()
    turns = [(k, r, run) for k, own in enumerate(runs) for r, run in enumerate(own)]
    for k, r, run in sorted(turns, key=lambda turn: (len(options[turn[2]]), -len(turn[2]))):
        near = [place for own in places[max(0, k - 1) : k + 2] for place in own if place[1]]
        ranked = (
            (
                not taken.isdisjoint(range(start, stop)),
                min((max(a - stop, start - b) for a, b in near), default=0),
                (start, stop),
            )
            for start, stop in options[run]
        )
        if best := min(ranked, default=None):
            places[k][r] = best[2]
            taken.update(range(*best[2]))
    return places


def _occurrences(run: str, text: str) -> list[Place]:
    pattern = r"\s*".join(map(re.escape, run.split()))
    found = [match.span() for match in re.finditer(pattern, text)] if pattern else []
    whole = [place for place in found if not any(inside_word(text, end) for end in place)]
    return whole or found


def inside_word(text: str, position: int) -> bool:
    around = text[position - 1 : position + 1] if position else ""
    return len(around) == 2 and around.isascii() and around.isalnum()


def replaced(translation: Translation, start: int, stop: int, text: str) -> Translation:
    """The first piece that had some of the old text gets the new."""
    pieces, given = [], text.strip()
    for piece, (a, b) in zip(translation.pieces, output_places(translation), strict=True):
        if a < stop and start < b:
            kept = piece.text[: max(0, start - a)], piece.text[stop - a :]
            piece, given = replace(piece, text=(text * bool(given)).join(kept).strip()), ""
            if not text.strip() and all(kept):
                piece = replace(piece, text=text.join(kept))
        pieces.append(piece)
    whole = translation.translation
    return replace(translation, translation=whole[:start] + text + whole[stop:], pieces=(*pieces,))


def inserted(
    translation: Translation, position: int, text: str, flag: str | None = None
) -> Translation:
    """With some text of the source put in: as a piece, or into the piece that spans the place."""
    places = output_places(translation)
    result = replaced(translation, position, position, text)
    within = any(start < position < stop for start, stop in places)
    if not text.strip() or (within and not flag):
        return result
    k = sum(start < position for start, _ in places)
    piece = Piece("" if within else text.strip(), text.strip(), "copied", flag=flag)
    return replace(result, pieces=(*result.pieces[:k], piece, *result.pieces[k:]))


def flagged(translation: Translation, flag: str, source: str, position: int = -1) -> Translation:
    """Flag the piece at a position of the output, or else add one that has only a source."""
    pieces = list(translation.pieces)
    for k, (start, stop) in enumerate(output_places(translation)):
        if start <= position < stop and pieces[k].source and not pieces[k].flag:
            pieces[k] = replace(pieces[k], flag=flag)
            break
    else:
        pieces.append(Piece("", source, "pattern", flag=flag))
    return replace(translation, pieces=tuple(pieces))
