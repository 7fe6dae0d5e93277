"""A piece cites only a pair that holds it, and a flag tells something. Model-written."""

import re

import pytest

from structebmt.result import Translation
from structebmt.rules import features as f
from structebmt.text.support import is_unsupported

SENTENCES = (
    "昨日、指を切った。",
    "会議は4月9日に始まった。",
    "新しい辞書を買いたかった。",
    "1987年に橋が完成した。",
    "これは3番目の駅です。",
)


@pytest.mark.parametrize("text", SENTENCES)
def test_a_cited_pair_has_the_small_words_of_its_piece(starter, text):
    small = re.compile(r"\b(?:i|you|he|she|we|they|it|the|in|on|at|to)\b")
    cited = [piece for piece in starter.translate(text).pieces if piece.example]
    assert cited
    for piece in cited:
        held = small.findall(starter.memory[piece.example].en.lower())
        assert set(small.findall(piece.text.lower())) <= set(held), piece


def test_a_supplied_subject_is_a_piece_with_no_source(starter):
    result = starter.translate("新しい傘をなくした。")
    subject, *others = result.pieces
    assert subject.text in ("I", "He", "She", "We", "You", "They")
    assert (subject.source, subject.spans) == ("", ())
    assert any("た" in piece.source for piece in others)


@pytest.mark.parametrize(
    ("confidence", "features", "wanted"),
    [
        (0.3, {f.INSERTED: 4}, True),
        (0.6, {f.INSERTED: 4}, False),
        (0.3, {f.INSERTED: 1}, False),
        (0.6, {f.GLUE: 1}, True),
    ],
)
def test_what_counts_as_unsupported(confidence, features, wanted):
    made = Translation("", "", "en", (), confidence=confidence, features=features)
    assert is_unsupported(made) == wanted


def test_only_a_sentence_unlike_any_example_is_flagged_as_unsupported(starter):
    far = "Cartilage erosion aggravates arthritic inflammation among sedentary pensioners nowadays."
    flags = [
        [piece.source for piece in starter.translate(text).pieces if piece.flag == "unsupported"]
        for text in (far, "I bought a book.")
    ]
    assert flags == [[far], []]
