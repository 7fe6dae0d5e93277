"""The internal expressions, from real parses. All sentences are model-written."""

import json

import pytest

from structebmt.frames import frames
from structebmt.frames.repair import with_phrases_raised
from structebmt.parsing import Parser


def parsed(text):
    return Parser().forests([text], "ja")[0]


def cases(text, predicate=-1):
    tree = parsed(text)
    frame = frames(tree)[predicate]
    return {a.case: tree.surface(tree.nodes[a.noun].content) for a in frame.arguments}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("技師が工具で管を切った。", {"agent": "技師", "instrument": "工具", "object": "管"}),
        ("母は娘に本を渡した。", {"agent": "母", "recipient": "娘", "object": "本"}),
        ("荷物を工場から港へ運ぶ。", {"object": "荷物", "source": "工場", "goal": "港"}),
        ("地震で壁が崩れた。", {"cause": "地震", "object": "壁"}),
        ("子供が公園で遊ぶ。", {"agent": "子供", "location": "公園"}),
        ("レーザーを用いて板を切断する。", {"instrument": "レーザー", "object": "板"}),
        # は hides a subject, an object or an owner.
        ("この本は父が書いた。", {"object": "本", "agent": "父"}),
        ("キリンは首が長い。", {"location": "キリン", "object": "首"}),
        ("妹は猫が好きだ。", {"experiencer": "妹", "object": "猫"}),
        # Passives and causatives keep the deep cases.
        ("橋は職人によって作られた。", {"object": "橋", "agent": "職人"}),
        ("先生が生徒に本を読ませた。", {"causer": "先生", "agent": "生徒", "object": "本"}),
    ],
)
def test_deep_cases(text, expected):
    assert cases(text) == expected


def test_the_noun_of_a_relative_clause_fills_its_gap():
    assert cases("父が作った棚を運ぶ。", 0) == {"agent": "父", "object": "棚"}
    assert cases("棚を作った職人が来た。", 0) == {"agent": "職人", "object": "棚"}


def test_joined_clauses_share_an_object():
    assert cases("試料を加熱し、水で洗浄した。")["object"] == "試料"


def test_tense_aspect_voice_and_modality():
    frame = frames(parsed("部品は交換されていなかった。"))[-1]
    assert (frame.tense, frame.aspect, frame.voice) == ("past", ("progressive",), "passive")
    assert frame.negated
    assert frames(parsed("彼は英語を話すことができる。"))[-1].modality == ("ability",)


def test_the_thesaurus_classes_words_that_no_table_lists():
    (frame,) = frames(parsed("弁護士がレンチでナットを締め付けた。"))
    assert frame.transitive
    assert [argument.case for argument in frame.arguments] == ["agent", "instrument", "object"]


def test_a_topic_never_stays_inside_a_noun_phrase():
    tree = with_phrases_raised(parsed("この塗料には独特のにおいがあります。"))
    assert tree.nodes[1].parent == tree.roots[0]


def test_the_command_prints_text_and_json(run):
    text = run("parse", "--frames", "地震で壁が崩れた。").out
    assert "崩れた: change (past, active)\n  cause: 地震 (force)\n" in text
    (frame,) = json.loads(run("parse", "--frames", "--json", "地震で壁が崩れた。").out)["frames"]
    assert [(a["case"], a["text"]) for a in frame["arguments"]] == [
        ("cause", "地震"),
        ("object", "壁"),
    ]


def test_the_command_refuses_english_frames(run):
    assert run("parse", "--frames", "--lang", "en", "It rains.").status == 2
