"""What a Japanese clause shows of its tense, aspect and modality.

A cue is a key that similar clauses share. The same functions name them when a memory is built
and when it is asked.
"""

from functools import lru_cache
from typing import NamedTuple

from structebmt.grammar.japanese import POTENTIAL, potential_base
from structebmt.resources import table
from structebmt.tree import NO_HEAD, Node, Token, Tree

ALL = "any clause"

_FREE_FORMS = {"命令形": "/command", "意志推": "/will", "仮定形": "/if"}
_PUNCTUATION = ("補助記号", "空白")
_QUESTION_MARKS = ("?", "？")
_LONGEST_ENDING = 7
_MOST_DEPENDENTS = 6
_REACH_OF_ADVERBS = 20  # tokens


class Cue(NamedTuple):
    scope: str  # the wider group of clauses; data/tense.yaml lists the scopes and the features
    feature: str
    key: str


class Cues(NamedTuple):
    endings: list[str]  # keys for ever more of the function words, counted from the end
    groups: dict[str, str]  # the key of each scope's wider group
    details: list[Cue]

    @property
    def keys(self) -> set[str]:
        return {*self.endings, *self.groups.values(), *(cue.key for cue in self.details)}


def is_predicate(tree: Tree, n: int) -> bool:
    """A root, or a node that conjugates."""
    node = tree.nodes[n]
    return node.parent == NO_HEAD or any(
        tree.tokens[t].inflection for t in (*node.content, *node.inner)
    )


def is_ongoing(tree: Tree, n: int) -> bool:
    """Whether it says 今…を…ている. Without an object it may be a result: 今閉まっている."""
    rule = table("tense")["prediction"]["ongoing"]
    suffix = " ".join(_suffix(tree, tree.nodes[n]))
    if rule["suffix"] not in suffix or "た" in suffix.split():
        return False
    children = [tree.nodes[c] for c in tree.children[n]]
    return any(child.relation == "obj" for child in children) and any(
        tree.tokens[child.head].norm in rule["adverbs"] and not _suffix(tree, child)
        for child in children
    )


def last_token(tree: Tree, n: int) -> int:
    """Where a clause ends: after its particles and any question mark."""
    node = tree.nodes[n]
    return max(
        (t for t in (*node.content, *node.inner, *node.outer) if _is_word(tree.tokens[t])),
        default=node.head,
    )


def last_characters(tree: Tree, n: int, count: int) -> str:
    end = last_token(tree, n) + 1
    return "".join(token.form for token in tree.tokens[max(0, end - count) : end])[-count:]


def cues(tree: Tree, n: int) -> Cues:
    node = tree.nodes[n]
    suffix = _suffix(tree, node)
    place = "end" if node.parent == NO_HEAD else "sub"
    words = [_word_class(tree.tokens[node.content[-1]]), *suffix][-_LONGEST_ENDING:]
    relation = "acl" if node.relation == "acl" else place
    endings = [f"ending {' '.join(words[k:])} ({relation})" for k in reversed(range(len(words)))]
    groups = {
        "suffix": " ".join(["with", *suffix[-3:], f"({place})"]),
        "tense": "past" if "た" in suffix else "non-past",
        "all": ALL,
    }
    features = _features(tree, n, suffix)
    details = [
        Cue(scope, feature, f"{feature} {value}, {groups.get(scope, ALL)}")
        for scope, weights in table("tense")["prediction"]["cues"].items()
        for feature in weights
        for value in dict.fromkeys(features.get(feature, ()))
    ]
    return Cues([ALL, *endings], groups, details)


def _features(tree: Tree, n: int, suffix: list[str]) -> dict[str, list[str]]:
    node, tokens = tree.nodes[n], tree.tokens
    predicate, text = tokens[node.head].norm, last_characters(tree, n, 8)
    subject, dependents, markers = _dependents(tree, n)
    nearby = tokens[max(0, node.head - _REACH_OF_ADVERBS) : node.head]
    features = {
        "predicate": [predicate],
        "function word": suffix[-_LONGEST_ENDING:],
        "politeness": ["".join(tokens[t].form for t in node.tokens if t > node.content[-1])],
        "subject": [subject],
        "subject and predicate": [f"{subject} {predicate}"],
        "subject and last word": [" ".join([subject, *suffix[-1:]])],
        "dependent": dependents,
        "marker": markers,
        # Not only dependents: the parser often hangs 昨日 or もう on the wrong verb.
        "adverb": [t.norm for t in nearby if t.upos == "ADV" or "副詞可能" in t.xpos],
        **{f"{size} characters": [text[-size:]] for size in (2, 5, 8)},
    }
    if n:
        before = tree.nodes[n - 1]
        words = [tokens[before.head].norm, *_suffix(tree, before), predicate]
        features["phrase before"] = [" ".join(words)]
    if node.parent != NO_HEAD:
        features["governor"] = [tokens[tree.nodes[node.parent].head].norm]
        while node.parent != NO_HEAD:
            node = tree.nodes[node.parent]
        features["main clause"] = [" ".join(_suffix(tree, node)[-2:])]
    return features


def _dependents(tree: Tree, n: int) -> tuple[str, list[str], list[str]]:
    """The person or word class of the subject, the other words, and the markers of them all."""
    rules = table("tense")["prediction"]
    subject, words, markers = "none", [], []
    for c in tree.children[n][-_MOST_DEPENDENTS:]:
        child = tree.nodes[c]
        word = "".join(tree.tokens[t].norm for t in child.content)
        marker = " ".join(_suffix(tree, child)[-3:])
        if marker in rules["subject_markers"]:
            subject = rules["persons"].get(word) or f"{tree.tokens[child.head].upos} {marker}"
        if word not in rules["persons"]:
            words.append(word)
        if marker:
            markers.append(marker)
    return subject, words, markers


def _suffix(tree: Tree, node: Node) -> list[str]:
    """The function words after the content, and the inflections that mean something."""
    last = node.content[-1]
    words = [POTENTIAL.lemma] if potential_base(tree.tokens[last]) else []
    words += _names("", tree.tokens[last].inflection)
    for t in sorted([*node.inner, *node.outer]):
        if t > last and _is_word(token := tree.tokens[t]):
            words += _names(token.norm or token.form, token.inflection)
    return words


@lru_cache(maxsize=10_000)
def _names(word: str, inflection: str) -> tuple[str, ...]:
    rules = table("tense")["prediction"]
    word = "?" if word in _QUESTION_MARKS else "" if word in rules["light"] else word
    form = _FREE_FORMS.get(inflection.partition(";")[2][:3], "")
    return tuple(f"{rules['same'].get(word, word)} {form}".split())


def _word_class(token: Token) -> str:
    return "VERB" if token.xpos.startswith("動詞") or token.upos == "VERB" else "STATE"


def _is_word(token: Token) -> bool:
    return not token.xpos.startswith(_PUNCTUATION) or token.form in _QUESTION_MARKS
