"""The worked figures of the Kyoto-U paper, on model-written sentences."""

import numpy as np
import pytest
from handmade import Thesaurus, best, en, given, ja, memory

from structebmt.alignment.consistency import DistanceScore, sigmoid_score
from structebmt.alignment.distances import distance_matrix
from structebmt.alignment.model import Selector, shipped_model
from structebmt.alignment.pipeline import choose
from structebmt.alignment.remaining import complete
from structebmt.decoder.search import GreedySearch, Search
from structebmt.rules.bonds import cut
from structebmt.rules.matching import matches

# Nodes: 0 水 1 タンク 2 水 3 フィルター 4 付ける, and 0 attach 1 water 2 filter 3 water 4 tank.
TANK_JA = ja(
    "水/NOUN/2/compound タンク/NOUN/7/obl に/ADP/2/case 水/NOUN/5/compound "
    "フィルター/NOUN/7/obj を/ADP/5/case 付ける/VERB/0/root"
)
TANK_EN = en(
    "attach/VERB/0/root water/NOUN/3/compound filter/NOUN/1/obj to/ADP/6/case "
    "water/NOUN/6/compound tank/NOUN/1/obl"
)
PAPER = Selector(1.0, 0.0, DistanceScore.from_sigmoid())


@pytest.mark.parametrize("learned", [False, True])
def test_a_repeated_word_is_resolved_by_consistency(learned):
    log_odds = np.full((7, 6), -9.0)
    log_odds[np.ix_([0, 3], [1, 4])] = -0.5  # Either 水 may be either "water".
    log_odds[[1, 4, 6], [5, 2, 0]] = 3
    selection = choose(TANK_JA, TANK_EN, log_odds, shipped_model().selector if learned else PAPER)
    assert len(selection.candidates.ja) == 7
    pairs = [(c.ja, c.en) for c in selection.correspondences]
    assert pairs == [([0], [3]), ([1], [4]), ([2], [1]), ([3], [2]), ([4], [0])]


def test_distances_of_one_and_one_against_one_and_seven():
    japanese, english = distance_matrix(TANK_JA), distance_matrix(TANK_EN)
    assert (japanese[0, 1], english[3, 4]) == (1, 1)
    assert (japanese[0, 1], english[1, 4]) == (1, 7)
    for function in (sigmoid_score, shipped_model().selector.distance_score):
        assert function(1, 1) > 0 > function(1, 7)
        assert function(9, 12) == 0


def test_uniform_distances_count_edges():
    assert distance_matrix(TANK_EN, uniform=True)[1].tolist() == [2, 0, 1, 4, 3]


def test_remaining_nodes_join_the_roots_their_noun_phrase_or_their_parent():
    # Only 水 has a partner. タンク joins its noun phrase; 水フィルター follows the root.
    assert complete(TANK_JA, TANK_EN, [(0, 3)]) == [([0, 1], [3, 4]), ([2, 3, 4], [0, 1, 2])]


def test_a_remaining_root_joins_the_other_root():
    groups = complete(TANK_JA, TANK_EN, [(4, 2), (1, 4)])
    assert groups == [([0, 1], [3, 4]), ([2, 3, 4], [0, 1, 2])]


def test_an_example_scores_its_size_plus_the_similarity_of_its_bonds(tmp_path):
    shape = "{}/ADJ/3/acl 庭/NOUN/3/nmod 花/NOUN/5/obj を/ADP/3/case {}/VERB/0/root"
    example = en(
        "pick/VERB/0/root/pick/VB white/ADJ/4/amod garden/NOUN/4/compound flower/NOUN/1/obj"
    )
    store = memory(tmp_path / "m", (ja(shape.format("白い", "摘む")), example, "0-1 1-2 2-3 4-0"))
    job = given(ja(shape.format("青い", "切る")), store, Thesaurus(摘む_切る=0.3, 白い_青い=0.4))
    ((found, node, _),) = job.retriever.occurrences(2)
    largest = cut(job, next(matches(job, 2, found, node)))
    assert largest.nodes == (2, 1)
    assert largest.paper_score == pytest.approx(2 + 0.3 + 0.4)


ENTERS_JA = "{}/NOUN/3/obl に/ADP/1/case 入る/VERB/0/root/入る/五段-ラ行;終止形-一般"
ENTERS_EN = "enter/VERB/0/root/enter/VB the/DET/3/det {}/NOUN/1/obj"


@pytest.fixture
def store(tmp_path):
    return memory(
        tmp_path / "m",
        (ja(ENTERS_JA.format("店")), en(ENTERS_EN.format("shop")), "0-2 2-0"),
        (
            ja("洞窟/NOUN/3/obj を/ADP/1/case 探す/VERB/0/root/探す/五段-サ行;終止形-一般"),
            en("seek/VERB/0/root/seek/VB the/DET/3/det cave/NOUN/1/obj"),
            "0-2 2-0",
        ),
        (
            ja("そっと/ADV/2/advmod 歩く/VERB/0/root/歩く/五段-カ行;終止形-一般"),
            en("walk/VERB/0/root/walk/VB softly/ADV/1/advmod"),
            "0-1 1-0",
        ),
    )


def translate(tree, store, search=GreedySearch):
    return best(given(tree, store, alone=True), search)


def test_a_child_bond_takes_the_place_of_the_examples_own_child(store):
    text, pieces = translate(ja(ENTERS_JA.format("洞窟")), store)
    assert text == "Enter the cave"
    assert [(piece.text, piece.example) for piece in pieces] == [("Enter", 1), ("the cave", 2)]
    assert (pieces[1].bond.kind, pieces[1].bond.head, pieces[1].bond.replaces) == (
        "child",
        "入る",
        "店",
    )


def test_a_parent_bond_from_behind_makes_the_last_child(store):
    tree = ja(
        "そっと/ADV/4/advmod 店/NOUN/4/obl に/ADP/2/case "
        "入る/VERB/0/root/入る/五段-ラ行;終止形-一般"
    )
    text, pieces = translate(tree, store)
    assert text == "Enter the shop softly"
    assert (pieces[-1].example, pieces[-1].bond.kind, pieces[-1].bond.side) == (
        3,
        "parent",
        "after",
    )


@pytest.mark.parametrize("search", [GreedySearch, Search])
def test_children_that_follow_their_english_head_precede_it_in_japanese(store, search):
    tree = en(ENTERS_EN.format("cave") + " softly/ADV/1/advmod")
    assert translate(tree, store, search)[0] in ("そっと洞窟に入る", "洞窟にそっと入る")


def test_a_word_that_nothing_knows_is_kept_and_flagged(store):
    text, pieces = translate(ja(ENTERS_JA.format("ゾルバ")), store)
    assert text == "Enter Zoruba"
    assert (pieces[1].source, pieces[1].origin, pieces[1].flag) == (
        "ゾルバ",
        "copied",
        "transliterated",
    )


def test_a_negation_that_no_example_can_render_comes_from_the_general_model(store):
    text, pieces = translate(en("never/ADV/2/advmod enter/VERB/0/root/enter/VB"), store)
    assert text.endswith("入らない")
    assert "negation" not in {piece.flag for piece in pieces}
