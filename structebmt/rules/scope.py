"""Reading a negation where the other language has it.

水しか飲まない has a ない that English lacks, and "seldom comes" lacks one that Japanese needs. The
tokens keep their forms, so the trace still shows what was written.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from structebmt.glossary import with_one_node
from structebmt.grammar.negation import negated_by_adverb, negated_in_part
from structebmt.grammar.profiles import Profile, profiles
from structebmt.resources import table
from structebmt.tree import NO_HEAD, Expression, Part, Token, Tree

_AFFIRMED = {"でない": "だ", "ではない": "だ"}
_EMPTY = "のだ"  # It adds nothing that a translation must say.


class Scoped(NamedTuple):
    tree: Tree
    words: dict[int, str]  # by token: the only translation that keeps the meaning
    spent: frozenset[int] = frozenset()  # the first tokens of expressions that others say


def scoped(tree: Tree) -> Scoped:
    return _japanese(tree) if tree.language == "ja" else _english(tree)


def _japanese(tree: Tree) -> Scoped:
    known, words, spent = table("negations")["scope"], {}, set[Expression]()
    if not any(e.negates or e.headword in known["restricting"] for e in tree.expressions):
        return Scoped(tree, {})
    nodes, tokens = profiles(tree), list(tree.tokens)
    for n, node in enumerate(nodes):
        if node.marker.split()[-1:] in ([word] for word in known["restricting"]):
            if _is_floating_count(nodes, n):
                own = tree.nodes[n]
                spent.update(tree.expression_of[t] for t in own.outer if t in tree.expression_of)
                words[own.head] = f"only {'one' if node.key == '1' else node.key}"
                tree = _with_count_on_noun(tree, n)
            for m in _ancestors(nodes, n):
                head = tree.nodes[m].head
                if nodes[m].key == "無い":
                    tokens[head] = _as_aru(tokens[head])
                elif not (found := _negations_of(tree, m)[:1]):
                    continue
                else:
                    spent.update(found)
                break
        elif (word := known["not_all"].get(node.key)) and node.parent != NO_HEAD:
            phrase = nodes[node.parent] if node.marker == "の" else node
            if phrase.marker == "が" and phrase.parent != NO_HEAD:
                found = [
                    e for e in _negations_of(tree, phrase.parent) if e.headword in known["partial"]
                ]
                words |= {tree.nodes[n].head: word} if found else {}
                spent.update(found)
    expressions = [
        e._replace(headword=_AFFIRMED.get(e.headword, _EMPTY), negates=False) if e in spent else e
        for e in tree.expressions
    ]
    tree = replace(tree, tokens=tokens, expressions=expressions)
    return Scoped(tree, words, frozenset(e.start for e in spent))


def _as_aru(nai: Token) -> Token:
    verb = nai._replace(lemma="ある", norm="有る", upos="VERB", xpos="動詞-非自立可能")
    return verb._replace(inflection="五段-ラ行;終止形-一般")


def _is_floating_count(nodes: Sequence[Profile], n: int) -> bool:
    """The 一つしか of 机が一つしかない."""
    noun, node = nodes[n - 1], nodes[n]
    is_beside = n > 0 and noun.category == "NOUN" and noun.parent == node.parent
    return (
        node.key.isdigit()
        and node.marker == "しか"
        and is_beside
        and noun.marker in ("が", "を", "は")
    )


def _with_count_on_noun(tree: Tree, n: int) -> Tree:
    nodes, count = list(tree.nodes), tree.nodes[n]
    inner = [*count.inner, *count.outer]
    nodes[n] = count._replace(inner=inner, outer=[], parent=n - 1, relation="nummod")
    return replace(tree, nodes=nodes)


def _negations_of(tree: Tree, n: int) -> list[Expression]:
    own = (e for e in tree.expressions if tree.node_of[e.start] == n)
    return [e for e in own if e.negates and tree.part_of[e.start] == Part.INNER]


def _ancestors(nodes: Sequence[Profile], n: int) -> Iterator[int]:
    while (n := nodes[n].parent) != NO_HEAD:
        yield n


def _english(tree: Tree) -> Scoped:
    known = table("negations")["scope"]
    forms = [token.form.lower() for token in tree.tokens]
    if not any(form in ("no", "not", "n't") or form in known["adverbs"] for form in forms):
        return Scoped(tree, {})
    for t in range(len(forms) - 1):
        if forms[t : t + 2] == ["no", "longer"] and forms[t + 2 : t + 3] != ["than"]:
            tree = with_one_node(tree, (t, t + 1)) or tree
    tree = _with_not_on_universal(_with_few_as_adverb(tree))
    nodes, words = profiles(tree), {}
    tokens = list(tree.tokens)
    for n, node in enumerate(nodes):
        head = tree.nodes[n].head
        if negated_by_adverb(nodes, n) is not None:
            tokens[head] = tokens[head]._replace(upos="ADV", xpos="RB")
            than = [c for c in tree.children[node.parent] if nodes[c].marker == "than"]
            if forms[head] != "less" or not than:
                words[head] = known["adverbs"].get(forms[head]) or known["adverbs"][node.key]
        elif negated_in_part(nodes, n) is not None:
            words[head] = known["universals"][node.key]
        elif node.key in known["under_not"] and node.parent != NO_HEAD:
            is_negated = "not" in f"{node.gist} {nodes[node.parent].gist}".split()
            words |= {head: known["under_not"][node.key]} if is_negated else {}
    return Scoped(replace(tree, tokens=tokens), words)


def _with_not_on_universal(tree: Tree) -> Tree:
    """A parser may give the "not" of "not all" to the verb."""
    nodes = list(tree.nodes)
    for t, (first, second) in enumerate(pairwise(tree.tokens)):
        is_universal = second.form.lower() in table("negations")["scope"]["universals"]
        n, m = tree.node_of[t + 1], tree.node_of[t]
        if first.form.lower() == "not" and is_universal and n < m and t in nodes[m].inner[:1]:
            nodes[m] = nodes[m]._replace(inner=[k for k in nodes[m].inner if k != t])
            nodes[n] = nodes[n]._replace(inner=[t, *nodes[n].inner])
    return replace(tree, nodes=nodes)


def _with_few_as_adverb(tree: Tree) -> Tree:
    """ "He has few friends" is 友達がほとんどいない. Not "a few", nor "the last few"."""
    nodes = list(tree.nodes)
    for n, node in enumerate(nodes):
        if tree.surface(node.tokens).lower() == "few" and node.relation in ("amod", "det"):
            noun = nodes[node.parent]
            is_first = (
                min(noun.tokens + [nodes[c].head for c in tree.children[node.parent]]) >= node.head
            )
            is_bare = is_first and tree.tokens[node.head - 1].lemma not in ("a", "the")
            if is_bare and noun.relation.startswith(("nsubj", "obj")):
                nodes[n] = node._replace(parent=noun.parent, relation="advmod")
    return replace(tree, nodes=nodes)
