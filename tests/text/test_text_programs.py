"""The notation of particular programs."""

import pytest
from pretend import Search, flags

from structebmt.parsing.protected import find_protected
from structebmt.text.labels import label_of


def kinds(text):
    return [(text[span.start : span.stop], span.kind.name) for span in find_protected(text)]


@pytest.mark.parametrize(
    ("written", "kind"),
    [
        *((each, "VARIABLE") for each in ("%<item>s", "%#@books@", "%2$#@n@", "$t(a.b)", "@:a.b")),
        *((each, "COUNT") for each in ("%<PRIu64>", "%<n>05.2f", "%arg", "%'d", "%,d", "%qd")),
    ],
)
def test_a_directive_is_one_word(written, kind):
    assert kinds(f"I saw {written} today.") == kinds(f"今日{written}を見た。") == [(written, kind)]


def test_apples_inflected_phrase_is_a_pair():
    assert [text for text, _ in kinds("a ^[cat](inflect: true).")] == ["^[", "](inflect: true)"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("I saw [X6X]a cat[X14X] there.", "OPEN CLOSE"),
        ("[X0X][X3X]Cats[X10X][X14X] eat.", "OPEN OPEN CLOSE CLOSE"),
        ("[X0X]Hello [X9X][X11X]", "OPEN VARIABLE CLOSE"),
        ("昨日[X2X]車[X6X]を買いました。", "OPEN CLOSE"),
        ("[X0X] saw [X7X].", "VARIABLE VARIABLE"),
        ("[X0X]は[X3X]を見た。", "VARIABLE VARIABLE"),
        ("[X0X]ファイルを[X8X]に保存", "VARIABLE VARIABLE"),
        ("[X0X]件の[X4X]", "COUNT VARIABLE"),
        ("Stop.[X5X]Then go.", "BREAK"),
    ],
)
def test_weblates_marks_are_tags_or_variables_by_what_they_touch(text, expected):
    assert " ".join(kind for _, kind in kinds(text)) == expected


def test_weblates_pair_follows_its_words():
    assert Search()("dog eats [X9X]red fish[X20X].").translation == "[X9X]魚赤い[X20X]食べる犬。"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("O_pen", "開く(_P)"),
        ("~Open fish", "魚開く(~O)"),
        ("Op~en", "開く(~E)"),
        ("Open _fish...", "魚開く(_F)..."),
        ("Open fi&sh", "魚開く(&S)"),
        ("開く(_P)", "o_pen"),
    ],
)
def test_an_accelerator_may_be_inside_a_word(text, expected):
    assert Search()(text).translation == expected


@pytest.mark.parametrize(
    "text", ["R&D", "AT&T", "Q&A", "my_list", "Open my_list", "Set user_name", "About ~5 cats"]
)
def test_other_signs_are_no_accelerators(text):
    assert not label_of(text, find_protected(text)).key


def test_only_directives_without_a_name_depend_on_their_order():
    assert flags(Search()("%<a>s eats %{b}")) == []
    assert [flag for flag, _ in flags(Search()("%s eats %#@n@"))] == ["order"]
