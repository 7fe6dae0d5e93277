"""Telling Japanese text from English text."""

import re
import unicodedata
from typing import Literal

Language = Literal["ja", "en"]
LANGUAGES: tuple[Language, Language] = ("ja", "en")

KANJI = re.compile(r"[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff々〆]")
JAPANESE = re.compile(rf"{KANJI.pattern}|[ぁ-ゖァ-ヺｦ-ﾝ]")
KATAKANA_WORD = re.compile(r"[ァ-ヺ][ァ-ヺー・]*")
_LATIN_WORD = re.compile(r"[A-Za-z]+")
_QUOTED = re.compile(r'"[^"]{1,200}"|“[^“”]{1,200}”|「[^「」]{1,200}」|\([^()]{1,200}\)')
_ENGLISH_FRAME = re.compile(r"[A-Z][a-z]* [a-z][^。、]* [a-z]+[.?!]")


def other(language: Language) -> Language:
    return "en" if language == "ja" else "ja"


def detect_language(text: str) -> Language:
    """Japanese often quotes many Latin words, while English quotes few Japanese ones.

    >>> detect_language("os.path.join を使う"), detect_language("The word 犬 means dog.")
    ('ja', 'en')
    """
    letters = JAPANESE.findall(text)
    if letters and _only_quotes_japanese(text):
        return "en"
    weight = sum(3 if "ぁ" <= letter <= "ゖ" else 0.5 for letter in letters)
    return "ja" if letters and weight >= len(_LATIN_WORD.findall(text)) else "en"


def _only_quotes_japanese(text: str) -> bool:
    frame = _QUOTED.sub(" ", text)
    if JAPANESE.search(frame):
        return bool(_ENGLISH_FRAME.fullmatch(frame))
    return len(_LATIN_WORD.findall(frame)) > 1


def fold(text: str) -> str:
    """The form in which words are compared: no case, no width, plain apostrophes."""
    return unicodedata.normalize("NFKC", text).lower().replace("’", "'")
