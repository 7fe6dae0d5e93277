"""Ids, provenance, saved alignments, and the way from format 1. All sentences are model-written."""

import gzip
import os
import random
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from small_corpus import PAIRS

from structebmt import Memory, Provenance, StructebmtError, Translator
from structebmt.formats.export import write_pairs
from structebmt.memory import blocks, occurrences
from structebmt.memory.memory import store_of
from structebmt.memory.pattern_counts import every_count
from structebmt.memory.sources import entries_in
from structebmt.packing import Codec
from structebmt.rows import ConnectionRows

MAGAZINE = ("彼は駅で雑誌を買いました。", "He picked up a magazine at the station.")
DOG = ("犬は魚を食べません。", "The dog does not eat fish.")
PROBES = ["彼女は駅で雑誌を買いました。", "犬は本を読みました。", "He bought a red umbrella."]
TMX = """<tmx version="1.4"><header creationtool="Other"/><body>
<tu tuid="a&amp;7" creationid="mika" creationdate="20200102T030405Z" usagecount="3">
  <note>Checked &lt;twice&gt;</note>
  <prop type="x-context">button</prop><prop type="x-Client">Acme</prop>
  <tuv xml:lang="en-US"><seg>Press <bpt i="1" x="1">&lt;b&gt;</bpt>Save<ept i="1">&lt;/b&gt;</ept>
    for <ph x="2"/>.</seg></tuv>
  <tuv xml:lang="ja-JP" changeid="ken" changedate="20210102T030405Z">
<seg><ph x="2"/>の<bpt i="1" x="1">&lt;b&gt;</bpt>保存<ept i="1">&lt;/b&gt;</ept>を押す。</seg>
  </tuv>
</tu></body></tmx>"""
XLIFF = """<xliff version="1.2"><file original="app.rc" source-language="en" target-language="ja">
<body><trans-unit id="12" resname="menu.open"><source>Open <g id="b">it</g> <x id="n"/></source>
<target><x id="n"/><g id="b">それ</g>を開く</target>
<note>A verb</note></trans-unit></body></file></xliff>"""
PO = """msgid ""
msgstr "Language: ja\\nLast-Translator: Mika\\nPO-Revision-Date: 2020-01-02 12:00+0900\\n"

#. A ticket's state
#: ticket.c:5
msgctxt "status"
msgid "Open"
msgstr "未解決"
"""


@pytest.fixture
def old(tmp_path):
    stored = Path(__file__).with_name("formats") / "1-corrected.db.gz"
    (tmp_path / "old").mkdir()
    (tmp_path / "old" / "m.db").write_bytes(gzip.decompress(stored.read_bytes()))
    return tmp_path / "old" / "m.db"


