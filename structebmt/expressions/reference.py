"""Reading off an aligned pair how each of its functional expressions was translated."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from structebmt.expressions.model import LITERAL, Words
from structebmt.lexicon.expressions import CHAIN_ROLES, Occurrence, Sense, detect, words_of
from structebmt.resources import table
from structebmt.script import fold
from structebmt.tree import Part, Token, Tree

_FIRM = 0.5
_CLEARLY_STRONGER = 0.1
_MOST_INSERTED = 1


class Translated(NamedTuple):
    occurrence: Occurrence
    semantic_class: str  # or LITERAL
    english: Words


def translations(
    ja: Tree, en: Tree, links: Iterable[tuple[int, int, float]]
) -> Iterator[Translated]:
    """Each occurrence with the English words that are its own, and the class that they imply."""
    occurrences = detect(ja.tokens)
    owner = {t: k for k, o in enumerate(occurrences) for t in range(o.start, o.stop)}
    linked: list[dict[int, float]] = [{} for _ in occurrences]
    strongest: dict[int, float] = defaultdict(float)
    taken = set()  # English words that translate a content word
    for j, e, probability in links:
        strongest[e] = max(strongest[e], probability)
        if j in owner:
            linked[owner[j]][e] = max(linked[owner[j]].get(e, 0.0), probability)
        elif en.part_of[e] == Part.CONTENT:
            taken.add(e)
    names = [english_name(token) for token in en.tokens]
    for occurrence, own in zip(occurrences, linked, strict=True):
        firm = [e for e, p in own.items() if p >= max(_FIRM, strongest[e] - _CLEARLY_STRONGER)]
        yield _translated(occurrence, sorted(firm), taken, en, names)


def english_name(token: Token) -> str:
    """The form in which English words are stored and asked for: "had to" is ("have", "to")."""
    return word_name(token.form, token.lemma, token.xpos)


def _translated(
    occurrence: Occurrence, linked: list[int], taken: set[int], en: Tree, names: list[str]
) -> Translated:
    sense = occurrence.senses[0]
    if not linked:
        return Translated(occurrence, sense.semantic_class, ())
    # Links often reach only part of a phrase that the lexicon knows, such as "be going to".
    known = [
        (len(phrase), -rank, phrase)
        for rank, candidate in enumerate(occurrence.senses)
        for phrase in _phrases(candidate.english)
        if any(_covers(phrase, e, en, names) for e in linked if names[e] in phrase)
    ]
    if known:
        _, rank, phrase = max(known)
        return Translated(occurrence, occurrence.senses[-rank].semantic_class, phrase)
    kept = [e for e in linked if e not in taken and _can_translate(sense, en, e, names[e])]
    literal = occurrence.maybe_literal and any(
        en.part_of[e] == Part.CONTENT and en.tokens[e].upos in ("NOUN", "VERB") for e in kept
    )
    english = tuple(dict.fromkeys(names[e] for e in kept))
    return Translated(occurrence, LITERAL if literal else sense.semantic_class, english)


def _covers(phrase: Words, e: int, en: Tree, names: Sequence[str]) -> bool:
    """The phrase stands around word `e`, perhaps with a subject or an adverb inside."""
    size = len(phrase) + _MOST_INSERTED * (len(phrase) > 1)
    for start in range(max(0, e - size + 1), e + 1):
        window = iter(range(start, min(len(names), start + size)))
        if all(any(word in (names[t], en.tokens[t].form) for t in window) for word in phrase):
            return True
    return False


def _can_translate(sense: Sense, en: Tree, e: int, name: str) -> bool:
    words, token = table("expressions/english"), en.tokens[e]
    if name in words["ignored_words"] or token.xpos in words["ignored_tags"]:
        return False
    if not name[-1].isalpha():
        return False
    if name == "not":  # It mostly belongs to a ない nearby.
        return sense.negates
    if sense.role in CHAIN_ROLES:
        return en.part_of[e] != Part.OUTER or name in words["in_verb_group"]
    return token.upos != "AUX"


@cache
def _phrases(english: tuple[str, ...]) -> list[Words]:
    return [phrase for phrase in map(words_of, english) if phrase]


@lru_cache(maxsize=50_000)
def word_name(form: str, lemma: str, tag: str) -> str:
    words = table("expressions/english")
    plain = form if tag in words["uninflected_tags"] or not lemma else lemma
    return str(words["same"].get(fold(form), fold(plain)))
