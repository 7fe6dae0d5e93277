"""Articles and number, end to end. All sentences are model-written."""

import re

import pytest

from structebmt import Memory, Translator
from structebmt.grammar.frames.countability import is_countable
from structebmt.memory.direction import Direction
from structebmt.memory.frames import NounUsage
from structebmt.memory.memory import store_of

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
    assert translator.translate("彼は家具を買いました。").translation == "He bought furniture."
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
