"""The common form of every format's contents: a flat list of text and markup."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Literal, NamedTuple

Kind = Literal[
    "text",
    "translation",  # text that has yet to be escaped for its format
    "word",  # markup that stands for a word, such as inline code
    "variable",  # the same, but a program fills it in, perhaps with a number
    "mark",  # markup that a sentence can do without, such as a comment
    "picture",  # a word among words, and a mark beside them
    "open",
    "close",
    "break",  # a line break, which ends a sentence unless the sentence clearly goes on
    "wrap",  # a line break, which a sentence crosses unless it has clearly ended
    "fold",  # the same, but one that the reader never sees, and that a translation does without
    "cue",  # between two subtitles that share a sentence
    "gap",  # between two sentences of a line, where English needs a space
    "wall",  # structure, which no sentence crosses
]
WORDS = ("word", "variable")
LINE_END = re.compile(r"\r\n|\r|\n")


class Part(NamedTuple):
    kind: Kind
    raw: str  # as the file has it
    text: str = ""  # as a reader sees it
    name: str = ""  # the same in an opening part and its closing part; of a break, what it leaves
    label: bool = False  # whether a pair can be a text of its own, as a link in a menu is


class Edit(NamedTuple):
    start: int
    end: int
    text: str


def text_parts(text: str) -> list[Part]:
    """White space at the edges comes apart, so that it can stay outside a sentence."""
    body = text.strip()
    pieces = text.partition(body) if body else (text,)
    return [Part("text", piece, piece) for piece in pieces if piece]


def scan(text: str, markup: re.Pattern[str], part: Callable[[re.Match[str]], Part]) -> list[Part]:
    """The matches of `markup` as parts, and the text between them."""
    parts, position = [], 0
    for match in markup.finditer(text):
        parts += [*text_parts(text[position : match.start()]), part(match)]
        position = match.end()
    return parts + text_parts(text[position:])


def written(parts: Iterable[Part], escape: Callable[[str], str] = str) -> str:
    return "".join(escape(p.text) if p.kind == "translation" else p.raw for p in parts)


def spellings(parts: Sequence[Part]) -> dict[int, str]:
    """For `str.translate`: the characters that the author always wrote as an escape or entity."""
    texts = [part for part in parts if part.kind == "text"]
    literal = set("".join(part.text for part in texts if part.raw == part.text))
    return {
        ord(part.text): part.raw
        for part in texts
        if len(part.text) == 1 and part.text not in literal and part.raw[0] in "&\\"
    }


def edited(text: str, edits: Iterable[Edit]) -> str:
    pieces, position = [], 0
    for start, end, replacement in sorted(edits, key=lambda edit: edit[:2]):
        pieces += [text[position:start], replacement]
        position = end
    return "".join(pieces) + text[position:]


def line_starts(text: str) -> list[int]:
    """The offset of each line, and last the length of the text."""
    return [0, *(match.end() for match in LINE_END.finditer(text)), len(text)]


def line_ending(text: str) -> str:
    return match[0] if (match := LINE_END.search(text)) else "\n"
