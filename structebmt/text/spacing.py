"""What notation needs in order to work: spaces around it, and its signs in their place."""

import re

from structebmt.parsing.protected import Kind, find_protected
from structebmt.result import Translation
from structebmt.text.pieces import inserted, replaced

_INTERPRETED = r"``.+?``|(?:(?::[\w+.-]++){1,3}:)?`[^`]++`_{0,2}|\[[#*\w-]++\]_"
_STARRED = r"\*\*[^*\s][^*]*+(?<!\s)\*\*|\*[^*\s][^*]*+(?<!\s)\*"
INLINE_MARKUP = re.compile(rf"{_INTERPRETED}|(?<!\w)(?P<starred>{_STARRED})(?!\w)", re.ASCII)
_UNDERSCORED = r"(?<![A-Za-z0-9_])_{1,2}[^_\s][^_]*+(?<!\s)_{1,2}(?![A-Za-z0-9_])"
_NEEDS_ROOM = re.compile(r"[*_|`]|://")
_SPELLED_OUT = re.compile(r"\||[a-z+]+://")  # A link would take in the letters beside it.
# What may stand just outside inline markup. Anything else makes it plain text.
_BEFORE = re.compile(r"""[\s\-:/'"<>(\[{、。，：；！？「『（・—–“‘]""")
_AFTER = re.compile(r"""[\s\-.,:;!?\\/'")\]}<>、。，：；！？」』）・—–”’]""")
_SIGN_LAST = re.compile(r"(?<![0-9.,])([0-9][0-9.,]*+) ?([$¥￥€£])")


def with_signs_first(draft: Translation) -> Translation:
    """The search orders $ like ドル, after the amount."""
    for found in reversed(list(_SIGN_LAST.finditer(draft.translation))):
        if found[2] + found[1] in draft.source:
            draft = replaced(draft, *found.span(), found[2] + found[1])
    return draft


def spaced(draft: Translation) -> Translation:
    for position in reversed(_cramped(draft.source, draft.translation)):
        draft = inserted(draft, position, " ")
    return draft


def with_room(source: str, target: str) -> str:
    """The target with the spaces that its inline markup needs, wherever the words have moved.

    >>> with_room("*a* or *b* of :mod:`c`", "の*あ**い*:mod:`c`[#]_。")
    'の *あ* *い* :mod:`c` [#]_。'
    """
    for position in reversed(_cramped(source, target)):
        target = f"{target[:position]} {target[position:]}"
    return target


def _cramped(source: str, target: str) -> list[int]:
    """The source tells which markup there is, as pieces that touch cannot be told apart."""
    if source == target or not _NEEDS_ROOM.search(source):
        return []
    written = [(source[start:stop], kind) for start, stop, kind, _ in find_protected(source)]
    known = {text for text, kind in written if kind == Kind.LITERAL and _SPELLED_OUT.match(text)}
    patterns = [*map(re.escape, sorted(known, key=len, reverse=True)), _INTERPRETED]
    # A lone star, as in *args, marks nothing, and would pair with another.
    patterns += [_STARRED] * ("*" in source and "*" not in INLINE_MARKUP.sub("", source))
    patterns += [_UNDERSCORED] * any(text[0] == "_" and kind == Kind.OPEN for text, kind in written)
    positions = set()
    for found in re.finditer("|".join(patterns), target, re.ASCII):
        start, stop = found.span()
        if start and not _BEFORE.match(target, start - 1):
            positions.add(start)
        if stop < len(target) and not _AFTER.match(target, stop):
            positions.add(stop)
    return sorted(positions)
