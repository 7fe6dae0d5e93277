"""Dependency-type distances between the nodes of one tree."""

import numpy as np
from numpy.typing import NDArray

from structebmt.resources import table
from structebmt.script import fold
from structebmt.tree import NO_HEAD, Tree

_CLAUSES = {"advcl", "ccomp", "conj"}


def edge_length(tree: Tree, n: int) -> int:
    """The length of the edge from a node to its parent."""
    lengths = table("distances")[tree.language]
    node = tree.nodes[n]
    general = node.relation.partition(":")[0]
    if general in _CLAUSES and tree.tokens[node.head].upos in ("VERB", "ADJ"):
        for t in node.outer:
            if length := lengths["clause_markers"].get(fold(tree.tokens[t].form)):
                return int(length)
    if general == "acl" and tree.tokens[node.head].upos == "ADJ" and not tree.children[n]:
        general = "amod"  # GiNZA calls 赤い a clause even where it stands alone.
    relations = lengths["relations"]
    return int(
        (":" in node.relation and relations.get(node.relation))
        or relations.get(general, lengths["default"])
    )


def distance_matrix(tree: Tree, uniform: bool = False) -> NDArray[np.int64]:
    """The sum of edge lengths on the path between every two nodes. Costs O(n²)."""
    size = len(tree.nodes)
    above = np.zeros((size, size))  # above[n, m]: the edge out of m lies between n and its root
    lengths = np.zeros(size)
    for n in tree.top_down:
        parent = tree.nodes[n].parent
        if parent == NO_HEAD:
            lengths[n] = table("distances")["between_sentences"] / 2
        else:
            lengths[n] = 1 if uniform else edge_length(tree, n)
            above[n] = above[parent]
        above[n, n] = 1
    depth = above @ lengths
    shared = (above * lengths) @ above.T
    return np.rint(depth[:, None] + depth[None, :] - 2 * shared).astype(np.int64)
