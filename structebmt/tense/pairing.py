"""Pairing each Japanese predicate with the English one that translates it."""

from collections import defaultdict
from collections.abc import Sequence

from structebmt.tense import label_node
from structebmt.tense.cues import is_predicate
from structebmt.tense.predicates import top_of
from structebmt.tree import NO_HEAD, Part, Tree

Links = Sequence[tuple[int, int, float]]  # Japanese token, English token, probability

_FIRM = 0.5
_ROOTS = 0.6  # what it is worth, in links, that both nodes are roots


def labelled_clauses(ja: Tree, en: Tree, links: Links) -> dict[int, str]:
    """The category of each Japanese predicate node whose translation is finite."""
    pairs = _pair(ja, en, links)
    categories = {}
    for n, m in pairs.items():
        # 行きたい is linked to "go", but its tense is on "want".
        while en.nodes[m].relation == "xcomp" and en.nodes[m].parent not in pairs.values():
            m = en.nodes[m].parent
        if category := label_node(en, m):
            categories[n] = category
    # In 行く必要がある, 行く takes the English root, but the sentence's end says the same.
    for n, m in zip(ja.roots[-1:], en.roots[-1:], strict=False):
        if n not in categories and (category := label_node(en, m)):
            categories[n] = category
    return dict(sorted(categories.items()))


def _pair(ja: Tree, en: Tree, links: Links) -> dict[int, int]:
    """One to one, the best linked first."""
    strength: dict[tuple[int, int], float] = defaultdict(float)
    for j, e, probability in links:
        n, m = ja.node_of[j], en.node_of[e]
        on_edge = Part.OUTER in (ja.part_of[j], en.part_of[e])
        if not on_edge and _has_verb(en, m) and is_predicate(ja, n):
            strength[n, top_of(en, m)] += probability
    # Counted from the end, since the Japanese parser often cuts one sentence in two.
    for n, m in zip(reversed(ja.roots), reversed(en.roots), strict=False):
        strength[n, m] += _ROOTS
    pairs: dict[int, int] = {}
    for (n, m), total in sorted(strength.items(), key=lambda item: -item[1]):
        if total >= _FIRM and n not in pairs and m not in pairs.values():
            pairs[n] = m
    return pairs


def _has_verb(en: Tree, m: int) -> bool:
    node = en.nodes[m]
    return node.parent == NO_HEAD or any(
        en.tokens[t].xpos.startswith(("VB", "MD")) for t in (node.head, *node.inner)
    )
