"""A sentence's derivation, after Figure 1 of the Kyoto-U paper: input, examples and output."""

from collections.abc import Iterator, Sequence

from structebmt.inspection.drawing.cards import Card, CardNode, cards_of
from structebmt.inspection.drawing.panel import Panel, Point, label, text_width
from structebmt.inspection.drawing.tree import ROW, Box, Curve, TreeDrawing
from structebmt.inspection.markup import Markup, joined, tag
from structebmt.inspection.trace.model import TracedSentence, TreeNode

_INDENT, _GAP, _INNER_GAP = 18, 58, 26
_HEADING, _TITLE, _PADDING, _BETWEEN = 26, 22, 10, 8
_HUES = 6


def derivation_panel(sentence: TracedSentence) -> Panel:
    """Every part that belongs to an input node has its number in `data-input`."""
    cards = cards_of(sentence)
    styles = [f"hue-{k % _HUES}" if card.is_example else "no-hue" for k, card in enumerate(cards)]
    inputs = _outer_tree(
        sentence.input, range(len(sentence.input)), [card.source for card in cards], styles
    )
    outputs = _outer_tree(
        sentence.output, [n.input for n in sentence.output], [c.target for c in cards], styles
    )
    pairs = [(_card_tree(card.source), _card_tree(card.target)) for card in cards]
    heights = [_TITLE + max(source.height, target.height, ROW) + 4 for source, target in pairs]
    height = max(inputs.height, outputs.height, sum(heights) + _BETWEEN * (len(cards) - 1))

    left = max(inputs.width, 60) + _GAP
    middle = left + _PADDING + max((s.width for s, _ in pairs), default=0) + _INNER_GAP
    right = max(
        middle + max((target.width for _, target in pairs), default=0),
        left + 2 * _PADDING + max((text_width(card.title, 12) for card in cards), default=0),
    )
    inputs.place(1, _HEADING, height)
    outputs.place(right + _GAP, _HEADING, height)

    frames, links, trees = [], [], []
    top = _HEADING + (height - sum(heights) - _BETWEEN * (len(cards) - 1)) / 2
    for card, style, (source, target), tall in zip(cards, styles, pairs, heights, strict=True):
        source.place(left + _PADDING, top + _TITLE, tall - _TITLE - 4)
        target.place(middle, top + _TITLE, tall - _TITLE - 4)
        frame = tag("rect", x=left, y=top, width=right - left, height=tall, rx=7, class_="frame")
        title = label(card.title, left + _PADDING, top + 13, "caption")
        frames.append(tag("g", frame, title, class_=style))
        between = _links(card, (inputs, source, target, outputs), left, right)
        links.append(tag("g", between, class_=style))
        trees.append(tag("g", source.draw(), target.draw(), class_=style))
        top += tall + _BETWEEN

    columns = {"Input": 1, "Examples": left, "Output": right + _GAP}
    headings = (label(name, x, 9, "heading") for name, x in columns.items())

    body = joined(headings, frames, links, trees, inputs.draw(), outputs.draw())
    return Panel("Derivation", right + _GAP + max(outputs.width, 60), _HEADING + height + 2, body)


def _outer_tree(
    nodes: Sequence[TreeNode],
    inputs: Sequence[int | None],
    sides: Sequence[Sequence[CardNode]],
    styles: Sequence[str],
) -> TreeDrawing:
    """A node has the colour of the card that it matches, or else of one where it is a bond."""
    coloured = {
        node.end: f"{style} matched"
        for role in ("bond", "matched")
        for side, style in zip(sides, styles, strict=True)
        for node in side
        if node.role == role
    }
    boxes = [
        Box(node.text, node.parent, attributes={"class": coloured.get(k), "data_input": n})
        for k, (node, n) in enumerate(zip(nodes, inputs, strict=True))
    ]
    return TreeDrawing(boxes, _INDENT)


def _card_tree(nodes: Sequence[CardNode]) -> TreeDrawing:
    boxes = [
        Box(node.text, node.parent, attributes={"class": node.role, "data_input": node.input})
        for node in nodes
    ]
    return TreeDrawing(boxes, _INDENT)


def _links(card: Card, trees: Sequence[TreeDrawing], left: float, right: float) -> Iterator[Markup]:
    """They bend only between the columns, so as not to run through words."""
    inputs, source, target, outputs = trees
    for e, node in enumerate(card.source):
        if node.end is not None:
            yield _link(node, inputs.front(node.end), source.back(e), left - _GAP, left)
    for f, node in enumerate(card.target):
        if node.end is not None:
            yield _link(node, target.front(f), outputs.back(node.end), right, right + _GAP)
        partners = (e for e, other in enumerate(card.source) if other.input == node.input)
        if node.input is not None and (partner := next(partners, None)) is not None:
            start, end = source.front(partner), target.back(f)
            bend = source.port(partner)[0]
            yield _link(node, start, end, bend, bend + _INNER_GAP)


def _link(node: CardNode, start: Point, end: Point, bend_from: float, bend_to: float) -> Markup:
    curve = Curve((max(bend_from, start[0]), start[1]), (bend_to, end[1]))
    route = f"M{start[0]:.1f} {start[1]:.1f}L{curve.route[1:]}H{end[0]:.1f}"
    return tag("path", d=route, class_=f"link {node.role}", data_input=node.input)
