"""The runs of a cell or of a note on one."""

import re
from functools import partial

from structebmt.documents.office.runs import Item, Look, Run, Style, look_of
from structebmt.documents.office.source import Source
from structebmt.documents.parts import Part
from structebmt.documents.xml_edits import escaped, new_element
from structebmt.formats.cells import with_codes, without_codes
from structebmt.formats.xml import Element

_CUTS = re.compile(r"(\r\n?|\n|\t)")


def sheet_text(string: Element) -> str:
    return without_codes("".join(t.text for run in _runs(string) for t in run.all("t")))


def sheet_items(string: Element, source: Source, font: Look) -> list[Item]:
    """`font` is the cell's, which a run has if it names none."""
    items: list[Item] = []
    for run in _runs(string):
        properties = run.first("rPr")
        look = font_look(properties) if properties else font
        style = Style(look, partial(_written, string, source.of(properties)))
        pieces = _CUTS.split(without_codes("".join(t.text for t in run.all("t"))))
        for k, piece in enumerate(pieces):
            cut = Part("wall" if piece == "\t" else "break", piece)
            items += [cut if k % 2 else Run(piece, style, "")] * bool(piece)
    return items


def font_look(font: Element) -> Look:
    """A cell's font and a run's have different words for the typeface."""
    return frozenset(("name" if key == "rFont" else key, value) for key, value in look_of(font))


def text_element(string: Element, text: str) -> str:
    return new_element(string, "t", {"xml:space": "preserve"}, escaped(with_codes(text)))


def _runs(string: Element) -> list[Element]:
    """Readings (rPh) are no text."""
    return [string] * bool(string.first("t")) + string.all("r")


def _written(string: Element, properties: str, text: str) -> str:
    content = text_element(string, text)
    return new_element(string, "r", {}, properties + content) if string.first("r") else content
