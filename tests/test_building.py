import json
import math
import re
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from clusters import loopback_cluster
from small_corpus import PAIRS

from structebmt import Aligner, Memory, StructebmtError, Translator
from structebmt.alignment import counting, statistics
from structebmt.formats.conllu import ParsedPair
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.memory import occurrences
from structebmt.memory.building import stages
from structebmt.memory.direction import Direction
from structebmt.memory.memory import store_of
from structebmt.memory.store import unpack_trees
from structebmt.resources import cache_folder
from structebmt.tree import NO_HEAD, Token

STAGES = [
    "Parsing",
    "Counting words",
    "Aligning",
    "Indexing examples",
    "Indexing patterns",
    "Parsing text",
    "Learning word sequences",
]
CORRECTION = ("私は本を読みました。", "I have read the volume.")


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(stages, "_BATCH", 2)


@pytest.fixture
def path(tmp_path):
    (tmp_path / "output").mkdir()
    return tmp_path / "output" / "m.db"


@pytest.fixture
def text(tmp_path):
    lines = [
        "The otter swims.",
        "",
        "The otter sleeps.",
        "象が歩く。\tThe otter swims.",
        "象が寝る。",
    ]
    (tmp_path / "text.txt").write_text("\n".join(lines), encoding="utf-8")
    return tmp_path / "text.txt"


def contents(path):
    with closing(sqlite3.connect(path)) as database:
        # Pairs come from a file or from a list, and a rebuild notes the last id.
        passing = re.compile('INSERT INTO "(files|provenance|sqlite_sequence)"')
        return [line for line in database.iterdump() if not passing.match(line)]


def at(stage, action):
    """Progress that calls `action` once, when a stage has come some way."""
    waiting = [action]

    def progress(reached, done, total):
        if reached == stage and (done or total == 1) and waiting:
            waiting.pop()()

    return progress


def interrupt(stage, corpus, path, **settings):
    def stop():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        Memory.build(corpus, path, progress=at(stage, stop), **settings)


def steps_of(corpus, path, **settings):
    steps = []
    Memory.build(corpus, path, progress=lambda *step: steps.append(step[:2]), **settings)
    return steps


def test_the_size_of_batches_does_not_change_a_memory(small_memory, path):
    Memory.build(PAIRS, path)
    assert contents(path) == contents(small_memory.path)


@pytest.mark.parametrize("stage", STAGES)
def test_an_interrupted_build_goes_on_where_it_was(stage, path, tmp_path, text):
    whole = Memory.build(PAIRS, tmp_path / "whole.db", texts=[text])
    interrupt(stage, PAIRS, path, texts=[text])
    assert not path.exists()
    steps = steps_of(PAIRS, path, texts=[text])
    assert steps[0][0] == stage
    assert steps[0][1] or stage.startswith(("Counting", "Indexing"))
    assert contents(path) == contents(whole.path)
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("change", ["pair", "order", "setting", "text", "version", "damage"])
def test_a_draft_of_another_build_is_not_resumed(change, path, text, monkeypatch):
    interrupt("Aligning", PAIRS, path)
    pairs = {"pair": [*PAIRS[:5], ("犬", "dog")], "order": PAIRS[::-1]}.get(change, PAIRS)
    settings = {"setting": {"min_confidence": 0.1}, "text": {"texts": [text]}}.get(change, {})
    if change == "version":
        monkeypatch.setattr("structebmt.memory.building.fingerprint", dict)
    if change == "damage":
        (path.parent / "m.db.unfinished" / "notes.db").write_bytes(b"not a database" * 100)
    assert steps_of(pairs, path, **settings)[0] == ("Parsing", 0)
    assert [pair[1:] for pair in Memory(path)] == pairs


def test_a_mistyped_command_does_not_cost_the_draft(path, tmp_path):
    interrupt("Aligning", PAIRS, path)
    with pytest.raises(StructebmtError, match="check the path"):
        Memory.build(tmp_path / "missing.tsv", path)
    assert steps_of(PAIRS, path)[0] == ("Aligning", 2)


def test_a_full_disk_keeps_the_old_memory_and_the_work(path, small_memory):
    resource = pytest.importorskip("resource")
    Memory.build(PAIRS[:1], path)
    old, limits = path.read_bytes(), resource.getrlimit(resource.RLIMIT_FSIZE)
    fill = at("Aligning", lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9000, limits[1])))
    try:
        with pytest.raises(StructebmtError, match="make room on the disk"):
            Memory.build(PAIRS, path, progress=fill)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert path.read_bytes() == old
    assert steps_of(PAIRS, path)[0] == ("Aligning", 2)
    assert contents(path) == contents(small_memory.path)


@pytest.mark.skipif(sys.platform == "win32", reason="It forks.")
def test_a_killed_build_is_resumed_with_the_same_result(corpus):
    tool = Path(__file__).parents[1] / "tools" / "kill_builds.py"
    subprocess.run([sys.executable, tool, corpus, "--kills", "5"], check=True)


def test_two_builds_of_one_file_keep_out_of_each_other(path, small_memory):
    Memory.build(PAIRS, path, progress=at("Aligning", lambda: Memory.build(PAIRS[:3], path)))
    assert contents(path) == contents(small_memory.path)
    assert list(path.parent.iterdir()) == [path]


def test_a_frequent_word_is_indexed_in_chunks_that_read_as_one(path, small_memory, monkeypatch):
    monkeypatch.setattr(occurrences, "_CHUNK", 1)
    chunked = store_of(Memory.build(PAIRS, path))
    assert len(chunked.rows("SELECT * FROM subtrees WHERE key = 'buy'")) == 2
    found = (Direction(s, "en").occurrences("buy") for s in (chunked, store_of(small_memory)))
    assert next(found).tolist() == next(found).tolist()


