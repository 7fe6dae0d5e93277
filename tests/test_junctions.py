"""Pieces of different examples make one grammatical sentence. All sentences are model-written."""

import re

import pytest
from handmade import en, ja, task, unrelated_memory

from structebmt.decoder.hypothesis import Hypothesis, joint
from structebmt.decoder.junctions import mended
from structebmt.generation.agreement import is_second_subject
from structebmt.grammar import japanese
from structebmt.grammar.word import Word, encode
from structebmt.memory.example import BEFORE
from structebmt.memory.patterns import HOLE
from structebmt.rules.checks import is_fronted
from structebmt.rules.markers import edge_features
from structebmt.rules.rule import NonTerminal, Origin, Rule, Terminal
from structebmt.tree import Part

PARADIGMS = {"読む": "五段", "高い": "形容詞", "だ": "だ", "た": "た", "ます": "ます"}


def words(text):
    return [Word(word, word, PARADIGMS.get(word, "")) for word in text.split()]


def placed(text):
    return [Terminal(word, 0, Part.CONTENT, Origin("example", 1)) for word in words(text)]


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
    ("phrase", "role", "outer", "fits"),
    [
        ("読む", "CLAUSE", "ば", True),
        ("雪", "CLAUSE", "ば", False),
        ("読む", "CLAUSE", "の が", True),
        ("本", "CLAUSE", "の が", False),
        ("本", "NOUN", "の", True),
        ("話 は", "NOUN", "を", False),
        ("誰 も", "NOUN", "が", True),
    ],
)
def test_outer_words_must_be_able_to_follow_their_phrase(phrase, role, outer, fits):
    child = Hypothesis(Rule((0,), tuple(placed(phrase)), {}, role, Origin("")), (), (), 0, 0, 0)
    assert (
        "misjoined" not in joint(NonTerminal(0, False, role, edge=edge(outer)), child, "ja")
    ) == fits


@pytest.mark.parametrize(
    ("phrase", "role", "outer", "wanted"),
    [
        ("読む", "NOUN", "が", "読む の"),
        ("読む", "CLAUSE", "が", "読む"),
        ("本", "NOUN", "が", "本"),
        ("読む た", "NOUN", "、", "読む た て"),
        ("読む ます", "NOUN", "、", "読む て"),
    ],
)
def test_a_predicate_gets_the_link_that_its_place_needs(store, phrase, role, outer, wanted):
    joined = "read/VERB/3/conj and/CCONJ/1/cc sleep/VERB/0/root"
    tree = en(joined if outer == "、" else "reading/VERB/2/csubj helps/VERB/0/root")
    slot = NonTerminal(0, False, role, edge=edge(outer))
    made = mended(task(tree, store), slot, "CLAUSE", placed(phrase))
    assert " ".join(each.word.text for each in made) == wanted


@pytest.mark.parametrize(("given", "form"), [("VB", "VBG"), ("VBG", "VB")])
def test_an_english_verb_takes_the_form_of_its_place(store, given, form):
    texts = {"VB": "read", "VBG": "reading"}
    verb = Terminal(Word(texts[given], "read", "", given), 0, Part.CONTENT, Origin(""), "VERB")
    (made,) = mended(
        task(ja("読む/VERB/0/root"), store), NonTerminal(0, False, form), given, [verb]
    )
    assert made.word.text == texts[form]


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
    made = task(ja(f"庭/NOUN/{root}/obl {marker} 遊ぶ/VERB/0/root"), store)
    features = edge_features(made, made.nodes, 0, "NOUN", edge(outer))
    assert features.keys() & {"lost preposition", "early stop"} == {fault} - {None}


@pytest.mark.parametrize(("other", "is_bound"), [("he", True), ("she", False)])
def test_a_clause_of_time_has_no_topic_of_its_own(store, other, is_bound):
    clause = "until/SCONJ/3/mark she/PRON/3/nsubj sleeps/VERB/5/advcl"
    made = task(en(f"{clause} {other}/PRON/5/nsubj reads/VERB/0/root"), store)
    features = edge_features(made, made.nodes, 0, "PRON", edge("は"))
    assert ("topic in bound clause" in features) == is_bound


@pytest.mark.parametrize(("noun", "is_object"), [("薬", True), ("子供", False)])
def test_the_topic_of_a_request_follows_the_verb_if_it_is_a_thing(store, noun, is_object):
    tree = ja(f"{noun}/NOUN/3/nsubj は/ADP/1/case 飲む/VERB/0/root")
    made = task(tree, store)
    made.nodes[1] = made.nodes[1]._replace(gist="てください")
    verb = Terminal(Word("take"), 1, Part.CONTENT, Origin("example"), "VERB")
    rule = Rule((1,), (verb,), {}, "VB", verb.origin)
    assert [is_fronted(made, rule, 0, at) for at in (0, 1)] == [is_object, False]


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
    ("subject", "marker", "supplied", "is_second"),
    [
        ("he/PRON", "は", "I", True),
        ("earth/NOUN", "が", "they", True),
        ("you/PRON", "に", "you", True),
        ("book/NOUN", "は", "I", False),
        ("you/PRON", "に", "I", False),
    ],
)
def test_a_supplied_pronoun_gives_way_to_the_real_subject(subject, marker, supplied, is_second):
    text, category = subject.split("/")
    tree = ja(f"彼/{category}/3/nsubj {marker}/ADP/1/case 読む/VERB/0/root")
    output = [
        Terminal(Word(text), 0, Part.CONTENT, Origin("example"), category),
        Terminal(Word(supplied), 1, Part.INNER, Origin("example")),
    ]
    assert [is_second_subject(tree, output, k) for k in (0, 1)] == [False, is_second]
