"""SVG files: all the pictures of one pair, or the derivations of some sentences."""

import re
from collections.abc import Iterator, Sequence

from structebmt.inspection.drawing.derivation import derivation_panel
from structebmt.inspection.drawing.heat_map import heat_map_panel
from structebmt.inspection.drawing.legend import legend_panel
from structebmt.inspection.drawing.matrix import matrix_panel
from structebmt.inspection.drawing.panel import Panel, label, text_width
from structebmt.inspection.drawing.ring import ring_panel
from structebmt.inspection.drawing.trees import trees_panel
from structebmt.inspection.markup import Markup, asset, joined, tag
from structebmt.inspection.text import signed, visible
from structebmt.inspection.trace.model import TracedSentence
from structebmt.inspection.view import View

_MARGIN, _GAP, _HEADING, _LINE, _SENTENCE_SIZE = 20, 30, 26, 23, 16
_LEAST_WIDTH = 600


def to_svg(view: View) -> str:
    trees, matrix = trees_panel(view), matrix_panel(view)
    left = max(trees.width, matrix.width)
    columns = {
        0.0: [_titled(trees, below=legend_panel(view, left)), _titled(matrix)],
        left + _GAP: [_titled(ring_panel(view)), _titled(heat_map_panel(view))],
    }
    width = max(x + panel.width for x, panels in columns.items() for panel in panels)
    figures = (
        f"objective {view.objective:.2f} · score {signed(view.score, 3)} · "
        f"confidence {view.confidence:.3f}"
    )
    header = _header([view.ja.text, view.en.text], figures, width)
    parts, height = [header.body], 0.0
    for x, panels in columns.items():
        y = header.height
        for panel in panels:
            parts.append(_moved(panel.body, x, y))
            height = max(height, y + panel.height)
            y += panel.height + _GAP
    whole = Panel("Alignment", width, height, joined(parts))
    return _file(whole, f"{view.ja.text} = {view.en.text}", "drawing")


def derivations_svg(sentences: Sequence[TracedSentence]) -> str:
    """One that has no tree, such as a claim, shows only its two texts."""
    panels = [derivation_panel(each) if each.input else None for each in sentences]
    width = max([_LEAST_WIDTH, *(panel.width for panel in panels if panel)])
    parts, height = [], 0.0
    for sentence, panel in zip(sentences, panels, strict=True):
        note = f"{sentence.match or 'copied'} · confidence {sentence.confidence:.2f}"
        header = _header([sentence.source, sentence.translation], note, width)
        for each in filter(None, [header, panel]):
            parts.append(_moved(each.body, 0, height))
            height += each.height
        height += _GAP
    whole = Panel("Derivation", width, max(height - _GAP, 0), joined(parts))
    return _file(
        whole, " ".join(sentence.source for sentence in sentences), "drawing", "derivation"
    )


def _file(panel: Panel, title: str, *sheets: str) -> str:
    body = joined(
        tag("title", title),
        tag("style", _printable_style(sheets)),
        tag("rect", width="100%", height="100%", class_="paper"),
        _moved(panel.body, _MARGIN, _MARGIN),
    )
    whole = Panel(panel.title, panel.width + 2 * _MARGIN, panel.height + 2 * _MARGIN, body)
    # Without a language, kanji may be drawn in their Chinese forms.
    svg = whole.svg(
        xmlns="http://www.w3.org/2000/svg", class_=f"structebmt {sheets[-1]}", **{"xml:lang": "ja"}
    )
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{svg}\n'


def _header(texts: Sequence[str], note: str, width: float) -> Panel:
    lines = [line for text in texts for line in _wrapped(visible(text), width)]
    parts = [label(line, 0, (row + 0.5) * _LINE, "sentence") for row, line in enumerate(lines)]
    parts.append(label(note, 0, (len(lines) + 0.5) * _LINE, "note"))
    return Panel("Sentences", width, (len(lines) + 1.7) * _LINE, joined(parts))


def _wrapped(text: str, width: float) -> Iterator[str]:
    """Breaks after a space or around a Japanese character, but not before its punctuation."""
    line = ""
    for piece in re.findall(r"(?:[!-~]{1,40}|.)[、。」）]* *", text):
        if line and text_width(line + piece, _SENTENCE_SIZE) > 0.97 * width:
            yield line
            line = ""
        line += piece
    yield line


def _titled(panel: Panel, below: Panel | None = None) -> Panel:
    parts = [label(panel.title, 0, 8, "heading"), _moved(panel.body, 0, _HEADING)]
    height = _HEADING + panel.height
    if below:
        parts.append(_moved(below.body, 0, height + 10))
        height += 10 + below.height
    return panel._replace(height=height, body=joined(parts))


def _moved(body: Markup, x: float, y: float) -> Markup:
    return tag("g", body, transform=f"translate({x:.0f} {y:.0f})")


def _printable_style(sheets: Sequence[str]) -> Markup:
    """With the light colours written out, because drawing programs know no CSS variables."""
    light = dict(re.findall(r"(--[\w-]+): light-dark\((#\w+),", asset("colours.css")))
    style = "".join(asset(f"{name}.css") for name in sheets)
    return Markup(re.sub(r"var\((--[\w-]+)\)", lambda name: light[name[1]], style))
