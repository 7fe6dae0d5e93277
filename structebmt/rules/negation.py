"""Keeping a negation, which the two languages put on different words."""

import re
from collections.abc import Iterable, Sequence

from structebmt.grammar.profiles import NOMINAL, negations, word_set
from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.rules.input import Input
from structebmt.rules.noun_phrases import NounPhrase
from structebmt.rules.rule import Origin, Rule, Terminal
from structebmt.script import Language
from structebmt.tree import Part

_NO = Word("no", "no", "", "DT")


def is_said_by_predicate(sentence: Input, n: int) -> bool:
    """A "no" or a "never" needs no word beside the predicate's ない. "nothing" does."""
    return n in sentence.raised and sentence.nodes[n].category not in NOMINAL


def changes_polarity(sentence: Input, rule: Rule, words: Sequence[Terminal]) -> bool:
    """`words` are the rule's content and inner words."""
    if negations(" ".join(placed.word.lemma for placed in words), sentence.target):
        return not _is_negated(sentence, rule.nodes)
    return _is_negated(sentence, rule.nodes) and _absent(sentence, rule.nodes[0], words) is None


def _is_negated(sentence: Input, nodes: Sequence[int]) -> bool:
    return any(predicate in nodes for predicate in sentence.raised.values()) or any(
        n in sentence.negators
        or negations(f"{sentence.nodes[n].key} {sentence.nodes[n].gist}", sentence.source)
        for n in nodes
        if n not in sentence.raised
    )


def _absent(sentence: Input, n: int, output: Iterable[Terminal]) -> int | None:
    """The noun that can say the ない of 窓がない with a "no", after "there is" or "have"."""
    nodes, node = sentence.nodes, sentence.nodes[n]
    if sentence.source != "ja" or node.key not in word_set("existence", "ja"):
        return None
    introduces = any(p.node == n and p.word.lemma in ("there", "have") for p in output)
    if not introduces or negations(f"{node.key} {node.gist}", "ja") != 1:
        return None
    subjects = [c for c in sentence.children[n] if nodes[c].relation == "nsubj"]
    is_bare = subjects and nodes[subjects[-1]].category == "NOUN"
    return subjects[-1] if is_bare and "D" not in nodes[subjects[-1]].frame else None


def with_no(sentence: Input, words: list[tuple[int, Terminal]]) -> list[tuple[int, Terminal]]:
    """An example for 窓がない has its "no" on "window", and so loses it with another noun.

    Each word comes with a position, which a new word takes from its noun.
    """
    for n in negated_nodes(sentence):
        output = [placed for _, placed in words]
        if (noun := _absent(sentence, n, output)) is None:
            continue
        near = (n, *sentence.children[n], *sentence.children[noun])
        own = [
            p.word for p in output if p.node in near and sentence.nodes[p.node].relation != "acl"
        ]
        head = next((k for k, p in enumerate(output) if p.node == noun and p.category), None)
        phrase = head is not None and NounPhrase.at(sentence, output, head, None, anaphors=False)
        if phrase and not _denies(own, "en"):
            before = range(max(phrase.start - 1, 0), phrase.head)
            supplied = {k for k in before if _is_supplied_determiner(output[k])}
            no = words[phrase.head][0], Terminal(_NO, n, Part.INNER, Origin("pattern"))
            kept = [None if k in supplied else word for k, word in enumerate(words)]
            words = list(filter(None, [*kept[: phrase.start], no, *kept[phrase.start :]]))
    return words


def _is_supplied_determiner(placed: Terminal) -> bool:
    is_supplied = placed.word.form in ("DT", "PRP$") and not placed.category
    return is_supplied or placed.word.text in ("a", "the")


def negated_nodes(sentence: Input) -> list[int]:
    shells = (f"{node.key} {node.gist} {node.marker}" for node in sentence.nodes)
    return [
        n
        for n, words in enumerate(shells)
        if n in sentence.negators or negations(words, sentence.source)
    ]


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
