"""Keeping a negation, which the two languages put on different words."""

import re
from collections.abc import Sequence

from structebmt.grammar.profiles import NOMINAL, negations, word_set
from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.rules.input import Input
from structebmt.rules.rule import Terminal
from structebmt.script import Language
from structebmt.tree import NO_HEAD


def is_said_by_predicate(sentence: Input, n: int) -> bool:
    """A "no" or a "never" needs no word beside the predicate's ない. "nothing" does."""
    return n in sentence.raised and sentence.nodes[n].category not in NOMINAL


def is_negated(sentence: Input, nodes: Sequence[int]) -> bool:
    """Whether the translation of these nodes must negate."""
    described = sentence.nodes
    return any(predicate in nodes for predicate in sentence.raised.values()) or any(
        n in sentence.negators
        or negations(f"{described[n].key} {described[n].gist}", sentence.source)
        for n in nodes
        if n not in sentence.raised
    )


def negation_bearer(sentence: Input, n: int) -> int | None:
    """The child that can say a Japanese predicate's ない in its place: "never" for 決して, and
    after "there is" or "have" the "no" of 窓がない."""
    nodes, node = sentence.nodes, sentence.nodes[n]
    if sentence.source != "ja" or negations(f"{node.key} {node.gist}", "ja") != 1:
        return None
    for child in sentence.children[n]:
        is_sweeping = nodes[child].key in word_set("interrogatives", "ja") and nodes[
            child
        ].marker.endswith("も")
        if is_sweeping or nodes[child].key in word_set("needs_negation", "ja"):
            return child
    subjects = [c for c in sentence.children[n] if nodes[c].relation == "nsubj"]
    if node.key not in word_set("existence", "ja") or not subjects:
        return None
    is_bare = nodes[subjects[-1]].category == "NOUN" and "D" not in nodes[subjects[-1]].frame
    return subjects[-1] if is_bare else None


def may_say_negation(sentence: Input, n: int) -> bool:
    parent = sentence.nodes[n].parent
    return parent != NO_HEAD and negation_bearer(sentence, parent) == n


def negated_nodes(sentence: Input) -> list[int]:
    shells = (f"{node.key} {node.gist} {node.marker}" for node in sentence.nodes)
    return [
        n
        for n, words in enumerate(shells)
        if n in sentence.negators
        or (negations(words, sentence.source) and not _is_idiom(sentence, n))
    ]


def _is_idiom(sentence: Input, n: int) -> bool:
    """The "no" of "no doubt"."""
    words = " ".join(node.key for node in sentence.nodes[n : n + 2])
    return words in table("shells")["en"]["negates_nothing"]


def lost_negation(sentence: Input, output: Sequence[Terminal]) -> int | None:
    """A node whose negation the output lacks. It may have moved to any node, but the "no" of one
    clause is not said by the "not" of another."""
    negated = negated_nodes(sentence)
    for n in negated:
        others = {sentence.raised.get(m, m) for m in negated if n in sentence.raised} - {
            sentence.raised.get(n)
        }
        if not _denies([p.word for p in output if p.node not in others], sentence.target):
            return n
    return None


def _denies(words: Sequence[Word], language: Language) -> bool:
    """Whether output has any negation, also one inside a word: "unhappy", 無料."""
    lemmas = " ".join(word.lemma for word in words)
    inside = re.search(table("shells")[language]["negative_words"], lemmas)
    return bool(inside or negations(lemmas, language))
