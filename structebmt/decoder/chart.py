"""Bottom-up beam search with a language model, by cube pruning (Chiang, 2007)."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import pairwise
from operator import mul
from typing import Protocol

from structebmt.decoder.hypothesis import Hypothesis, joint
from structebmt.lm.model import END, ORDER, START, symbol
from structebmt.memory.example import UNKNOWN_SIDE
from structebmt.rules.input import Input
from structebmt.rules.markers import edge_rules
from structebmt.rules.rule import Features, NonTerminal, Origin, Rule
from structebmt.tree import NO_HEAD

_CONTEXT = ORDER - 1
_ROLE_MARGIN = 0.7  # of the margin: a kind of phrase that falls short by more gets no edges
_OF_PAIRS = ("echoed pairs", "avoided pairs", "repeated word")
_PLACING = -1.5  # about what it costs to place a child that has no bond


def features_of(sentence: Input, hypothesis: Hypothesis) -> Features:
    """The values whose weighted sum is its score."""
    totals: Features = defaultdict(float, {"language model": hypothesis.log_probability})
    for pair in pairwise(hypothesis.symbols):
        for name, value in zip(_OF_PAIRS, _pair_features(sentence, pair), strict=True):
            totals[name] += value
    for part in hypothesis.parts():
        joints = map(partial(joint, target=sentence.target), part.rule.slots(), part.children)
        for features in (part.rule.features, *joints):
            for name, value in features.items():
                totals[name] += value
    return dict(totals)


def rules_of(hypothesis: Hypothesis) -> list[Rule]:
    return [part.rule for part in hypothesis.parts()]


class Outlook(Protocol):
    def __call__(self, rule: Rule, shelled: bool = True) -> float: ...


class Chart:
    """For each node, its best translations without and with its outer words."""

    def __init__(self, sentence: Input) -> None:
        self._sentence = sentence
        self._cells: dict[tuple[int, bool], list[Hypothesis]] = {}
        self._ranked: dict[tuple[object, ...], list[tuple[float, Hypothesis]]] = {}
        weights = [sentence.weights[name] for name in _OF_PAIRS]
        self._pair_score = cache(
            lambda pair: sum(map(mul, weights, _pair_features(sentence, pair)))
        )

    def outlook(self, rule: Rule, shelled: bool = True) -> float:
        """About what the rule's words and its children will add to its score.

        It lets a rule for one node be compared with a rule for many.
        """
        cells, weights = self._cells, self._sentence.weights
        model = self._sentence.memory.language_model
        total = sum([cells[child, True][0].score + _PLACING for child in rule.unplaced])
        echoes = self._sentence.fuzzy.echoes
        context: tuple[str, ...] = ()
        for item in rule.items if shelled else rule.unshelled():
            if isinstance(item, NonTerminal):
                child = cells[item.node, item.whole][0]
                total += child.score
                context = child.symbols[-1:]
            else:
                context = (*context[-1:], model.symbol_for(item.word, item.category))
                total += weights["language model"] * model.log_probability(context)
                total += weights["words"] + weights["echoed pairs"] * echoes.get(context, 0.0)
                total += weights["echoed words"] * echoes.get(context[-1:], 0.0)
        return total

    def fill(self, n: int, rules: Sequence[Rule], omission: Rule | None = None) -> list[Hypothesis]:
        """The node's children must be filled already. Returns its whole translations."""
        sentence, beam = self._sentence, self._sentence.limits.hypotheses
        is_root = sentence.nodes[n].parent == NO_HEAD
        inner = self._cells[n, False] = self._combine(rules, beam * (1 + is_root))
        bonds: dict[str, dict[str, Origin]] = defaultdict(dict)  # by role
        for hypothesis in inner:
            rule = hypothesis.rule
            if hypothesis.score >= inner[0].score - sentence.limits.margin * _ROLE_MARGIN:
                bonds[rule.role] |= {rule.edge: rule.origin} if rule.edge else {}
        by_side = defaultdict(list)
        for role, own in bonds.items():
            for rule in edge_rules(sentence, n, role, own):
                by_side[(rule.edge or UNKNOWN_SIDE)[0]].append(rule)
        whole = self._combine([omission], 1) if omission and not is_root else []
        for edges in by_side.values():
            kept = sentence.best(edges, sentence.limits.edges * (1 + is_root))
            whole += self._combine(kept, beam * 2 if is_root else beam // 2 + 1, is_root)
        self._cells[n, True] = sorted(whole, key=lambda h: -h.score)
        return self._cells[n, True]

    def joined(self, rule: Rule, children: Sequence[Hypothesis], is_sentence: bool) -> Hypothesis:
        """The rule with these translations in its slots."""
        fillers = [
            [(self._fitted(slot, child), child)]
            for slot, child in zip(rule.slots(), children, strict=True)
        ]
        return self._join(rule, self._scored_words(rule, is_sentence), fillers, (0,) * len(fillers))

    def _scored_words(self, rule: Rule, is_sentence: bool) -> list[str | None]:
        """Add the features of a rule's words to its score. Returns them, with None for a slot."""
        sentence = self._sentence
        symbol_for, echoes = sentence.memory.language_model.symbol_for, sentence.fuzzy.echoes
        parts: list[str | None] = []
        words, rare, echo = 0, 0, 0.0
        for item in rule.items:
            if isinstance(item, NonTerminal):
                parts.append(None)
            else:
                parts.append(word := symbol_for(item.word, item.category))
                words, rare = words + 1, rare + (word[0] == "<")
                echo += echoes.get((symbol(item.word.text),), 0.0)
        rule.features |= {"words": words, "rare words": rare, "echoed words": echo}
        rule.score = sentence.score(rule.features)
        return [START, *parts, END] if is_sentence else parts

    def _fitted(self, slot: NonTerminal, child: Hypothesis) -> float:
        return child.score + self._sentence.score(joint(slot, child, self._sentence.target))

    def _fillers(self, slot: NonTerminal, strict: bool) -> list[tuple[float, Hypothesis]]:
        key = (slot.node, slot.whole, slot.role, slot.side, slot.edge, slot.host, strict)
        if key not in self._ranked:
            cell = self._cells[slot.node, slot.whole]
            fitting = [h for h in cell if h.rule.role == slot.role] if strict else cell
            scored = ((self._fitted(slot, h), h) for h in fitting)
            self._ranked[key] = sorted(scored, key=lambda pair: -pair[0])
        return self._ranked[key]

    def _combine(
        self, rules: Sequence[Rule], pops: int, is_sentence: bool = False
    ) -> list[Hypothesis]:
        sentence = self._sentence
        queue: list[tuple[float, int, tuple[int, ...], Hypothesis]] = []
        plans = []
        for r, rule in enumerate(rules):
            fillers = [self._fillers(slot, not rule.nodes) for slot in rule.slots()]
            plans.append((self._scored_words(rule, is_sentence), fillers))
            corner = (0,) * len(fillers)
            first = self._join(rule, *plans[r], corner)
            queue.append((-first.score, r, corner, first))
        heapq.heapify(queue)

        found: dict[tuple[object, ...], Hypothesis] = {}
        # A sentence's last cell keeps its worse translations too: they are its n-best list.
        least = -math.inf if is_sentence else -queue[0][0] - sentence.limits.margin
        for left in reversed(range(pops)):
            if not queue or -queue[0][0] < least:
                break
            _, r, corner, hypothesis = heapq.heappop(queue)
            key = (hypothesis.symbols, hypothesis.rule.role)
            if hypothesis.score > found.setdefault(key, hypothesis).score:
                found[key] = hypothesis
            for neighbour in _neighbours(corner, plans[r][1]) if left else ():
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
        log_probability = self._sentence.memory.language_model.log_probability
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
            if 0 < start < len(symbols):
                score += self._pair_score(symbols[start - 1 : start + 1])
            for i in range(start, min(len(symbols), start + _CONTEXT)):
                if i < _CONTEXT:
                    value = log_probability(symbols[: i + 1])
                    opening += value
                else:
                    value = log_probability(symbols[i - _CONTEXT : i + 1])
                change += value
        score += self._sentence.weights["language model"] * change
        return Hypothesis(rule, tuple(children), symbols, score, inherited + change, opening)


def _pair_features(sentence: Input, pair: tuple[str, ...]) -> tuple[float, float, float]:
    # Two numbers, or two words of the class of rare ones, only look alike to the model.
    repeats = pair[0] == pair[1] and pair[0][0] not in "<0)]"
    avoidance = sentence.memory.language_model.avoidance(pair)
    return sentence.fuzzy.echoes.get(pair, 0.0), avoidance, repeats


def _neighbours(
    corner: tuple[int, ...], fillers: Sequence[Sequence[object]]
) -> Iterator[tuple[int, ...]]:
    """Stepping only up to the first axis that has moved reaches each corner exactly once."""
    for axis, place in enumerate(corner):
        if place + 1 < len(fillers[axis]):
            yield (*corner[:axis], place + 1, *corner[axis + 1 :])
        if place:
            return
