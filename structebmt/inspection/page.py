"""One pair as interactive HTML: a fragment for any page, a notebook cell, or a whole file."""

import json
from collections.abc import Iterable, Iterator

from structebmt.inspection.drawing.heat_map import heat_map_panel
from structebmt.inspection.drawing.legend import legend_panel
from structebmt.inspection.drawing.matrix import matrix_panel
from structebmt.inspection.drawing.panel import Panel, candidate_style
from structebmt.inspection.drawing.ring import MOST_EDGES, ring_panel
from structebmt.inspection.drawing.trees import trees_panel
from structebmt.inspection.markup import Content, Markup, asset, joined, opening, tag
from structebmt.inspection.reasons import changes_in_words, evidence_in_words, verdict
from structebmt.inspection.text import clipped, signed
from structebmt.inspection.view import SLIGHT, SideView, View

_HINT = (
    "Point at a candidate to see its verdict, edges and tree paths; click to switch it off or on. "
    "Keys: Tab to a candidate, ↑ ↓ for the others, ← → for its edges, Space to switch."
)
_CROWD = 24  # candidates; of more, the weak ones are not drawn until they are asked for
_NO_NETWORK = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"


def to_html(view: View) -> str:
    title = f"Alignment of {clipped(view.ja.text, 60)}"
    return "".join(document(title, [pair_fragment(view)]))


def notebook_html(view: View) -> str:
    return joined(page_assets(), pair_fragment(view))


def page_assets() -> Markup:
    """What fragments need, even those added later. Once a page is enough; more does no harm."""
    styles = map(asset, ("colours.css", "drawing.css", "page.css"))
    return joined(tag("style", styles), tag("script", asset("inspector.js")))


def document(title: str, body: Iterable[Markup]) -> Iterator[str]:
    """A whole file, a part at a time."""
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("meta", http_equiv="Content-Security-Policy", content=_NO_NETWORK),
        tag("title", title),
        page_assets(),
    )
    root = opening("html", lang="en", class_="structebmt structebmt-document")
    yield f"<!DOCTYPE html>\n{root}{head}<body><main>"
    yield from body
    yield "</main></body></html>\n"


def pair_fragment(view: View, *, with_sentences: bool = True) -> Markup:
    """The counterpart waits in a template, and the page's script swaps the two."""
    other = view.counterpart and tag("template", _pair(view.counterpart, with_sentences, ""))
    return _pair(view, with_sentences, other or None)


def _pair(view: View, with_sentences: bool, counterpart: Content | None) -> Markup:
    trees, is_crowded = trees_panel(view), len(view.candidates) > _CROWD
    sentences = [tag("p", view.ja.text, lang="ja"), tag("p", view.en.text, lang="en")]
    key = legend_panel(view, trees.width).svg()
    facing = _figure(trees, "A number on a branch is its distance.", key)
    graph = _figure(ring_panel(view), "Thicker is stronger.")
    function = _figure(heat_map_panel(view), "Distance 0 is a shared node.")
    matrix = _figure(matrix_panel(view), "Area is probability.")
    return tag(
        "div",
        tag("header", sentences) if with_sentences else "",
        _status(view, counterpart is not None, is_crowded),
        tag("p", changes_in_words(view), class_="changes") if view.changes else "",
        tag("div", facing, tag("div", graph, function, class_="figures beside"), class_="figures"),
        tag("div", matrix, _table(view), class_="figures"),
        _expressions(view),
        tag("div", class_="tip", hidden="", aria_hidden="true"),
        counterpart or "",
        class_=f"structebmt structebmt-pair{' thinned' * is_crowded}",
        data_pair=json.dumps(_script_data(view), separators=(",", ":")),
    )


