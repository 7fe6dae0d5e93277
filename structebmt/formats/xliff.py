"""The units of XLIFF 1.x and 2.x, with the places of their sources and targets."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from structebmt.formats.xml import Element, elements

_UNFINISHED = re.compile(r"new|initial|needs-.*")
_SETTLED = ("final", "signed-off", "reviewed")
_TRADOS_CONFIRMED = ("Translated", "ApprovedTranslation", "ApprovedSignOff")
_MEMOQ_CONFIRMED = re.compile(r"ManuallyConfirmed|Reviewer\dConfirmed|Proofread")


class Status(NamedTuple):
    is_confirmed: bool  # A person stands behind its translation, if it has one.
    is_locked: bool
    is_own: bool = False  # It is a tool's own mark, and not the standard's.


class Unit(NamedTuple):
    """Elements give their spans, and `holder.lineage()` leads up to <file> and <xliff>."""

    version: int  # 1 or 2
    holder: Element  # <trans-unit>, or version 2's <segment>, whose parent is its <unit>
    source: Element
    target: Element | None
    source_language: str  # the tag as written, or empty
    target_language: str
    translatable: bool

    @property
    def whole(self) -> Element:
        """<trans-unit> or <unit>"""
        return (self.version == 2 and self.holder.parent) or self.holder

    @property
    def context(self) -> str:
        """The key of the resource that it was made from."""
        return self.whole.attributes.get("resname" if self.version == 1 else "name", "")

    @property
    def state(self) -> str:
        bearer = self.holder if self.version == 2 else self.target
        return bearer.attributes.get("state", "") if bearer else ""

    def status(self, segment: str | None = None) -> Status:
        """Trados, memoQ and Phrase keep their own, and leave `state` as they found it."""
        get = self.holder.attributes.get
        is_locked = (
            get("approved") == "yes"
            or self.state in _SETTLED
            or (get("mq:locked") or get("m:locked")) in ("locked", "true")
        )
        if definitions := self.definitions(segment):
            is_confirmed = all(d.attributes.get("conf") in _TRADOS_CONFIRMED for d in definitions)
            is_locked |= any(d.attributes.get("locked") == "true" for d in definitions)
            return Status(is_confirmed, is_locked, True)
        if memoq := get("mq:status"):
            return Status(bool(_MEMOQ_CONFIRMED.fullmatch(memoq)), is_locked, True)
        if phrase := get("m:confirmed"):
            return Status(phrase != "0", is_locked, True)
        # Our own output is marked so, and must not be learned unchecked.
        detail = get("subState", "") if self.state == "translated" else ""
        is_open = _UNFINISHED.fullmatch(self.state) or detail.endswith("needs-review")
        return Status(not is_open, is_locked)

    def definitions(self, segment: str | None = None) -> list[Element]:
        """Trados's <sdl:seg> for one segment, or for all. A split one is "1 a", or "1_x0020_a"."""
        found = [each for holder in self.holder.all("seg-defs") for each in holder.all("seg")]
        name = (segment or "").replace("_x0020_", " ")
        ids = (each.attributes.get("id", "").replace("_x0020_", " ") for each in found)
        return [each for each, id in zip(found, ids, strict=True) if segment is None or id == name]


def read_units(blocks: Iterable[str], name: str) -> Iterator[Unit]:
    """In the file's order. Suggestions (<alt-trans>, <mtc:match>) and <ignorable> are no units."""
    for element in elements(blocks, name, ("trans-unit", "unit")):
        if element.name == "unit":
            version, holders, languages = 2, element.all("segment"), ("srcLang", "trgLang")
        else:
            version, holders, languages = 1, [element], ("source-language", "target-language")
        translatable = element.inherited("translate") != "no"
        for holder in holders:
            if source := holder.first("source"):
                target = holder.first("target")
                source_tag, target_tag = (
                    (side and side.attributes.get("xml:lang")) or element.inherited(attribute)
                    for side, attribute in zip((source, target), languages, strict=True)
                )
                yield Unit(version, holder, source, target, source_tag, target_tag, translatable)


def segments_of(side: Element | None) -> dict[str, Element]:
    """Trados and others mark the sentences of a version 1 unit inside it."""
    marks = (e for e in (side.descendants() if side else ()) if e.attributes.get("mtype") == "seg")
    return {mark.attributes.get("mid", ""): mark for mark in marks}
