"""Restriction, comparison, and double and partial negation keep their sense. Model-written."""

import re

import pytest
from handmade import best, en, given, ja, memory

NOT = r"(?i)\b(?:not|cannot|no|never)\b|n't"
NAI = "な[いか]|ません"


def translated(starter, text):
    result = starter.translate(text)
    assert "negation" not in [piece.flag for piece in result.pieces], result.translation
    return result.translation


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("彼女は野菜しか食べません。", "only"),
        ("先生しかこの部屋を使えない。", "(?i)only"),
        ("机が一つしかなかった。", "(?i)only (?:one|1|a) desk"),
        ("彼は図書館でしか勉強しない。", "only (?:in|at)"),
        ("彼女が来ないはずがない。", "must|sure|certain"),
        ("私は肉を食べないわけではない。", "eat"),
    ],
)
def test_a_negation_that_english_lacks_is_not_said(starter, text, wanted):
    made = translated(starter, text)
    assert re.search(wanted, made) and not re.search(NOT, made), made


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("全員が賛成したわけではない。", "^Not everyone"),
        ("彼女は肉だけでなく魚も食べる。", "not only|as well as"),
        ("This room is less quiet than mine.", f"より.*(?:{NAI})"),
        ("This road is less safe.", f"あまり.*(?:{NAI})"),
        ("It is the least useful tool.", f"最も.*(?:{NAI})"),
        ("She rarely drinks coffee.", f"めったに.*(?:{NAI})"),
        ("We no longer sell it.", f"もう.*(?:{NAI})"),
        ("She has few books.", f"ほとんど.*(?:{NAI})"),
        ("Not all teachers agreed.", f"すべて.*わけでは(?:{NAI}|ありません)"),
        ("The news is not always true.", f"必ずしも.*(?:{NAI})"),
    ],
)
def test_a_negation_goes_where_the_other_language_has_it(starter, text, wanted):
    assert re.search(wanted, made := translated(starter, text)), made


@pytest.mark.parametrize(
    "text", ["She has a few books.", "He eats nothing but bread.", "I have less time than she."]
)
def test_no_negation_is_added(starter, text):
    assert not re.search(f"(?<!少)(?:{NAI})", made := translated(starter, text)), made


def translations(tree, store, dictionary=()):
    return best(given(tree, store, alone=True, dictionary=dictionary))[0]


def test_a_missed_link_does_not_turn_a_word_into_its_opposite(tmp_path):
    words = tmp_path / "edict"
    words.write_text("直線 [ちょくせん] /(n) linear/\n", encoding="utf-8")
    pair = ja("直線/NOUN/0/root"), en("non-linear/NOUN/0/root"), "0-0"
    store = memory(tmp_path / "m", pair, pair)
    made = translations(ja("直線/NOUN/0/root 。/PUNCT/1/punct"), store, [words])
    assert "linear" in made.lower() and "non" not in made.lower()


def test_one_distant_example_brings_no_words_of_its_own(tmp_path):
    words = tmp_path / "edict"
    words.write_text("犬 [いぬ] /(n) dog/\n", encoding="utf-8")
    source = ja("犬/NOUN/5/nsubj 猫/NOUN/5/obl 鳥/NOUN/5/obl 魚/NOUN/5/obl 馬/NOUN/0/root")
    target = en(
        "spotted/ADJ/2/amod dog/NOUN/6/nsubj cat/NOUN/6/obl bird/NOUN/6/obl fish/NOUN/6/obl "
        "horse/NOUN/0/root"
    )
    store = memory(tmp_path / "m", (source, target, "0-1 1-2 2-3 3-4 4-5"))
    made = translations(ja("犬/NOUN/0/root"), store, [words]).lower()
    assert "dog" in made and "spotted" not in made
