"""`pair`. All sentences are model-written."""

import random
import textwrap

import numpy as np
import pytest

from structebmt import pair_documents
from structebmt.cat.pairing.band import Band
from structebmt.cat.pairing.model import SHAPES
from structebmt.cat.pairing.search import best_beads
from structebmt.formats.corpus import read_pairs
from structebmt.resources import DATA

JA = """\
# 使い方

電源ボタンを**3秒間**押してください。ランプが緑色に光ります。
電池が少ないときは赤いランプが点滅し、警告音が2回鳴ります。

保証書は大切に保管してください。

水に入れないでください。火に近づけないでください。質問は `help` で送れます。
"""
EN = """\
<h1>How to use</h1>
<p>Press the power button for <b>3 seconds</b>.</p>
<p>The lamp glows green. When the battery is low, the red lamp blinks. A warning sounds 2 times.
Do not put it in water or bring it near fire.</p><p>You can send questions with help.</p>
"""
PAIRS = [
    ("使い方", "How to use"),
    ("電源ボタンを3秒間押してください。", "Press the power button for 3 seconds."),
    ("ランプが緑色に光ります。", "The lamp glows green."),
    (
        "電池が少ないときは赤いランプが点滅し、警告音が2回鳴ります。",
        "When the battery is low, the red lamp blinks. A warning sounds 2 times.",
    ),
    (
        "水に入れないでください。火に近づけないでください。",
        "Do not put it in water or bring it near fire.",
    ),
    ("質問は `help` で送れます。", "You can send questions with help."),
]


@pytest.fixture
def documents(tmp_path):
    def documents(ja=JA, en=EN, suffixes=(".md", ".html")):
        paths = [tmp_path / (name + end) for name, end in zip("ab", suffixes, strict=True)]
        for path, text in zip(paths, (ja, en), strict=True):
            path.write_text(text, encoding="utf-8")
        return paths

    return documents


@pytest.fixture(scope="module")
def corpus():
    return random.Random(0).sample(list(read_pairs(DATA / "starter" / "topics.tsv")), 400)


def sure(paths):
    return [(each.ja, each.en) for each in pair_documents(*paths) if not each.doubt]


@pytest.mark.parametrize("name", ["out.tsv", "out.tmx"])
def test_split_merged_and_missing_sentences(run, documents, tmp_path, name):
    result = run("pair", *documents(), "-o", tmp_path / name)
    assert list(read_pairs(tmp_path / name)) == PAIRS
    doubtful = (tmp_path / "out.doubtful.tsv").read_text("utf-8-sig").splitlines()
    assert doubtful[1:] == ["保証書は大切に保管してください。\t\t6\t\tno partner"]
    assert result.status == 0 and "6 pairs" in result.err and "out.doubtful.tsv" in result.err


def test_the_documents_may_come_either_way_round(documents):
    assert sure(documents()[::-1]) == PAIRS


def test_a_chapter_may_be_missing_on_each_side(documents, corpus):
    ja, en = corpus[:60] + corpus[160:], corpus[:260] + corpus[360:]
    texts = "\n".join(ja for ja, _ in ja), "\n".join(en for _, en in en)
    found, wanted = set(sure(documents(*texts, (".txt", ".txt")))), set(ja) & set(en)
    assert len(found & wanted) >= 0.95 * max(len(found), len(wanted))


def test_wrapped_text_is_unwrapped(documents, corpus):
    ja, en = zip(*[pair for pair in corpus if pair[0].endswith("。")][:40], strict=True)
    texts = textwrap.fill("".join(ja), 35), textwrap.fill(" ".join(en), 70, break_on_hyphens=False)
    assert len(set(sure(documents(*texts, (".txt", ".txt")))) & set(corpus)) >= 37


def test_a_sentence_may_start_with_a_number_or_a_name_in_lower_case(documents):
    pairs = [
        ("駅は遠いです。", "The station is distant."),
        ("200人の学生が来ました。", "200 students arrived."),
        ("max_size は整数です。", "max_size is an integer."),
    ]
    ja, en = zip(*pairs, strict=True)
    assert sure(documents("".join(ja), " ".join(en), (".txt", ".txt"))) == pairs


def test_unrelated_documents_give_few_pairs(documents, corpus):
    texts = "\n".join(ja for ja, _ in corpus[:100]), "\n".join(en for _, en in corpus[100:200])
    assert len(sure(documents(*texts, (".txt", ".txt")))) <= 10


def test_the_search_agrees_with_trying_every_path():
    band = Band([], (3, 4), 4)
    scores = np.random.default_rng(0).normal(size=(len(SHAPES), len(band)))
    scores[0] = -1

    def paths(i, j):
        yield from [(0.0, ())] * (i == j == 0)
        for shape, (a, b) in enumerate(SHAPES):
            for score, beads in paths(i - a, j - b) if a <= i and b <= j else ():
                bead = i - a, i, j - b, j
                yield score + scores[shape, 5 * i + j], (*beads, bead)

    weights = {beads: np.exp(score) for score, beads in paths(3, 4)}
    found = {(a.start, a.stop, b.start, b.stop): p for a, b, p in best_beads(band, scores)}
    assert tuple(found) == max(weights, key=weights.get)
    for bead, probability in found.items():
        through = sum(weight for beads, weight in weights.items() if bead in beads)
        assert probability == pytest.approx(through / sum(weights.values()))


@pytest.mark.parametrize(
    ("ja", "en", "output", "cause"),
    [
        (JA, JA, "out.tsv", "both in Japanese"),
        (JA, "", "out.tsv", "no text"),
        (JA, EN, "out.doc", ".tmx or .tsv"),
    ],
)
def test_bad_input_is_refused_and_writes_nothing(run, documents, tmp_path, ja, en, output, cause):
    result = run("pair", *documents(ja, en), "-o", tmp_path / output)
    assert result.status == 2 and cause in result.err and not list(tmp_path.glob("out*"))
