"""The stages of aligning one pair: evidence, candidates, selection, remaining nodes, links."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from structebmt.alignment import features
from structebmt.alignment.candidates import Candidates
from structebmt.alignment.consistency import Floats, mean_consistency
from structebmt.alignment.model import AlignmentModel, Selector
from structebmt.alignment.network import sigmoid
from structebmt.alignment.remaining import Correspondence, complete
from structebmt.alignment.roles import paired_by_role, with_pairs
from structebmt.alignment.selection import Choice, select
from structebmt.alignment.surroundings import by_word_order, surroundings
from structebmt.tree import Part, Tree

MAX_TOKENS = 250  # a side; time and memory grow with the product of the two sides
LINK_THRESHOLD = 0.4
_PINNED = 50.0  # log odds that no consistency outweighs

Link = tuple[int, int]
WeightedLink = tuple[int, int, float]


@dataclass(frozen=True)
class Selection:
    candidates: Candidates
    kept: Choice
    correspondences: list[Correspondence]
    features: Floats  # for the link network
    allowed: Choice  # the token pairs that may be linked


@dataclass(frozen=True)
class TreeAlignment:
    ja: Tree
    en: Tree
    evidence: dict[str, Floats]  # by kind: its verdict on each pair of tokens
    candidates: Candidates
    kept: Choice
    correspondences: list[Correspondence]
    selector: Selector
    probabilities: Floats  # of a link between each pair of tokens
    unguessed: Floats  # the same, but a pair that only its roles speak for has its own evidence
    fixed: Sequence[Link] = ()  # by a person

    @property
    def score(self) -> float:
        scores = self.candidates.scores(self.selector.distance_score)
        return mean_consistency(scores, self.kept.nonzero()[0].tolist())

    @property
    def links(self) -> list[WeightedLink]:
        linked = np.argwhere(self.probabilities > LINK_THRESHOLD).tolist()
        return [(j, e, round(float(self.probabilities[j, e]), 2)) for j, e in linked]


def why_unalignable(ja: Tree, en: Tree) -> str | None:
    for name, tree in (("Japanese", ja), ("English", en)):
        if not tree.nodes:
            return f"the {name} side {'cannot be parsed' if tree.text.strip() else 'is empty'}"
        if len(tree.tokens) > MAX_TOKENS:
            return f"the {name} side is longer than {MAX_TOKENS} tokens"
    return None


def align_trees(
    ja: Tree,
    en: Tree,
    evidence: Sequence[Floats],
    model: AlignmentModel,
    pins: Mapping[Link, bool] | None = None,
) -> TreeAlignment:
    """`evidence` has the measures of each of the model's kinds. `pins` are links between tokens
    that a person has fixed (True) or forbidden; the rest are chosen around them."""
    first = features.evidence_features(ja, en, evidence, model.vocabulary)
    by_kind = dict(zip(model.kinds, evidence, strict=True))
    pairs = paired_by_role(ja, en, by_kind)
    attested = model.evidence_network.log_odds_from(first.times(model.evidence_network.hidden))
    pins = pins or {}
    supposed = _pinned(with_pairs(ja, en, attested, pairs), pins, -_PINNED, _PINNED)
    selection = choose(ja, en, supposed, model.selector)
    second = first.times(model.link_network.hidden, selection.features)
    log_odds = with_pairs(ja, en, model.link_network.log_odds_from(second), pairs)
    unguessed = probabilities = sigmoid(log_odds) * selection.allowed
    for j, e in pairs:
        heads = ja.nodes[j].head, en.nodes[e].head
        unguessed = unguessed.copy()
        unguessed[heads] = sigmoid(attested[heads])
    probabilities, unguessed = (_pinned(each, pins, 0, 1) for each in (probabilities, unguessed))
    verdicts = {kind: found[0].copy() for kind, found in by_kind.items()}
    chosen = (selection.candidates, selection.kept, selection.correspondences, model.selector)
    fixed = [link for link, is_fixed in pins.items() if is_fixed]
    return TreeAlignment(ja, en, verdicts, *chosen, probabilities, unguessed, fixed)


def _pinned(values: Floats, pins: Mapping[Link, bool], forbidden: float, fixed: float) -> Floats:
    values = values.copy() if pins else values
    for link, is_fixed in pins.items():
        values[link] = fixed if is_fixed else forbidden
    return values


def choose(ja: Tree, en: Tree, log_odds: Floats, selector: Selector) -> Selection:
    candidates = Candidates.find(ja, en, log_odds, selector.uniform_distances)
    function = selector.distance_score
    kept = select(selector.evidence(candidates.log_odds), candidates.scores(function))
    ja_kept, en_kept = candidates.ja[kept], candidates.en[kept]
    correspondences = complete(ja, en, zip(ja_kept.tolist(), en_kept.tolist(), strict=True))

    chosen, together = np.zeros((2, len(ja.nodes), len(en.nodes)), np.float32)
    chosen[ja_kept, en_kept] = 1
    for correspondence in correspondences:
        for j, e in product(*correspondence):
            together[j, e] = 1
    by_node = [
        chosen,
        together,
        chosen.max(axis=0, keepdims=True) - chosen,
        chosen.max(axis=1, keepdims=True) - chosen,
        np.tanh(candidates.support(function, kept) / 3),
    ]
    likely, distances = sigmoid(log_odds), (candidates.ja_distances, candidates.en_distances)
    if function.is_blind:
        distances = by_word_order(ja), by_word_order(en)
    structure = np.concatenate(
        [
            features.structure_features(ja, en, likely, by_node),
            surroundings(ja, en, likely, distances),
        ],
        axis=2,
    )
    # Two content words link only inside a correspondence. A function word stands on the border
    # between two, and the languages often hang it on different sides: AとB, but A "and B".
    ja_function, en_function = (
        np.array(tree.part_of, int) != Part.CONTENT.value for tree in (ja, en)
    )
    inside = together.take(ja.node_of, 0).take(en.node_of, 1) > 0
    allowed = inside | ja_function[:, None] | en_function
    return Selection(candidates, kept, correspondences, structure, allowed)
