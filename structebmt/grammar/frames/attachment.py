"""Mending the parser's commonest mistakes about frames."""

from dataclasses import replace

from structebmt.grammar.frames.predicates import TRANSITIVE, listed_valency
from structebmt.tree import NO_HEAD, Tree


def with_phrases_raised(tree: Tree) -> Tree:
    """Some phrases never belong to a noun, wherever the parser has hung them."""
    nodes = [node._replace(parent=_head_of(tree, n)) for n, node in enumerate(tree.nodes)]
    return tree if nodes == list(tree.nodes) else replace(tree, nodes=nodes)


def _head_of(tree: Tree, n: int) -> int:
    """The は of 塗料には独特のにおいがある goes to ある, the が of 社員が五十人いる to いる, and
    the を of 信号を外部に送信する to a transitive verb that has no other."""
    particles, parent = _particles(tree, n), tree.nodes[n].parent
    if parent == NO_HEAD or not particles:
        return parent
    above = tree.nodes[parent].parent
    if (
        particles == ["を"]
        and above == parent + 1
        and tree.tokens[tree.nodes[above].head].norm == "出来る"
    ):
        return above if tree.tokens[tree.nodes[parent].head].upos == "ADJ" else parent  # 短くできる
    m, passes = (
        parent,
        {"は": _is_in_noun_phrase, "が": _is_count, "を": _is_mere_noun}.get(particles[-1]),
    )
    while passes and tree.nodes[m].parent != NO_HEAD and passes(tree, m):
        m = tree.nodes[m].parent
    if m == parent or particles[-1] == "は":
        return m
    is_taken = any(_particles(tree, child) == particles for child in tree.children[m])
    valency = listed_valency(tree.tokens[tree.nodes[m].head].norm)
    return parent if is_taken or (particles[-1] == "を" and valency != TRANSITIVE) else m


def _particles(tree: Tree, n: int) -> list[str]:
    tokens = (tree.tokens[t] for t in tree.nodes[n].outer)
    return [token.form for token in tokens if token.xpos.startswith("助詞")]


def _is_count(tree: Tree, n: int) -> bool:
    """One that floats before its verb."""
    first = min([n, *(child for child in tree.children[n] if not tree.nodes[child].outer)])
    is_number = tree.tokens[tree.nodes[first].head].upos == "NUM"
    return is_number and not tree.nodes[n].outer and _is_mere_noun(tree, n)


def _is_mere_noun(tree: Tree, n: int) -> bool:
    node = tree.nodes[n]
    is_noun = tree.tokens[node.head].upos in ("NOUN", "PROPN", "NUM")
    return is_noun and not any(tree.tokens[t].inflection for t in (*node.content, *node.inner))


def _is_in_noun_phrase(tree: Tree, n: int) -> bool:
    node = tree.nodes[n]
    head = tree.tokens[node.head]
    if node.relation in ("acl", "amod", "nmod", "compound"):
        return head.upos != "VERB"
    is_argument = head.upos == "NOUN" and not node.inner and node.relation in ("nsubj", "obj")
    return is_argument or _is_count(tree, n)
