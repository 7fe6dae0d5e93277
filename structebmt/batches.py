"""Batches of translating, in a form that another process or machine can take over."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from typing import Any, NamedTuple, Self

from structebmt.claims import translate_with_claims
from structebmt.decoder.chart import Hypothesis
from structebmt.decoder.search import Search
from structebmt.frames.recent import Recent, followed_by, recents
from structebmt.generation.derivation import spelled
from structebmt.memory.exact import context_in
from structebmt.memory.layers import Layers
from structebmt.memory.store import Store
from structebmt.model import Model
from structebmt.patents.analysis.shapes import batches_of_lines
from structebmt.pipeline import Pipeline
from structebmt.result import Piece, Translation
from structebmt.script import Language, other
from structebmt.settings import Settings
from structebmt.tuning.pool import Candidate, Listing
from structebmt.watching import Watcher
from structebmt.workers import SharedFile


@dataclass
class _Portable:
    """A model that is opened again wherever it is unpickled."""

    memories: Sequence[SharedFile]
    settings: Settings
    opened: Model | None = field(default=None, repr=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return _Portable, (self.memories, self.settings)

    @classmethod
    def of(cls, model: Model) -> Self:
        return cls(
            [SharedFile(s.path.absolute()) for s in model.layers.stores], model.settings, model
        )

    def model(self) -> Model:
        if not self.opened:
            self.opened = Model(Layers([Store(each.path) for each in self.memories]), self.settings)
        return self.opened


class Batch(NamedTuple):
    texts: Sequence[str]
    after: Recent | None = None  # the lines before, if the texts are a part of one document

    @property
    def contexts(self) -> list[str]:
        return list(map(context_in, self.texts))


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
        model = self._portable.model()
        while True:
            offsets, made = model.layers.offsets, self._translated(batch, model)
            if offsets == model.layers.offsets:  # Or else a lower layer has grown meanwhile.
                return made

    def _translated(self, batch: Batch, model: Model) -> list[Translation]:
        """Only exact matches depend on a context, so texts are first translated without."""
        sentences, contexts = Pipeline(model, self._nbest, self._watcher), batch.contexts
        texts = [str(text) for text in batch.texts]
        if len(set(contexts)) == 1:
            sentences = replace(sentences, context=contexts[0])
            return translate_with_claims(texts, self._to, sentences, after=batch.after)
        # Under each of its keys, a message comes once more.
        own = [
            k for k, text in enumerate(texts) if not (k and contexts[k] and text == texts[k - 1])
        ]
        made = translate_with_claims(
            [texts[k] for k in own], self._to, sentences, after=batch.after
        )
        results = [made[bisect_right(own, k) - 1] for k in range(len(texts))]
        for k, before in zip(range(len(texts)), recents(texts, batch.after or ()), strict=False):
            if contexts[k] and any(map(_is_stored, results[k].pieces)):
                again = Batch([batch.texts[k]], None if batch.after is None else before)
                (results[k],) = self._translated(again, model)
        return results


def _is_stored(piece: Piece) -> bool:
    """Only the search gives a piece a confidence."""
    return piece.origin == "example" and piece.confidence is None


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
