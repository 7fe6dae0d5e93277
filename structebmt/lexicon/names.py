"""The usual spelling of a name in the other language."""

from collections.abc import Iterable
from functools import cache, lru_cache

from rapidfuzz.distance import Levenshtein

from structebmt.lexicon.dictionary import Dictionary, Gloss
from structebmt.lexicon.transliteration import katakana_for, similarity, to_katakana
from structebmt.lexicon.vectors import read_vectors, vocabulary_folder, word_key
from structebmt.resources import table
from structebmt.script import KATAKANA_WORD

_SOUNDS_ALIKE, _LOAN = 0.7, 0.5
_FAMILIARITY = 0.3  # what the commonest English word gains over one that is never seen


def english_name(
    dictionary: Dictionary, word: str, reading: str, is_person: bool = False
) -> str | None:
    """With no `reading`, any will do."""
    glosses = dictionary.english_for(word)
    read = [g for g in glosses if not reading or to_katakana(g.reading) == reading]
    proper = next((gloss.en for gloss in read if is_proper(gloss)), None)
    if proper and not is_person:
        return proper
    if listed := _english_names().get(word):
        return listed
    names = [gloss.en for gloss in read if gloss.ja_category == "NAME"]
    if not KATAKANA_WORD.fullmatch(word):
        return next(iter(names), proper)
    loans = (g.en.title() for g in glosses if similarity(word, g.en) >= _LOAN)
    return max(names or loans, key=lambda name: _likelihood(word, name), default=proper)


def japanese_name(dictionary: Dictionary, words: str, is_person: bool = False) -> str | None:
    known = table("names")
    listed = known["given"].get(words) or known["family"].get(words)
    if listed and is_person:
        return str(listed)
    if words in known["brands"]:
        return words
    if usual := known["places"].get(words) or known["particles"].get(words):
        return str(usual)
    glosses = dictionary.japanese_for(words)
    proper = (g.ja for g in glosses if is_proper(g) and g.en == words)
    if found := next((ja for ja in proper if not is_person or _sounds_like(ja, words)), listed):
        return str(found)
    names = [gloss.ja for gloss in glosses if gloss.ja_category == "NAME"]
    return _nearest(names or [g.ja for g in glosses if _sounds_like(g.ja, words)], words)


def is_proper(gloss: Gloss) -> bool:
    """Whether it is a name among JMdict's words. Those are translated, and JMnedict's are only
    spelled: 北朝鮮 is "North Korea" there, and "Kitachosen" here."""
    return gloss.ja_category == "NOUN" and gloss.en[0].isupper()


@lru_cache(maxsize=20_000)
def is_common_english(word: str) -> bool:
    import lemminflect

    return bool(lemminflect.getAllLemmas(word.lower()))


def _sounds_like(ja: str, en: str) -> bool:
    return bool(KATAKANA_WORD.fullmatch(ja)) and similarity(ja, en) > _SOUNDS_ALIKE


def _nearest(spellings: Iterable[str], words: str) -> str | None:
    def distance(spelling: str) -> int:
        return Levenshtein.distance(spelling, katakana_for(words))

    return min(spellings, key=distance, default=None)


def _likelihood(kana: str, name: str) -> float:
    """The rows of the word vectors are in order of frequency."""
    rows = read_vectors(vocabulary_folder("en")).rows
    row = rows.get(word_key(name.lower()))
    familiarity = 0.0 if row is None else 1 - row / len(rows) / 2
    return similarity(kana, name) + _FAMILIARITY * familiarity


@cache
def _english_names() -> dict[str, str]:
    known = table("names")
    people = {ja: en for kind in ("family", "given") for en, ja in reversed(known[kind].items())}
    return people | dict(known["linking_words"])
