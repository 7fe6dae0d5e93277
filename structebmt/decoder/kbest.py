"""The next best derivations, drawn from the hypergraph only when asked for (Huang and Chiang,
2005). Derivations of the same words count once, at every node (Huang, Knight and Joshi, 2006)."""

import heapq
from collections.abc import Iterator, Sequence
from itertools import count

from structebmt.decoder.chart import Chart, Hypothesis
from structebmt.grammar.word import Word
from structebmt.rules.rule import NonTerminal

_MOST_REPEATS = 200  # derivations of known words in a row, after which a node has no more to offer

Words = tuple[tuple[str, str], ...]


class _Derivations:
    """Of one state, the best first."""

    def __init__(self, arcs: Sequence[Hypothesis]) -> None:
        self.found: list[tuple[Hypothesis, Words]] = []
        self.seen: set[Words] = set()
        self.arcs = arcs
        self.queue = [(-arc.score, k, (0,) * len(arc.children)) for k, arc in enumerate(arcs)]
        self.last: tuple[int, tuple[int, ...]] | None = None  # Its successors are not queued yet.
        heapq.heapify(self.queue)


class KBest:
    def __init__(self, top: Sequence[Hypothesis]) -> None:
        self._top = _Derivations([arc for each in top for arc in (each, *each.recombined)])
        self._below: dict[Hypothesis, _Derivations] = {}

    def __iter__(self) -> Iterator[Hypothesis]:
        for rank in count():
            if not (found := self._nth(self._top, rank)):
                return
            yield found[0]

    def _of(self, state: Hypothesis, rank: int) -> tuple[Hypothesis, Words] | None:
        if state not in self._below:
            self._below[state] = _Derivations([state, *state.recombined])
        return self._nth(self._below[state], rank)

    def _nth(self, node: _Derivations, rank: int) -> tuple[Hypothesis, Words] | None:
        repeats = 0
        while len(node.found) <= rank and repeats < _MOST_REPEATS:
            if node.last:
                self._queue_successors(node, *node.last)
                node.last = None
            if not node.queue:
                break
            cost, k, ranks = heapq.heappop(node.queue)
            arc, node.last = node.arcs[k], (k, ranks)
            below = [
                found
                for pair in zip(arc.children, ranks, strict=True)
                if (found := self._of(*pair))
            ]
            words = _words(arc, [words for _, words in below])
            if words in node.seen:
                repeats += 1
                continue
            node.seen.add(words)
            children = [child for child, _ in below]
            node.found.append((Hypothesis(arc.edge, children, -cost, arc.left, arc.right), words))
        return node.found[rank] if rank < len(node.found) else None

    def _queue_successors(self, node: _Derivations, k: int, ranks: tuple[int, ...]) -> None:
        arc = node.arcs[k]
        for axis, rank in enumerate(ranks):
            step = (*ranks[:axis], rank + 1, *ranks[axis + 1 :])
            below = [self._of(*pair) for pair in zip(arc.children, step, strict=True)]
            if below[axis]:
                pairs = zip(arc.children, below, strict=True)
                loss = sum(state.score - found[0].score for state, found in pairs if found)
                heapq.heappush(node.queue, (loss - arc.score, k, step))
            if rank:
                break


def _words(arc: Hypothesis, below: Sequence[Words]) -> Words:
    words: list[tuple[str, str]] = []
    children = iter(below)
    for item in arc.rule.items:
        words += next(children) if isinstance(item, NonTerminal) else [_spelling(item.word)]
    return tuple(words)


def _spelling(word: Word) -> tuple[str, str]:
    return word.text, word.form * bool(word.paradigm)


def neighbours(chart: Chart, best: Hypothesis) -> Iterator[Hypothesis]:
    """The derivation with one subtree translated otherwise. The beams drop most of these on the way
    up, and would leave a k-best list that varies only near the root."""
    trail: list[tuple[Hypothesis, list[tuple[Hypothesis, int]]]] = [(best, [])]
    for part, above in trail:
        for k, child in enumerate(part.children):
            path = [(part, k), *above]
            trail.append((child, path))
            for _, other in part.edge.fillers[k]:
                if (other.left, other.right, other.form) == (child.left, child.right, child.form):
                    continue
                for parent, at in path:
                    other = _with_child(chart, parent, at, other)
                yield other


def merged(chart: Chart, base: Hypothesis, one: Hypothesis, other: Hypothesis) -> Hypothesis:
    """With the changes that two derivations make to a third. Where they clash, `one` wins."""
    if other is base or one.edge is not base.edge:
        return one
    if other.edge is not base.edge:
        parts = zip(one.parts(), base.parts(), strict=False)
        return other if all(p.edge is q.edge for p, q in parts) else one
    threes = zip(base.children, one.children, other.children, strict=True)
    return _with_children(chart, base, [merged(chart, *each) for each in threes])


def _with_child(chart: Chart, parent: Hypothesis, at: int, other: Hypothesis) -> Hypothesis:
    return _with_children(chart, parent, [*parent.children[:at], other, *parent.children[at + 1 :]])


def _with_children(chart: Chart, parent: Hypothesis, children: Sequence[Hypothesis]) -> Hypothesis:
    rule, pairs = parent.rule, zip(parent.rule.nonterminals(), children, strict=True)
    chosen = [(chart.placed(p.demand, rule.governing(p), c), c) for p, c in pairs if p.demand]
    return chart.joined(parent.edge, chosen)
