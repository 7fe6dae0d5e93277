import shutil
from itertools import pairwise

from small_corpus import PAIRS

from structebmt import Translator
from structebmt.batches import Batch, ListingCandidates
from structebmt.memory.memory import store_of
from structebmt.rules.weights import shipped_weights, store_weights, weights_for
from structebmt.translator import model_of
from structebmt.tuning.pool import Candidate, Listing, Pool
from structebmt.tuning.risk import optimise


def test_tuning_turns_a_misleading_weight_around_and_leaves_fixed_ones():
    references = [f"the {n} dogs ran to the old barn" for n in range(30)]
    pool = Pool(references, "en", ["good", "bad", "omitted"])
    wrong = Candidate("the cats sat on a new mat today", {"bad": 1.0, "omitted": 1.0})
    assert (
        pool.add(
            Listing(wrong.text, [[wrong, Candidate(text, {"good": 1.0})]]) for text in references
        )
        < 5
    )
    weights = optimise([pool], {"good": 0.0, "bad": 0.2, "omitted": -0.1})
    assert weights["good"] > weights["bad"] + weights["omitted"]
    assert weights["omitted"] == -0.1


def test_features_explain_the_order_of_the_search_and_all_have_weights(small_memory):
    weights = shipped_weights("en")
    listing = ListingCandidates(model_of(Translator(small_memory)), "en", weights, 100)
    ((_, (found,)),) = listing(Batch(["私の友達は駅で赤い本を買いません。"]))
    scores = [sum(weights[name] * value for name, value in c.features.items()) for c in found]
    assert len(scores) > 5
    assert all(a >= b - 1e-6 for a, b in pairwise(scores))


DEV = [
    ("彼は本を買いました。", "He bought the book."),
    ("私は新聞を読みました。", "I read the newspaper."),
    ("彼女は駅で本を読みました。", "She read the book at the station."),
]


def test_tuning_is_repeatable_and_the_memory_keeps_only_what_is_better(small_memory, tmp_path):
    results = []
    for name in "ab":
        translator = Translator(shutil.copyfile(small_memory.path, tmp_path / name))
        (tuning,) = translator.tune([*DEV, PAIRS[0]], "en", rounds=1, seed=3)
        assert tuning.pairs == len(DEV)
        assert tuning.after >= tuning.before
        weights = weights_for(store_of(translator.memory), "en")
        assert (weights != shipped_weights("en")) == (tuning.after > tuning.before)
        results.append((tuning, weights))
    assert results[0] == results[1]


def test_a_memory_translates_with_its_own_weights(small_memory, tmp_path):
    translator = Translator(shutil.copyfile(small_memory.path, tmp_path / "m"))
    before = translator.translate(DEV[2][0]).translation
    store_weights(store_of(translator.memory), "en", {"language model": -3.0, "side": -3.0})
    assert translator.translate(DEV[2][0]).translation != before
    store_weights(store_of(translator.memory), "en", {})
    assert translator.translate(DEV[2][0]).translation == before


def test_tuning_on_the_corpus_itself_is_refused(run, small_memory, corpus):
    result = run("tune", corpus, "-m", small_memory.path)
    assert result.status == 2
    assert "keep some out of the corpus" in result.err


def test_build_tunes_on_dev(run, corpus, tmp_path):
    dev = tmp_path / "dev.tsv"
    dev.write_text("".join(f"{ja}\t{en}\n" for ja, en in DEV), encoding="utf-8")
    result = run("build", corpus, "-o", tmp_path / "m.db", "--dev", dev)
    assert result.status == 0
    assert "into en: BLEU" in result.err
    assert "into ja: BLEU" in result.err
    missing = run("build", corpus, "-o", tmp_path / "n.db", "--dev", tmp_path / "missing.tsv")
    assert missing.status == 2
    assert not (tmp_path / "n.db").exists()


def test_weights_of_an_earlier_release_give_way_with_one_notice(small_memory, tmp_path, caplog):
    translator = Translator(shutil.copyfile(small_memory.path, tmp_path / "m"))
    before = translator.translate(DEV[2][0]).translation
    for target in ("en", "ja"):
        store_weights(store_of(translator.memory), target, {"new shell": 1.0, "side": -3.0})
    assert translator.translate(DEV[2][0]).translation == before
    translator.translate(DEV[2][1])
    assert sum("earlier release" in message for message in caplog.messages) == 1
