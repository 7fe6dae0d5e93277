from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from structebmt.grammar.english import is_finite
from structebmt.grammar.word import Word
from structebmt.tense import CATEGORIES, Main, label, verb_group

HOLE = Word("_")
LINKS = [
    *("must VB", "must not VB", "can VB", "may have VBN", "ought to VB", "had better VB"),
    *("have to VB", "be going to VB", "end up VBG", "have VBN", "be VBN", "be VBG", "used to VB"),
    *("not need to VB", "can not help VBG", "want to VB", "would like to VB", "probably _", "_"),
]


def text(category, *links, **options):
    words = verb_group(category, links, **options).around(HOLE)
    return " ".join(word.form or "_" if word.text == "_" else word.text for word in words)


def test_labelling_gives_every_category_back():
    for category, main, *flags in product(CATEGORIES, Main, *[(False, True)] * 3):
        options = dict(zip(("negated", "question", "passive"), flags, strict=True))
        words = verb_group(category, main=main, **options).around(HOLE)
        assert label(words) == category, words


@settings(derandomize=True, deadline=None, max_examples=400, database=None)
@given(
    st.sampled_from(CATEGORIES),
    st.lists(st.sampled_from(LINKS), max_size=3),
    st.sampled_from(Main),
    st.booleans(),
    st.booleans(),
)
def test_any_chain_has_one_finite_verb_in_front(category, links, main, negated, question):
    words = verb_group(category, links, main=main, negated=negated, question=question).around(HOLE)
    verbs = [word for word in words if word.form.startswith(("VB", "MD"))]
    assert is_finite(verbs[0]) == (category not in ("imperative", "let"))
    assert not any(map(is_finite, verbs[1:]))
    assert "not not" not in " ".join(word.text for word in words)
    if question and is_finite(verbs[0]):
        assert words[0] == verbs[0]


@pytest.mark.parametrize(
    ("category", "links", "options", "expected"),
    [
        ("present", [], {}, "VBZ"),
        ("past", [], {"question": True}, "did VB"),
        ("present", [], {"negated": True, "main": Main.COMPLEMENT}, "is not _"),
        ("past", [], {"negated": True, "main": Main.BE}, "VBD not"),
        ("past progressive", [], {"passive": True}, "was being VBN"),
        ("imperative", [], {"negated": True, "main": Main.COMPLEMENT}, "do not be _"),
        ("let", [], {"negated": True}, "let 's not VB"),
        ("have to", [], {"negated": True}, "does not have to VB"),
        ("past", ["want to VB", "try to VB"], {"negated": True}, "did not want to try to VB"),
        ("past", ["must VB"], {}, "had to VB"),
        ("past", ["must not VB"], {}, "was not allowed to VB"),
        ("past", ["can not help VBG"], {}, "could not help VBG"),
        ("past", ["may VB"], {}, "may have VBN"),
        ("past", ["may have VBN"], {}, "may have VBN"),
        ("past", ["end up VBG"], {}, "ended up VBG"),
        ("past", ["try to VB", "not _"], {}, "tried not to VB"),
        ("will", ["can VB"], {}, "will be able to VB"),
        ("will", ["not need to VB"], {}, "will not need to VB"),
        ("will", ["probably _"], {"negated": True}, "will probably not VB"),
        ("could", ["can VB"], {}, "could VB"),
        ("have to", ["must not VB"], {}, "must not VB"),
        ("present perfect", ["have VBN"], {}, "has VBN"),
        ("present", ["probably _"], {"negated": True}, "probably does not VB"),
        ("present", ["not need to VB"], {"negated": True}, "needs to VB"),
        ("present", ["had better VB"], {"negated": True}, "had better not VB"),
        ("past", ["used to VB"], {"question": True}, "did use to VB"),
        ("present", ["_"], {}, "VBZ"),
        ("present", ["not always _"], {}, "does not always VB"),
        ("present", ["not necessarily _"], {"main": Main.COMPLEMENT}, "is not necessarily _"),
        ("past", ["have been VBG"], {"question": True}, "had been VBG"),
        ("present", ["have never VBN"], {"question": True}, "has never VBN"),
        ("past", ["will never VB"], {}, "would never VB"),
        ("present", ["would rather VB"], {"negated": True}, "would rather not VB"),
        ("will", ["let 's VB"], {}, "let 's VB"),
        ("imperative", ["please _"], {"negated": True}, "please do not VB"),
        (None, ["can VB"], {"form": "VBG", "negated": True}, "not being able to VB"),
    ],
)
def test_verb_groups(category, links, options, expected):
    assert text(category, *links, **options) == expected


def test_words_have_the_parsers_tags_and_lemmas():
    assert verb_group("past", ["be supposed to VB"], negated=True).before == (
        Word("was", "be", "", "VBD"),
        Word("not", "not", "", "RB"),
        Word("supposed", "suppose", "", "VBN"),
        Word("to", "to", "", "TO"),
    )


@pytest.mark.parametrize("link", ["", "want to", "VB", "not VB"])
def test_a_malformed_link_is_refused(link):
    with pytest.raises(ValueError, match="link"):
        verb_group("present", [link])
