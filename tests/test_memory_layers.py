"""Several memories at once. All sentences are model-written."""

import json
import math
import shutil
from types import SimpleNamespace

import pytest
from small_corpus import PAIRS

from structebmt import Memory, Translator
from structebmt.inspection.trace.tracer import trace
from structebmt.memory.direction import Direction, leader_for
from structebmt.memory.layers import Layers
from structebmt.memory.memory import store_of
from structebmt.translator import model_of

CLIENT = [
    (PAIRS[1][0], "He purchased a newspaper."),
    ("彼女は雑誌を買いました。", "She purchased a magazine."),
]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return Memory.build(CLIENT, tmp_path_factory.mktemp("client") / "client.db").path


@pytest.fixture
def paths(built, small_memory, tmp_path):
    return [shutil.copy(path, tmp_path) for path in (built, small_memory.path)]


def test_an_exact_match_comes_from_the_first_memory_that_has_one(paths):
    for order, expected in ((paths, CLIENT[0][1]), (paths[::-1], PAIRS[1][1])):
        assert Translator(order).translate(PAIRS[1][0]).translation == expected
    made = list(Translator(paths).translate_many([CLIENT[1][0], PAIRS[5][0]]))
    assert [(each.match.pair, each.match.memory) for each in made] == [(2, paths[0]), (6, paths[1])]


def test_a_sentence_is_made_of_both_and_cites_pairs_that_hold_its_words(paths):
    translator, text = Translator(paths), "彼は駅で雑誌を買いました。"
    made = translator.translate(text)
    assert made.translation == "He purchased a magazine at the station."
    (traced,) = trace(model_of(translator), text).sentences
    for pieces in (made.pieces, traced.pieces):
        cited = [piece for piece in pieces if piece.origin == "example"]
        assert {piece.memory for piece in cited} == set(paths)
        for piece in cited:
            assert piece.text.split()[-1].strip(".") in Memory(piece.memory)[piece.example].en
    for use in traced.examples:
        assert Memory(use.memory)[use.id].ja == use.source.text
    for decision in made.decisions:
        assert all(
            Memory(m)[n] for n, m in zip(decision.neighbours, decision.memories, strict=True)
        )


def test_a_change_to_any_layer_is_followed(paths):
    translator = Translator(paths)
    assert translator.translate(CLIENT[1][0]).match.pair == 2
    Memory(paths[1]).add(PAIRS[1][0], "He got a paper.")
    Memory(paths[1]).add("雨です。", "It is raining.")
    made = list(translator.translate_many([PAIRS[1][0], "雨です。"]))
    assert [(each.translation, each.match.pair) for each in made] == [
        (CLIENT[0][1], 1),
        ("It is raining.", 8),
    ]


def test_the_language_models_are_mixed(paths):
    model = Direction(Layers([store_of(Memory(path)) for path in paths]), "ja").language_model
    assert model.knows("purchased") and model.knows("bought")
    own = [Direction(store_of(Memory(path)), "ja").language_model for path in paths]
    low, high = sorted(each.score(("a",), "</s>")[0] for each in own)
    assert low < model.score(("a",), "</s>")[0] < high < math.log(1)


def test_one_memory_named_twice_is_one_memory(paths):
    text = "彼は本を買いました。"
    assert Translator([paths[1]] * 2).translate(text) == Translator(paths[1]).translate(text)


def test_the_commands(run, paths):
    both = ("-m", paths[0], "-m", paths[1])
    assert "example 6 of small.db: 私の兄" in run("translate", PAIRS[5][0], "--explain", *both).out
    found = map(json.loads, run("examples", "newspaper", "--json", *both).out.splitlines())
    assert [(match["id"], match["memory"]) for match in found] == [(1, paths[0]), (2, paths[1])]
    assert run("add", "雨です。", "It is raining.", *both).status == 0
    assert [len(Memory(path)) for path in paths] == [3, 6]
    assert run("translate", "雨です。", "-o", paths[1], *both).status == 2
    status, _, err = run("export", *both)
    assert (status, "takes one memory" in err) == (2, True)


def test_a_small_memory_has_priority_above_a_large_one(paths, starter):
    translator = Translator([paths[0], starter.memory])
    assert (
        "purchased" in translator.translate("母は昨日スーパーで卵と牛乳を買いました。").translation
    )


def test_a_sentence_is_led_by_the_first_layer_unless_another_is_clearly_more_like_it():
    def layer(size, **counts):
        return SimpleNamespace(size=size, occurrences=lambda word: range(counts.get(word, 0)))

    manual, talk = layer(3000, module=200, use=300), layer(70000, dog=700, walk=500, use=700)
    assert leader_for(["use", "module", "dog"], [manual, talk]) == 0
    assert leader_for(["walk", "dog"], [manual, talk]) == 1
    assert leader_for(["walk", "dog"], [layer(20), talk]) == 0
