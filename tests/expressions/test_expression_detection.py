"""Detection over real parses. The sentences are model-written."""

from itertools import pairwise

import pytest

from structebmt.lexicon.expressions import detect
from structebmt.parsing import Parser

FUNCTIONAL = [
    ("鍵を返さなければなりません。", "なければなりません", "must"),
    ("切符は買ったものの、時間がない。", "ものの", "although"),
    ("彼は通訳として働いた。", "として", "role"),
    ("走ったとしても、間に合わない。", "としても", "even-if"),
    ("この皿は飾りとしても使える。", "としても", "also-as"),
    ("渋滞のせいで遅れた。", "のせいで", "blame"),
    ("計画を変えざるを得なかった。", "ざるを得なかっ", "no-choice"),
    ("ケーキを全部食べちゃった。", "ちゃっ", "completion"),
    ("猫が話せるわけがない。", "わけがない", "impossible"),
    ("窓を開けようとした。", "とし", "attempt"),
    ("ベルが鳴るや否や、走った。", "や否や", "as-soon-as"),
    ("練習しない限り、勝てない。", "ない限り", "unless"),
    ("この箱を運ぶのに三時間かかった。", "のに", "in-order"),
    ("薬を飲んだのに、熱が高い。", "のに", "although"),
    ("ここで泳がないでください。", "でください", "please"),
    ("しかし、誰も来ない。", "しかし", "however"),
]
LITERAL = [
    ("古いものの値段を調べた。", "ものの"),
    ("机の上で猫が寝る。", "の上で"),
    ("九時に駅につきました。", "について"),
    ("母について行った。", "について"),
    ("傘を持ってきた。", "てくる"),
    ("平和を目標としている。", "として"),
    ("銀行と駅の間に店がある。", "の間"),
    ("お金がない。", "ない"),
    ("結果を見た。", "結果"),
]


def detected(text):
    (tree,) = Parser().forests([text], "ja")
    return detect(tree.tokens)


@pytest.mark.parametrize(("text", "surface", "leaf"), FUNCTIONAL)
def test_an_expression_is_found_with_its_sense(text, surface, leaf):
    found = {o.surface: o.senses[0].semantic_class.rpartition("/")[2] for o in detected(text)}
    assert found.get(surface) == leaf, found


@pytest.mark.parametrize(("text", "headword"), LITERAL)
def test_literal_words_are_left_alone(text, headword):
    assert headword not in [o.headword for o in detected(text)]


def test_what_follows_a_conjugating_expression_is_separate():
    found = detected("彼は泳ぐことができませんでした。")
    assert [o.surface for o in found] == ["は", "ことができ", "ませ", "ん", "でし", "た"]
    assert all(first.stop <= second.start for first, second in pairwise(found))


def test_an_ambiguous_expression_keeps_its_senses():
    (found,) = [o for o in detected("値段は店によって違う。") if o.is_compound]
    assert len(found.senses) == 3 and found.maybe_literal


def test_no_tokens_hold_no_expression():
    assert detect([]) == []
