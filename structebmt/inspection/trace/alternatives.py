"""What else a piece could have been, read off the next best translations of its sentence."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from structebmt.inspection.trace.model import PieceAlternative, Span
from structebmt.memory.concordance.spans import merged
from structebmt.result import Piece, Translation
from structebmt.script import fold
from structebmt.text.pieces import inside_word, output_places

_MOST = 8  # for one piece


@dataclass(frozen=True)
class Located:
    """A piece, with its place in the translation and its characters in the source."""

    piece: Piece
    place: Span
    covered: frozenset[int]


def located(made: Translation) -> list[Located]:
    places = zip(made.pieces, output_places(made), strict=True)
    return [Located(piece, place, characters(piece.spans, made.source)) for piece, place in places]


def characters(spans: Iterable[Span], text: str) -> frozenset[int]:
    return frozenset(k for span in spans for k in range(*span) if not text[k].isspace())


def alternatives_of(
    own: Located, best: str, others: Sequence[tuple[str, list[Located]]]
) -> list[PieceAlternative]:
    """The best first. Of the sentences with one text, one that changes nothing else is taken."""
    found: dict[str, PieceAlternative] = {}
    settled = {fold(own.piece.text), ""}
    for sentence, pieces in others:
        rivals = [each for each in pieces if each.piece.text and each.covered & own.covered]
        if any(fold(rival.piece.text) == fold(own.piece.text) for rival in rivals):
            continue  # What has changed is a neighbour.
        swapped = _swapped(best, own.place, sentence)
        text = swapped or _text_for(own, rivals, sentence)
        if rivals and (key := fold(text)) not in settled and (swapped or key not in found):
            new = next(
                (r.piece for r in rivals if r.piece.text not in own.piece.text), rivals[0].piece
            )
            found[key] = PieceAlternative(text, sentence, new.origin, new.example)
            settled.update([key] if swapped else [])
    return list(found.values())[:_MOST]


def _swapped(best: str, place: Span, sentence: str) -> str:
    """What stands in a place of the best sentence, if the other differs nowhere else."""
    start, stop = place[0], len(sentence) - len(best) + place[1]
    same_around = sentence[:start] == best[:start] and sentence[stop:] == best[place[1] :]
    if not same_around or inside_word(sentence, start) or inside_word(sentence, stop):
        return ""
    return sentence[start:stop].strip()


def _text_for(own: Located, rivals: Sequence[Located], sentence: str) -> str:
    """The words of the rivals, if they stand together and translate the same source words."""
    covered = frozenset().union(*(rival.covered for rival in rivals))
    places = merged((rival.place for rival in rivals), sentence)
    return sentence[slice(*places[0])] if covered == own.covered and len(places) == 1 else ""
