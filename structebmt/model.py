"""A memory as a translator reads it, kept up to date with its file."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from structebmt.lexicon.bunrui import configured_bunrui
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.lexicon.thesaurus import Similarity, default_thesaurus
from structebmt.lm.model import LanguageModel
from structebmt.memory.store import Store
from structebmt.progress import Progress, silent
from structebmt.rules.model import DirectionModel
from structebmt.rules.weights import weights_for
from structebmt.script import Language, other
from structebmt.settings import Settings


class Loaded(NamedTuple):
    model: DirectionModel
    weights: Mapping[str, float]


class Model:
    def __init__(self, store: Store, settings: Settings, progress: Progress = silent) -> None:
        self.store, self.settings = store, settings
        self._dictionary = default_dictionary(progress)
        with store.snapshot() as self.revision:  # the one that the models were loaded from
            self._edition = store.edition()
            # Examples match best when the input is parsed as they were.
            self.parser = store.parser(settings.english_parser)
        self._thesauri: dict[Language, Similarity] = {
            "ja": configured_bunrui() or default_thesaurus("ja"),
            "en": default_thesaurus("en"),
        }
        self._loaded: dict[Language, Loaded] = {}
        self._models: dict[Language, LanguageModel] = {}  # Only a build changes them.

    @contextmanager
    def reading(self, source: Language) -> Iterator[Loaded]:
        """Other threads, and whoever would change the memory, wait until the block ends."""
        with self.store.snapshot() as revision:
            if revision != self.revision:
                if (edition := self.store.edition()) != self._edition:
                    self._edition, self._models = edition, {}
                self.revision, self._loaded = revision, {}
            if source not in self._loaded:
                self._loaded[source] = self._load(source)
            yield self._loaded[source]

    def _load(self, source: Language) -> Loaded:
        settings, thesaurus = self.settings, self._thesauri[source]
        model = DirectionModel(
            self.store,
            source,
            self._dictionary,
            thesaurus,
            settings.expressions,
            settings.tense_method,
            settings.rules,
            self._models.get(source),
        )
        self._models[source] = model.memory.language_model
        return Loaded(model, weights_for(self.store, other(source)))
