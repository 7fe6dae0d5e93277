"""English can negate a clause from inside a noun phrase. Japanese negates its predicate."""

from collections.abc import Sequence

from structebmt.grammar.profiles import NOMINAL, Profile, word_set
from structebmt.grammar.style import restyle
from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.tree import NO_HEAD, Tree

_NOT = Word("ない", "ない", "形容詞")
_POLITE = ("ます", "です")


def plain_negators(tree: Tree) -> set[int]:
    """The nodes that negate only as they are written: "none", but not the None of code."""
    written = (tree.surface(node.content) for node in tree.nodes)
    return {n for n, text in enumerate(written) if text in word_set("lower_case_negations", "en")}


def raised_negations(nodes: Sequence[Profile]) -> dict[int, int]:
    """For each English word such as the "no" of "has no money", the predicate that it negates."""
    raised = {}
    for n, node in enumerate(nodes):
        names = (node.key, *(f"{node.key} {c.marker}" for c in nodes[n : n + 4] if c.parent == n))
        if word_set("clause_negators", "en").isdisjoint(names) or node.parent == NO_HEAD:
            continue
        phrase = nodes[node.parent] if node.relation == "det" else node
        if f"{node.key} {phrase.key}" in table("shells")["en"]["negates_nothing"]:
            continue
        if phrase is not node and "be" in phrase.gist.split():  # It is no joke.
            raised[n] = node.parent
        elif node.key == "never" or (_is_argument(phrase) and phrase.category in NOMINAL):
            raised[n] = phrase.parent
    return raised


def _is_argument(node: Profile) -> bool:
    return node.relation.startswith(("nsubj", "obj")) and node.parent != NO_HEAD


def negated(shell: Sequence[Word]) -> tuple[Word, ...] | None:
    """A predicate's Japanese words with ない, in the same tense and style. None if they do not
    end in a word that can take it.

    >>> from structebmt.grammar.japanese import spell
    >>> "".join(spell(negated([Word("読む", "読む", "五段"), Word("た", "た", "た")])))
    '読まなかった'
    """
    plain = restyle(shell, "plain", _itself, _second)
    stop = len(plain)
    while stop and plain[stop - 1].lemma in table("japanese")["after_negation"]:
        is_copula = plain[stop - 1].lemma == "だ" and not plain[stop - 1].form
        if is_copula and (stop < 2 or plain[stop - 2].lemma not in ("の", "ん")):
            break
        stop -= 1
    if not stop or not plain[stop - 1].paradigm or plain[stop - 1].form:
        return None
    made = [*plain[:stop], _NOT, *plain[stop:]]
    is_polite = any(word.lemma in _POLITE for word in shell)
    return tuple(restyle(made, "polite", _itself, _second) if is_polite else made)


def _itself(word: Word) -> Word:
    return word


def _second(_: Word, word: Word) -> Word:
    return word
