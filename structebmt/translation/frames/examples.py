"""When the memory's own examples outweigh a rule."""

from collections.abc import Sequence

from structebmt.grammar.frames.matching import Match
from structebmt.memory.patterns import shell_contexts
from structebmt.translation.drafts import Draft
from structebmt.translation.rule import Slot
from structebmt.translation.task import Task

_CLOSE = 0.66  # the Dice coefficient of the content words of a clause and of an example


def is_well_known(task: Task, match: Match, drafts: Sequence[Draft]) -> bool:
    """Whether as many examples as the rule yields to have the predicate with the same shell,
    subject and object. `drafts` are those of the clause's top node."""
    enough, (n, *carried) = match.conversion.yields_to, match.clause.nodes
    if not enough or carried:
        return False
    cores = {draft.core for draft in drafts if draft.own_shell is not None and draft.core.words}
    return sum(task.seen(shell_contexts(task.nodes[n], core, "")[-1]) for core in cores) >= enough


def is_close(task: Task, match: Match, draft: Draft) -> bool:
    """Whether a draft comes from a correction or a near example of the same construction, or from
    an example in which the predicate and a noun make an idiom."""
    rule = draft.rule
    if not (rule.features.get("example") and rule.origin.example) or rule.features["dropped"]:
        return False
    n, worded = rule.nodes[0], {placed.node for placed in rule.words() if placed.category}
    nouns = {a.node for a in match.bound.values() if a.link == "own" and a.category != "adverb"}
    inside = nouns.intersection(rule.nodes)
    if inside and rule.features.get("tied") and not worded.issuperset({n, *inside}):
        return True
    bonded = (item.node for item in rule.items if isinstance(item, Slot) and not item.whole)
    if not nouns.issubset((*rule.nodes, *bonded)):
        return False
    given = {task.nodes[m].key for m in task.subtree(n)}
    stored = task.memory.example(rule.origin.example).keys
    is_near = 2 * len(given & stored) >= _CLOSE * (len(given) + len(stored))
    return (is_near and draft.own_shell is not None) or rule.features.get("correction", 0) >= 1
