"""Batches of translating, in a form that another process or machine can take over."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Any, NamedTuple, Self

from structebmt.claims import translate_with_claims
from structebmt.decoder.chart import Hypothesis
from structebmt.decoder.search import Search
from structebmt.frames.recent import Recent, followed_by, recents
from structebmt.generation.derivation import spelled
from structebmt.memory.store import Store
from structebmt.model import Model
from structebmt.patents.analysis.shapes import batches_of_lines
from structebmt.pipeline import Pipeline
from structebmt.result import Translation
from structebmt.script import Language, other
from structebmt.settings import Settings
from structebmt.tuning.pool import Candidate, Listing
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
        sentences = Pipeline(self._portable.model(), self._nbest, self._watcher)
        return translate_with_claims(batch.texts, self._to, sentences, after=batch.after)


class ListingCandidates:
    """For tuning: each text's translation under some weights, and the k-best lists behind it."""

    def __init__(self, model: Model, to: Language, weights: Mapping[str, float], size: int) -> None:
        self._portable, self._to, self._weights, self._size = _Portable.of(model), to, weights, size

    def __call__(self, batch: Batch) -> list[Listing]:
        model, listings = self._portable.model(), []
        model.parser.sentences(batch.texts, other(self._to))  # at once, into the cache
        for text, recent in zip(batch.texts, recents(batch.texts, batch.after or ()), strict=False):
            lister = _Lister(self._size)
            pipeline = Pipeline(model, 1, lister, self._weights)
            (made,) = translate_with_claims([text], self._to, pipeline, after=recent)
            listings.append(Listing(made.translation, lister.lists))
        return listings


class _Lister(Watcher):
    def __init__(self, size: int) -> None:
        self._size = size
        self.lists: list[list[Candidate]] = []

    def searched(self, search: Search, best: Hypothesis) -> None:
        found: dict[str, Candidate] = {}
        for each in islice(chain([best], search.derivations(varied=True)), 2 * self._size):
            text = "".join(spelled(search.sentence, each))
            if text not in found and len(found) < self._size:
                found[text] = Candidate(text, search.features(each))
        self.lists.append(list(found.values()))
