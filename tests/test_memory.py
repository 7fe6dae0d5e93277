import gzip
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from structebmt import Memory, StructebmtError, Translator
from structebmt.alignment.engine import Engine
from structebmt.memory.store import FORMAT_VERSION


def test_a_memory_keeps_its_pairs_in_order(small_memory, corpus):
    assert [f"{pair.ja}\t{pair.en}" for pair in small_memory] == corpus.read_text(
        "utf-8"
    ).splitlines()
    assert small_memory[2].en == "He bought a newspaper."
    assert (len(small_memory), small_memory.info().unaligned) == (6, 0)
    with pytest.raises(KeyError):
        small_memory[7]


def test_one_memory_recombines_its_examples_in_both_directions(small_memory):
    translator = Translator(small_memory)
    assert translator.translate("彼は赤い本を買いました。").translation == "He bought a red book."
    assert translator.translate("He bought a red book.").translation == "彼は赤い本を買いました。"


def test_a_stored_sentence_gets_its_commonest_stored_translation(tmp_path):
    pairs = [("おはよう。", "Morning, ALL!")] * 2 + [("おはよう。", "Good morning.")]
    result = Translator(Memory.build(pairs, tmp_path / "m")).translate("おはよう。")
    assert (result.translation, result.pieces[0].example) == ("Morning, ALL!", 2)


def test_a_pair_that_cannot_be_aligned_is_kept_and_counted(tmp_path, monkeypatch):
    def align(engine, ja, en, pins, real=Engine.align):
        return real(engine, ja, en, pins) if "犬" not in ja.text else 1 / 0

    monkeypatch.setattr(Engine, "align", align)
    pairs = [
        ("猫が、" * 200, "Many cats."),
        ("犬です。", "It is a dog."),
        ("鳥です。", "It is a bird."),
    ]
    memory = Memory.build(pairs, tmp_path / "m")
    assert (len(memory), memory.info().unaligned) == (3, 2)
    assert [Translator(memory).translate(ja).translation for ja, _ in pairs] == [
        en for _, en in pairs
    ]


def test_a_pair_that_is_left_out_is_stored_but_never_used(tmp_path, corpus):
    wrong = ("今朝は庭の草むしりをしました。", "Stock prices fell sharply in London.")
    memory = Memory.build([corpus, wrong], tmp_path / "m", min_confidence=0.5)
    assert (memory[7].en, memory.info().unaligned) == (wrong[1], 1)
    assert "London" not in Translator(memory).translate(wrong[0]).translation


@pytest.mark.parametrize("stage", ["Parsing", "Aligning", "Learning word sequences"])
def test_a_failed_build_leaves_the_old_memory_and_no_litter(tmp_path, corpus, small_memory, stage):
    def interrupt(reached, done, total):
        if reached == stage:
            raise KeyboardInterrupt

    path = tmp_path / "m.db"
    path.write_bytes(small_memory.path.read_bytes())
    with pytest.raises(KeyboardInterrupt):
        Memory.build([("犬", "dog")], path, progress=interrupt)
    assert path.read_bytes() == small_memory.path.read_bytes()
    assert list(tmp_path.iterdir()) == [path]


def test_a_build_does_not_overwrite_a_file_that_is_no_memory(corpus):
    with pytest.raises(StructebmtError, match="is not a memory"):
        Memory.build(corpus, corpus)
    assert corpus.read_text("utf-8").startswith("私は")


def test_several_jobs_give_the_same_memory(tmp_path, corpus, small_memory, monkeypatch):
    monkeypatch.setattr("structebmt.memory.building.stages._BATCH", 1)
    monkeypatch.setattr("structebmt.memory.building.stages._FEW_BATCHES", 0)
    Memory.build(corpus, tmp_path / "m", jobs=2)
    dumps = []
    for path in (tmp_path / "m", small_memory.path):
        with closing(sqlite3.connect(path)) as database:
            dumps.append(list(database.iterdump()))
    assert dumps[0] == dumps[1]


def test_a_memory_is_rebuilt_in_place_from_its_own_pairs(tmp_path, small_memory):
    (tmp_path / "m").write_bytes(small_memory.path.read_bytes())
    rebuilt = Memory.build([tmp_path / "m", ("犬", "dog")], tmp_path / "m")
    assert list(rebuilt) == [*small_memory, (7, "犬", "dog")]


@pytest.mark.parametrize("stored", sorted(Path(__file__).with_name("formats").glob("?.db.gz")))
def test_a_memory_of_every_released_format_opens_and_translates(tmp_path, small_memory, stored):
    (tmp_path / "m").write_bytes(gzip.decompress(stored.read_bytes()))
    translator = Translator(tmp_path / "m")
    assert list(translator.memory) == list(small_memory)
    assert translator.translate("彼は赤い本を買いました。").translation == "He bought a red book."
    assert translator.translate("He bought a red book.").translation == "彼は赤い本を買いました。"


def test_the_current_format_has_a_stored_sample():
    assert (Path(__file__).with_name("formats") / f"{FORMAT_VERSION}.db.gz").is_file()


def test_a_newer_format_is_refused(tmp_path, small_memory):
    (tmp_path / "m").write_bytes(small_memory.path.read_bytes())
    with closing(sqlite3.connect(tmp_path / "m")) as database:
        database.execute("PRAGMA user_version = 999")
    with pytest.raises(StructebmtError, match="format 999, newer"):
        Memory(tmp_path / "m")


def test_a_truncated_memory_is_refused(tmp_path, small_memory):
    (tmp_path / "m").write_bytes(small_memory.path.read_bytes()[:9000])
    with pytest.raises(StructebmtError, match="Cannot read the memory"):
        Translator(tmp_path / "m").translate("猫です。")
