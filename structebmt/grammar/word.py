"""A word of output, before it is spelled."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple


class Word(NamedTuple):
    """English has a Penn tag as its `form`. Japanese has a `paradigm` if it conjugates, and then
    either a named form, or none and its plain form as `text`, for the next word to decide."""

    text: str
    lemma: str = ""
    paradigm: str = ""
    form: str = ""


def encode(words: Iterable[Word]) -> str:
    """One string, to be counted and stored. No token holds a tab or a line break."""
    return "\n".join(["\t".join(word).rstrip("\t") for word in words])


@lru_cache(maxsize=5000)
def decode(encoded: str) -> tuple[Word, ...]:
    return tuple(map(_word, encoded.split("\n"))) if encoded else ()


@lru_cache(maxsize=10_000)
def _word(fields: str) -> Word:
    return Word(*fields.split("\t"))
