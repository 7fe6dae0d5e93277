"""`terms`. All sentences are model-written."""

import csv
import io

import pytest

from structebmt import Memory, propose_terms
from structebmt.cli.sheets import write_sheet
from structebmt.formats.glossary import read_terms

PAIRS = [
    ("制御装置を交換する。", "Replace the control unit."),
    ("制御装置が故障した。", "The control unit failed."),
    ("彼は制御装置を買った。", "He bought control units."),
    ("制御装置は高い。", "The control device is expensive."),
    ("昨日、温度計が壊れた。", "The thermometer broke yesterday."),
    ("昨日、温度計を3個買った。", "I bought 3 thermometers yesterday."),
]


@pytest.fixture(scope="module")
def memory(tmp_path_factory):
    return Memory.build(PAIRS, tmp_path_factory.mktemp("terms") / "m.db")


def test_terms_have_counts_rivals_and_an_example(memory):
    first, second = propose_terms(memory)
    assert (first.ja, first.en, first.count) == ("制御装置", "control unit", 3)
    assert first.rivals == (("control device", 1),)
    assert (first.example_ja, first.example_en) in PAIRS[:3]
    assert (second.ja, second.en, second.count, second.rivals) == ("温度計", "thermometer", 2, ())
    assert propose_terms(memory, min_count=3) == [first]


@pytest.mark.parametrize("name", ["terms.csv", "terms.tbx"])
def test_the_file_serves_as_a_glossary(run, memory, tmp_path, name):
    assert "2 terms" in run("terms", "-m", memory.path, "-o", tmp_path / name).err
    assert "control device (1)" in (tmp_path / name).read_text(encoding="utf-8")
    assert read_terms(tmp_path / name) == [("制御装置", "control unit"), ("温度計", "thermometer")]


def test_a_cell_stays_text(capsys):
    write_sheet([["=1+1", 'a, "b"', "c,d", "e\nf", None]], None)
    rows = list(csv.reader(io.StringIO(capsys.readouterr().out)))
    assert rows == [["'=1+1", 'a, "b"', "c,d", "e\nf", ""]]


def test_bad_requests_are_refused(run, memory, tmp_path):
    for flags in (("-o", tmp_path / "a.doc"), ("-o", memory.path), ("-n", 0), ("--min-count", 0)):
        result = run("terms", "-m", memory.path, *flags)
        assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert len(memory) == len(PAIRS)
