"""Articles and number, end to end. All sentences are model-written."""

import re

import pytest

from structebmt import Memory, Translator
from structebmt.frames.countability import is_countable
from structebmt.frames.recent import followed_by, has_named
from structebmt.memory.direction import Direction
from structebmt.memory.memory import store_of
from structebmt.memory.usage import NounUsage

FIRST, SECOND = "彼は顕微鏡を買いました。", "彼女は顕微鏡を売りました。"


@pytest.fixture(scope="module")
def translator(small_memory):
    return Translator(small_memory)


def articles(translation, noun):
    return re.findall(rf"\b(an?|the) (?:\w+ )?{noun}", translation.translation.lower())


@pytest.mark.parametrize("between", ["", "\n", "\n\n"])
def test_a_later_mention_takes_the(translator, between):
    assert articles(translator.translate(FIRST + between + SECOND), "microscope") == ["a", "the"]


def test_each_of_many_texts_is_a_document_of_its_own(translator):
    together = list(translator.translate_many([FIRST, SECOND]))
    assert together == [translator.translate(FIRST), translator.translate(SECOND)]
    assert articles(together[1], "microscope") == ["a"]


@pytest.mark.parametrize("size", [1, 2, 200])
def test_the_lines_of_a_document_go_together_in_any_batches(translator, monkeypatch, size):
    monkeypatch.setattr("structebmt.translator._PARSE_BATCH", size)
    made = translator.translate_many([FIRST, "", "雨だ。", "寒い。", SECOND], after=[])
    assert [found for each in made for found in articles(each, "microscope")] == ["a", "the"]


def test_a_common_noun_is_forgotten_sooner_than_a_rare_one():
    recent = ("顕微鏡と箱を買った。", "雨だ。", "寒い。", "眠い。")
    assert has_named(recent, "顕微鏡")
    assert has_named(recent[:2], "箱")
    assert not has_named(recent, "箱")
    assert not has_named(recent[:2], "箱", seems_new=True)
    assert not has_named(followed_by(recent, *["雨だ。"] * 20), "顕微鏡")


@pytest.mark.parametrize(
    ("kind", "text", "second"),
    [
        ("text", "{}\n{}\n", "the"),
        ("markdown", "{}\n\n- {}\n", "the"),
        ("html", "<p>{}</p><p>{}</p>", "the"),
        (
            "srt",
            "1\n00:00:01,000 --> 00:00:02,000\n{}\n\n2\n00:00:08,000 --> 00:00:09,000\n{}\n",
            "the",
        ),
        ("po", 'msgid "{}"\nmsgstr ""\n\nmsgid "{}"\nmsgstr ""\n', "a"),
    ],
)
def test_a_file_is_one_document_but_a_catalogue_is_not(run, small_memory, kind, text, second):
    options = ("--format", kind, "--to", "en", "-m", small_memory.path)
    made = run("translate", *options, stdin=text.format(FIRST, SECOND))
    assert re.findall(r"(\w+)\smicroscope", made.out) == ["a", second]


def test_a_stored_sentence_is_a_mention(corpus, tmp_path):
    memory = Memory.build(corpus, tmp_path / "memory.db")
    memory.add("古い顕微鏡が届いた。", "An old microscope has come.")
    made = Translator(memory).translate("古い顕微鏡が届いた。" + SECOND)
    assert articles(made, "microscope") == ["an", "the"]


def test_another_modifier_names_another_thing(translator):
    made = translator.translate("彼は赤い箱を買いました。彼は青い箱を買いました。")
    assert articles(made, "box") == ["a", "a"]


@pytest.mark.parametrize("word", ["前記", "上記", "当該", "上記の"])
def test_an_anaphor_becomes_the(translator, word):
    made = translator.translate(f"彼は{word}顕微鏡を買いました。")
    assert made.translation == "He bought the microscope."
    assert [piece.text for piece in made.pieces if word[:2] in piece.source] == ["the"]


def test_a_demonstrative_is_no_first_mention(translator):
    made = translator.translate("彼はその顕微鏡を買いました。彼は顕微鏡を売りました。")
    assert "a" not in articles(made, "microscope")


def test_a_mass_takes_no_a_and_a_count_makes_a_plural(translator):
    made = translator.translate("彼は家具を買いました。").translation
    assert made in ("He bought furniture.", "He bought the furniture.")
    assert "microscopes" in translator.translate("彼は顕微鏡を三台買いました。").translation


def test_the_memory_overrules_the_lexicon_on_countability(tmp_path):
    corpus = tmp_path / "pairs.tsv"
    people = {"私": "I", "彼": "He", "彼女": "She", "トム": "Tom", "父": "Father"}
    lines = (f"{ja}は鋼を買った。\t{en} bought steels.\n" for ja, en in people.items())
    corpus.write_text("".join(lines), "utf-8")
    nouns = NounUsage(Direction(store_of(Memory.build(corpus, tmp_path / "memory.db")), "ja"))
    assert is_countable("steel", "substance") is False
    assert nouns.is_countable("steel", "substance") is True
    assert nouns.is_countable("copper", "substance") is False
