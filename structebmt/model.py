"""The memories as a translator reads them, kept up to date with their files."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

from structebmt.grammar.profiles import profiles
from structebmt.lexicon.bunrui import configured_bunrui
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.lexicon.thesaurus import Similarity, default_thesaurus
from structebmt.memory.direction import Direction, Reader, leader_for
from structebmt.memory.layers import Layers, layers_of
from structebmt.memory.store import Store
from structebmt.progress import Progress, silent
from structebmt.result import Decision, Piece, Translation
from structebmt.rules.model import DirectionModel
from structebmt.rules.weights import weights_for
from structebmt.script import Language, other
from structebmt.settings import Settings
from structebmt.tree import Tree


class Loaded(NamedTuple):
    model: DirectionModel
    weights: Mapping[str, float]


class _Read(NamedTuple):
    revision: int
    edition: object
    reader: Reader


class Model:
    def __init__(
        self, memory: Store | Layers, settings: Settings, progress: Progress = silent
    ) -> None:
        self.layers, self.settings = layers_of(memory), settings
        self.store = self.layers.stores[0]  # It takes the corrections and the tuned weights.
        self._dictionary = default_dictionary(progress)
        with self.layers.snapshot() as self.revision:  # the one that the models were loaded from
            # Examples match best when the input is parsed as they were.
            self.parser = self.store.parser(settings.english_parser)
        self._thesauri: dict[Language, Similarity] = {
            "ja": configured_bunrui() or default_thesaurus("ja"),
            "en": default_thesaurus("en"),
        }
        self._loaded: dict[tuple[Language, int], Loaded] = {}  # by source and leading layer
        self._read: dict[tuple[Language, Store], _Read] = {}

    @contextmanager
    def reading(self, source: Language, tree: Tree | None = None) -> Iterator[Loaded]:
        """Other threads, and whoever would change a memory, wait until the block ends.

        For a `tree`, the layer that is most like it leads.
        """
        with self.layers.snapshot() as revision:
            if revision != self.revision:
                self.revision, self._loaded = revision, {}
            layers = zip(self.layers.stores, revision, strict=True)
            readers = [self._reader(source, store, own) for store, own in layers]
            words = [node.key for node in profiles(tree)] if tree and readers[1:] else []
            leader = leader_for(words, readers)
            if (source, leader) not in self._loaded:
                self._loaded[source, leader] = self._load(source, readers, leader)
            yield self._loaded[source, leader]

    def cited(self, made: Translation) -> Translation:
        """For the user, a pair goes by its own id and its memory, and not by its number."""
        if len(self.layers.stores) == 1:
            return made
        cite = self.layers.cite

        def piece(own: Piece) -> Piece:
            number, memory = cite(own.example)
            return replace(own, example=number, memory=memory)

        def decision(own: Decision) -> Decision:
            ids, paths = (
                zip(*map(cite, own.neighbours), strict=True) if own.neighbours else ((), ())
            )
            return replace(own, neighbours=ids, memories=paths)

        number, memory = cite(made.match.pair if made.match else None)
        return replace(
            made,
            pieces=tuple(map(piece, made.pieces)),
            decisions=tuple(map(decision, made.decisions)),
            alternatives=tuple(map(self.cited, made.alternatives)),
            match=made.match and replace(made.match, pair=number, memory=memory),
        )

    def _reader(self, source: Language, store: Store, revision: int) -> Reader:
        old = self._read.get((source, store))
        if not old or old.revision != revision:
            edition = store.edition()  # Only a build changes it.
            built = old.reader.built if old and old.edition == edition else None
            self._read[source, store] = _Read(revision, edition, Reader(store, source, built))
        return self._read[source, store].reader

    def _load(self, source: Language, readers: Sequence[Reader], leader: int) -> Loaded:
        settings, thesaurus = self.settings, self._thesauri[source]
        model = DirectionModel(
            self.layers,
            source,
            self._dictionary,
            thesaurus,
            settings.expressions,
            settings.tense_method,
            settings.rules,
            Direction(self.layers, source, readers, leader),
        )
        tuned = self.store if self.store.property("weights") else model.memory.main.store
        return Loaded(model, weights_for(tuned, other(source)))
