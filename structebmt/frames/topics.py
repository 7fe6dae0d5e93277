"""Which predicate a topic or an addressee belongs to, and in what case. The parser hangs them on
the nearest one, and calls nearly every は a subject."""

from collections.abc import Sequence
from dataclasses import replace

from structebmt.frames.model import Usage
from structebmt.frames.nouns import is_a, noun_category
from structebmt.frames.predicates import TRANSITIVE, auxiliary_meaning, is_predicate, listed_valency
from structebmt.grammar.profiles import Profile, is_chained, profiles, word_set
from structebmt.tree import NO_HEAD, Tree


def with_topics_placed(tree: Tree, usage: Usage) -> Tree:
    described = profiles(tree)
    for n, node in enumerate(described):
        if node.parent == NO_HEAD or node.marker not in ("は", "に", "しか"):
            continue
        parent, relation = node.parent, node.relation
        if node.marker == "に":
            parent = _addressing(tree, described, n)
        elif node.marker == "しか":  # It takes the place of が and of を.
            is_free = "S" not in described[parent].frame and _is_animate(tree, n)
            relation = "nsubj" if is_free else relation
        elif relation in ("nsubj", "dislocated"):
            parent = _outermost(tree, described, n)
            is_object = parent == node.parent and _is_object(tree, described, n, usage)
            relation = "obj" if is_object else "nsubj" if parent != node.parent else relation
        if (parent, relation) != (node.parent, node.relation):
            nodes = list(tree.nodes)
            nodes[n] = nodes[n]._replace(parent=parent, relation=relation)
            tree = replace(tree, nodes=nodes)
            described = profiles(tree)
    return tree


def _outermost(tree: Tree, nodes: Sequence[Profile], n: int) -> int:
    """In 彼は忙しいので来ないと言った the topic passes to each verb above that has no subject."""
    found = clause = nodes[n].parent
    while (above := nodes[clause].parent) != NO_HEAD:
        head, marker = nodes[above], nodes[clause].marker
        if "S" in head.frame or head.relation == "acl" or not is_predicate(head):
            break
        is_said = (
            marker == "と" and head.key in word_set("saying", "ja") and "れる" not in head.gist
        )
        if marker in word_set("without_topic", "ja") or (is_said and _is_animate(tree, n)):
            found = above
        elif not is_chained(nodes[clause]):
            break
        clause = above
    return found


def _addressing(tree: Tree, nodes: Sequence[Profile], n: int) -> int:
    """In 彼に来るように頼む the person belongs to the verb of asking."""
    clause = nodes[nodes[n].parent]
    if clause.marker not in word_set("indirect", "ja") or clause.parent == NO_HEAD:
        return nodes[n].parent
    is_taken = any(nodes[c].marker == "に" for c in tree.children[clause.parent])
    is_asked = nodes[clause.parent].key in word_set("addressing", "ja") and _is_animate(tree, n)
    return clause.parent if is_asked and not is_taken else nodes[n].parent


def _is_animate(tree: Tree, n: int) -> bool:
    return is_a(noun_category(tree, n), "human", "organization")


def _is_object(tree: Tree, nodes: Sequence[Profile], n: int, usage: Usage) -> bool:
    """In 理由は後で説明する a thing is the topic of a transitive verb that has no other object."""
    verb = nodes[n].parent
    is_said = any(nodes[c].marker in word_set("objects", "ja") for c in tree.children[verb])
    if is_said or nodes[n].category != "NOUN" or not _wants_object(nodes[verb], usage):
        return False
    category = noun_category(tree, n)
    return category != "thing" and not is_a(category, "animate", "time", "place", "device")


def _wants_object(verb: Profile, usage: Usage) -> bool:
    """Only a main verb: the topic of another may belong to the clause above."""
    meanings = filter(None, map(auxiliary_meaning, verb.gist.split()))
    is_active = all(kind != "voice" for kind, _ in meanings) and "(可能)" not in verb.gist
    if verb.category != "VERB" or verb.parent != NO_HEAD or "O" in verb.frame or not is_active:
        return False
    valency = listed_valency(verb.key)
    return valency == TRANSITIVE if valency else bool(usage.takes_object(verb.key))
