"""A few rounds of tools/reliability.py, and the mishaps that can be staged exactly."""

import os
import runpy
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import zlib
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from structebmt import Aligner, Memory, StructebmtError, Translator
from structebmt.memory import connections
from structebmt.memory.memory import store_of
from structebmt.resources import MODELS

# Model-written.
EXTRA = [
    ("彼は駅で雑誌を買いました。", "He picked up a magazine at the station."),
    ("犬は魚を食べません。", "The dog does not eat fish."),
    ("彼は本について話しました。", "He talked about a book."),
    ("妹は毎朝公園を走ります。", "My sister runs in the park every morning."),
]
posix = pytest.mark.skipif(os.name != "posix", reason="needs fork and signals")


@pytest.fixture
def path(small_memory, tmp_path, monkeypatch):
    monkeypatch.setenv("STRUCTEBMT_DATA", str(tmp_path / "data"))
    return Path(shutil.copy(small_memory.path, tmp_path / "m.db"))


def change(path, statement, *values):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(statement, values)


def corrections(path):
    return [(m.ja, m.en) for m in reversed(Memory(path).examples(limit=None)) if m.correction]


def interrupt_a_write(path):
    script = """import os, sqlite3, sys
database = sqlite3.connect(sys.argv[1])
database.execute("PRAGMA cache_size = 1")
for table in ("pairs", "pattern_blocks", "subtree_blocks", "trees"):
    database.execute(f"DELETE FROM {table} WHERE 1")
os._exit(0)"""
    subprocess.run([sys.executable, "-c", script, path], check=True)
    assert Path(f"{path}-journal").exists()


def meanwhile(action):
    """A progress callback that acts once, after the corpus was read."""
    pending = [action]
    return lambda stage, done, total: stage == "Aligning" and pending and pending.pop()()


@pytest.fixture(scope="module")
def trials(small_memory, tmp_path_factory):
    tool = runpy.run_path(str(Path(__file__).parents[1] / "tools" / "reliability.py"))
    return tool["Trials"](small_memory.path, EXTRA, tmp_path_factory.mktemp("trials"), seed=0)


@posix
@pytest.mark.parametrize(
    ("trial", "rounds"),
    [("kill_add", 4), ("kill_rebuild", 2), ("fill_disk", 3), ("share", 1), ("damage", 10)],
)
def test_a_memory_stands_the_trials(trials, trial, rounds):
    for _ in range(rounds):
        getattr(trials, trial)()  # It asserts.


def test_an_open_reader_undoes_an_interrupted_write(path):
    memory = Memory(path)
    interrupt_a_write(path)
    assert len(memory) == 6
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("deleted", [False, True])
def test_the_journal_of_an_old_file_is_not_played_into_a_new_one(path, deleted):
    def crash():
        interrupt_a_write(path)
        if deleted:
            path.unlink()

    memory = Memory.build(EXTRA, path, progress=meanwhile(crash))
    assert [pair[1:] for pair in memory] == EXTRA


def test_a_pair_added_during_a_build_from_another_corpus_is_kept(path, corpus):
    Memory(path).add(*EXTRA[0])
    Memory.build(corpus, path, progress=meanwhile(lambda: Memory(path).add(*EXTRA[1])))
    assert corrections(path) == EXTRA[1:2]


def test_a_correction_outlasts_two_rebuilds_that_overlap(path):
    def rebuild_and_add():
        Memory.build(path, path).add(*EXTRA[0])

    Memory.build(path, path, progress=meanwhile(rebuild_and_add))
    assert corrections(path) == EXTRA[:1]


def test_threads_share_a_memory(path):
    memory = Memory(path)

    def work(pair):
        added = memory.add(*pair)
        return memory[added.id] == added and added.id in {m.id for m in memory.examples(pair[1])}

    with ThreadPoolExecutor(4) as threads:
        assert all(threads.map(work, EXTRA))
    assert sorted(corrections(path)) == sorted(EXTRA)


def test_the_revision_changes_with_every_write_and_with_nothing_else(path):
    store, other = store_of(Memory(path)), Memory(path)
    writes = (
        lambda: other.add(*EXTRA[0]),
        lambda: store.set_property("weights", "tuned"),
        lambda: Memory.build(EXTRA, path),
    )
    for write in writes:
        before = store.revision()
        assert other.examples()
        assert store.revision() == before
        write()
        assert store.revision() > before


def test_a_reader_works_during_a_write_and_a_second_writer_gives_up_clearly(path, monkeypatch):
    monkeypatch.setattr(connections, "PATIENCE", 0.05)
    with store_of(Memory(path)).transaction() as database:
        database.execute("DELETE FROM pairs")
        assert len(Memory(path)) == 6
        with pytest.raises(StructebmtError, match="locked by another program"):
            Memory(path).remove(1)


