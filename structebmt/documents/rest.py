"""reStructuredText, which Sphinx leaves in the messages of a PO file."""

import re
from collections.abc import Sequence

from structebmt.documents.parts import Part, text_parts

_INTERPRETED = r"``.+?``|(?:(?::[\w+.-]++){1,3}:)?`[^`]++`_{0,2}|\[[#*\w-]++\]_"
_STARRED = r"\*\*[^*\s][^*]*+(?<!\s)\*\*|\*[^*\s][^*]*+(?<!\s)\*"
_IN_SOURCE = re.compile(rf"{_INTERPRETED}|(?<!\w)(?P<starred>{_STARRED})(?!\w)", re.ASCII)
# What may stand just outside inline markup. Anything else makes it plain text.
_BEFORE = re.compile(r"""[\s\-:/'"<(\[{、。，：；！？「『（・—–“‘]""")
_AFTER = re.compile(r"""[\s\-.,:;!?\\/'")\]}>、。，：；！？」』）・—–”’]""")


def emphasis_parts(text: str) -> list[Part]:
    """Emphasized phrases as pairs. One word is left as it is, because it may name an argument."""
    parts, position = [], 0
    for found in _IN_SOURCE.finditer(text):
        if " " in (found["starred"] or ""):
            stars, phrase, _ = found[0].partition(found[0].strip("*"))
            parts += [*text_parts(text[position : found.start()]), Part("open", stars, name=stars)]
            parts += [*text_parts(phrase), Part("close", stars, name=stars)]
            position = found.end()
    return parts + text_parts(text[position:])


def without_empty_pairs(parts: Sequence[Part]) -> list[Part]:
    """Their stars would open something else. The translator has flagged the loss."""
    kept: list[Part] = []
    for part in parts:
        if part.kind == "close" and kept and kept[-1].kind == "open":
            kept.pop()
        else:
            kept.append(part)
    return kept


def keeps_emphasis(source: str, target: str) -> bool:
    return _emphases(source) == _emphases(with_room(source, target))


def with_room(source: str, target: str) -> str:
    """The target with the spaces that its inline markup needs, wherever the words have moved.

    >>> with_room("*a* or *b* of :mod:`c`", "の*あ**い*:mod:`c`[#]_。")
    'の *あ* *い* :mod:`c` [#]_。'
    """
    if source == target:
        return target
    # A lone star, as in *args, marks nothing, and would pair with another.
    has_lone_star = "*" in _IN_SOURCE.sub("", source)
    markup = _INTERPRETED if has_lone_star else f"{_INTERPRETED}|{_STARRED}"
    result, *pieces = re.split(f"({markup})", target, flags=re.ASCII)
    for marked, following in zip(pieces[::2], pieces[1::2], strict=True):
        if marked.startswith("``"):  # A space between two literals may have landed inside one.
            marked = f"``{marked[2:-2].strip()}``"
        result += " " * bool(result and not _BEFORE.match(result[-1])) + marked
        result += " " * bool(following and not _AFTER.match(following)) + following
    return result


def _emphases(text: str) -> int:
    return sum(bool(found["starred"]) for found in _IN_SOURCE.finditer(text))
