"""The two trees facing each other, with the candidates as links between them."""

import math
from collections.abc import Iterator

from structebmt.inspection.drawing.panel import (
    DISC_RADIUS,
    Panel,
    Point,
    candidate_style,
    disc,
    label,
    text_width,
)
from structebmt.inspection.markup import Content, Markup, joined, tag
from structebmt.inspection.reasons import evidence_in_words
from structebmt.inspection.text import clipped, visible
from structebmt.inspection.view import NodeView, SideView, View

_ROW, _BOX_HEIGHT, _INDENT, _TRUNK = 31, 22, 27, 8
_TEXT_SIZE, _RELATION_SIZE = 14, 10
_MOST_COLUMNS = 32
# Where along its link a candidate's number may stand, the middle first.
_STOPS = sorted((step / 40 for step in range(3, 38)), key=lambda stop: abs(stop - 0.5))


def trees_panel(view: View) -> Panel:
    rows = max(len(view.ja.nodes), len(view.en.nodes))
    gap = min(360, max(170, 110 + 4 * len(view.candidates)))
    ja, en = _Tree(view.ja, "ja", rows), _Tree(view.en, "en", rows)
    width = ja.width + gap + en.width
    en.mirror(width)
    links = [_Link(ja.port(c.ja), en.port(c.en)) for c in view.candidates]
    centres = _place_numbers(view, links)
    rejected_first = sorted(range(len(links)), key=lambda c: view.candidates[c].kept)
    body = joined(
        ja.draw(),
        en.draw(),
        (_draw_link(view, c, links[c]) for c in rejected_first),
        tag("g", (_draw_switch(view, c, centre) for c, centre in enumerate(centres))),
    )
    return Panel("Trees and candidates", width, rows * _ROW + 4, body)


class _Tree:
    """Nodes in sentence order from the top, each further inward than its parent."""

    def __init__(self, side: SideView, language: str, rows: int) -> None:
        self._nodes, self._language = side.nodes, language
        self._edge, self._inward = 1.0, 1
        self._texts = [clipped(node.label, _MOST_COLUMNS) for node in side.nodes]
        self._starts = [_depth(side, n) * _INDENT for n in range(len(side.nodes))]
        self._ends = [
            start + text_width(text, _TEXT_SIZE) + 16
            for start, text in zip(self._starts, self._texts, strict=True)
        ]
        self._relation_ends = [
            end + text_width(node.relation, _RELATION_SIZE) + 10
            for end, node in zip(self._ends, side.nodes, strict=True)
        ]
        self.width = max(self._relation_ends) + 8
        # The shorter tree spreads out a little, which keeps the links level.
        row = min(rows / len(side.nodes), 1.5) * _ROW
        top = 2 + (rows * _ROW - len(side.nodes) * row) / 2
        self._ys = [top + (n + 0.5) * row for n in range(len(side.nodes))]

    def mirror(self, panel_width: float) -> None:
        """Stand at the right edge of the panel, facing left."""
        self._edge, self._inward = panel_width - 1, -1

    def port(self, n: int) -> Point:
        return self._x(self.width), self._ys[n]

    def draw(self) -> Markup:
        branches = [
            self._branch(n, node.parent)
            for n, node in enumerate(self._nodes)
            if node.parent is not None
        ]
        nodes = map(self._node, range(len(self._nodes)))
        return tag("g", branches, tag("g", class_="paths"), nodes, data_side=self._language)

    def _x(self, from_edge: float) -> float:
        return self._edge + self._inward * from_edge

    def _branch(self, n: int, parent: int) -> Iterator[Markup]:
        trunk, start, y = self._starts[parent] + _TRUNK, self._starts[n], self._ys[n]
        route = f"M{self._x(start):.1f} {y:.1f}H{self._x(trunk):.1f}V{self._ys[parent]:.1f}"
        yield tag("path", d=route, class_="branch", data_branch=n)
        distance = str(self._nodes[n].distance)
        yield label(distance, self._x((trunk + start) / 2), y - 8, "distance", "middle")

    def _node(self, n: int) -> Markup:
        node, start, end, y = self._nodes[n], self._starts[n], self._ends[n], self._ys[n]
        left, top = min(self._x(start), self._x(end)), y - _BOX_HEIGHT / 2
        leader = f"M{self._x(self._relation_ends[n]):.1f} {y:.1f}H{self._x(self.width):.1f}"
        anchor = "start" if self._inward > 0 else "end"
        return tag(
            "g",
            tag("title", node.text),
            tag("rect", x=left, y=top, width=end - start, height=_BOX_HEIGHT, rx=4, class_="box"),
            label(_words(node, self._texts[n]), self._x((start + end) / 2), y, "words", "middle"),
            label(node.relation, self._x(end + 5), y, "relation", anchor),
            tag("path", d=leader, class_="leader"),
            data_node=n,
        )


def _depth(side: SideView, n: int) -> int:
    depth = 0
    while (parent := side.nodes[n].parent) is not None:
        n, depth = parent, depth + 1
    return depth


def _words(node: NodeView, shown: str) -> Content:
    """The function words are paler than the content word."""
    before, content, after = shown.partition(visible(node.content) or shown or " ")
    if not content:
        return shown
    return [tag("tspan", before, class_="shell"), content, tag("tspan", after, class_="shell")]


class _Link:
    """A cubic curve that leaves and arrives level."""

    def __init__(self, start: Point, end: Point) -> None:
        reach = 0.4 * (end[0] - start[0])
        self._points = (start, (start[0] + reach, start[1]), (end[0] - reach, end[1]), end)
        self.route = "M{} C{} {} {}".format(*(f"{x:.1f} {y:.1f}" for x, y in self._points))

    def at(self, t: float) -> Point:
        shares = ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3)
        weighted = list(zip(shares, self._points, strict=True))
        return sum(s * x for s, (x, _) in weighted), sum(s * y for s, (_, y) in weighted)


def _place_numbers(view: View, links: list[_Link]) -> list[Point]:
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


def _draw_link(view: View, c: int, link: _Link) -> Markup:
    return tag(
        "g",
        tag("path", d=link.route, class_="target"),
        tag("path", d=link.route, class_="strand"),
        class_=candidate_style(view.candidates[c]),
        data_candidate=c,
    )


def _draw_switch(view: View, c: int, centre: Point) -> Markup:
    candidate = view.candidates[c]
    ja, en = view.labels(c)
    return tag(
        "g",
        tag("title", f"#{c} {ja} = {en}: {evidence_in_words(candidate.evidence)}"),
        disc(c, centre),
        class_=candidate_style(candidate),
        data_candidate=c,
        role="switch",
        aria_checked=str(candidate.kept).lower(),
        tabindex=-1 if c else 0,  # One stop for Tab; the arrow keys reach the rest.
    )
