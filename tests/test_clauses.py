"""Sentences that come out whole: subjects, modifiers, lists and code. All are model-written."""

import gc
import re

import pytest
from handmade import given, ja, unrelated_memory

from structebmt import Translator
from structebmt.grammar.english import inflect
from structebmt.grammar.forms import AFTER, BEFORE, fields
from structebmt.grammar.word import Word
from structebmt.rules.dictionary import glosses
from structebmt.rules.input import Input
from structebmt.translator import model_of


@pytest.mark.parametrize(
    ("side", "kind", "fits"),
    [
        (BEFORE, "adjective", True),
        (BEFORE, "adjective phrase", False),
        (BEFORE, "predicate", False),
        (AFTER, "predicate", False),
        (AFTER, "relative", True),
    ],
)
def test_what_may_stand_beside_an_english_noun(side, kind, fits):
    assert bool(fields("en", "NOUN", False, side, kind)) == fits


@pytest.mark.parametrize(("marker", "shared"), [("て/SCONJ", True), ("から/SCONJ", False)])
def test_a_topic_is_the_subject_of_every_verb_in_a_chain(tmp_path, marker, shared):
    store = unrelated_memory(tmp_path)
    tree = ja(f"犬/NOUN/3/nsubj は/ADP/1/case 走る/VERB/5/advcl {marker}/3/mark 寝る/VERB/0/root")
    assert ("S" in given(tree, store).nodes[-1].frame) == shared


def test_code_is_never_inflected():
    assert inflect(Word("os.name", "os.name"), "NNS").text == "os.name"
    assert inflect(Word("e-mail", "e-mail"), "NNS").text == "e-mails"


def test_the_language_model_avoids_a_pair_of_frequent_words_that_it_never_saw(starter):
    with model_of(starter).reading("en") as (model, _):
        avoidance = model.memory.language_model.avoidance
        assert avoidance(("を", "が")) > avoidance(("傘", "猫")) > avoidance(("私", "は")) == 0


def test_japanese_names_a_subject_once(starter):
    assert starter.translate("He cried because he lost the key.").translation.count("彼") == 1


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("彼は本を買った；彼女は傘を買った。", "He bought a book; she bought an umbrella."),
        ("彼は本を買った；私は傘を買った。", "He bought a book; I bought an umbrella."),
        ("He bought a book; she bought an umbrella.", "彼は本を買いました。彼女は傘を買いました。"),
    ],
)
def test_the_parts_between_semicolons_are_translated_apart(small_memory, text, wanted):
    result = Translator(small_memory).translate(text, nbest=3)
    assert result.translation == wanted
    assert "".join(piece.text for piece in result.pieces).replace(" ", "") == wanted.replace(
        " ", ""
    )
    assert all(run in text for piece in result.pieces for run in piece.source.split(" … "))
    assert len(result.alternatives) == 2


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("明日は雨が降るかもしれません。", r"It (may|might) rain tomorrow\."),
        ("彼は本を読んで、寝た。", r"He read .* and went to bed\."),
        ("私はりんご、みかん、バナナを買った。", r"I bought [^,]+s, [^,]+,? and .*bananas?\."),
        ("先生は図書館で古い地図を見つけました。", r"The teacher found .* (in|at) the library\."),
        ("猫が好きです。", r"\w+ likes? cats\."),
    ],
)
def test_english_clauses_come_out_whole(starter, text, pattern):
    assert re.fullmatch(pattern, starter.translate(text).translation)


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("You cannot delete the file.", "でき(ない|ません)|[せれ](ない|ません)"),
        ("It might snow tomorrow.", "かもしれ"),
        ("You must wash the car.", "なければ|なくては"),
    ],
)
def test_japanese_keeps_a_modal(starter, text, pattern):
    assert re.search(pattern, starter.translate(text).translation)


def test_an_aside_in_a_stored_sentence_brings_no_second_stop(small_memory):
    result = Translator(small_memory).translate("私は本を読みました（彼は傘を買いました）。")
    assert result.translation.endswith("umbrella).")


def test_a_search_leaves_nothing_for_the_garbage_collector(starter):
    """Collecting cycles would take a tenth of its time."""
    starter.translate("彼は本を読んだ。")
    gc.collect()
    gc.disable()
    before = sum(type(each) is Input for each in gc.get_objects())
    try:
        starter.translate("先生は図書館で古い地図を見つけて、家に帰りました。")
        assert sum(type(each) is Input for each in gc.get_objects()) == before
    finally:
        gc.enable()


@pytest.mark.parametrize(("marker", "wanted"), [("は", "he"), ("を", "him"), ("の", "his")])
def test_a_pronoun_without_examples_is_a_person(tmp_path, marker, wanted):
    store = unrelated_memory(tmp_path)
    sentence = given(ja(f"彼/PRON/3/nsubj {marker}/ADP/1/case 来る/VERB/0/root"), store)
    assert [option.core.text for option in glosses(sentence, 0)] == [wanted]
