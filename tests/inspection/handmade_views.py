"""Views with round numbers, made without a parser or a model."""

from dataclasses import replace
from itertools import combinations

from structebmt.inspection.view import CandidateView, EdgeView, LinkView, NodeView, SideView, View

MARKUP = '</script><img src=x onerror="alert(1)">&amp;]]>\\N'
CONTROLS = "\x1b[2J\x00\x07\x9b\u202e\uffff"


def cat_view(cat: str = "cat") -> View:
    """Three kept candidates, and #1, which pairs the cat with the fish."""
    ja = SideView(
        "猫が魚を食べた",
        ["猫", "が", "魚", "を", "食べた"],
        [
            NodeView("猫が", "猫", [0, 1], 2, "nsubj", 3),
            NodeView("魚を", "魚", [2, 3], 2, "obj", 3),
            NodeView("食べた", "食べた", [4], None, "root", 0),
        ],
    )
    en = SideView(
        f"The {cat} ate fish",
        ["The", cat, "ate", "fish"],
        [
            NodeView(f"The {cat}", cat, [0, 1], 1, "nsubj", 3),
            NodeView("ate", "ate", [2], None, "root", 0),
            NodeView("fish", "fish", [3], 1, "obj", 3),
        ],
    )
    candidates = [
        CandidateView(0, 0, {"dictionary": 0.9}, 3.0, 0.7, True, []),
        CandidateView(0, 2, {}, 0.5, -2.5, False, [0, 2]),
        CandidateView(1, 2, {"words": 0.8, "spelling": 0.1}, 2.0, 0.7, True, []),
        CandidateView(2, 1, {"dictionary": 0.7}, 1.0, 1.0, True, []),
    ]
    bands, function = [0, 1, 5], [[-1.0, -1.0, -2.0], [-0.5, 0.5, -0.3], [-1.0, -0.4, 0.2]]
    edges = [(0, 6, -2.0), (6, 6, 0.2), (3, 3, 0.5), (6, 0, -1.0), (3, 3, 0.5), (3, 3, 0.5)]
    return View(
        ja,
        en,
        [
            LinkView(0, 1, 0.9, {"dictionary": 0.9}),
            LinkView(2, 3, 0.8, {"words": 0.8}),
            LinkView(4, 2, 0.5, {}),
        ],
        [{"ja": [0], "en": [0]}, {"ja": [1], "en": [2]}, {"ja": [2], "en": [1]}],
        candidates,
        [EdgeView(*ends, *e) for ends, e in zip(combinations(range(4), 2), edges, strict=True)],
        bands,
        function,
        objective=7.2,
        score=0.4,
        confidence=0.95,
    )


def view_without_candidates() -> View:
    nothing = {"links": [], "candidates": [], "edges": [], "objective": 0.0, "score": 0.0}
    return replace(cat_view(), **nothing)
