"""All sentences are model-written."""

import pytest

from structebmt import Memory, StructebmtError, Translator
from structebmt.glossary import Glossary

TERMS = [
    ("傘", "brolly"),
    ("制御装置", "control unit"),
    ("校正する", "calibrate"),
    ("取り外す", "take off"),
    ("情報技術", "IT"),
    ("保存する", "store"),
    ("堅牢な", "rugged"),
]


@pytest.fixture(scope="module")
def translator():
    return Translator(Memory.starter(), glossary=TERMS)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("彼は青い傘を買った。", "blue brolly"),
        ("私は傘を3本買いました。", "brollies"),
        ("彼は新しい制御装置を買った。", "new control unit"),
        ("彼女は時計を校正した。", "calibrated"),
        ("彼は窓を取り外した。", "took"),
        ("She calibrated the clocks.", "校正し"),
        ("He bought two control units.", "制御装置"),
        ("He took off the window.", "取り外し"),
        ("She did not take the door off.", "取り外"),
        ("He studies IT.", "情報技術"),
        ("Control Units", "制御装置"),
        ("この制御装置は堅牢です。", "is rugged"),
        ("I bought a rugged control unit.", "堅牢な制御装置"),
        ("We stored %d clocks.", "保存し"),
    ],
)
def test_a_term_is_forced_and_inflected(translator, text, wanted):
    result = translator.translate(text)
    assert wanted in result.translation
    assert any(piece.origin == "glossary" for piece in result.pieces)


@pytest.mark.parametrize("text", ["He bought it.", "She opened the unit.", "I went to the store."])
def test_a_part_of_a_term_or_another_word_with_its_letters_is_left_alone(translator, text):
    assert all(piece.origin != "glossary" for piece in translator.translate(text).pieces)


def test_a_stored_pair_gives_way_to_the_glossary_only_where_it_differs(small_memory):
    text = "彼女は赤い傘を買いました。"
    forced = Translator(small_memory, glossary=[("傘", "brolly")]).translate(text)
    assert forced.translation == "She bought a red brolly."
    agreeing = Translator(small_memory, glossary=[("傘", "umbrella")]).translate(text)
    assert [(piece.origin, piece.example) for piece in agreeing.pieces] == [("example", 3)]


def test_a_noun_as_the_term_of_a_verb_gets_a_verb_of_its_own():
    result = Translator(Memory.starter(), glossary=[("点検", "inspection")]).translate(
        "彼は車を点検した。"
    )
    assert "performed" in result.translation
    assert "inspection" in result.translation


def test_the_command_reads_a_glossary_file(run, small_memory, tmp_path):
    glossary = tmp_path / "terms.csv"
    glossary.write_text("English,Japanese\ngazette,新聞\n", encoding="utf-8-sig")
    result = run(
        "translate", "彼は新聞を買いました。", "-m", small_memory.path, "--glossary", glossary
    )
    assert (result.status, result.out) == (0, "He bought a gazette.\n")


def test_a_term_with_one_side_is_refused(small_memory):
    with pytest.raises(StructebmtError, match="'傘' has no translation"):
        Translator(small_memory, glossary=[("傘", " ")])


@pytest.mark.parametrize(
    ("text", "wanted"),
    [("制御装置", "Control unit"), ("制御装置(&C)...", "&Control unit..."), ("IT", "情報技術")],
)
def test_a_label_that_is_one_term_gets_no_article_or_plural(translator, text, wanted):
    assert translator.translate(text).translation == wanted


@pytest.mark.parametrize("layout", ["- {}", "・{}", "{}\n", "\t{}"])
def test_a_lone_term_keeps_its_bullet_and_its_white_space(translator, layout):
    made = translator.translate(layout.format("制御装置")).translation
    assert made.endswith(layout.format("Control unit").lstrip("・"))
    assert made != "Control unit"


def test_two_cells_are_not_one_term(translator):
    assert "\t" in translator.translate("control\tunit").translation


def test_a_term_in_an_aside_keeps_its_case(translator):
    assert "(control unit)" in translator.translate("部品（制御装置）を買った。").translation


def test_a_word_with_two_entries_gets_the_one_that_fits_its_use():
    translator = Translator(Memory.starter(), glossary=[("保存する", "store"), ("売店", "store")])
    assert "売店" in translator.translate("I went to the store.").translation
    assert "保存し" in translator.translate("He stored the file.").translation


@pytest.mark.parametrize("terms", [{"新聞": "gazette"}, [("gazette", "新聞")]])
def test_terms_may_be_a_mapping_or_the_other_way_round(small_memory, terms):
    result = Translator(small_memory, glossary=terms).translate("彼は新聞を買いました。")
    assert result.translation == "He bought a gazette."


def test_what_is_no_pair_is_no_term(small_memory):
    with pytest.raises(StructebmtError, match="is not a term"):
        Translator(small_memory, glossary=["terms.tsv"])


@pytest.mark.parametrize(
    ("text", "translation", "source", "expected"),
    [
        ("The operator iterates.", "演算子が反復する。", "en", True),
        ("The rates rose.", "値段が上がった。", "en", False),
        ("The rates rose.", "料金が上がった。", "en", True),
        ("料金が高い。", "The operator is dear.", "ja", False),
        ("キーボードを取り外した。", "I took off the keyboard.", "ja", True),
        ("キーを取り外した。", "I removed the key.", "ja", False),
    ],
)
def test_a_stored_pair_is_asked_only_for_whole_words(text, translation, source, expected):
    glossary = Glossary([("料金", "rate"), ("キー", "key"), ("取り外す", "take off")])
    assert glossary.is_followed(text, translation, source) == expected


def test_a_term_is_found_before_a_plural_suffix(small_memory):
    result = Translator(small_memory, glossary=[("子供", "tot")]).translate("子供たちが来た。")
    assert "tot" in result.translation.lower()


def test_a_glossary_has_a_largest_size(monkeypatch):
    monkeypatch.setattr("structebmt.glossary._MOST_TERMS", 6)
    with pytest.raises(StructebmtError, match="over 6 terms"):
        Glossary(TERMS)