def _status(view: View, has_counterpart: bool, is_crowded: bool) -> Markup:
    def switch(name: str, action: str, is_on: bool) -> Markup:
        return tag(
            "button", name, type="button", aria_pressed=str(is_on).lower(), data_action=action
        )

    def figure(name: str, value: str) -> Markup:
        change = tag("span", data_change=name)
        return tag("span", f"{name} ", tag("b", value, data_figure=name), change)

    kept = sum(candidate.kept for candidate in view.candidates)
    figures = tag(
        "div",
        figure("objective", f"{view.objective:.2f}"),
        figure("score", signed(view.score, 3)),
        figure("kept", f"{kept} of {len(view.candidates)}"),
        figure("confidence", f"{view.confidence:.3f}"),
        switch("Without consistency", "flip", bool(view.changes)) if has_counterpart else "",
        switch("Weak candidates", "thin", False) if is_crowded else "",
        tag("button", "Reset", type="button", disabled="", data_reset=""),
        class_="totals",
        role="status",
    )
    readout = tag("div", _HINT, class_="readout", aria_live="polite")
    return tag("div", figures, readout, class_="status")


def _figure(panel: Panel, note: str, below: Content = "") -> Markup:
    caption = tag("figcaption", tag("b", panel.title), " ", note)
    # A picture may shrink a little to fit. Beyond that it scrolls, so that it stays legible.
    picture = panel.svg(lang="ja", style=f"min-width:{0.7 * panel.width:.0f}px")
    return tag("figure", caption, tag("div", picture, below, class_="scrolling"))


def _expressions(view: View) -> Content:
    found = view.ja.expressions
    rows = (tag("tr", tag("td", e.text, lang="ja"), tag("td", e.semantic_class)) for e in found)
    heading = tag(
        "tr", (tag("th", name, scope="col") for name in ("Functional expression", "Class"))
    )
    return (
        tag("table", tag("thead", heading), tag("tbody", rows), class_="expressions")
        if found
        else ""
    )


def _table(view: View) -> Markup:
    names = ("Candidate", "Japanese", "English", "Evidence", "Weight", "Consistency", "Verdict")
    heading = tag("thead", tag("tr", (tag("th", name, scope="col") for name in names)))
    rows = tag("tbody", (_row(view, c) for c in range(len(view.candidates))))
    return tag("div", tag("table", heading, rows, class_="candidates"), class_="scrolling listing")


def _row(view: View, c: int) -> Markup:
    candidate = view.candidates[c]
    ja, en = view.names(c)
    switch = tag(
        "input", type="checkbox", autocomplete="off", checked="" if candidate.kept else None
    )
    return tag(
        "tr",
        tag("th", tag("label", switch, f" #{c}"), scope="row"),
        tag("td", ja, lang="ja"),
        tag("td", en, lang="en"),
        tag("td", evidence_in_words(candidate.evidence)),
        tag("td", signed(candidate.weight)),
        tag("td", signed(candidate.consistency), data_consistency=""),
        tag("td", verdict(view, c)),
        class_=candidate_style(view, c),
        data_candidate=c,
    )


def _script_data(view: View) -> dict[str, object]:
    """Distances go by node, which takes far less room than the edges that follow from them."""
    ja, en = _zeros(view.ja), _zeros(view.en)
    for edge in view.edges:
        first, second = view.candidates[edge.first], view.candidates[edge.second]
        ja[first.ja][second.ja] = ja[second.ja][first.ja] = edge.ja_distance
        en[first.en][second.en] = en[second.en][first.en] = edge.en_distance
    return {
        "ja": {"parents": [node.parent for node in view.ja.nodes], "distances": ja},
        "en": {"parents": [node.parent for node in view.en.nodes], "distances": en},
        "candidates": [
            {"ja": it.ja, "en": it.en, "weight": it.weight, "kept": it.kept}
            for it in view.candidates
        ],
        "bands": view.bands,
        "scores": view.distance_score,
        "objective": view.objective,
        "score": view.score,
        "slight": SLIGHT,
        "mostEdges": MOST_EDGES,
    }


def _zeros(side: SideView) -> list[list[int]]:
    return [[0] * len(side.nodes) for _ in side.nodes]
