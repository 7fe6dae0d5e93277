"""Cutting a compound noun into the words whose English is best known."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from structebmt.lexicon.dictionary import Dictionary
from structebmt.lexicon.transliteration import romanize
from structebmt.patents.analysis.phrase import Phrase
from structebmt.patents.english.inflection import singular, verb_form
from structebmt.patents.english.lookup import best_gloss, listed_term, verb_with
from structebmt.patents.english.term import Term
from structebmt.script import JAPANESE, KANJI, KATAKANA_WORD

# Given a term, its words' usual spellings and "NOUN", "VERB" or "ADJ": the user's English for it.
OwnTerms = Callable[[str, Sequence[str], str], Term | None]

# The cut with the least sum of these wins. A glossary's is for each character.
_GLOSSARY, _MEMORY, _TABLE, _DICTIONARY, _UNKNOWN = -10.0, 0.9, 1.0, 2.1, 4.0
_ONE_LETTER, _INSIDE_A_TOKEN, _MORPHEME = 0.35, 0.8, -0.4
_LONGEST_PART, _LONGEST_TERM = 16, 60  # of a token, and of whole tokens


class _Stretch(NamedTuple):
    text: str
    keys: tuple[str, ...]
    whole: bool  # It begins and ends with a token.
    is_head: bool
    alone: bool  # It is all of the compound.
    is_run: bool  # No letter or digit goes on beside it.


class Segmenter:
    def __init__(self, dictionary: Dictionary, own: OwnTerms) -> None:
        self._dictionary, self._own = dictionary, own

    def cut(self, phrase: Phrase, start: int, stop: int, describing: bool) -> list[Term]:
        cuts = {start, stop, *(at for at, _ in phrase.words)}
        best: dict[int, tuple[float, list[Term]]] = {start: (0.0, [])}
        for b in range(start + 1, stop + 1):
            options = []
            for a, (cost, before) in best.items():
                text, whole = phrase.text[a:b], {a, b} <= cuts
                if b - a > (_LONGEST_TERM if whole else _LONGEST_PART) and JAPANESE.search(text):
                    continue
                keys = tuple(key for at, key in phrase.words if a <= at < b) or (text,)
                ends = (phrase.text[a - 1 : a] * (a > start), phrase.text[b:stop][:1])
                is_run = all(not end or JAPANESE.match(end) or end == "ー" for end in ends)
                is_head, alone = b == stop and not describing, (a, b) == (start, stop)
                found = self._english(_Stretch(text, keys, whole, is_head, alone, is_run))
                if found and (before or alone or not _is_suffix(found[1])):
                    term = found[1]._replace(start=a, stop=b)
                    cost += found[0] + _INSIDE_A_TOKEN * (not whole)
                    options.append((cost, [*before, term]))
            if options:
                best[b] = min(options, key=lambda option: option[0])
        copy = Term(phrase.text[start:stop], "name", "copied", None, "copied", start, stop)
        return best[stop][1] if stop in best and stop > start else [copy]

    def _english(self, stretch: _Stretch) -> tuple[float, Term] | None:
        text, keys, whole, is_head, alone, is_run = stretch
        small = _ONE_LETTER * (len(text) == 1) * (1 if is_head else 1.2)
        own, listed = self._own(text, keys, "NOUN") if whole else None, listed_term(text, is_head)
        # One character means too many things for a memory to settle it inside a compound.
        if own and (alone or not small or own.origin == "glossary"):
            cost = _GLOSSARY * len(text) ** 1.1 if own.origin == "glossary" else _MEMORY
            return cost, own._replace(kind=listed.kind if listed and is_head else "")
        if listed:
            return _TABLE + small + _MORPHEME * (listed.kind == "morpheme"), listed
        if not JAPANESE.search(text):
            return (_TABLE, Term(text.strip() or text, "name", "copied")) if is_run else None
        if verb := KANJI.fullmatch(text) and not alone and verb_with(text):  # 載 as in 載置
            return _DICTIONARY + small, Term(verb_form(verb, "VBG"), "action", flag="guessed")
        is_word = whole or len(text) > 2 or KANJI.match(text)
        if is_word and (gloss := best_gloss(self._dictionary, text, ("NOUN", "ADJ"))):
            term = Term(
                singular(gloss.en.removeprefix("the ").removeprefix("a ")),
                flag=None if whole else "guessed",
            )
            return _DICTIONARY + 3 * small + gloss.cost / 50, term
        is_loan = (
            len(text) > 3
            and KATAKANA_WORD.fullmatch(text)
            and text[0] not in "ァィゥェォャュョッン"
        )
        return self._unknown(text) if whole or is_loan or KANJI.fullmatch(text) else None

    def _unknown(self, text: str) -> tuple[float, Term]:
        if KANJI.fullmatch(text) and any(meanings := self._dictionary.kanji(text).meanings):
            return _UNKNOWN, Term(meanings[0].lower() or text, flag="guessed")
        if (spelled := romanize(text)).isascii() and spelled:
            return _UNKNOWN + len(text), Term(spelled, "name", "copied", flag="transliterated")
        return 2 * _UNKNOWN * len(text), Term(text, "name", "copied", flag="copied")


def _is_suffix(term: Term) -> bool:
    return term.kind == "modifier" and term.english.startswith("-")
