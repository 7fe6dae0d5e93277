"""Cutting text into sentences, so that each is parsed as exactly one tree."""

import re

from structebmt.resources import table
from structebmt.script import Language

# Far above any real sentence, and far below the 49,149 bytes that Sudachi refuses.
MAX_CHARACTERS = 1000

_ENDS = {
    "ja": re.compile(r"(?:[。！？]|(?<![0-9０-９A-Za-zＡ-Ｚａ-ｚ])．|(?<=[ぁ-ん])[!?])[。！？!?]*"),
    "en": re.compile(r"[.!?]+[\"”’')]*(?=\s+[\"“‘(]?[A-Z])"),
}
_QUOTE_GOES_ON = re.compile(r"\s*(?:と[言い思聞尋]|って)")
_LAST_PAUSE = re.compile(r".*[\s、，,;；]", re.DOTALL)


def split_sentences(text: str, language: Language) -> list[str]:
    """Sentences without the spaces around them. A stop inside brackets or quotes ends none.

    >>> split_sentences("「雨だ。寒い。」と言った。私は帰った。", "ja")
    ['「雨だ。寒い。」と言った。', '私は帰った。']
    >>> split_sentences("Dr. Ito left. We stayed.", "en")
    ['Dr. Ito left.', 'We stayed.']
    """
    enclosed = _enclosed_positions(text)
    cuts = [
        end.end()
        for end in _ENDS[language].finditer(text)
        if end.end() - 1 not in enclosed and not _goes_on(text, end, language)
    ]
    spans = zip([0, *cuts], [*cuts, len(text)], strict=True)
    return [part for start, stop in spans for part in bounded(text[start:stop])]


def _goes_on(text: str, end: re.Match[str], language: Language) -> bool:
    if language == "ja":
        return bool(_QUOTE_GOES_ON.match(text, end.end()))
    word = re.split(r"[^A-Za-z.]", text[max(0, end.start() - 12) : end.start()])[-1]
    initial = len(word) == 1 and word.isupper() and word != "I"
    abbreviated = word.lower() in table("function_words")["en"]["abbreviations"] and word != "no"
    return end.group() == "." and (initial or abbreviated)


def _enclosed_positions(text: str) -> set[int]:
    closers = {**table("function_words")["brackets"], '"': '"'}
    waiting: list[tuple[str, int]] = []
    enclosed: set[int] = set()
    for position, character in enumerate(text):
        if waiting and character == waiting[-1][0]:
            start = waiting.pop()[1]
            if position - start < MAX_CHARACTERS:
                enclosed.update(range(start, position))
        elif character in closers:
            waiting.append((closers[character], position))
    return enclosed


def bounded(sentence: str) -> list[str]:
    """The sentence itself, or its parts if it is longer than a parser should be given."""
    parts = []
    while len(sentence) > MAX_CHARACTERS:
        pause = _LAST_PAUSE.match(sentence, 0, MAX_CHARACTERS)
        cut = pause.end() if pause else MAX_CHARACTERS
        parts.append(sentence[:cut])
        sentence = sentence[cut:]
    return [part.strip() for part in (*parts, sentence) if part.strip()]
