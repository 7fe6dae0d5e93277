"""N-best lists, confidence, and translating in several processes. Sentences are model-written."""

import json

import pytest
from clusters import loopback_cluster

from structebmt import Translator
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.resources import cache_folder

TEXT = "私の友人は先週大きな店で新しい車を買いました。"


def test_alternatives_differ_fall_in_confidence_and_leave_the_best_as_it_is(starter):
    result = starter.translate(TEXT, nbest=30)
    ranked = [result, *result.alternatives]
    assert result.translation == starter.translate(TEXT).translation
    assert len({each.translation for each in ranked}) == len(ranked) > 10
    confidences = [each.confidence for each in ranked]
    assert confidences == sorted(confidences, reverse=True)
    assert all(each.pieces for each in ranked)


def test_alternatives_reach_words_deep_in_the_tree(starter):
    texts = [each.translation for each in starter.translate(TEXT, nbest=100).alternatives]
    assert any("store" in text for text in texts)
    assert any("shop" in text for text in texts)


def test_confidence_falls_from_a_stored_sentence_to_an_unknown_one(small_memory):
    translator = Translator(small_memory)
    texts = ["私は本を読みました。", "彼は本を買いました。", "老朽化した橋梁の撤去が難航している。"]
    stored, near, far = (result.confidence for result in translator.translate_many(texts))
    assert stored == 1 > near > far > 0


def test_the_command_lists_each_with_its_line_and_confidence(run, small_memory):
    given = ("translate", "-m", small_memory.path, "--nbest", 3)
    lines = "彼は本を買いました。\n私は本を読みました。\n"
    rows = [line.split("\t") for line in run(*given, stdin=lines).out.splitlines()]
    assert [row[0] for row in rows] == ["1", "1", "1", "2"]
    assert rows[-1] == ["2", "1.00", "I read a book."]
    first = json.loads(run(*given, "--json", stdin=lines).out.splitlines()[0])
    assert [each["translation"] for each in first["alternatives"]] == [row[2] for row in rows[1:3]]
    assert run(*given[:-1], 0, stdin=lines).status == 2


def test_two_jobs_give_what_one_gives(small_memory):
    translator = Translator(small_memory, glossary=[("本", "tome")])
    texts = [f"彼は本を{count}冊買いました。" for count in range(2, 60)]
    assert list(translator.translate_many(texts, jobs=2)) == list(translator.translate_many(texts))


def test_a_cluster_that_loses_a_worker_gives_what_one_process_gives(
    small_memory, tmp_path, monkeypatch
):
    pytest.importorskip("distributed")
    monkeypatch.setattr("structebmt.translator._SHARED_BATCH", 2)
    translator = Translator(small_memory, glossary=[("本", "tome")])
    texts = [f"彼は本を{count}冊買いました。" for count in range(2, 60)]
    dictionary = cache_folder() / f"{default_dictionary().name}.db"
    with loopback_cluster(tmp_path) as cluster:
        first, _ = cluster.add_worker(dictionary), cluster.add_worker(dictionary)
        results = translator.translate_many(texts, scheduler=cluster.address)
        made = [next(results)]
        first.kill()
        made += results
    assert made == list(translator.translate_many(texts))
    assert any((tmp_path / "worker-2" / "received").iterdir())
