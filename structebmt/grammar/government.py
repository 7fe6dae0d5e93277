"""What a word of the output governs: its prepositions or particles, and whether it has an object.

An n-gram model sees these only where they touch their head. The general model counts them however
far apart they stand, as a dependency language model does (Shen, Xu and Weischedel, 2008).
"""

from collections.abc import Iterable, Sequence

from structebmt.grammar import english
from structebmt.grammar.profiles import word_set
from structebmt.grammar.word import Word
from structebmt.script import Language
from structebmt.tree.punctuation import is_comma

OBJECT, NO_COMPLEMENT, COMPLEMENT = "<object>", "none", "some"
Contexts = tuple[str, str]  # for any word of its class and voice, and for the word itself


def governor(
    question: str, category: str, content: Iterable[Word], own: Sequence[Word], language: Language
) -> Contexts:
    """`own` are the head's content and function words."""
    if language == "en":
        voice = "passive" * english.is_passive(own)
    else:
        voice = " ".join(word.lemma for word in own if word.lemma in word_set("voice", "ja"))
    general = f"{question}|{category}|{voice}"
    return general, f"{general}|{' '.join(word.lemma or word.text for word in content).lower()}"


def facing(texts: Sequence[str], language: Language) -> str:
    """The word of a phrase that faces its head: in English the first, in Japanese the last."""
    inward = texts if language == "en" else reversed(texts)
    return next((text for text in inward if not is_comma(text)), "")
