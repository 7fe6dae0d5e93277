"""The stored translations of one very text, and which of them fits a context."""

import re
from collections import Counter
from typing import NamedTuple, Self

from structebmt.memory.store import sentence_hash, sentence_key
from structebmt.rows import Rows
from structebmt.script import Language, other

_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[^\W\d_A-Za-z]+")


class InContext(str):
    """A text that knows its msgctxt or resource key. Whatever passes texts on passes that on."""

    context: str

    def __new__(cls, text: str, context: str = "") -> Self:
        made = super().__new__(cls, text)
        made.context = context
        return made


def context_in(text: str) -> str:
    return text.context if isinstance(text, InContext) else ""


class Exact(NamedTuple):
    id: int
    source: str
    translation: str
    context: str
    is_correction: bool


def exact_matches(rows: Rows, source: Language, text: str, context: str = "") -> list[Exact]:
    """The best pair for each translation, and the best of those first.

    The newest correction wins, unless it was made for another context. Then come the pairs of the
    likest context, the other corrections, and the commonest translation.
    """
    query = f"""
        SELECT id, {source}, {other(source)}, coalesce(context, ''),
            id IN (SELECT pair FROM corrections), confidence IS NULL OR problem IS NULL
        FROM pairs LEFT JOIN alignments ON alignments.pair = id
            LEFT JOIN provenance ON provenance.pair = id
        WHERE {source}_hash = ?"""
    found = [
        Exact(number, own, translation, its_context, is_correction)
        for number, own, translation, its_context, is_correction, is_trusted in rows.rows(
            query, sentence_hash(text)
        )
        if sentence_key(own) == sentence_key(text) and (is_trusted or is_correction)
    ]
    counts = Counter(pair.translation for pair in found)

    def rank(pair: Exact) -> tuple[float, ...]:
        newness = pair.id * pair.is_correction
        likeness = _likeness(context, pair.context, text) if context else 0
        usual = pair.source == text, counts[pair.translation], pair.id
        return newness * may_agree(context, pair.context), likeness, newness, *usual

    best: dict[str, Exact] = {}
    for pair in sorted(found, key=rank, reverse=True):
        best.setdefault(pair.translation, pair)
    return list(best.values())


def may_agree(context: str, another: str) -> bool:
    return context == another or not (context and another)


def _likeness(context: str, stored: str, text: str) -> float:
    """A key often spells its text, which says nothing of the use. No context is liker than one
    that shares no word.

    >>> [_likeness("ticket.status.open", c, "Open") for c in ("statusOpen", "", "menu.open")]
    [0.5, 0.0, -1.0]
    """
    if context == stored:
        return 2.0
    ours, theirs = (_words(each) - _words(text) for each in (context, stored))
    return len(ours & theirs) / len(ours | theirs) if ours & theirs else -float(bool(stored)) or 0.0


def _words(text: str) -> set[str]:
    return set(map(str.lower, _WORD.findall(text)))
