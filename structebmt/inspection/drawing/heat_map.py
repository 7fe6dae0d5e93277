"""The distance-score function as a grid of signed numbers."""

from itertools import pairwise

from structebmt.inspection.drawing.panel import Panel, label
from structebmt.inspection.markup import Markup, joined, tag
from structebmt.inspection.text import signed
from structebmt.inspection.view import View

_CELL_WIDTH, _CELL_HEIGHT, _LEFT, _TOP = 34, 23, 52, 36


def heat_map_panel(view: View) -> Panel:
    names = [str(a) if b == a + 1 else f"{a}–{b - 1}" for a, b in pairwise(view.bands)]
    names.append(f"{view.bands[-1]}+")
    width, height = len(names) * _CELL_WIDTH, len(names) * _CELL_HEIGHT
    turned = f"translate(7 {_TOP + height / 2}) rotate(-90)"
    parts = [
        label("English distance", _LEFT + width / 2, 8, "note", "middle"),
        label("Japanese distance", 0, 0, "note", "middle", transform=turned),
    ]
    for band, name in enumerate(names):
        parts.append(label(name, _LEFT + (band + 0.5) * _CELL_WIDTH, _TOP - 9, "tick", "middle"))
        parts.append(label(name, _LEFT - 5, _TOP + (band + 0.5) * _CELL_HEIGHT, "tick", "end"))
    for row, scores in enumerate(view.distance_score):
        parts += [_cell(row, column, score) for column, score in enumerate(scores)]
    return Panel("Distance-score function", _LEFT + width + 2, _TOP + height + 2, joined(parts))


def _cell(row: int, column: int, score: float) -> Markup:
    x, y = _LEFT + column * _CELL_WIDTH, _TOP + row * _CELL_HEIGHT
    size = {"width": _CELL_WIDTH - 1, "height": _CELL_HEIGHT - 1}
    # Never so deep that the number on it is hard to read.
    depth = 0.03 + 0.55 * min(abs(score) / 1.5, 1.0) ** 0.7
    shown = signed(score, 2 if abs(score) < 10 else 0)
    return tag(
        "g",
        tag("rect", x=x, y=y, rx=2, fill_opacity=depth, class_="heat", **size),
        label(shown, x + _CELL_WIDTH / 2 - 0.5, y + _CELL_HEIGHT / 2 - 0.5, "value", "middle"),
        class_="support" if score > 0 else "conflict",
        data_cell=f"{row} {column}",
    )
