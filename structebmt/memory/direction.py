"""What translating from one language reads from a memory."""

from collections import Counter
from functools import lru_cache, partial
from weakref import WeakValueDictionary

import numpy as np

from structebmt.lm.model import LanguageModel
from structebmt.lm.shards import stored_shard
from structebmt.memory.example import Example
from structebmt.memory.occurrences import Index
from structebmt.memory.pattern_table import PatternTable
from structebmt.memory.store import Store, sentence_hash, sentence_key
from structebmt.memory.values import unpack_example, unpack_tree
from structebmt.parsing.protected import without_markup
from structebmt.script import Language, other
from structebmt.tree import Tree


class Direction:
    """A memory as seen from one source language, with caches."""

    def __init__(
        self, store: Store, source: Language, language_model: LanguageModel | None = None
    ) -> None:
        """A `language_model` from the same `Store.edition` is taken over, with its caches."""
        self._store = store
        self.source, self.target = source, other(source)
        self.size = store.rows("SELECT coalesce(max(id), 0) FROM pairs")[0][0]
        self.corrections = np.array(store.corrections(), np.int64)  # in rising order
        self.is_correction = frozenset(self.corrections.tolist()).__contains__
        self._in_use = WeakValueDictionary[int, Example]()  # They are compared by identity.
        self.example = lru_cache(maxsize=1000)(self._example)
        self.tree = lru_cache(maxsize=100)(self._read_tree)
        self.occurrences = lru_cache(maxsize=3000)(partial(Index(store).occurrences, source))
        self.patterns = PatternTable(store, source)
        shards = partial(stored_shard, store, self.target)
        self.language_model = language_model or LanguageModel(shards)
        self.language_model.resize(self.size)

    def stored_translations(self, text: str) -> list[tuple[int, str]]:
        """The translations of this very text, each with its newest pair: corrections from the
        newest back, and then the commonest first."""
        query = f"""
            SELECT id, {self.source}, {self.target}, confidence IS NULL OR problem IS NULL
            FROM pairs LEFT JOIN alignments ON pair = id WHERE {self.source}_hash = ?"""
        rows = self._store.rows(query, sentence_hash(text))
        rows = [row for row in rows if sentence_key(row[1]) == sentence_key(text)]
        rows = [row for row in rows if row[3] or self.is_correction(row[0])]
        counts = Counter(row[2] for row in rows)

        def rank(row: tuple[int, str, str, bool]) -> tuple[int, ...]:
            number, source, translation, _ = row
            return number * self.is_correction(number), source == text, counts[translation], number

        pairs: dict[str, int] = {}
        for number, _, translation, _ in sorted(rows, key=rank, reverse=True):
            pairs.setdefault(translation, number)
        return [(number, translation) for translation, number in pairs.items()]

    def sample(self, count: int) -> list[Example]:
        """At most so many examples, spread evenly."""
        query = "SELECT min(pair) FROM examples WHERE pair >= ?"
        starts = range(1, self.size + 1, self.size // count + 1)
        numbers = dict.fromkeys(self._store.rows(query, start)[0][0] for start in starts)
        return [self.example(number) for number in numbers if number]

    def source_text(self, number: int) -> str:
        ((text,),) = self._store.rows(f"SELECT {self.source} FROM pairs WHERE id = ?", number)
        return without_markup(text)

    def written(self, number: int, n: int) -> str:
        """The content of a source node as its pair has it. An example keeps only a key."""
        tree = self.tree(number, self.source)
        return tree.surface(tree.nodes[n].content) if tree else self.example(number).source[n].key

    def _example(self, number: int) -> Example:
        query = f"""SELECT {self.source}, coalesce(confidence, 1)
                    FROM examples LEFT JOIN alignments USING (pair) WHERE pair = ?"""
        if (example := self._in_use.get(number)) is None:
            example = unpack_example(number, *self._store.rows(query, number)[0])
            self._in_use[number] = example
        return example

    def _read_tree(self, number: int, language: Language) -> Tree | None:
        rows = self._store.rows("SELECT trees FROM trees WHERE pair = ?", number)
        return unpack_tree(rows[0][0], language) if rows else None
