"""Quotes, asides, lists and endings, whatever the search does to them. Texts are model-written."""

import random
import re

import pytest
from pretend import Careless, Search, drafted, flags

from structebmt.grammar import english
from structebmt.grammar.word import Word
from structebmt.parsing.protected import Kind, find_protected
from structebmt.script import detect_language


def answered(text, output, read=None):
    """The result if the search gives `output`, as one piece, for what it reads."""
    read = read or text
    search = Search(answers={read: drafted(read, detect_language(read), (output, read))})
    result = search(text)
    assert read in search.asked[0]
    return result.translation


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('dog says "red" cat.', '猫"赤い"言う犬。'),
        ("dog says “red” cat.", "猫「赤い」と言う犬。"),
        ("dog says 'utf' cat.", "猫'utf'言う犬。"),
        ("dog says “red fish” cat.", "猫「魚赤い」と言う犬。"),
        ("犬「猫」言う", 'says "cat" dog'),
        ("犬『赤い「猫」』言う", "says \"'cat' red\" dog"),
        ("cat (red dog) eats fish.", "魚食べる猫(犬赤い)。"),
        ("猫（赤い犬）食べる魚。", "fish eats cat (dog red)."),
        ("cat (red (dog)) eats.", "食べる猫（赤い(犬)）。"),
        ("cat eats fish (red).", "魚(赤い)食べる猫。"),
        ("cat eats fish (dog says red).", "魚食べる猫(赤い言う犬)。"),
        ("cat of (red) dog eats.", "食べる(赤い)犬of猫。"),
        ("<b>cat (red)</b> eats.", "食べる<b>猫(赤い)</b>。"),
        ("<i>(red)</i> cat eats.", "<i>(赤い)</i>食べる猫。"),
        ("【赤い】猫食べる。", "[red] eats cat."),
        ("（猫）", "(cat)"),
        ("（1）赤い猫。", "(1) cat red."),
        ("cat eats f([0], 1, 2) fish.", "魚f([0], 1, 2)食べる猫。"),
        ("cat eats (x, y) fish.", "魚(x, y)食べる猫。"),
        ("cat eats -Da[=b] fish.", "魚-Da[=b]食べる猫。"),
        ("cat eats PNG, GIF, BMP.", "PNG、GIF、BMP食べる猫。"),
        ("猫``a``、``b``、``c``食べる。", "eats ``a``, ``b``, ``c`` cat."),
        ("猫：PNG、GIF", "cat: PNG, GIF"),
        ("cat eats 5 MB.", "5 MB食べる猫。"),
        ("猫8〜20食べる。", "eats 8-20 cat."),
        ("red cat: dog eats.", "猫赤い: 食べる犬。"),
        ("red cat eats; dog eats fish.", "食べる猫赤い。魚食べる犬。"),
        ("Cat > Red Fish", "猫 > 魚赤い"),
        ("Cat/Dog", "猫/犬"),
        ("- Red cat. - Dog.", "- 猫赤い。 - 犬。"),
        ("2024年4月", "April 2024"),
        ("April 2024", "2024年4月"),
    ],
)
def test_marks_stay_with_their_words(text, expected):
    result = Search()(text)
    assert (result.translation, flags(result)) == (expected, [])


@pytest.mark.parametrize(
    ("text", "output", "expected"),
    [
        ("Open", "開きます。", "開く"),
        ("Close window", "窓を閉じてください。", "窓を閉じる"),
        ("Send mail", "メールを送ってください。", "メールを送る"),
        ("Delete all", "すべて削除しなさい。", "すべて削除"),
        ("Delete all", "すべて削除します", "すべて削除します"),
        ("Please wait", "待ってください。", "待ってください"),
        ("新しい窓", "The new window.", "New window"),
        ("窓を開く", "I open the window.", "Open the window"),
        ("彼が窓を開く", "He opens the window.", "He opens the window."),
        ("窓を開きました", "I opened it", "I opened it."),
        ("米国", "U.S.", "U.S."),
        ("It is the boys' book.", "少年の'本です。", "少年の本です。"),
        ("Run!", "走れ。", "走れ！"),
        ("Is it red?", "赤いですか。", "赤いですか。"),
        ("It is red.", "、赤い。。", "赤い。"),
        ("米国だ。", "It is the U.S..", "It is the U.S."),
        ("猫です。", "It is (a cat.", "It is a cat."),
        ("1745年に来た。", "He came in 1745 years.", "He came in 1745."),
        ("He came in 1990.", "1990に来た。", "1990年に来た。"),
        ("He said 'ok' to me.", "'私にok'言った。", "私に'ok'言った。"),
        ("'dyad'の話だ。", "It is about' dyad' style.", "It is about 'dyad' style."),
    ],
)
def test_what_the_search_wrote_is_mended(text, output, expected):
    assert answered(text, output) == expected


