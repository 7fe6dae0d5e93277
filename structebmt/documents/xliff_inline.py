"""The text and the inline elements of an XLIFF source."""

import re
from collections.abc import Iterator
from itertools import groupby

from structebmt.documents.messages import message_parts
from structebmt.documents.parts import Kind, Part, written
from structebmt.documents.xml_edits import escaped
from structebmt.formats.inline import is_gap
from structebmt.formats.xml import Element

_HALVES: dict[str, Kind] = {
    **dict.fromkeys(("bpt", "bx", "sc", "sm"), "open"),
    **dict.fromkeys(("ept", "ex", "ec", "em"), "close"),
}
_ANGULAR_HALF = re.compile(r"(START|CLOSE)_(.+?)(?:_\d+)?")


def inline_parts(source: Element, document: str, translatable: bool = True) -> list[Part]:
    """Marks inside may say otherwise than the unit. What is not translated is folded into words."""
    reader = _Reader(source, document, translatable)
    parts: list[Part] = []
    for is_wanted, group in groupby(reader.parts(source), lambda each: each[1]):
        own = [part for part, _ in group]
        is_word = translatable and sum((p.kind == "open") - (p.kind == "close") for p in own) == 0
        parts += own if is_wanted else [Part("word" if is_word else "wall", written(own))]
    return parts


class _Reader:
    def __init__(self, source: Element, document: str, translatable: bool) -> None:
        self._document = document
        self._line_break: Kind = "break" if source.inherited("xml:space") == "preserve" else "wrap"
        self._spans = {"": translatable}  # those that are open, and whether each is translated
        segment = source.parent
        unit = segment.parent if segment and segment.name == "segment" else None
        for earlier in unit.outermost("source") if unit else ():  # A span may start in one of them.
            if earlier is source:
                break
            for marker in earlier.outermost("sm", "em"):
                self._follow(marker)

    def parts(self, parent: Element) -> Iterator[tuple[Part, bool]]:
        """Each with whether it is to be translated."""
        for is_text, children in groupby(parent.children, lambda child: isinstance(child, str)):
            if is_text:  # CDATA may have cut it up.
                parts = message_parts("".join(map(str, children)), self._line_break)
                yield from ((p._replace(raw=escaped(p.raw)), self._is_wanted) for p in parts)
                continue
            for child in children:
                assert isinstance(child, Element)
                yield from self._element(child)

    @property
    def _is_wanted(self) -> bool:
        return next(reversed(self._spans.values()))

    def _element(self, element: Element) -> Iterator[tuple[Part, bool]]:
        """A marker is kept if the text on either side of it is."""
        document, outside = self._document, self._is_wanted
        if element.name not in ("g", "pc", "mrk") or not element.children or _is_deleted(element):
            self._follow(element)
            yield (
                _code(element, document[element.start : element.stop]),
                outside and self._is_wanted,
            )
            return
        is_segment = element.attributes.get("mtype") == "seg"
        name = f"#{element.start}"
        if (own := _translate(element)) is not None:
            self._spans[name] = own
        is_wanted = outside and self._is_wanted
        opener = document[element.start : element.inner_start]
        yield Part("wall" if is_segment else "open", opener, name=element.name), is_wanted
        yield from self.parts(element)
        self._spans.pop(name, None)
        closer = document[element.inner_stop : element.stop]
        yield Part("wall" if is_segment else "close", closer, name=element.name), is_wanted

    def _follow(self, marker: Element) -> None:
        if marker.name == "sm" and (own := _translate(marker)) is not None:
            self._spans[f"={marker.attributes.get('id')}"] = own
        elif marker.name == "em":
            self._spans.pop(f"={marker.attributes.get('startRef')}", None)


def _translate(element: Element) -> bool | None:
    if element.attributes.get("mtype") == "protected":
        return False
    return {"yes": True, "no": False}.get(element.attributes.get("translate", ""))


def _is_deleted(element: Element) -> bool:
    return element.attributes.get("mtype") == "x-sdl-deleted"


def _code(element: Element, raw: str) -> Part:
    """An element that stands for markup or a variable of the original file."""
    get = element.attributes.get
    if kind := _HALVES.get(element.name):
        return Part(kind, raw, name=get("rid") or get("startRef") or get("id", ""))
    if half := _ANGULAR_HALF.fullmatch(get("equiv") or get("id", "")):
        return Part("open" if half[1] == "START" else "close", raw, name=half[2])
    if element.name in ("x", "ph") and is_gap(element):
        return Part("break", raw, name=raw)  # A tool would miss the tag, however short the text.
    if "image" in (get("ctype"), get("type")):
        return Part("picture", raw)
    if element.name in ("it", "cp", "mrk") or get("type") == "fmt":
        return Part("mark", raw)
    return Part("variable" if element.name in ("x", "ph") else "word", raw)
