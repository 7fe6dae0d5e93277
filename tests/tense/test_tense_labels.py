"""All sentences are model-written, and their categories model-labelled."""

import pytest
from handmade import en

from structebmt.grammar.word import Word
from structebmt.parsing import Parser
from structebmt.tense import CATEGORIES, category_of, is_past, label, label_node


def words(text):
    """Each is lemma/tag; the main word needs no lemma."""
    pairs = (word.split("/") for word in text.split())
    return [Word(lemma or "_", lemma, "", tag) for lemma, tag in pairs]


def test_the_categories_are_the_papers_27():
    assert len(set(CATEGORIES)) == 27
    assert category_of(perfect=True, progressive=True) == "present perfect progressive"
    assert is_past("could") and not is_past("present perfect")


@pytest.mark.parametrize(
    ("text", "category"),
    [
        ("do/VBD not/RB /VB", "past"),
        ("be/VBZ a/DT /NN", "present"),
        ("be/VBZ /VBN", "present"),
        ("be/VBD be/VBG /VBN", "past progressive"),
        ("have/VBP you/PRP ever/RB /VBN", "present perfect"),
        ("be/VBZ be/VBN /VBG", "present perfect progressive"),
        ("would/MD /VBN", "past perfect"),
        ("do/VBZ not/RB have/VB to/TO /VB", "have to"),
        ("have/VBP get/VBN to/TO /VB", "have to"),
        ("have/VBZ a/DT plan/NN to/TO /VB", "present"),
        ("will/MD have/VB to/TO /VB", "will"),
        ("must/MD have/VB /VBN", "must"),
        ("have/VBD better/RBR /VB", "should"),
        ("be/VBZ go/VBG to/IN /NN", "present progressive"),
        ("need/VBZ /NN", "present"),
        ("need/MD not/RB /VB", "need"),
        ("use/VBD to/TO /VB", "past"),
        ("please/UH do/VB not/RB /VB", "imperative"),
        ("to/TO /VB", None),
        ("have/VBG /VBN", None),
        ("the/DT /NN", None),
    ],
)
def test_shells(text, category):
    assert label(words(text)) == category


def test_a_bare_verb_is_no_command_where_none_can_stand():
    assert label(words("/VB")) == "imperative"
    assert label(words("/VB"), may_command=False) is None


def test_a_predicate_is_followed_across_nodes():
    tree = en(
        "Ken/PROPN/2/nsubj had/VERB/0/root/have/VBD to/PART/4/mark/to/TO "
        "swim/VERB/2/xcomp/swim/VB and/CCONJ/6/cc run/VERB/4/conj/run/VB"
    )
    assert [label_node(tree, n) for n in range(3)] == [None, "had to", "had to"]


def test_an_infinitive_of_its_own_has_no_category():
    tree = en("Ken/PROPN/2/nsubj made/VERB/0/root/make/VBD us/PRON/2/obj swim/VERB/2/xcomp/swim/VB")
    assert [label_node(tree, n) for n in (1, 3)] == ["past", None]


def test_parsed_sentences():
    expected = {
        "She was not able to open the window.": "was able to",
        "Are you going to sell the boat?": "is going to",
        "He is going to the station.": "present progressive",
        "Let's paint the fence.": "let",
        "Don't touch the oven.": "imperative",
        "Do you like tea?": "present",
        "You ought to call her.": "ought",
        "You'd better hurry.": "should",
        "We used to live here.": "past",
        "I won't forget it.": "will",
        "I have a letter to write.": "present",
    }
    trees = Parser().forests(list(expected), "en")
    assert {tree.text: label_node(tree, tree.roots[0]) for tree in trees} == expected
