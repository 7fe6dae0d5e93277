"""What kind of phrase some words make, which decides the slots and markers that fit it."""

from collections.abc import Sequence

from structebmt.grammar import english
from structebmt.grammar.word import Word
from structebmt.script import Language

CLAUSE = "CLAUSE"


def role_of(words: Sequence[Word], category: str, language: Language) -> str:
    """`words` are one node's content and inner words. "is a doctor" is a clause, though its
    category is NOUN; "going" is a VBG; 静かな is attributive."""
    if language == "ja":
        if not (words and words[-1].paradigm):
            return category
        form = words[-1].form
        return form if form in ("continuative", "attributive", "te") else CLAUSE
    if any(map(english.is_finite, words)):
        return CLAUSE
    return next((word.form for word in words if word.form.startswith("VB")), category)
