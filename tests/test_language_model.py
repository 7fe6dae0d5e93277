import math
import random

import pytest

from structebmt.grammar.word import Word
from structebmt.memory.kneser_ney import Corpus, estimate
from structebmt.memory.language_model import END, START, LanguageModel


def train(sentences):
    corpus = Corpus()
    for sentence in sentences:
        corpus.add([(Word(text), "NOUN") for text in sentence])
    return LanguageModel(dict(estimate(corpus)).get)


@pytest.mark.parametrize("context", ["", "a", "a b", "c c c c", "z a", f"{START} a"])
def test_probabilities_sum_to_one_after_any_context(context):
    generator = random.Random(0)
    model = train(generator.choices("abcdef", [9, 5, 3, 2, 1, 1], k=6) for _ in range(300))
    total = sum(
        math.exp(model.log_probability((*context.split(), word))) for word in [*"abcdef", END]
    )
    assert total == pytest.approx(1, abs=0.01)


def test_a_word_seen_in_many_contexts_is_the_likelier_novelty():
    model = train([["new", "york"]] * 8 + [[word, "cake"] for word in "abcd"] * 2)
    assert model.log_probability(("cake", "cake")) > model.log_probability(("cake", "york"))


def test_words_seen_once_teach_the_model_their_class():
    model = train([["the", rare, "runs"] for rare in "abcdefg"])
    assert not model.knows("a")
    assert model.log_probability(("the", "<NOUN>")) > model.log_probability(("runs", "<NOUN>"))
