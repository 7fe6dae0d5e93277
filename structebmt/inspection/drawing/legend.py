"""The key to colours and lines."""

from structebmt.inspection.drawing.panel import Panel, label, text_width
from structebmt.inspection.markup import joined, tag
from structebmt.inspection.reasons import NO_EVIDENCE, main_kind
from structebmt.inspection.view import View

_ROW, _SAMPLE, _TEXT_SIZE = 20, 24, 12
_NAMES = {
    "words": "word statistics",
    "substrings": "substring statistics",
    NO_EVIDENCE: "no direct evidence",
}


def legend_panel(view: View, width: float) -> Panel:
    """It names only the kinds of evidence that the pair has, and wraps at `width`."""
    evidence = [it.evidence for it in view.candidates] + [it.evidence for it in view.links]
    kinds = sorted(set(map(main_kind, evidence)), key=lambda k: (k == NO_EVIDENCE, k))
    colours = [(_NAMES.get(kind, kind), f"by-{kind} on", "strand") for kind in kinds]
    lines = [
        ("kept", "on", "strand"),
        ("rejected", "off", "strand"),
        ("support", "", "chord support"),
        ("conflict", "", "chord conflict"),
    ]
    lines += [("changed without consistency", "", "halo")] * bool(view.changes)
    parts, y = [], -_ROW / 2
    for entries in filter(None, (colours, lines)):
        x, y = 2.0, y + _ROW
        for name, group_style, line_style in entries:
            needed = _SAMPLE + 6 + text_width(name, _TEXT_SIZE)
            if x + needed > width:
                x, y = 2.0, y + _ROW
            sample = tag("path", d=f"M{x:.0f} {y}h{_SAMPLE}", class_=line_style, stroke_width=2)
            parts += [tag("g", sample, class_=group_style), label(name, x + _SAMPLE + 6, y, "note")]
            x += needed + 16
    return Panel("Key", width, y + _ROW / 2, joined(parts))
