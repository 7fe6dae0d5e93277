"""Telling a program from prose, as a catalogue of documentation holds both."""

import re

from structebmt.parsing.protected import context
from structebmt.script import JAPANESE

_LONGEST_LINE = 300
_STRING_OR_COMMENT = re.compile(r"""(?<!\w)'[^']*'|"[^"]*"|(?:^| +)# .*""")
_BLANK_LINE = re.compile(r"\n\s*\n(?=\S)")
_PROSE = re.compile(rf"[A-Z][a-z]*,? [a-z]|(?:[a-z]+ ){{4}}[a-z]|(?=\S).*(?:{JAPANESE.pattern})")


def is_code(text: str) -> bool:
    """For a line or a block. What follows a prompt is its output.

    >>> is_code("for n in range(3):\\n    print(n)"), is_code("for example, this one:")
    (True, False)
    """
    paragraphs = _BLANK_LINE.split(text.strip())
    prompted = [bool(context("prompt").match(paragraph)) for paragraph in paragraphs]
    if prompted[0] and prompted[-1]:
        return True
    lines = [
        _STRING_OR_COMMENT.sub(_emptied, line[:_LONGEST_LINE])
        for paragraph, is_session in zip(paragraphs, prompted, strict=True)
        for line in paragraph.split("\n") * (not is_session)
    ]
    has_code = any(context("statement").fullmatch(line.strip()) for line in lines)
    return has_code and not any(map(_PROSE.match, lines))


def _emptied(found: re.Match[str]) -> str:
    return "" if found[0][0] in " #" else '""'
