"""With the real parsers and search. All sentences are model-written."""

import pytest

from structebmt import Memory, Translator

PAIRS = [
    ("私は本を3冊読みました。", "I read three books."),
    ("彼は赤い傘を買いました。", "He bought a red umbrella."),
    ("会議は3月に始まります。", "The meeting starts in March."),
    ("価格は3.5%上がりました。", "The price rose 3.5%."),
    ("彼は%sを開きました。", "He opened %s."),
    ("この関数はmax_sizeを返します。", "This function returns max_size."),
    ("私はコーヒーを飲みました。", "I drank coffee."),
    ("部屋は2階にあります。", "The room is on the second floor."),
    ("<b>青い</b>窓を<br>閉めました。", "I closed the <b>blue</b> window."),
]


@pytest.fixture(scope="module")
def translator(tmp_path_factory):
    path = tmp_path_factory.mktemp("text") / "pairs.tsv"
    path.write_text("".join(f"{ja}\t{en}\n" for ja, en in PAIRS), encoding="utf-8")
    return Translator(Memory.build(path, path.with_suffix(".db")))


@pytest.mark.parametrize(
    ("text", "wanted", "unwanted"),
    [
        ("私は本を27冊読みました。", "27", "three"),
        ("I read 27 books.", "27", "3"),
        ("会議は11月に始まります。", "meeting", "March"),
        ("価格は3.50%上がりました。", "3.50", "3.5%"),
        ("この関数はmin_sizeを返します。", "min_size", "max_size"),
        ("He opened {{a.b}}.", "{{a.b}}を", "%s"),
        ("彼は:file:`a.txt`を開きました。", "opened :file:`a.txt`", "%s"),
        ("I read %d books.", "%d", "3"),
        ("He bought <g1>a red umbrella</g1>.", "<g1>赤い傘</g1>を", "a"),
        ("彼は<g1>コーヒー</g1>を買いました。", "coffee</g1>", "<g1>bought"),
        ("彼はｺｰﾋｰを買いました。", "coffee", "ｺ"),
        ("会議は四月九日に始まります。", "April 9", "March"),
        ("価格は2割上がりました。", "20%", "3.5"),
        ("彼はコーヒーを2キロ買いました。", "2 kilograms", "613"),
        ("He bought coffee at 4:15 p.m.", "午後4時15分", "613"),
        ("He read 10 seconds.", "秒", "2"),
        ("{name}は傘を買いました。", "{name} bought", "Bought"),
        ("He opened the %s window.", "%s", "%sは"),
        ("He bought an umbrella (red).", "傘（赤", "("),
        ("He opened time(0, 1, 2).", "time(0, 1, 2)を", "、"),
        ("He closed the blue umbrella.", "青い", "<"),
        ("HE BOUGHT COFFEE.", "買いました", "BOUGHT"),
        (
            "彼は「私はコーヒーを飲みました。彼は%sを開きました。」と言った。",
            "coffee. He opened %s.",
            "..",
        ),
    ],
)
def test_the_input_survives_and_the_example_leaves_nothing(translator, text, wanted, unwanted):
    result = translator.translate(text)
    assert wanted in result.translation
    assert unwanted not in result.translation
    assert not {piece.flag for piece in result.pieces} & {"number", "placeholder"}
    assert all(piece.spans for piece in result.pieces if piece.source)


def test_a_pair_is_learned_without_its_tags_and_shown_with_them(translator):
    translator.memory.add("<i>猫</i>が<u>魚</u>を食べた。", "The <i>cat</i> ate <u>fish</u>.")
    for query, ja, en in (("window", "窓", "window"), ("魚", "魚", "fish")):
        (match,) = translator.memory.examples(query)
        assert "<" in match.ja
        assert ja in [match.ja[start:stop] for start, stop in match.ja_spans]
        assert any(match.en[start:stop].endswith(en) for start, stop in match.en_spans)
    assert "<" not in translator.translate("The cat bought fish.").translation


def test_a_run_longer_than_the_parser_takes_is_translated(translator):
    result = translator.translate("私はコーヒーを飲みました" + "ー" * 34_000 + "。")
    assert "coffee" in result.translation


def test_a_sentence_that_stays_whole_for_its_near_match_has_its_own_date(tmp_path):
    stored = "重要: 来年の定例の総会（会員のみ）は5月3日に本社の大会議室で開かれます。"
    english = (
        "Important: next year's general meeting (members only) is held on May 3 in the main hall."
    )
    translator = Translator(Memory.build([(stored, english)], tmp_path / "m.db"))
    made = translator.translate(stored.replace("5月3日", "3月5日")).translation
    assert "March 5" in made and "May" not in made and "(members only)" in made
