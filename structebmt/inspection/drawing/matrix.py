"""The word links as a matrix of Japanese by English tokens."""

import math

from structebmt.inspection.drawing.panel import Panel, candidate_style, label, text_width
from structebmt.inspection.markup import Markup, joined, tag
from structebmt.inspection.reasons import evidence_in_words, main_kind
from structebmt.inspection.text import clipped
from structebmt.inspection.view import LinkView, View

_TEXT_SIZE, _MOST_COLUMNS, _SLANT = 11, 18, 55


def matrix_panel(view: View) -> Panel:
    ja, en = ([clipped(t, _MOST_COLUMNS) for t in side.tokens] for side in (view.ja, view.en))
    cell = max(14, min(24, 320 // max(len(ja), len(en))))
    left = max(text_width(token, _TEXT_SIZE) for token in ja) + 10
    lengths = [text_width(token, _TEXT_SIZE) for token in en]
    top = max(lengths) * math.sin(math.radians(_SLANT)) + 14
    width, height = len(en) * cell, len(ja) * cell
    lean = math.cos(math.radians(_SLANT))
    reach = max((e + 0.5) * cell + length * lean + 6 for e, length in enumerate(lengths))

    rules = [f"M0 {row * cell}H{width}" for row in range(len(ja) + 1)]
    rules += [f"M{column * cell} 0V{height}" for column in range(len(en) + 1)]
    parts = [_block(view, c, cell) for c in range(len(view.candidates))]
    parts.append(tag("path", d="".join(rules), class_="rules"))
    parts += [label(token, -6, (j + 0.5) * cell, "token", "end") for j, token in enumerate(ja)]
    for e, token in enumerate(en):
        slanted = f"translate({(e + 0.5) * cell} -6) rotate(-{_SLANT})"
        parts.append(label(token, 0, 0, "token", transform=slanted))
    parts += _changes(view, cell)
    parts += [_square(view, link, cell) for link in view.links]
    body = joined(tag("g", parts, transform=f"translate({left:.0f} {top:.0f})"))
    return Panel("Word links", left + max(width + 2, reach), top + height + 2, body)


def _block(view: View, c: int, cell: int) -> Markup:
    """The cells under a candidate's two nodes, whose tokens need not be adjacent."""
    candidate = view.candidates[c]
    rows, columns = view.ja.nodes[candidate.ja].tokens, view.en.nodes[candidate.en].tokens
    route = "".join(f"M{e * cell} {j * cell}h{cell}v{cell}h-{cell}z" for j in rows for e in columns)
    return tag("path", d=route, class_=f"span {candidate_style(view, c)}", data_candidate=c)


def _changes(view: View, cell: int) -> list[Markup]:
    """A frame for each word link that is gained without consistency, and a cross for each lost."""
    if not view.changes:
        return []
    frame, cross = f"h{cell}v{cell}h-{cell}z", f"l{cell} {cell}m0 -{cell}l-{cell} {cell}"
    kinds = ("gained", frame, view.changes.gained), ("lost", cross, view.changes.lost)
    return [
        tag("path", d=f"M{e * cell} {j * cell}{shape}", class_=f"link-change {kind}")
        for kind, shape, links in kinds
        for j, e in links
    ]


def _square(view: View, link: LinkView, cell: int) -> Markup:
    side = (cell - 4) * math.sqrt(link.probability)
    words = f"{view.ja.tokens[link.ja]} = {view.en.tokens[link.en]}"
    reasons = f"probability {link.probability:.2f}; {evidence_in_words(link.evidence)}"
    return tag(
        "rect",
        tag("title", f"{link.ja}-{link.en} {words}: {reasons}"),
        x=(link.en + 0.5) * cell - side / 2,
        y=(link.ja + 0.5) * cell - side / 2,
        width=side,
        height=side,
        rx=2,
        class_=f"word-link by-{main_kind(link.evidence)}",
    )
