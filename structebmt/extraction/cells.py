"""The English in a cell. Two parts of one name are numbered in order of first mention."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from structebmt.lexicon.patent_words import is_listed, wording
from structebmt.patents.analysis import quantities
from structebmt.patents.analysis.parts import Part, Parts
from structebmt.patents.analysis.phrase import Join, Phrase
from structebmt.patents.english.inflection import adverb
from structebmt.patents.english.names import ordinals_in_english, terms_of
from structebmt.patents.english.pen import joined
from structebmt.patents.english.vocabulary import Vocabulary


class Cell(NamedTuple):
    english: str
    japanese: str
    flag: str | None = None  # as in a translation
    part: Part | None = None  # for a thing that can be counted


def cell_of(case: str, phrase: Phrase, parts: Parts, vocabulary: Vocabulary) -> Cell:
    if case == "relation":
        return _relation(phrase)
    said = phrase.mention
    if case == "degree" and said.bound:  # 閾値以上
        name = _thing(phrase, parts, vocabulary)
        return Cell(f"{wording('bounds')[said.bound][1]} {name.english}", phrase.text, name.flag)
    if case == "degree" or (phrase.is_noun and not said.name):
        written = phrase.amount or said.quantity
        return Cell(quantities.in_english(written), written)
    if phrase.is_noun:
        return _thing(phrase, parts, vocabulary)
    term = vocabulary.predicate(phrase)
    english = term.english.removeprefix("be ")
    if phrase.join is Join.CASE:
        english = adverb(english) if term.kind == "adjective" else f"able to {english}"
    return Cell("not " * phrase.has("negative") + english, phrase.lemma, term.flag)


def numbers(cells: Iterable[Cell]) -> dict[Part, int]:
    """For the parts that share their English with another."""
    named: dict[str, dict[Part, None]] = defaultdict(dict)
    for cell in cells:
        if cell.part:
            named[cell.english][cell.part] = None
    shared = (sorted(parts, key=lambda p: p.order) for parts in named.values() if len(parts) > 1)
    return {part: number for parts in shared for number, part in enumerate(parts, 1)}


def _thing(noun: Phrase, parts: Parts, vocabulary: Vocabulary) -> Cell:
    part = parts[noun]
    said = part.first.mention
    found = terms_of(part.first, vocabulary)
    english = joined([ordinals_in_english(said.ordinals), *(term.english for term in found)])
    flag = next((term.flag for term in found if term.flag), None)
    is_counted = found[-1].kind == "count" or bool(said.ordinals or part.sign)
    return Cell(english, said.name, flag, part if is_counted else None)


def _relation(place: Phrase) -> Cell:
    name = place.mention.name
    if place.position:
        return Cell(place.position, place.place_noun)
    return Cell("on" if is_listed(name, "sides") and name.endswith("面") else "at", place.marker)
