"""A document as segments, with a person's translations. The sentences are model-written."""

import io

import docx
import pytest

from structebmt.documents.segments import Target, read_segments, with_targets


def delivered(content, name, *targets):
    read = read_segments(content, name=name, by_hand=True)
    return with_targets(content, name, read.to, zip(read.segments, targets, strict=True))


def test_segments_are_sentences_with_whole_pairs_of_tags_and_their_repeats():
    text = b"Run `ls`. It is **safe. Very** safe.\n\n```\ncode\n```\n\nStop.\n\nStop.\n"
    segments = read_segments(text, name="a.md").segments
    assert [(each.place, each.source) for each in segments] == [
        ("Line 1", "Run <x1/>."),
        ("Line 1", "It is <g2>safe. Very</g2> safe."),
        ("Line 7", "Stop."),
        ("Line 9", "Stop."),
    ]
    assert segments[0].markup == {"<x1/>": "`ls`"}


def test_each_repeat_has_its_own_translation_and_a_lost_tag_is_reported():
    text = b"Stop. Go.\n\nStop. Go.\n\nRun `ls` now.\n"
    made = delivered(
        text, "a.md", *map(Target, ["止まれ。", "行け。", "停止。", "*進め*。", "実行。"])
    )
    assert made.content.decode() == "止まれ。行け。\n\n停止。\\*進め\\*。\n\nRun `ls` now.\n"
    assert [line for line, _ in made.warnings] == [5]


def test_a_word_file_gets_its_sentences_with_spaces_between():
    document = docx.Document()
    document.add_paragraph("雨だ。").add_run("寒い。").bold = True
    document.save(file := io.BytesIO())
    made = delivered(file.getvalue(), "a.docx", Target("Rain."), Target("<g1>Cold.</g1>"))
    runs = docx.Document(io.BytesIO(made.content)).paragraphs[0].runs
    assert [(run.text, run.bold) for run in runs] == [("Rain. ", None), ("Cold.", True)]


def test_a_confirmed_po_entry_is_not_fuzzy_and_its_directives_may_move():
    text = b'#, c-format\nmsgid "%s of %d"\nmsgstr ""\n\nmsgid "Open"\nmsgstr ""\n'
    made = delivered(text, "a.po", Target("%2$dの%1$s", True), Target("開く")).content.decode()
    assert '\n#, c-format\nmsgid "%s of %d"\nmsgstr "%2$dの%1$s"\n\n#, fuzzy\nmsgid "Open"' in made


@pytest.mark.parametrize(("is_confirmed", "state"), [(True, ""), (False, "needs-review-")])
def test_an_xliff_unit_says_whether_it_is_confirmed(is_confirmed, state):
    text = b"""<xliff version="1.2"><file source-language="en" target-language="ja"><body>
<trans-unit id="1"><source>Open</source></trans-unit></body></file></xliff>"""
    made = delivered(text, "a.xlf", Target("開く", is_confirmed)).content.decode()
    assert f'<target state="{state}translat' in made and ("mt-suggestion" in made) != is_confirmed
