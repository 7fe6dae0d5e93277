"""The runs of DrawingML, in which slides, shapes, charts and diagrams hold their text."""

from collections.abc import Sequence
from functools import partial

from structebmt.documents.office.runs import Item, Run, Style, look_of
from structebmt.documents.office.source import LOCALES, Source
from structebmt.documents.parts import Kind, Part
from structebmt.documents.xml_edits import escaped, new_element, with_attributes
from structebmt.formats.xml import Element

_KINDS: dict[str, Kind] = {"br": "break", "fld": "variable"}


def drawing_items(content: Sequence[Element], source: Source) -> list[Item]:
    items: list[Item] = []
    for element in content:
        if element.name != "r":
            items.append(Part(_KINDS.get(element.name, "word"), source.of(element)))
            continue
        style = Style(look_of(element.first("rPr")), partial(_written, element, source))
        for k, text in enumerate("".join(t.text for t in element.all("t")).split("\t")):
            items += [Part("wall", "\t")] * (k > 0) + [Run(text, style, "")]
    return items


def _written(run: Element, source: Source, text: str) -> str:
    """The language chooses among the theme's fonts."""
    properties = run.first("rPr")
    tag = source.start_tag(properties) if properties else f"<{run.prefix}rPr/>"
    own = properties.attributes.get("lang", "") if properties else ""
    language = own if own.startswith(f"{source.to}-") else LOCALES[source.to]
    changes = {"lang": language, "altLang": LOCALES["en"] if source.to == "ja" else None}
    new = with_attributes(tag, {**changes, "err": None}) + source.of(properties)[len(tag) :]
    return f"{source.start_tag(run)}{new}{new_element(run, 't', {}, escaped(text))}</{run.tag}>"
