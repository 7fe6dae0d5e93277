"""The text and the inline elements of an XLIFF source."""

import re
from collections.abc import Iterator
from itertools import groupby

from structebmt.documents.messages import message_parts
from structebmt.documents.parts import Kind, Part
from structebmt.formats.xml import Element

_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
    | {chr(code): "" for code in range(32) if chr(code) not in "\t\n\r"}  # XML has none of these.
)
_HALVES: dict[str, Kind] = {
    **dict.fromkeys(("bpt", "bx", "sc", "sm"), "open"),
    **dict.fromkeys(("ept", "ex", "ec", "em"), "close"),
}
_ANGULAR_HALF = re.compile(r"(START|CLOSE)_(.+?)(?:_\d+)?")


def escaped(text: str) -> str:
    return text.translate(_ESCAPES)


def inline_parts(source: Element, document: str) -> list[Part]:
    line_break: Kind = "break" if source.inherited("xml:space") == "preserve" else "wrap"
    return list(_parts(source, document, line_break))


def _parts(parent: Element, document: str, line_break: Kind) -> Iterator[Part]:
    for is_text, children in groupby(parent.children, lambda child: isinstance(child, str)):
        if is_text:  # CDATA may have cut it up.
            parts = message_parts("".join(map(str, children)), line_break)
            yield from (part._replace(raw=escaped(part.raw)) for part in parts)
            continue
        for child in children:
            assert isinstance(child, Element)
            if not _encloses_text(child):
                yield _code(child, document[child.start : child.stop])
                continue
            is_segment = child.attributes.get("mtype") == "seg"
            opener = document[child.start : child.inner_start]
            closer = document[child.inner_stop : child.stop]
            yield Part("wall" if is_segment else "open", opener, name=child.name)
            yield from _parts(child, document, line_break)
            yield Part("wall" if is_segment else "close", closer, name=child.name)


def _encloses_text(element: Element) -> bool:
    attributes = element.attributes
    is_kept = attributes.get("translate") == "no" or attributes.get("mtype") == "protected"
    return element.name in ("g", "pc", "mrk") and bool(element.children) and not is_kept


def _code(element: Element, raw: str) -> Part:
    """An element that stands for markup or a variable of the original file."""
    get = element.attributes.get
    if kind := _HALVES.get(element.name):
        return Part(kind, raw, name=get("rid") or get("startRef") or get("id", ""))
    if half := _ANGULAR_HALF.fullmatch(get("equiv") or get("id", "")):
        return Part("open" if half[1] == "START" else "close", raw, name=half[2])
    if get("ctype") == "lb" or get("subType") == "xlf:lb":
        return Part("break", raw)
    if "image" in (get("ctype"), get("type")):
        return Part("picture", raw)
    if element.name in ("it", "cp") or get("type") == "fmt":
        return Part("mark", raw)
    return Part("variable" if element.name in ("x", "ph") else "word", raw)
