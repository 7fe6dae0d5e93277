"""What translating from one language reads from a memory, or from the layers of several."""

import math
from collections.abc import Sequence
from functools import lru_cache, partial
from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import NDArray

from structebmt.lm.mixing import Mixture, Updated, WordModel
from structebmt.lm.model import START, LanguageModel
from structebmt.lm.shards import stored_shard
from structebmt.memory.exact import exact_matches
from structebmt.memory.example import Example
from structebmt.memory.layers import Layers, layers_of
from structebmt.memory.occurrences import Index, Occurrences
from structebmt.memory.pattern_counts import added_histories
from structebmt.memory.pattern_table import SETTLED, LayeredPatterns, PatternTable
from structebmt.memory.patterns import UNUSABLE, core_contexts, core_of
from structebmt.memory.store import Store
from structebmt.memory.subtrees import NODE_BITS
from structebmt.memory.values import unpack_example, unpack_tree
from structebmt.parsing.protected import without_markup
from structebmt.rows import Rows
from structebmt.script import Language, other
from structebmt.tree import Tree

_PRIORITY = 3.0  # the log odds that a sentence belongs to a layer, and not to the next
_FAVOUR = 4.0  # in retrieval, what an example loses if it is not of the leading layer
_LEAD = 20.0  # how many times as much the leader's language model weighs, if both are large
_HALF_WEIGHT = 300  # pairs, with which a memory has half of its weight
_SMALL = 1000  # pairs, below which a leader needs the others for its grammar


class Reader:
    """One file as seen from one source language, with caches. It lasts until the file changes."""

    def __init__(self, store: Store, source: Language, built: LanguageModel | None = None) -> None:
        """The `built` model of a reader of the same `Store.edition` is taken over."""
        self.size = store.highest_id()
        self.occurrences = lru_cache(maxsize=3000)(partial(Index(store).occurrences, source))
        self.patterns = PatternTable(store, source)
        self.built = built or LanguageModel(partial(stored_shard, store, other(source)))
        self.built.resize(self.size)
        histories = partial(added_histories, store, other(source))
        self.language_model: WordModel = (
            Updated(self.built, histories) if histories(START) else self.built
        )


def leader_for(words: Sequence[str], readers: Sequence[Reader]) -> int:
    """The layer whose sentences are most like one with these content words. The first leads unless
    another fits clearly better."""
    if len(readers) == 1:
        return 0
    fits = [-_PRIORITY * layer for layer in range(len(readers))]
    for word in words:
        counts = [len(reader.occurrences(word)) for reader in readers]
        # A small memory is given the frequencies of all, so the words that it lacks say little.
        prior = _HALF_WEIGHT * sum(counts) / (sum(reader.size for reader in readers) or 1)
        for layer, reader in enumerate(readers if prior else ()):
            fits[layer] += math.log((counts[layer] + prior) / (reader.size + _HALF_WEIGHT))
    return fits.index(max(fits))


