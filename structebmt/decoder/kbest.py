"""The next best translations. The search's own differ mostly near the root of the sentence, so
those with another translation for one word are added."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from structebmt.decoder.chart import Chart
from structebmt.decoder.hypothesis import Hypothesis
from structebmt.rules.function_words import ShellFitter
from structebmt.rules.input import Input
from structebmt.rules.partial import PartialRules
from structebmt.rules.reordering import Reorderer
from structebmt.rules.replacement import with_core
from structebmt.rules.rule import Rule

_MOST_NODES = 100  # of a sentence whose words are varied
_MOST_WORDS = 4  # for one node


def alternatives(
    sentence: Input, best: Hypothesis, found: Sequence[Hypothesis]
) -> list[Hypothesis]:
    """The best first. Some may have the same text."""
    drafter = PartialRules(sentence, ShellFitter(sentence, Reorderer(sentence)))
    varied = (
        _varied(sentence, Chart(sentence), drafter, best, True)
        if len(sentence.nodes) <= _MOST_NODES
        else ()
    )
    return sorted([*found, *varied], key=lambda hypothesis: -hypothesis.score)


def _varied(
    sentence: Input,
    chart: Chart,
    drafter: PartialRules,
    top: Hypothesis,
    is_sentence: bool = False,
) -> Iterator[Hypothesis]:
    for rule in _with_other_words(sentence, drafter, top.rule):
        yield chart.joined(rule, top.children, is_sentence)
    for k, child in enumerate(top.children):
        for other in _varied(sentence, chart, drafter, child):
            children = (*top.children[:k], other, *top.children[k + 1 :])
            yield chart.joined(top.rule, children, is_sentence)


def _with_other_words(sentence: Input, drafter: PartialRules, rule: Rule) -> Iterator[Rule]:
    for placed in rule.words() if "conversion" not in rule.features else ():
        # A conversion's verb is not its node's own translation: "raise" is no word for 上がる.
        n = placed.node
        is_whole = not rule.features.get("tied") and not rule.features.get("compound gloss")
        if not (placed.category and is_whole) or sentence.nodes[n].category == "NUM":
            continue
        drafts = drafter.replacements(n, placed.category)[:_MOST_WORDS]
        for draft in drafts:
            varied = with_core(sentence, rule, n, draft.core, draft.rule.origin)
            for sign, word in ((1, draft), (-1, drafts[0])):
                costs = {name: sign * value for name, value in word.rule.features.items()}
                varied = varied.varied(varied.items, costs)
            yield replace(varied, origin=draft.rule.origin) if len(rule.nodes) == 1 else varied
