"""Batches of translating, in a form that another process or machine can take over."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

from structebmt.claims import translate_with_claims
from structebmt.frames.recent import Recent, followed_by
from structebmt.memory.store import Store
from structebmt.model import Model
from structebmt.patents.analysis.shapes import batches_of_lines
from structebmt.result import Translation
from structebmt.script import Language
from structebmt.sentences import SentenceTranslator
from structebmt.settings import Settings
from structebmt.tuning.mira import Candidate
from structebmt.watching import Watcher
from structebmt.workers import SharedFile


@dataclass
class _Portable:
    """A model that is opened again wherever it is unpickled."""

    memory: SharedFile
    settings: Settings
    opened: Model | None = field(default=None, repr=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return _Portable, (self.memory, self.settings)

    @classmethod
    def of(cls, model: Model) -> Self:
        return cls(SharedFile(model.store.path.absolute()), model.settings, model)

    def model(self) -> Model:
        self.opened = self.opened or Model(Store(self.memory.path), self.settings)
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
        self, model: Model, to: Language | None, nbest: int, watcher: Watcher | None = None
    ) -> None:
        self._watcher = watcher or Watcher()
        self._portable, self._to, self._nbest = _Portable.of(model), to, nbest

    def __call__(self, batch: Batch) -> list[Translation]:
        sentences = SentenceTranslator(self._portable.model(), self._nbest, self._watcher)
        return translate_with_claims(batch.texts, self._to, sentences, after=batch.after)


class ListingCandidates:
    def __init__(self, model: Model, source: Language, weights: Mapping[str, float]) -> None:
        self._portable, self._source, self._weights = _Portable.of(model), source, weights

    def __call__(self, texts: Sequence[str]) -> list[list[Candidate]]:
        sentences = SentenceTranslator(self._portable.model())
        sentences.model.parser.sentences(texts, self._source)  # at once, into the cache
        return [sentences.candidates(text, self._source, self._weights) for text in texts]
