"""Repairing attachments that the grammar of the source language rules out, and naming those that a
parser cannot be sure of."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from structebmt.grammar.forms import syntax
from structebmt.grammar.profiles import NOMINAL, Profile, profiles, word_set
from structebmt.resources import table
from structebmt.script import KATAKANA_WORD
from structebmt.tree import NO_HEAD, Tree

_MOST_DOUBTS = 3


class Attachment(NamedTuple):
    node: int
    parent: int
    relation: str


Repair = Callable[[Tree, Sequence[Profile], int], Iterator[Attachment]]


def repaired(tree: Tree) -> Tree:
    described = profiles(tree)
    for repair in _REPAIRS[tree.language]:
        for n in range(len(described)):
            if changes := list(repair(tree, described, n)):
                nodes = list(tree.nodes)
                for m, parent, relation in changes:
                    nodes[m] = nodes[m]._replace(parent=parent, relation=relation)
                tree = replace(tree, nodes=nodes)
                described = profiles(tree)
    return tree


def doubts(tree: Tree, nodes: Sequence[Profile]) -> list[Attachment]:
    """Other attachments worth trying. Each is to a node above the parser's choice."""
    find = _topic_of_outer_clause if tree.language == "ja" else _phrase_of_verb
    return [each for n in range(len(nodes)) for each in find(tree, nodes, n)][:_MOST_DOUBTS]


def _ancestors(nodes: Sequence[Profile], n: int) -> Iterator[int]:
    while (n := nodes[n].parent) != NO_HEAD:
        yield n


def _is_predicate(node: Profile) -> bool:
    has_copula = not word_set("noun_suffixes", "ja").issuperset(node.gist.split())
    return node.category in ("VERB", "ADJ") or has_copula or node.parent == NO_HEAD


def _is_topic(node: Profile) -> bool:
    return node.marker == "は" and node.relation in ("nsubj", "dislocated")


def _linked_clause(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """A clause that ends in 連用形, て or と modifies a predicate, and never a noun."""
    node = nodes[n]
    if node.parent == NO_HEAD or not _is_predicate(node) or node.relation == "advcl":
        return
    last = tree.tokens[max(*tree.nodes[n].content, *tree.nodes[n].inner, 0)]
    is_linked = node.comma and not node.marker and "連用形" in last.inflection
    if is_linked or (node.marker in ("て", "と", "が", "し") and node.relation == "acl"):
        yield Attachment(
            n, next(m for m in _ancestors(nodes, n) if _is_predicate(nodes[m])), "advcl"
        )


def _topic_of_relative(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """A topic does not stand in a relative clause. It belongs to the clause that the noun is in."""
    node = nodes[n]
    if not node.marker.endswith("は") or node.parent == NO_HEAD:
        return
    if nodes[node.parent].relation not in ("acl", "nmod", "amod", "compound"):
        return
    for m in _ancestors(nodes, node.parent):
        if _is_predicate(nodes[m]) and nodes[m].relation not in ("acl", "nmod"):
            is_taken = _is_topic(node) and any(_is_topic(nodes[c]) for c in tree.children[m])
            yield from [Attachment(n, m, node.relation)] * (not is_taken)
            return


def _opening_connective(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """しかし at the start joins the whole sentence to the one before."""
    head, root = tree.tokens[tree.nodes[n].head], tree.roots[0]
    if not n and head.upos == "CCONJ" and nodes[n].parent not in (root, NO_HEAD):
        yield Attachment(n, root, "cc")


def _parts_of_a_name(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """In ジョン・ハワード首相 the first name goes with the second, not with the title."""
    node = nodes[n]
    is_dotted = node.marks == "・" and KATAKANA_WORD.fullmatch(node.key)
    is_part = (node.category == "NAME" or is_dotted) and not node.marker and not node.comma
    if not is_part or node.parent <= n + 1:
        return
    if nodes[n + 1].category == "NAME" or (is_dotted and KATAKANA_WORD.fullmatch(nodes[n + 1].key)):
        yield Attachment(n, n + 1, "compound")


def _parts_of_a_compound(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """A bare noun that the parser could not place belongs to the noun that it touches."""
    node = nodes[n]
    is_bare = node.category == "NOUN" and not (node.gist or tree.nodes[n].outer)
    if (
        is_bare
        and node.relation == "dep"
        and node.parent > n + 1
        and nodes[n + 1].category == "NOUN"
    ):
        yield Attachment(n, n + 1, "compound")


def _anaphor(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """The 前記 of 前記半導体層 determines the whole compound."""
    if tree.tokens[tree.nodes[n].head].form in table("frames/nouns")["anaphors"]:
        for m in _ancestors(nodes, n):
            if tree.nodes[m].outer or nodes[m].relation not in ("compound", "nmod"):
                yield from [Attachment(n, m, "det")] * (nodes[m].category in NOMINAL)
                return


def _quotation(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """What stands in quotes beside "said" is what was said, whatever stands in for it."""
    node = nodes[n]
    if node.parent != NO_HEAD and node.relation != "ccomp" and not node.marker:
        is_quoted = sum(mark in '"“”' for mark in node.marks.split()) == 2
        if is_quoted and nodes[node.parent].key in syntax("ja")["speech_verbs"]:
            yield Attachment(n, node.parent, "ccomp")
            objects = (c for c in tree.children[node.parent] if nodes[c].relation == "obj")
            if not any(nodes[c].relation == "nsubj" and c != n for c in tree.children[node.parent]):
                yield from (Attachment(c, node.parent, "nsubj") for c in objects if c != n)


def _title(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """In "Sir Richard Branson" the title goes with the whole name."""
    if nodes[n].key in syntax("ja")["titles"] and not nodes[n].marker and nodes[n].parent > n:
        for m in _ancestors(nodes, n):
            if (
                nodes[m].relation not in ("flat", "compound")
                or nodes[nodes[m].parent].category != "NAME"
            ):
                yield from [Attachment(n, m, "nmod:desc")] * (m != nodes[n].parent)
                return


def _topic_of_outer_clause(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """In 彼は来ると言った the topic may be of either verb."""
    node = nodes[n]
    if _is_topic(node) and (clause := nodes[node.parent]).marker not in ("", "て"):
        outer = (m for m in _ancestors(nodes, node.parent) if _is_predicate(nodes[m]))
        above = next(outer, None)
        if above is not None and "S" not in nodes[above].frame and clause.marker != "が":
            yield Attachment(n, above, "nsubj")


def _phrase_of_verb(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """In "saw the man with a telescope" the phrase may be of the noun or of the verb."""
    node = nodes[n]
    if node.relation == "nmod" and node.marker not in ("", "of") and node.parent < n:
        noun = nodes[node.parent]
        is_last = all(child <= n for child in tree.children[node.parent])
        if is_last and noun.relation in ("obj", "obl") and noun.parent < node.parent:
            yield Attachment(n, noun.parent, "obl")


_REPAIRS: dict[str, tuple[Repair, ...]] = {
    "ja": (
        _linked_clause,
        _topic_of_relative,
        _opening_connective,
        _parts_of_a_name,
        _parts_of_a_compound,
        _anaphor,
    ),
    "en": (_quotation, _title),
}
