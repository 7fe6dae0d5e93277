"""When the memory's own examples outweigh a rule."""

from collections.abc import Sequence
from functools import lru_cache

from structebmt.frames.matching import Match
from structebmt.grammar.word import decode
from structebmt.memory.patterns import Core, shell_contexts
from structebmt.rules import features as f
from structebmt.rules.input import Input
from structebmt.rules.partial import PartialRule
from structebmt.rules.rule import NonTerminal

_CLOSE = 0.66  # the Dice coefficient of the content words of a clause and of an example
_A_STYLE = 100  # clauses, from which a memory shows one
_NEARLY_ALL = 0.8  # Faulty alignments alone lose the subjects of many clauses.


def is_well_known(sentence: Input, match: Match, found: Sequence[PartialRule]) -> bool:
    """Whether as many examples as the rule yields to have the predicate with the same shell,
    subject and object. `found` are those of the clause's top node."""
    enough, (n, *carried) = match.conversion.yields_to, match.clause.nodes
    if not enough or carried:
        return False
    cores = {draft.core for draft in found if draft.own is not None and draft.core.words}
    uses = sum(sentence.seen(shell_contexts(sentence.nodes[n], core, "")[-1]) for core in cores)
    return uses >= enough or _is_terse(sentence, n)


def _is_terse(sentence: Input, n: int) -> bool:
    """Whether the memory's style is to leave such a clause without a subject, as a reference
    manual does: "Return the length", "The name of the file"."""
    node = sentence.nodes[n]
    category = "ADJ" if node.category == "NA" else node.category
    counts, _, total = sentence.memory.patterns.outcomes(
        shell_contexts(node, Core(category, 0, ()), "")[2]
    )
    if total < _A_STYLE or "S" in node.frame:
        return False
    return sum(count for shell, count in counts.items() if _is_bare(shell)) > _NEARLY_ALL * total


@lru_cache(maxsize=5000)
def _is_bare(shell: str) -> bool:
    return not any(
        word.form in ("PRP", "DT", "EX", "VBN") and word.text not in ("a", "the")
        for word in decode(shell)
    )


def is_close(sentence: Input, match: Match, draft: PartialRule) -> bool:
    """Whether a draft comes from a correction or a near example of the same construction, or from
    an example in which the predicate and a noun make an idiom."""
    rule = draft.rule
    if not (rule.features.get(f.EXAMPLE) and rule.origin.example) or rule.features[f.DROPPED]:
        return False
    n, worded = rule.nodes[0], {placed.node for placed in rule.terminals() if placed.category}
    nouns = {a.node for a in match.bound.values() if a.link == "own" and a.category != "adverb"}
    is_idiom = any(condition.unsaid for condition in match.conversion.arguments.values())
    inside = set() if is_idiom else nouns.intersection(rule.nodes)
    if inside and rule.features.get(f.TIED) and not worded.issuperset({n, *inside}):
        return True
    bonded = (item.node for item in rule.items if isinstance(item, NonTerminal) and not item.whole)
    if not nouns.issubset((*rule.nodes, *bonded)):
        return False
    given = {sentence.nodes[m].key for m in sentence.subtree(n)}
    stored = sentence.memory.example(rule.origin.example).keys
    is_near = 2 * len(given & stored) >= _CLOSE * (len(given) + len(stored))
    return (is_near and draft.own is not None) or rule.features.get(f.CORRECTION, 0) >= 1
