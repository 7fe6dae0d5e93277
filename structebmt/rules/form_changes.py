"""Changes of form: from the function words that a pattern shows, those for another place.

A clause gets or loses its subject pronoun, a noun its article or its plural, a Japanese predicate
its politeness or its tense. Each change has a share of its pattern's probability.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from structebmt.grammar import english, english_syntax, japanese
from structebmt.grammar.japanese_syntax import is_polite
from structebmt.grammar.style import Style, restyle
from structebmt.grammar.word import Word, decode, encode
from structebmt.memory.patterns import HOLE
from structebmt.resources import table
from structebmt.tree.punctuation import is_punctuation

Words = tuple[Word, ...]
Changes = Iterator[tuple[Words, float]]

_CERTAIN, _LIKELY, _RARE = 1.0, 0.3, 0.03
_TAGS = {"VERB": "VB", "NOUN": "NN", "ADJ": "JJ", "ADV": "RB"}
_DEGREES = ("more", "less", "as")
_COPULA = Word("だ", "だ", "だ")


class Place(NamedTuple):
    """What the changes need to know of a node and of its translation's main word."""

    category: str
    paradigm: str = ""
    is_root: bool = False
    is_predicate: bool = False
    relation: str = ""
    has_subject: bool = False
    may_lack_subject: bool = False  # Its が may mark an object.
    subjects: tuple[str, ...] = ()  # the pronouns that it probably has, if it has none
    is_impersonal: bool = False
    is_extraposed: bool = False  # Its subject is a clause, which "it" may stand for.
    is_existential: bool = False
    owner: str | None = None  # of a thing that has a possessive
    may_be_determined: bool = False  # by a child
    is_counted: bool = False
    is_absent: bool = False  # the 窓 of 窓がない
    style: Style | None = None
    degree: str = ""  # the 最も, or the tag JJR, that the source asks for
    is_title: bool = False  # of a name, or a person's name itself
    is_above_nine: bool = False


def hole_in(words: Words) -> int:
    return next(k for k, word in enumerate(words) if word.text == HOLE)


@lru_cache(maxsize=30_000)
def changed(encoded: str, place: Place, language: str) -> tuple[tuple[str, float], ...]:
    """The first is the pattern itself, with no more than agreement put right."""
    changes = (_english if language == "en" else _japanese)(decode(encoded), place)
    shares: dict[str, float] = {}
    for words, share in changes:
        shares.setdefault(encode(words), share)
    return tuple(shares.items())


@lru_cache(maxsize=30_000)
def is_reusable(encoded: str, category: str, language: str) -> bool:
    """Not if a faulty link has brought punctuation, a conjunction or a particle into it."""
    words = decode(encoded)
    if not any(word.text == HOLE for word in words) or any(is_punctuation(w.text) for w in words):
        return False
    if language == "ja":
        return words[-1].text not in table("syntax/japanese")["particles"] or bool(words[-1].form)
    tag = words[hole_in(words)].form
    fits_tag = category not in _TAGS or tag[:2] == _TAGS[category] or tag == "MD"
    return fits_tag and not any(word.form == "CC" for word in words)


def _english(words: Words, place: Place) -> Changes:
    if words[0].form in ("WDT", "WP") and words[0].text in ("who", "that", "which"):
        words = words[1:]  # It is the marker's job, which knows if the noun is a person.
    hole = hole_in(words)
    if place.degree and words[hole].form in ("JJ", "RB") and words[hole - 1].text not in _DEGREES:
        words = (*words[:hole], words[hole]._replace(form=place.degree), *words[hole + 1 :])
    if place.owner:
        owner = Word(place.owner, place.owner, "", "PRP$")
        words = tuple(
            owner if word.form == "PRP$" and word.text != HOLE else word for word in words
        )
    for clause, share in _english_clauses(words, place):
        is_noun = place.category in ("NOUN", "NAME")
        for phrase, other in _english_nouns(clause, place) if is_noun else [(clause, _CERTAIN)]:
            yield phrase, share * other


def _english_clauses(words: Words, place: Place) -> Changes:
    if english_syntax.finite_verb(words) is None:
        yield words, _CERTAIN
        return
    at = english_syntax.own_subject(words)
    bare = _in_third_person(words if at is None else words[:at] + words[at + 1 :])
    if at is not None and words[at].text == "there":
        yield _in_third_person(words), _CERTAIN
        return
    if at is None:
        yield bare, _CERTAIN
    else:
        yield _with_subject(bare, "it", at) if place.is_impersonal else words, _CERTAIN
        yield bare, _CERTAIN if place.has_subject or not place.is_root else _RARE
    is_inverted = place.relation == "root?" and (len(bare) > 1 or place.is_existential)
    place_of_subject = int(is_inverted) if at is None else at
    if place.is_extraposed:
        yield _with_subject(bare, "it", place_of_subject), _CERTAIN
    if place.is_existential:
        yield _with_subject(bare, "there", place_of_subject), _LIKELY
    if not place.has_subject or place.may_lack_subject:
        usual = ("it",) if place.is_impersonal else table("shells")["en"]["implied_subjects"]
        for pronoun in () if place.is_impersonal else place.subjects:
            yield _with_subject(bare, pronoun, place_of_subject), _LIKELY
        for pronoun in usual if at is None else ():
            yield _with_subject(bare, pronoun, place_of_subject), _RARE
    if place.relation == "acl" and bare[0].lemma == "be" and len(bare) == 2:
        yield bare[1:], _LIKELY  # "that is broken", "broken"