def saved(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def learned(memory):
    """The counts and the index, however they are stored."""
    store = store_of(memory)
    with closing(sqlite3.connect(memory.path)) as database:
        counts = dict(every_count(database))
    keys = {tuple(name.decode().split("\0")) for name, _ in occurrences.PACKED.items(store)}
    keys |= set(store.rows("SELECT source, key FROM subtrees"))
    return counts, {key: occurrences.Index(store).occurrences(*key).tolist() for key in keys}


def translations(path):
    return list(Translator(path).translate_many(PROBES))


def test_blocks_hold_what_a_dictionary_holds(monkeypatch):
    monkeypatch.setattr(blocks, "_BLOCK_BYTES", 40)
    monkeypatch.setattr(blocks, "_MOST_CACHED", 200)
    draw, table = random.Random(0), blocks.BlockTable("t", Codec())
    keys = ["".join(draw.choices("ab語\0", k=draw.randint(1, 4))).encode() for _ in range(300)]
    held = {key: b"v" * draw.randint(1, 50) for key in sorted(keys[:80])}
    rows = ConnectionRows(database := sqlite3.connect(":memory:"))
    database.execute(table.schema)
    table.fill(database, held.items())
    changes = {key: draw.choice([b"", b"new"]) for key in keys[:40]}
    table.change(database, changes)
    held = {key: value for key, value in (held | changes).items() if value}
    reader = blocks.BlockReader(table, rows)
    assert [reader.get(key) for key in keys] == [held.get(key, b"") for key in keys]
    assert dict(table.items(rows, b"ab", b"b")) == {k: held[k] for k in held if b"ab" <= k < b"b"}


def test_a_memory_of_format_1_is_read_whole_and_left_as_it_is(old):
    before, memory = old.read_bytes(), Memory(old)
    assert [(m.id, m.ja, m.en) for m in memory.examples() if m.correction] == [
        (9, *DOG),
        (7, *MAGAZINE),
    ]
    assert (memory.info().format, memory.provenance(7)) == (1, Provenance())
    assert "magazine at the station" in translations(old)[0].translation
    assert (old.read_bytes(), list(old.parent.iterdir())) == (before, [old])


def test_an_upgrade_changes_no_translation_and_keeps_corrections_undoable(old, tmp_path, run):
    twin = Memory(shutil.copy(old, tmp_path / "twin.db"))
    for each in (twin, Memory(old)):
        each.remove(each.add("猫が走る。", "A cat runs."))
    assert "Upgraded" in run("upgrade", old).err
    assert "up to date" in run("upgrade", old).err
    memory = Memory(old)
    assert (list(memory), translations(old)) == (list(twin), translations(twin.path))
    for number in (7, 2, 9):
        assert learned(memory) == learned(twin)
        memory.remove(number), twin.remove(number)
    assert learned(memory) == learned(twin)
    assert memory.add(*DOG).id == 11


@pytest.mark.parametrize("stage", ["Upgrading pairs", "Upgrading subtrees"])
def test_a_killed_upgrade_loses_nothing(old, stage):
    script = """import os, sys, structebmt
structebmt.Memory(sys.argv[1]).upgrade(progress=lambda s, *_: s == sys.argv[2] and os._exit(9))"""
    before = old.read_bytes()
    assert subprocess.run([sys.executable, "-c", script, old, stage]).returncode == 9
    assert old.read_bytes() == before
    assert Memory(old).upgrade()
    assert (os.listdir(old.parent), store_of(Memory(old)).corrections()) == (["m.db"], [7, 9])


def test_ids_outlast_a_rebuild_and_are_never_reused(memory):
    memory.remove(2)
    memory.add(*MAGAZINE)
    memory.remove(memory.add(*DOG))
    before = list(memory)
    assert list(Memory.build(memory.path, memory.path)) == before
    assert list(Memory.build([("犬", "dog"), memory.path], memory.path)) == [
        *before,
        (9, "犬", "dog"),
    ]
    assert memory.add(*DOG).id == 10


def test_removing_built_pairs_leaves_the_counts_of_the_others(memory):
    counts = {key: {o: n for n, _, o in own} for key, own in learned(memory)[0].items()}
    index = learned(memory)[1]
    memory.add(*MAGAZINE), memory.add(*DOG)
    memory = Memory.build(memory.path, memory.path)
    memory.remove(7, 8)
    assert learned(memory)[1] == index
    assert learned(memory)[0].keys() == counts.keys()
    assert {pair for own in learned(memory)[0].values() for _, pair, _ in own} == {1, 2, 3, 4, 5, 6}


def test_a_tmx_unit_keeps_all_it_says_through_a_build_a_rebuild_and_an_export(tmp_path):
    path = tmp_path / "m.db"
    memory = Memory.build(saved(tmp_path / "client.tmx", TMX), path)
    assert list(memory) == [(1, "{0}の保存を押す。", "Press Save for {0}.")]
    known = memory.provenance(1)
    assert known[:7] == (
        *("button", "client.tmx", "a&7"),
        *("mika", "20200102T030405Z", "ken", "20210102T030405Z"),
    )
    assert (known.notes, known.attributes) == (("Checked <twice>",), (("usagecount", "3"),))
    assert '<bpt i="1" x="1">&lt;b&gt;</bpt>保存<ept i="1">' in known.tagged_ja
    Memory.build(path, path).export(tmp_path / "out.tmx")
    (again,) = entries_in(tmp_path / "out.tmx")
    assert again[:3] == (*memory[1][1:], known._replace(properties=(("x-Client", "Acme"),)))


def test_catalogs_units_and_resources_give_their_contexts(tmp_path):
    saved(tmp_path / "en.json", '{"menu": {"open": "Open"}}')
    resource = saved(tmp_path / "ja.json", '{"menu": {"open": "開く"}}')
    files = [saved(tmp_path / "a.po", PO), saved(tmp_path / "a.xlf", XLIFF), resource]
    po, xliff, json = entries = list(entries_in(files))
    assert po.provenance == Provenance(
        *("status", "a.po", "", "Mika", "", "", "20200102T030000Z"),
        *((("x-reference", "ticket.c:5"),), ("A ticket's state",)),
    )
    assert xliff.provenance[:3] == ("menu.open", "a.xlf", "12")
    assert xliff.provenance.tagged_ja == '<ph x="2"/><bpt i="1" x="1"/>それ<ept i="1"/>を開く'
    assert json.provenance[:2] == ("menu.open", "ja.json")
    write_pairs([entry[:3] for entry in entries], tmp_path / "out.tmx")
    assert list(entries_in(tmp_path / "out.tmx")) == entries


@pytest.mark.parametrize("tagged", ["<ph/>x</seg></tuv><evil/>", "<bpt", 'a<ph x="1">%s</ph>'])
def test_odd_tags_never_change_the_text_of_an_export(tmp_path, tagged):
    write_pairs([("犬", "dog", Provenance(notes=("\x01",), tagged_en=tagged))], tmp_path / "a.tmx")
    assert [entry[:2] for entry in entries_in(tmp_path / "a.tmx")] == [("犬", "dog")]
    assert "evil" not in (tmp_path / "a.tmx").read_text(encoding="utf-8")


def test_a_unit_with_tags_is_kept_whole_beside_its_sentences(tmp_path):
    unit = """<tmx><body><tu>
    <tuv xml:lang="ja"><seg><hi>雨</hi>だ。傘を持って行きなさい。</seg></tuv>
    <tuv xml:lang="en"><seg>It is <hi>raining</hi>. Take an umbrella.</seg></tuv>
    </tu></body></tmx>"""
    entries = entries_in(saved(tmp_path / "a.tmx", unit))
    assert [entry.provenance.has_tags for entry in entries] == [True, False, False]


def span(text, word):
    return text.index(word), text.index(word) + len(word)


def partners(memory, word):
    (match,) = (match for match in memory.examples(word) if match.id == 2)
    return [match.en[start:stop] for start, stop in match.en_spans]


def test_a_saved_alignment_is_learned_at_once_and_outlasts_a_rebuild(memory):
    ja, en = PAIRS[1]
    right, wrong = ((span(ja, "新聞"), span(en, word)) for word in ("newspaper", "He"))
    before = learned(memory)[1]
    memory.save_alignment(2, fixed=[wrong], forbidden=[right])
    assert "He" in partners(memory, "新聞") and "newspaper" not in partners(memory, "新聞")[-1]
    assert (store_of(memory).corrections(), memory[2][1:]) == ([], PAIRS[1])
    assert learned(memory)[1] == before
    rebuilt = Memory.build(memory.path, memory.path)
    assert rebuilt.saved_alignment(2) == ((wrong,), (right,))
    assert "He" in partners(rebuilt, "新聞")
    rebuilt.save_alignment(2)
    assert "newspaper" in partners(rebuilt, "新聞")[0]
    rebuilt.remove(2)
    assert all(pair != 2 for own in learned(rebuilt)[0].values() for _, pair, _ in own)
    assert ("ja", "core|新聞") not in learned(rebuilt)[0]


def test_an_alignment_saved_during_a_rebuild_is_in_the_new_memory(memory):
    link, pending = ((0, 1), (0, 2)), [True]

    def save(stage, *_):
        if stage == "Aligning" and pending and pending.pop():
            memory.save_alignment(2, forbidden=[link])

    assert Memory.build(memory.path, memory.path, progress=save).saved_alignment(2) == ((), (link,))


@pytest.mark.parametrize(
    ("number", "link"), [(99, ((0, 1), (0, 1))), (2, ((0, 99), (0, 1))), (2, (0, 1)), (2, "ab")]
)
def test_a_link_outside_the_pair_is_refused(memory, number, link):
    with pytest.raises(StructebmtError, match=r"no pair|not a link"):
        memory.save_alignment(number, [link])
