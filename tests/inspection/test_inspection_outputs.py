import json
import re
from dataclasses import replace
from xml.etree import ElementTree

import networkx
import pytest
from handmade_views import CONTROLS, MARKUP, cat_view, view_without_candidates
from rich.cells import cell_len

from structebmt import StructebmtError
from structebmt.inspection.figure import to_svg
from structebmt.inspection.files import WRITERS, save_view
from structebmt.inspection.graph import consistency_graph
from structebmt.inspection.graph_formats import to_dot, to_graphml, to_json
from structebmt.inspection.page import notebook_html, to_html
from structebmt.inspection.reasons import why_rejected
from structebmt.inspection.terminal import terminal_lines
from structebmt.inspection.view import NodeView


def test_the_graph_has_a_vertex_for_each_candidate_and_an_edge_for_each_two():
    graph = consistency_graph(cat_view())
    assert (len(graph), graph.number_of_edges(), graph.graph["score"]) == (4, 6, 0.4)
    assert graph.edges[0, 1] == {"ja_distance": 0, "en_distance": 6, "score": -2.0}
    assert [c for c, kept in graph.nodes(data="kept") if not kept] == [1]
    assert graph.nodes[1]["beaten_by"] == "0 2"
    assert (graph.nodes[2]["evidence"], graph.nodes[2]["evidence_words"]) == ("words", 0.8)


def test_an_edge_is_found_from_either_end():
    view = cat_view()
    assert [view.edge(edge.second, edge.first) for edge in view.edges] == view.edges


@pytest.mark.parametrize(
    ("text", "label"),
    [("ate … .", "ate"), (", … bought", "bought"), ("a … cat", "a … cat"), ("、", "、")],
)
def test_a_label_drops_only_far_punctuation(text, label):
    assert NodeView(text, "", [], None, "root", 0).label == label


def test_networkx_reads_graphml_and_json_back():
    view = cat_view(MARKUP)
    graph = consistency_graph(view)
    from_graphml = networkx.parse_graphml(to_graphml(view), node_type=int)
    from_json = networkx.node_link_graph(json.loads(to_json(view)), edges="edges")
    for read in (from_graphml, from_json):
        assert dict(read.nodes) == dict(graph.nodes)
        assert dict(read.edges) == dict(graph.edges)
        assert {type(score) for *_, score in read.edges(data="score")} == {float}


def test_dot_has_every_edge_and_keeps_text_inside_its_quotes():
    dot = to_dot(cat_view('"] \\N &lt;\n'))
    assert dot.count(" -- ") == 6
    assert '0 -- 1 [ja_distance=0, en_distance=6, score=-2.0, style="dashed"' in dot
    assert r'label="#0 猫が = The \"] \\N &amp;lt; "' in dot


def test_the_terminal_draws_the_trees_at_their_display_width():
    assert list(terminal_lines(cat_view()))[3:7] == [
        "   Japanese  relation  distance         English     relation  distance",
        "0  ┌─ 猫が   nsubj            3      0  ┌─ The cat  nsubj            3",
        "1  ├─ 魚を   obj              3      1  ate         root",
        "2  食べた    root                    2  └─ fish     obj              3",
    ]


def test_a_narrow_terminal_has_one_tree_above_the_other():
    trees = list(terminal_lines(cat_view(), width=40))[3:12]
    assert max(map(cell_len, trees)) <= 40
    assert [trees[row].split()[0] for row in (0, 5)] == ["Japanese", "English"]


def test_the_terminal_gives_evidence_rivals_links_and_totals():
    text = "\n".join(terminal_lines(cat_view()))
    assert "words 0.80, spelling 0.10" in text
    assert "beaten by #0 猫が = The cat (-2.00, shared node), #2 魚を = fish (-1.00," in text
    assert re.search(r"2-3 +魚 +fish +0.80 +words", text)
    assert text.endswith("Kept 3 of 4 candidates: objective 7.20, score +0.400, confidence 0.950")


@pytest.mark.parametrize(
    ("weight", "rivals", "reason"),
    [
        (-1.0, [], "weak evidence"),
        (-1.0, [2], "weak evidence; also beaten by #2 魚を = fish (-1.00, shared node)"),
        (0.1, [], "beaten by many slight conflicts"),
    ],
)
def test_every_rejection_has_a_reason(weight, rivals, reason):
    view = cat_view()
    view.candidates[1] = replace(view.candidates[1], weight=weight, beaten_by=rivals)
    assert why_rejected(view, 1) == reason


def test_control_characters_are_spelled_out_everywhere_but_in_json():
    view = cat_view(CONTROLS)
    outputs = [write(view) for write in (to_html, to_svg, to_graphml, to_dot)]
    for output in (*outputs, "\n".join(terminal_lines(view))):
        assert r"\x1b[2J" in output
        assert not set(output) & set(CONTROLS) - set("[2J")
    assert json.loads(to_json(view))["en"]["tokens"][1] == CONTROLS


@pytest.mark.parametrize("write", [to_svg, to_graphml])
def test_xml_is_well_formed_and_markup_stays_text(write):
    root = ElementTree.fromstring(write(cat_view(MARKUP + CONTROLS)))
    assert MARKUP in "".join(root.itertext())
    assert not [element for element in root.iter() if element.tag.endswith(("img", "script"))]


def test_the_svg_needs_no_css_variables_and_tells_conflict_from_support():
    svg = to_svg(cat_view())
    assert "var(" not in svg
    assert svg.count('class="chord support"') == 3 + 1  # One is in the key.
    assert svg.count('class="chord conflict lost"') == 1


def test_html_refers_to_nothing_outside_and_a_notebook_cell_has_no_ids():
    assert not re.search(r"\b(src|href)=|url\(|@import", to_html(cat_view()))
    assert not re.search(r" id=|<html|<body", notebook_html(cat_view()))


@pytest.mark.parametrize("extension", WRITERS)
def test_a_pair_without_candidates_is_saved_whatever_the_case_of_the_name(extension, tmp_path):
    path = tmp_path / f"pair{extension.upper()}"
    save_view(view_without_candidates(), path)
    assert "猫が魚を食べた" in path.read_text(encoding="utf-8")


def test_an_unknown_extension_writes_nothing(tmp_path):
    with pytest.raises(StructebmtError, match=r"end it in \.html, \.svg"):
        save_view(cat_view(), tmp_path / "pair.png")
    assert not list(tmp_path.iterdir())
