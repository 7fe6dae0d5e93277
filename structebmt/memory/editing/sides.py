"""Checking the two sides of a pair as a user gave them."""

import re

from structebmt.errors import StructebmtError
from structebmt.script import JAPANESE, detect_language, fold

_NOT_TEXT = re.compile("[\0\ud800-\udfff]")


def in_order(ja: str, en: str) -> tuple[str, str]:
    """Japanese first, whichever way round they came, and without the space around them.

    >>> in_order("Good morning. ", "おはよう。"), in_order("OK", "Okay")
    (('おはよう。', 'Good morning.'), ('OK', 'Okay'))
    """
    for name, side in (("Japanese", ja), ("English", en)):
        if not isinstance(side, str) or not side.strip():
            raise StructebmtError(f"The {name} side is empty; give a text and its translation.")
        if _NOT_TEXT.search(side):
            raise StructebmtError(f"The {name} side is not plain text; check its encoding.")
    first, second = sorted((ja.strip(), en.strip()), key=_how_japanese, reverse=True)
    return first, second


def checked(ja: str, en: str) -> tuple[str, str]:
    ja, en = in_order(ja, en)
    if JAPANESE.search(en) and not re.search("[a-z]", fold(en)):
        raise StructebmtError("Both sides are Japanese; give a text and its English translation.")
    return ja, en


def _how_japanese(text: str) -> tuple[bool, float]:
    return detect_language(text) == "ja", len(JAPANESE.findall(text)) / len(text)