def _in_third_person(words: Words) -> Words:
    """Agreement is put right where the subject is known, so all persons count as one here."""
    at = english_syntax.finite_verb(words) or 0
    verb = words[at]
    if verb.text == HOLE:
        verb = verb._replace(form=verb.form.replace("VBP", "VBZ"))
    else:
        verb = english.agree(english.uncontracted(verb), english.THIRD_SINGULAR)
        verb = verb._replace(form=verb.form.replace("VBP", "VBZ"))
    return (*words[:at], verb, *words[at + 1 :])


def _with_subject(words: Words, pronoun: str, at: int) -> Words:
    at += bool(at) and words[at : at + 1] != () and words[at].text == "n't"
    return (
        *words[:at],
        Word(pronoun, pronoun, "", "EX" if pronoun == "there" else "PRP"),
        *words[at:],
    )


def _english_nouns(words: Words, place: Place) -> Changes:
    at = english_syntax.own_determiner(words, hole_in(words))
    bare = words if at is None else words[:at] + words[at + 1 :]
    yield bare if place.is_title else words, _CERTAIN
    if place.is_title:
        return
    hole = hole_in(bare)
    start = hole if at is None else at
    yield bare, _CERTAIN if place.may_be_determined else _RARE
    if place.category == "NAME":
        return
    if place.is_counted or place.may_be_determined:
        plural = (*bare[:hole], bare[hole]._replace(form="NNS"), *bare[hole + 1 :])
        yield plural, _LIKELY if place.is_counted else _RARE
    articles = {"the": _RARE, "a": _RARE * (bare[hole].form == "NN"), "no": place.is_absent * 1.0}
    for article, share in articles.items():
        if share:
            yield (*bare[:start], Word(article, article, "", "DT"), *bare[start:]), share


def _japanese(words: Words, place: Place) -> Changes:
    if place.is_above_nine:  # つ counts only from one to nine.
        words = tuple(Word("個", "個") if word.text == "つ" else word for word in words)
    if place.degree and words[0].text == HOLE:
        words = (Word(place.degree, place.degree), *words)
    words = tuple(w._replace(paradigm=place.paradigm) if w.text == HOLE else w for w in words)
    for made, share in _japanese_forms(words, place):
        yield tuple(w._replace(paradigm="") if w.text == HOLE else w for w in made), share


def _japanese_forms(words: Words, place: Place) -> Changes:
    yield words, _CERTAIN
    if not any(word.paradigm for word in words):
        if place.category == "NA" or place.is_predicate:
            for made, share in _japanese_forms((*words, _COPULA), place):
                yield made, share * _LIKELY
        return
    plain = _restyled(words, "plain") if is_polite(words) else words
    if place.is_root:
        yield _restyled(words, "polite") if place.style == "polite" else plain, _CERTAIN
        return
    yield plain, _CERTAIN
    is_linked = place.relation in ("conj", "advcl", "parataxis", "xcomp")
    tenseless = plain[:-1] if plain[-1].lemma == "た" and plain[:-1] and is_linked else plain
    *stem, last = tenseless
    yield tenseless, _CERTAIN
    if not last.paradigm or last.form or last.lemma == "た":
        return
    if last.paradigm != "だ":
        yield (*stem, _inflected(last, "continuative")), _LIKELY
    elif place.category == "NA" and len(stem) == 1:
        yield (*stem, _inflected(last, "attributive")), _CERTAIN
        yield (*stem, _inflected(last, "continuative")), _LIKELY
    else:
        yield (*stem, _inflected(last, "te"), Word("ある", "ある", "五段")), _LIKELY


def _inflected(word: Word, form: str) -> Word:
    return word._replace(form=form) if word.text == HOLE else japanese.inflect(word, form)


def _restyled(words: Words, style: Style) -> Words:
    named = [word._replace(lemma=HOLE) if word.text == HOLE else word for word in words]
    made = restyle(named, style, lambda word: word, lambda _, word: word)
    return tuple(word._replace(lemma="") if word.text == HOLE else word for word in made)
