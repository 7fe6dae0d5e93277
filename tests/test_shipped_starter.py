"""The starter memory ships built. If one of the first two fails, run tools/build_starter.py."""

import gzip

import pytest

from structebmt import Memory, StructebmtError
from structebmt.alignment.corpus import parse_examples
from structebmt.alignment.engine import Engine
from structebmt.alignment.model import shipped_model
from structebmt.alignment.statistics import unpack
from structebmt.memory import starter
from structebmt.memory.extraction import ExampleCounts, Extractor
from structebmt.memory.memory import store_of
from structebmt.parsing import Parser


def written_pairs():
    texts = (path.read_text(encoding="utf-8") for path in starter.corpus_files())
    return [tuple(line.split("\t")) for text in texts for line in text.splitlines()]


def test_it_holds_the_written_pairs():
    assert sorted((ja, en) for _, ja, en in Memory.starter()) == sorted(written_pairs())


def test_its_examples_are_those_that_a_build_would_make_now():
    memory = Memory.starter()
    store, sample = store_of(memory), list(memory)[::200]
    extractor = Extractor(Engine(shipped_model(), [unpack(store.property("statistics"))]), 0.0)
    made = ExampleCounts()
    parsed = parse_examples(Parser(), [(ja, en) for _, ja, en in sample])
    for pair, (ja, en) in zip(sample, parsed, strict=True):
        made.extract(pair.id, ja.tree, en.tree, extractor.align(ja.tree, en.tree, {}))
    query = "SELECT pair, ja, en FROM examples WHERE pair = ?"
    same = sum(store.rows(query, row[0]) == [row] for row in made.examples)
    assert same >= len(sample) - 2  # Another processor may round a close decision the other way.


def test_a_third_of_its_pairs_are_long():
    pairs = written_pairs()
    assert len(set(pairs)) >= 12_000
    assert sum(len(en.split()) >= 20 for _, en in pairs) >= len(pairs) / 3


@pytest.fixture
def archive(small_memory, tmp_path, monkeypatch):
    path = tmp_path / "starter.db.gz"
    path.write_bytes(gzip.compress(small_memory.path.read_bytes()))
    monkeypatch.setattr(starter, "SHIPPED", path)
    monkeypatch.setenv("STRUCTEBMT_CACHE", str(tmp_path / "cache"))
    return path


def test_a_damaged_or_outdated_copy_is_unpacked_again(archive, small_memory):
    with Memory.starter() as first:
        path = first.path
    path.write_bytes(path.read_bytes()[:5000])
    (outdated := path.with_name("starter-0.db")).touch()
    assert list(Memory.starter()) == list(small_memory)
    assert not outdated.exists()


def test_a_damaged_archive_is_named_and_leaves_nothing(archive):
    archive.write_bytes(archive.read_bytes()[:-100])
    with pytest.raises(StructebmtError, match="install structebmt again"):
        Memory.starter()
    assert not list((archive.parent / "cache").iterdir())
