"""Rules for a node's outer words, and the side from which it modifies its head."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache

from structebmt.grammar.profiles import NOMINAL, QUESTION, Profile, is_question, word_set
from structebmt.grammar.word import Word, decode, encode
from structebmt.memory.example import AFTER, BEFORE, UNKNOWN_SIDE
from structebmt.memory.patterns import HOLE, edge_contexts, reverse_context
from structebmt.rules.checks import is_said_again
from structebmt.rules.composing import COMPOSED_PRIOR, COMPOSED_REVERSE
from structebmt.rules.composing.markers import english_edges, fits, japanese_edges
from structebmt.rules.input import Input
from structebmt.rules.limits import best
from structebmt.rules.punctuation import brackets, is_mark, with_marks
from structebmt.rules.rule import Features, NonTerminal, Origin, Rule, Terminal
from structebmt.tree import NO_HEAD, Part
from structebmt.tree.punctuation import is_comma, is_punctuation

_PRIOR = 1e-4
_TOPIC = Word("は", "は")
_AND = (Word(HOLE), Word("and", "and", "", "CC"))
_ENDS_OF_SENTENCES = frozenset(".?!。？！")
_FEW = 30  # occurrences of a marker, below which composed edges compete with its patterns
_FALLBACK_LOG_PROBABILITY = -7.0


def edge_rules(sentence: Input, n: int, role: str, own: dict[str, Origin]) -> list[Rule]:
    """`own` holds the edges that the node's examples have themselves: their parent bonds."""
    node = sentence.nodes[n]
    rules = list(_from_patterns(sentence, sentence.nodes, n, role, own))
    nodes = sentence.nodes
    if node.marks:
        nodes = [*nodes[:n], node._replace(marks=""), *nodes[n + 1 :]]
    # The table's own punctuation competes wherever the patterns might lose the input's.
    kept = any("lost marks" not in rule.features for rule in rules)
    is_sure = kept and (node.parent == NO_HEAD or not brackets(node.marks.split()))
    bare = [] if is_sure or not node.marks else list(_from_patterns(sentence, nodes, n, role, {}))
    telling = not all(
        chosen.is_simple for chosen in sentence.predictions.expressions(n, Part.OUTER)
    )
    rare = sentence.seen(edge_contexts(nodes, n, role, False)[0]) < _FEW
    if node.parent != NO_HEAD and (telling or rare):
        bare += _composed(sentence, nodes, n, role)
    if _needs_and(sentence, n):
        edge = BEFORE + encode(_AND)
        features = edge_features(sentence, nodes, n, role, edge, COMPOSED_PRIOR)
        bare.append(_rule(n, role, _AND, Origin("pattern"), edge, features | {"edge": 0.0}))
    bare += [] if rules or bare else _from_dictionary(sentence, n, role)
    return rules + [rule.varied(with_marks(sentence, n, rule.items), {}) for rule in bare]


def edge_features(
    sentence: Input, nodes: list[Profile], n: int, role: str, edge: str, prior: float = _PRIOR
) -> Features:
    contexts = edge_contexts(nodes, n, role, bool(sentence.children[n]))
    reverse = sentence.reverse_log_probability(contexts[0], edge, reverse_context("edge", edge))
    words = tuple(word for word in decode(edge[1:]) if word.text != HOLE)
    features = {"edge": sentence.log_probability(contexts, edge, prior), "reverse edge": reverse}
    if unsaid := sentence.predictions.unsaid(n, Part.OUTER, words):
        features["lost function words"] = len(unsaid)
    if (sentence.target, role, edge[0]) == ("ja", "FUNCTION", BEFORE) and not sentence.children[n]:
        features["ungoverned"] = 1  # だけ needs a word before it.
    features |= _faults(sentence, n, role, words)
    if nodes[n].marks and not any(is_mark(word.text) for word in words):
        features["lost marks"] = 1
    return features | sentence.predictions.features(n, Part.OUTER, words)


def _faults(sentence: Input, n: int, role: str, words: tuple[Word, ...]) -> Features:
    """What the patterns are too narrow to see."""
    nodes, node = sentence.nodes, sentence.nodes[n]
    if node.parent == NO_HEAD:
        return {"infinitive alone": 1} if words and words[0].form == "TO" else {}
    features: Features = {}
    head = nodes[node.parent]
    if _is_listed(nodes, n):
        if not words:
            features["lost comma"] = 1
        elif _needs_and(sentence, n) and all(word.form != "CC" for word in words):
            features["list without and"] = 1
    if sentence.target == "en":
        if role in NOMINAL and _is_oblique(node) and all(is_comma(word.text) for word in words):
            features["lost preposition"] = 1
    elif node.relation in ("compound", "nummod", "amod", "det") and _TOPIC in words:
        features["topic in noun phrase"] = 1
    elif is_said_again(sentence, n):
        features["subject again"] = 1
    elif head.parent != NO_HEAD and _TOPIC in words:
        is_bound = head.relation.startswith("acl") or _is_set_apart(sentence, n)
        features["topic in bound clause" if is_bound else "topic in clause"] = 1
    if not node.marks and any(word.text in _ENDS_OF_SENTENCES for word in words):
        features["early stop"] = 1
    return features


