"""English can negate a clause from inside a noun phrase. Japanese negates its predicate."""

from collections.abc import Sequence

from structebmt.grammar.japanese import inflect
from structebmt.grammar.profiles import NOMINAL, Profile, word_set
from structebmt.grammar.style import restyle
from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.tree import NO_HEAD, Tree

_NOT = Word("ない", "ない", "形容詞")
_NOT_THAT = (Word("わけ", "わけ"), Word("だ", "だ", "だ"), _NOT)
_NO_SOONER = (("hardly", "have VBD"), ("scarcely", "have VBD"))
_POLITE = ("ます", "です")


def plain_negators(tree: Tree) -> set[int]:
    """The nodes that negate only as they are written: "none", but not the None of code."""
    written = (tree.surface(node.content) for node in tree.nodes)
    return {n for n, text in enumerate(written) if text in word_set("lower_case_negations", "en")}


def raised_negations(nodes: Sequence[Profile]) -> dict[int, int]:
    """For each English word such as the "no" of "has no money", the predicate that it negates."""
    raised: dict[int, int] = {}
    for n, node in enumerate(nodes):
        for predicate in (
            negated_by_adverb(nodes, n),
            negated_in_part(nodes, n),
            _neither(nodes, n),
        ):
            raised |= {} if predicate is None else {n: predicate}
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


def negated_by_adverb(nodes: Sequence[Profile], n: int) -> int | None:
    """The predicate of a "seldom", or the adjective of a "less", unless it has a "not" too."""
    node = nodes[n]
    if node.key not in table("negations")["scope"]["adverbs"] or node.relation != "advmod":
        return None
    head, below = nodes[node.parent], [each.key for each in nodes if each.parent == n]
    fits = ("ADJ",) if node.key in ("less", "least") else ("VERB", "ADJ", "NOUN")
    is_idiom = node.marker or {"no", "more"} & {*below} or (node.key, head.gist[:8]) in _NO_SOONER
    is_plain = head.category in fits and not is_idiom and "not" not in head.gist.split()
    return node.parent if is_plain else None


def negated_in_part(nodes: Sequence[Profile], n: int) -> int | None:
    """The predicate of "not all students"."""
    node = nodes[n]
    if node.gist != "not" or node.key not in table("negations")["scope"]["universals"]:
        return None
    phrase = nodes[node.parent] if node.relation.startswith("det") else node
    return phrase.parent if _is_argument(phrase) else None


def _neither(nodes: Sequence[Profile], n: int) -> int | None:
    """The predicate of "neither he nor she"."""
    nouns = [each for each in nodes[n:] if each.marker == "nor" and each.category in NOMINAL]
    if nodes[n].key != "neither" or not nouns or nouns[0].parent == NO_HEAD:
        return None
    last = nodes[nouns[0].parent]
    return last.parent if _is_argument(last) else None


def _is_argument(node: Profile) -> bool:
    return node.relation.startswith(("nsubj", "obj")) and node.parent != NO_HEAD


def negated(shell: Sequence[Word], in_part: bool = False) -> tuple[Word, ...] | None:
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
    if in_part:
        *stem, last = plain
        made = [*stem, inflect(last, "attributive") if last.lemma == "だ" else last, *_NOT_THAT]
    is_polite = any(word.lemma in _POLITE for word in shell)
    return tuple(restyle(made, "polite", _itself, _second) if is_polite else made)


def _itself(word: Word) -> Word:
    return word


def _second(_: Word, word: Word) -> Word:
    return word
