"""The two ways to choose among the rules: beam search, and the paper's greedy choice."""

import math
import sys

from structebmt.translation.hypothesis import Hypothesis
from structebmt.translation.ordering import Orderer
from structebmt.translation.proposals import Proposer
from structebmt.translation.rule import Rule
from structebmt.translation.search import Chart
from structebmt.translation.task import Task
from structebmt.translation.widths import best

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


def beam_search(task: Task) -> list[Hypothesis]:
    """The translations of a sentence, best first."""
    orderer, chart, widths = Orderer(task), Chart(task), task.widths
    proposer = Proposer(task, orderer, chart.outlook)
    for n in reversed(task.tree.top_down):
        rules = task.best(proposer.rules(n), sys.maxsize)
        rules = best(rules, lambda r: r.score + chart.outlook(r), widths.rules, widths.margin)
        complete = [placed for rule in rules for placed in orderer.place_children(rule)]
        complete += proposer.framer.conversions(n)
        found = chart.fill(n, complete, proposer.omission(n))
    return found


def greedy_search(task: Task) -> list[Hypothesis]:
    """Section 4.2: take the example with the best size plus bond similarity, then the best one
    for the nodes that remain, and so on. Features only break ties; no language model is used."""
    task.weights |= dict.fromkeys(OF_FLUENCY, 0.0)
    task.widths = task.widths._replace(drafts=sys.maxsize, refitted=sys.maxsize, margin=math.inf)
    orderer, chart = Orderer(task), Chart(task)
    proposer = Proposer(task, orderer, lambda rule, shelled=True: 0.0)
    rules = [rule for n in task.tree.top_down for rule in proposer.rules(n, framed=False)]
    chosen: dict[int, Rule] = {}
    covered: set[int] = set()
    for rule in sorted(rules, key=lambda r: (-r.paper_score, -task.score(r.features))):
        if covered.isdisjoint(rule.nodes):
            chosen[rule.nodes[0]] = rule
            covered.update(rule.nodes)
    for n in reversed(task.tree.top_down):
        if n in chosen:
            rule = chosen[n]
            for child in rule.unplaced:
                rule = orderer.place_at_parent_bond(rule, child, (chosen[child].edge or "?")[0])
            found = chart.fill(n, [rule])
    return found
