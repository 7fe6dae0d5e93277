import gzip
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from structebmt import StructebmtError
from structebmt.lexicon.dictionary import default_dictionary, open_dictionary
from structebmt.lexicon.numerals import find_numerals, implied_value, spellings, value_of
from structebmt.lexicon.thesaurus import default_thesaurus
from structebmt.lexicon.transliteration import plain_spelling, romanize, similarity


@pytest.mark.parametrize(
    ("japanese", "english", "value"),
    [
        ("二百六十万", "2.6 million", 2_600_000),
        ("３万５０００", "35,000", 35_000),
        ("一億二千万", "one hundred and twenty million", 120_000_000),
        ("二〇二四", "2024", 2024),
        ("千五", "one thousand five", 1005),
        ("四十二", "Forty-two", 42),
        ("1.5", "1.5", Decimal("1.5")),
    ],
)
def test_numerals_of_both_languages_have_one_value(japanese, english, value):
    assert value_of(japanese, "ja") == value_of(english, "en") == value


@pytest.mark.parametrize("text", ["", "2.10.3", "万万", "1,2", "十十", "9" * 40])
def test_what_is_no_number_has_no_value(text):
    assert value_of(text, "ja") is None
    assert value_of(text, "en") is None


@given(st.integers(0, 10**15), st.sampled_from(["ja", "en"]))
def test_every_spelling_of_a_number_reads_back(number, language):
    assert {value_of(text, language) for text in spellings(Decimal(number), language)} == {number}


def test_neighbouring_numbers_stay_apart():
    assert [n.value for n in find_numerals(["in", "1999", "three", "hundred", "came"], "en")] == [
        1999,
        300,
    ]
    assert [implied_value(word, "en") for word in ("3rd", "March", "third", "cat")] == [
        3,
        3,
        3,
        None,
    ]


def test_romanisation():
    assert [romanize(word) for word in ("きっぷ", "ﾌｧｲﾙ", "しゃしん")] == [
        "kippu",
        "fairu",
        "shashin",
    ]
    assert plain_spelling("Ōhashi") == plain_spelling("Oohashi") == plain_spelling("Ohashi")
    assert plain_spelling("shimbun") == plain_spelling("shinbun")


@pytest.mark.parametrize(
    ("kana", "english"),
    [("コンピューター", "computer"), ("ステーション", "station"), ("ミルクティー", "milk tea")],
)
def test_a_loanword_is_near_its_origin_and_far_from_other_words(kana, english):
    assert similarity(kana, english) > 0.6 > similarity(kana, "window")


def test_the_dictionary_serves_both_directions_and_knows_names():
    dictionary = default_dictionary()
    assert dictionary.english_for("犬")[0].en == "dog"
    assert dictionary.japanese_for("Dog")[0].ja == "犬"
    assert ("depart", "VERB") in [(g.en, g.en_category) for g in dictionary.english_for("出発")]
    assert "Yoshimitsu" in [gloss.en for gloss in dictionary.english_for("義満")]
    assert dictionary.first_year("平成") == 1989


XML = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE JMdict [<!ENTITY v5m "Godan verb with 'mu' ending">]>
<JMdict><entry><k_ele><keb>畳む</keb></k_ele><r_ele><reb>たたむ</reb></r_ele>
<sense><pos>&v5m;</pos><gloss>to fold (clothes)</gloss><gloss xml:lang="ger">falten</gloss></sense>
<sense><gloss>to close</gloss></sense></entry></JMdict>"""
EDICT = "畳む [たたむ] /(v5m,vt) (1) to fold (clothes)/(2) to close/(P)/EntL1X/\n"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("JMdict_e", XML.encode()),
        ("JMdict_e.GZ", gzip.compress(XML.encode())),
        ("edict2", EDICT.encode("euc_jp")),
        ("edict2u", EDICT.encode("utf-8-sig")),
    ],
)
def test_published_dictionary_files_are_read(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    glosses = open_dictionary([tmp_path / name]).english_for("畳む")
    assert [(g.en, g.conjugation) for g in glosses] == [("fold", "五段"), ("close", "五段")]


@pytest.mark.parametrize("content", ["<JMdict><entry>", "just some notes\n"])
def test_a_file_that_is_no_dictionary_is_refused(tmp_path, content):
    (tmp_path / "d").write_text(content)
    with pytest.raises(StructebmtError, match="Cannot read the dictionary"):
        open_dictionary([tmp_path / "d"])


@pytest.mark.parametrize(("language", "words"), [("ja", "犬 猫 経済"), ("en", "dog cat economy")])
def test_the_thesaurus_ranks_kin_above_strangers(language, words):
    word, kin, stranger = words.split()
    similar = default_thesaurus(language).similarity
    assert 1 == similar(word, word) > similar(word, kin) > similar(word, stranger) >= 0
    assert similar(word, "zzzqqq") == 0
