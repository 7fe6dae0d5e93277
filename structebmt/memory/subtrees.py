"""The keys under which a node is indexed: itself, and each small subtree around it."""

from collections.abc import Sequence

from structebmt.grammar.profiles import Profile
from structebmt.tree import NO_HEAD

NODE_BITS = 8  # An occurrence is one number: the pair's id, then the node's.


def subtree_keys(
    nodes: Sequence[Profile], children: Sequence[int], n: int
) -> list[tuple[str, str]]:
    """Each key with its kind. The first is the content word alone."""
    node = nodes[n]
    keys = [
        ("word", node.key),
        ("shell", f"{node.key}|{node.gist}"),
        ("edge", f"{node.key}|{node.relation}|{node.marker}"),
        ("children", f"{node.key}|#{len(children)}"),
    ]
    if node.parent != NO_HEAD:
        keys.append(("parent", f"{node.key}|^{nodes[node.parent].key}"))
    for child in map(nodes.__getitem__, children):
        keys.append(("child", f"{node.key}|>{child.key}"))
        keys.append(("bond", f"{node.key}|>{child.marker or child.relation}>"))
    return list(dict.fromkeys(keys))
