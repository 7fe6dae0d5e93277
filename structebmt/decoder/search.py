"""The two ways to choose among the rules: beam search, and the paper's greedy choice."""

import math
import sys

from structebmt.decoder.chart import Chart
from structebmt.decoder.hypothesis import Hypothesis
from structebmt.decoder.proposals import Proposer
from structebmt.rules.input import Input
from structebmt.rules.limits import best
from structebmt.rules.reordering import Reorderer
from structebmt.rules.rule import Rule

OF_FLUENCY = (
    "language model",
    "words",
    "function words",
    "rare words",
    "echoed words",
    "echoed pairs",
    "avoided pairs",
    "repeated word",
)


def beam_search(sentence: Input) -> list[Hypothesis]:
    """The translations of a sentence, best first."""
    reorderer, chart, limits = Reorderer(sentence), Chart(sentence), sentence.limits
    proposer = Proposer(sentence, reorderer, chart.outlook)
    for n in reversed(sentence.tree.top_down):
        rules = sentence.best(proposer.rules(n), sys.maxsize)
        rules = best(rules, lambda r: r.score + chart.outlook(r), limits.rules, limits.margin)
        complete = [placed for rule in rules for placed in reorderer.place_children(rule)]
        complete += proposer.framer.conversions(n)
        found = chart.fill(n, complete, proposer.omission(n))
    return found


def greedy_search(sentence: Input) -> list[Hypothesis]:
    """Section 4.2: take the example with the best size plus bond similarity, then the best one
    for the nodes that remain, and so on. Features only break ties; no language model is used."""
    sentence.weights |= dict.fromkeys(OF_FLUENCY, 0.0)
    sentence.limits = sentence.limits._replace(
        drafts=sys.maxsize, refitted=sys.maxsize, margin=math.inf
    )
    reorderer, chart = Reorderer(sentence), Chart(sentence)
    proposer = Proposer(sentence, reorderer, lambda rule, shelled=True: 0.0)
    rules = [rule for n in sentence.tree.top_down for rule in proposer.rules(n, framed=False)]
    chosen: dict[int, Rule] = {}
    covered: set[int] = set()
    for rule in sorted(rules, key=lambda r: (-r.paper_score, -sentence.score(r.features))):
        if covered.isdisjoint(rule.nodes):
            chosen[rule.nodes[0]] = rule
            covered.update(rule.nodes)
    for n in reversed(sentence.tree.top_down):
        if n in chosen:
            rule = chosen[n]
            for child in rule.unplaced:
                rule = reorderer.place_at_parent_bond(rule, child, (chosen[child].edge or "?")[0])
            found = chart.fill(n, [rule])
    return found