def test_what_the_search_wrote_of_a_stand_in_is_mended():
    assert answered("夜の11時だ。", "It is 613 p.m..", "613時だ。") == "It is 11 p.m."
    lasted = answered("2000年間続いた。", "It lasted 613 years.", "613年続いた。")
    assert lasted == "It lasted 2000 years."


def test_a_greeting_is_translated_without_the_name():
    assert answered("Hello, {name}!", "こんにちは。", "Hello") == "こんにちは、{name}！"
    assert answered("%sさん、こんにちは！", "Hello.", "こんにちは！") == "%s, hello!"


def test_a_quotation_shares_its_stop_with_the_sentence():
    search = Search({"雨だ。": "It rains."})
    read = "犬「{x1}」言う。"
    search.answers[read] = drafted(read, "ja", ('Dog says, "{x1}".', read))
    assert search("犬「雨だ」言う。").translation == 'Dog says, "It rains."'
    search.answers[read] = drafted(read, "ja", ('"{x1} dog" says.', read))
    assert search("犬「雨だ」言う。").translation == '"It rains," dog says.'


def test_a_quoted_label_comes_from_the_memory():
    search = Search({"Save As": "名前を付けて保存"})
    assert search('cat says "Save As".').translation == "「名前を付けて保存」と言う猫。"


def test_a_variable_in_an_aside_counts_for_the_order():
    assert [flag for flag, _ in flags(Search()("cat (%d) eats %s."))] == ["order"]
    assert not flags(Search()("cat %s (%d) eats."))


@pytest.mark.parametrize(
    ("text", "kind"),
    [("Use <div> here.", Kind.LITERAL), ("<p>タグを使う", Kind.LITERAL), ("a <p>b", Kind.BREAK)],
)
def test_a_tag_that_is_spoken_of_is_a_noun(text, kind):
    assert [span.kind for span in find_protected(text)] == [kind]


def test_pairs_around_the_same_words_go_to_different_places():
    search = Search({"a red cat and a red dog": "赤い猫と赤い犬", "red": "赤い"})
    result = search("a <b>red</b> cat and a <i>red</i> dog")
    assert (result.translation, flags(result)) == ("<b>赤い</b>猫と<i>赤い</i>犬", [])


def test_neighbouring_markup_is_parted():
    assert Search()("``a`` cat ``b`` :mod:`c`").translation == ":mod:`c` ``b`` 猫 ``a``"
    assert Search()("**red** *not*").translation == "*ない* **赤い**"


@pytest.mark.parametrize(
    "sentence",
    ["%s bought a book.", '"Why?" asked his father.', "About 'dyad' style.", "(a doctor)"],
)
def test_english_is_spelled(sentence):
    words = re.findall(r"%?\w+|\S", sentence.lower())
    assert "".join(english.spell([Word(word) for word in words])) == sentence


def test_pairs_are_whole_after_any_search():
    for seed in range(150):
        chance = random.Random(seed)
        forms = chance.choices(["{}", "{}", "「{}」", "（{}）", "「{}（犬）」"], k=4)
        text = "魚" + "".join(form.format(chance.choice(["猫", "赤い犬"])) for form in forms) + "。"
        output = Careless(seed)(text, "en").translation
        assert output.count('"') == 2 * text.count("「"), (text, output)
        assert output.count("(") == output.count(")") == text.count("（"), (text, output)
