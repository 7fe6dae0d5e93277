"""Text as people paste it, and literals. All sentences are model-written."""

import pytest
from pretend import Search, drafted, flags

from structebmt import StructebmtError
from structebmt.memory.segments import split_segment
from structebmt.parsing.sentences import split_sentences
from structebmt.result import Piece, Translation
from structebmt.script import detect_language
from structebmt.text.wrapping import unwrapped


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("⻘い⿂を⾷べる。", ["青い魚を食べる。"]),
        ("辻\U000e0100で待つ。", ["辻で待つ。"]),
        ("スーパ−でビ-ルを買う。", ["スーパーでビールを買う。"]),
        ("手紙（てがみ）を書(か)く。", ["手紙を書く。"]),
        ("あの｜旅人《たびびと》だ。", ["あの旅人だ。"]),
        ("料金（すべて）を払う。", ["料金を払う。", "（すべて）"]),
        ("It isn´t red, and she doesnt care.", ["It isn't red, and she doesn't care."]),
        ("Salt &amp; pepper are cheap.", ["Salt and pepper are cheap."]),
        ("猫は魚を食べますか", ["猫は魚を食べますか？"]),
        ("Where is the cat", ["Where is the cat?"]),
        ("Do it now", ["Do it now"]),
        ("雨が降った 傘がない", ["雨が降った", "傘がない"]),
        ("今日は休みです明日は働きます", ["今日は休みです", "明日は働きます"]),
        ("きのう かった ほんを よむ", ["きのう かった ほんを よむ"]),
    ],
)
def test_the_search_reads_the_usual_spelling(text, read):
    search = Search()
    search(text)
    assert search.asked == [read]


def test_the_last_check_reads_the_usual_spelling_too():
    answer = drafted("It isn't red.", "en", ("赤くない。", "It isn't red."))
    for text in ("It isn´t red.", "It isnt red.", "It isn&#39;t red."):
        assert not flags(Search(answers={answer.source: answer})(text))


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("It rained. 40 homes were flooded.", 2),
        ("It rained. Örjan left.", 2),
        ("We met at 5 p.m. They were late.", 2),
        ("See p. 40 and No. 7 of Jan. 3.", 1),
        ("Ask Kato Elec. Co., Ltd. about it.", 1),
    ],
)
def test_where_an_english_sentence_ends(text, count):
    assert len(split_sentences(text, "en")) == count


@pytest.mark.parametrize(
    "literal",
    [
        *("Ctrl + Alt + Del", "Ctrl-X", "⌘⇧S", "<kbd>Alt</kbd>+<kbd>F4</kbd>", "-n, -N SIZE", "-v"),
        *("-o, --output=FILE", "<ファイル名>", "&lt;div&gt;", "R&amp;D"),
    ],
)
def test_a_literal_stays_whole(literal):
    for text, to in ((f"cat eats {literal} fish", "ja"), (f"猫は{literal}を食べる", "en")):
        result = Search()(text, to)
        assert literal in [piece.text for piece in result.pieces]
        assert not flags(result)


def test_the_tags_of_a_template_keep_their_order_and_do_not_glue():
    result = Search()("{% if a %}Red cat.{% else %}Dog.{% endif %}{{#b}}Fish{{/b}}")
    assert result.translation == "{% if a %}猫赤い。{% else %}犬。{% endif %}{{#b}}魚{{/b}}"
    assert not flags(result)


@pytest.mark.parametrize(
    ("text", "output", "expected"),
    [
        ("Use FTPS.", "ｆｔｐを使う。", "FTPSを使う。"),
        ("Use URLs.", "URLを使う。", "URLを使う。"),
        ("itemsを返す。", "Returns item.", "Returns items."),
        ("NaNを返す。", "Returns nan.", "Returns NaN."),
    ],
)
def test_a_word_that_passes_through_keeps_its_spelling(text, output, expected):
    answer = drafted(text, detect_language(text), (output, text))
    assert Search(answers={text: answer})(text).translation == expected


def test_a_word_is_not_looked_up_as_an_acronym():
    for word, expected in (("nato", "nato"), ("NATO", "北大西洋条約機構")):
        piece = Piece("北大西洋条約機構", word, "dictionary")
        answer = Translation(f"{word} x", piece.text, "ja", (piece,))
        assert Search(answers={answer.source: answer})(answer.source).translation == expected


def test_the_mark_of_an_accelerator_is_no_lost_placeholder():
    result = Search()("_Open")
    assert (result.translation, flags(result)) == ("開く(_O)", [])
    assert Search()("_Open…").translation == "開く(_O)…"
    assert Search()("開く(~O)").translation == "~open"


def test_a_usage_line_is_stored_and_translated_by_its_cells():
    ja, en = (
        "  -q, --quiet   何も表示しない\n  -n NUM\t回数",
        "  -q, --quiet    print nothing\n  -n NUM\ttimes",
    )
    pairs = split_segment(ja, en)
    assert pairs == [(ja, en), ("何も表示しない", "print nothing"), ("回数", "times")]
    search = Search({en: ja for ja, en in pairs})
    assert search("-s, --silent  print nothing").translation == "-s, --silent  何も表示しない"


def test_wrapped_lines_are_joined_but_for_items_headings_and_code():
    lines = [
        "# Notes",
        "A well-",
        "known trans-",
        "lation of",
        "it.",
        "",
        "窓を開け",
        "ない。",
        "次の行",
        "1. One",
    ]
    assert list(unwrapped(lines)) == [
        *[(1, "# Notes"), (2, "A well-known translation of it."), (6, "")],
        *[(7, "窓を開けない。"), (9, "次の行"), (10, "1. One")],
    ]


def test_tags_may_nest_deeply_but_not_without_end():
    assert Search()("<b>" * 200 + "cat" + "</b>" * 200).translation.count("<b>") == 200
    with pytest.raises(StructebmtError, match="nested over 200 deep"):
        Search()("<b>" * 201 + "cat" + "</b>" * 201)
