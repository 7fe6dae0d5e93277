"""Growing the common subtrees of the input and an example."""

from collections.abc import Iterator
from typing import NamedTuple

from structebmt.grammar.profiles import Profile
from structebmt.memory.example import Example
from structebmt.translation.task import Task
from structebmt.tree import NO_HEAD

_SUBJECT_MARKERS = {"は", "が"}
_MOST_SMALLER_MATCHES = 3

Mapping = dict[int, int]  # from input nodes to example nodes, parents first


class Match(NamedTuple):
    example: Example
    mapping: Mapping
    counterparts: Mapping | None = None  # of other nodes, where the whole sentences are aligned


def matches(task: Task, n: int, example: Example, e: int) -> Iterator[Match]:
    """The largest common subtree at these two nodes, and some smaller ones inside it."""
    largest = closed(task, example, _grow(task, n, example, e))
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
        mapping = closed(task, example, mapping)
        if n in mapping and mapping not in seen:
            seen.append(mapping)
            yield Match(example, mapping)
            if len(seen) > _MOST_SMALLER_MATCHES:
                return


def same_edge(one: Profile, other: Profile) -> bool:
    alike = one.marker == other.marker or {one.marker, other.marker} == _SUBJECT_MARKERS
    return alike and one.marks == other.marks


def _grow(task: Task, n: int, example: Example, e: int) -> Mapping:
    mapping, used = {n: e}, {e}
    queue = [n]
    for parent in queue:
        for child in task.children[parent]:
            node = task.nodes[child]
            if node.key not in example.keys or child in task.terms:
                continue
            for candidate in _candidates(example, mapping[parent], e, child - parent):
                other = example.source[candidate]
                if (
                    node.key == other.key
                    and candidate not in used
                    and _same_role(task, node, other)
                ):
                    mapping[child] = candidate
                    used.add(candidate)
                    queue.append(child)
                    break
    return mapping


def _candidates(example: Example, parent: int, root: int, distance: int) -> Iterator[int]:
    """The children of `parent`. Then, since parsers err, the word at the same distance from it."""
    yield from example.children[parent]
    above = placed_alike = parent + distance
    if 0 <= placed_alike < len(example.source):
        while above not in (root, NO_HEAD):
            above = example.source[above].parent
        if above == root:
            yield placed_alike


def _same_role(task: Task, node: Profile, other: Profile) -> bool:
    # With no marker, only the relation tells an English subject from an object.
    told = node.marker or task.source == "ja" or node.relation[:4] == other.relation[:4]
    return bool(told) and node.gist == other.gist and same_edge(node, other)


def closed(task: Task, example: Example, mapping: Mapping) -> Mapping:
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
