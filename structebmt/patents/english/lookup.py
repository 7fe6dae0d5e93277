"""One word's English, from the patent tables or from the dictionary."""

import re
from collections.abc import Sequence
from functools import cache

from structebmt.lexicon.dictionary import Dictionary, Gloss
from structebmt.lexicon.patent_words import predicates, spelling, terms
from structebmt.lexicon.transliteration import plain_spelling, romanize, similarity
from structebmt.patents.english.inflection import verb_form
from structebmt.patents.english.term import Term
from structebmt.resources import table
from structebmt.script import KANJI, KATAKANA_WORD

_BEFORE_A_NOUN = ("modifier", "anion", "morpheme")
_NOUN_ENDING = re.compile(r"(?:ion|ment|sis|ance|ence|age|ison|al|th|ery|ure|rol|ort)$")


def listed_term(text: str, is_head: bool) -> Term | None:
    """As the last word of a compound, or as an earlier one.

    >>> listed_term("弾性", True).english, listed_term("弾性", False).english
    ('elasticity', 'elastic')
    """
    kinds, entry = terms().get(spelling(text), {}), predicates().get(text)
    nouns = [kind for kind in kinds if kind not in (*_BEFORE_A_NOUN, "agent")]
    others = [kind for kind in _BEFORE_A_NOUN if kind in kinds]
    if nouns and (is_head or not others):
        return Term(kinds[nouns[0]], nouns[0])
    if others and not (is_head and entry):
        return Term(kinds[others[0]], others[0])
    if not entry or re.search("[ぁ-ゖ]$", text):
        return None
    if entry.kind == "adjective":
        return None if is_head else Term(entry.english, "modifier")
    if entry.in_compound and (not is_head or _NOUN_ENDING.search(entry.in_compound)):
        return Term(entry.in_compound, "action")
    if entry.english.startswith("be "):
        return None
    return Term(verb_form(entry.english, "VBG"), "action")


@cache
def verb_with(kanji: str) -> str:
    """A listed verb that is written with this character; best, with this one alone."""
    acts = ((w, p) for w, p in predicates().items() if p.kind in ("act", "place", "change"))
    found = [(word, entry.english) for word, entry in acts if kanji in word]
    found.sort(key=lambda verb: (bool(KANJI.search(verb[0], 1)), verb[0].index(kanji)))
    return found[0][1] if found else ""


def best_gloss(dictionary: Dictionary, text: str, categories: Sequence[str]) -> Gloss | None:
    """A loanword is likely the word that it sounds as. For another, that is no translation."""
    is_loan = bool(KATAKANA_WORD.fullmatch(text))

    def cost(gloss: Gloss) -> float:
        romanised = plain_spelling(romanize(gloss.reading)) == plain_spelling(gloss.en)
        sound = -3 * similarity(text, gloss.en) if is_loan else 2 * romanised
        odd = 2 * gloss.en.isupper() * (not is_loan) + (gloss.en_category != categories[0])
        return gloss.cost + 0.3 * gloss.en.count(" ") + sound + odd

    unusable = (*table("dictionary")["descriptions"], *"0123456789")
    spellings = (text, f"{text}ー") if is_loan else (text,)
    found = (gloss for word in spellings for gloss in dictionary.english_for(word))
    usable = (g for g in found if g.en_category in categories and not g.en.startswith(unusable))
    return min(usable, key=cost, default=None)
