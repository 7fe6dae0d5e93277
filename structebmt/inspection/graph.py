"""The consistency graph: a vertex for each candidate, an edge for each two."""

from typing import TYPE_CHECKING

from structebmt.inspection.reasons import main_kind
from structebmt.inspection.view import View

if TYPE_CHECKING:
    import networkx


def consistency_graph(view: View) -> "networkx.Graph":
    """Every attribute is a string, a number or a truth value, which any graph format can hold."""
    import networkx  # It takes longer to import than most commands take to start.

    graph = networkx.Graph(
        ja=view.ja.text,
        en=view.en.text,
        objective=float(view.objective),
        score=float(view.score),
        confidence=float(view.confidence),
    )
    for c, candidate in enumerate(view.candidates):
        ja, en = view.labels(c)
        graph.add_node(
            c,
            ja=ja,
            en=en,
            ja_node=candidate.ja,
            en_node=candidate.en,
            kept=candidate.kept,
            weight=float(candidate.weight),
            consistency=float(candidate.consistency),
            beaten_by=" ".join(map(str, candidate.beaten_by)),
            evidence=main_kind(candidate.evidence),
            **{f"evidence_{kind}": float(value) for kind, value in candidate.evidence.items()},
        )
    for edge in view.edges:
        graph.add_edge(
            edge.first,
            edge.second,
            ja_distance=edge.ja_distance,
            en_distance=edge.en_distance,
            score=float(edge.score),
        )
    return graph
