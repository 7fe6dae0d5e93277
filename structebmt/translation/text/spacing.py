"""What notation needs in order to work: spaces around it, and its signs in their place."""

import re

from structebmt.parsing.protected import Kind, find_protected
from structebmt.translation.result import Translation
from structebmt.translation.text.pieces import inserted, replaced

# reST does not see its markup next to a letter, and a link would take the letters in.
_NEEDS_ROOM = re.compile(r"[*_|]|(?::[\w:+.-]+:)?`|[a-z]+://")
_SIGN_LAST = re.compile(r"(?<![0-9.,])([0-9][0-9.,]*+) ?([$¥￥€£])")


def with_signs_first(draft: Translation) -> Translation:
    """The search orders $ like ドル, after the amount."""
    for found in reversed(list(_SIGN_LAST.finditer(draft.translation))):
        if found[2] + found[1] in draft.source:
            draft = replaced(draft, *found.span(), found[2] + found[1])
    return draft


def spaced(draft: Translation) -> Translation:
    text = draft.translation
    positions = set()
    for start, stop, kind, _ in find_protected(text):
        if _NEEDS_ROOM.match(text, start, stop) and text[start:stop] in draft.source:
            if kind != Kind.CLOSE and re.match(r"[\w`」）),.;]", text[start - 1 : start]):
                positions.add(start)
            if kind != Kind.OPEN and re.match(r"[^\W_]|[（(「]", text[stop : stop + 1]):
                positions.add(stop)
    for position in sorted(positions, reverse=True):
        draft = inserted(draft, position, " ")
    return draft
