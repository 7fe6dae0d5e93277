"""Attachments that the grammar rules out. The trees are wrong in the ways that the parsers are."""

import pytest
from handmade import en, given, ja, unrelated_memory

from structebmt.grammar.repair import repaired


def place(tree, form):
    """The head's word and the relation of the node with this word."""
    words = [tree.tokens[node.head].form for node in tree.nodes]
    node = tree.nodes[words.index(form)]
    return words[node.parent] if node.parent >= 0 else None, node.relation


@pytest.mark.parametrize(
    ("tokens", "word", "wanted"),
    [
        (  # a topic on an adverbial noun
            "彼/PRON/3/nsubj は/ADP/1/case 普段/NOUN/5/obl 、/PUNCT/3/punct 走る/VERB/0/root",
            "彼",
            ("走る", "nsubj"),
        ),
        (  # a case on a part of a compound
            "箱/NOUN/3/obl に/ADP/1/case 防水/NOUN/4/compound 紙/NOUN/6/obj を/ADP/4/case "
            "貼る/VERB/0/root",
            "箱",
            ("貼る", "obl"),
        ),
        (  # but a noun is a predicate in this idiom
            "家/NOUN/3/obj を/ADP/1/case 担保/NOUN/5/obl に/ADP/3/case 借りる/VERB/0/root",
            "家",
            ("担保", "obj"),
        ),
        (
            "客/NOUN/3/obl に/ADP/1/case 赤い/ADJ/4/acl 花/NOUN/6/obj を/ADP/4/case "
            "贈る/VERB/0/root",
            "客",
            ("贈る", "obl"),
        ),
        (  # a phrase that points backwards
            "光る/VERB/4/acl 海/NOUN/1/case の/ADP/2/case 色/NOUN/0/root",
            "海",
            ("色", "nmod"),
        ),
        (
            "本/NOUN/4/obj を/ADP/1/case 沢山/ADV/4/advmod 読む/VERB/0/root",
            "沢山",
            ("本", "amod"),
        ),
    ],
)
def test_a_japanese_phrase_finds_a_head_that_can_take_it(tokens, word, wanted):
    assert place(repaired(ja(tokens)), word) == wanted


def test_a_repair_never_hangs_a_node_below_itself():
    tree = ja("山田/PROPN/3/compound 太郎/PROPN/1/compound 教授/NOUN/0/root")
    assert sorted(repaired(tree).top_down) == [0, 1, 2]


BLOCKED = "Farmers/NOUN/0/root blocked/VERB/1/acl/block/VBN {} ./PUNCT/1/punct"


def test_an_english_verb_that_was_taken_for_a_participle_heads_its_sentence():
    tree = repaired(en(BLOCKED.format("roads/NOUN/2/obj")))
    assert (place(tree, "blocked"), place(tree, "Farmers")) == (
        (None, "root"),
        ("blocked", "nsubj"),
    )
    assert tree.tokens[1].xpos == "VBD"
    assert tree.surface(tree.nodes[1].outer) == "."
    fragment = repaired(en(BLOCKED.format("by/ADP/4/case snow/NOUN/2/obl")))
    assert place(fragment, "Farmers") == (None, "root")


@pytest.mark.parametrize(("noun", "head"), [("key", "Use"), ("chance", "chance")])
def test_an_infinitive_with_its_object_is_the_purpose_of_a_command(noun, head):
    tokens = f"Use/VERB/0/root {noun}/NOUN/1/obj to/PART/4/mark open/VERB/2/acl it/PRON/4/obj"
    assert place(repaired(en(tokens)), "open")[0] == head


def test_when_marks_its_clause_and_who_opens_a_relative_one():
    tree = en("Run/VERB/0/root when/ADV/4/advmod/when/WRB it/PRON/4/nsubj rains/VERB/1/advcl")
    assert tree.surface(tree.nodes[-1].outer) == "when"
    tree = en(
        "Ask/VERB/0/root clerks/NOUN/1/obj who/PRON/4/nsubj/who/WP know/VERB/1/parataxis "
        "it/PRON/4/obj"
    )
    assert place(tree, "know") == ("clerks", "acl:relcl")


@pytest.mark.parametrize(
    ("tokens", "word", "wanted"),
    [
        (
            "彼/PRON/3/nsubj は/ADP/1/case 眠る/VERB/5/advcl ながら/SCONJ/3/mark 歩く/VERB/0/root",
            "彼",
            ("歩く", "nsubj"),
        ),
        (  # The main clause has a subject of its own.
            "彼/PRON/3/nsubj は/ADP/1/case 眠る/VERB/7/advcl ながら/SCONJ/3/mark 犬/NOUN/7/nsubj "
            "が/ADP/5/case 歩く/VERB/0/root",
            "彼",
            ("眠る", "nsubj"),
        ),
        (
            "母/NOUN/3/obl に/ADP/1/case 来る/VERB/5/advcl か/ADP/3/case 聞く/VERB/0/root",
            "母",
            ("聞く", "obl"),
        ),
        (  # A place stays with the verb of going.
            "駅/NOUN/3/obl に/ADP/1/case 来る/VERB/5/advcl か/ADP/3/case 聞く/VERB/0/root",
            "駅",
            ("来る", "obl"),
        ),
        ("手紙/NOUN/3/nsubj は/ADP/1/case 書く/VERB/0/root", "手紙", ("書く", "obj")),
        ("母/NOUN/3/nsubj は/ADP/1/case 書く/VERB/0/root", "母", ("書く", "nsubj")),
    ],
)
def test_a_topic_or_an_addressee_goes_to_its_own_verb(tmp_path, tokens, word, wanted):
    assert place(given(ja(tokens), unrelated_memory(tmp_path)).tree, word) == wanted
