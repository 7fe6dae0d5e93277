"""Batches of translating, in a form that another process or machine can take over."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

from structebmt.grammar.claims.shapes import batches_of_lines
from structebmt.grammar.frames.recent import Recent, followed_by
from structebmt.memory.store import Store
from structebmt.script import Language
from structebmt.translation.claims.wrapper import translate_with_claims
from structebmt.translation.library import Library
from structebmt.translation.result import Translation
from structebmt.translation.sentences import SentenceTranslator
from structebmt.translation.settings import Settings
from structebmt.translation.tuning import Candidate
from structebmt.translation.watching import Watcher
from structebmt.workers import SharedFile


@dataclass
class _Portable:
    """A library that is opened again wherever it is unpickled."""

    memory: SharedFile
    settings: Settings
    opened: Library | None = field(default=None, repr=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return _Portable, (self.memory, self.settings)

    @classmethod
    def of(cls, library: Library) -> Self:
        return cls(SharedFile(library.store.path.absolute()), library.settings, library)

    def library(self) -> Library:
        self.opened = self.opened or Library(Store(self.memory.path), self.settings)
        return self.opened


class Batch(NamedTuple):
    texts: Sequence[str]
    after: Recent | None = None  # the lines before, if the texts are a part of one document


def in_batches(texts: Iterable[str], size: int, after: Iterable[str] | None) -> Iterator[Batch]:
    recent = None if after is None else followed_by((), *after)
    for batch in batches_of_lines(texts, size):
        yield Batch(batch, recent)
        recent = None if recent is None else followed_by(recent, *batch)


class Translating:
    def __init__(
        self, library: Library, to: Language | None, nbest: int, watcher: Watcher | None = None
    ) -> None:
        self._watcher = watcher or Watcher()
        self._portable, self._to, self._nbest = _Portable.of(library), to, nbest

    def __call__(self, batch: Batch) -> list[Translation]:
        sentences = SentenceTranslator(self._portable.library(), self._nbest, self._watcher)
        return translate_with_claims(batch.texts, self._to, sentences, after=batch.after)


class ListingCandidates:
    def __init__(self, library: Library, source: Language, weights: Mapping[str, float]) -> None:
        self._portable, self._source, self._weights = _Portable.of(library), source, weights

    def __call__(self, texts: Sequence[str]) -> list[list[Candidate]]:
        sentences = SentenceTranslator(self._portable.library())
        sentences.library.parser.sentences(texts, self._source)  # at once, into the cache
        return [sentences.candidates(text, self._source, self._weights) for text in texts]
