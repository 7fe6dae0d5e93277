"""Pairing the words that no evidence speaks for by their roles: subject with subject.

The networks fall back on word order there, which is seldom right between these languages. And
such words matter most, because a correction is made to bring a new one.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping

import numpy as np

from structebmt.alignment.consistency import Floats
from structebmt.alignment.features import node_maxima
from structebmt.resources import table
from structebmt.tree import Tree

_MOST_NODES = 10  # In longer sentences, the parsers are wrong about roles too often.
_SURE = 3.0  # log odds
# By kind of evidence, measures and the value above which they speak for a pair of words. A word
# count must come from more than the pair itself.
_SPEAKS = {
    "dictionary": ((0, 1, 2, 3), 0.0),
    "transliteration": ((0, 2), 0.5),
    "numeral": ((0, 1, 2), 0.0),
    "spelling": ((0, 2), 0.0),
    "words": ((4,), np.log1p(1.2) / 5),
    "context": ((0,), 0.0),
}


def paired_by_role(ja: Tree, en: Tree, evidence: Mapping[str, Floats]) -> list[tuple[int, int]]:
    """Pairs of nodes whose heads correspond, and that are alone in their role below them."""
    if max(len(ja.nodes), len(en.nodes)) > _MOST_NODES:
        return []
    spoken = np.zeros((len(ja.tokens), len(en.tokens)), np.float32)
    for kind, (measures, least) in _SPEAKS.items():
        if kind in evidence:
            spoken += (evidence[kind][list(measures)] > least).any(axis=0)
    known = node_maxima(ja, en, spoken) > 0
    ja_known, en_known = (np.array(known.any(axis=axis)) for axis in (1, 0))
    if ja_known.all() or en_known.all():
        return []
    ja_root, en_root = ja.roots[0], en.roots[0]
    pairs = [] if ja_known[ja_root] or en_known[en_root] else [(ja_root, en_root)]
    heads = [*pairs, *map(tuple, np.argwhere(known).tolist())]
    for j, e in heads:
        ours = _by_role(ja, (n for n in ja.children[j] if not ja_known[n]))
        theirs = _by_role(en, (n for n in en.children[e] if not en_known[n]))
        for role, nodes in ours.items():
            if len(nodes) == len(theirs[role]) == 1:
                pair = nodes[0], theirs[role][0]
                ja_known[pair[0]] = en_known[pair[1]] = True
                pairs.append(pair)
                heads.append(pair)
    return pairs


def with_pairs(ja: Tree, en: Tree, log_odds: Floats, pairs: list[tuple[int, int]]) -> Floats:
    """The log odds of links between tokens, with the heads of each pair sure of each other."""
    log_odds = log_odds.copy() if pairs else log_odds
    for j, e in pairs:
        ja_node, en_node = ja.nodes[j], en.nodes[e]
        ja_others = [t for n, node in enumerate(ja.nodes) if n != j for t in node.content]
        en_others = [t for n, node in enumerate(en.nodes) if n != e for t in node.content]
        log_odds[ja_others, en_node.head] = log_odds[ja_node.head, en_others] = -2 * _SURE
        log_odds[ja_node.head, en_node.head] = _SURE
    return log_odds


def _by_role(tree: Tree, nodes: Iterable[int]) -> dict[str, list[int]]:
    roles = defaultdict(list)
    for n in nodes:
        if role := table("distances")["roles"].get(tree.nodes[n].relation):
            roles[role].append(n)
    return roles
