"""reStructuredText, which Sphinx leaves in the messages of a PO file."""

from collections.abc import Sequence

from structebmt.documents.parts import Part, text_parts
from structebmt.text.spacing import INLINE_MARKUP, with_room

FLAG = "rst-text"  # as Weblate calls it


def emphasis_parts(text: str) -> list[Part]:
    """Emphasized phrases as pairs. One word is left as it is, because it may name an argument."""
    parts, position = [], 0
    for found in INLINE_MARKUP.finditer(text):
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


def _emphases(text: str) -> int:
    return sum(bool(found["starred"]) for found in INLINE_MARKUP.finditer(text))
