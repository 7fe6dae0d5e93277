"""`analyze`. All sentences are model-written."""

import csv
import json
import shutil

import openpyxl
import pytest

from structebmt import Memory, StructebmtError, analyze
from structebmt.cat.passages import read_passages

TEXT = """\
I read a book. He bought a newspaper
He met a friend at the station today.

She bought a blue umbrella.
Nothing is like this.
Nothing is  like this.
"""


def segments(counts, file=None):
    return {each.band: each.segments for each in counts if each.file == file and each.segments}


def test_each_sentence_is_in_one_band(small_memory, tmp_path):
    (path := tmp_path / "a.txt").write_text(TEXT)
    rows = [(c.band, c.segments, c.words, c.characters) for c in analyze(path, small_memory)]
    assert (
        rows[:7]
        == rows[7:]
        == [
            ("repetition", 1, 4, 18),
            ("100%", 1, 4, 11),
            ("95-99%", 1, 4, 18),
            ("85-94%", 1, 8, 30),
            ("75-84%", 1, 5, 23),
            ("no match", 1, 4, 18),
            ("total", 6, 29, 118),
        ]
    )


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.html", "<p>私は<b>本</b>を読みました。</p><p>雨だ。</p><p>雨だ。</p><pre>雨だ。</pre>"),
        (
            "a.md",
            "# 私は**本**を読みました。\n\n| 雨だ。 | 雨だ。 |\n|---|---|\n\n```\n雨だ。\n```\n",
        ),
        ("a.srt", "1\n00:00:01,000 --> 00:00:02,000\n私は本を読みました。雨だ。雨だ。\n"),
        (
            "a.po",
            'msgid "私は本を読みました。"\nmsgstr ""\n\nmsgid "雪だ。"\nmsgstr "It snows."\n\n'
            'msgctxt "a"\nmsgid "雨だ。"\nmsgstr ""\n\nmsgctxt "b"\nmsgid "雨だ。"\nmsgstr ""\n',
        ),
    ],
)
def test_a_document_counts_as_it_would_be_translated(small_memory, tmp_path, name, content):
    (path := tmp_path / name).write_text(content, encoding="utf-8")
    expected = {"repetition": 1, "100%": 1, "no match": 1, "total": 3}
    assert segments(analyze(path, small_memory)) == expected


def test_office_files_are_read_and_other_binary_files_refused(small_memory, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["I read a book.", "It rains.", 3, "It rains."])
    book.save(tmp_path / "a.xlsx")
    expected = {"repetition": 1, "100%": 1, "no match": 1, "total": 3}
    assert segments(analyze(tmp_path / "a.xlsx", small_memory)) == expected
    (tmp_path / "a.pdf").write_text("%PDF-1.4")
    with pytest.raises(StructebmtError, match="PDF"):
        analyze(tmp_path / "a.pdf", small_memory)


def test_passages_keep_their_code_and_lose_their_formatting(tmp_path):
    (path := tmp_path / "a.md").write_text("Run `make all` *now*.\n\nRun `ls` *now*.\n")
    assert read_passages(path) == ("en", [(1, "Run `make all` now."), (3, "Run `ls` now.")])


def test_repetitions_count_across_files_and_every_memory_is_used(run, small_memory, tmp_path):
    with Memory(shutil.copy(small_memory.path, tmp_path / "client.db")) as client:
        client.add("雨だ。寒い。", "It is cold and wet.")
    files = [tmp_path / "a.txt", tmp_path / "=b,.txt"]
    files[0].write_text("雨だ。寒い。\n", encoding="utf-8")
    files[1].write_text("寒い。\n", encoding="cp932")
    command = ("analyze", *files, "-m", small_memory.path, "-m", client.path)
    report = json.loads(run(*command, "--json").out)
    assert report["bands"]["100%"] == {"segments": 2, "words": 3, "characters": 6}
    assert report["files"][1]["bands"]["repetition"]["segments"] == 1
    run(*command, "-o", tmp_path / "quote.csv")
    rows = list(csv.DictReader((tmp_path / "quote.csv").read_text("utf-8-sig").splitlines()))
    assert [row["file"] for row in rows[::7]] == [*map(str, files), ""]
    assert list(rows[-1].values()) == ["", "total", "3", "4", "9"]
    assert run(*command).out.splitlines()[-1].split() == ["total", "3", "4", "9"]


def test_an_empty_file_is_counted_and_a_missing_one_refused(run, small_memory, tmp_path):
    (path := tmp_path / "a.txt").touch()
    result = run("analyze", path, "-m", small_memory.path, "--csv")
    assert result.out.endswith("total,0,0,0\n") and "nothing to translate" in result.err
    for words in ((tmp_path / "b.txt",), (path, "-o", path)):
        result = run("analyze", *words, "-m", small_memory.path)
        assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
