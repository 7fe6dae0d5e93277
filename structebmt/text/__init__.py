"""From users' texts to sentences, and from their translations back to texts."""

import re
from collections.abc import Callable, Sequence
from functools import cache, partial
from itertools import chain
from typing import Protocol

from structebmt.frames.recent import Recent, recents
from structebmt.result import Translation
from structebmt.script import Language, other
from structebmt.text.job import Job
from structebmt.text.joining import Part, joined
from structebmt.text.units import language_of, split

Join = Callable[[str, Language, Sequence[Part]], Translation]

_SURROGATE = re.compile(r"[\ud800-\udfff]")  # It has no encoding, so no memory can hold it.


class Sentences(Protocol):
    """What translates single sentences."""

    def stored(self, text: str, source: Language) -> Translation | None:
        """The memory's own translation of this very text."""

    def keeps_whole(self, text: str, source: Language) -> bool:
        """Whether it would rather see to this sentence's asides, colons and ending itself."""

    def keeps_values(self, text: str, source: Language) -> bool:
        """Whether it would see to the dates and amounts of a sentence that it keeps whole."""

    def translate(
        self, passages: Sequence[Sequence[str]], source: Language, earlier: Sequence[Recent] = ()
    ) -> list[list[Translation]]:
        """A passage is the sentences of one text, in order. `earlier` has what stands before each
        sentence of them all."""


class _Stored:
    def __init__(self, sentences: Sentences, source: Language) -> None:
        self._look_up = cache(partial(sentences.stored, source=source))
        self._keeps_whole = cache(partial(sentences.keeps_whole, source=source))
        self._keeps_values = partial(sentences.keeps_values, source=source)

    def __call__(self, text: str) -> Translation | None:
        return self._look_up(text) if _is_storable(text) else None

    def keeps_whole(self, text: str) -> bool:
        return _is_storable(text) and self._keeps_whole(text)

    def keeps_values(self, text: str) -> bool:
        return self._keeps_values(text)


def _is_storable(text: str) -> bool:
    return bool(text.strip()) and not _SURROGATE.search(text)


def translate_texts(
    texts: Sequence[str],
    to: Language | None,
    sentences: Sentences,
    join: Join = joined,
    after: Recent | None = None,
) -> list[Translation]:
    """With `after`, the texts are one document, and follow those lines."""
    before = [()] * len(texts) if after is None else list(recents(texts, after))
    sources = [other(to) if to else language_of(text) for text in texts]
    results: dict[int, Translation] = {}
    for source in set(sources):
        numbers = [k for k, language in enumerate(sources) if language == source]
        own = [texts[k] for k in numbers]
        translations = _translate(own, [before[k] for k in numbers], source, sentences, join)
        results.update(zip(numbers, translations, strict=True))
    return [results[k] for k in range(len(texts))]


def _translate(
    texts: Sequence[str],
    before: Sequence[Recent],
    source: Language,
    sentences: Sentences,
    join: Join,
) -> list[Translation]:
    stored = _Stored(sentences, source)
    jobs = [[Job(unit, source, stored) for unit in split(t, source, stored)] for t in texts]
    waiting = [[each for job in passage for each in job.waiting()] for passage in jobs]
    earlier = [
        recent
        for passage, lines in zip(jobs, before, strict=True)
        for job, recent in zip(
            passage, recents((j.unit.text for j in passage), lines), strict=False
        )
        for _ in job.waiting()
    ]
    drafts = sentences.translate([[job.text for job in each] for each in waiting], source, earlier)
    for job, draft in zip(chain(*waiting), chain(*drafts), strict=True):
        job.draft = draft

    # A piece may be longer than what a tag encloses. Translated alone, that shows where it is.
    phrases = {phrase: stored(phrase) for job in chain(*jobs) for phrase in job.phrases()}
    if unknown := [phrase for phrase, found in phrases.items() if not found]:
        made = sentences.translate([[phrase] for phrase in unknown], source)
        phrases.update(zip(unknown, chain(*made), strict=True))
    hints = {phrase: found.translation for phrase, found in phrases.items() if found}
    return [
        join(text, other(source), [(job.unit, job.finished(hints)) for job in passage])
        for text, passage in zip(texts, jobs, strict=True)
    ]
