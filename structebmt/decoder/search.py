"""Translating one tree, from the leaves up: each node's rules go into the chart, first without and
then with their marker."""

import heapq
from collections import ChainMap
from collections.abc import Iterator, MutableMapping, Sequence
from functools import partial
from itertools import islice

from structebmt.decoder.chart import Cell, Chart, Hypothesis
from structebmt.decoder.fluency import Fluency
from structebmt.decoder.kbest import KBest, neighbours
from structebmt.decoder.rescoring import Rescorer
from structebmt.grammar.repair import doubts
from structebmt.rules import features as f
from structebmt.rules.features import Features
from structebmt.rules.input import Input
from structebmt.rules.partial import PartialRule
from structebmt.rules.rule import NonTerminal, Rule, Terminal
from structebmt.rules.sources import RuleSources
from structebmt.tree import NO_HEAD

Cells = MutableMapping[tuple[int, bool], Cell]  # by node, and whether with its marker

_PLACING = -1.5  # about what it costs to place a child that has no bond


class Search:
    """Beam search. `derivations` gives its results."""

    def __init__(self, sentence: Input) -> None:
        self.sentence, self._fluency = sentence, Fluency(sentence)
        self._chart = Chart(self._fluency, sentence.limits, sentence.weights[f.GOVERNMENT])
        self._top: Sequence[Hypothesis] = self._search()
        scorer, spell = sentence.scorer, partial(_text, sentence)
        self._rescorer = scorer and Rescorer(sentence, scorer, self._chart, spell)

    def derivations(self, varied: bool = False) -> Iterator[Hypothesis]:
        """The best first. `varied` adds those that differ from it deep in the tree; some of those
        may have the same words as others."""
        if self._rescorer:
            return self._rescorer.reranked(self._in_chart(varied=True))
        return self._in_chart(varied)

    def _in_chart(self, varied: bool) -> Iterator[Hypothesis]:
        best = self._top[0]
        yield best
        others = neighbours(self._chart, best) if varied else ()
        near = sorted((each for each in others if each.score <= best.score), key=_cost)
        yield from heapq.merge(islice(KBest(self._top), 1, None), near, key=_cost)

    def features(self, derivation: Hypothesis) -> Features:
        """The values whose weighted sum is its score."""
        totals = self._fluency.features(map(self._fluency.token, terminals_of(derivation)))
        for part in derivation.parts():
            f.add(totals, part.rule.features)
            for item, child in zip(part.rule.nonterminals(), part.children, strict=True):
                assert item.demand
                f.add(totals, item.demand.features[child.form])
                if head := part.rule.governing(item):
                    ends = child.left, child.right
                    fit = self._fluency.government(head, item.demand.field, *ends)
                    f.add(totals, {f.GOVERNMENT: fit})
        return totals | self._rescorer.features(derivation) if self._rescorer else totals

    def _search(self) -> Sequence[Hypothesis]:
        sentence = self.sentence
        cells: Cells = {}
        sources = RuleSources(sentence, cells)
        doubtful = (
            [] if "other attachments" in sentence.without else doubts(sentence.tree, sentence.nodes)
        )
        for n in reversed(sentence.tree.top_down):
            rules = self._rules(sources, cells, n)
            for node, _, relation in (doubt for doubt in doubtful if doubt.parent == n):
                rules += self._reattached(sentence.reattached(node, n, relation), cells, node)
            self._fill(sources, cells, n, rules)
        return cells[sentence.tree.roots[0], True].hypotheses

    def _reattached(self, other: Input, cells: Cells, node: int) -> list[Rule]:
        """The rules of the node's new parent, over new cells for all that the move changes."""
        changed: Cells = ChainMap({}, cells)
        sources, top = RuleSources(other, changed, is_variant=True), other.nodes[node].parent
        path = [node, self.sentence.nodes[node].parent]
        while self.sentence.nodes[path[-1]].parent != top:
            path.append(self.sentence.nodes[path[-1]].parent)
        for n in path:
            self._fill(sources, changed, n, self._rules(sources, changed, n))
        rules = [
            rule.varied(rule.items, {f.OTHER_ATTACHMENT: 1})
            for rule in self._rules(sources, changed, top)
        ]
        for rule in rules:
            rule.score += other.weights[f.OTHER_ATTACHMENT]
        return rules

    def _rules(self, sources: RuleSources, cells: Cells, n: int) -> list[Rule]:
        ranked = sorted(
            (self._worth(cells, each) for each in self._partial_rules(sources, n)),
            key=lambda found: -found[0],
        )
        least = ranked[0][0] - 1.5 * self.sentence.limits.margin
        kept = [
            (words, each)
            for k, (worth, words, each) in enumerate(ranked)
            if worth >= least or k < 3 or f.CHANGED_WORD in each.rule.features  # "him" for "he"
        ]
        return sources.complete_rules(n, kept)

    def _partial_rules(self, sources: RuleSources, n: int) -> list[PartialRule]:
        return sources.partial_rules(n)

    def _worth(self, cells: Cells, each: PartialRule) -> tuple[float, float, PartialRule]:
        """A partial rule's score with its future cost, which lets a rule for one node be compared
        with a rule for many; and the share of that from its own words."""
        fluency, rule = self._fluency, each.rule
        children = sum(
            [cells[child, True].hypotheses[0].score + _PLACING for child in rule.unplaced]
        )
        words, tokens = 0.0, list[int]()
        for item in rule.bare():
            if isinstance(item, Terminal):
                tokens.append(fluency.token(item))
                continue
            children += cells[item.node, item.whole].hypotheses[0].score
            if tokens:
                words, tokens = words + fluency.stretches[tuple(tokens)].score, []
        words += fluency.stretches[tuple(tokens)].score if tokens else 0.0
        return self.sentence.score(rule.features) + children + words, words, each

    def _fill(self, sources: RuleSources, cells: Cells, n: int, rules: Sequence[Rule]) -> None:
        markers, is_root = sources.markers, self.sentence.nodes[n].parent == NO_HEAD
        inner = cells[n, False] = self._chart.fill(rules, partial(markers.future_cost, n))
        marking = sources.marker_rules(n, inner)
        cells[n, True] = self._chart.fill(
            marking, partial(markers.future_cost_of_place, n), is_root
        )


