"""Bottom-up beam search with a language model, by cube pruning (Chiang, 2007)."""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from structebmt.memory.example import UNKNOWN_SIDE
from structebmt.memory.language_model import END, ORDER, START, class_symbol, symbol
from structebmt.translation.edges import edge_rules
from structebmt.translation.rule import Features, Origin, Placed, Rule, Slot
from structebmt.translation.task import Task
from structebmt.tree import NO_HEAD

_CONTEXT = ORDER - 1
_ROLES = 4  # of a node's translations, how many kinds get edge rules
_EDGES_PER_SIDE = 6
_ALIKE = {"NAME": "NOUN", "PRON": "NOUN", "NUM": "NOUN"}


@dataclass(slots=True)
class Hypothesis:
    rule: Rule
    children: tuple["Hypothesis", ...]  # one for each slot, in order
    symbols: tuple[str, ...]
    score: float
    log_probability: float  # of all its words, by the language model
    opening: float  # the share of it from the first words, whose context is not known yet


def features_of(hypothesis: Hypothesis) -> Features:
    """The values whose weighted sum is its score."""
    totals: Features = defaultdict(float, {"language model": hypothesis.log_probability})
    waiting = [hypothesis]
    for current in waiting:
        slots = (item for item in current.rule.items if isinstance(item, Slot))
        joints = (_joint(slot, child) for slot, child in zip(slots, current.children, strict=True))
        for features in (current.rule.features, *joints):
            for name, value in features.items():
                totals[name] += value
        waiting += current.children
    return dict(totals)


def _joint(slot: Slot, child: Hypothesis) -> Features:
    """How well a translation fits the place that it is put in."""
    features: Features = {}
    role, edge = child.rule.role, child.rule.edge
    if slot.role and role and slot.role != role:
        alike = _ALIKE.get(role, role) == _ALIKE.get(slot.role, slot.role)
        features["near role" if alike else "other role"] = 1
    if not slot.whole:
        features["same outer words"] = edge == slot.edge
    elif edge and UNKNOWN_SIDE not in (edge[0], slot.side) and edge[0] != slot.side:
        features["other side"] = 1
    return features


class Chart:
    """For each node, its best translations without and with its outer words."""

    def __init__(self, task: Task, beam: int) -> None:
        self._task, self._beam = task, beam
        self._cells: dict[tuple[int, bool], list[Hypothesis]] = {}
        self._ranked: dict[tuple[object, ...], list[tuple[float, Hypothesis]]] = {}

    def fill(self, n: int, rules: Sequence[Rule], omission: Rule | None = None) -> list[Hypothesis]:
        """The node's children must be filled already. Returns its whole translations."""
        is_root = self._task.nodes[n].parent == NO_HEAD
        inner = self._cells[n, False] = self._combine(rules, self._beam * (1 + is_root))
        by_side = defaultdict(list)
        for role in list(dict.fromkeys(h.rule.role for h in inner))[:_ROLES]:
            own = (h.rule for h in inner[:10] if h.rule.role == role)
            bonds: dict[str, Origin] = {rule.edge: rule.origin for rule in own if rule.edge}
            for rule in edge_rules(self._task, n, role, bonds):
                by_side[(rule.edge or UNKNOWN_SIDE)[0]].append(rule)
        whole = self._combine([omission], 1) if omission and not is_root else []
        for edges in by_side.values():
            best = self._task.best(edges, _EDGES_PER_SIDE * (1 + is_root))
            whole += self._combine(
                best, self._beam * 3 if is_root else self._beam // 2 + 1, is_root
            )
        self._cells[n, True] = sorted(whole, key=lambda h: -h.score)
        return self._cells[n, True]

    def _symbol(self, placed: Placed) -> str:
        known = symbol(placed.word.text)
        if self._task.memory.language_model.knows(known):
            return known
        return class_symbol(placed.word, placed.category or "NOUN")

    def _fillers(self, slot: Slot, strict: bool) -> list[tuple[float, Hypothesis]]:
        key = (slot.node, slot.whole, slot.role, slot.side, slot.edge, strict)
        if key not in self._ranked:
            cell = self._cells[slot.node, slot.whole]
            fitting = [h for h in cell if h.rule.role == slot.role] if strict else cell
            scored = ((h.score + self._task.score(_joint(slot, h)), h) for h in fitting)
            self._ranked[key] = sorted(scored, key=lambda pair: -pair[0])
        return self._ranked[key]

    def _combine(
        self, rules: Sequence[Rule], pops: int, sentence: bool = False
    ) -> list[Hypothesis]:
        task = self._task
        queue: list[tuple[float, int, tuple[int, ...], Hypothesis]] = []
        plans = []
        for r, rule in enumerate(rules):
            parts = [self._symbol(i) if isinstance(i, Placed) else None for i in rule.items]
            words = [part for part in parts if part is not None]
            rule.features |= {"words": len(words), "rare words": sum(w[0] == "<" for w in words)}
            rule.score = task.score(rule.features)
            fillers = [self._fillers(i, not rule.nodes) for i in rule.items if isinstance(i, Slot)]
            plans.append(([START, *parts, END] if sentence else parts, fillers))
            corner = (0,) * len(fillers)
            first = self._join(rule, *plans[r], corner)
            queue.append((-first.score, r, corner, first))
        heapq.heapify(queue)

        found: dict[tuple[object, ...], Hypothesis] = {}
        for _ in range(pops):
            if not queue:
                break
            _, r, corner, hypothesis = heapq.heappop(queue)
            key = (hypothesis.symbols, hypothesis.rule.role)
            if hypothesis.score > found.setdefault(key, hypothesis).score:
                found[key] = hypothesis
            for neighbour in _neighbours(corner, plans[r][1]):
                joined = self._join(rules[r], *plans[r], neighbour)
                heapq.heappush(queue, (-joined.score, r, neighbour, joined))
        return sorted(found.values(), key=lambda h: -h.score)

    def _join(
        self,
        rule: Rule,
        parts: Sequence[str | None],
        fillers: Sequence[Sequence[tuple[float, Hypothesis]]],
        corner: tuple[int, ...],
    ) -> Hypothesis:
        """Fill the slots, scoring again only the words whose context has changed."""
        log_probability = self._task.memory.language_model.log_probability
        symbols: tuple[str, ...] = ()
        children: list[Hypothesis] = []
        score, inherited, change, opening = rule.score, 0.0, 0.0, 0.0
        for part in parts:
            start = len(symbols)
            if part is not None:
                symbols += (part,)
            else:
                fitted, child = fillers[len(children)][corner[len(children)]]
                children.append(child)
                symbols += child.symbols
                score += fitted
                inherited += child.log_probability
                if not start:
                    opening = child.opening
                    continue
                change -= child.opening
            for i in range(start, min(len(symbols), start + _CONTEXT)):
                if i < _CONTEXT:
                    value = log_probability(symbols[: i + 1])
                    opening += value
                else:
                    value = log_probability(symbols[i - _CONTEXT : i + 1])
                change += value
        score += self._task.weights["language model"] * change
        return Hypothesis(rule, tuple(children), symbols, score, inherited + change, opening)


def _neighbours(
    corner: tuple[int, ...], fillers: Sequence[Sequence[object]]
) -> Iterator[tuple[int, ...]]:
    """Stepping only up to the first axis that has moved reaches each corner exactly once."""
    for axis, place in enumerate(corner):
        if place + 1 < len(fillers[axis]):
            yield (*corner[:axis], place + 1, *corner[axis + 1 :])
        if place:
            return
