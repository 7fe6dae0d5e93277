"""New model-written sentences through the real parsers and the starter memory."""

import re

import pytest

from structebmt import StructebmtError, Translator


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            "その技師は昨日ポンプを修理しました。",
            r"The engineer (repaired|fixed) \w+ pump yesterday\.",
        ),
        ("この望遠鏡はとても高価です。", r"This telescope is very expensive\."),
        ("あなたはペンギンを見ましたか。", r"Did you see (a |the )?penguins?\?"),
        ("子供たちは蜂蜜を食べません。", r"(The c|C)hildren do(n't| not) eat .*honey.*\."),
        (
            "農民は二百六十万個のトマトを収穫した。",
            r".* harvested (2\.6 million|2,600,000) tomatoes\.",
        ),
        ("This telescope is very expensive.", r"この望遠鏡は(とても|非常に)高(い|価)(です|だ)?。"),
        ("Please wipe the window.", r"窓を拭いてください。"),
        (
            "She cannot climb the ladder.",
            r"彼女ははしご[をに](登れ|登ること[がは]でき)(ない|ません)。",
        ),
        (
            "My sister did not eat the yogurt.",
            r"(私の)?[姉妹]はヨーグルトを食べ(なかった|ませんでした)。",
        ),
    ],
)
def test_words_that_the_memory_has_never_seen(starter, source, expected):
    result = starter.translate(source)
    assert re.fullmatch(expected, result.translation), result.translation
    assert len(result.pieces) > 1


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("彼は本を読む代わりに、テレビを見た。", r"(?i)instead of reading"),
        ("私は笑わずにはいられなかった。", r"could(n't| not) help laughing"),
        ("彼は鍵をなくしたかもしれない。", r"(may|might) have lost"),
        ("私はもう帰らなきゃならない。", r"(must|have to) (go|return|leave)"),
        ("値段は高いものの、店は混んでいる。", r"(?i)though (the )?price|, but"),
        ("Despite the rain, they continued the game.", r"雨に(も)?(かかわらず|関わらず)"),
        ("I will not go unless he comes.", r"来な(い限り|いかぎり|ければ|いと)"),
        ("You ought to sleep.", r"(寝る|眠る)べき|なければ|ほうがいい"),
    ],
)
def test_rare_expressions_land_in_the_right_place_and_form(starter, source, expected):
    translation = starter.translate(source).translation
    assert re.search(expected, translation), translation


@pytest.mark.parametrize(
    ("style", "ending"), [("plain", "売らなかった。"), ("polite", "売りませんでした。")]
)
def test_the_style_can_be_chosen(style, ending):
    assert (
        Translator(style=style).translate("He did not sell the piano.").translation.endswith(ending)
    )


@pytest.mark.parametrize(
    "settings",
    [{"search": "greedy"}, {"expression_measure": "paper-ja"}, {"tense_method": "morphemes"}],
)
def test_the_papers_own_methods_translate_too(settings):
    assert (
        Translator(**settings).translate("彼は新しい傘を買いました。").translation
        == "He bought a new umbrella."
    )


@pytest.mark.parametrize(
    "settings", [{"search": "x"}, {"style": "x"}, {"beam": 0}, {"tense_method": "x"}]
)
def test_a_wrong_setting_is_refused(settings):
    with pytest.raises(StructebmtError):
        Translator(**settings)


@pytest.mark.parametrize(
    ("source", "kept"),
    [
        ("私は437冊の本を買いました。", ["437"]),
        ("I bought 437 books in 2019.", ["437", "2019"]),
        ("os.getcwd は None を返します。", ["os.getcwd", "None"]),
        ("Call load_all() with version 2.10.x.", ["load_all()", "2.10.x"]),
        ("x = max(a, b) は大きい値を返します。", ["x = max(a, b)"]),
        ("Use Parser(strict=True) or n += 1 here.", ["Parser(strict=True)", "n += 1"]),
        ("詳細は user-guide を読んでください。", ["user-guide"]),
        ("この町の人口は７、０００人です。", ["7,000"]),
        ("彼は（赤い）車を買った。", ["(", ")"]),
        ("私は🍣が好きです。", ["🍣"]),
        ("ズビャグロンは月曜日に到着します。", ["Zubyaguron"]),
    ],
)
def test_what_cannot_be_translated_comes_through(starter, source, kept):
    translation = starter.translate(source).translation
    assert [text for text in kept if text not in translation] == [], translation


@pytest.mark.parametrize("to", ["en", "ja"])
@pytest.mark.parametrize(
    "text",
    [
        "。",
        "ーーー",
        "を",
        "the",
        "「",
        "a\u0301",
        "ﾈｺ",
        "は、は、は",
        "to to to",
        "<s> x </s>",
        "(猫",
        "\x07猫\tcat",
    ],
)
def test_odd_input_gives_some_output(starter, text, to):
    assert starter.translate(text, to).translation.strip()


@pytest.mark.parametrize(
    "source", ["He left without money.", "Nobody knows.", "彼は何も言わずに帰った。"]
)
def test_a_negation_is_kept(starter, source):
    translation = starter.translate(source).translation
    assert re.search(r"な[いしくか]|ず|ません|without|not|n't", translation), translation


def test_sentences_and_line_breaks_are_kept(starter):
    result = starter.translate("私は医者です。彼は先生です。\n\n私は医者です。")
    assert result.translation == "I am a doctor. He is a teacher.\n\nI am a doctor."
