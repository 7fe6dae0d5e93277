"""The text layer around a search that reverses the words. All texts are model-written."""

from dataclasses import replace

import pytest
from pretend import Search, drafted, flags

from structebmt.parsing.protected import find_protected
from structebmt.parsing.sentences import MAX_CHARACTERS, split_sentences
from structebmt.text import translate_texts

PROTECTED = [
    *("%s", "%2$d", "%(name)s", "%-5.2f", "%@", "%1", "%PATH%", "{0}", "{}", "{name}", "{{a.b}}"),
    *("${HOME}", "$USER", "%{count}", "{% if a %}", "<%= a %>", "[[user]]", ":name", "@mary"),
    *("{n, plural, one {# file} other {# files}}", ":func:`len`", ":ref:`a b <c>`", "``a. B``"),
    *("`x`", "|sub|", "https://example.com/a?b=1&c=%20", "me@example.com", "/usr/bin", "~/a.txt"),
    *(
        r"C:\Program Files\a.exe",
        "src/main.py",
        "--force",
        "Ctrl+C",
        "E = mc^2",
        "n! / (k! * 2)",
        "$x^2$",
        "2.10.x",
    ),
    *("2024-04-12", "10:30", "<x1/>", "<code>a. B</code>", "&copy;", "🍣", "👩‍👩‍👧", "🇯🇵"),
]


@pytest.mark.parametrize("written", PROTECTED)
def test_notation_is_one_word_and_comes_through(written):
    english, japanese = f"cat eats {written} fish", f"猫は{written}を食べる"
    for text, to in ((english, "ja"), (japanese, "en")):
        assert [text[start:stop] for start, stop, *_ in find_protected(text)] == [written]
        result = Search()(text, to)
        assert result.translation.count(written) == 1
        assert not flags(result)


@pytest.mark.parametrize(
    "text",
    [
        "It is 50% off, and/or $5 less.",
        "Tom & Mary said: no.",
        "a well-known 3.5 km run",
        "3割は5%だ",
    ],
)
def test_prose_is_not_taken_for_notation(text):
    assert find_protected(text) == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("<b>red</b> cat eats.", "食べる猫<b>赤い</b>。"),
        ("dog <g1>red <g2>cat</g2></g1> eats.", "食べる<g1><g2>猫</g2>赤い</g1>犬。"),
        ("[red cat](a.html) eats", "食べる[猫赤い](a.html)"),
        ("dog **red** cat", "猫 **赤い** 犬"),
        ("犬<i>赤い</i>猫。", "cat <i>red</i> dog."),
        ("<p>red cat.</p><p>dog.</p>", "<p>猫赤い。</p><p>犬。</p>"),
        ("  1. red cat\n\n- dog\tfish\r\n", "  1. 猫赤い\n\n- 犬\t魚\r\n"),
        ("&Open fish...", "魚開く(&O)..."),
        ("魚開く(&O)：", "&open fish:"),
        ("魚開く::", "open fish::"),
        ("open %s: %s", "%s開く: %s"),
        ("red cat 😀", "猫赤い 😀"),
        ("RED CAT EATS.", "食べる猫赤い。"),
        ("ｺｰﾋｰ", "coffee"),
        ("コーーーヒー", "coffee"),
        ("「猫。赤い犬」「魚」", '"cat. dog red" "fish"'),
    ],
)
def test_markup_goes_with_its_words(text, expected):
    assert Search()(text).translation == expected


@pytest.mark.parametrize("to", ["en", "ja"])
@pytest.mark.parametrize(
    "text",
    [
        *(
            "",
            "   ",
            "\u3000\u3000",
            "ーーーー",
            "〜〜〜",
            "\u3099",
            "\u0301",
            "12:30",
            "%s",
            "<br/>",
        ),
        *(">>> open(cat)\nred fish", "def eats(cat):\n    return fish", "cat = dog(1)"),
    ],
)
def test_what_has_no_words_is_not_searched(text, to):
    search = Search()
    assert (search(text, to).translation, search.asked) == (text, [])


def test_text_in_the_target_language_stays():
    assert Search()("red cat.", "en").translation == "red cat."
    assert Search()("赤い cat です。", "ja").translation == "赤い cat です。"
    assert Search()("赤い猫。The dog is red.", "en").translation == "cat red. The dog is red."


def test_a_stop_in_a_quotation_does_not_end_the_sentence():
    assert len(split_sentences("彼は「雨だ。寒い。」と言った。", "ja")) == 1
    search = Search()
    result = search("犬「赤い猫。魚。」言う")
    assert search.asked == [["犬「{x1}」言う", "赤い猫。", "魚。"]]
    assert '"cat red. fish' in result.translation
    assert next(piece.spans for piece in result.pieces if piece.text == "fish") == ((6, 7),)


