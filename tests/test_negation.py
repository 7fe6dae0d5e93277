"""A negation survives on whichever word the other language puts it. Model-written."""

import re

import pytest
from handmade import en, given, ja, memory, unrelated_memory

from structebmt.decoder.search import Search
from structebmt.generation.derivation import realize, spelled
from structebmt.grammar.japanese import inflect, spell
from structebmt.grammar.negation import negated, plain_negators, raised_negations
from structebmt.grammar.profiles import profiles
from structebmt.grammar.word import Word
from structebmt.pipeline import first_faithful
from structebmt.rules.limits import Limits
from structebmt.rules.negation import lost_negation
from structebmt.rules.rule import Origin, Terminal
from structebmt.tree import Part

PARADIGMS = {"読む": "五段", "ある": "五段", "れる": "一段", "高い": "形容詞", "ない": "形容詞"}


def word(text):
    lemma, _, form = text.partition("/")
    paradigm = lemma if lemma in ("た", "だ", "です", "ます") else PARADIGMS.get(lemma, "")
    return inflect(Word(lemma, lemma, paradigm), form)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("読む", "読まない"),
        ("読む ます た", "読みませんでした"),
        ("読む れる ます", "読まれません"),
        ("読む だ/volitional", "読まないだろう"),
        ("読む た の だ", "読まなかったのだ"),
        ("ある た", "なかった"),
        ("高い", "高くない"),
        ("冗談 だ", "冗談ではない"),
        ("冗談", None),
    ],
)
def test_a_predicate_is_negated_in_its_own_tense_and_style(text, wanted):
    made = negated([word(each) for each in text.split()])
    assert (made and "".join(spell(made))) == wanted


@pytest.mark.parametrize(
    ("tree", "wanted"),
    [
        ("have/VERB/0/root no/DET/3/det money/NOUN/1/obj", {1: 0}),
        ("nobody/PRON/2/nsubj came/VERB/0/root", {0: 1}),
        ("never/ADV/2/advmod sleep/VERB/0/root", {0: 1}),
        ("none/NOUN/4/nsubj of/ADP/3/case them/PRON/1/nmod came/VERB/0/root", {0: 2}),
        ("returns/VERB/0/root None/NOUN/1/obj", {}),
        ("have/VERB/0/root no/DET/3/det doubt/NOUN/1/obj", {}),
        ("left/VERB/0/root with/ADP/4/case no/DET/4/det money/NOUN/1/obl", {}),
    ],
)
def test_which_words_negate_their_clause(tree, wanted):
    assert raised_negations(profiles(en(tree))) == wanted


def test_none_negates_unless_it_is_a_name():
    trees = (en(f"returns/VERB/0/root {word}/NOUN/1/obj") for word in ("none", "None"))
    assert list(map(plain_negators, trees)) == [{1}, set()]


@pytest.mark.parametrize(("denied", "lost"), [((0, 3), None), ((3,), 1)])
def test_the_not_of_one_clause_does_not_say_the_no_of_another(tmp_path, denied, lost):
    store = unrelated_memory(tmp_path)
    tree = en("have/VERB/5/advcl no/DET/3/det money/NOUN/1/obj not/PART/5/advmod buy/VERB/0/root")
    output = [Terminal(word("ない"), n, Part.INNER, Origin("pattern")) for n in denied]
    assert lost_negation(given(tree, store), output) == lost


@pytest.mark.parametrize(("text", "lost"), [("unhappy", None), ("unfortunately", 0), ("import", 0)])
def test_a_word_that_only_looks_negative_says_no_negation(tmp_path, text, lost):
    store = unrelated_memory(tmp_path)
    output = [Terminal(Word(text, text), 0, Part.CONTENT, Origin("pattern"))]
    assert lost_negation(given(ja("無い/ADJ/0/root"), store), output) == lost


@pytest.mark.parametrize(
    "text",
    [
        "She bought no vegetables.",
        "No student opened the window.",
        "There is no bridge near the village.",
        "Nobody washed the dishes.",
        "My uncle never drinks coffee.",
    ],
)
def test_the_sentence_ends_in_the_negative(starter, text):
    made = starter.translate(text).translation
    assert re.search("(ない|なかった|ません|ませんでした)(です)?。$", made)
    assert len(re.findall("ない|なかっ|ません", made)) == 1


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("時間がなかった。", "no time"),
        ("部屋に窓はない。", "no window"),
        ("机に本はない。", "no book"),
    ],
)
def test_what_is_absent_takes_no(starter, text, wanted):
    assert wanted in starter.translate(text).translation


def test_the_k_best_list_saves_a_negation_that_the_best_derivation_loses(tmp_path):
    sleeps = (
        "寝る/VERB/0/root/寝る/下一段-ナ行;未然形-一般 ない/AUX/1/aux/ない/助動詞-ナイ;終止形-一般"
    )
    careless = (ja(sleeps), en("sleep/VERB/0/root/sleep/VB"), "0-0")
    sentence = given(ja(sleeps), memory(tmp_path / "m", careless))
    sentence.weights = {**sentence.weights, "polarity": 0.0}
    sentence.limits = Limits(margin=100)
    search = Search(sentence)
    text, pieces = realize(sentence, next(search.derivations()))
    assert (text, pieces[-1].flag) == ("Sleep", "negation")
    assert re.search("not|n't", "".join(spelled(sentence, first_faithful(search))))


@pytest.mark.parametrize(
    "text", ["彼は決して嘘をつかない。", "この部屋には窓がない。", "彼女は何も買わなかった。"]
)
def test_one_word_says_a_negation(starter, text):
    made = starter.translate(text).translation
    assert len(re.findall(r"\b(?:not|no|never|nothing)\b|n't", made)) == 1, made
