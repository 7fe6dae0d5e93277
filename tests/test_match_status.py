"""Exact, adapted or assembled, and where that is written. Sentences are model-written."""

import json
from xml.etree import ElementTree

import pytest

from structebmt import Matcher, MatchStatus, Translator
from structebmt.documents import translate_document
from structebmt.documents.segments import Target, read_segments, with_targets
from structebmt.formats.xliff import read_units

EXACT, ADAPTED, ASSEMBLED = "My brother is a doctor.", "She bought a red book.", "Dogs run fast."


@pytest.fixture(scope="module")
def translator(small_memory):
    return Translator(small_memory)


def written(translator, text, format):
    made = translate_document(text.encode(), translator.translate_many, format=format, to="ja")
    return made.content.decode()


@pytest.mark.parametrize(
    ("text", "status"),
    [
        (EXACT, MatchStatus("exact", 100, 6)),
        (f"- <b>{EXACT}</b>", MatchStatus("exact", 100, 6)),
        ("My <b>brother</b> is a doctor.", MatchStatus("adapted", 98, 6)),
        (ADAPTED, MatchStatus("adapted", 80, 3)),
        (ASSEMBLED, MatchStatus("assembled")),
        ("zorblat", MatchStatus("assembled")),
        (f"{EXACT} {ADAPTED}", MatchStatus("adapted", 80, 3)),
        (f"{ASSEMBLED} {EXACT}", MatchStatus("assembled")),
        ("https://example.com/", None),
    ],
)
def test_a_text_has_the_status_of_its_weakest_sentence(translator, text, status):
    assert translator.translate(text, "ja").match == status


def test_the_rate_is_that_of_match(translator, small_memory):
    text = "彼は駅で医者に会いました。"
    (closest,) = Matcher(small_memory).match(text, limit=1)
    assert translator.translate(text).match == MatchStatus("adapted", closest.rate, closest.id)


def test_a_stored_sentence_that_the_glossary_changes_is_not_exact(small_memory):
    made = Translator(small_memory, glossary=[("医師", "doctor")]).translate(EXACT)
    assert "医師" in made.translation
    assert made.match == MatchStatus("adapted", 100, 6)


def test_json_has_the_status(run, small_memory):
    made = json.loads(run("translate", "-m", small_memory.path, "--json", ADAPTED).out)
    assert made["match"] == {"kind": "adapted", "rate": 80, "pair": 3, "memory": None}


def test_po_comments_have_the_status_and_no_older_one(translator):
    entries = (f'msgid "{text}"\nmsgstr ""\n' for text in (EXACT, ADAPTED, ASSEMBLED))
    result = written(translator, "# structebmt: assembled\n" + "\n".join(entries), "po")
    assert [line for line in result.splitlines() if line.startswith("# ")] == [
        "# structebmt: exact match of pair 6",
        "# structebmt: adapted from pair 3 (80% match)",
        "# structebmt: assembled",
    ]
    assert result.count("#, fuzzy") == 3


def xliff(frame, unit):
    return frame.format("".join(unit.format(text) for text in (EXACT, ADAPTED, ASSEMBLED)))


def attributes(text, name, key):
    return [each.get(key) for each in ElementTree.fromstring(text).iterfind(f".//{name}")]


def test_xliff_1_has_qualifiers_and_match_quality(translator):
    frame = '<xliff version="1.2"><file>{}</file></xliff>'
    source = xliff(frame, "<trans-unit><source>{}</source></trans-unit>")
    result = written(translator, source, "xliff")
    qualifiers = attributes(result, "trans-unit/target", "state-qualifier")
    assert qualifiers == ["exact-match", "fuzzy-match", "mt-suggestion"]
    assert attributes(result, "alt-trans", "match-quality") == ["100%", "80%"]
    assert "Adapted from pair 3 (80% match)." in result
    assert not any(unit.status().is_confirmed for unit in read_units([result], "result"))
    assert written(translator, result, "xliff") == result


def test_xliff_2_has_substates_that_are_not_learned_unchecked(translator):
    frame = '<xliff version="2.0"><file>{}</file></xliff>'
    source = xliff(frame, "<unit><segment><source>{}</source></segment></unit>")
    result = written(translator, source, "xliff")
    assert attributes(result, "segment", "subState") == [
        f"structebmt:{match}needs-review" for match in ("exact-100-", "adapted-80-", "")
    ]
    assert "Exact match of pair 6." in result
    assert not any(unit.status().is_confirmed for unit in read_units([result], "result"))


def test_trados_has_a_rate_for_each_segment_and_memoq_for_the_unit(translator):
    texts = enumerate((EXACT, ADAPTED, ASSEMBLED))
    marks = "".join(f'<mrk mtype="seg" mid="{k}">{text}</mrk>' for k, text in texts)
    definitions = "".join(f'<sdl:seg id="{k}" percent="7"/>' for k in range(3))
    source = f"""<xliff version="1.2" xmlns:sdl="sdl"><file><trans-unit><source>x</source>
        <seg-source>{marks}</seg-source><sdl:seg-defs>{definitions}</sdl:seg-defs></trans-unit>
        <trans-unit xmlns:mq="mq"><source>{ADAPTED}</source></trans-unit></file></xliff>"""
    result = written(translator, source, "xliff")
    assert attributes(result, "{sdl}seg", "percent") == ["100", "80", None]
    assert attributes(result, "{sdl}seg", "origin") == ["tm", "tm", "mt"]
    assert attributes(result, "trans-unit", "{mq}percent") == [None, "80"]


def test_only_a_draft_keeps_its_status_in_an_edited_document():
    source = b'msgid "One."\nmsgstr ""\n\nmsgid "Two. Three."\nmsgstr ""\n'
    segments = read_segments(source, name="a.po", to="ja", by_hand=True).segments
    draft = Target("案。", match=MatchStatus("exact", 100, 1))
    made = with_targets(
        source, "a.po", "ja", zip(segments, [draft, draft, Target("手。")], strict=True)
    )
    assert made.content.count(b"exact match") == 1
    assert made.content.index(b"exact match") < made.content.index(b'"One."')
