import pytest

from structebmt.grammar import english, japanese
from structebmt.grammar.profiles import negations, profiles
from structebmt.grammar.style import restyle
from structebmt.grammar.word import Word, decode, encode
from structebmt.parsing import Parser

PARADIGMS = {"た": "た", "ない": "形容詞", "ます": "ます", "れる": "一段", "だ": "だ"}


@pytest.mark.parametrize(
    ("lemma", "paradigm", "following", "expected"),
    [
        ("書く", "五段", "た", "書いた"),
        ("行く", "五段", "て", "行って"),
        ("泳ぐ", "五段", "た", "泳いだ"),
        ("買う", "五段", "ない た", "買わなかった"),
        ("ある", "五段", "ない", "ない"),
        ("食べる", "一段", "れる ます た", "食べられました"),
        ("する", "サ行変格", "れる ない ば", "されなければ"),
        ("くる", "カ行変格", "ない", "こない"),
        ("高い", "形容詞", "て", "高くて"),
        ("いい", "形容詞", "た", "よかった"),
        ("かわいい", "形容詞", "ない", "かわいくない"),
        ("静か", "", "だ た", "静かだった"),
    ],
)
def test_japanese_words_conjugate_for_the_next(lemma, paradigm, following, expected):
    rest = [Word(word, word, PARADIGMS.get(word, "")) for word in following.split()]
    assert "".join(japanese.spell([Word(lemma, lemma, paradigm), *rest])) == expected


@pytest.mark.parametrize(
    ("lemma", "paradigm", "expected"),
    [("話す", "五段", "話せる"), ("見る", "一段", "見られる"), ("する", "サ行変格", "できる")],
)
def test_the_potential_fits_any_verb(lemma, paradigm, expected):
    assert "".join(japanese.spell([Word(lemma, lemma, paradigm), japanese.POTENTIAL])) == expected


def test_taking_japanese_apart_and_spelling_it_changes_nothing():
    sentences = [
        "泳げなかったら、読んでもらおう。",
        "何もせずに帰れ。",
        "静かな所で食べさせられました。",
    ]
    for tree in Parser().forests(sentences, "ja"):
        words = [word for _, word in japanese.words_of(tree)]
        assert decode(encode(words)) == tuple(words)
        assert "".join(japanese.spell(words)) == tree.text


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("a/DT hour and a/DT university", "An hour and a university"),
        ("the old men 're here", "The old men are here"),
        ("I am n't late , am I ?", "I am not late, am I?"),
        ('he said , " it costs $ 5 ( 10 % ) . "', 'He said, "it costs $5 (10%)."'),
        ("the dog 's/POS bowl", "The dog's bowl"),
        ("len/XX returns it", "len returns it"),
    ],
)
def test_english_is_spaced_and_cased(words, expected):
    parts = (word.partition("/") for word in words.split())
    assert "".join(english.spell([Word(text, text, "", tag) for text, _, tag in parts])) == expected


def test_verbs_agree():
    goes, was = Word("goes", "go", "", "VBZ"), Word("was", "be", "", "VBD")
    assert english.agree(goes, english.person(Word("dogs", "dog", "", "NNS"))).text == "go"
    assert english.agree(was, english.person(Word("you"))).text == "were"


def test_politeness_does_not_change_the_gist_but_tense_does():
    trees = Parser().forests(["彼は来ませんでした。", "彼は来なかった。", "彼は来ない。"], "ja")
    polite, plain, present = (profiles(tree)[-1] for tree in trees)
    assert polite.key == plain.key == present.key
    assert polite.inner != plain.inner
    assert polite.gist == plain.gist != present.gist


@pytest.mark.parametrize(
    ("plain", "polite"),
    [
        ("私は読んだ。", "私は読みました。"),
        ("彼は来なかった。", "彼は来ませんでした。"),
        ("一緒に行こう。", "一緒に行きましょう。"),
        ("この店は高かった。", "この店は高かったです。"),
        ("彼は学生ではない。", "彼は学生ではありません。"),
        ("彼が買った本は静かな物語だ。", "彼が買った本は静かな物語です。"),
        ("明日は雨だろう。", "明日は雨でしょう。"),
        ("君は学生か。", "君は学生ですか。"),
        ("もう帰らなければならない。", "もう帰らなければなりません。"),
        ("座ってください。", "座ってください。"),
    ],
)
def test_style_changes_the_end_of_the_sentence(plain, polite):
    for tree in Parser().forests([plain, polite], "ja"):
        words = [word for _, word in japanese.words_of(tree)]
        for style, expected in (("plain", plain), ("polite", polite)):
            restyled = restyle(words, style, lambda word: word, lambda _, word: word)
            assert "".join(japanese.spell(restyled)) == expected


def test_must_is_no_negation():
    assert negations("行く ない", "ja") == 1
    assert negations("行く ない ば なる ない", "ja") == 0
