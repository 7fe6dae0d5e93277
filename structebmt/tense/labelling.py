"""The category of an English predicate, from its words alone."""

from collections.abc import Iterable
from functools import cache, lru_cache

from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.tense.categories import CATEGORIES, IMPERATIVE, LET, PAST, PRESENT

_Verb = tuple[str, str]  # lemma and Penn tag; in a sign, an empty one fits any


def label(words: Iterable[Word], may_command: bool = True) -> str | None:
    """None for a predicate that is not finite. The main word needs its tag, but no lemma.

    A bare verb is an imperative, unless the caller knows that it cannot be one.

    >>> label([Word("had", "have", "", "VBD"), Word("to", "to", "", "TO"), Word("go", form="VB")])
    'had to'
    """
    also = table("tense")["labelling"]["also"]
    verbs: list[_Verb] = []
    after_noun = False
    for word in words:
        if word.form.startswith(("VB", "MD")):
            verbs.append((word.lemma.lower(), word.form))
        elif word.form == "TO" and after_noun:  # "has a plan to" is no "has to"
            verbs.append(("", word.form))
        elif word.text in also and word.form != "IN" and (verbs or word.text != "better"):
            verbs.append((word.text, word.form))
        after_noun = word.form.startswith("NN") or (after_noun and word.form == "CC")
    return _label(tuple(verbs), may_command)


@lru_cache(maxsize=50_000)
def _label(verbs: tuple[_Verb, ...], may_command: bool) -> str | None:
    if not verbs:
        return None
    (first, tag), rest = verbs[0], verbs[1:]
    if first == "do" and rest and rest[0][1] == "VB":  # It only carries the tense.
        verbs = rest
    if tag == "VB":
        return (LET if verbs[0][0] == "let" else IMPERATIVE) if may_command else None
    if tag not in ("VBZ", "VBP", "VBD", "MD") and first != "ought":
        return None
    for sign, present, past in _signs():
        if len(sign) <= len(verbs) and all(map(_fits, sign, verbs)):
            return past if tag == "VBD" else present
    if first in table("tense")["generation"]["modals"] and first in CATEGORIES and tag != "VBZ":
        return first
    return PAST if tag == "VBD" else PRESENT


def _fits(wanted: _Verb, verb: _Verb) -> bool:
    return wanted[0] in ("", verb[0]) and wanted[1] in ("", verb[1])


@cache
def _signs() -> list[tuple[list[_Verb], str, str]]:
    return [
        ([word.partition("/")[::2] for word in sign.split()], present, past)
        for sign, present, past in table("tense")["labelling"]["signs"]
    ]
