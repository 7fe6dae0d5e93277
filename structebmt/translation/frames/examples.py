"""When the memory's own examples outweigh a rule."""

from collections.abc import Sequence

from structebmt.grammar.frames.matching import Match
from structebmt.memory.patterns import shell_contexts
from structebmt.translation.drafts import Draft
from structebmt.translation.rule import Rule, Slot
from structebmt.translation.task import Task

_CLOSE = 0.66  # the Dice coefficient of the content words of a clause and of an example


def examples_prevail(task: Task, match: Match, drafts: Sequence[Draft]) -> bool:
    """`drafts` are those of the clause's top node."""
    enough = match.conversion.yields_to if len(match.clause.nodes) == 1 else None
    if enough and _usage(task, match.clause.nodes[0], drafts) >= enough:
        return True
    return any(_is_close(task, draft.rule, match) for draft in drafts)


def _is_close(task: Task, rule: Rule, match: Match) -> bool:
    """Whether a rule comes from a correction or a near example of the same construction, or from
    an example in which the predicate and a noun make an idiom."""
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
    return is_near or rule.features.get("correction", 0) >= 1


def _usage(task: Task, n: int, drafts: Sequence[Draft]) -> int:
    """How many examples have this predicate with the same shell, subject and object."""
    cores = {draft.core for draft in drafts if draft.own_shell is not None and draft.core.words}
    return sum(task.seen(shell_contexts(task.nodes[n], core, "")[-1]) for core in cores)
