"""Text as people paste it: odd characters, and readings beside their kanji."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from structebmt.lexicon.dictionary import default_dictionary
from structebmt.lexicon.transliteration import to_katakana
from structebmt.parsing.protected import APOSTROPHE
from structebmt.resources import table
from structebmt.script import KANJI, Language

_RADICALS = range(0x2F00, 0x2FD6)
# Unicode itself knows the usual form of these.
_COMPATIBLE = {
    "ja": re.compile(r"[｡-ﾝ][ﾞﾟ]?|[ぁ-ヺ][\u3099-\u309c]|[\u2e80-\u2fd5]"),
    "en": re.compile(r"[！-～ﬀ-ﬄ]|[A-Za-z][\u0300-\u036f]+"),
}
_COMBINING = str.maketrans("゛゜", "\u3099\u309a")
_READING = re.compile(
    rf"(?<={KANJI.pattern})(?:[(（]([ぁ-ゖー]+(?:[ \u3000・][ぁ-ゖー]+)*)[)）]|《[ぁ-ヺー]+》)"
)
_RUBY_START = re.compile(r"[｜|](?=[^｜|《]{1,20}《[ぁ-ヺー]+》)")
_WORD = re.compile(rf"{KANJI.pattern}+\Z")


class Edit(NamedTuple):
    start: int
    stop: int
    text: str


def usual_characters(text: str) -> str:
    """A text of the same length, with narrow letters and plain spaces, and kanji for radicals."""
    return text if text.isascii() else text.translate(_usual())


def respellings(text: str, language: Language) -> Iterator[Edit]:
    for odd in _COMPATIBLE[language].finditer(text):
        usual = usual_characters(odd[0]).translate(_COMBINING)
        yield Edit(*odd.span(), unicodedata.normalize("NFKC", usual))
    yield from (Edit(*entity.span(), "'") for entity in APOSTROPHE.finditer(text))
    for pattern, replacement in table("pasted")["respellings"][language].items():
        yield from (
            Edit(*odd.span(), odd.expand(replacement)) for odd in re.finditer(pattern, text)
        )
    yield from readings(text, language)


def readings(text: str, language: Language) -> Iterator[Edit]:
    """They say nothing that their kanji do not.

    >>> [edit.start for edit in readings("新聞（しんぶん）の料金（すべて）", "ja")]
    [2]
    """
    for found in _READING.finditer(text) if language == "ja" else ():
        word = _WORD.search(text, max(0, found.start() - 12), found.start())
        if not found[1] or (word and _is_read(word[0], found[1])):
            yield Edit(*found.span(), "")
    yield from (Edit(*bar.span(), "") for bar in _RUBY_START.finditer(text))


def _is_read(word: str, kana: str) -> bool:
    """Whether the kana are a reading of the word's end, or begin as one of its kanji does."""
    dictionary, sound = default_dictionary(), _unvoiced(kana)
    glosses = (gloss for k in range(len(word)) for gloss in dictionary.english_for(word[k:]))
    stems = (
        each.partition(".")[0].strip("-") for k in word for each in dictionary.kanji(k).readings
    )
    return any(stem and sound.startswith(_unvoiced(stem)[:2]) for stem in stems) or any(
        _unvoiced(gloss.reading) == sound for gloss in glosses
    )


def _unvoiced(kana: str) -> str:
    return re.sub("[\u3099\u309a]", "", unicodedata.normalize("NFD", to_katakana(kana)))


@cache
def _usual() -> dict[int, str]:
    codes = (*range(0xFF01, 0xFF5F), *_RADICALS, 0xA0, 0x202F)
    usual = {code: unicodedata.normalize("NFKC", chr(code)) for code in codes}
    return usual | {ord(odd): kanji for odd, kanji in table("pasted")["radicals"].items()}
