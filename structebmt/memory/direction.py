"""What translating from one language reads from a memory."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import islice
from operator import itemgetter
from typing import NamedTuple
from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import NDArray

from structebmt.lm.model import LanguageModel, Shard
from structebmt.memory.example import Example
from structebmt.memory.store import Store, sentence_hash, sentence_key, unpack_example, unpack_trees
from structebmt.parsing.protected import without_markup
from structebmt.script import Language, other
from structebmt.tree import Tree

_PER_CONTEXT, _MOST_LIKELY = 6, 12
_MOST_OCCURRENCES = 30_000  # read for one key, the newest first


class Outcomes(NamedTuple):
    """What was seen in one context. The counts are in falling order."""

    counts: dict[str, int]
    examples: dict[str, int]
    total: int


_UNSEEN = Outcomes({}, {}, 0)


class Likely(NamedTuple):
    outcome: str
    probability: float
    example: int  # the newest pair that shows it in the most specific context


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
        self._source_tree = lru_cache(maxsize=100)(self._read_source_tree)
        self.occurrences = lru_cache(maxsize=3000)(self._occurrences)
        self.outcomes = lru_cache(maxsize=100_000)(self._outcomes)
        self.likely = lru_cache(maxsize=50_000)(self._likely)
        self.language_model = language_model or LanguageModel(partial(_shard, store, self.target))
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

    def source_text(self, number: int) -> str:
        ((text,),) = self._store.rows(f"SELECT {self.source} FROM pairs WHERE id = ?", number)
        return without_markup(text)

    def written(self, number: int, n: int) -> str:
        """The content of a source node as its pair has it. An example keeps only a key."""
        tree = self._source_tree(number)
        return tree.surface(tree.nodes[n].content) if tree else self.example(number).source[n].key

    def probability(self, contexts: Sequence[str], outcome: str, prior: float) -> float:
        """Witten-Bell interpolation from the general contexts to the specific ones: the more
        outcomes a context has, the more the wider one counts."""
        probability = prior
        for counts, _, total in map(self.outcomes, contexts):
            if total:
                novelty = 2.0 * len(counts)
                probability = (counts.get(outcome, 0) + novelty * probability) / (total + novelty)
        return probability

    def _likely(self, contexts: tuple[str, ...], prior: float) -> list[Likely]:
        """The commonest outcomes of each context, by `probability`, the likeliest first.

        The general contexts recur, so most of this is cached.
        """
        general, last, seen = contexts[:-1], contexts[-1:], self.outcomes(contexts[-1])
        wider = self.likely(general, prior) if general else []
        if not seen.total:
            return wider
        known = {likely.outcome: likely for likely in wider}
        for outcome in islice(seen.counts, _PER_CONTEXT):
            if outcome not in known:
                known[outcome] = Likely(outcome, self.probability(general, outcome, prior), 0)
        narrowed = [
            Likely(outcome, self.probability(last, outcome, p), seen.examples.get(outcome, example))
            for outcome, p, example in known.values()
        ]
        return sorted(narrowed, key=lambda likely: -likely.probability)[:_MOST_LIKELY]

    def _example(self, number: int) -> Example:
        query = f"""SELECT {self.source}, coalesce(confidence, 1)
                    FROM examples LEFT JOIN alignments USING (pair) WHERE pair = ?"""
        if (example := self._in_use.get(number)) is None:
            example = unpack_example(number, *self._store.rows(query, number)[0])
            self._in_use[number] = example
        return example

    def _read_source_tree(self, number: int) -> Tree | None:
        rows = self._store.rows("SELECT trees FROM trees WHERE pair = ?", number)
        trees = unpack_trees(rows[0][0]) if rows else ()
        return next((tree for tree in trees if tree.language == self.source), None)

    def _occurrences(self, key: str) -> NDArray[np.int64]:
        query = """SELECT occurrences FROM subtrees WHERE source = ? AND key = ?
                   ORDER BY first_pair DESC LIMIT 8"""
        chunks = [chunk for (chunk,) in reversed(self._store.rows(query, self.source, key))]
        return np.frombuffer(b"".join(chunks), "<u4")[-_MOST_OCCURRENCES:].astype(np.int64)

    def _outcomes(self, context: str) -> Outcomes:
        query = "SELECT outcome, count, example FROM patterns WHERE source = ? AND context = ?"
        if not (rows := self._store.rows(query, self.source, context)):
            return _UNSEEN
        outcomes, counts, pairs = zip(
            *sorted(rows, key=itemgetter(1, 2), reverse=True), strict=True
        )
        newest = dict(zip(outcomes, pairs, strict=True))
        return Outcomes(dict(zip(outcomes, counts, strict=True)), newest, sum(counts))


def _shard(store: Store, language: Language, word: str) -> Shard | None:
    query = "SELECT histories, probabilities, backoffs FROM ngrams WHERE language = ? AND word = ?"
    return next(iter(store.rows(query, language, word)), None)
