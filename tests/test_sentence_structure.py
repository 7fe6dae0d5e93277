"""Every kind of edge gets said, with the real parsers and the starter memory. All model-written."""

import re

import pytest

from structebmt import Translator
from structebmt.tuning.metrics import scores


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("父は窓を開けて、外を見た。", r"^(My|The) father opened the window,? and (looked|saw)"),
        (
            "先生は生徒に難しい質問をした。",
            r"^The teacher asked (the student )?a (difficult )?question",
        ),
        (
            "駅で働いている男性は私の兄です。",
            r"man (who|that)? ?(is )?work(s|ing) (at|in) the station is",
        ),
        (
            "私が昨日会った男性は医者です。",
            r"man (that |who |whom )?I (met|saw) yesterday is a doctor",
        ),
        ("彼は明日来ると言った。", r"^He said (that )?he .*come"),
        ("雨が降り、風が吹いた。", r"rain.*,? and the wind"),
        ("この箱はあの箱より重い。", r"^This box is heavier than that"),
        ("スミス大統領は東京を訪れた。", r"^President Smith visited Tokyo"),
        ("机の上の本は新しいです。", r"books? on the desk (is|are) new"),
        ("あなたは何を買いましたか。", r"^What did you buy\?"),
        ("学生たちは図書館で勉強している。", r"tudents (are studying|study) "),
        ("彼女は疲れていたので、早く寝た。", r"(?i)she was tired.*she |she .* she was tired"),
        ("新しい言語を学ぶのは難しい。", r"^(It is \w+ to learn|Learning .* is)"),
        (
            "The call to delete the existing object failed.",
            r"削除する(ための|という)?(呼び出し|電話|コール)",
        ),
        ("The method that deletes the file is slow.", r"削除する(方法|メソッド|手法)"),
        ("It has an interesting attribute.", r"(面白い|おもしろい|興味深い)属性"),
        ('"I am tired," he said.', r"」と(彼は)?言"),
        ("He read a book and went to bed.", r"読(んで|み)、?.*寝"),
        ("President Smith visited Tokyo.", r"(Smith|スミス)(大統領|社長)"),
        ("This is the largest room.", r"最も|一番|最大|いちばん"),
    ],
)
def test_each_edge_is_said(starter, text, pattern):
    made = starter.translate(text).translation
    assert re.search(pattern, made), made


def test_a_dropped_subject_is_the_topic_of_the_line_before(starter):
    lines = ["彼女は京都に着いた。", "それから古い寺を訪れた。"]
    assert re.search(
        r"\b[Ss]he (then )?visited", list(starter.translate_many(lines, after=[]))[1].translation
    )


@pytest.mark.parametrize("style", [None, "plain", "polite"])
def test_a_document_keeps_one_register(starter, style):
    lines = [
        "The dog crossed the river.",
        "My uncle sells maps.",
        "The lake is deep.",
        "I wrote a poem.",
    ]
    made = Translator(starter.memory, style=style).translate_many(lines, after=[])
    polite = {bool(re.search("(ます|ました|です|でした)。$", each.translation)) for each in made}
    assert len(polite) == 1
    assert not style or polite == {style == "polite"}


HELD_OUT = [
    (
        "私の姉は毎朝公園で犬と散歩します。",
        "My sister walks in the park with her dog every morning.",
    ),
    (
        "彼は昨日買った本をもう読み終えた。",
        "He has already finished reading the book he bought yesterday.",
    ),
    ("会議が終わったら、私に電話してください。", "Please call me when the meeting is over."),
    ("この町には古い寺がたくさんあります。", "There are many old temples in this town."),
    ("彼女は窓を閉めて、部屋を出た。", "She closed the window and left the room."),
    ("先生は試験が難しいと言いました。", "The teacher said that the exam was difficult."),
    ("雨が降っていたので、私たちは家にいました。", "We stayed at home because it was raining."),
    ("この機械は古い機械より速いです。", "This machine is faster than the old machine."),
    (
        "駅の前で待っている女性は私の母です。",
        "The woman who is waiting in front of the station is my mother.",
    ),
    ("子供たちは川で魚を捕まえた。", "The children caught fish in the river."),
    ("あなたはどこでその鍵を見つけましたか。", "Where did you find the key?"),
    ("彼は新しい仕事を探すために東京へ行った。", "He went to Tokyo to look for a new job."),
]


@pytest.mark.parametrize(("to", "floor"), [("en", 40), ("ja", 40)])
def test_quality_stays_above_its_floor(starter, to, floor):
    """The floors are about ten points of BLEU below what the shipped weights reach."""
    sources, references = zip(
        *(pair if to == "en" else pair[::-1] for pair in HELD_OUT), strict=True
    )
    outputs = [each.translation for each in starter.translate_many(sources, to)]
    assert scores(outputs, references, to)[0].value > floor
