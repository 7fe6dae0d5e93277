"""The XML that a paragraph's runs are made from."""

from collections.abc import Sequence
from typing import NamedTuple

from structebmt.documents.parts import Edit, edited
from structebmt.formats.xml import Element
from structebmt.script import Language

LOCALES: dict[Language | None, str] = {"ja": "ja-JP", "en": "en-US"}


class Source(NamedTuple):
    text: str  # of the whole part
    inner: Sequence[Edit]  # the translations of the text boxes inside the paragraph
    to: Language | None

    def between(self, start: int, stop: int) -> str:
        inside = (Edit(a - start, b - start, new) for a, b, new in self.inner if start <= a < stop)
        return edited(self.text[start:stop], inside)

    def of(self, element: Element | None) -> str:
        return self.between(element.start, element.stop) if element else ""

    def start_tag(self, element: Element) -> str:
        return self.text[element.start : element.inner_start]
