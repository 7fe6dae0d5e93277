"""Finding the pairs that match a query, in the order in which a translator wants them."""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice
from typing import NamedTuple

from structebmt.memory.concordance import counterparts, spans
from structebmt.memory.concordance.candidates import spelling
from structebmt.memory.concordance.query import Query, understand
from structebmt.memory.concordance.spans import Span
from structebmt.memory.occurrences import pairs_with_word
from structebmt.memory.store import Store
from structebmt.memory.values import unpack_alignment, unpack_trees
from structebmt.script import LANGUAGES, Language, fold, other

_MOST_PARTS = 2000  # hits inside other words that are read in search of whole ones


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
    translation: str = ""  # the aligned words in their dictionary forms, by which to group matches
    whole_word: bool = True  # False if the query is only a part of a word, as 本 is of 日本
    memory: str | None = None  # its path, if several were searched


class _Hit(NamedTuple):
    match: Match
    recut: Match | None  # the same, if the parser has cut its aligned word in the wrong place


def concordance(store: Store, text: str, limit: int | None) -> list[Match]:
    """Whole words first, then corrections, then the newest. With no text, every pair matches."""
    corrections = set(store.corrections())
    if not fold(text).strip():
        everything = (number for number, _, _ in spelling(store, "", ["en"]))
        rest = (number for number in everything if number not in corrections)
        return [
            Match(number, *_pair(store, number), "ja", (), (), number in corrections)
            for number in islice(chain(sorted(corrections, reverse=True), rest), limit)
        ]
    query, seen = understand(store, text.strip()), set()
    wholes: list[_Hit] = []
    parts: list[_Hit] = []
    for number in _candidates(store, query, corrections):
        if len(wholes) == limit or (limit and len(parts) >= max(limit, _MOST_PARTS)):
            break
        if number not in seen and (hit := _hit(store, query, number, number in corrections)):
            (wholes if hit.match.whole_word else parts).append(hit)
        seen.add(number)
    attested = {match.translation for match, _ in wholes}
    return [
        recut if recut and recut.translation in attested else match
        for match, recut in (wholes + parts)[:limit]
    ]


def _candidates(store: Store, query: Query, corrections: set[int]) -> Iterator[int]:
    terms = [term for term in query.terms if not term.auxiliary] or query.terms
    index = [
        {n for name in term.names for n in pairs_with_word(store, query.language, name).tolist()}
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


def _hit(store: Store, query: Query, number: int, is_correction: bool) -> _Hit | None:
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
    starts, stops = ({place[end] for place in places[side]} for end in (0, 1))
    whole = [(start, stop) for start, stop in found if start in starts and stop in stops]
    found = whole or found
    own = {t for t, (a, b) in enumerate(places[side]) if any(c < b and a < d for c, d in found)}
    links = unpack_alignment(alignment).links
    links = [(j, e, p) if side == "ja" else (e, j, p) for j, e, p in links]
    partners = {t: places[other(side)][t] for _, t, _ in links}  # of all, so that damage shows
    links = [link for link in links if link[0] in own]
    aligned = [partners[t] for _, t, _ in links]
    ja_spans, en_spans = (spans.merged(found if s == side else aligned, texts[s]) for s in texts)
    words = counterparts.main_words(links, trees[side], trees[other(side)])
    translation = counterparts.citation(words, trees[other(side)])
    facts = is_correction, translation, bool(whole)
    match = Match(number, texts["ja"], texts["en"], side, ja_spans, en_spans, *facts)
    if side == "en" and len(words) == 1 and counterparts.may_be_miscut(words[0], trees["ja"]):
        start, stop = places["ja"][words[0]]
        rest = texts["ja"][start + 1 : stop]
        return _Hit(match, replace(match, ja_spans=((start + 1, stop),), translation=rest))
    return _Hit(match, None)
