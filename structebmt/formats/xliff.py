"""The units of XLIFF 1.x and 2.x, with the places of their sources and targets."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from structebmt.formats.xml import Element, elements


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
    def state(self) -> str:
        bearer = self.holder if self.version == 2 else self.target
        return bearer.attributes.get("state", "") if bearer else ""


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
