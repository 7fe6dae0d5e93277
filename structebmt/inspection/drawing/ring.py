"""The consistency graph, with its vertices on a ring."""

import math

from structebmt.inspection.drawing.panel import (
    DISC_RADIUS,
    Panel,
    Point,
    candidate_style,
    disc,
    label,
)
from structebmt.inspection.markup import Markup, joined, tag
from structebmt.inspection.view import SLIGHT, EdgeView, View

MOST_EDGES = 90  # between kept candidates; more would hide each other
_TITLE = "Consistency graph"


def ring_panel(view: View) -> Panel:
    count = len(view.candidates)
    if not count:
        return Panel(_TITLE, 200, 30, label("There are no candidates.", 0, 15, "note"))
    radius = max(min(60 + 7 * count, 130), count * (2 * DISC_RADIUS + 1.5) / math.tau)
    middle = radius + DISC_RADIUS + 3
    angles = [math.tau * c / count for c in range(count)]
    centres = [(middle + radius * math.sin(a), middle - radius * math.cos(a)) for a in angles]
    vertices = [
        tag("g", disc(c, centres[c]), class_=candidate_style(view, c), data_candidate=c)
        for c in range(count)
    ]
    edges = [_chord(view, edge, centres, middle) for edge in _telling_edges(view)]
    body = joined(tag("g", tag("g", edges, class_="chords"), vertices, data_ring=middle))
    return Panel(_TITLE, 2 * middle, 2 * middle, body)


def _telling_edges(view: View) -> list[EdgeView]:
    """The worst conflict of each rejected candidate, and the strongest edges between kept ones."""
    kept = [candidate.kept for candidate in view.candidates]
    between = [e for e in view.edges if kept[e.first] and kept[e.second] and abs(e.score) >= SLIGHT]
    defeats = [
        view.edge(c, it.beaten_by[0]) for c, it in enumerate(view.candidates) if it.beaten_by
    ]
    return defeats + sorted(between, key=lambda edge: abs(edge.score))[-MOST_EDGES:]


def _chord(view: View, edge: EdgeView, centres: list[Point], middle: float) -> Markup:
    """`chord` in assets/inspector.js draws the same shape."""
    (x1, y1), (x2, y2) = centres[edge.first], centres[edge.second]
    # Bent toward the middle, so that an edge between neighbours shows beside their discs.
    x, y = 0.3 * (x1 + x2) + 0.4 * middle, 0.3 * (y1 + y2) + 0.4 * middle
    both_kept = view.candidates[edge.first].kept and view.candidates[edge.second].kept
    return tag(
        "path",
        d=f"M{x1:.1f} {y1:.1f}Q{x:.1f} {y:.1f} {x2:.1f} {y2:.1f}",
        class_=f"chord {'support' if edge.score > 0 else 'conflict'}{'' if both_kept else ' lost'}",
        stroke_width=0.4 + 2.6 * min(abs(edge.score), 1.0),
    )