class Direction:
    """A memory as seen from one source language, with caches. Pairs go by `Layers`' numbers.

    Of several layers, one is the `leader`, whose wording counts most. Exact matches always go by
    priority.
    """

    def __init__(
        self,
        memory: Store | Layers,
        source: Language,
        readers: Sequence[Reader] = (),
        leader: int = 0,
    ) -> None:
        self._layers = layers = layers_of(memory)
        self._readers = readers = readers or [Reader(store, source) for store in layers.stores]
        self.source, self.target = source, other(source)
        self.size = layers.offsets[0] + readers[0].size
        self.corrections = np.array(layers.corrections(), np.int64)  # in rising order
        self.is_correction = frozenset(self.corrections.tolist()).__contains__
        self._in_use = WeakValueDictionary[int, Example]()  # They are compared by identity.
        self.example = lru_cache(maxsize=1000)(self._example)
        self.tree = lru_cache(maxsize=100)(self._read_tree)
        own, is_small = readers[leader], readers[leader].size < _SMALL
        # The layer that shows the style, and how names are written.
        main = max(range(len(readers)), key=lambda k: readers[k].size) if is_small else leader
        self.main, self.main_patterns = layers.only(main), readers[main].patterns
        self._leading = layers.offsets[leader], layers.offsets[leader] + own.size
        self.occurrences, self.language_model = own.occurrences, own.language_model
        # Where the examples of expressions and tenses are read.
        self.grammar: Rows = layers if is_small else layers.only(leader)
        self.patterns = self._leading_patterns = own.patterns
        if len(readers) > 1:
            self.occurrences = lru_cache(maxsize=3000)(self._all_occurrences)
            tables = [
                (r.patterns, offset) for r, offset in zip(readers, layers.offsets, strict=True)
            ]
            self.patterns = LayeredPatterns(
                [tables.pop(leader), *tables], 1 + own.size / _HALF_WEIGHT, is_small
            )
            weights = [
                ((r.size + 1) / (r.size + _HALF_WEIGHT)) ** 2 * (_LEAD if r is own else 1)
                for r in readers
            ]
            self.language_model = Mixture([r.language_model for r in readers], weights)

    def favour(self, pairs: Occurrences) -> NDArray[np.float32] | float:
        """What retrieval adds for each of these pairs."""
        if len(self._readers) == 1:
            return 0.0
        after, last = self._leading
        return np.where((after < pairs) & (pairs <= last), np.float32(0), np.float32(-_FAVOUR))

    def is_overruled(self, example: Example, n: int) -> bool:
        """Whether a leader above the example's layer always has another word for this node."""
        if example.id > self._leading[0]:
            return False
        seen = self._leading_patterns.outcomes(core_contexts(example.source, n)[0])
        if len(seen.counts) != 1 or seen.total < SETTLED or UNUSABLE in seen.counts:
            return False
        return core_of(example, n, self.target).encode() not in seen.counts

    def stored_translations(self, text: str, context: str = "") -> list[tuple[int, str]]:
        """The translations of this very text, each with its pair, the best first."""
        pairs: dict[str, int] = {}
        for store, offset in zip(self._layers.stores, self._layers.offsets, strict=True):
            for found in exact_matches(store, self.source, text, context):
                pairs.setdefault(found.translation, found.id + offset)
        return [(number, translation) for translation, number in pairs.items()]

    def sample(self, count: int) -> list[Example]:
        """At most so many examples, spread evenly."""
        query = "SELECT min(pair) AS pair FROM examples WHERE pair >= ?"
        size = self.main.store.highest_id()
        starts = range(1, size + 1, size // count + 1)
        numbers = dict.fromkeys(self.main.rows(query, start)[0][0] for start in starts)
        return [self.example(number) for number in numbers if number]

    def source_text(self, number: int) -> str:
        store, own = self._layers.locate(number)
        ((text,),) = store.rows(f"SELECT {self.source} FROM pairs WHERE id = ?", own)
        return without_markup(text)

    def written(self, number: int, n: int) -> str:
        """The content of a source node as its pair has it. An example keeps only a key."""
        tree = self.tree(number, self.source)
        return tree.surface(tree.nodes[n].content) if tree else self.example(number).source[n].key

    def _example(self, number: int) -> Example:
        query = f"""SELECT {self.source}, coalesce(confidence, 1)
                    FROM examples LEFT JOIN alignments USING (pair) WHERE pair = ?"""
        if (example := self._in_use.get(number)) is None:
            store, own = self._layers.locate(number)
            example = self._in_use[number] = unpack_example(number, *store.rows(query, own)[0])
        return example

    def _read_tree(self, number: int, language: Language) -> Tree | None:
        store, own = self._layers.locate(number)
        rows = store.rows("SELECT trees FROM trees WHERE pair = ?", own)
        return unpack_tree(rows[0][0], language) if rows else None

    def _all_occurrences(self, key: str) -> Occurrences:
        layers = zip(self._readers, self._layers.offsets, strict=True)
        found = [reader.occurrences(key) + (offset << NODE_BITS) for reader, offset in layers]
        return np.concatenate(found[::-1])
