"""Adapting a stored sentence that is nearly the input.

The two are aligned as sequences of nodes, so that it does not matter how either was parsed.
"""

from collections.abc import Iterator, Sequence

from rapidfuzz.distance import Indel

from structebmt.grammar.profiles import Profile
from structebmt.memory.example import NO_WORD, Example
from structebmt.translation.matching import Mapping, Match, closed, same_edge
from structebmt.translation.task import Task


def adaptations(task: Task, example: Example) -> Iterator[Match]:
    """One match for each stretch of the input's tree that the example has the wording for.

    A match may hold nodes with other words than the example's, which are then to be replaced.
    """
    counterparts = aligned(task.nodes, example.source)
    covered: set[int] = set()
    for n in task.tree.top_down:
        if n in covered or n not in counterparts:
            continue
        mapping = _without_new_leaves(task, example, _grow(task, n, example, counterparts))
        if n in mapping and _is_usable(task, n, example, mapping[n]):
            covered.update(mapping)
            yield Match(example, mapping, counterparts)


def is_replaced(task: Task, n: int, example: Example, e: int) -> bool:
    return task.nodes[n].key != example.source[e].key or n in task.terms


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


def _grow(task: Task, n: int, example: Example, counterparts: Mapping) -> Mapping:
    mapping = {n: counterparts[n]}
    queue = [n]
    for parent in queue:
        for child in task.children[parent]:
            if (e := counterparts.get(child)) is not None and _is_usable(task, child, example, e):
                node, other = task.nodes[child], example.source[e]
                if node.gist == other.gist and same_edge(node, other):
                    mapping[child] = e
                    queue.append(child)
    return mapping


def _is_usable(task: Task, n: int, example: Example, e: int) -> bool:
    """A word can be replaced if it has a translation of its own."""
    rendering = example.renderings[e]
    stands_alone = len(example.ties[e]) == 1 and rendering.main != NO_WORD and not rendering.fused
    return stands_alone or not is_replaced(task, n, example, e)


def _without_new_leaves(task: Task, example: Example, mapping: Mapping) -> Mapping:
    """A new word with nothing of the example below it is better off as a child bond."""
    mapping = closed(task, example, mapping)
    for n in reversed(list(mapping)):
        if is_replaced(task, n, example, mapping[n]) and mapping.keys().isdisjoint(
            task.children[n]
        ):
            del mapping[n]
    return mapping
