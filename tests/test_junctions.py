"""Pieces of different examples make one grammatical sentence. All sentences are model-written."""

import re

import pytest
from handmade import en, given, ja, unrelated_memory

from structebmt.grammar import english_syntax, japanese, japanese_syntax
from structebmt.grammar.forms import BEFORE, SUBJECT, Form
from structebmt.grammar.word import Word, encode
from structebmt.memory.patterns import HOLE
from structebmt.rules.demands import Demands
from structebmt.rules.marker_sources import Candidate, around, fitted
from structebmt.rules.markers import Markers
from structebmt.rules.reordering import Reorderer
from structebmt.rules.rule import GENERAL_RULE

PARADIGMS = {"読む": "五段", "高い": "形容詞", "だ": "だ", "た": "た", "ます": "ます"}


def words(text):
    return [Word(word, word, PARADIGMS.get(word, "")) for word in text.split()]


def form(text):
    made = tuple(words(text))
    return japanese_syntax.form_of(made, 0, "VERB" if made[0].paradigm else "NOUN", (), False)


def edge(text):
    return BEFORE + encode([Word(HOLE), *words(text)])


@pytest.fixture
def store(tmp_path):
    return unrelated_memory(tmp_path)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("読む た て", "読んで"),
        ("読む ます た て", "読んで"),
        ("読む ます て", "読みまして"),
        ("高い た て", "高くて"),
        ("静か だ て", "静かで"),
        ("静か だ た て", "静かで"),
        ("読む た の", "読んだの"),
    ],
)
def test_a_predicate_shows_no_tense_before_te(text, wanted):
    spelled = japanese.spell(words(text))
    assert ("".join(spelled), len(spelled)) == (wanted, len(text.split()))


@pytest.mark.parametrize(
    ("phrase", "outer", "fits"),
    [
        ("読む", "ば", True),
        ("雪", "ば", False),
        ("読む", "の が", True),
        ("本", "の が", False),
        ("本", "の", True),
        ("話 は", "を", False),
        ("読む", "を", False),
        ("読む", "へ の", False),
        ("高い", "の", False),
        ("読む た", "て", False),
        ("読む ます", "て", False),
        ("本", "ため に", False),
    ],
)
def test_a_marker_must_be_able_to_follow_its_phrase(phrase, outer, fits):
    assert bool(japanese_syntax.marked(form(phrase), (), tuple(words(outer)))) == fits


@pytest.mark.parametrize(
    ("phrase", "outer", "wanted"),
    [
        ("読む", "を", "こと を"),
        ("読む", "へ の", "こと へ の"),
        ("読む", "の ため に", "ため に"),
        ("本", "が", "が"),
    ],
)
def test_a_predicate_gets_the_link_that_its_place_needs(phrase, outer, wanted):
    made = form(phrase)
    markers = fitted(Candidate(edge(outer), GENERAL_RULE, "", 1), made.kind, "ja")
    sides = (around(each.encoded) for each in markers)
    _, after = next(each for each in sides if japanese_syntax.marked(made, *each))
    assert " ".join(word.text for word in after) == wanted


@pytest.mark.parametrize(
    ("marker", "kinds"),
    [
        ("to", {"base", "ing", "noun"}),
        ("without", {"ing", "noun"}),
        ("because", {"clause"}),
        ("who", {"predicate", "clause"}),
    ],
)
def test_an_english_marker_asks_for_the_form_of_its_verb(marker, kinds):
    every = ("base", "ing", "noun", "nominative", "predicate", "clause")
    before = (Word(marker, marker, "", "IN"),)
    assert {kind for kind in every if english_syntax.marked(Form(kind), before, ())} == kinds


@pytest.mark.parametrize(
    ("marker", "outer", "fault"),
    [
        ("で/ADP/1/case", "", "lost preposition"),
        ("で/ADP/1/case は/ADP/1/case", ",", "lost preposition"),
        ("で/ADP/1/case", "in", None),
        ("を/ADP/1/case", "?", "early stop"),
    ],
)
def test_an_edge_keeps_its_preposition_and_ends_no_sentence(store, marker, outer, fault):
    root = len(marker.split()) + 2
    made = given(ja(f"庭/NOUN/{root}/obl {marker} 遊ぶ/VERB/0/root"), store)
    markers = Markers(made)
    features = markers.features(0, "NOUN", edge(outer))
    assert features.keys() & {"lost preposition", "early stop"} == {fault} - {None}


@pytest.mark.parametrize(("other", "is_bound"), [("he", True), ("she", False)])
def test_a_clause_of_time_has_no_topic_of_its_own(store, other, is_bound):
    clause = "until/SCONJ/3/mark she/PRON/3/nsubj sleeps/VERB/5/advcl"
    made = given(en(f"{clause} {other}/PRON/5/nsubj reads/VERB/0/root"), store)
    markers = Markers(made)
    features = markers.features(0, "PRON", edge("は"))
    assert ("topic in bound clause" in features) == is_bound


@pytest.mark.parametrize(("noun", "is_object"), [("薬", True), ("子供", False)])
def test_the_topic_of_a_request_follows_the_verb_if_it_is_a_thing(store, noun, is_object):
    tree = ja(f"{noun}/NOUN/3/nsubj は/ADP/1/case 飲む/VERB/0/root")
    made = given(tree, store)
    assert (made.nodes[0].relation == "obj") == is_object
    # That takes a verb that is known to be transitive. For any other, the order sees to it.
    made.nodes[1] = made.nodes[1]._replace(frame="S")
    made.nodes[1] = made.nodes[1]._replace(gist="てください")
    reorderer = Reorderer(made, Demands(made, {}))
    faults = [reorderer.field_faults(1, 0, field).get("fronted") for field in (SUBJECT, "object")]
    assert list(map(bool, faults)) == [is_object, False]


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("机の上に本が3冊あります。", r"^There are "),
        ("私は本を読むのが好きです。", r"like (reading|to read) "),
        ("空は西から暗くなった。", r"^The sky (became|got) "),
        ("彼は1408年に死去した。", r"^He died in 1408\."),
        ("委員会は10人の専門家からなる。", r"^The committee consists of "),
        ("彼は学生から先生になった。", r"^He became "),
        ("この書類は明日までに提出してください。", r"ubmit this document"),
        ("Your order will be shipped within three days.", r"注文"),
        ("The cat slept beside the desk.", r"机の(そば|横|隣)"),
        ("The cat inside the box slept.", r"箱の中の猫"),
    ],
)
def test_with_the_real_parsers(starter, text, pattern):
    assert re.search(pattern, starter.translate(text).translation)


@pytest.mark.parametrize(
    ("own", "filled", "kind"),
    [
        ("I/PRP read/VBD", [SUBJECT], None),
        ("they/PRP read/VBD", [SUBJECT], None),
        ("read/VBD", [SUBJECT], "clause"),
        ("I/PRP read/VBD", [], "clause"),
        ("read/VBD", [], "predicate"),
        ("reading/VBG", [SUBJECT], None),
    ],
)
def test_a_supplied_pronoun_gives_way_to_the_real_subject(own, filled, kind):
    made = tuple(Word(text, text, "", tag) for text, tag in (w.split("/") for w in own.split()))
    found = english_syntax.form_of(made, len(made) - 1, "VERB", filled, False)
    assert (found and found.kind) == kind
