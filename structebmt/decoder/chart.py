"""The chart: a hypergraph of hypotheses, built by cube pruning (Chiang, 2007)."""

import heapq
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple, cast

from structebmt.decoder.fluency import CLOSED, Fluency, Stretch, Tokens
from structebmt.grammar.forms import Form
from structebmt.grammar.government import Contexts
from structebmt.rules.limits import Limits
from structebmt.rules.rule import Demand, NonTerminal, Offer, Rule

Fillers = Sequence[tuple[float, "Hypothesis"]]  # each with its score in this place; the best first


class Edge(NamedTuple):
    """A complete rule, with the translations that each of its non-terminals takes."""

    rule: Rule
    parts: Sequence[Stretch | int]  # its words; a number stands for that non-terminal
    fillers: Sequence[Fillers]


class Hypothesis:
    """A translation of a subtree. Its state is its form and the words at its two ends: whatever
    follows, a hypothesis with the same state and a lower score stays lower."""

    __slots__ = ("children", "edge", "form", "left", "recombined", "right", "score")

    def __init__(
        self,
        edge: Edge,
        children: Sequence["Hypothesis"],
        score: float,
        left: Tokens,
        right: Tokens,
    ) -> None:
        self.edge, self.children, self.form = edge, children, edge.rule.form
        self.score, self.left, self.right = score, left, right
        self.recombined: Sequence[Hypothesis] = ()  # the others with its state

    @property
    def rule(self) -> Rule:
        return self.edge.rule

    def parts(self) -> list["Hypothesis"]:
        """Itself and all below it."""
        parts = [self]
        for part in parts:
            parts += part.children
        return parts


class Cell(Offer):
    """The hypotheses of one node, the best first."""

    def __init__(self, hypotheses: Sequence[Hypothesis]) -> None:
        super().__init__({each.form: each.score for each in reversed(hypotheses)})
        self.hypotheses = hypotheses


class Chart:
    def __init__(self, fluency: Fluency, limits: Limits, government: float = 0.0) -> None:
        """`government` is the weight of that feature."""
        self._fluency, self._limits, self._government = fluency, limits, government
        self._fillers: dict[tuple[Demand, Contexts | None], Fillers] = {}

    def fill(
        self, rules: Sequence[Rule], future_cost: Callable[[Form], float], is_sentence: bool = False
    ) -> Cell:
        """Each rule is tried with its best fillers, and the most promising with further ones.
        A sentence's last cell is not pruned: it is the start of its k-best list."""
        limits = self._limits
        edges = [self.edge(rule, is_sentence) for rule in rules]
        futures = {form: future_cost(form) for form in {rule.form for rule in rules}}
        found: list[Hypothesis] = []
        queue: list[tuple[float, int, tuple[int, ...]]] = []
        for k, edge in enumerate(edges):
            found.append(made := self.joined(edge, [fillers[0] for fillers in edge.fillers]))
            if edge.fillers:
                queue.append((-made.score - futures[made.form], k, (0,) * len(edge.fillers)))
        heapq.heapify(queue)
        least = max([each.score + futures[each.form] for each in found]) - 2 * limits.margin
        for _ in range(limits.pops):
            if not queue or (-queue[0][0] < least and not is_sentence):
                break
            _, k, corner = heapq.heappop(queue)
            edge = edges[k]
            # Stepping only up to the first axis that has moved reaches each corner exactly once.
            for axis, place in enumerate(corner):
                if place + 1 < len(edge.fillers[axis]):
                    step = (*corner[:axis], place + 1, *corner[axis + 1 :])
                    made = self.joined(
                        edge, [f[i] for f, i in zip(edge.fillers, step, strict=False)]
                    )
                    found.append(made)
                    heapq.heappush(queue, (-made.score - futures[made.form], k, step))
                if place:
                    break
        kept = _recombined(found)
        return Cell(kept if is_sentence else self._pruned(kept, futures))

    def edge(self, rule: Rule, is_sentence: bool = False) -> Edge:
        fluency = self._fluency
        parts: list[Stretch | int] = [fluency.opening] if is_sentence else []
        fillers: list[Fillers] = []
        tokens: list[int] = []
        for item in rule.items:
            if isinstance(item, NonTerminal):
                if tokens:
                    parts.append(fluency.stretches[tuple(tokens)])
                    tokens = []
                parts.append(len(fillers))
                assert item.demand
                place = item.demand, rule.governing(item)
                fillers.append(self._fillers.get(place) or self._rank(*place))
            else:
                tokens.append(fluency.token(item))
        if tokens:
            parts.append(fluency.stretches[tuple(tokens)])
        return Edge(rule, [*parts, fluency.ending] if is_sentence else parts, fillers)

    def joined(self, edge: Edge, chosen: Fillers) -> Hypothesis:
        """The rule with one filler in each non-terminal."""
        junctions, extensions = self._fluency.junctions, self._fluency.extensions
        score = edge.rule.score
        left: Tokens = ()
        right: Tokens = ()
        for part in edge.parts:
            if isinstance(part, int):
                inside, child = chosen[part]
                first, last = child.left, child.right
            else:
                inside, first, last = part
            score += inside
            if not left:
                left, right = first, last
            elif first:
                change, context = junctions[right, first]
                score += change
                if left[-1] != CLOSED:
                    left = extensions[left, first]
                right = context if first[-1] != CLOSED else last
        return Hypothesis(edge, [child for _, child in chosen], score, left, right)

    def placed(self, demand: Demand, head: Contexts | None, child: Hypothesis) -> float:
        """A filler's score in its place. It depends only on the filler's state."""
        score = child.score + demand.scores[child.form]
        if head is None:
            return score
        fit = self._fluency.government(head, demand.field, child.left, child.right)
        return score + self._government * fit

    def _rank(self, demand: Demand, head: Contexts | None) -> Fillers:
        offered, placed = cast(Cell, demand.offer).hypotheses, self.placed
        fitting = [(placed(demand, head, h), h) for h in offered if h.form in demand.scores]
        fitting.sort(key=lambda pair: -pair[0])
        self._fillers[demand, head] = fitting
        return fitting

    def _pruned(self, found: Sequence[Hypothesis], futures: dict[Form, float]) -> list[Hypothesis]:
        """The beam, and the best of each form, since the head may ask for just that."""
        beam, margin = self._limits.beam, self._limits.margin
        worths = sorted([each.score + futures[each.form] for each in found], reverse=True)
        least = max(worths[0] - 2 * margin, worths[beam - 1] if len(worths) > beam else -math.inf)
        kept, forms = [], set()
        for each in found:
            worth = each.score + futures[each.form]
            if worth >= least or (each.form not in forms and worth >= worths[0] - 2 * margin):
                kept.append(each)
                forms.add(each.form)
        return kept


def _recombined(found: list[Hypothesis]) -> list[Hypothesis]:
    found.sort(key=lambda each: -each.score)
    by_state: dict[tuple[Form, Tokens, Tokens], Hypothesis] = {}
    for each in found:
        best = by_state.setdefault((each.form, each.left, each.right), each)
        if best is not each:
            best.recombined = [*best.recombined, each]
    return list(by_state.values())