@pytest.mark.parametrize("unit", ["赤い猫が魚を食べると犬が言う。", "猫", "dog ", "a"])
def test_a_line_of_100_kb_is_cut_up_and_loses_nothing(unit):
    times, search = 100_000 // len(unit.encode()), Search()
    search.draft = lambda text, source: drafted(text, source, (text, text))
    result = search(unit * times)
    assert max(map(len, search.asked[0])) <= MAX_CHARACTERS
    assert "".join(result.translation.split()) == unit.strip() * times


def test_sentences_reach_the_search_in_order():
    search = Search()
    translate_texts(["猫。犬。\n魚。", "赤い<b>猫</b>。"], None, search)
    assert search.asked == [["猫。", "犬。", "魚。"], ["赤い猫。"]]


def test_a_stored_pair_wins_with_its_placeholders():
    pairs = {
        "%s of <b>%s</b>. Go.": "<b>%2$s</b>の%1$s。行け。",
        "Open %s": "%sを開く",
        "Red cat": "赤猫",
    }
    search = Search(pairs)
    assert [search(text).translation for text in pairs] == list(pairs.values())
    assert not flags(search("%s of <b>%s</b>. Go."))
    assert search("Open {path}").translation == "{path}を開く"
    assert search("<g1>Red cat</g1>").translation == "<g1>赤猫</g1>"
    assert search(":class:`!Red` cat").translation != "赤猫"
    assert search.asked == [[":class:`!Red` cat"]]


def test_a_pair_that_was_stored_without_markup_gets_the_inputs():
    search = Search({"The in operator tests x.": "in演算子はxをindexで調べます。"})
    result = search("The :keyword:`!in` operator tests ``x``.")
    assert result.translation == ":keyword:`!in` 演算子は ``x`` をindexで調べます。"


def test_a_tag_finds_its_words_inside_a_long_piece():
    search = Search({"The dog eats red fish.": "犬は魚を食べる。", "red fish": "魚"})
    assert search("The dog eats <b>red fish</b>.").translation == "犬は<b>魚</b>を食べる。"


def test_a_tag_takes_what_the_other_words_of_its_piece_leave():
    search = Search({"red car": "赤い自動車", "red": "赤い", "car": "クルマ"})
    assert search("red <b>car</b>").translation == "赤い<b>自動車</b>"


def test_a_date_is_translated_as_one_word():
    answer = drafted("猫木曜日に", "ja", ("cat", "猫"), ("on Thursday", "木曜日に"))
    result = Search(answers={"猫木曜日に": answer})("猫2024年4月12日に")
    assert (result.translation, flags(result)) == ("cat on April 12, 2024", [])
    assert (result.pieces[-1].origin, result.pieces[-1].spans) == ("pattern", ((1, 11),))
    assert Search()("cat Dec. 3rd, 1999 dog 1 May").translation == "5月1日犬1999年12月3日猫"


def test_a_lost_placeholder_is_put_back_and_flagged():
    answer = drafted("open %s", "en", ("開く", "open"))
    result = Search(answers={"open %s": answer})("open %s")
    assert (result.translation, flags(result)) == ("開く%s", [("placeholder", "%s")])


def test_an_example_leaves_no_part_of_its_own_notation():
    pieces = ((":func:", ""), (":ref:`a`", ":ref:`a`"), ("`", ""), ("開く", "open"), ("::", ""))
    search = Search(answers={"open :ref:`a`": drafted("open :ref:`a`", "en", *pieces)})
    assert search("open :ref:`a`::").translation == ":ref:`a` 開く::"


def test_variables_that_are_filled_by_position_are_flagged_when_they_swap():
    assert [flag for flag, _ in flags(Search()("cat %s dog %d"))] == ["order"]
    assert not flags(Search()("cat %1$s dog %2$d"))


def test_pieces_know_where_their_words_are():
    result = Search()("- red <b>cat</b>.  Red  cat eats {a}.")
    places = [(piece.text, *piece.spans) for piece in result.pieces if piece.text != "。"]
    assert places == [
        *[("-", (0, 1)), ("<b>", (6, 9)), ("猫", (9, 12)), ("</b>", (12, 16)), ("赤い", (2, 5))],
        *[("{a}", (33, 36)), ("食べる", (28, 32)), ("猫", (24, 27)), ("赤い", (19, 22))],
    ]


def test_confidence_and_alternatives_are_joined_and_restored():
    best = drafted("cat 473.", "en", ("猫", "cat"), ("473", "473"), ("。", "."), confidence=0.2)
    second = drafted("cat 473.", "en", ("473", "473"), ("ネコ", "cat"), ("。", "."), confidence=0.1)
    search = Search(answers={"cat 473.": replace(best, alternatives=(best, second))})
    assert search("<b>cat</b> %d.").confidence == 0.2
    result = search("<b>cat</b> %d. Red dog.")
    assert result.translation == "<b>猫</b>%d。犬赤い。"
    assert [each.translation for each in result.alternatives] == ["%d<b>ネコ</b>。犬赤い。"]
    assert 0.2 < result.alternatives[0].confidence < result.confidence < 1
