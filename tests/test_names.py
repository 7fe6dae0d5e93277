"""A name stays a name, whole, in its usual spelling and with its title. Model-written."""

import pytest

from structebmt import Memory, Translator
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.lexicon.names import english_name, japanese_name
from structebmt.script import KATAKANA_WORD


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("谷さんは岡さんに手紙を書いた。", ["Tani", "Oka"]),
        ("北朝鮮は大きくない。", ["North Korea"]),
        ("彼は世田谷に住んでいる。", ["Setagaya"]),
        ("佐藤花子は医者です。", ["Hanako Sato"]),
        ("オバマ大統領は小泉首相に会った。", ["President Obama", "Prime Minister Koizumi"]),
        ("メアリー・ベル氏は歌手です。", ["Mary Bell "]),
        ("ジョージ・W・ブッシュが来た。", ["George W. Bush"]),
        ("ホワイト夫妻が来た。", ["Mr. and Mrs. White"]),
        ("彼女はダートマス大学で働いている。", ["Dartmouth University"]),
        ("彼はフランス・ドイツに行った。", ["France", "and", "Germany"]),
        ("彼は森を歩いた。", ["forest"]),
        ("I called Mr. White.", ["ホワイト"]),
        ("Dr. Stone likes cats.", ["ストーン博士"]),
        ("Lily wrote Jack a letter.", ["リリー", "ジャック"]),
        ("Mr. and Mrs. Hill visited St. Paul.", ["ヒル夫妻", "セントポール"]),
        ("WE WORK IN THE UK.", ["イギリス"]),
        ("I saw Susan B. Anthony.", ["スーザン・B・アンソニー"]),
        ("Prime Minister Tony Blair came.", ["トニー・ブレア首相"]),
        ("Hanako Suzuki studied at the University of Chicago.", ["鈴木花子", "シカゴ大学"]),
        ("Édouard sold it.", ["エドワードは"]),
        ("I ate an apple and a green pepper.", ["リンゴ"]),
    ],
)
def test_a_name_is_written_as_one(starter, text, wanted):
    made = starter.translate(text).translation
    assert [each for each in wanted if each not in made] == [], made


def test_an_unknown_name_becomes_katakana_and_is_flagged(starter):
    result = starter.translate("I met Tornwick yesterday.")
    (piece,) = (piece for piece in result.pieces if piece.flag == "transliterated")
    assert piece.source == "Tornwick"
    assert KATAKANA_WORD.fullmatch(piece.text)


def test_the_commonest_of_several_spellings_is_written():
    dictionary = default_dictionary()
    assert english_name(dictionary, "ガルシア", "ガルシア", is_person=True) == "Garcia"
    assert english_name(dictionary, "大塚", "オオツカ", is_person=True) == "Otsuka"
    assert japanese_name(dictionary, "Oakland") == "オークランド"


def test_the_memory_spells_a_part_of_a_new_name_and_is_cited(tmp_path):
    pairs = [("ミッシェルが来た。", "Michelle came."), ("犬が来た。", "A dog came.")]
    translator = Translator(Memory.build(pairs, tmp_path / "m.db"))
    result = translator.translate("Michelle Baker came.")
    assert "ミッシェル・ベイカー" in result.translation
    cited = {piece.text.strip("・"): piece.example for piece in result.pieces}
    assert (cited["ミッシェル"], cited["ベイカー"]) == (1, None)


def test_a_term_goes_before_a_name(small_memory):
    translator = Translator(small_memory, glossary=[("緑川", "Green")])
    assert "緑川" in translator.translate("I met Mr. Green.").translation


def test_names_stay_latin_where_the_memory_keeps_them(tmp_path):
    people = ("Guido", "Antoine", "Raymond", "Serhiy", "Victor", "Brett")
    pairs = [(f"{name} が書いた。", f"{name} wrote it.") for name in people]
    translator = Translator(Memory.build(pairs, tmp_path / "m.db"))
    assert "Pablo Galindo" in translator.translate("Pablo Galindo wrote it.").translation
