"""A sentence's derivation, after Figure 1 of the Kyoto-U paper: input, examples and output.

Every part that belongs to an input node has that node's number in `data-input`.
"""

from collections.abc import Iterator, Mapping, Sequence

from structebmt.inspection.drawing.cards import Card, CardNode, cards_of
from structebmt.inspection.drawing.panel import Panel, Point, label, text_width
from structebmt.inspection.drawing.tree import ROW, Box, Curve, TreeDrawing
from structebmt.inspection.markup import Markup, joined, tag
from structebmt.inspection.text import node_label
from structebmt.inspection.trace.model import TracedSentence, TreeNode

_INDENT, _GAP, _INNER_GAP, _LEAST_COLUMN = 18, 72, 28, 60
_HEADING, _TITLE, _PADDING, _BETWEEN = 24, 20, 10, 6
_SPREAD = 4  # The cards take far more room than the trees beside them.
_HUES = 6

Hues = Mapping[int | None, str]  # the class of each node that has a colour


def derivation_panel(sentence: TracedSentence) -> Panel:
    cards = cards_of(sentence)
    hues = [f"hue-{k % _HUES}" if card.is_example else "no-hue" for k, card in enumerate(cards)]
    input_hues = _hues_of_ends([card.source for card in cards], hues)
    output_hues = _hues_of_ends([card.target for card in cards], hues)
    inputs = _outer_tree(sentence.input, range(len(sentence.input)), input_hues)
    outputs = _outer_tree(sentence.output, [node.input for node in sentence.output], output_hues)
    frames = [_Frame(card, hue, input_hues) for card, hue in zip(cards, hues, strict=True)]

    stacked = sum(frame.height + _BETWEEN for frame in frames) - _BETWEEN
    height = max(inputs.height, outputs.height, stacked)
    left = max(inputs.width, _LEAST_COLUMN) + _GAP
    right = left + max((frame.width for frame in frames), default=_LEAST_COLUMN)
    width = right + _GAP + max(outputs.width, _LEAST_COLUMN)
    inputs.place(2, _HEADING, height)
    outputs.place(width - 2, _HEADING, height, facing=-1)
    top = _HEADING + (height - stacked) / 2
    for frame in frames:
        frame.place(left, right, top)
        top += frame.height + _BETWEEN

    body = joined(
        label("Input", 2, 9, "heading"),
        label("Examples", (left + right) / 2, 9, "heading", "middle"),
        label("Output", width - 2, 9, "heading", "end"),
        (frame.draw(inputs, outputs) for frame in frames),
        inputs.draw(),
        outputs.draw(),
    )
    return Panel("Derivation", width, _HEADING + height + 2, body)


class _Frame:
    """A card, with its two trees facing each other."""

    def __init__(self, card: Card, hue: str, input_hues: Hues) -> None:
        self._card, self._hue = card, hue
        self._source = _card_tree(card.source, input_hues)
        self._target = _card_tree(card.target, input_hues)
        self._body = max(self._source.height, self._target.height, ROW)
        self.height = _TITLE + self._body + 2
        trees = self._source.width + _INNER_GAP + self._target.width
        self.width = 2 * _PADDING + max(trees, text_width(card.title, 12))

    def place(self, left: float, right: float, top: float) -> None:
        self._left, self._right, self._top = left, right, top
        self._source.place(left + _PADDING, top + _TITLE, self._body)
        self._target.place(right - _PADDING, top + _TITLE, self._body, facing=-1)

    def draw(self, inputs: TreeDrawing, outputs: TreeDrawing) -> Markup:
        left, top, width = self._left, self._top, self._right - self._left
        return tag(
            "g",
            tag("rect", x=left, y=top, width=width, height=self.height, rx=7, class_="frame"),
            label(self._card.title, left + _PADDING, top + 12, "caption"),
            self._links(inputs, outputs),
            self._source.draw(),
            self._target.draw(),
            class_=self._hue,
        )

    def _links(self, inputs: TreeDrawing, outputs: TreeDrawing) -> Iterator[Markup]:
        card, source, target = self._card, self._source, self._target
        for e, node in enumerate(card.source):
            if node.end is not None:
                ends = inputs.front(node.end), source.back(e)
                yield _link(node, "outer", *ends, self._left - _GAP, self._left)
        for f, node in enumerate(card.target):
            if node.end is not None:
                ends = target.back(f), outputs.front(node.end)
                yield _link(node, "outer", *ends, self._right, self._right + _GAP)
            for e, other in enumerate(card.source):
                if node.input is not None and other.input == node.input:
                    ends = source.front(e), target.front(f)
                    yield _link(node, "inner", *ends, source.port(e)[0], target.port(f)[0])


def _hues_of_ends(sides: Sequence[Sequence[CardNode]], hues: Sequence[str]) -> Hues:
    """A node has the colour of the card that it matches, or else of one where it is a bond."""
    return {
        node.end: hue
        for role in ("bond", "matched")
        for side, hue in zip(sides, hues, strict=True)
        for node in side
        if node.role == role and node.end is not None
    }


def _outer_tree(nodes: Sequence[TreeNode], inputs: Sequence[int | None], hues: Hues) -> TreeDrawing:
    boxes = [
        _box(node, n, f"matched {hues[k]}" if k in hues else "")
        for k, (node, n) in enumerate(zip(nodes, inputs, strict=True))
    ]
    return TreeDrawing(boxes, _INDENT, _SPREAD)


def _card_tree(nodes: Sequence[CardNode], input_hues: Hues) -> TreeDrawing:
    """A bond has the colour of what takes its place."""
    boxes = [
        _box(n, n.input, f"bond {input_hues.get(n.input, '')}" if n.role == "bond" else n.role)
        for n in nodes
    ]
    return TreeDrawing(boxes, _INDENT)


def _box(node: TreeNode | CardNode, n: int | None, style: str) -> Box:
    return Box(node_label(node.text), node.parent, attributes={"class": style, "data_input": n})


def _link(
    node: CardNode, style: str, start: Point, end: Point, left: float, right: float
) -> Markup:
    """It bends only between `left` and `right`, so as not to run through words."""
    curve = Curve((left, start[1]), (right, end[1]))
    route = f"M{start[0]:.1f} {start[1]:.1f}L{curve.route[1:]}H{end[0]:.1f}"
    return tag("path", d=route, class_=f"link {style} {node.role}", data_input=node.input)
