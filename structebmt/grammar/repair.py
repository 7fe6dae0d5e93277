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
_FINITE = ("VBZ", "VBP", "VBD", "MD")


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
                # A node that is hung below itself would be cut off from the root.
                if len((changed := replace(tree, nodes=nodes)).top_down) == len(nodes):
                    tree = _with_root_moved(tree, changed)
                    described = profiles(tree)
    return tree


def _with_root_moved(old: Tree, new: Tree) -> Tree:
    """A new root takes over the full stop, and if it was taken for a participle, is a past."""
    before, after = old.roots[0], new.roots[0]
    if new.nodes[before].parent == NO_HEAD:
        return new
    nodes, tokens, verb = list(new.nodes), list(new.tokens), new.nodes[after]
    stops = [t for t in nodes[before].outer if t > verb.head]
    nodes[before] = nodes[before]._replace(outer=[t for t in nodes[before].outer if t < verb.head])
    nodes[after] = verb._replace(outer=sorted([*verb.outer, *stops]))
    if tokens[verb.head].xpos == "VBN" and not verb.inner:
        tokens[verb.head] = tokens[verb.head]._replace(xpos="VBD")
    return replace(new, nodes=nodes, tokens=tokens)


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


def _predicate_above(nodes: Sequence[Profile], n: int) -> int:
    return next(m for m in _ancestors(nodes, n) if _is_predicate(nodes[m]))


def _head_behind(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """A phrase that ends in a particle modifies something after it, never before."""
    node = nodes[n]
    if not (NO_HEAD < node.parent < n and node.marker) or node.marks:
        return
    is_adnominal = node.marker.endswith(("の", "や"))
    for m in range(n + 1, len(nodes)):
        is_head = nodes[m].relation != "compound" if is_adnominal else _is_predicate(nodes[m])
        if is_head and n not in _ancestors(nodes, m):
            relation = {"は": "nsubj", "が": "nsubj", "を": "obj"}.get(node.marker, "obl")
            yield Attachment(n, m, "nmod" if is_adnominal else relation)
            return


def _case_of_predicate(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """A case belongs to a predicate. A noun can stand in for one before で, なら or の場合, and
    in 家を担保に, but not as a part of a compound or as an argument itself."""
    node, cases = nodes[n], word_set("cases", "ja")
    if node.marker not in cases or node.parent == NO_HEAD or _is_predicate(node):
        return
    head = nodes[node.parent]
    is_idiom = (node.marker, head.marker) == ("を", "に") or head.marker in ("で", node.marker)
    is_bare = not head.marker and (head.relation == "compound" or node.marker == "は")
    is_argument = head.marker in (*cases, "と") and not is_idiom
    if head.category in (*NOMINAL, "ADV") and not _is_predicate(head) and (is_bare or is_argument):
        yield Attachment(n, _predicate_above(nodes, n), node.relation.replace("nmod", "obl"))


def _dative_of_verb(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """In 学生に難しい質問をする the adjective takes no に, and the verb has none."""
    node, adjective = nodes[n], nodes[nodes[n].parent]
    is_attribute = adjective.category in ("ADJ", "NA") and adjective.relation in ("acl", "amod")
    if node.marker != "に" or node.parent == NO_HEAD or not is_attribute or "S" in adjective.frame:
        return
    noun, takers = nodes[adjective.parent], table("function_words")["ja"]["adjectives_with_ni"]
    is_object = noun.marker == "を" and noun.parent != NO_HEAD and adjective.key not in takers
    if is_object and all(nodes[c].marker != "に" for c in tree.children[noun.parent]):
        yield Attachment(n, noun.parent, "obl")


def _floating_quantity(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """The たくさん of 本をたくさん読む counts the books, as "many" does."""
    node, noun = nodes[n], nodes[n - 1]
    floats = n and f"{node.key} {node.marker}".strip() in word_set("floating", "ja")
    is_counted = noun.category == "NOUN" and noun.marker in ("が", "を") and not noun.comma
    is_plain = not (node.gist or node.comma or tree.children[n])
    verb = nodes[node.parent]
    has_verb = node.parent > n and verb.category == "VERB" and verb.key not in ("成る", "為る")
    if floats and is_counted and is_plain and has_verb and noun.parent in (n, node.parent):
        yield Attachment(n - 1, node.parent, noun.relation)
        yield Attachment(n, n - 1, "amod")


def _linked_clause(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """A clause that ends in 連用形, て or と modifies a predicate, and never a noun."""
    node = nodes[n]
    if node.parent == NO_HEAD or not _is_predicate(node) or node.relation == "advcl":
        return
    last = tree.tokens[max(*tree.nodes[n].content, *tree.nodes[n].inner, 0)]
    is_linked = node.comma and not node.marker and "連用形" in last.inflection
    if is_linked or (node.marker in ("て", "と", "が", "し") and node.relation == "acl"):
        yield Attachment(n, _predicate_above(nodes, n), "advcl")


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


def _lost_predicate(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """A sentence is no mere noun if a verb without a subject hangs from that: the parser has read
    "Protesters blocked the road." as "protesters, blocked"."""
    node, root = nodes[n], tree.roots[0]
    is_mere_noun = nodes[root].category in NOMINAL and not (nodes[root].gist or nodes[root].frame)
    if not (is_mere_noun and node.parent == root < n and "." in nodes[root].marks):
        return
    tags = {tree.tokens[t].xpos for t in (tree.nodes[n].head, *tree.nodes[n].inner)}
    has_object = any(nodes[c].relation in ("obj", "ccomp") for c in tree.children[n])
    is_finite = not tags.isdisjoint(_FINITE) or (tags == {"VBN"} and has_object)
    if is_finite and not (node.marker or node.frame):
        yield Attachment(n, NO_HEAD, "root")
        yield Attachment(root, n, "nsubj")
        yield from (Attachment(c, n, nodes[c].relation) for c in tree.children[root] if c > n)


def _purpose(tree: Tree, nodes: Sequence[Profile], n: int) -> Iterator[Attachment]:
    """In "Press the key to close the window" the infinitive has its object, so it is no relative
    clause, as that of "Select the file to open" is."""
    node, noun = nodes[n], nodes[nodes[n].parent]
    if (node.relation, node.marker, noun.relation) == ("acl", "to", "obj"):
        is_command = nodes[noun.parent].parent == NO_HEAD and not nodes[noun.parent].frame
        has_object = any(nodes[c].relation == "obj" for c in tree.children[n])
        if is_command and has_object and noun.key not in syntax("ja")["take_an_infinitive"]:
            yield Attachment(n, noun.parent, "advcl")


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
    is_infinitive = (node.relation, node.marker) == ("acl", "to")
    is_phrase = node.relation == "nmod" and node.marker not in ("", "of")
    if (is_phrase or is_infinitive) and node.parent < n:
        noun = nodes[node.parent]
        is_last = all(child <= n for child in tree.children[node.parent])
        if is_last and noun.relation in ("obj", "obl") and noun.parent < node.parent:
            yield Attachment(n, noun.parent, "advcl" if is_infinitive else "obl")


_REPAIRS: dict[str, tuple[Repair, ...]] = {
    "ja": (
        _head_behind,
        _linked_clause,
        _case_of_predicate,
        _topic_of_relative,
        _dative_of_verb,
        _floating_quantity,
        _opening_connective,
        _parts_of_a_name,
        _parts_of_a_compound,
        _anaphor,
    ),
    "en": (_lost_predicate, _quotation, _purpose, _title),
}
