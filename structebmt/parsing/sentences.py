"""Cutting text into sentences, so that each is parsed as exactly one tree."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from structebmt.parsing.protected import WORDS, Kind, Span, context, find_protected
from structebmt.resources import table
from structebmt.script import JAPANESE, Language

# Far above any real sentence, and far below the 49,149 bytes that Sudachi refuses.
MAX_CHARACTERS = 1000

# Stops are looked for in a copy of the text that has these characters over its protected spans.
_WORD, _OPEN, _CLOSE, _POINT, _INSIDE = "\x01\x02\x03\x04\x05"
_COVERS = {Kind.OPEN: _OPEN, Kind.CLOSE: _CLOSE} | dict.fromkeys(WORDS, _WORD)
_CLOSERS = rf"(?>(?:{_CLOSE}{_INSIDE}*+)*)"
_MARKUP = f"{_OPEN}{_POINT}{_INSIDE}"
_JAPANESE_END = (
    r"(?:[。！？]|(?<![0-9０-９A-Za-zＡ-Ｚａ-ｚ])．|(?<=[ぁ-ん])(?:[!?]|\.(?= )))[。！？!?]*+"
)
_CAPITALS = "".join(filter(str.isupper, map(chr, range(0x180))))
_ENGLISH_END = (
    rf"(?<![.!?])[.!?]++[\"”’')]*+{_CLOSERS}(?=[{_MARKUP}]*+\s[\s{_MARKUP}]*+(?:[-–—] ?)?[\"“‘(]?"
    rf"(?:[{_CAPITALS}{_WORD}]|[$€£¥]?[0-9]|{JAPANESE.pattern})|{_WORD}{_INSIDE}*+ ?[A-Z])"
)
_END = re.compile(rf"(?P<ja>{_JAPANESE_END}{_CLOSERS})|{_ENGLISH_END}")
_ENGLISH_WORDS = re.compile(r"(?:^|[。！？.!?]\s?)[A-Z][A-Za-z',]*(?: [A-Za-z',]+)+\Z")
_QUOTE_GOES_ON = re.compile(r"\s*(?:と[言い思聞尋]|って)")
_LAST_PAUSE = re.compile(r".*[\s、，,;；]", re.DOTALL)
_CELL, _PUNCTUATION = re.compile(r"[^\t\r\n]+"), re.compile("[。、，．！？]")
_REST_OF_SPAN = re.compile(f"{_INSIDE}*")


def split_sentences(text: str, language: Language) -> list[str]:
    """Sentences without the spaces around them. A stop inside brackets, quotes or code ends none.

    >>> split_sentences("「雨だ。寒い。」と言った。私は帰った。", "ja")
    ['「雨だ。寒い。」と言った。', '私は帰った。']
    >>> split_sentences("Dr. Ito left. We stayed.", "en")
    ['Dr. Ito left.', 'We stayed.']
    """
    places = sentence_places(covered(text, find_protected(text)), language)
    return [text[start:stop] for start, stop in places]


def bounded(sentence: str) -> list[str]:
    """The sentence itself, or its parts if it is longer than a parser should be given."""
    return [sentence[start:stop] for start, stop in _bounded(sentence, 0, len(sentence))]


def cell_places(text: str, letters: str) -> Iterator[tuple[int, int]]:
    """The parts that line breaks, tabs and the column of a usage line keep apart. `letters` is
    the text `covered`.

    >>> list(cell_places(*["-a  show all\\tx"] * 2))
    [(0, 2), (2, 12), (13, 14)]
    """
    for cell in _CELL.finditer(letters):
        options = context("usage").match(text, *cell.span())
        column = [options.end()] if options and letters[options.end()] == " " else []
        yield from pairwise((cell.start(), *column, cell.end()))


def covered(text: str, spans: Sequence[Span]) -> str:
    """A text of the same length, in which nothing protected looks like a stop or a bracket."""
    parts, done = [], 0
    for start, stop, kind, _ in spans:
        parts += [text[done:start], _COVERS.get(kind, _POINT).ljust(stop - start, _INSIDE)]
        done = stop
    return "".join([*parts, text[done:]])


def sentence_places(text: str, language: Language) -> list[tuple[int, int]]:
    """Where each sentence of a `covered` text starts and stops."""
    enclosed = _enclosed_positions(text)
    ends = [end.end() for end in _END.finditer(text) if not _goes_on(text, end, language)]
    if language == "ja" and not (
        ends or _PUNCTUATION.search(text) or context("spaced_phrases").search(text)
    ):
        ends = [end.end() for end in context("unpunctuated_end").finditer(text)]
    cuts = [end for end in ends if end - 1 not in enclosed]
    return [place for pair in pairwise([0, *cuts, len(text)]) for place in _bounded(text, *pair)]


def _goes_on(text: str, end: re.Match[str], language: Language) -> bool:
    if end["ja"]:
        return bool(_QUOTE_GOES_ON.match(text, end.end()))
    before = text[max(0, end.start() - 200) : end.start()]
    if language == "ja" and not _ENGLISH_WORDS.search(before):
        return True
    word = re.split(r"[^A-Za-z.]", before[-12:])[-1]
    initial = len(word) == 1 and word.isupper() and word != "I"
    abbreviated = word.lower() in table("function_words")["en"]["abbreviations"] and word != "no"
    numbers_item = end.start() <= 3 and before.isdigit()
    after = text[end.end() : end.end() + 20]
    if context("final_abbreviation").fullmatch(word) and context("never_a_name").match(after, 1):
        return False
    leads_number = after[1:2].isdigit() and context("numbered").search(before[-12:])
    is_inside = (
        initial or abbreviated or numbers_item or leads_number or context("firm").match(after)
    )
    return end.group() == "." and bool(is_inside)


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


def _bounded(text: str, start: int, stop: int) -> Iterator[tuple[int, int]]:
    while start < stop:
        cut = stop
        if stop - start > MAX_CHARACTERS:
            limit = start + MAX_CHARACTERS
            found = _LAST_PAUSE.match(text, start, limit) or _REST_OF_SPAN.match(text, limit)
            cut = found.end() if found else limit
        part = text[start:cut]
        if part.strip():
            yield cut - len(part.lstrip()), start + len(part.rstrip())
        start = cut
