"""What the shipped models know where a memory knows nothing. The sentences are model-written."""

import re

import pytest
from handmade import en, given, ja, unrelated_memory

from structebmt import Translator
from structebmt.grammar.government import NO_COMPLEMENT, OBJECT, governor
from structebmt.grammar.word import Word
from structebmt.lexicon.derivation import derived
from structebmt.lexicon.dictionary import Gloss
from structebmt.memory.general import general_model
from structebmt.memory.patterns import Core, core_contexts
from structebmt.result import Piece, Translation
from structebmt.rules.marker_sources import contexts_of, words_in
from structebmt.text.headlines import as_headline


@pytest.fixture
def store(tmp_path):
    return unrelated_memory(tmp_path)


@pytest.mark.parametrize(("thing", "verb"), [("薬", "take"), ("ビール", "drink")])
def test_a_word_is_chosen_by_its_neighbours_in_the_tree(store, thing, verb):
    sentence = given(ja(f"{thing}/NOUN/3/obj を/ADP/1/case 飲む/VERB/0/root"), store)
    _, odds = sentence.distributions(1, core_contexts(sentence.nodes, 1))
    assert Core.decode(next(iter(odds.likely))).text == verb
    assert 0.5 < sum(odds.likely.values()) <= 1


@pytest.mark.parametrize(
    ("tokens", "n", "particle"),
    [
        ("he/PRON/2/nsubj sang/VERB/0/root/sing/VBD ./PUNCT/2/punct", 0, "は"),
        ("song/NOUN/0/root he/PRON/3/nsubj sang/VERB/1/acl:relcl/sing/VBD", 1, "が"),
    ],
)
def test_a_particle_is_chosen_by_the_clause_that_it_is_in(store, tokens, n, particle):
    sentence = given(en(tokens), store)
    _, odds = sentence.distributions(n, contexts_of(sentence, n, "PRON", True))
    assert [word.text for word in words_in(next(iter(odds.likely)))] == [particle]


def test_an_unseen_word_leaves_the_prior_as_it_is(store):
    sentence = given(ja("ズビャグロン/NOUN/0/root"), store)
    _, odds = sentence.distributions(0, core_contexts(sentence.nodes, 0))
    assert (odds.likely, odds.probability("anything", 0.25)) == ({}, 0.25)


def head(question, lemma, language):
    words = [Word(lemma, lemma)]
    return governor(question, "VERB", words, words, language)


@pytest.mark.parametrize(
    ("language", "verb", "taken", "refused"),
    [("en", "depend", "on", OBJECT), ("en", "buy", OBJECT, "to"), ("ja", "住む", "に", "を")],
)
def test_a_verb_governs_its_own_markers(language, verb, taken, refused):
    model = general_model("ja" if language == "en" else "en")
    contexts = head("governs", verb, language)
    assert model.government(contexts, taken) > 0 > model.government(contexts, refused)
    assert model.government(head("governs", "zubyaguron", language), taken) == pytest.approx(0)


def test_a_transitive_verb_wants_its_object():
    model = general_model("ja")
    bare = [model.probability(head("valency", v, "en"), NO_COMPLEMENT) for v in ("buy", "arrive")]
    assert bare[0] < 0.3 < 0.7 < bare[1]


WORDS = {
    "rapid": ("急速", "NA"),
    "export": ("輸出", "SURU"),
    "drought": ("干ばつ", "NOUN"),
    "sea level": ("海面", "NOUN"),
    "coal": ("石炭", "NOUN"),
}


@pytest.mark.parametrize(
    ("word", "wanted"),
    [
        ("rapidly", "急速に"),
        ("exportable", "輸出可能"),
        ("unexportable", "輸出不可能"),
        ("re-export", "再輸出"),
        ("drought-related", "干ばつ関連"),
        ("sea-level", "海面"),
        ("coal-export", "石炭輸出"),
        ("coal-zubyaguron", None),
        ("droughtly", None),
    ],
)
def test_a_word_that_the_dictionary_lacks_is_made_from_its_parts(word, wanted):
    def look_up(text):
        return [Gloss(*WORDS[text], "", text, "NOUN", 0.0)] if text in WORDS else []

    found = derived(word, look_up)
    assert (found and found.ja) == wanted


@pytest.mark.parametrize(
    ("source", "pattern"),
    [
        ("もし雪が降ったら、試合は中止です。", r"^If (?!.*\bif\b)"),
        ("社長は工場を閉鎖すると述べた。", r"(said|stated) (that )?(he|she|they|it|we) "),
        ("警官が到着すると、犯人は逃げた。", r"arrived"),
        ("先生は生徒に座るように頼んだ。", r"asked (the |a |his )?(student|pupil)s? to sit"),
        ("The door opens when you press the button.", r"押(すと|したとき|すとき|したら|すことで)"),
        ("The mayor also said that the bridge was safe.", r"また(?!は)|さらに|(?<!と)も"),
        ("Only the manager came.", r"^(?!.*しか)|しか.*(ない|なかった|ません)"),
        ("Run the ed editor.", r"ed"),
        ("何か飲みたい。", r"something"),
        ("Go to the roof", r"行く$"),
        ("彼は手紙を書いて帰りました。", r"wrote .* and "),
        ("I read the letter that she wrote.", r"彼女[がの]書いた手紙"),
    ],
)
def test_a_clause_is_joined_as_its_language_asks(starter, source, pattern):
    translation = starter.translate(source).translation
    assert re.search(pattern, translation), translation


@pytest.mark.parametrize("label", ["屋上に行く", "点検を行う"])
def test_a_label_gets_the_verb_that_its_particle_goes_with(label):
    text = label[:-1] + "ってください"
    draft = Translation("Go", text, "ja", (Piece(text, "Go", "pattern"),))
    assert as_headline(draft).translation == label


def test_a_guess_from_a_words_parts_is_flagged(small_memory):
    result = Translator(small_memory).translate("He bought drought-related books.")
    (piece,) = (each for each in result.pieces if "関連" in each.text)
    assert piece.flag == "guessed"
