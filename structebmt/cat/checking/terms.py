"""Whether a translation has the glossary's terms, in any inflected form."""

import re
from collections.abc import Iterable, Iterator, Sequence

from structebmt.cat.words import Word, words_of
from structebmt.memory.editing.sides import in_order
from structebmt.resources import table
from structebmt.script import LANGUAGES, Language, fold, other

_LONGEST = 12  # words in a term


class Terms:
    def __init__(self, terms: Iterable[tuple[str, str]]) -> None:
        self._translations: dict[Language, dict[str, list[str]]] = {"ja": {}, "en": {}}
        for term in terms:
            sides = dict(zip(LANGUAGES, in_order(*term), strict=True))
            for language, text in sides.items():
                listed = self._translations[language].setdefault(_key(text, language), [])
                listed.append(sides[other(language)])

    def found(self, source: str, to: Language) -> Iterator[tuple[str, list[str]]]:
        """Each term of the source with its translations.

        The longest term wins, so "control unit" does not ask for "unit" as well.
        """
        if not (terms := self._translations[other(to)]):
            return
        words, taken = _words(source, other(to)), set[int]()
        for run, key in _phrases(words):
            if key in terms and taken.isdisjoint(run):
                taken.update(run)
                yield source[words[run[0]].start : words[run[-1]].stop], terms[key]

    def missing(self, source: str, target: str, to: Language) -> Iterator[tuple[str, list[str]]]:
        """Those of which the target has no translation."""
        found = list(self.found(source, to))
        given = {key for _, key in _phrases(_words(target, to))} if found else set()
        for term, translations in found:
            wanted = [_key(each, to) for each in translations]
            # The tokenizer may keep a Japanese term inside a compound.
            if not any(each in given or (to == "ja" and each in fold(target)) for each in wanted):
                yield term, translations


def _words(text: str, language: Language) -> list[Word]:
    return [word for word in words_of(text, language) if word.form not in "-・"]


def _key(term: str, language: Language) -> str:
    """Without what a dictionary adds to a word. An acronym keeps its case: IT is not "it"."""
    term = re.sub(table("cat/checks")["citation_forms"][language], "", term)
    written = "".join(word.form for word in _words(term, language))
    return written if written.isascii() and written.isupper() else fold(written)


def _phrases(words: Sequence[Word]) -> Iterator[tuple[range, str]]:
    """The longest first: as written, and with the last word or the first uninflected."""
    forms = [fold(word.form) for word in words]
    for length in range(min(len(words), _LONGEST), 0, -1):
        for start, stop in enumerate(range(length, len(words) + 1)):
            run, inner = range(start, stop), forms[start:stop]
            keys = ["".join(word.form for word in words[start:stop]).removesuffix("s")]
            keys = [key for key in keys if key.isupper()] + ["".join(inner)]
            keys += ("".join([*inner[:-1], lemma]) for lemma in words[stop - 1].lemmas)
            keys += ("".join([lemma, *inner[1:]]) for lemma in words[start].lemmas)
            yield from ((run, key) for key in keys)
