"""The sense that the shipped tables prefer among a word's many in the dictionary."""

from collections.abc import Iterable

from structebmt.grammar.claims.words import predicates, spelling, terms
from structebmt.grammar.frames.senses import modifier_senses, noun_senses, verb_senses
from structebmt.lexicon.dictionary import Gloss

_NOUN_KINDS = ("count", "mass", "attribute", "quality", "plural")
_ACTIONS = ("ion", "ment", "sis", "ison")


def usual_gloss(spellings: Iterable[str], category: str) -> Gloss | None:
    """For a word that the parser has put in this `category`."""
    for word in spellings:
        if found := _verb(word) if category == "VERB" else _other(word, category):
            return Gloss(word, category, "", *found, 0.0)
    return None


def _verb(word: str) -> tuple[str, str] | None:
    """A patent's Chinese-style verbs mean the same elsewhere. Its native ones have many senses."""
    if sense := verb_senses().get(word):
        kind = "ADJ" if sense.english.startswith("be ") else "VERB"
        return sense.english.removeprefix("be "), kind
    entry = predicates().get(word) if word[-1:] >= "ァ" else None
    is_plain = entry and entry.kind in ("act", "place", "change") and " " not in entry.english
    return (entry.english, "VERB") if entry and is_plain else None


def _other(word: str, category: str) -> tuple[str, str] | None:
    if category in ("NOUN", "NAME") and (sense := noun_senses().get(word)):
        return sense.english, "NOUN"
    if category in ("ADJ", "NA", "NOUN") and (english := modifier_senses("adjectives").get(word)):
        return english, "ADJ"
    if category == "PRON" and (english := modifier_senses("pronouns").get(word)):
        return english, "PRON"
    kinds = terms().get(spelling(word), {}) if category == "NOUN" and len(word) > 1 else {}
    if category == "NOUN" and not kinds and (entry := predicates().get(word)) and entry.in_compound:
        return (entry.in_compound, "NOUN") if entry.in_compound.endswith(_ACTIONS) else None
    return next(((kinds[kind], "NOUN") for kind in _NOUN_KINDS if kind in kinds), None)
