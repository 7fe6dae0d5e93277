"""All claims here are model-written."""

from pathlib import Path

import pytest
import yaml

from structebmt import Memory, Translator
from structebmt.documents import translate_html
from structebmt.patents.analysis.shapes import claim_lines, looks_like_claim
from structebmt.script import fold

DEV = yaml.safe_load(Path(__file__).with_name("claims-dev.yaml").read_text(encoding="utf-8"))
COOLER = "筐体と、前記筐体内に配置されたポンプと、前記ポンプを制御する制御部とを備える冷却装置。"

FORMS = [
    (
        COOLER,
        "A cooling device comprising: a housing; a pump disposed in the housing; "
        "and a control unit that controls the pump.",
    ),
    (
        "【請求項１】基板（１０）と、前記基板（１０）上の複数の配線（１４）とを備え、"
        "前記配線は銅からなることを特徴とする半導体装置。",
        "1. A semiconductor device comprising: a substrate (10); and a plurality of wiring lines "
        "(14) on the substrate (10), wherein the wiring lines are made of copper.",
    ),
    (
        "軸と、歯車とを有する減速機において、前記軸に溝を設けたことを特徴とする減速機。",
        "A speed reducer comprising: a shaft; and a gear, wherein a groove is provided on the "
        "shaft.",
    ),
    (
        "電池の製造方法であって、(a)粉末を混合する工程と、(b)前記粉末を800℃で30分間焼成する工程と"
        "を含む、電池の製造方法。",
        "A method of manufacturing a battery, comprising: (a) a step of mixing a powder; and (b) "
        "a step of firing the powder at 800℃ for 30 minutes.",
    ),
    (
        "樹脂を溶融し、前記樹脂を金型に注入することを特徴とする成形方法。",
        "A molding method comprising: melting a resin; and injecting the resin into a mold.",
    ),
    (
        "前記ばねは、一端が前記ハウジングに固定されている、請求項１から３のいずれか一項に記載の逆止弁。",
        "The check valve according to any one of claims 1 to 3, wherein the spring has one end "
        "fixed to the housing.",
    ),
    (
        "前記筐体を覆うカバーをさらに備える、請求項1又は2に記載の冷却装置。",
        "The cooling device according to claim 1 or 2, further comprising a cover that covers "
        "the housing.",
    ),
    (
        "請求項２に記載の冷却装置を備える車両。",
        "A vehicle comprising the cooling device according to claim 2.",
    ),
    (
        "コンピュータに、画像を取得するステップと、前記画像を分類するステップと、を実行させるためのプログラム。",
        "A program for causing a computer to execute: a step of acquiring an image; and a step "
        "of classifying the image.",
    ),
]


@pytest.fixture(scope="module")
def translator(small_memory):
    return Translator(small_memory)


@pytest.mark.parametrize(("claim", "english"), FORMS)
def test_the_usual_shapes_get_the_english_form(translator, claim, english):
    made = translator.translate(claim)
    assert made.translation == english
    assert [piece.source for piece in made.pieces if piece.flag] == []


@pytest.mark.parametrize(
    ("claim", "words"),
    [
        ("クエン酸又はその塩と、水とを含む組成物。", "citric acid or a salt thereof; and water"),
        ("前記温度が所定範囲外である、請求項1に記載の装置。", "is outside a predetermined range"),
        ("前記膜は銅を含まない、請求項1に記載の装置。", "does not include copper"),
        ("銅とニッケルのみからなることを特徴とする合金。", "consisting of: copper; and nickel"),
        (
            "硝酸銅を5〜20質量部含有することを特徴とする塗料。",
            "5 to 20 parts by mass of copper nitrate",
        ),
        ("前記レンズは、1.5<f2/f<3.0を満たす、請求項1に記載の光学系。", "satisfies 1.5<f2/f<3.0"),
        (
            "厚さが5nm以下の酸化膜と、電極とを備える素子。",
            "film having a thickness of 5 nm or less;",
        ),
        ("溝を形成した基板と、電極とを備える装置。", "a substrate on which a groove is formed;"),
        ("軸と、前記軸に当接するカムとを備える装置。", "a cam abutting against the shaft"),
        ("流体が流れる流路と、弁とを備える装置。", "a flow path through which a fluid flows"),
        ("軸と、当該軸に着脱可能に連結された腕とを備える装置。", "detachably coupled to the shaft"),
        (
            "第1の面と、第2の面とを有する基板と、電極とを備える装置。",
            "a substrate having a first surface and a second surface; and an electrode",
        ),
        ("ポリジメチルシロキサンと、水とを含む組成物。", ": polydimethylsiloxane;"),
    ],
)
def test_what_limits_a_claim_is_kept(translator, claim, words):
    assert words in translator.translate(claim).translation


