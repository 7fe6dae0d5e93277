import gzip
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from structebmt import Memory, StructebmtError, Translator
from structebmt.alignment.engine import Engine
from structebmt.memory import occurrences
from structebmt.memory.direction import Direction
from structebmt.memory.memory import default_memory, store_of
from structebmt.memory.pattern_counts import every_count

# Model-written.
MAGAZINE = ("彼は駅で雑誌を買いました。", "He picked up a magazine at the station.")
DOG = ("犬は魚を食べません。", "The dog does not eat fish.")
ABOUT = ("彼は本について話しました。", "He talked about a book.")
PROBES = ["彼女は駅で雑誌を買いました。", "犬は本を読みました。", "He talked about a red umbrella."]


@pytest.fixture(autouse=True)
def data_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("STRUCTEBMT_DATA", str(tmp_path / "data"))
    return tmp_path / "data"


@pytest.fixture
def old_memory(tmp_path):
    stored = Path(__file__).with_name("formats") / "1.db.gz"
    (tmp_path / "old.db").write_bytes(gzip.decompress(stored.read_bytes()))
    return Memory(tmp_path / "old.db")


def contents(memory):
    """Every row, but for the note of the highest id."""
    with closing(sqlite3.connect(memory.path)) as database:
        rows = (line for line in database.iterdump() if line.startswith("INSERT"))
        return [row for row in rows if "sqlite_sequence" not in row]


def cited(memory):
    store = store_of(memory)
    tables = ("expressions", "clause_cues", "clause_endings", "examples", "trees", "alignments")
    own = {
        n for table in (*tables, "provenance") for (n,) in store.rows(f"SELECT pair FROM {table}")
    }
    with closing(sqlite3.connect(memory.path)) as database:
        own |= {pair for _, counts in every_count(database) for _, pair, _ in counts}
    keys = [name.decode().split("\0") for name, _ in occurrences.PACKED.items(store)]
    keys += store.rows("SELECT source, key FROM subtrees")
    index = occurrences.Index(store)
    return own | {n for key in keys for n in (index.occurrences(*key) >> 8).tolist()}


def change(memory, script):
    with closing(sqlite3.connect(memory.path)) as database:
        database.executescript(script)


def test_an_added_pair_is_used_at_once_and_recombined(memory):
    assert memory.add(*MAGAZINE) == (7, *MAGAZINE)
    translator = Translator(memory.path)
    assert translator.translate(MAGAZINE[0]).translation == MAGAZINE[1]
    result = translator.translate("彼は駅で本を買いました。")
    assert "book at the station" in result.translation
    assert 7 in {piece.example for piece in result.pieces}
    assert [path.name for path in memory.path.parent.iterdir()] == ["m.db"]


@pytest.mark.parametrize("order", [(7, 8, 9), (9, 8, 7), (8, 7, 9), (8, 9, 7)])
def test_removing_in_any_order_restores_every_table(memory, order):
    before = contents(memory)
    for pair in (MAGAZINE, DOG, ABOUT):
        memory.add(*pair)
    for number in order:
        memory.remove(number)
        assert cited(memory) == {pair.id for pair in memory}
    assert contents(memory) == before


def test_removing_restores_the_translations(memory):
    before = list(Translator(memory).translate_many(PROBES))
    pairs = [memory.add(*pair) for pair in (MAGAZINE, DOG, ABOUT)]
    assert list(Translator(memory).translate_many(PROBES)) != before
    assert memory.remove(*pairs) == pairs
    assert list(Translator(memory).translate_many(PROBES)) == before


def test_ids_are_never_reused_and_adding_again_makes_a_pair_the_newest(memory):
    memory.remove(6)
    assert [memory.add(*pair).id for pair in (DOG, ABOUT, DOG)] == [7, 8, 9]
    assert store_of(memory).corrections() == [8, 9]
    memory.remove(9)
    assert memory.add(*DOG).id == 10


def test_by_its_sides_the_correction_goes_first_and_then_the_corpus(memory):
    _, ja, en = memory[2]
    memory.add(ja, en)
    assert [[pair.id for pair in memory.remove(en, f" {ja}")] for _ in range(2)] == [[7], [2]]
    with pytest.raises(StructebmtError, match="has no pair"):
        memory.remove(ja, en)


@pytest.mark.parametrize("which", [(), (99,), (1, 99), (10**30,), ("猫",), (1, "cat")])
def test_a_removal_that_names_no_pair_changes_nothing(memory, which):
    with pytest.raises(StructebmtError):
        memory.remove(*which)
    assert len(memory) == 6


def test_a_pair_of_the_corpus_goes_as_exactly_as_a_correction(old_memory, tmp_path):
    memory = old_memory
    for pair in (MAGAZINE, ABOUT, DOG):
        memory.add(*pair)
    twin = Memory(shutil.copy(memory.path, tmp_path / "twin.db"))
    change(twin, "DELETE FROM corrections WHERE pair < 9")
    for each in (memory, twin):
        each.remove(8)
        each.remove(7, 9)
    change(twin, "DELETE FROM patterns WHERE source LIKE '% words'")  # No built pair has any.
    assert contents(twin) == contents(memory)


