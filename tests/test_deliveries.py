"""Adding a file as one change, and contexts. All sentences are model-written."""

import json
import math
import sqlite3
from contextlib import closing

import pytest
from small_corpus import PAIRS

from structebmt import Conflict, Memory, StructebmtError, Translator
from structebmt.grammar.word import Word
from structebmt.memory.direction import Direction
from structebmt.memory.editing import deliveries
from structebmt.memory.memory import store_of

DELIVERY = [
    ("彼は駅で雑誌を買いました。", "He picked up a magazine at the station."),
    (PAIRS[1][0], "He purchased a paper."),
    PAIRS[2],
    ("犬は魚を食べません。", "The dog does not eat fish."),
]
CATALOG = """msgid ""
msgstr "Language: ja\\n"

msgctxt "verb"
msgid "Open"
msgstr "{}"

msgctxt "status"
msgid "Open"
msgstr "{}"
"""


def saved(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def contents(memory):
    with closing(sqlite3.connect(memory.path)) as database:
        rows = (line for line in database.iterdump() if line.startswith("INSERT"))
        return [row for row in rows if "sqlite_sequence" not in row and "deliveries" not in row]


def test_a_delivery_wins_reports_its_conflicts_and_is_undone_as_one(memory):
    earlier = memory.add(*DELIVERY[3])
    memory.add(DELIVERY[3][0], "Dogs eat no fish.")
    before, translator = contents(memory), Translator(memory.path)
    made = memory.add_all(DELIVERY)
    assert (made.id, made.pairs, made.known) == (1, range(9, 12), 1)
    assert made.conflicts == (
        Conflict(PAIRS[1][0], PAIRS[1][1], "He purchased a paper.", 2, 10, ""),
        Conflict(earlier.ja, "Dogs eat no fish.", earlier.en, 8, 11, ""),
    )
    assert [translator.translate(ja).translation for ja, _ in DELIVERY] == [e for _, e in DELIVERY]
    assert memory.add_all(DELIVERY).id is None
    assert [pair.id for pair in memory.undo(made)] == [9, 10, 11]
    assert contents(memory) == before
    with pytest.raises(StructebmtError, match="no delivery 1"):
        memory.undo(1)


def test_within_a_delivery_the_last_translation_wins(memory):
    made = memory.add_all([(PAIRS[0][0], "I have read it."), PAIRS[0]])
    assert [(c.old_id, c.new_id) for c in made.conflicts] == [(1, 7), (7, 8)]
    assert Translator(memory).translate(PAIRS[0][0]).translation == PAIRS[0][1]


def test_a_delivery_that_fails_half_way_changes_nothing(memory, monkeypatch):
    def fail(stage, done, total):
        if stage == "Learning" and done:
            raise KeyboardInterrupt

    monkeypatch.setattr(deliveries, "_BATCH", 1)
    before = contents(memory)
    with pytest.raises(KeyboardInterrupt):
        memory.add_all(DELIVERY, progress=fail)
    with pytest.raises(StructebmtError, match="not a pair"):
        memory.add_all([*DELIVERY, ("犬", "")])
    assert contents(memory) == before


def test_a_delivery_can_be_undone_after_later_changes_and_a_rebuild(memory):
    made = memory.add_all(DELIVERY)
    later = memory.add("雨です。", "It is raining.")
    memory.remove(made.pairs[0])
    assert len(Memory.build(memory.path, memory.path).undo(made.id)) == 2
    assert [pair[1:] for pair in memory] == [*PAIRS, later[1:]]


def test_the_language_model_learns_at_once_and_stays_a_distribution(memory):
    def probabilities(*history):
        model = Direction(store_of(memory), "ja").language_model
        return {word: math.exp(model.score(history, word)[0]) for word in ("bought", "a", "</s>")}

    before = probabilities("<s>", "he"), probabilities("bought")
    made = memory.add_all([("彼は買いました。", "He bought"), ("彼が買った。", "He bought")])
    assert probabilities("<s>", "he")["bought"] > before[0]["bought"]
    assert probabilities("bought")["</s>"] > 2 * before[1]["</s>"]
    assert sum(probabilities("bought").values()) < 1
    memory.undo(made)
    assert (probabilities("<s>", "he"), probabilities("bought")) == before


def test_the_language_model_learns_a_new_word(memory):
    memory.add_all(DELIVERY)
    model = Direction(store_of(memory), "ja").language_model
    new, unknown = (model.symbol_for(Word(w, w, "", "NN"), "NOUN") for w in ("magazine", "otter"))
    assert model.score(("a",), new)[0] > model.score(("a",), unknown)[0] + 1


def test_the_commands(run, memory, tmp_path):
    file = saved(tmp_path / "week.tsv", "".join(f"{ja}\t{en}\n" for ja, en in DELIVERY))
    out = run("add", "-i", file, "-m", memory.path).out
    assert "was: He bought a newspaper. (pair 2)" in out
    assert "3 new, 1 known already, 1 in conflict" in out
    assert "delivery 1: 3 pairs from week.tsv" in run("info", memory.path).out
    assert run("remove", "--delivery", 1, "-m", memory.path).out == "Removed delivery 1: 3 pairs.\n"
    assert json.loads(run("add", "-i", file, "-m", memory.path, "--json").out)["old_id"] == 2


@pytest.mark.parametrize(
    "arguments",
    [
        ("add",),
        ("add", "犬"),
        ("add", "犬", "dog", "-i", "a.tsv"),
        ("add", "-i", "missing.tsv"),
        ("remove",),
        ("remove", 1, "--delivery", 1),
        ("remove", "--delivery", 10**30),
    ],
)
def test_a_slip_gets_one_sentence(run, memory, arguments):
    status, out, err = run(*arguments, "-m", memory.path)
    assert (status, out, err.count("\n"), len(memory)) == (2, "", 1, 6)


def test_a_context_chooses_among_stored_translations(memory, tmp_path):
    assert not memory.add_all(saved(tmp_path / "ja.po", CATALOG.format("開く", "未解決"))).conflicts

    def translated(*contexts):
        return [Translator(memory).translate("Open", context=c).translation for c in contexts]

    for _ in range(2):
        assert translated("verb", "status", "menu.verb", "") == ["開く", "未解決", "開く", "未解決"]
        memory = Memory.build(memory.path, memory.path)
    memory.add("オープン", "Open", context="status")
    assert translated("verb", "status") == ["開く", "オープン"]
    memory.add("開ける", "Open")
    assert translated("verb", "status") == ["開ける", "開ける"]


UNITS = """<xliff version="1.2"><file source-language="en" target-language="ja"><body>
<trans-unit id="1" resname="verb"><source>Open</source></trans-unit>
<trans-unit id="2" resname="status"><source>Open</source></trans-unit></body></file></xliff>"""
STRINGS = (
    '<resources><string name="verb">Open</string><string name="status">Open</string></resources>'
)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("new.po", CATALOG.format("", "")),
        ("new.xlf", UNITS),
        ("strings.xml", STRINGS),
        ("en.json", '{"file": {"verb": "Open"}, "other": "Open...", "status": "Open"}'),
        ("en.yml", "en:\n  verb: Open\n  status: Open\n"),
        ("en.properties", "verb=Open\nstatus=Open\n"),
    ],
)
def test_a_document_gives_its_contexts(run, tmp_path, name, text):
    memory = Memory.build(
        saved(tmp_path / "ja.po", CATALOG.format("開く", "未解決")), tmp_path / "m"
    )
    out = run("translate", "-i", saved(tmp_path / name, text), "--to", "ja", "-m", memory.path).out
    out = out.encode().decode("unicode_escape") if name.endswith("properties") else out
    assert 0 < out.index("開く") < out.index("未解決")
