"""The two trees facing each other, with the candidates as links between them."""

import math

from structebmt.inspection.drawing.panel import DISC_RADIUS, Panel, Point, candidate_style, disc
from structebmt.inspection.drawing.tree import Box, Curve, TreeDrawing
from structebmt.inspection.markup import Markup, joined, tag
from structebmt.inspection.reasons import verdict
from structebmt.inspection.view import SideView, View

# Where along its link a candidate's number may stand, the middle first.
_STOPS = sorted((step / 40 for step in range(3, 38)), key=lambda stop: abs(stop - 0.5))


def trees_panel(view: View) -> Panel:
    gap = min(360, max(170, 110 + 4 * len(view.candidates)))
    ja, en = _tree(view.ja), _tree(view.en)
    width, height = ja.width + gap + en.width, max(ja.height, en.height)
    ja.place(1, 2, height)
    en.place(width - 1, 2, height, facing=-1)
    links = [Curve(ja.port(c.ja), en.port(c.en)) for c in view.candidates]
    centres = _place_numbers(view, links)
    rejected_first = sorted(range(len(links)), key=lambda c: view.candidates[c].kept)
    body = joined(
        ja.draw(data_side="ja"),
        en.draw(data_side="en"),
        (_draw_link(view, c, links[c]) for c in rejected_first),
        tag("g", (_draw_switch(view, c, centre) for c, centre in enumerate(centres))),
    )
    return Panel("Trees and candidates", width, height + 4, body)


def _tree(side: SideView) -> TreeDrawing:
    return TreeDrawing(
        [
            Box(side.name(k), n.parent, n.text, n.content, n.relation, str(n.distance))
            for k, n in enumerate(side.nodes)
        ]
    )


def _place_numbers(view: View, links: list[Curve]) -> list[Point]:
    """Each number goes where it is clear of the others, and best of all of other kept links."""
    stops = [[link.at(t) for t in _STOPS] for link in links]
    kept = [c for c, candidate in enumerate(view.candidates) if candidate.kept]
    passing: dict[tuple[int, int], set[int]] = {}  # the kept links through each square of a grid
    for c in kept:
        for step in range(151):
            passing.setdefault(_square(links[c].at(step / 150)), set()).add(c)
    centres: dict[int, Point] = {}

    def merit(c: int, point: Point) -> tuple[float, int]:
        room = min((math.dist(point, other) for other in centres.values()), default=math.inf)
        x, y = _square(point)
        near = [passing.get((x + dx, y + dy), set()) for dx in (-1, 0, 1) for dy in (-1, 0, 1)]
        return min(room, 2 * DISC_RADIUS + 3), -len(set().union(*near) - {c})

    for c in sorted(range(len(links)), key=lambda c: not view.candidates[c].kept):
        centres[c] = max(stops[c], key=lambda point: merit(c, point))
    return [centres[c] for c in range(len(links))]


def _square(point: Point) -> tuple[int, int]:
    return int(point[0] // DISC_RADIUS), int(point[1] // DISC_RADIUS)


def _draw_link(view: View, c: int, link: Curve) -> Markup:
    return tag(
        "g",
        tag("path", d=link.route, class_="target"),
        tag("path", d=link.route, class_="halo") if view.is_changed(c) else "",
        tag("path", d=link.route, class_="strand"),
        class_=candidate_style(view, c),
        data_candidate=c,
    )


def _draw_switch(view: View, c: int, centre: Point) -> Markup:
    candidate = view.candidates[c]
    ja, en = view.names(c)
    first = next((k for k, each in enumerate(view.candidates) if each.kept), 0)
    return tag(
        "g",
        tag("title", f"#{c} {ja} = {en}: {verdict(view, c)}"),
        disc(c, centre),
        class_=candidate_style(view, c),
        data_candidate=c,
        role="switch",
        aria_checked=str(candidate.kept).lower(),
        tabindex=0 if c == first else -1,  # One stop for Tab; the arrow keys reach the rest.
    )
