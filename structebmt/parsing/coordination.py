"""Making the last conjunct the head of an English coordination, as it is in Japanese.

UD has "A [and B]" where Japanese has "[Aと] B". With "[A and] B" the conjunction, the tense and
the marker of the whole fall on matching nodes. Only nodes move; the tokens keep their UD heads.
"""

from collections.abc import Sequence
from itertools import pairwise

from structebmt.tree import Node, Token
from structebmt.tree.punctuation import is_comma

_CHAINS = ("conj", "flat")
_FINITE = ("VBZ", "VBP", "VBD", "MD")
_SUBJECTS = ("nsubj", "csubj")


def rehang(tokens: Sequence[Token], nodes: list[Node]) -> None:
    # Inner coordinations first: turning one changes which node hangs from the outer one.
    for first in reversed(range(len(nodes))):
        later = [n for n in range(first + 1, len(nodes)) if nodes[n].parent == first]
        if conjuncts := [n for n in later if nodes[n].relation in _CHAINS]:
            _turn(tokens, nodes, [first, *conjuncts])


def _turn(tokens: Sequence[Token], nodes: list[Node], chain: Sequence[int]) -> None:
    first, last = chain[0], chain[-1]
    whole = nodes[first]
    has_subject = any(node.parent == last and node.relation.startswith(_SUBJECTS) for node in nodes)
    for n, node in enumerate(nodes):
        shared = n > last or (node.relation.startswith(_SUBJECTS) and not has_subject)
        if node.parent == first and n not in chain and shared:
            nodes[n] = node._replace(parent=last)

    # "in Rome and in Paris" has a marker for each; "in Rome and Paris" has one for the whole.
    marked = any(tokens[t].relation in ("case", "mark") for t in nodes[last].outer)
    moved = [t for t in whole.outer if not marked or tokens[t].relation not in ("case", "mark")]
    # So has "can sing and dance" one auxiliary.
    verbal = [t for t in whole.inner if tokens[t].relation != "det"]
    own_verb = any(tokens[t].xpos in _FINITE for t in (nodes[last].head, *nodes[last].inner))
    shared_inner = [] if has_subject or own_verb else verbal
    nodes[last] = nodes[last]._replace(inner=sorted([*shared_inner, *nodes[last].inner]))
    nodes[first] = whole._replace(
        inner=[t for t in whole.inner if t not in shared_inner],
        outer=[t for t in whole.outer if t not in moved],
    )
    for before, after in pairwise(chain):
        node = nodes[after]
        joining = [
            t
            for t in node.outer
            if t < node.head and (tokens[t].relation == "cc" or is_comma(tokens[t].form))
        ]
        nodes[before] = nodes[before]._replace(
            outer=sorted([*nodes[before].outer, *joining]), parent=after, relation=node.relation
        )
        nodes[after] = node._replace(outer=[t for t in node.outer if t not in joining])
    outer = sorted([*nodes[last].outer, *moved])
    nodes[last] = nodes[last]._replace(outer=outer, parent=whole.parent, relation=whole.relation)
