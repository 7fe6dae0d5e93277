"""Evidence from the bilingual dictionary."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from structebmt.alignment.consistency import Floats
from structebmt.alignment.evidence import blank, raise_to
from structebmt.lexicon.dictionary import Dictionary
from structebmt.lexicon.transliteration import plain_spelling
from structebmt.resources import table
from structebmt.script import KANJI, fold
from structebmt.tree import Part, Tree

_LONGEST = 4  # tokens in one headword
_WORD = re.compile(r"[^\W_]+")
_SUFFIX = re.compile(
    r"(?<=....)(?:ations?|ions?|ments?|ness|ity|ing|ed|ers?|ly|al|ive|ful|ies|e?s|[ey])$"
)


class _Meanings(NamedTuple):
    phrases: dict[str, list[tuple[list[str], float]]]  # whole glosses, by their first word
    stems: dict[str, float]  # every telling word of any gloss


class GlossEvidence:
    kind = "dictionary"
    measures: Sequence[str] = (
        "gloss",
        "long gloss",
        "long headword",
        "gloss word",
        "kanji meaning",
    )

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._meanings = lru_cache(maxsize=60_000)(self._look_up)
        self._meanings_of_parts = lru_cache(maxsize=30_000)(self._look_up_parts)

    def expected(self, word: str) -> list[str]:
        """The glosses of one word, to start the corpus statistics from."""
        phrases = self._meanings(word).phrases
        return [first for first, glosses in phrases.items() if any(len(g) == 1 for g, _ in glosses)]

    def __call__(self, ja: Tree, en: Tree) -> Floats:
        gloss, long_gloss, long_headword, gloss_word, kanji = matrices = blank(self, ja, en)
        written = [e for e, token in enumerate(en.tokens) if token.form != "-"]
        variants = [_variants(en.tokens[e].form, en.tokens[e].lemma) for e in written]
        starts, stems = defaultdict(list), defaultdict(list)
        for i, e in enumerate(written):
            for variant in variants[i]:
                starts[variant].append(i)
            stems[_stem(fold(en.tokens[e].lemma))].append(e)

        for span, headword in _headwords(ja, self._dictionary.begins_word):
            meanings = self._meanings(headword)
            if not meanings.phrases:
                continue
            for first in starts.keys() & meanings.phrases.keys():
                for words, weight in meanings.phrases[first]:
                    for i in starts[first]:
                        found = variants[i : i + len(words)]
                        if len(found) == len(words) and all(
                            map(frozenset.__contains__, found, words)
                        ):
                            place = range(written[i], written[i + len(words) - 1] + 1)
                            raise_to(gloss, span, place, weight)
                            raise_to(long_gloss, span, place, len(words) > 1)
                            raise_to(long_headword, span, place, len(span) > 1)
            for stem in stems.keys() & meanings.stems.keys():
                for e in stems[stem]:
                    raise_to(gloss_word, span, range(e, e + 1), meanings.stems[stem])
        for j, token in enumerate(ja.tokens):
            for stem in stems.keys() & self._meanings_of_parts(token.form):
                kanji[j, stems[stem]] = 1
        return matrices

    def _look_up(self, headword: str) -> _Meanings:
        meanings = _Meanings({}, {})
        for gloss in self._dictionary.english_for(headword):
            weight = 0.3 + 0.7 / (1 + gloss.cost / 3)
            words = _WORD.findall(fold(gloss.en))
            for stem in _telling_stems(words):
                meanings.stems.setdefault(stem, weight)
            if gloss.en_category == "NAME":
                words = [plain_spelling(word) for word in words]
            if words:
                meanings.phrases.setdefault(words[0], []).append((words, weight))
        return meanings

    def _look_up_parts(self, word: str) -> frozenset[str]:
        glosses = [
            m for letter in KANJI.findall(word) for m in self._dictionary.kanji(letter).meanings
        ]
        stems = set(_telling_stems(_WORD.findall(fold(" ".join(glosses)))))
        if 2 < len(word) <= 16:
            for cut in range(2, len(word) - 1 + (len(word) == 3)):
                stems.update(self._meanings(word[:cut]).stems, self._meanings(word[-cut:]).stems)
        return frozenset(stems)


def _headwords(ja: Tree, begins_word: Callable[[str], bool]) -> Iterator[tuple[range, str]]:
    """Each token, and each short run of tokens, as the dictionary might list it."""
    for start, first in enumerate(ja.tokens):
        for word in {first.form, first.lemma, first.norm or first.form}:
            if not (first.inflection and word == first.form != first.lemma):
                yield range(start, start + 1), word
        prefix = first.form
        for end in range(start + 1, min(start + _LONGEST, len(ja.tokens))):
            last = ja.tokens[end]
            if not (prefix.isalpha() and last.form.isalpha() and begins_word(prefix)):
                break
            # Particles that merely follow each other often spell some unrelated word.
            if ja.part_of[start] == Part.CONTENT or len(prefix + last.form) > 2:
                for word in {prefix + last.form, prefix + last.lemma}:
                    if begins_word(word):
                        yield range(start, end + 1), word
            prefix += last.form


@lru_cache(maxsize=100_000)
def _variants(form: str, lemma: str) -> frozenset[str]:
    return frozenset({fold(form), fold(lemma), plain_spelling(form)} - {""})


@lru_cache(maxsize=100_000)
def _stem(word: str) -> str:
    return _SUFFIX.sub("", word)[:7]


def _telling_stems(words: Sequence[str]) -> list[str]:
    return [_stem(word) for word in words if word[1:] and word not in _empty_words()]


@cache
def _empty_words() -> frozenset[str]:
    return frozenset(table("dictionary")["empty_words"])
