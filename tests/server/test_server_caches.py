"""What a translator keeps when its memory changes, and what the server frees."""

import gc
import shutil
import weakref

import pytest
from running_server import serving, wait_until

from structebmt import Memory, Translator
from structebmt.memory.direction import Direction
from structebmt.memory.memory import store_of
from structebmt.translator import model_of

SENTENCE = "彼は赤い本を買いました。"


@pytest.fixture
def path(small_memory, tmp_path):
    return shutil.copy(small_memory.path, tmp_path / "m.db")


def direction(translator):
    with model_of(translator).reading("ja") as (knowledge, _):
        return knowledge.memory


def test_the_language_model_outlives_a_correction_and_changes_no_result(path):
    translator = Translator(path)
    translator.translate(SENTENCE, nbest=5)
    model = direction(translator).language_model
    model.avoidance(("a", "bought"))
    Memory(path).add("彼は赤い車を買いました。", "He purchased a crimson car.")
    assert direction(translator).language_model._built is model
    fresh = Translator(path)
    assert translator.translate(SENTENCE, nbest=5) == fresh.translate(SENTENCE, nbest=5)
    expected = direction(fresh).language_model.avoidance(("a", "bought"))
    assert model.avoidance(("a", "bought")) == expected > 0


@pytest.mark.parametrize("is_copied", [False, True])
def test_another_build_brings_its_own_language_model(path, is_copied):
    translator = Translator(path)
    assert direction(translator).language_model.knows("bought")
    pairs = [(ja, en.replace("bought", "sold")) for _, ja, en in Memory(path)]
    built = Memory.build(pairs, path.with_name("other.db") if is_copied else path)
    if is_copied:
        shutil.copyfile(built.path, path)
    assert not direction(translator).language_model.knows("bought")


def test_an_example_in_use_stays_the_same_object(small_memory):
    memory = Direction(store_of(small_memory), "ja")
    example = memory.example(1)
    memory.example.cache_clear()
    assert memory.example(1) is example


def test_the_server_frees_the_caches_that_another_programs_change_outdates(path):
    with serving(path) as client:
        outdated = weakref.ref(direction(client.service.engine.translator))
        Memory(path).add("猫", "cat")
        gc.disable()
        try:
            client.post("/api/trace", json={"text": SENTENCE})
            wait_until(lambda: outdated() is None)
        finally:
            gc.enable()
