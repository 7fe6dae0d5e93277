"""Segments that are empty, or still in the source's language."""

import re

from structebmt.cat.checking.segments import NAMES, Segment
from structebmt.cat.words import english_lemmas
from structebmt.documents.messages import is_code
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.resources import table
from structebmt.script import JAPANESE, detect_language
from structebmt.text.audit import bare


def untranslated(segment: Segment) -> str | None:
    """Names, numbers and code are the same in both languages."""
    if segment.empty:
        return f"The {NAMES[segment.empty]} is empty."
    if segment.ja == segment.en:
        is_text = JAPANESE.search(segment.ja) or _is_prose(segment.en) or _is_label(segment.en)
        return "The translation is a copy of the source." if is_text else None
    if detect_language(segment.en) == "ja":
        return "The English side is in Japanese."
    if not JAPANESE.search(segment.ja) and _is_prose(segment.ja):
        return "The Japanese side is in English."
    return None


def left_in_japanese(segment: Segment) -> list[str]:
    """The Japanese words of the English side, unless it only quotes them."""
    text = re.sub(table("cat/checks")["quoted"], "", bare(segment.en))
    return re.findall(f"(?:{JAPANESE.pattern})(?:{JAPANESE.pattern}|ー)*", text)


def _is_prose(text: str) -> bool:
    return bool(re.search(table("cat/checks")["prose"], bare(text))) and not is_code(text)


def _is_label(text: str) -> bool:
    if not re.fullmatch(table("cat/checks")["label"], text := text.replace("&", "")):
        return False
    dictionary = default_dictionary()
    lemmas = (english_lemmas(word)[0] for word in re.findall("[A-Za-z]+", text))
    return all(any(g.en_category != "NAME" for g in dictionary.japanese_for(w)) for w in lemmas)
