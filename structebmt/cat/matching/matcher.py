"""`Matcher`, which searches several memories in their order of priority."""

import threading
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rapidfuzz.distance import Indel

from structebmt.cat.matching.differences import Difference, differences, touched
from structebmt.cat.matching.index import Index, Row
from structebmt.cat.words import Span
from structebmt.errors import StructebmtError
from structebmt.memory.match_rate import EXACT, rate
from structebmt.memory.memory import Memories, default_memory, opened, store_of
from structebmt.progress import Progress, silent
from structebmt.script import JAPANESE, LANGUAGES, Language, detect_language, other

DEFAULT_LIMIT, DEFAULT_MIN_RATE = 5, 30


@dataclass(frozen=True)
class FuzzyMatch:
    """A stored pair that is close to a text. A span is (start, stop), counted in characters."""

    id: int
    memory: str
    rate: int
    ja: str
    en: str
    language: Language  # the side that was compared with the text
    differences: tuple[Difference, ...]
    ja_spans: tuple[Span, ...]  # on that side the words that differ, on the other those they touch
    en_spans: tuple[Span, ...]


class Hit(NamedTuple):
    """A match before its differences are worked out."""

    rate: int
    layer: int  # the memory's place in the order of priority
    language: Language
    row: Row

    @property
    def source(self) -> str:
        return self.row[1] if self.language == "ja" else self.row[2]


class Matcher:
    """Finds the closest pairs of one memory or several; the starter memory if none is given.

    Keep one, because it indexes each memory once. It notices every change to them.
    """

    def __init__(self, memories: Memories = (), *, progress: Progress = silent) -> None:
        self._memories = opened(memories) or [default_memory(progress)]
        self._indexes = [
            {language: Index(store_of(memory), language, progress) for language in LANGUAGES}
            for memory in self._memories
        ]
        self._lock = threading.Lock()

    def match(
        self,
        text: str,
        to: Language | None = None,
        *,
        limit: int = DEFAULT_LIMIT,
        min_rate: int = DEFAULT_MIN_RATE,
    ) -> list[FuzzyMatch]:
        """The best first, and at one rate those of the first memory. No pair is given twice."""
        if limit < 1:
            raise StructebmtError(f"The number of matches is {limit}; it must be at least 1.")
        if not 0 <= min_rate <= EXACT:
            raise StructebmtError(f"The least rate is {min_rate}; it must be from 0 to {EXACT}.")
        text = text.encode(errors="replace").decode()
        return [self._described(text, hit) for hit in hits(self, text, to, limit, min_rate)]

    def _described(self, text: str, hit: Hit) -> FuzzyMatch:
        memory, (number, ja, en) = self._memories[hit.layer], hit.row
        found = () if hit.rate == EXACT else tuple(differences(text, hit.source, hit.language))
        own = tuple(each.old_span for each in found if each.old)
        theirs = touched(store_of(memory), number, {"ja": ja, "en": en}, hit.language, own)
        spans = (own, theirs) if hit.language == "ja" else (theirs, own)
        return FuzzyMatch(number, str(memory.path), hit.rate, ja, en, hit.language, found, *spans)


def hits(matcher: Matcher, text: str, to: Language | None, limit: int, least: int) -> list[Hit]:
    """For the rest of the package, which needs no differences."""
    with matcher._lock:
        found = [
            hit
            for layer, indexes in enumerate(matcher._indexes)
            for language in _sources(text, to)
            for hit in _best(indexes[language], layer, language, text, limit, least)
        ]
    # Among equals, the closer spelling comes first, and then the newer pair.
    found.sort(key=lambda hit: (-hit.rate, hit.layer, _spelling(text, hit), -hit.row[0]))
    distinct: dict[tuple[str, str], Hit] = {}
    for hit in found:
        distinct.setdefault(hit.row[1:], hit)
    return list(distinct.values())[:limit]


def _sources(text: str, to: Language | None) -> list[Language]:
    if to not in (None, *LANGUAGES):
        raise StructebmtError(f"There is no language '{to}'; translate to en or ja.")
    source = other(to) if to else detect_language(text)
    # "Windows Server 版" may be either.
    return [*LANGUAGES] if not to and source == "en" and JAPANESE.search(text) else [source]


def _best(
    index: Index, layer: int, language: Language, text: str, limit: int, least: int
) -> Iterator[Hit]:
    """At least the best `limit` different pairs, and all that tie with them."""
    rates: dict[tuple[str, str], int] = {}
    for level, rows in index.closest(text, least):
        if sum(each > level for each in rates.values()) >= limit:
            break
        for row in rows:
            hit = Hit(level, layer, language, row)
            if level == EXACT:
                hit = hit._replace(rate=rate(text, hit.source))
            if hit.rate >= least:
                rates[row[1:]] = hit.rate
                yield hit


def _spelling(text: str, hit: Hit) -> float:
    return 0.0 if hit.rate == EXACT else Indel.normalized_distance(text, hit.source)
