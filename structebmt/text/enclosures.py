"""Quotes and brackets: finding the pairs, and the part that each plays in its sentence."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from structebmt.parsing.protected import Kind, Span, context
from structebmt.parsing.sentences import covered
from structebmt.script import JAPANESE, Language

Pair = tuple[int, int]  # the positions of the two marks

QUOTES, ROUND, SQUARE = "「」『』“”\"‘’'", "()（）", "[]［］【】"
_MARK = re.compile(f"[{re.escape(QUOTES + ROUND + SQUARE)}]")
_CLOSERS = {"「": "」", "『": "』", "“": '”"', '"': '"”', "‘": "’'", "'": "'’", "【": "】"}
_CLOSERS |= {"(": ")）", "（": "）)", "[": "]］", "［": "］]"}
_MOST = 24  # pairs in one sentence. More are data, and would take long to place.
_LATIN = re.compile("[A-Za-z0-9]")
_WORD = re.compile(r"[^\W_]|\x01")
_GLUED = re.compile(r"(?:[A-Za-z0-9_=\])]|\x01\x05*)\Z")
_ACCELERATOR = re.compile("[&_~][A-Za-z0-9]")


class Role(Enum):
    NOUN = auto()  # It is a part of the sentence: a quotation, a title, the name of a button.
    ASIDE = auto()  # The sentence is whole without it.
    CODE = auto()  # f(x), a[0], the pair (x, y)


class Enclosure(NamedTuple):
    start: int
    stop: int  # after the closing mark
    role: Role


def enclosures(text: str, spans: Sequence[Span], source: Language) -> list[Enclosure]:
    """The outermost pairs, but for those that a pair of tags crosses.

    >>> [each.role.name for each in enclosures('Call f(x) (twice) for "a (b)".', [], "en")]
    ['CODE', 'ASIDE', 'NOUN']
    """
    if not _MARK.search(text):
        return []
    letters = covered(text, spans)
    found, outside = paired(letters)[0], letters
    if len(found) > _MOST:
        return []
    for first, last in found:
        outside = outside[:first] + " " * (last + 1 - first) + outside[last + 1 :]
    tags = [span for span in spans if span.kind in (Kind.OPEN, Kind.CLOSE)]
    return [
        Enclosure(first, last + 1, _role(letters, first, last, source, bool(_WORD.search(outside))))
        for first, last in found
        if not _ACCELERATOR.fullmatch(letters, first + 1, last)
        and all((first < tag.start < last) == (first < tag.partner < last) for tag in tags)
    ]


def paired(letters: str) -> tuple[list[Pair], list[int]]:
    """The outermost pairs of a `covered` text, and the marks that have no partner."""
    pairs: list[Pair] = []
    waiting: list[int] = []
    lone: list[int] = []
    for found in _MARK.finditer(letters):
        at, mark = found.start(), found[0]
        before, after = letters[at - 1 : at], letters[at + 1 : at + 2]
        if mark in "'’" and _LATIN.match(before) and _LATIN.match(after):
            continue
        # A quote closes only the last opener. A bracket gives up those that are still open.
        reach = waiting[-1:] if mark in "\"'’”" else waiting[-3:]
        openers = [k for k in reach if mark in _CLOSERS[letters[k]]]
        if openers and not (mark == "'" and _LATIN.match(after)):
            while (first := waiting.pop()) != openers[-1]:
                lone.append(first)
            while pairs and pairs[-1][0] > first:
                pairs.pop()
            pairs.append((first, at))
        elif mark in _CLOSERS and not (mark == "'" and _LATIN.match(before)):
            waiting.append(at)
        else:
            lone.append(at)
    return pairs, sorted(k for k in lone + waiting if letters[k] not in "'’")


def _role(letters: str, first: int, last: int, source: Language, in_sentence: bool) -> Role:
    opener, inside = letters[first], letters[first + 1 : last]
    is_glued = opener in '(["' and _GLUED.search(letters, 0, first)
    if not _WORD.search(inside) or (is_glued and not JAPANESE.search(inside)):
        return Role.CODE
    if opener in QUOTES or not in_sentence:
        return Role.NOUN
    before, after = letters[max(0, first - 20) : first].rstrip(), letters[last + 1 :]
    leads = not _WORD.search(letters, 0, first)
    if source == "ja":
        is_noun = bool(context("particle").match(after)) and (
            leads or opener in SQUARE or bool(context("function_word").search(before))
        )
    else:
        is_noun = (opener in SQUARE and not leads) or bool(context("tuple").fullmatch(inside))
    if is_noun and opener in "([" and context("tuple").fullmatch(inside):
        return Role.CODE
    return Role.NOUN if is_noun else Role.ASIDE