class GreedySearch(Search):
    """The paper's section 4.2: take the example with the best size plus bond similarity, then the
    best one for the nodes that remain, and so on. A child without a bond goes outermost on the side
    that its own example shows. Features only break ties, and no language model is used."""

    def __init__(self, sentence: Input) -> None:
        papers = {f.PASSED: 20.0, f.MARKER_VOTES: 5.0}
        sentence.weights = {
            **sentence.weights,
            **dict.fromkeys((*f.OF_FLUENCY, f.GOVERNMENT), 0.0),
            **papers,
        }
        sentence.without |= {"case frames", "other attachments", "stored sentences"}
        self._chosen: dict[int, PartialRule] | None = None
        super().__init__(sentence)

    def _partial_rules(self, sources: RuleSources, n: int) -> list[PartialRule]:
        if self._chosen is None:
            self._chosen = self._cover(sources)
        chosen = self._chosen.get(n)
        return [chosen] if chosen else sources.partial_rules(n)

    def _cover(self, sources: RuleSources) -> dict[int, PartialRule]:
        score, nodes = self.sentence.score, self.sentence.tree.top_down
        every = [each for n in nodes for each in sources.partial_rules(n)]
        chosen, covered = {}, set[int]()
        for each in sorted(every, key=lambda p: (-p.rule.paper_score, -score(p.rule.features))):
            if covered.isdisjoint(each.rule.nodes):
                chosen[each.rule.nodes[0]] = each
                covered.update(each.rule.nodes)
        return chosen


def terminals_of(derivation: Hypothesis) -> Iterator[Terminal]:
    return (terminal for terminal, _ in words_of(derivation))


def words_of(derivation: Hypothesis) -> Iterator[tuple[Terminal, Rule]]:
    """In order, each with its rule. Not recursive: a long chain of nouns makes a deep tree."""
    stack = [(derivation.rule, iter(derivation.rule.items), iter(derivation.children))]
    while stack:
        rule, items, children = stack[-1]
        for item in items:
            if isinstance(item, NonTerminal):
                child = next(children)
                stack.append((child.rule, iter(child.rule.items), iter(child.children)))
                break
            yield item, rule
        else:
            stack.pop()


def _text(sentence: Input, derivation: Hypothesis) -> str:
    return "".join(sentence.morphology.spell([each.word for each in terminals_of(derivation)]))


def _cost(hypothesis: Hypothesis) -> float:
    return -hypothesis.score
