"""The last check. All sentences are model-written."""

import pytest
from pretend import Search, drafted, flags

from structebmt.text.audit import faults


def found(ja, en):
    forward, backward = list(faults(ja, en, "en")), list(faults(en, ja, "ja"))
    assert sorted(forward) == sorted(each._replace(invented=not each.invented) for each in backward)
    return {(flag, (en if invented else ja)[slice(*at)]) for flag, invented, at in forward}


@pytest.mark.parametrize(
    ("ja", "en"),
    [
        ("猫が三匹、犬が３匹いる。", "There are three cats and 3 dogs."),
        ("人口は260万人だ。", "The population is 2.6 million."),
        ("1万2500円です。", "It is 12,500 yen."),
        ("4月21日の15時に会う。", "We meet on April twenty-first at 3:00 p.m."),
        ("りんごを1個ください。", "An apple, please."),
        ("二三日は十分に休め。", "Rest well for a few days."),
        ("千葉で一緒に働いた。", "We worked together in Chiba."),
        ("マイナス5度だ。", "It is -5 degrees."),
        ("3割引きです。", "It is 30% off."),
        ("行かなければならない。", "I must go."),
        ("来るかもしれません。", "He may come."),
        ("それは不可能だ。", "It cannot be done."),
        ("お茶しかない。", "We have only tea."),
        ("暑いですね。", "It is hot, isn't it?"),
        ("そうでなければ偽です。", "Else it is false."),
        ("便利ないくつかの道具。", "Some handy tools."),
        ("%2$sの%1$s", "%s of %s"),
        ("パワーポイントを使う。", "Use PowerPoint."),
    ],
)
def test_a_sound_translation_is_not_flagged(ja, en):
    assert not found(ja, en)


@pytest.mark.parametrize(
    ("ja", "en", "expected"),
    [
        ("猫が三匹いる。", "There are four cats.", {("number", "三"), ("number", "four")}),
        ("版は3.10だ。", "The version is 3.1.", {("number", "3.10"), ("number", "3.1")}),
        ("春に行く。", "I go in March.", {("number", "March")}),
        ("-5度だ。", "It is 5 degrees.", {("number", "-5"), ("number", "5")}),
        ("{0}と{0}", "{0} and that", {("placeholder", "{0}")}),
        ("開く", "Open <b>it</b>", {("placeholder", "<b>"), ("placeholder", "</b>")}),
        ("max_sizeを使う。", "Use the size.", {("placeholder", "max_size")}),
        ("彼は来ません。", "He comes.", {("negation", "ません")}),
        ("まだ来ていない。", "He has come yet.", {("negation", "ない")}),
        ("値はNoneではない。", "The value is None.", {("negation", "ない")}),
        ("雨は降らないと思う。", "I think it will rain.", {("negation", "ない")}),
        ("しかし彼は来ません。", "But he comes.", {("negation", "ません")}),
        ("行かなければならない。", "You must not go.", {("negation", "not")}),
    ],
)
def test_what_is_lost_or_invented_is_found(ja, en, expected):
    assert found(ja, en) == expected


def test_faults_become_flags_on_the_final_text():
    answer = drafted("3 cats", "en", ("4", "3"), ("猫", "cats"), ("ではない", ""))
    result = Search(answers={"3 cats": answer})("Dog.\n3 <b>cats</b>")
    assert sorted(flags(result)) == [("negation", "3 <b>cats</b>"), *[("number", "3")] * 2]
    assert result.pieces[-2].spans == ((5, 6),)


def test_a_stored_pair_is_checked_for_numbers_but_not_for_negation():
    search = Search({"Wait 5 days.": "お待ちください。", "Do not worry.": "ご安心を。"})
    assert flags(search("Wait 5 days.")) == [("number", "5")]
    assert not flags(search("Do not worry."))


@pytest.mark.parametrize(
    ("ja", "en", "is_sound"),
    [
        ("時間がないので、本を読まない。", "I have no time, so I do not read books.", True),
        ("時間がないので、本を読まない。", "I have no time, so I read books.", False),
        ("時間があるので、本を読まない。", "I have no time, so I read books.", False),
        ("肉も食べないし、酒も飲まない。", "I do not eat meat or drink.", True),
        ("車を止めなかった。", "He stopped the car.", False),
        ("警告は無視されます。", "Warnings are not ignored.", False),
        ("そうでなければ、値を返します。", "Otherwise it does not return a value.", False),
        ("それは珍しくない。", "It is not unusual.", True),
        ("それは不可能だ。", "It is possible.", False),
    ],
)
def test_negation_is_checked_clause_by_clause(ja, en, is_sound):
    assert {flag for flag, _ in found(ja, en)} == (set() if is_sound else {"negation"})


@pytest.mark.parametrize(
    ("ja", "en", "flags"),
    [
        ("お茶しか飲みます。", "I drink only tea.", {"negation"}),
        ("肉だけでなく魚も食べる。", "I eat only meat but fish.", {"negation"}),
        ("たしかに高いです。", "It is certainly high.", set()),
        ("彼は否定したが、逮捕された。", "He denied it, but was not arrested.", {"negation"}),
        ("約25万人が来た。", "About 200,000 people came.", {"number"}),
        ("12万3500円です。", "It is 153,500 yen.", {"number"}),
    ],
)
def test_a_look_alike_answers_for_nothing(ja, en, flags):
    assert {fault.flag for fault in faults(ja, en, "en")} == flags
