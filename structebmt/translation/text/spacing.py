"""The spaces that notation needs around it in order to work."""

import re

from structebmt.parsing.protected import Kind, find_protected
from structebmt.translation.result import Translation
from structebmt.translation.text.pieces import inserted

# reST does not see its markup next to a letter, and a link would take the letters in.
_NEEDS_ROOM = re.compile(r"[*_|]|(?::[\w:+.-]+:)?`|[a-z]+://")


def spaced(draft: Translation) -> Translation:
    text = draft.translation
    positions = set()
    for start, stop, kind, _ in find_protected(text):
        if _NEEDS_ROOM.match(text, start, stop):
            if kind != Kind.CLOSE and text[start - 1 : start].isalnum():
                positions.add(start)
            if kind != Kind.OPEN and re.match(r"[^\W_]|[（(「]", text[stop : stop + 1]):
                positions.add(stop)
    for position in sorted(positions, reverse=True):
        draft = inserted(draft, position, " ")
    return draft
