"""Growing the common subtrees of the input and an example."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Indel

from structebmt.grammar.profiles import Profile
from structebmt.memory.example import NO_WORD, Example
from structebmt.rules.input import Input
from structebmt.tree import NO_HEAD

_SUBJECT_MARKERS = {"は", "が"}
_MOST_SMALLER_MATCHES = 3

Mapping = dict[int, int]  # from input nodes to example nodes, parents first


class Match(NamedTuple):
    example: Example
    mapping: Mapping
    counterparts: Mapping | None = None  # of other nodes, where the whole sentences are aligned


def matches(sentence: Input, n: int, example: Example, e: int) -> Iterator[Match]:
    """The largest common subtree at these two nodes, and some smaller ones inside it."""
    largest = closed(sentence, example, _grow(sentence, n, example, e))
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
        mapping = closed(sentence, example, mapping)
        if n in mapping and mapping not in seen:
            seen.append(mapping)
            yield Match(example, mapping)
            if len(seen) > _MOST_SMALLER_MATCHES:
                return


def same_edge(one: Profile, other: Profile) -> bool:
    alike = one.marker == other.marker or {one.marker, other.marker} == _SUBJECT_MARKERS
    return alike and one.marks == other.marks


def _grow(sentence: Input, n: int, example: Example, e: int) -> Mapping:
    mapping, used = {n: e}, {e}
    queue = [n]
    for parent in queue:
        for child in sentence.children[parent]:
            node = sentence.nodes[child]
            if node.key not in example.keys or child in sentence.terms:
                continue
            for candidate in _candidates(example, mapping[parent], e, child - parent):
                other = example.source[candidate]
                if (
                    node.key == other.key
                    and candidate not in used
                    and _same_role(sentence, node, other)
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


def _same_role(sentence: Input, node: Profile, other: Profile) -> bool:
    # With no marker, only the relation tells an English subject from an object.
    told = node.marker or sentence.source == "ja" or node.relation[:4] == other.relation[:4]
    return bool(told) and node.gist == other.gist and same_edge(node, other)


def closed(sentence: Input, example: Example, mapping: Mapping) -> Mapping:
    """Without the nodes that lack their parent, or a node with which they share words."""
    while mapping:
        used = set(mapping.values())
        root = next(iter(mapping))
        kept: Mapping = {}
        for i, m in mapping.items():
            if (i == root or sentence.nodes[i].parent in kept) and used.issuperset(example.ties[m]):
                kept[i] = m
        if len(kept) == len(mapping):
            break
        mapping = kept
    return mapping


def adaptations(sentence: Input, example: Example) -> Iterator[Match]:
    """One match for each stretch of the input's tree that the example has the wording for.

    A match may hold nodes with other words than the example's, which are then to be replaced.
    """
    counterparts = aligned(sentence.nodes, example.source)
    covered: set[int] = set()
    for n in sentence.tree.top_down:
        if n in covered or n not in counterparts:
            continue
        mapping = _without_new_leaves(
            sentence, example, _grow_along(sentence, n, example, counterparts)
        )
        if n in mapping and _is_usable(sentence, n, example, mapping[n]):
            covered.update(mapping)
            yield Match(example, mapping, counterparts)


def is_replaced(sentence: Input, n: int, example: Example, e: int) -> bool:
    return sentence.nodes[n].key != example.source[e].key or n in sentence.terms


def aligned(nodes: Sequence[Profile], others: Sequence[Profile]) -> Mapping:
    """Equal words in the same order, and then the words that take each other's place."""
    blocks = Indel.opcodes([node.key for node in nodes], [node.key for node in others])
    counterparts: Mapping = {}
    done, other_done = 0, 0
    for start, other_start, size in blocks.as_matching_blocks():
        # From the end, where the head of a noun phrase is in both languages.
        changed = reversed(range(done, start)), reversed(range(other_done, other_start))
        counterparts.update(zip(*changed, strict=False))
        counterparts.update((start + k, other_start + k) for k in range(size))
        done, other_done = start + size, other_start + size
    return counterparts


def _grow_along(sentence: Input, n: int, example: Example, counterparts: Mapping) -> Mapping:
    mapping = {n: counterparts[n]}
    queue = [n]
    for parent in queue:
        for child in sentence.children[parent]:
            if (e := counterparts.get(child)) is not None and _is_usable(
                sentence, child, example, e
            ):
                node, other = sentence.nodes[child], example.source[e]
                if node.gist == other.gist and same_edge(node, other):
                    mapping[child] = e
                    queue.append(child)
    return mapping


def _is_usable(sentence: Input, n: int, example: Example, e: int) -> bool:
    """A word can be replaced if it has a translation of its own."""
    rendering = example.renderings[e]
    stands_alone = len(example.ties[e]) == 1 and rendering.main != NO_WORD and not rendering.fused
    return stands_alone or not is_replaced(sentence, n, example, e)


def _without_new_leaves(sentence: Input, example: Example, mapping: Mapping) -> Mapping:
    """A new word with nothing of the example below it is better off as a child bond."""
    mapping = closed(sentence, example, mapping)
    for n in reversed(list(mapping)):
        if is_replaced(sentence, n, example, mapping[n]) and mapping.keys().isdisjoint(
            sentence.children[n]
        ):
            del mapping[n]
    return mapping
