"""The next best translations. The search's own differ mostly near the root of the sentence, so
those with another translation for one word are added."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from structebmt.translation.drafts import Drafter
from structebmt.translation.hypothesis import Hypothesis
from structebmt.translation.ordering import Orderer
from structebmt.translation.replacement import with_core
from structebmt.translation.rule import Rule
from structebmt.translation.search import Chart
from structebmt.translation.shells import ShellFitter
from structebmt.translation.task import Task

_MOST_NODES = 100  # of a sentence whose words are varied
_MOST_WORDS = 4  # for one node


def alternatives(task: Task, best: Hypothesis, found: Sequence[Hypothesis]) -> list[Hypothesis]:
    """The best first. Some may have the same text."""
    drafter = Drafter(task, ShellFitter(task, Orderer(task)))
    varied = (
        _varied(task, Chart(task), drafter, best, True) if len(task.nodes) <= _MOST_NODES else ()
    )
    return sorted([*found, *varied], key=lambda hypothesis: -hypothesis.score)


def _varied(
    task: Task, chart: Chart, drafter: Drafter, top: Hypothesis, is_sentence: bool = False
) -> Iterator[Hypothesis]:
    for rule in _with_other_words(task, drafter, top.rule):
        yield chart.joined(rule, top.children, is_sentence)
    for k, child in enumerate(top.children):
        for other in _varied(task, chart, drafter, child):
            children = (*top.children[:k], other, *top.children[k + 1 :])
            yield chart.joined(top.rule, children, is_sentence)


def _with_other_words(task: Task, drafter: Drafter, rule: Rule) -> Iterator[Rule]:
    for placed in rule.words() if "conversion" not in rule.features else ():
        # A conversion's verb is not its node's own translation: "raise" is no word for 上がる.
        n = placed.node
        is_whole = not rule.features.get("tied") and not rule.features.get("compound gloss")
        if not (placed.category and is_whole) or task.nodes[n].category == "NUM":
            continue
        drafts = drafter.replacements(n, placed.category)[:_MOST_WORDS]
        for draft in drafts:
            varied = with_core(task, rule, n, draft.core, draft.rule.origin)
            for sign, word in ((1, draft), (-1, drafts[0])):
                costs = {name: sign * value for name, value in word.rule.features.items()}
                varied = varied.varied(varied.items, costs)
            yield replace(varied, origin=draft.rule.origin) if len(rule.nodes) == 1 else varied
