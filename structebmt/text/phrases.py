"""Finding the translation of a few words inside that of a longer piece."""

import re
from collections.abc import Iterable, Iterator, Sequence

from rapidfuzz.distance import Prefix

from structebmt.parsing.protected import context
from structebmt.script import KANJI
from structebmt.text.pieces import Place

_WORD = re.compile(rf"[A-Za-z0-9][\w'-]*|[ァ-ー]+|{KANJI.pattern}", re.ASCII)
_KANJI_WORD = re.compile(f"{KANJI.pattern}+")
_KANA_WORD = re.compile(r"[ぁ-ん]{2,}")
_STEM = 4  # letters that two forms of an English word share


def find_phrase(piece: str, wordings: Iterable[str]) -> Place | None:
    """`wordings` may differ from the piece in inflection, articles and an implied subject."""
    for wording in wordings:
        if len(wording) > 1 and (start := piece.find(wording)) >= 0 and not wording.isascii():
            return start, _end_of_word(piece, start + len(wording))
        if places := list(_shared_words(piece, wording)):
            return min(places)[0], _end_of_word(piece, max(places)[1])
    return None


def settled(piece: str, own: Place | None, others: Sequence[Place]) -> Place:
    """A whole word at `own`, or else the longest stretch that the piece's other words leave."""
    if own:
        taken = {k for place in others for k in range(*place)}
        free = "".join(" " if k in taken else letter for k, letter in enumerate(piece))
        words = (word.span() for word in _KANJI_WORD.finditer(free))
        met = [own, *(word for word in words if word[0] < own[1] and own[0] < word[1])]
        return min(start for start, _ in met), max(stop for _, stop in met)
    edges = [0, *(edge for place in sorted(others) for edge in place), len(piece)]
    gaps = (trimmed(piece, a, b) for a, b in zip(edges[::2], edges[1::2], strict=True) if a < b)
    start, stop = max(gaps, key=lambda gap: gap[1] - gap[0], default=(0, 0))
    return (start, stop) if piece[start:stop].strip(" はがをにの") else (0, len(piece))


def trimmed(text: str, start: int, stop: int) -> Place:
    """Without the particles that join it to its neighbours."""
    if start and (particle := context("leading_particle").match(text, start, stop)):
        start = particle.end()
    particle = context("trailing_particle").search(text, start + 1, stop)
    return start, particle.start() if particle else stop


def _shared_words(piece: str, wording: str) -> Iterator[Place]:
    words = _WORD.findall(wording)
    telling = [word for word in words if not context("implied").fullmatch(word)] or words
    found, last = list(_WORD.finditer(piece)), 0
    for word in telling:
        alike = (each.span() for each in found if _is_alike(word.lower(), each[0].lower()))
        if place := min(alike, key=lambda place: abs(place[0] - last), default=None):
            last = place[1]
            yield place
    if not words and (kana := _KANA_WORD.match(wording)) and kana[0][:2] in piece:
        start = piece.index(kana[0][:2])
        yield start, start + Prefix.similarity(piece[start:], wording)


def _is_alike(word: str, other: str) -> bool:
    shared = Prefix.similarity(word, other)
    inflects = word.isascii() and shared >= min(_STEM, len(word), len(other)) and shared > 2
    return word == other or inflects


def _end_of_word(piece: str, stop: int) -> int:
    """With the kana that inflect it."""
    ending = context("okurigana").match(piece, stop)
    return ending.end() if ending else stop