@pytest.mark.parametrize("claim", DEV, ids=lambda claim: claim["id"])
def test_signs_formulas_and_units_survive_and_each_piece_is_traced(translator, claim):
    made = translator.translate(claim["japanese"])
    assert [kept for kept in claim["verbatim"] if fold(kept) not in fold(made.translation)] == []
    assert "".join(p.text for p in made.pieces).replace(" ", "") == made.translation.replace(
        " ", ""
    )
    for piece in made.pieces:
        assert piece.flag in (None, "guessed")
        assert "".join(made.source[start:stop] for start, stop in piece.spans) == piece.source


@pytest.mark.parametrize(
    "sentence",
    [
        "この装置は軸と台とを備える。",
        "美しい庭を備える家。",
        "キーと値を含むタプル。",
        "前記の条件を満たしています。",
        "午前記録した気温。",
        "この製品は軽いことを特徴とする。",
        "The claim is short.",
    ],
)
def test_other_sentences_are_not_claims(sentence):
    assert not looks_like_claim(sentence)


def test_a_claim_in_lines_keeps_its_lines(translator):
    lines = [
        "軸と、",
        "前記軸を支持する台と、",
        "を備え、",
        "前記軸は鋼からなる装置。",
        "私は本を読みました。",
    ]
    assert list(claim_lines(lines)) == [range(4)]
    assert [made.translation for made in translator.translate_many(lines)] == [
        "A device comprising: a shaft; and",
        "a base that supports the shaft,",
        "",
        "wherein the shaft is made of steel.",
        "I read a book.",
    ]


def test_a_number_that_changes_lines_raises_no_alarm(translator):
    made = translator.translate("前記層は孔(4)を有する、\n請求項1に記載の電池(9)。")
    assert made.translation.startswith("The battery (9) according to claim 1, wherein")
    assert [piece for piece in made.pieces if piece.flag] == []


def test_a_claim_too_long_for_the_parser_is_still_one_claim(translator):
    elements = "".join(f"前記台に固定された第{n}の軸({n + 100})と、" for n in range(1, 61))
    made = translator.translate(f"台と、{elements}を備える装置。").translation
    assert made.startswith("A device comprising: a base; a first shaft (101) fixed to the base;")
    assert made.endswith("; and a 60th shaft (160) fixed to the base.")
    assert made.count(";") == 60


def test_what_is_not_understood_is_flagged(translator):
    made = translator.translate("ヌポグラヴと、前記ヌポグラヴを回したい台とを備える装置。")
    flags = {piece.source: piece.flag for piece in made.pieces if piece.flag}
    assert flags == {"ヌポグラヴ": "transliterated", "たい": "omitted"}


def test_a_glossary_decides_nouns_parts_of_compounds_and_verbs(small_memory):
    terms = [("筐体", "enclosure"), ("装置", "apparatus"), ("配置する", "situate")]
    made = Translator(small_memory, glossary=terms).translate(COOLER)
    assert made.translation.startswith(
        "A cooling apparatus comprising: an enclosure; a pump situated in the enclosure;"
    )
    assert {p.text for p in made.pieces if p.origin == "glossary"} == {
        "apparatus",
        "enclosure",
        "situated",
    }


def test_the_memory_decides_terms_elements_and_whole_claims(tmp_path):
    pairs = [("筐体を開ける。", "Open the casing."), ("制御部", "controller")]
    memory = Memory.build(pairs, tmp_path / "own.db")
    translator = Translator(memory)
    made = translator.translate(COOLER)
    assert "a casing; a pump disposed in the casing; and a controller that" in made.translation
    cited = {p.text: memory[p.example].ja for p in made.pieces if p.origin == "example"}
    assert cited == {"casing": "筐体を開ける。", "controller": "制御部"}

    memory.add("前記筐体内に配置されたポンプ", "a pump that the casing holds")
    assert "; a pump that the casing holds; and" in translator.translate(COOLER).translation
    memory.add(COOLER, "A cooler.")
    assert translator.translate(COOLER).translation == "A cooler."


def test_explain_names_the_rules(run, small_memory):
    result = run("translate", COOLER, "-m", small_memory.path, "--explain")
    assert "comprising  <-  備える  [pattern, rule: claim elements]" in result.out


def test_a_line_of_a_document_is_emptied_when_its_english_has_moved(translator):
    page = "<p>筐体と、</p><p>前記筐体内に配置されたポンプと、</p><p><b>を備える冷却装置。</b></p>"
    made = translate_html(page, translator.translate_many, "en")
    assert made.startswith("<p>A cooling device comprising")
    assert made.isascii()
    assert made.count("<p>") == made.count("</p>") == 3
