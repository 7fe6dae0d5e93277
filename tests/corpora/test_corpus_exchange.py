"""Splitting segments, and exporting pairs."""

import csv
import json
from xml.etree import ElementTree

import corpus_samples as samples
import pytest
from corpus_samples import read, saved
from hypothesis import example, given
from hypothesis import strategies as st

from structebmt import Memory
from structebmt.formats.export import write_pairs
from structebmt.memory.segments import split_segment
from structebmt.memory.sources import pairs_in

TWO = ("雨です。傘を持って行きます。", "It is raining. I will take an umbrella.")
SPLIT = [("雨です。", "It is raining."), ("傘を持って行きます。", "I will take an umbrella.")]

PIECES = [
    *"猫aA=+-@＝'\",; \t\n\r\x0b\x1a\x85\ufeff\uffff\u3099\xa0<&\\",
    "_x000D_",
    "_x005F",
    "|||",
]
sides = st.lists(st.sampled_from(PIECES) | st.characters(min_codepoint=1, codec="utf-8"))
pairs = st.lists(st.tuples(*[sides.map("".join).filter(str.strip)] * 2), min_size=1, max_size=4)


def test_a_file_is_split_for_a_build_only(tmp_path):
    assert read(tmp_path / "a.tmx", samples.tmx([TWO])) == [TWO]
    assert list(pairs_in([tmp_path / "a.tmx", TWO])) == [*SPLIT, TWO]


@pytest.mark.parametrize(
    "pair",
    [
        ("雨です。傘を持って行きます。", "It is raining, so I will take an umbrella."),
        (
            "はい。その件は明日の会議で部長に伝えます。",
            "Yes, I will tell the manager tomorrow. Really.",
        ),
        ("%sを開きます。少し待ちます。", "Wait a moment. It opens %s."),
        ("<b>雨です。寒いです。</b>", "<b>It is raining. It is cold.</b>"),
        ("「雨だ。寒い。」と言った。", "It is raining. It is cold. So he said."),
    ],
)
def test_a_segment_whose_sides_disagree_stays_whole(pair):
    assert split_segment(*pair) == [pair]


@pytest.mark.parametrize("name", ["a.tsv", "a.TMX"])
@given(pairs=pairs)
@example(pairs=[TWO, TWO, ("ja (structebmt)", "en (structebmt)"), ("cat", "猫"), ("#", "'=1")])
def test_an_export_is_read_back_exactly(tmp_path_factory, name, pairs):
    path = tmp_path_factory.getbasetemp() / name
    assert write_pairs(pairs, path) == len(pairs)
    assert list(pairs_in(path)) == pairs


@given(pairs)
def test_other_programs_read_an_export_and_find_no_formula(tmp_path_factory, pairs):
    folder = tmp_path_factory.getbasetemp()
    write_pairs(pairs, folder / "a.tmx")
    assert len(ElementTree.parse(folder / "a.tmx").findall("body/tu/tuv/seg")) == 2 * len(pairs)
    write_pairs(pairs, folder / "a.tsv")
    with (folder / "a.tsv").open(encoding="utf-8-sig", newline="") as stream:
        _, *rows = csv.reader(stream, delimiter="\t", strict=True)
    assert [len(row) for row in rows] == [2] * len(pairs)
    assert not any(cell.lstrip()[:1] in tuple("=+-@＝") for row in rows for cell in row)


@pytest.mark.parametrize("name", ["out.tsv", "out.tmx"])
def test_export_then_build_keeps_every_pair(run, tmp_path, name):
    kept = [TWO, ("=合計\t一\r\n二", '-1 "apple" '), *samples.PAIRS]
    Memory.build(kept, tmp_path / "a.db").close()
    assert run("export", "-m", tmp_path / "a.db", "-o", tmp_path / name).err.endswith("5 pairs.\n")
    assert run("build", tmp_path / name, "-o", tmp_path / "b.db").status == 0
    assert [(pair.ja, pair.en) for pair in Memory(tmp_path / "b.db")] == kept


def test_export_goes_to_standard_output_or_to_a_file_of_known_format(run, small_memory, tmp_path):
    assert run("export", small_memory.path).out.split("\n")[1] == "\t".join(small_memory[1][1:])
    assert run("export", small_memory.path, "--format", "tmx").out.count("<tu ") == 6
    for output, cause in ((tmp_path / "a.doc", ".tmx or .tsv"), (small_memory.path, "overwrite")):
        status, _, err = run("export", small_memory.path, "-o", output)
        assert status == 2 and cause in err
    assert not list(tmp_path.iterdir())


def test_align_gives_one_line_for_each_unit(run, tmp_path):
    path = saved(tmp_path / "a.po", samples.po([TWO, ("", "untranslated"), *samples.PAIRS[:1]]))
    lines = map(json.loads, run("align", path, "--json").out.splitlines())
    assert [(line["line"], bool(line["links"])) for line in lines] == [
        (4, True),
        (7, False),
        (10, True),
    ]
