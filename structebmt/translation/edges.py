"""Rules for a node's outer words, and the side from which it modifies its head."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache

from structebmt.grammar.profiles import NOMINAL, QUESTION, Profile, is_question, word_set
from structebmt.grammar.word import Word, decode, encode
from structebmt.memory.example import AFTER, BEFORE, UNKNOWN_SIDE
from structebmt.memory.patterns import HOLE, edge_contexts, reverse_context
from structebmt.translation.checks import is_said_again
from structebmt.translation.composing import COMPOSED_PRIOR, COMPOSED_REVERSE
from structebmt.translation.composing.markers import english_edges, fits, japanese_edges
from structebmt.translation.marks import brackets, is_mark, with_marks
from structebmt.translation.rule import Features, Origin, Placed, Rule, Slot
from structebmt.translation.task import Task
from structebmt.translation.widths import best
from structebmt.tree import NO_HEAD, Part
from structebmt.tree.punctuation import is_comma, is_punctuation

_PRIOR = 1e-4
_TOPIC = Word("は", "は")
_AND = (Word(HOLE), Word("and", "and", "", "CC"))
_ENDS_OF_SENTENCES = frozenset(".?!。？！")
_FEW = 30  # occurrences of a marker, below which composed edges compete with its patterns
_FALLBACK_LOG_PROBABILITY = -7.0


def edge_rules(task: Task, n: int, role: str, own: dict[str, Origin]) -> list[Rule]:
    """`own` holds the edges that the node's examples have themselves: their parent bonds."""
    node = task.nodes[n]
    rules = list(_from_patterns(task, task.nodes, n, role, own))
    nodes = task.nodes
    if node.marks:
        nodes = [*nodes[:n], node._replace(marks=""), *nodes[n + 1 :]]
    # The table's own punctuation competes wherever the patterns might lose the input's.
    kept = any("lost marks" not in rule.features for rule in rules)
    is_sure = kept and (node.parent == NO_HEAD or not brackets(node.marks.split()))
    bare = [] if is_sure or not node.marks else list(_from_patterns(task, nodes, n, role, {}))
    telling = not all(chosen.is_simple for chosen in task.advice.expressions(n, Part.OUTER))
    rare = task.seen(edge_contexts(nodes, n, role, False)[0]) < _FEW
    if node.parent != NO_HEAD and (telling or rare):
        bare += _composed(task, nodes, n, role)
    if _needs_and(task, n):
        edge = BEFORE + encode(_AND)
        features = edge_features(task, nodes, n, role, edge, COMPOSED_PRIOR)
        bare.append(_rule(n, role, _AND, Origin("pattern"), edge, features | {"edge": 0.0}))
    bare += [] if rules or bare else _from_dictionary(task, n, role)
    return rules + [rule.varied(with_marks(task, n, rule.items), {}) for rule in bare]


def edge_features(
    task: Task, nodes: list[Profile], n: int, role: str, edge: str, prior: float = _PRIOR
) -> Features:
    contexts = edge_contexts(nodes, n, role, bool(task.children[n]))
    reverse = task.reverse_log_probability(contexts[0], edge, reverse_context("edge", edge))
    words = tuple(word for word in decode(edge[1:]) if word.text != HOLE)
    features = {"edge": task.log_probability(contexts, edge, prior), "reverse edge": reverse}
    if unsaid := task.advice.unsaid(n, Part.OUTER, words):
        features["lost function words"] = len(unsaid)
    if (task.target, role, edge[0]) == ("ja", "FUNCTION", BEFORE) and not task.children[n]:
        features["ungoverned"] = 1  # だけ needs a word before it.
    features |= _faults(task, n, role, words)
    if nodes[n].marks and not any(is_mark(word.text) for word in words):
        features["lost marks"] = 1
    return features | task.advice.features(n, Part.OUTER, words)


def _faults(task: Task, n: int, role: str, words: tuple[Word, ...]) -> Features:
    """What the patterns are too narrow to see."""
    nodes, node = task.nodes, task.nodes[n]
    if node.parent == NO_HEAD:
        return {"infinitive alone": 1} if words and words[0].form == "TO" else {}
    features: Features = {}
    head = nodes[node.parent]
    if _is_listed(nodes, n):
        if not words:
            features["lost comma"] = 1
        elif _needs_and(task, n) and all(word.form != "CC" for word in words):
            features["list without and"] = 1
    if task.target == "en":
        if role in NOMINAL and _is_oblique(node) and all(is_comma(word.text) for word in words):
            features["lost preposition"] = 1
    elif node.relation in ("compound", "nummod", "amod", "det") and _TOPIC in words:
        features["topic in noun phrase"] = 1
    elif is_said_again(task, n):
        features["subject again"] = 1
    elif head.parent != NO_HEAD and _TOPIC in words:
        is_bound = head.relation.startswith("acl") or _is_set_apart(task, n)
        features["topic in bound clause" if is_bound else "topic in clause"] = 1
    if not node.marks and any(word.text in _ENDS_OF_SENTENCES for word in words):
        features["early stop"] = 1
    return features


