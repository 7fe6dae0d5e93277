"""The words of a text, with their places and dictionary forms. No parser is loaded for it."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any, NamedTuple

from structebmt.parsing.sentences import MAX_CHARACTERS
from structebmt.script import Language, fold

Span = tuple[int, int]  # of characters, as in a slice

_ENGLISH = re.compile(r"\d+(?:[.,]\d+)+|\w+(?:['’]\w+)*|\S")
_POSSESSIVE = re.compile(r"'s\Z")


class Word(NamedTuple):
    """A mark of punctuation is one too."""

    start: int
    stop: int
    form: str
    tag: str = ""  # Japanese: UniDic's part of speech
    reading: str = ""  # Japanese: katakana
    headwords: tuple[str, ...] = ()  # Japanese: its dictionary form, and the usual spelling of that

    @property
    def lemmas(self) -> tuple[str, ...]:
        """Folded. "Left" has two, and サーバ has サーバー as well."""
        return self.headwords or english_lemmas(self.form)


def words_of(text: str, language: Language) -> list[Word]:
    """
    >>> [word.lemmas[0] for word in words_of("Mice ran.", "en") + words_of("走った", "ja")]
    ['mouse', 'run', '.', '走る', 'た']
    """
    if language == "ja":
        return list(_japanese(text))
    return [Word(*m.span(), m[0]) for m in _ENGLISH.finditer(text)]


@lru_cache(maxsize=100_000)
def english_lemmas(form: str) -> tuple[str, ...]:
    """Whatever its part of speech, with the word itself last."""
    import lemminflect  # It takes a while, and few commands need it.

    word = _POSSESSIVE.sub("", fold(form)) or form
    known = sorted({lemma for each in lemminflect.getAllLemmas(word).values() for lemma in each})
    if not known and len(word) > 3 and not word.endswith("ss"):
        known = [word.removesuffix("s")]
    return (*(lemma for lemma in known if lemma != word), word)


def _japanese(text: str) -> Iterator[Word]:
    tokenizer = _sudachi().create()  # Threads cannot share one.
    for at in range(0, len(text), MAX_CHARACTERS):  # Sudachi refuses a long text.
        for word in tokenizer.tokenize(text[at : at + MAX_CHARACTERS]):
            if (form := word.surface()).strip():
                lemmas = dict.fromkeys(map(fold, (word.dictionary_form(), word.normalized_form())))
                tag, reading = "-".join(word.part_of_speech()[:4]), word.reading_form()
                yield Word(at + word.begin(), at + word.end(), form, tag, reading, tuple(lemmas))


@cache
def _sudachi() -> Any:
    from sudachipy import Dictionary

    return Dictionary()
