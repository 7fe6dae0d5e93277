"""One dependency tree, and the curves that join it to another."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from structebmt.inspection.drawing.panel import Point, label, text_width
from structebmt.inspection.markup import Content, Markup, tag
from structebmt.inspection.text import clipped, visible

ROW = 31
_BOX_HEIGHT, _INDENT, _TRUNK = 22, 27, 8
_TEXT_SIZE, _NOTE_SIZE = 14, 10
_MOST_COLUMNS = 32


@dataclass(frozen=True)
class Box:
    """A node as it is drawn."""

    text: str
    parent: int | None
    title: str = ""  # for its tooltip, if there is more to say than `text`
    content: str = ""  # The rest of the text is paler.
    note: str = ""  # beside it
    distance: str = ""  # on its branch
    attributes: Mapping[str, object] = field(default_factory=dict)


class TreeDrawing:
    """Nodes in sentence order from the top, each further inward than its parent."""

    def __init__(self, boxes: Sequence[Box], indent: float = _INDENT, spread: float = 1.5) -> None:
        """With room to spare, its rows grow up to `spread` times, which keeps links level."""
        self._boxes, self._spread = boxes, spread
        self._texts = [clipped(box.text, _MOST_COLUMNS) for box in boxes]
        self._starts = [_depth(boxes, n) * indent for n in range(len(boxes))]
        self._ends = [
            start + text_width(text, _TEXT_SIZE) + 16
            for start, text in zip(self._starts, self._texts, strict=True)
        ]
        self._note_ends = [
            end + (text_width(box.note, _NOTE_SIZE) + 10 if box.note else 0)
            for end, box in zip(self._ends, boxes, strict=True)
        ]
        self.width = max(self._note_ends, default=0) + 8
        self.height = len(boxes) * ROW
        self.place(0, 0, self.height)

    def place(self, edge: float, top: float, height: float, facing: int = 1) -> None:
        """With its root at `edge`, and its leaves to the right, or with -1 to the left."""
        self._edge, self._facing, rows = edge, facing, len(self._boxes)
        row = min(height / max(rows, 1), self._spread * ROW)
        self._ys = [top + height / 2 + (n + 0.5 - rows / 2) * row for n in range(rows)]

    def port(self, n: int) -> Point:
        """Level with a node, and clear of the whole tree."""
        return self._x(self.width), self._ys[n]

    def front(self, n: int) -> Point:
        """The end of a node's box on the leaves' side."""
        return self._x(self._ends[n]), self._ys[n]

    def back(self, n: int) -> Point:
        """Its end on the root's side."""
        return self._x(self._starts[n]), self._ys[n]

    def draw(self, **attributes: object) -> Markup:
        branches = [
            self._branch(n, box.parent)
            for n, box in enumerate(self._boxes)
            if box.parent is not None
        ]
        nodes = map(self._node, range(len(self._boxes)))
        return tag("g", branches, tag("g", class_="paths"), nodes, **attributes)

    def _x(self, from_edge: float) -> float:
        return self._edge + self._facing * from_edge

    def _branch(self, n: int, parent: int) -> Iterator[Markup]:
        trunk, start, y = self._starts[parent] + _TRUNK, self._starts[n], self._ys[n]
        route = f"M{self._x(start):.1f} {y:.1f}H{self._x(trunk):.1f}V{self._ys[parent]:.1f}"
        yield tag("path", d=route, class_="branch", data_branch=n)
        if distance := self._boxes[n].distance:
            yield label(distance, self._x((trunk + start) / 2), y - 8, "distance", "middle")

    def _node(self, n: int) -> Markup:
        box, start, end, y = self._boxes[n], self._starts[n], self._ends[n], self._ys[n]
        left, top = min(self._x(start), self._x(end)), y - _BOX_HEIGHT / 2
        leader = f"M{self._x(self._note_ends[n]):.1f} {y:.1f}H{self._x(self.width):.1f}"
        anchor = "start" if self._facing > 0 else "end"
        return tag(
            "g",
            tag("title", box.title or box.text),
            tag("rect", x=left, y=top, width=end - start, height=_BOX_HEIGHT, rx=4, class_="box"),
            label(_words(box, self._texts[n]), self._x((start + end) / 2), y, "words", "middle"),
            label(box.note, self._x(end + 5), y, "relation", anchor) if box.note else "",
            tag("path", d=leader, class_="leader"),
            data_node=n,
            **box.attributes,
        )


class Curve:
    """A cubic curve that leaves and arrives level."""

    def __init__(self, start: Point, end: Point) -> None:
        reach = 0.4 * (end[0] - start[0])
        self._points = (start, (start[0] + reach, start[1]), (end[0] - reach, end[1]), end)
        self.route = "M{} C{} {} {}".format(*(f"{x:.1f} {y:.1f}" for x, y in self._points))

    def at(self, t: float) -> Point:
        shares = ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3)
        weighted = list(zip(shares, self._points, strict=True))
        return sum(s * x for s, (x, _) in weighted), sum(s * y for s, (_, y) in weighted)


def _depth(boxes: Sequence[Box], n: int) -> int:
    depth = 0
    while (parent := boxes[n].parent) is not None:
        n, depth = parent, depth + 1
    return depth


def _words(box: Box, shown: str) -> Content:
    """The function words are paler than the content word."""
    before, content, after = shown.partition(visible(box.content) or shown or " ")
    if not content:
        return shown
    return [tag("tspan", before, class_="shell"), content, tag("tspan", after, class_="shell")]