def test_statistics_of_many_shards_keep_their_commonest_links(path, monkeypatch):
    monkeypatch.setattr(counting, "_CELLS_PER_SHARD", 100)
    monkeypatch.setattr(statistics, "_MOST_LINKS", 30)
    words = store_of(Memory.build(PAIRS, path)).statistics()["words"]
    assert sum(map(len, words.links.values())) <= 30
    assert words.links["買う"]["buy"] > 1
    assert words.ja.keys() == words.links.keys()


def test_more_text_teaches_the_language_model_of_its_own_language(run, corpus, path, text):
    assert run("build", corpus, "-o", path, "--text", text).status == 0
    store = store_of(Memory(path))
    english, japanese = (Direction(store, source).language_model for source in ("ja", "en"))
    assert math.exp(english.score(("<s>", "the"), "otter")[0]) > 0.3
    assert (japanese.knows("象"), english.knows("象"), japanese.knows("otter")) == (True, 0, 0)
    assert len(Memory(path)) == len(PAIRS)


@pytest.mark.parametrize(("content", "message"), [(None, "check the path"), ("\n \n", "no text")])
def test_a_bad_text_file_stops_the_build_at_once(run, corpus, path, tmp_path, content, message):
    if content:
        (tmp_path / "bad.txt").write_text(content)
    status, _, error = run("build", corpus, "-o", path, "--text", tmp_path / "bad.txt")
    assert (status, message in error, list(path.parent.iterdir())) == (2, True, [])


@pytest.mark.parametrize("names_the_text_again", [False, True])
def test_a_rebuild_keeps_the_text(path, text, names_the_text_again):
    before = contents(Memory.build(PAIRS, path, texts=[text]).path)
    Memory.build(path, path, texts=[text] * names_the_text_again)
    assert contents(path) == before


def test_a_rebuild_keeps_corrections_and_weights(path, tmp_path):
    memory, weights = Memory.build(PAIRS * 2, path), json.dumps({"en": {"words": 0.5}})
    memory.remove(2)
    memory.add(*CORRECTION)
    memory.add("今朝は庭の草むしりをしました。", "Stock prices fell sharply in London.")
    rebuilt = Memory.build([path, PAIRS[0]], tmp_path / "new.db", min_confidence=0.5)
    assert (store_of(rebuilt).corrections(), rebuilt.info().unaligned) == ([13, 14], 0)
    assert Translator(rebuilt).translate(CORRECTION[0]).translation == CORRECTION[1]
    rebuilt.remove(*CORRECTION)
    assert Translator(rebuilt).translate(CORRECTION[0]).translation == PAIRS[0][1]

    store_of(memory).set_property("weights", weights)
    assert store_of(Memory.build(path, path)).property("weights") == weights


def test_changes_made_during_a_rebuild_are_in_the_new_memory(path):
    memory = Memory.build(PAIRS, path)
    memory.remove(1)

    def edit():
        memory.add(*CORRECTION)
        memory.remove(3)

    rebuilt = Memory.build([("犬", "dog"), path], path, progress=at("Aligning", edit))
    assert [pair[1:] for pair in rebuilt] == [PAIRS[1], *PAIRS[3:], ("犬", "dog"), CORRECTION]
    assert [pair.id for pair in rebuilt] == [2, 4, 5, 6, 7, 8]
    assert store_of(rebuilt).corrections() == [8]


def test_a_build_warns_of_the_corrections_that_it_replaces(path, caplog):
    Memory.build(PAIRS, path).add(*CORRECTION)
    Memory.build(PAIRS, path)
    assert "lack the corrections" in caplog.text


def test_a_parsed_pair_keeps_its_trees_through_a_rebuild(path):
    ja = [Token("赤い傘", "赤い傘", "NOUN", "名詞", NO_HEAD, "root")]
    en = [
        Token("red", "red", "NOUN", "NN", NO_HEAD, "root", True),
        Token("umbrella", "umbrella", "ADJ", "JJ", 0, "amod"),
    ]
    for corpus in ([PAIRS[0], ParsedPair("赤い傘", "red umbrella", ([ja], [en])), PAIRS[1]], path):
        memory = Memory.build(corpus, path)
        trees = [unpack_trees(t) for (t,) in store_of(memory).rows("SELECT trees FROM trees")]
        assert [tree.tokens for tree in trees[1]] == [ja, en]
        assert (trees[2][0].text, memory.info().unaligned) == (PAIRS[1][0], 0)


def test_a_cluster_that_loses_a_worker_gives_what_one_process_gives(
    run, corpus, path, tmp_path, text, monkeypatch
):
    pytest.importorskip("distributed")
    monkeypatch.setattr("structebmt.aligner._BATCH", 2)
    alone = Memory.build(PAIRS * 4, tmp_path / "alone.db", texts=[text])
    dictionary = cache_folder() / f"{default_dictionary().name}.db"
    with loopback_cluster(tmp_path) as cluster:
        first, _ = cluster.add_worker(dictionary), cluster.add_worker(dictionary)
        settings = {"scheduler": cluster.address, "progress": at("Aligning", first.kill)}
        Memory.build(PAIRS * 4, path, texts=[text], **settings)
        assert first.wait() != 0
        aligned = run("align", corpus, "--scheduler", cluster.address)
        translate = ("translate", "彼は赤い本を買いました。", "-m", path, "--json")
        translated = run(*translate, "--scheduler", cluster.address)
    assert (translated.status, translated.out) == (0, run(*translate).out)
    assert contents(path) == contents(alone.path)
    assert (tmp_path / "worker-2" / "parses.db").exists()
    assert aligned.out.splitlines() == [
        " ".join(f"{j}-{e}" for j, e in found.links) for found in Aligner().align_many(PAIRS)
    ]
