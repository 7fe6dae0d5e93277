"""Finding the pairs that match a query, in the order in which a translator wants them."""

import heapq
import json
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from structebmt.memory.concordance import spans
from structebmt.memory.concordance.candidates import indexed_under, spelling
from structebmt.memory.concordance.query import Query, understand
from structebmt.memory.concordance.spans import Span
from structebmt.memory.store import Store, unpack_trees
from structebmt.script import LANGUAGES, Language, fold, other


@dataclass(frozen=True)
class Match:
    """A pair that holds the query. A span is (start, stop), counted in characters."""

    id: int
    ja: str
    en: str
    language: Language  # the side with the query; the spans of the other are the aligned words
    ja_spans: tuple[Span, ...]
    en_spans: tuple[Span, ...]
    correction: bool


def concordance(store: Store, text: str, limit: int | None) -> list[Match]:
    """Corrections first, and the newest first. With no text, every pair matches."""
    corrections = set(store.corrections())
    if not fold(text).strip():
        everything = (number for number, _, _ in spelling(store, "", ["en"]))
        rest = (number for number in everything if number not in corrections)
        return [
            Match(number, *_pair(store, number), "ja", (), (), number in corrections)
            for number in islice(chain(sorted(corrections, reverse=True), rest), limit)
        ]
    query, seen = understand(store, text.strip()), set()
    matches: list[Match] = []
    for number in _candidates(store, query, corrections):
        if len(matches) == limit:
            break
        if number not in seen and (match := _match(store, query, number, number in corrections)):
            matches.append(match)
        seen.add(number)
    return matches


def _candidates(store: Store, query: Query, corrections: set[int]) -> Iterator[int]:
    terms = [term for term in query.terms if not term.auxiliary] or query.terms
    index = [
        {n for name in term.names for n in indexed_under(store, query.language, name).tolist()}
        for term in terms
    ]

    def may_hold(number: int) -> bool:
        """Only content words are indexed; the others must be there as they are written."""
        text = fold(_pair(store, number)[LANGUAGES.index(query.language)])
        return all(
            number in i or term.written in text for term, i in zip(terms, index, strict=True)
        )

    indexed = set[int]().union(*index)
    for number in sorted(corrections, reverse=True):
        if number in indexed or _is_written_in(query, *_pair(store, number)):
            yield number
    rows = spelling(store, query.text, LANGUAGES)
    written = (number for number, ja, en in rows if _is_written_in(query, ja, en))
    others = filter(may_hold, sorted(indexed, reverse=True))
    # Someone who asks for "ran" wants it before "runs".
    yield from (
        chain(written, others) if query.inflected else heapq.merge(written, others, reverse=True)
    )


def _is_written_in(query: Query, ja: str, en: str) -> bool:
    return bool(spans.literal(query.text, ja) or spans.literal(query.text, en))


def _pair(store: Store, number: int) -> tuple[str, str]:
    ((ja, en),) = store.rows("SELECT ja, en FROM pairs WHERE id = ?", number)
    return ja, en


def _match(store: Store, query: Query, number: int, is_correction: bool) -> Match | None:
    stored = "SELECT trees, alignment FROM trees JOIN alignments USING (pair) WHERE pair = ?"
    ((packed, alignment),) = store.rows(stored, number)
    texts = dict(zip(LANGUAGES, _pair(store, number), strict=True))
    trees = dict(zip(LANGUAGES, unpack_trees(packed), strict=True))
    side = query.language
    found = spans.literal(query.text, texts[side])
    found += spans.by_words(query.terms, trees[side], texts[side])
    if not found:  # such as a name that only the Japanese has in Latin letters
        side = other(side)
        found = spans.literal(query.text, texts[side])
    if not found:
        return None
    places = {language: spans.token_spans(trees[language], texts[language]) for language in texts}
    aligned = []
    for j, e, _ in json.loads(alignment)["links"] if alignment else ():
        ends = {"ja": places["ja"][j], "en": places["en"][e]}
        if any(start < ends[side][1] and ends[side][0] < stop for start, stop in found):
            aligned.append(ends[other(side)])
    ja_spans, en_spans = (spans.merged(found if s == side else aligned, texts[s]) for s in texts)
    return Match(number, texts["ja"], texts["en"], side, ja_spans, en_spans, is_correction)
