import math
import random

import pytest

from structebmt.grammar.word import Word
from structebmt.lm import kneser_ney
from structebmt.lm.model import END, START, LanguageModel
from structebmt.lm.vocabulary import Passage


def estimate(*groups):
    passages = [Passage() for _ in groups]
    for passage, sentences in zip(passages, groups, strict=True):
        for sentence in sentences:
            passage.add([(Word(text), "NOUN") for text in sentence])
    return dict(kneser_ney.estimate(passages))


def train(sentences):
    return LanguageModel(estimate(sentences).get)


def random_text(sentences=300):
    generator = random.Random(0)
    return [generator.choices("abcdef", [9, 5, 3, 2, 1, 1], k=6) for _ in range(sentences)]


@pytest.mark.parametrize("context", ["", "a", "a b", "c c c c", "z a", f"{START} a"])
@pytest.mark.parametrize("most_unpruned", [10**7, 0])
def test_probabilities_sum_to_one_after_any_context(context, most_unpruned, monkeypatch):
    monkeypatch.setattr(kneser_ney, "_MOST_UNPRUNED_WORDS", most_unpruned)
    model = train(random_text())
    total = sum(math.exp(model.score(tuple(context.split()), word)[0]) for word in [*"abcdef", END])
    assert total == pytest.approx(1, abs=1e-5)


def test_a_word_seen_in_many_contexts_is_the_likelier_novelty():
    model = train([["new", "york"]] * 8 + [[word, "cake"] for word in "abcd"] * 2)
    assert model.score(("cake",), "cake")[0] > model.score(("cake",), "york")[0]


def test_words_seen_once_teach_the_model_their_class():
    model = train([["the", rare, "runs"] for rare in "abcdefg"])
    assert not model.knows("a")
    assert model.score(("the",), "<NOUN>")[0] > model.score(("runs",), "<NOUN>")[0]


def test_the_model_is_the_same_however_the_text_is_parted(monkeypatch):
    text = [*random_text(), ["a", "once"], ["twice"]]
    whole = estimate([*text, ["twice"]])
    monkeypatch.setattr(kneser_ney, "_WORDS_PER_PART", 100)
    assert estimate(text[:7], [], text[7:], [["twice"]]) == whole


def test_a_long_text_loses_only_the_long_ngrams_that_it_has_once(monkeypatch):
    monkeypatch.setattr(kneser_ney, "_MOST_UNPRUNED_WORDS", 0)
    shards = estimate([list("abcz"), list("abcz"), list("cbaz")])
    kept = ["z", "cz", "bcz", "abcz", "<s>abcz", "az", "baz"]
    assert len(shards["z"][0]) == 8 * len(kept)
