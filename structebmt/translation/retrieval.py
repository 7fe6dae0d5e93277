"""Finding the examples for each subtree of the input (section 4.1)."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from structebmt.grammar.profiles import Profile
from structebmt.memory.example import Example
from structebmt.memory.subtrees import NODE_BITS, subtree_keys
from structebmt.translation.task import Task

# What it is worth that an occurrence shares a small subtree with the input.
_WORTH = {"shell": 0.8, "edge": 0.8, "children": 0.4, "parent": 1.0, "child": 1.2, "bond": 0.8}
_WORTH_OF_SENTENCE = 5.0
_SUBJECT_MARKERS = {"は", "が"}
_MOST_SMALLER_MATCHES = 3

Mapping = dict[int, int]  # from input nodes to example nodes, parents first


class Match(NamedTuple):
    example: Example
    mapping: Mapping


class Retriever:
    def __init__(self, task: Task) -> None:
        self._task = task
        memory = task.memory
        # The share of the input's words, weighted by rarity, that each stored pair has too.
        self._overlap = np.zeros(memory.size + 1, np.float32)
        total = 1e-9
        for key in dict.fromkeys(node.key for node in task.nodes):
            pairs = memory.occurrences(key) >> NODE_BITS
            rarity = math.log((memory.size + 2) / (min(len(pairs), memory.size) + 1))
            self._overlap[pairs] += rarity
            total += rarity
        self._overlap /= total

    def occurrences(self, n: int, count: int) -> list[tuple[Example, int, float]]:
        """The example nodes with this node's word whose surroundings are most like its own."""
        memory = self._task.memory
        (_, word), *around = subtree_keys(self._task.nodes, self._task.children[n], n)
        found = memory.occurrences(word)
        if not len(found):
            return []
        scores = _WORTH_OF_SENTENCE * self._overlap[found >> NODE_BITS]
        for kind, key in around:
            sharing = memory.occurrences(key)
            if len(sharing):
                places = np.searchsorted(found, sharing[sharing >= found[0]])
                scores[places] += _WORTH[kind] * (1 + 0.15 * math.log(len(found) / len(sharing)))
        least = np.partition(scores, -count)[-count] if len(found) > count else -np.inf
        near = np.flatnonzero(scores >= least)[::-1]  # The newest wins a tie.
        best = near[np.argsort(-scores[near], kind="stable")[:count]]
        return [
            (memory.example(occurrence >> NODE_BITS), occurrence % (1 << NODE_BITS), score)
            for occurrence, score in zip(found[best].tolist(), scores[best].tolist(), strict=True)
        ]


def matches(task: Task, n: int, example: Example, e: int) -> Iterator[Match]:
    """The largest common subtree at these two nodes, and some smaller ones inside it."""
    largest = _closed(task, example, _grow(task, n, example, e))
    if n not in largest:
        return
    yield Match(example, largest)
    if len(largest) == 1:
        return
    seen = [largest]
    group = example.renderings[e].group
    smallest = {i: m for i, m in largest.items() if example.renderings[m].group == group}
    without_one = ({i: m for i, m in largest.items() if i != left} for left in list(largest)[1:])
    for mapping in (smallest, *without_one):
        mapping = _closed(task, example, mapping)
        if n in mapping and mapping not in seen:
            seen.append(mapping)
            yield Match(example, mapping)
            if len(seen) > _MOST_SMALLER_MATCHES:
                return


def same_edge(one: Profile, other: Profile) -> bool:
    alike = one.marker == other.marker or {one.marker, other.marker} == _SUBJECT_MARKERS
    return alike and one.marks == other.marks


def _grow(task: Task, n: int, example: Example, e: int) -> Mapping:
    mapping = {n: e}
    queue = [n]
    for parent in queue:
        free = list(example.children[mapping[parent]])
        for child in task.children[parent]:
            node = task.nodes[child]
            for candidate in free:
                other = example.source[candidate]
                if node.key == other.key and _same_role(task, node, other):
                    mapping[child] = candidate
                    free.remove(candidate)
                    queue.append(child)
                    break
    return mapping


def _same_role(task: Task, node: Profile, other: Profile) -> bool:
    # With no marker, only the relation tells an English subject from an object.
    told = node.marker or task.source == "ja" or node.relation[:4] == other.relation[:4]
    return bool(told) and node.gist == other.gist and same_edge(node, other)


def _closed(task: Task, example: Example, mapping: Mapping) -> Mapping:
    """Without the nodes that lack their parent, or a node with which they share words."""
    while mapping:
        used = set(mapping.values())
        root = next(iter(mapping))
        kept: Mapping = {}
        for i, m in mapping.items():
            if (i == root or task.nodes[i].parent in kept) and used.issuperset(example.ties[m]):
                kept[i] = m
        if len(kept) == len(mapping):
            break
        mapping = kept
    return mapping
