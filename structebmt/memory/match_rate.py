"""The match rate of two texts: one less their edit distance, as a share of the longer.

It counts English words and Japanese characters. Case, punctuation, tags and the values of numbers
and placeholders cost a translator little, so texts that differ only in those have 95 to 99.
"""

import re
import unicodedata
from collections.abc import Sequence

from rapidfuzz.distance import Levenshtein

from structebmt.memory.store import sentence_key
from structebmt.script import fold

EXACT, SAME_WORDS = 100, 95

_LETTER = r"0-9A-Za-z_À-ÖØ-öø-ɏ"
_TAG = r"</?[A-Za-z][^<>]{0,500}>"
_VALUE = (
    r"<x\d+/>|\{[\w.:!]{0,40}\}|%(?:\(\w+\)|\d+\$)?[-+#.\d]{0,9}l?[sdifru@]"
    rf"|\d++(?>(?:[.,]\d++)*)(?![{_LETTER}])"
)
_WORD = rf"[{_LETTER}]+(?:'[a-z]+)?|\w"
_UNIT = re.compile(rf"{_VALUE}|({_WORD})")
_TOKEN = re.compile(rf"{_VALUE}|{_TAG}|{_WORD}|\S")
_MARKUP = re.compile(rf"(?!<x\d+/>){_TAG}")


def units(text: str) -> list[str]:
    """What the rate counts. Every number and placeholder is the same, empty, unit.

    >>> units("Delete <b>12</b> files!"), units("%d個のPDF。")
    (['delete', '', 'files'], ['', '個', 'の', 'pdf'])
    """
    text = fold(text)
    return _UNIT.findall(without_tags(text)) or list("".join(text.split()))


def without_tags(text: str) -> str:
    return _MARKUP.sub("", text)


def rate(text: str, stored: str) -> int:
    """
    >>> [rate("I read 3 books.", s) for s in ("I read 3 books.", "I read 4 books", "I read books.")]
    [100, 98, 75]
    """
    if sentence_key(text) == sentence_key(stored):
        return EXACT
    ours, theirs = units(text), units(stored)
    if ours == theirs:
        slips = Levenshtein.distance(_tokens(text), _tokens(stored))
        return max(SAME_WORDS, EXACT - max(slips, 1))
    longer = max(len(ours), len(theirs))
    return EXACT * (longer - Levenshtein.distance(ours, theirs)) // longer


def _tokens(text: str) -> Sequence[str]:
    return _TOKEN.findall(unicodedata.normalize("NFKC", text))
