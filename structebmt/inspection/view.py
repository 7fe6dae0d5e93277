"""One aligned pair in plain values. Every output of the inspector is drawn from this."""

from dataclasses import dataclass, field
from itertools import combinations

import numpy as np

from structebmt.alignment.consistency import BANDS
from structebmt.alignment.corpus import Side, word_links
from structebmt.alignment.distances import edge_length
from structebmt.alignment.pipeline import TreeAlignment
from structebmt.alignment.selection import objective
from structebmt.inspection.text import node_label
from structebmt.tree import NO_HEAD

_LEAST_EVIDENCE = 0.05
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
SLIGHT = 0.05  # A score nearer to 0 than this is shown as neither support nor conflict.


@dataclass(frozen=True)
class NodeView:
    text: str  # with its function words
    content: str
    tokens: list[int]
    parent: int | None
    relation: str
    distance: int  # to its parent

    @property
    def label(self) -> str:
        return node_label(self.text)


@dataclass(frozen=True)
class ExpressionView:
    node: int
    text: str
    semantic_class: str


@dataclass(frozen=True)
class SideView:
    text: str
    tokens: list[str]
    nodes: list[NodeView]
    expressions: list[ExpressionView] = field(default_factory=list)

    def name(self, n: int) -> str:
        return self.nodes[n].label + self.ordinal(n)

    def ordinal(self, n: int) -> str:
        """Such as ₂ for the second node with one content word. Empty if no other has it."""
        content = self.nodes[n].content.lower()
        same = [k for k, node in enumerate(self.nodes) if node.content.lower() == content]
        return str(same.index(n) + 1).translate(_SUBSCRIPTS) if len(same) > 1 else ""


@dataclass(frozen=True)
class CandidateView:
    ja: int  # node
    en: int
    evidence: dict[str, float]  # each kind's verdict, from 0 to 1, the strongest first
    weight: float  # what the evidence alone adds to the objective
    consistency: float  # its summed score with the other kept candidates
    kept: bool
    # Of a rejected one: the kept candidates in conflict with it, the strongest first.
    # With none, it lost by its own weak evidence, or by many conflicts too slight to list.
    beaten_by: list[int]


@dataclass(frozen=True)
class EdgeView:
    first: int  # candidate
    second: int
    ja_distance: int
    en_distance: int
    score: float


@dataclass(frozen=True)
class LinkView:
    ja: int  # token
    en: int
    probability: float
    evidence: dict[str, float]


@dataclass(frozen=True)
class Changes:
    """What comes out differently without consistency."""

    candidates: list[int]  # kept in one alignment and rejected in the other
    gained: list[tuple[int, int]]  # word links
    lost: list[tuple[int, int]]


@dataclass(frozen=True)
class View:
    ja: SideView
    en: SideView
    links: list[LinkView]
    correspondences: list[dict[str, list[int]]]  # nodes, under "ja" and "en"
    candidates: list[CandidateView]
    edges: list[EdgeView]  # one for every two candidates, in the order of `combinations`
    bands: list[int]  # the least distance of each row and column of `distance_score`
    distance_score: list[list[float]]  # Japanese distance by English distance
    objective: float  # the weights of the kept candidates plus the scores between them
    score: float  # the mean score between kept candidates
    confidence: float
    changes: Changes | None = None  # if it was aligned without consistency
    counterpart: "View | None" = None  # the same pair, aligned the other way
    fixed: list[int] | None = None  # the candidates that a person has fixed, if there are any

    def is_changed(self, c: int) -> bool:
        return self.changes is not None and c in self.changes.candidates

    def edge(self, one: int, other: int) -> EdgeView:
        """The edge between two different candidates."""
        first, second = sorted((one, other))
        before = first * (2 * len(self.candidates) - first - 1) // 2
        return self.edges[before + second - first - 1]

    def labels(self, c: int) -> tuple[str, str]:
        """The Japanese and the English node of a candidate."""
        candidate = self.candidates[c]
        return self.ja.nodes[candidate.ja].label, self.en.nodes[candidate.en].label

    def names(self, c: int) -> tuple[str, str]:
        """The same, with repeated words told apart."""
        return self.ja.name(self.candidates[c].ja), self.en.name(self.candidates[c].en)


def make_view(ja: Side, en: Side, alignment: TreeAlignment, confidence: float) -> View:
    candidates, kept, selector = alignment.candidates, alignment.kept, alignment.selector
    weights, scores = (
        selector.evidence(candidates.log_odds),
        candidates.scores(selector.distance_score),
    )
    ja_distances, en_distances = (matrix.tolist() for matrix in candidates.distances)

    def evidence(ja_tokens: list[int], en_tokens: list[int]) -> dict[str, float]:
        cells = np.ix_(ja_tokens, en_tokens)
        verdicts = [
            (float(matrix[cells].max()), kind) for kind, matrix in alignment.evidence.items()
        ]
        strongest_first = sorted(verdicts, key=lambda verdict: -verdict[0])
        return {
            kind: round(value, 3) for value, kind in strongest_first if value >= _LEAST_EVIDENCE
        }

    candidate_views = []
    for c, (j, e) in enumerate(zip(candidates.ja.tolist(), candidates.en.tolist(), strict=True)):
        rivals = [] if kept[c] else np.flatnonzero(kept & (scores[c] <= -SLIGHT)).tolist()
        candidate_views.append(
            CandidateView(
                j,
                e,
                evidence(list(ja.tree.nodes[j].content), list(en.tree.nodes[e].content)),
                round(float(weights[c]), 3),
                round(float(scores[c] @ kept), 3),
                bool(kept[c]),
                sorted(rivals, key=scores[c].__getitem__),
            )
        )
    pinned = {(ja.tree.node_of[j], en.tree.node_of[e]) for j, e in alignment.fixed}
    fixed = [c for c, it in enumerate(candidate_views) if it.kept and (it.ja, it.en) in pinned]
    link_views = []
    for a, b in word_links(ja, en, alignment.probabilities):
        ja_tokens = [t for t, words in enumerate(ja.covers) if a in words]
        en_tokens = [t for t, words in enumerate(en.covers) if b in words]
        probability = float(alignment.probabilities[np.ix_(ja_tokens, en_tokens)].max())
        link_views.append(LinkView(a, b, round(probability, 3), evidence(ja_tokens, en_tokens)))
    return View(
        _side_view(ja),
        _side_view(en),
        link_views,
        [correspondence._asdict() for correspondence in alignment.correspondences],
        candidate_views,
        [
            EdgeView(a, b, ja_distances[a][b], en_distances[a][b], round(float(scores[a, b]), 3))
            for a, b in combinations(range(len(kept)), 2)
        ],
        list(BANDS),
        selector.distance_score.values.round(3).tolist(),
        round(objective(weights, scores, kept), 3),
        round(alignment.score, 3),
        round(confidence, 3),
        fixed=fixed or None,
    )


def _side_view(side: Side) -> SideView:
    tree = side.tree
    nodes = [
        NodeView(
            tree.surface(node.tokens),
            tree.surface(node.content),
            sorted({word for t in node.tokens for word in side.covers[t]}),
            None if node.parent == NO_HEAD else node.parent,
            node.relation,
            0 if node.parent == NO_HEAD else edge_length(tree, n),
        )
        for n, node in enumerate(tree.nodes)
    ]
    expressions = [
        ExpressionView(
            tree.node_of[e.start], tree.surface(range(e.start, e.stop)), e.semantic_class
        )
        for e in tree.expressions
    ]
    return SideView(tree.text, side.words, nodes, expressions)
