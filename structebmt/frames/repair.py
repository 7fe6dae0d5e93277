"""Mending the words that the parser has cut or tagged wrongly, and that a frame depends on."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from structebmt.frames.predicates import TRANSITIVE, listed_valency
from structebmt.frames.senses import modifier_senses, verb_senses
from structebmt.lexicon.numerals import value_of
from structebmt.parsing.nodes import build_tree
from structebmt.tree import NO_HEAD, Token, Tree

_NUMERAL, _VERBAL_NOUN = "名詞-数詞", "名詞-普通名詞-サ変可能"
_COUNTED = re.compile("([一二三四五六七八九十百千万]+)([人日分歳])")
_LIGHT_VERBS = ("為る", "出来る")
_LONGEST_VERB = 4  # tokens
_WELL_KNOWN = 10  # pairs


Seen = Callable[[Sequence[str]], int]  # how many of the memory's pairs have all these words


def with_words_mended(tree: Tree, seen: Seen) -> Tree:
    """Words stay as they are where the memory's examples, cut in the same way, can match them."""
    tokens = list(tree.tokens)
    for t in reversed(range(1, len(tokens))):
        if t < len(tokens):
            _recut_count(tokens, t)
            _retag_noun(tokens, t)
            _retag_adjective(tokens, t, seen)
            tokens = _with_verb_joined(tokens, t, seen)
    return tree if tokens == list(tree.tokens) else build_tree(tree.language, tree.text, tokens)


def _recut_count(tokens: list[Token], t: int) -> None:
    """五|十人 is 五十|人."""
    first, second = tokens[t - 1], tokens[t]
    if first.xpos != _NUMERAL or not (found := _COUNTED.fullmatch(second.form)):
        return
    number, counter = first.form + found[1], found[2]
    if value_of(number, "ja") is None:
        return
    tokens[t - 1] = first._replace(form=number, lemma=number, norm=number, reading="")
    tokens[t] = second._replace(
        form=counter, lemma=counter, norm=counter, xpos="接尾辞-名詞的-一般"
    )


def _retag_noun(tokens: list[Token], t: int) -> None:
    """No verb is a number, or stands bare before a case particle or a noun."""
    token, following = tokens[t - 1], tokens[t]
    if token.upos == "VERB" and token.xpos == _NUMERAL:
        tokens[t - 1] = token._replace(upos="NUM")
    elif (
        token.upos == "VERB"
        and token.xpos.startswith("名詞")
        and (following.form in "がをの" or following.upos == "NOUN")
    ):
        tokens[t - 1] = token._replace(upos="NOUN")


def _retag_adjective(tokens: list[Token], t: int, seen: Seen) -> None:
    """The の of 複数の and 旧型の does the work of な, and is no "of"."""
    word, particle = tokens[t - 1], tokens[t]
    if (particle.form, particle.xpos) != ("の", "助詞-格助詞") or word.norm not in modifier_senses(
        "adjectives"
    ):
        return
    is_bare = all(token.head != t - 1 for token in tokens[: t - 1])
    if is_bare and word.head > t and seen([word.norm]) < _WELL_KNOWN:
        tokens[t - 1] = word._replace(upos="ADJ", xpos="形状詞-一般", deprel="acl")
        copula = Token("の", "だ", "AUX", "助動詞", t - 1, "aux", norm="だ")
        tokens[t] = copula._replace(inflection="助動詞-ダ;連体形-一般")


def _with_verb_joined(tokens: list[Token], stop: int, seen: Seen) -> list[Token]:
    """遠心|分離|する is one verb, if the tables have it."""
    if tokens[stop].norm not in _LIGHT_VERBS:
        return tokens
    for start in range(max(stop - _LONGEST_VERB, 0), stop - 1):
        word = "".join(token.form for token in tokens[start:stop])
        is_new = word in verb_senses() and not seen([tokens[start].norm, tokens[stop - 1].norm])
        if is_new and (joined := _joined(tokens, start, stop, word)):
            return joined
    return tokens


def _joined(tokens: Sequence[Token], start: int, stop: int, word: str) -> list[Token] | None:
    """The verb takes the head and the dependants of its parts and of its する."""

    def depth(t: int) -> int:
        steps = 0
        while (t := tokens[t].head) != NO_HEAD:
            steps += 1
        return steps

    def moved(t: int) -> int:
        return t if t < start else start if t <= stop else t - (stop - start - 1)

    if any(token.space_after for token in tokens[start:stop]):
        return None
    top = tokens[min(range(start, stop + 1), key=depth)]
    verb = Token(word, word, "VERB", _VERBAL_NOUN, top.head, top.deprel, norm=word)
    light = tokens[stop]._replace(upos="AUX", head=start, deprel="aux")
    joined = [*tokens[:start], verb, light, *tokens[stop + 1 :]]
    return [token._replace(head=moved(token.head)) for token in joined]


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