@posix
def test_a_memory_opens_from_a_read_only_place(small_memory):
    script = """import os, sys, structebmt
structebmt.Memory(sys.argv[1]).examples("book")  # imports all that is needed
if os.getuid() == 0:  # who may write anywhere
    os.setuid(65534)
memory = structebmt.Memory(sys.argv[1])
print(len(memory.examples("book")))
memory.remove(1)"""
    with tempfile.TemporaryDirectory() as folder:
        path = shutil.copy(small_memory.path, folder)
        os.chmod(path, 0o444), os.chmod(folder, 0o555)
        done = subprocess.run([sys.executable, "-c", script, path], capture_output=True, text=True)
    assert done.stdout == "1\n"
    assert "check its rights, or use a copy" in done.stderr


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("DROP TABLE patterns", "no table 'patterns'"),
        ("ALTER TABLE pairs DROP COLUMN en", "no such column"),
        ("UPDATE trees SET trees = x'00ff'", "Cannot read the memory"),
        ("UPDATE trees SET trees = NULL", "Cannot read the memory"),
        ("UPDATE alignments SET alignment = '{\"links\": [[99, 99, 1]]}'", "may be damaged"),
        ("UPDATE subtree_blocks SET block = substr(block, 1, 40)", "Cannot read the memory"),
        ("INSERT INTO subtrees VALUES ('en', 'book', 1, x'010203')", "may be damaged"),
        ("UPDATE pairs SET en = x'00ff' || en", "Cannot read the memory"),
        ("CREATE TRIGGER t AFTER INSERT ON pairs BEGIN DELETE FROM trees; END", "SQL code"),
        ("CREATE VIEW texts AS SELECT 1 AS pair", "SQL code"),
        ("ALTER TABLE pairs ADD COLUMN c AS (zeroblob(9))", "SQL code"),
    ],
)
def test_a_damaged_or_rigged_memory_is_refused(run, path, statement, cause):
    change(path, statement)
    status, _, err = run("examples", "book", "-m", path)
    assert (status, err.count("\n")) == (2, 1)
    assert cause in err


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE examples SET ja = x'00ff'",
        "UPDATE ngrams SET shard = x'01'",
        "UPDATE pattern_blocks SET block = substr(block, 1, 40)",
        "INSERT INTO patterns VALUES ('ja', 'side', '<', 'many', 1)",
        "DELETE FROM examples",
    ],
)
def test_damage_that_shows_during_a_translation_is_refused(run, path, statement):
    change(path, statement)
    status, out, err = run("translate", "彼は本を買いました。", "-m", path)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert "Cannot read the memory" in err


def test_a_damaged_memory_can_be_rebuilt_from_its_pairs(path, small_memory):
    change(path, "DROP TABLE patterns")
    change(path, "UPDATE trees SET trees = x'00ff'")
    assert list(Memory.build(path, path)) == list(small_memory)


@pytest.mark.parametrize("place", ["trees SET trees", "properties SET value"])
def test_a_value_that_unpacks_to_an_absurd_size_is_refused(path, monkeypatch, place):
    monkeypatch.setattr("structebmt.packing._ALWAYS_UNPACKED", 100_000)
    only = " WHERE name = 'statistics'" * ("properties" in place)
    change(path, f"UPDATE {place} = ?{only}", zlib.compress(b" " * 200_000))
    with pytest.raises(StructebmtError, match="absurd size"):
        Memory(path).examples("book"), Aligner(path)


@pytest.mark.parametrize("use", [Translator, Aligner, lambda path: Memory(path).add(*EXTRA[0])])
@pytest.mark.parametrize("name", ["pytest", str(MODELS / "english"), b"bundled"])
def test_a_memory_cannot_name_code_to_load(path, use, name):
    change(path, "UPDATE properties SET value = ? WHERE name = 'english_parser'", name)
    with pytest.raises(StructebmtError, match="--english-parser if you trust it"):
        use(path)
    assert Memory(path).info().pairs == 6


def test_a_parser_that_the_user_has_named_is_trusted_from_then_on(path, monkeypatch):
    folder = path.with_name("pipeline")
    folder.mkdir()
    (folder / "meta.json").write_text("{}")
    change(path, "UPDATE properties SET value = ? WHERE name = 'english_parser'", str(folder))
    store = store_of(Memory(path))
    named = store.parser(str(folder))
    monkeypatch.setattr("structebmt.memory.parser_trust._named_here", set())  # a new process
    assert store.parser() == named
