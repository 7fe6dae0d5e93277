from itertools import pairwise

from structebmt import Translator
from structebmt.translation.tuning import Candidate, Pool, optimise
from structebmt.translation.weights import shipped_weights


def test_tuning_turns_a_misleading_weight_around_and_leaves_fixed_ones():
    references = [f"the {n} dogs ran to the old barn" for n in range(30)]
    pool = Pool(references, "en")
    wrong = Candidate("the cats sat on a new mat today", {"bad": 1.0, "omitted": 1.0})
    assert pool.add([wrong, Candidate(text, {"good": 1.0})] for text in references) < 5
    weights = optimise([pool], {"good": 0.0, "bad": 0.2, "omitted": -0.1})
    assert weights["good"] > weights["bad"] + weights["omitted"]
    assert weights["omitted"] == -0.1


def test_features_explain_the_order_of_the_search_and_all_have_weights(small_memory):
    weights = shipped_weights("en")
    sentences = Translator(small_memory)._sentences
    found = sentences.candidates("私の友達は駅で赤い本を買いません。", "ja", weights)
    scores = [sum(weights[name] * value for name, value in c.features.items()) for c in found]
    assert len(scores) > 10
    assert all(a >= b - 1e-6 for a, b in pairwise(scores))
