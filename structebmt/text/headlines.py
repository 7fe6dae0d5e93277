"""The form of a button or a heading, from a translation that came out as a sentence."""

import math
import re
from collections.abc import Iterator
from functools import partial

from structebmt.alignment.statistics import WORDS, shipped_statistics
from structebmt.grammar import japanese
from structebmt.grammar.government import governor
from structebmt.grammar.word import Word
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.memory.general import general_model
from structebmt.parsing.protected import context
from structebmt.result import Translation
from structebmt.text.pieces import replaced

_ENDINGS = {
    "ます": "ます",
    "なさい": "ます",
    "ください": "て",
    "下さい": "て",
}  # and what they follow
_VERB = re.compile(rf"([\u4e00-\u9fff]{{1,2}}[ぁ-ん]{{0,4}}?)({'|'.join(_ENDINGS)})\Z")


def as_headline(draft: Translation) -> Translation:
    """削除 for 削除してください, 開く for 開きます, and "Open file" for "I open file"."""
    text = draft.translation
    if context("clause").search(draft.source):
        return draft
    if draft.to == "en":
        if not (opening := context("opening").match(text)):
            return draft
        first = opening.end()
        if text[first:].split()[0] not in draft.source:  # What passes through keeps its case.
            draft = replaced(draft, first, first + 1, text[first].upper())
        return replaced(draft, 0, first, "")
    if needless := context("needless_ending").search(text):
        return replaced(draft, *needless.span(), "")
    if verb := _VERB.search(text):
        for start in range(verb.start(), verb.start() + 2):
            if lemmas := list(_lemmas(text[start : verb.end(1)], _ENDINGS[verb[2]])):
                lemma = max(lemmas, key=partial(_likelihood, text[start - 1 : start]))
                return replaced(draft, start, len(text), lemma)
    return draft


def _likelihood(particle: str, lemma: str) -> float:
    """行って is of 行く after に, and of 行う after を. It is seldom of 行る."""
    words = [Word(lemma, lemma)]
    fit = general_model("en").government(governor("governs", "VERB", words, words, "ja"), particle)
    return math.log1p(shipped_statistics()[WORDS].ja.get(lemma, 0)) + 2 * fit


def _lemmas(written: str, following: str) -> Iterator[str]:
    """The verbs of the dictionary that are written so before ます, or with their て."""
    wanted, stem = (
        (written + following, written) if following == "ます" else (written, written[:-1])
    )
    guesses = [(stem[:-1] + ending, "五段") for ending in "るうくすむつぐぶぬ"] + [
        (stem + "る", "一段")
    ]
    for lemma, paradigm in guesses:
        words = [Word(lemma, lemma, paradigm), Word(following, following)]
        if "".join(japanese.spell(words)) == wanted:
            glosses = default_dictionary().english_for(lemma)
            yield from (lemma for gloss in glosses if gloss.conjugation == paradigm)
