"""Folders, archives, corpora in two files, and the limits."""

import gzip

import corpus_samples as samples
import pytest
from corpus_samples import PAIRS, read, saved, tmx_of, tuv, zipped

from structebmt import StructebmtError
from structebmt.formats import limits, text, xml
from structebmt.formats.corpus import read_pairs, read_rows
from structebmt.memory.sources import pairs_in

JAPANESE, ENGLISH = ("".join(line + "\n" for line in side) for side in zip(*PAIRS, strict=True))
PROJECT = {
    "README": "Pairs, 対訳\n",
    "README.en.md": "Hello.\n",
    "README.ja.md": "こんにちは。\n",
    ".git/a.tsv": samples.tsv(),
    "a.tmx.gz": gzip.compress(samples.tmx(PAIRS[:1]).encode()),
    "b/en/x.txt": PAIRS[1][1],
    "b/ja/x.txt": PAIRS[1][0],
    "c.zip": zipped({"表.xlsx": samples.xlsx(PAIRS[2:])}),
    "logo.png": b"\x89PNG" + bytes(range(256)),
    "messages.json": '{"open": "開く", "ok": "OK"}',
    "prices.csv": "name,price\n",
    "settings.json": '{"name": "app", /* no JSON */}',
}


@pytest.mark.parametrize("packed", [False, True])
def test_a_folder_gives_every_corpus_in_it_and_names_the_other_files(tmp_path, caplog, packed):
    for name, content in ({"p": zipped(PROJECT)} if packed else PROJECT).items():
        saved(tmp_path / name, content)
    assert list(read_pairs(tmp_path)) == PAIRS
    (warning,) = caplog.messages
    assert "(4)" in warning and "logo.png" in warning and "prices.csv" in warning


def test_a_broken_file_in_a_folder_is_an_error(tmp_path):
    saved(tmp_path / "a.tsv", samples.tsv())
    saved(tmp_path / "b.tmx", samples.tmx()[:-9])
    with pytest.raises(StructebmtError, match=r"b\.tmx, line"):
        list(read_pairs(tmp_path))


@pytest.mark.parametrize(
    ("ja", "en"),
    [
        ("train.ja", "train.en"),
        ("T.en-ja.ja", "T.en-ja.en"),
        ("UI_ja-JP.txt", "UI_en-US.txt"),
        ("train.tgt", "train.src"),
        ("ja.tsv", "en.tsv"),
    ],
)
def test_two_files_are_named_together_or_by_either_one(tmp_path, ja, en):
    ja, en = saved(tmp_path / ja, JAPANESE.encode("cp932")), saved(tmp_path / en, ENGLISH + "\n")
    for named in ([ja, en], [en, ja], [ja], [en]):
        assert list(pairs_in(named)) == PAIRS


def test_files_of_any_names_are_paired_in_turn(tmp_path):
    saved(tmp_path / "old.ja", "古い。\n" * 3)
    named = [saved(tmp_path / "new", JAPANESE), saved(tmp_path / "old.en", ENGLISH)]
    assert list(pairs_in([*named, saved(tmp_path / "more", samples.tsv())])) == PAIRS * 2


def test_files_of_different_lengths_are_refused_before_any_pair(tmp_path):
    named = [saved(tmp_path / "a.ja", JAPANESE), saved(tmp_path / "a.en", ENGLISH + "One\fmore.")]
    with pytest.raises(StructebmtError, match=r"a\.ja has 3 lines and .*a\.en has 4"):
        next(read_rows(named))


def test_half_a_corpus_asks_for_the_other_half(tmp_path):
    with pytest.raises(StructebmtError, match="name the file of the other language"):
        read(tmp_path / "a.ja", JAPANESE)


def with_entities(declarations, text):
    content = tmx_of(tuv("ja", "猫") + tuv("en", text))
    return content.replace("<tmx", f"<!DOCTYPE tmx [{declarations}]><tmx")


def test_entities_of_the_file_itself_are_expanded(tmp_path):
    content = with_entities('<!ENTITY a "c&b;"><!ENTITY b "at">', "&a;&hellip;")
    assert read(tmp_path / "a.tmx", content) == [("猫", "cat…")]


def test_an_entity_in_another_file_is_never_read(tmp_path):
    other = saved(tmp_path / "other", "cat")
    with pytest.raises(StructebmtError, match="never read"):
        read(tmp_path / "a.tmx", with_entities(f'<!ENTITY a SYSTEM "{other.as_uri()}">', "&a;"))


def nested(content, depth):
    return nested(zipped({"a.zip": content}), depth - 1) if depth else content


DOUBLING = "".join(f'<!ENTITY e{n + 1} "&e{n};&e{n};">' for n in range(19))
MONSTERS = {
    "expands past": with_entities(f'<!ENTITY e0 "ha">{DOUBLING}', "&e19;"),
    "&a; expands": with_entities('<!ENTITY a "&a;">', "&a;"),
    "more than the file": with_entities(f'<!ENTITY a "{"a" * 9000}">', "&a;" * 200),
    "nested over 200": tmx_of("<hi>" * 300),
    "nested too deep": '{"ja": ' + "[" * 100_000,
    "nested over 3": nested(samples.tsv(), 4),
    "over its limit": gzip.compress(b"\n" * 3_000_000),
    "unpacks to over": zipped({"a.tsv": b"\n" * 3_000_000}),
    "damaged or cut off": gzip.compress(samples.tsv().encode())[:-5],
    "over 20 files": zipped({f"{n}.tsv": "" for n in range(21)}),
    "the line has over": "猫\t" + "cat" * 1_000_000,
    "is far too long": tmx_of("<hi/>" * 100_000),
}


@pytest.mark.parametrize("message", MONSTERS)
def test_a_file_past_a_limit_is_refused(tmp_path, monkeypatch, message):
    monkeypatch.setattr(limits, "SMALL_UNPACKED", 1 << 20)
    monkeypatch.setattr(limits, "MOST_FILES", 20)
    for module in (text, xml):
        monkeypatch.setattr(module, "LONGEST_PIECE", 1 << 20)
    with pytest.raises(StructebmtError, match=message):
        read(tmp_path / "a", MONSTERS[message])


def test_a_tmx_gives_pairs_before_it_has_been_read_to_the_end(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "_BLOCK", 100)
    pairs = read_pairs(saved(tmp_path / "a.tmx", samples.tmx(PAIRS * 9).encode() + b"\xff"))
    assert next(pairs) == PAIRS[0]
    with pytest.raises(StructebmtError, match="not UTF-8"):
        list(pairs)
