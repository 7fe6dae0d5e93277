"""Near matches and corrections. All sentences are model-written."""

import shutil

import pytest
from handmade import en, given, ja, memory

from structebmt import Memory, Translator
from structebmt.decoder.search import Search
from structebmt.generation.derivation import realize
from structebmt.rules.matching import adaptations, matches
from structebmt.rules.sources import RuleSources
from structebmt.rules.stored import stored_sentences


@pytest.fixture
def translator(tmp_path):
    shutil.copyfile(Memory.starter().path, tmp_path / "own.db")
    return Translator(tmp_path / "own.db")


def test_a_correction_is_used_at_once_and_removed_without_trace(translator):
    text, near = "彼は駅で傘を買った。", "彼は駅で本を買った。"
    before = [translator.translate(text), translator.translate(near)]
    pair = translator.memory.add(text, "He purchased a brolly at the depot.")
    assert translator.translate(text).translation == pair.en
    assert translator.translate(near).translation == "He purchased a book at the depot."
    translator.memory.remove(pair.id)
    assert [translator.translate(text), translator.translate(near)] == before


def test_the_newest_correction_wins(translator):
    for verb in ("purchased", "acquired"):
        translator.memory.add("彼は傘を買った。", f"He {verb} an umbrella.")
        assert translator.translate("彼は傘を買った。").translation == f"He {verb} an umbrella."
        assert translator.translate("彼女は傘を買った。").translation == f"She {verb} an umbrella."


def test_a_changed_verb_keeps_the_rest_of_a_correction(translator):
    translator.memory.add("彼は駅で傘を買った。", "At the depot, he bought a brolly.")
    result = translator.translate("彼は駅で傘を売った。")
    assert result.translation == "At the depot, he sold a brolly."


def test_a_correction_is_adapted_into_japanese(translator):
    translator.memory.add(
        "御社は昨日、新製品を発表なさいました。", "Your company announced a new product yesterday."
    )
    result = translator.translate("Your company announced a new product today.")
    assert result.translation.replace("きょう", "今日") == "御社は今日、新製品を発表なさいました。"


def test_a_correction_leaves_unrelated_sentences_alone(translator):
    text = "母は毎朝台所でパンを焼きます。"
    before = translator.translate(text).translation
    translator.memory.add(
        "母は長い手紙を弟に書いた。", "Mum penned a lengthy missive to my kid brother."
    )
    assert translator.translate(text).translation == before


def test_a_correction_by_another_process_is_seen(translator):
    translator.translate("猫が寝た。")
    with Memory(translator.memory.path) as other:
        other.add("猫が寝た。", "The tabby dozed off.")
    assert translator.translate("猫が寝た。").translation == "The tabby dozed off."


BOX = "赤い/ADJ/{}/amod 箱/NOUN/4/nmod の/ADP/2/case 蓋/NOUN/0/root"


@pytest.fixture
def store(tmp_path):
    english = en("lid/NOUN/0/root of/ADP/4/case red/ADJ/4/amod box/NOUN/1/nmod")
    return memory(tmp_path / "m", (ja(BOX.format(2)), english, "0-2 1-3 2-1 3-0"))


def test_an_adaptation_does_not_mind_how_the_sentence_was_parsed(store):
    job = given(ja(BOX.format(4)), store)
    (match,) = adaptations(job, job.memory.example(1))
    assert match.mapping == {0: 0, 1: 1, 2: 2}


def test_a_match_takes_in_a_word_that_was_attached_elsewhere(store):
    job = given(ja(BOX.format(4)), store)
    assert next(matches(job, 2, job.memory.example(1), 2)).mapping == {0: 0, 1: 1, 2: 2}


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        (
            "Like dumpall, but write the records (if any) to the given stream.",
            "dumpallと同様ですが、レコード（もしあれば）は指定のストリームに書きます。",
        ),
        (
            "Like dumpone, but write the letters (if any) to the given stream.",
            "dumponeと同様ですが、手紙（もしあれば）は指定のストリームに書きます。",
        ),
        (
            "dumpall と同様ですが、レコード（もしあれば）は指定のストリームに書きます。",
            "Like dumpall, but write the records (if any) to the given stream.",
        ),
    ],
)
def test_a_near_match_changes_only_where_it_differs(translator, text, wanted):
    translator.memory.add(
        "dumponeと同様ですが、レコード（もしあれば）は指定のストリームに書きます。",
        "Like dumpone, but write the records (if any) to the given stream.",
    )
    assert translator.translate(text).translation == wanted


def test_a_near_match_that_cannot_be_adapted_is_given_with_flags(store):
    job = given(
        ja(BOX.format(2).replace("の/ADP", "の/ADP/2/case は/ADP").replace("/4/", "/5/")), store
    )
    job.fuzzy.closest = job.memory.example(1), 0.95
    (rule,) = stored_sentences(job, RuleSources(job, {}).partials)
    search = Search(job)
    text, pieces = realize(job, next(d for d in search.derivations() if d.rule.items == rule.items))
    assert text == "Lid of red box"
    assert {(piece.text, piece.flag) for piece in pieces if piece.flag} == {
        ("of", "fuzzy"),
        ("box", "fuzzy"),
        ("", "omitted"),
    }


def test_a_close_sentence_with_a_word_more_keeps_its_wording(translator):
    translator.memory.add("料金には送料は含まれていません。", "The fee does not cover postage.")
    made = translator.translate("また、料金には送料は含まれていません。").translation
    assert made.lower().endswith("the fee does not cover postage.")