def _is_oblique(node: Profile) -> bool:
    """Whether it needs a preposition. に does after a number: 1990年に."""
    marker = node.marker.removesuffix(" は")
    return marker in word_set("oblique", "ja") or (marker == "に" and "N" in node.frame)


def _is_set_apart(task: Task, n: int) -> bool:
    """Whether the node is in a clause of time or condition, and the main clause has a subject of
    its own. Only that one can be the topic: 彼女が眠るまで彼は待つ."""
    nodes = task.nodes
    clause = nodes[nodes[n].parent]
    others = (nodes[c] for c in task.children[clause.parent] if nodes[c].key != nodes[n].key)
    is_bound = not word_set("binding", "en").isdisjoint(clause.marker.split())
    return is_bound and any(other.relation.startswith("nsubj") for other in others)


def _needs_and(task: Task, n: int) -> bool:
    """Whether the node is the last but one of a list that Japanese parts with commas alone."""
    nodes = task.nodes
    is_third = any(_is_listed(nodes, child) for child in task.children[n]) and _is_listed(nodes, n)
    return task.target == "en" and is_third and not nodes[nodes[n].parent].comma


def _is_listed(nodes: list[Profile], n: int) -> bool:
    """Whether only a comma parts this noun from the one that it hangs from."""
    node = nodes[n]
    are_nouns = node.category in NOMINAL and nodes[node.parent].category in NOMINAL
    return node.comma and are_nouns and not node.marker and node.relation[:3] not in ("obl", "roo")


def _from_patterns(
    task: Task, nodes: list[Profile], n: int, role: str, own: dict[str, Origin]
) -> Iterator[Rule]:
    contexts = edge_contexts(nodes, n, role, bool(task.children[n]))
    wanted = brackets(nodes[n].marks.split())
    likely = task.memory.likely(tuple(contexts), _PRIOR)
    fitting = [found for found in likely if _brackets_in(found.outcome) == wanted]
    kept = best(
        fitting,
        lambda found: math.log(found.probability),
        task.widths.edges,
        task.widths.margin / 2,
    )
    origins = {edge: Origin("pattern", example) for edge, _, example in kept}
    for edge, origin in (origins | own).items():
        words = decode(edge[1:])
        if _brackets_in(edge) == wanted:
            features = edge_features(task, nodes, n, role, edge)
            features |= task.precedents.for_detail(origin, n)
            if task.target == "en" and (QUESTION in edge[1:]) != is_question(nodes[n].gist):
                features["mood"] = nodes[n].parent == NO_HEAD
            yield _rule(n, role, words, origin, edge, features)


@lru_cache(maxsize=50_000)
def _brackets_in(edge: str) -> int:
    return brackets(word.text for word in decode(edge[1:]))


def _composed(task: Task, nodes: list[Profile], n: int, role: str) -> Iterator[Rule]:
    compose = english_edges if task.target == "en" else japanese_edges
    for rank, (side, words) in enumerate(compose(task, n, role)):
        edge = side + encode(words)
        features = edge_features(task, nodes, n, role, edge, COMPOSED_PRIOR / (1 + rank))
        features["reverse edge"] = max(features["reverse edge"], COMPOSED_REVERSE)
        features["composed edge"] = 1
        features["ungoverned"] = task.target == "en" and not fits(task, n, role)
        yield _rule(n, role, words, Origin("pattern"), edge, features)


def _from_dictionary(task: Task, n: int, role: str) -> Iterator[Rule]:
    """For a marker that neither examples nor lexicon have: its gloss, or itself with a flag."""
    tree = task.tree
    tokens = [t for t in tree.nodes[n].outer if not is_punctuation(tree.tokens[t].form)]
    marker = tree.surface(tokens)
    if task.source == "ja":  # The marker may end in a topic particle: については.
        glosses = [*task.dictionary.english_for(marker), *task.dictionary.english_for(marker[:-1])]
    else:
        glosses = task.dictionary.japanese_for(marker.lower())
    short = [g for g in glosses if g.ja_category in ("FUNCTION", "OTHER") and g.en.count(" ") < 3]
    texts = [gloss.en if task.target == "en" else gloss.ja for gloss in short]
    origin = Origin("dictionary") if texts or not marker else Origin("copied", flag="copied")
    sides = (UNKNOWN_SIDE,) if task.nodes[n].parent == NO_HEAD else (BEFORE, AFTER)
    for rank, text in enumerate(texts[:3] or [marker]):
        words = [Word(part, part) for part in text.split()]
        words = [*words, Word(HOLE)] if task.target == "en" else [Word(HOLE), *words]
        for side in sides:
            yield _rule(n, role, words, origin, side, {"edge": _FALLBACK_LOG_PROBABILITY - rank})


def _rule(
    n: int, role: str, words: Iterable[Word], origin: Origin, edge: str, features: Features
) -> Rule:
    slot = Slot(n, False, role, edge=edge)
    items = tuple(slot if w.text == HOLE else Placed(w, n, Part.OUTER, origin) for w in words)
    return Rule((), items, features, role, origin, edge)
