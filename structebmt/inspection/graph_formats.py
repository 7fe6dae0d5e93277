"""The consistency graph as GraphML, DOT and JSON."""

import io
import json
import math
from collections.abc import Mapping
from dataclasses import asdict

from structebmt.inspection.graph import consistency_graph
from structebmt.inspection.text import signed, visible
from structebmt.inspection.view import SLIGHT, View

_INCHES_PER_VERTEX = 0.3  # of the radius of the ring on which Graphviz draws the vertices


def to_graphml(view: View) -> str:
    import networkx

    graph = consistency_graph(view)
    for attributes in (graph.graph, *graph.nodes.values()):
        attributes.update(ja=visible(attributes["ja"]), en=visible(attributes["en"]))
    stream = io.BytesIO()
    networkx.write_graphml_xml(graph, stream)
    return stream.getvalue().decode()


def to_json(view: View) -> str:
    """networkx's node-link format, followed by the parts of the view that are not the graph."""
    graph = consistency_graph(view)
    plain = {
        "directed": False,
        "multigraph": False,
        "graph": graph.graph,
        "nodes": [{"id": c, **attributes} for c, attributes in graph.nodes(data=True)],
        "edges": [{"source": a, "target": b, **rest} for a, b, rest in graph.edges(data=True)],
        "ja": asdict(view.ja),
        "en": asdict(view.en),
        "word_links": [asdict(link) for link in view.links],
        "correspondences": view.correspondences,
        **({"changes": asdict(view.changes)} if view.changes else {}),
        "bands": view.bands,
        "distance_score": view.distance_score,
    }
    return json.dumps(plain, ensure_ascii=False) + "\n"


def to_dot(view: View) -> str:
    graph = consistency_graph(view)
    # Places are given, because ranking a complete graph takes Graphviz minutes.
    layout = {"layout": "neato", "outputorder": "edgesfirst"}
    lines = [f"graph {_listed(graph.graph | layout)}", "node [shape=box, fillcolor=white]"]
    radius = 1 + _INCHES_PER_VERTEX * len(graph)
    for c, attributes in graph.nodes(data=True):
        angle = math.tau * c / len(graph)
        look = {
            "label": f"#{c} {attributes['ja']} = {attributes['en']}",
            "pos": f"{radius * math.sin(angle):.2f},{radius * math.cos(angle):.2f}!",
            "style": "filled,bold" if attributes["kept"] else "filled,dotted",
        }
        lines.append(f"{c} {_listed(attributes | look)}")
    for a, b, attributes in graph.edges(data=True):
        lines.append(f"{a} -- {b} {_listed(attributes | _edge_look(attributes['score']))}")
    return "graph consistency {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"


def _edge_look(score: float) -> dict[str, object]:
    if abs(score) < SLIGHT:
        return {"style": "invis"}
    return {
        "style": "solid" if score > 0 else "dashed",
        "color": "#0f7b6c" if score > 0 else "#c8372d",
        "penwidth": round(0.3 + 2 * min(abs(score), 1.5), 2),
        "tooltip": signed(score),
    }


def _listed(attributes: Mapping[str, object]) -> str:
    return "[" + ", ".join(f"{name}={_value(value)}" for name, value in attributes.items()) + "]"


def _value(value: object) -> str:
    if not isinstance(value, str):
        return json.dumps(value)
    # Graphviz reads backslash escapes and HTML entities even between quotes.
    escaped = visible(value).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
    return f'"{escaped}"'
