"""Mending the parser's commonest mistake about frames."""

from dataclasses import replace

from structebmt.tree import NO_HEAD, Tree


def with_topics_raised(tree: Tree) -> Tree:
    """A は phrase never belongs to the modifier of a noun. In この塗料には独特のにおいがある it
    goes to ある, wherever the parser has hung it."""
    nodes = list(tree.nodes)
    for n, node in enumerate(tree.nodes):
        if node.parent == NO_HEAD or not any(tree.tokens[t].form == "は" for t in node.outer):
            continue
        m = node.parent
        while nodes[m].parent != NO_HEAD and _is_in_noun_phrase(tree, m):
            m = nodes[m].parent
        if m != node.parent:
            nodes[n] = node._replace(parent=m)
    return tree if nodes == list(tree.nodes) else replace(tree, nodes=nodes)


def _is_in_noun_phrase(tree: Tree, n: int) -> bool:
    node = tree.nodes[n]
    head = tree.tokens[node.head]
    if node.relation in ("acl", "amod", "nmod", "compound"):
        return head.upos != "VERB"
    return head.upos == "NOUN" and not node.inner and node.relation in ("nsubj", "obj")