def _is_oblique(node: Profile) -> bool:
    """Whether it needs a preposition. に does after a number: 1990年に."""
    marker = node.marker.removesuffix(" は")
    return marker in word_set("oblique", "ja") or (marker == "に" and "N" in node.frame)


def _is_set_apart(sentence: Input, n: int) -> bool:
    """Whether the node is in a clause of time or condition, and the main clause has a subject of
    its own. Only that one can be the topic: 彼女が眠るまで彼は待つ."""
    nodes = sentence.nodes
    clause = nodes[nodes[n].parent]
    others = (nodes[c] for c in sentence.children[clause.parent] if nodes[c].key != nodes[n].key)
    is_bound = not word_set("binding", "en").isdisjoint(clause.marker.split())
    return is_bound and any(other.relation.startswith("nsubj") for other in others)


def _needs_and(sentence: Input, n: int) -> bool:
    """Whether the node is the last but one of a list that Japanese parts with commas alone."""
    nodes = sentence.nodes
    is_third = any(_is_listed(nodes, child) for child in sentence.children[n]) and _is_listed(
        nodes, n
    )
    return sentence.target == "en" and is_third and not nodes[nodes[n].parent].comma


def _is_listed(nodes: list[Profile], n: int) -> bool:
    """Whether only a comma parts this noun from the one that it hangs from."""
    node = nodes[n]
    are_nouns = node.category in NOMINAL and nodes[node.parent].category in NOMINAL
    return node.comma and are_nouns and not node.marker and node.relation[:3] not in ("obl", "roo")


def _from_patterns(
    sentence: Input, nodes: list[Profile], n: int, role: str, own: dict[str, Origin]
) -> Iterator[Rule]:
    contexts = edge_contexts(nodes, n, role, bool(sentence.children[n]))
    wanted = brackets(nodes[n].marks.split())
    likely = sentence.memory.likely(tuple(contexts), _PRIOR)
    fitting = [found for found in likely if _brackets_in(found.outcome) == wanted]
    kept = best(
        fitting,
        lambda found: math.log(found.probability),
        sentence.limits.edges,
        sentence.limits.margin / 2,
    )
    origins = {edge: Origin("pattern", example) for edge, _, example in kept}
    for edge, origin in (origins | own).items():
        words = decode(edge[1:])
        if _brackets_in(edge) == wanted:
            features = edge_features(sentence, nodes, n, role, edge)
            features |= sentence.fuzzy.for_detail(origin, n)
            if sentence.target == "en" and (QUESTION in edge[1:]) != is_question(nodes[n].gist):
                features["mood"] = nodes[n].parent == NO_HEAD
            yield _rule(n, role, words, origin, edge, features)


@lru_cache(maxsize=50_000)
def _brackets_in(edge: str) -> int:
    return brackets(word.text for word in decode(edge[1:]))


def _composed(sentence: Input, nodes: list[Profile], n: int, role: str) -> Iterator[Rule]:
    compose = english_edges if sentence.target == "en" else japanese_edges
    for rank, (side, words) in enumerate(compose(sentence, n, role)):
        edge = side + encode(words)
        features = edge_features(sentence, nodes, n, role, edge, COMPOSED_PRIOR / (1 + rank))
        features["reverse edge"] = max(features["reverse edge"], COMPOSED_REVERSE)
        features["composed edge"] = 1
        features["ungoverned"] = sentence.target == "en" and not fits(sentence, n, role)
        yield _rule(n, role, words, Origin("pattern"), edge, features)


def _from_dictionary(sentence: Input, n: int, role: str) -> Iterator[Rule]:
    """For a marker that neither examples nor lexicon have: its gloss, or itself with a flag."""
    tree = sentence.tree
    tokens = [t for t in tree.nodes[n].outer if not is_punctuation(tree.tokens[t].form)]
    marker = tree.surface(tokens)
    if sentence.source == "ja":  # The marker may end in a topic particle: については.
        glosses = [
            *sentence.dictionary.english_for(marker),
            *sentence.dictionary.english_for(marker[:-1]),
        ]
    else:
        glosses = sentence.dictionary.japanese_for(marker.lower())
    short = [g for g in glosses if g.ja_category in ("FUNCTION", "OTHER") and g.en.count(" ") < 3]
    texts = [gloss.en if sentence.target == "en" else gloss.ja for gloss in short]
    origin = Origin("dictionary") if texts or not marker else Origin("copied", flag="copied")
    sides = (UNKNOWN_SIDE,) if sentence.nodes[n].parent == NO_HEAD else (BEFORE, AFTER)
    for rank, text in enumerate(texts[:3] or [marker]):
        words = [Word(part, part) for part in text.split()]
        words = [*words, Word(HOLE)] if sentence.target == "en" else [Word(HOLE), *words]
        for side in sides:
            yield _rule(n, role, words, origin, side, {"edge": _FALLBACK_LOG_PROBABILITY - rank})


def _rule(
    n: int, role: str, words: Iterable[Word], origin: Origin, edge: str, features: Features
) -> Rule:
    slot = NonTerminal(n, False, role, edge=edge)
    items = tuple(slot if w.text == HOLE else Terminal(w, n, Part.OUTER, origin) for w in words)
    return Rule((), items, features, role, origin, edge)
