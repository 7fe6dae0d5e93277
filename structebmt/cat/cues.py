"""What shows that a Japanese and an English text say the same: their sizes, and their cues.

A cue is a content word or a number, with the English stems that could stand for it. Two cues
answer each other if they share a stem.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

from structebmt.alignment.statistics import WORDS, Statistics, shipped_statistics
from structebmt.cat.words import Word, english_lemmas, words_of
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.lexicon.mentions import numbers_in
from structebmt.lexicon.transliteration import plain_spelling, romanize
from structebmt.progress import Progress, silent
from structebmt.resources import table
from structebmt.script import JAPANESE, Language, fold

_STEM = 6  # letters
_LATIN = re.compile(r"(?!(?<=\d)(?:st|nd|rd|th)\b)[^\W\d_\u2e80-\U0003ffff]{2,}(?:['’][a-z]+)?")
_LEAST_LINKS, _LEAST_SHARE = 1.0, 0.05  # of a word's links in a corpus, for a translation to count


class Cue(NamedTuple):
    start: int
    stop: int
    name: str  # the same for every form of a word
    stems: frozenset[str]


class Text(NamedTuple):
    text: str
    language: Language
    cues: Sequence[Cue]  # in order


class Lexicon:
    """The dictionary and the shipped word statistics, with those of any memories."""

    def __init__(self, more: Sequence[Statistics] = (), progress: Progress = silent) -> None:
        self._dictionary = default_dictionary(progress)
        self._counts = [statistics[WORDS] for statistics in (shipped_statistics(), *more)]
        self._meanings = lru_cache(maxsize=100_000)(self._look_up)

    def read(self, text: str, language: Language) -> Text:
        cues = [
            Cue(number.start, number.stop, min(number.readings), number.readings)
            for number in numbers_in(text, language)
            if number.sure
        ]
        for word in _LATIN.finditer(text):
            if stem := _stem(word[0]):
                cues.append(Cue(*word.span(), stem, frozenset([stem])))
        if language == "ja":
            cues += self._japanese(words_of(text, "ja"))
        return Text(text, language, sorted(cues, key=lambda cue: cue.start))

    def _japanese(self, words: list[Word]) -> Iterator[Cue]:
        for k, word in enumerate(words):
            if _is_content(word):
                # The dictionary has compounds that the tokenizer cuts.
                pairs = list(pairwise(words[max(k - 1, 0) : k + 2]))
                headwords = [*word.lemmas, *(a.form + b.lemmas[0] for a, b in pairs)]
                sounds = [
                    word.reading,
                    *(a.reading + b.reading for a, b in pairs if _is_content(b)),
                ]
                stems = frozenset(_stem(romanize(sound)) for sound in sounds)
                stems = stems.union(*map(self._meanings, headwords))
                yield Cue(word.start, word.stop, word.lemmas[-1], stems - {""})

    def _look_up(self, headword: str) -> frozenset[str]:
        glosses = [*self._dictionary.english_words(headword)]
        for counts in self._counts:
            least = max(_LEAST_LINKS, _LEAST_SHARE * counts.ja.get(headword, 0))
            glosses += (en for en, n in counts.links.get(headword, {}).items() if n >= least)
        return frozenset(map(_stem, _LATIN.findall(" ".join(glosses))))


def stems_of(cues: Sequence[Cue]) -> frozenset[str]:
    return frozenset[str]().union(*(cue.stems for cue in cues))


def size(text: str) -> float:
    """In English characters, whichever the language.

    >>> size("It rains."), round(size("雨が降る。"))
    (9.0, 12)
    """
    extra = (
        len(re.findall(letter, text)) * (size - 1) for letter, size in table("cat/cues")["sizes"]
    )
    return float(len(text) + sum(extra))


def ends(text: str, how: Literal["stop", "predicate", "open"]) -> bool:
    """With a stop, as a whole sentence does, or in the middle of a phrase."""
    return bool(re.search(table("cat/cues")["endings"][how], text[-40:]))


def _is_content(word: Word) -> bool:
    empty = table("cat/cues")["function_words"]
    is_empty = re.match(empty["ja"], word.tag) or word.lemmas[0] in empty["ja_lemmas"]
    return not is_empty and bool(JAPANESE.search(word.form))


@lru_cache(maxsize=200_000)
def _stem(word: str) -> str:
    """Empty for a function word. Kyōto, Kyouto and Kyoto have one stem."""
    word = re.sub("n't$|'.*", "", fold(word))
    lemma = english_lemmas(word)[0] if word else ""
    return (
        "" if lemma in table("cat/cues")["function_words"]["en"] else plain_spelling(lemma)[:_STEM]
    )
