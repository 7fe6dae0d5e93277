"""Wrong arguments, damaged caches and interruptions. All sentences are model-written."""

import gzip
import os
import signal

import pytest

from structebmt import Memory, StructebmtError, Translator
from structebmt.lexicon.dictionary import Dictionary, open_dictionary
from structebmt.memory.sources import pairs_in
from structebmt.parsing import cache
from structebmt.resources import cache_folder
from structebmt.tree import Token


def test_pairs_may_be_mappings():
    pair = {"en": "It snows.", "ja": "雪が降る。", "id": 7}
    assert list(pairs_in([pair])) == list(pairs_in(pair)) == [("雪が降る。", "It snows.")]


@pytest.mark.parametrize("item", [{"source": "雪", "target": "snow"}, {"ja": "雪", "en": 1}, None])
def test_what_is_no_pair_is_refused(item):
    with pytest.raises(StructebmtError, match="is not a pair"):
        list(pairs_in([item]))


@pytest.mark.parametrize("text", [None, 7, b"snow"])
def test_what_is_no_text_is_refused(small_memory, text):
    with pytest.raises(StructebmtError, match="is not a text"):
        Translator(small_memory).translate(text)


@pytest.mark.parametrize("option", ["--beam", "--nbest"])
def test_the_search_has_a_largest_size(run, small_memory, option):
    result = run("translate", "雪", "-m", small_memory.path, option, 1001)
    assert (result.status, result.out) == (2, "")
    assert "at most 1000" in result.err


def test_a_closed_memory_says_so(small_memory):
    with Memory(small_memory.path) as memory:
        translator = Translator(memory)
    for use in (memory.info, lambda: translator.translate("雪"), lambda: list(memory)):
        with pytest.raises(StructebmtError, match="is closed; open it again"):
            use()


def test_a_damaged_index_of_the_dictionary_is_made_again(tmp_path, monkeypatch):
    monkeypatch.setenv("STRUCTEBMT_CACHE", str(tmp_path))
    (source := tmp_path / "edict").write_text("雪 [ゆき] /(n) snow/\n", encoding="utf-8")
    index = tmp_path / f"{open_dictionary([source]).name}.db"
    for damaged in (b"", b"x" * 5000, index.read_bytes()[:5000]):
        index.write_bytes(damaged)
        assert [gloss.en for gloss in Dictionary(index, [source]).english_for("雪")] == ["snow"]


def test_a_damaged_cache_of_parses_is_begun_again(tmp_path, monkeypatch):
    monkeypatch.setenv("STRUCTEBMT_CACHE", str(tmp_path))
    (cache_folder() / "parses.db").write_text("no database" * 20)
    parses = {"snow": [Token("snow", "snow", "NOUN", "NN", -1, "root")]}
    assert cache.load("1", parses) == {}
    cache.save("1", parses)
    assert cache.load("1", parses) == parses


def test_a_damaged_starter_memory_is_unpacked_again(small_memory, tmp_path, monkeypatch):
    (archive := tmp_path / "starter.db.gz").write_bytes(
        gzip.compress(small_memory.path.read_bytes())
    )
    monkeypatch.setattr("structebmt.memory.starter.cache_folder", lambda: tmp_path)
    monkeypatch.setattr("structebmt.memory.starter.SHIPPED", archive)
    with Memory.starter() as first:
        path = first.path
    path.write_bytes(path.read_bytes()[:9000].ljust(path.stat().st_size, b"x"))
    with Memory.starter() as again:
        assert len(again) == len(small_memory)


@pytest.mark.skipif(os.name == "nt", reason="Windows has no SIGTERM to catch")
def test_a_terminated_translation_leaves_no_draft(run, small_memory, tmp_path, monkeypatch):
    monkeypatch.setattr(Translator, "translate_many", lambda *_, **__: signal.raise_signal(15))
    (output := tmp_path / "out.txt").write_text("old")
    assert run("translate", "雪", "-m", small_memory.path, "-o", output).status == 143
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("out.txt", "old")]


def test_wrapped_lines_are_joined_on_request(run, small_memory):
    command, text = ("translate", "-m", small_memory.path), "彼女は赤い傘を買い\nました。\n"
    assert run(*command, "--join-lines", stdin=text).out == "She bought a red umbrella.\n"
    assert run(*command, stdin=text).out.count("\n") == 2
    assert "plain text" in run(*command, "--join-lines", "--format", "html", stdin=text).err