def test_what_another_release_has_counted_is_cited_no_more(old_memory):
    memory = old_memory
    memory.add(*MAGAZINE)
    change(
        memory,
        """UPDATE patterns SET context = 'old ' || context WHERE context LIKE 'order%';
           UPDATE subtrees SET key = 'old ' || key WHERE key LIKE '%#%'""",
    )
    memory.remove(5, 3)
    assert cited(memory) - {0} == {1, 2, 4, 6, 7}


def test_a_memory_may_lose_all_its_pairs(memory):
    memory.remove(*memory)
    assert cited(memory) == set()
    assert "cat" in Translator(memory).translate("猫です。").translation.lower()


def test_many_corrections_do_not_hide_the_corpus(memory):
    for number in range(10):
        memory.add(f"彼は本を{number + 2}冊買いました。", f"He bought {number + 2} books.")
    pairs = (Direction(store_of(memory), "ja").occurrences("買う") >> 8).tolist()
    assert pairs[0] == 2
    assert pairs == sorted(pairs)
    assert pairs[-10:] == list(range(7, 17))


def test_an_unlikely_pair_is_learned_and_an_unalignable_one_is_kept(memory, monkeypatch, caplog):
    memory.add("今朝は庭の草むしりをしました。", "Stock prices fell sharply in London.")
    assert memory.info().unaligned == 0
    before = contents(memory)
    monkeypatch.setattr(Engine, "align", lambda *_: 1 / 0)
    pair = memory.add(*DOG)
    assert "only for this very text" in caplog.text
    assert Translator(memory).translate(DOG[0]).translation == DOG[1]
    memory.remove(pair)
    assert contents(memory) == before


@pytest.mark.parametrize(
    ("ja", "en", "cause"),
    [
        ("\u3000", "dog", "Japanese side is empty"),
        ("犬", "", "English side is empty"),
        ("犬\0", "dog", "not plain text"),
        ("犬", "\udc80", "not plain text"),
        ("犬です。", "猫です。", "Both sides are Japanese"),
    ],
)
def test_what_is_no_pair_is_refused(memory, ja, en, cause):
    with pytest.raises(StructebmtError, match=cause):
        memory.add(ja, en)


def test_the_commands(run, memory):
    status, out, err = run("add", DOG[1], DOG[0], "-m", memory.path)
    assert (status, out) == (0, f"Added pair 7 to {memory.path}.\n")
    assert "swapped" in err
    assert run("translate", DOG[0], "-m", memory.path).out == f"{DOG[1]}\n"
    assert run("remove", *DOG, "-m", memory.path).out == f"Removed pair 7: {DOG[0]} | {DOG[1]}\n"
    assert run("remove", 1, 2, "-m", memory.path).out.count("Removed") == 2
    assert run("remove", 1, "-m", memory.path).status == 2


def test_without_a_memory_the_user_gets_a_copy_of_the_starter(
    run, memory, data_folder, monkeypatch
):
    monkeypatch.setattr(Memory, "starter", lambda progress: Memory(memory.path))
    assert run("add", "犬", " ").status == run("remove", 99).status == 2
    assert not data_folder.exists()
    assert "your own copy" in run("add", *DOG).err
    assert (len(memory), len(default_memory())) == (6, 7)
    assert run("examples", "dog").out.startswith("7 (correction)")
    assert run("remove", 7).status == 0
    assert [path.name for path in data_folder.iterdir()] == ["memory.db"]


def test_the_cached_starter_is_never_changed(starter):
    with pytest.raises(StructebmtError, match="starter memory cannot be changed"):
        Memory.starter().add(*DOG)


def test_an_export_holds_the_corrections_and_builds_the_same_pairs(memory, tmp_path):
    memory.add(*DOG)
    assert memory.export(tmp_path / "m.tmx") == 7
    assert list(Memory.build(tmp_path / "m.tmx", tmp_path / "again.db")) == list(memory)
    with pytest.raises(StructebmtError, match="overwrite the memory"):
        memory.export(memory.path)


def test_the_newest_correction_wins_in_a_translator_that_is_already_open(memory):
    translator, (_, ja, stored) = Translator(memory.path), memory[2]
    versions = ["He got a paper.", "He purchased a newspaper."]
    for en in versions:
        memory.add(ja, en)
        assert translator.translate(ja).translation == en
    for en, then in zip(versions[::-1], [versions[0], stored], strict=True):
        memory.remove(ja, en)
        assert translator.translate(ja).translation == then


def test_the_text_of_a_removed_correction_is_gone_from_the_file(memory):
    pair = memory.add("合言葉はゾルガンです。", "The password is Zorgan.")
    assert b"Zorgan" in memory.path.read_bytes()
    memory.remove(pair)
    assert b"Zorgan" not in memory.path.read_bytes()


def test_a_memory_of_the_first_format_takes_corrections(old_memory):
    memory = old_memory
    before = contents(memory)
    pair = memory.add(*DOG)
    assert [match.id for match in memory.examples("eats")] == [7, 4]
    memory.remove(pair)
    assert contents(memory) == before
    memory.remove(4)
    assert cited(memory) == {1, 2, 3, 5, 6}
