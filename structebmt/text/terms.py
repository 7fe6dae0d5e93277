"""Telling whether a term of the glossary reaches over a place, so that it is not taken apart."""

import re
from collections.abc import Callable
from itertools import product

from structebmt.result import Translation

_WORD = re.compile(r"[A-Za-z0-9&'-]+\.?|[ァ-ー]+|[\u4e00-\u9fff]+|[ぁ-ん]")
_REACH, _WORDS = 40, 3  # characters and words on each side


def is_in_term(
    text: str, start: int, stop: int, stored: Callable[[str], Translation | None]
) -> bool:
    before = [word.start() for word in _WORD.finditer(text, max(0, start - _REACH), start)]
    after = list(_WORD.finditer(text, stop, stop + _REACH))[:_WORDS]
    stops = {
        stop,
        *(word.end() for word in after),
        *(word.end() - (word[0][-1] == ".") for word in after),
    }
    found = (stored(text[a:b]) for a, b in product([start, *before[-_WORDS:]], sorted(stops)))
    return any(each and each.pieces and each.pieces[0].origin == "glossary" for each in found)
