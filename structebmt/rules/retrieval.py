"""Finding the examples for each subtree of the input (section 4.1)."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from structebmt.caching import cached
from structebmt.grammar.profiles import Profile
from structebmt.memory.direction import Direction
from structebmt.memory.example import Example
from structebmt.memory.subtrees import NODE_BITS, subtree_keys
from structebmt.rules.limits import Limits

# What it is worth that an occurrence shares a small subtree with the input.
_WORTH = {"shell": 0.8, "edge": 0.8, "children": 0.4, "parent": 1.0, "child": 1.2, "bond": 0.8}
_WORTH_OF_SENTENCE = 5.0
_MOST_CORRECTIONS = 3  # retrieved for a node, besides the other examples
_MOST_NEIGHBOURS = 12


class Occurrence(NamedTuple):
    example: Example
    node: int
    score: float


class Neighbour(NamedTuple):
    example: Example
    similarity: float  # from 0 to 1


class Retriever:
    def __init__(
        self,
        memory: Direction,
        nodes: Sequence[Profile],
        children: Sequence[Sequence[int]],
        limits: Limits,
    ) -> None:
        self._memory, self._nodes, self._children, self._limits = memory, nodes, children, limits
        self.keys = dict.fromkeys(node.key for node in nodes)
        self.occurrences = cached(self._occurrences)

    def rarity(self, key: str) -> float:
        size = self._memory.size
        return math.log((size + 2) / (min(len(self._memory.occurrences(key)), size) + 1))

    @cached_property
    def neighbours(self) -> list[Neighbour]:
        """The examples most like the whole sentence, of those that share most of its words or were
        retrieved for some node."""
        retrieved = {
            found.example for n in range(len(self._nodes)) for found in self.occurrences(n)
        }
        sharing = np.flatnonzero(self._overlap > self._overlap.max() / 2)
        most = sharing[_highest(self._overlap[sharing], self._limits.examples)]
        retrieved.update(map(self._memory.example, most.tolist()))
        neighbours = []
        for example in retrieved:
            precision = len(example.keys & self.keys.keys()) / len(example.keys)
            neighbours.append(Neighbour(example, math.sqrt(precision * self._overlap[example.id])))
        neighbours.sort(key=lambda neighbour: (-neighbour.similarity, -neighbour.example.id))
        return neighbours[:_MOST_NEIGHBOURS]

    @cached_property
    def _overlap(self) -> NDArray[np.float32]:
        """The share of the input's words, weighted by rarity, that each stored pair has too."""
        overlap = np.zeros(self._memory.size + 1, np.float32)
        rarities = {key: self.rarity(key) for key in self.keys}
        total = sum(rarities.values())
        for key, rarity in rarities.items():
            overlap[self._memory.occurrences(key) >> NODE_BITS] += rarity / total
        return overlap

    def _occurrences(self, n: int) -> list[Occurrence]:
        """The example nodes with this node's word whose surroundings are most like its own."""
        memory = self._memory
        (_, word), *around = subtree_keys(self._nodes, self._children[n], n)
        found = memory.occurrences(word)
        if not len(found):
            return []
        pairs = found >> NODE_BITS
        scores = _WORTH_OF_SENTENCE * self._overlap[pairs] + memory.favour(pairs)
        for kind, key in around:
            sharing = memory.occurrences(key)
            if len(sharing):
                places = np.searchsorted(found, sharing[sharing >= found[0]])
                scores[places] += _WORTH[kind] * (1 + 0.15 * math.log(len(found) / len(sharing)))
        count = self._limits.examples if self._children[n] else self._limits.leaf_examples
        best = _highest(scores, count)
        if len(memory.corrections):
            first = int(np.searchsorted(pairs, memory.corrections[0]))
            added = first + np.flatnonzero(np.isin(pairs[first:], memory.corrections))
            best += added[_highest(scores[added], _MOST_CORRECTIONS)].tolist()
        chosen = (
            Occurrence(
                memory.example(int(pairs[k])), int(found[k]) % (1 << NODE_BITS), scores.item(k)
            )
            for k in dict.fromkeys(best)
        )
        return [each for each in chosen if not memory.is_overruled(each.example, each.node)]


def _highest(scores: NDArray[np.float32], count: int) -> list[int]:
    """The places of the highest scores. The last, which is the newest, wins a tie."""
    least = np.partition(scores, -count)[-count] if len(scores) > count else -np.inf
    near = np.flatnonzero(scores >= least)[::-1]
    return list(near[np.argsort(-scores[near], kind="stable")[:count]].tolist())
