"""Where a translation's pieces are, and changing its text so that they stay true."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from structebmt.result import Piece, Translation, with_score

Place = tuple[int, int]
GAP = " … "  # in a piece's source, between words that are not neighbours
_MANY = 20  # occurrences of a word, above which they are handed out in order


def output_places(translation: Translation) -> list[Place]:
    """Where the text of each piece is. One with no text is at the end of the one before."""
    places, done = [], 0
    for piece in translation.pieces:
        start = translation.translation.find(piece.text, done)
        places.append((done, done) if start < 0 else (start, start + len(piece.text)))
        done = places[-1][1]
    return places


def located(translation: Translation, text: str) -> Translation:
    """With `spans` in `text` for each piece that has a source and none yet.

    Of a word that occurs twice, a piece takes the free one nearest to its neighbours' words.
    """
    pieces = translation.pieces
    places = [list(piece.spans) for piece in pieces]
    taken = {k for own in places for place in own for k in range(*place)}
    turns = [
        (k, run)
        for k, piece in enumerate(pieces)
        if piece.source and not piece.spans
        for run in ([piece.source] if piece.source in text else piece.source.split(GAP))
    ]
    options = {run: occurrences(run, text) for run in {run for _, run in turns}}
    for k, run in sorted(turns, key=lambda turn: (len(options[turn[1]]), -len(turn[1]))):
        found = options[run]
        if len(found) > _MANY:
            found = [found.pop(0)]
        elif len(found) > 1:
            found = [place for place in found if taken.isdisjoint(range(*place))] or found
            near = places[k] or [place for own in places[max(0, k - 1) : k + 2] for place in own]
            found = [min(found, key=lambda place: _distance(place, near))]
        for place in found:
            places[k].append(place)
            taken.update(range(*place))
    made = (replace(p, spans=tuple(sorted(own))) for p, own in zip(pieces, places, strict=True))
    return replace(translation, pieces=tuple(made)) if turns else translation


def _distance(place: Place, others: Sequence[Place]) -> int:
    return min((max(a - place[1], place[0] - b) for a, b in others), default=0)


def occurrences(run: str, text: str) -> list[Place]:
    found, start = [], text.find(run)
    while start >= 0 and run:
        found.append((start, start + len(run)))
        start = text.find(run, start + len(run))
    if not found and run.strip():  # A parser does not keep the text's own white space.
        pattern = r"\s*".join(map(re.escape, "".join(run.split())))
        found = [match.span() for match in re.finditer(pattern, text)]
    whole = [(a, b) for a, b in found if not (inside_word(text, a) or inside_word(text, b))]
    return whole or found


def shifted(pieces: Iterable[Piece], offset: int) -> Iterable[Piece]:
    """For a text that begins so far into another."""
    if not offset:
        return pieces
    return (replace(p, spans=tuple((a + offset, b + offset) for a, b in p.spans)) for p in pieces)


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
    translation: Translation, position: int, text: str, flag: str | None = None, source: str = ""
) -> Translation:
    """With some text of the source put in: as a piece, or into the piece that spans the place."""
    places = output_places(translation)
    result = replaced(translation, position, position, text)
    within = any(start < position < stop for start, stop in places)
    if not text.strip() or (within and not flag):
        return result
    k = sum(start < position for start, _ in places)
    piece = Piece("" if within else text.strip(), source or text.strip(), "copied", flag=flag)
    return replace(result, pieces=(*result.pieces[:k], piece, *result.pieces[k:]))


def supplied(translation: Translation, position: int, text: str, old: int = 0) -> Translation:
    """With words that grammar asks for, in the place of `old` characters. No pair has them."""
    stop = position + old
    placed = zip(translation.pieces, output_places(translation), strict=True)
    gone = next((piece for piece, place in placed if old and place == (position, stop)), None)
    piece = Piece(text.strip(), "", "pattern")
    piece = replace(piece, source=gone.source, spans=gone.spans) if gone else piece
    inner = Translation("", text, translation.to, (piece,) * bool(piece.text))
    return spliced(translation, position, stop, inner) if text else translation


def spliced(translation: Translation, start: int, stop: int, inner: Translation) -> Translation:
    """With another translation and its pieces in place of some text."""
    before: list[Piece] = []
    after: list[Piece] = []
    for piece, (a, b) in zip(translation.pieces, output_places(translation), strict=True):
        if b <= start or stop <= a:
            (before if b <= start else after).append(piece)
            continue
        left, right = piece.text[: max(0, start - a)].strip(), piece.text[stop - a :].strip()
        before += [replace(piece, text=left)] * bool(left)
        after += [replace(piece, text=right)] * bool(right)
    text = translation.translation
    return replace(
        with_score(translation, ((each.score, each.features) for each in (translation, inner))),
        translation=text[:start] + inner.translation + text[stop:],
        pieces=(*before, *inner.pieces, *after),
        decisions=translation.decisions + inner.decisions,
        confidence=min(translation.confidence, inner.confidence),
    )


def lost(translation: Translation, flag: str, source: str, *spans: Place) -> Translation:
    """With a flagged piece that has only a source."""
    piece = Piece("", source, "pattern", flag=flag, spans=spans)
    return replace(translation, pieces=(*translation.pieces, piece))


def flagged(translation: Translation, flag: str, position: int) -> Translation:
    """Flag the piece at a position of the output; if it cannot show one, the whole sentence."""
    pieces = list(translation.pieces)
    for k, (start, stop) in enumerate(output_places(translation)):
        if start <= position < stop and pieces[k].source and pieces[k].flag in (None, flag):
            pieces[k] = replace(pieces[k], flag=flag)
            return replace(translation, pieces=tuple(pieces))
    return lost(translation, flag, translation.source)
