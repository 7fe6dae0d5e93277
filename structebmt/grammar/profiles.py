"""Describing each node by what matters when an input is matched with an example."""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from structebmt.grammar.japanese import POTENTIAL, potential_base
from structebmt.lexicon.numerals import value_of
from structebmt.resources import table
from structebmt.script import Language, fold
from structebmt.tree import NO_HEAD, Node, Token, Tree
from structebmt.tree.punctuation import is_comma, is_punctuation

QUESTION, NEGATIVE = "?", "¬"
NOMINAL = ("NOUN", "NAME", "PRON", "NUM")
_CATEGORY_OF_TAG = {"PROPN": "NAME", "AUX": "VERB", "SYM": "OTHER", "X": "NAME", "INTJ": "OTHER"}
_CATEGORIES = {"NOUN", "PRON", "NUM", "VERB", "ADJ", "ADV", "DET"}
_TELLING_TAGS = {"VBD", "VBG", "VBN", "VB", "NNS", "JJR", "JJS", "RBR", "RBS"}
_PAST = {"た", "VBD"}


class Profile(NamedTuple):
    key: str  # the content lemma, on which examples are indexed
    category: str
    inner: str  # the inner function words and the content word's own inflection
    gist: str  # `inner` without articles, politeness and the like
    marker: str  # the outer function words
    marks: str  # the outer punctuation, without commas
    comma: bool
    relation: str
    frame: str  # a letter for each kind of child that decides what a translation must add
    parent: int


def profiles(tree: Tree) -> list[Profile]:
    plain = [_profile(tree, n) for n in range(len(tree.nodes))]
    frame = _japanese_frame if tree.language == "ja" else _english_frame
    return [
        profile._replace(frame=frame([plain[child] for child in children]))
        for profile, children in zip(plain, tree.children, strict=True)
    ]


def with_shared_subjects(nodes: list[Profile], tree: Tree) -> list[Profile]:
    """In 彼は来て、帰った the topic hangs from the first verb, but is the subject of both.
    So is that of 空が暗くなる, which may hang from the adjective."""
    nodes = list(nodes)
    for n in reversed(tree.top_down) if tree.language == "ja" else ():
        node = nodes[n]
        has_topic = any(nodes[child].marker == "は" for child in tree.children[n])
        is_adjective = node.category in ("ADJ", "NA") and node.parent == n + 1
        is_result = is_adjective and nodes[node.parent].key == "成る"
        if (has_topic and is_chained(node)) or (is_result and "S" in node.frame):
            head = nodes[node.parent]
            nodes[node.parent] = head._replace(frame="".join(sorted({"S", *head.frame})))
    return nodes


def category(token: Token, language: Language) -> str:
    """A word class that says which shells fit. NA is a Japanese adjective that takes な."""
    if language == "ja":
        if token.inflection:
            return "VERB" if token.xpos.startswith(("動詞", "接尾辞-動詞")) else "ADJ"
        if token.upos == "ADJ" and not token.xpos.startswith("連体詞"):
            return "NA"
        if token.upos == "VERB":  # 勉強 in 勉強できる
            return "SURU"
        if token.xpos.startswith("連体詞"):
            return "DET"
    return token.upos if token.upos in _CATEGORIES else _CATEGORY_OF_TAG.get(token.upos, "OTHER")


def headword(tree: Tree, node: Node) -> list[Token]:
    """The content of a Japanese node, without the する of 勉強する."""
    tokens = [tree.tokens[t] for t in node.content]
    light = len(tokens) == 2 and tokens[1].norm == table("function_words")["ja"]["light_verb"]
    return tokens[:1] if light else tokens


class _Names(NamedTuple):
    key: str
    category: str
    inner: list[str]  # as written
    meant: list[str]  # the same, with one name for the variants of an expression
    marker: list[str]


def _profile(tree: Tree, n: int) -> Profile:
    node, tokens = tree.nodes[n], tree.tokens
    punctuation = [fold(tokens[t].form) for t in node.outer if is_punctuation(tokens[t].form)]
    outer = [t for t in node.outer if not is_punctuation(tokens[t].form)]
    inner = [t for t in node.inner if not is_comma(tokens[t].form)]
    name = _name_japanese if tree.language == "ja" else _name_english
    key, kind, exact, meant, marker = name(tree, node, inner, outer)
    if tree.is_verbatim(n) and (tree.language == "ja" or not key.replace("-", "").isalpha()):
        key = fold(tree.surface(node.content)).replace("、", ",")
        kind = "NAME" if value_of(key, tree.language) is None else "NUM"
    asks = [QUESTION] * (QUESTION in punctuation)
    gist = _gist(" ".join(meant + asks), tree.language)
    marks = " ".join(mark for mark in punctuation if not is_comma(mark))
    relation = "root" + QUESTION * is_question(gist) if node.parent == NO_HEAD else node.relation
    shell = (" ".join(exact + asks), gist, " ".join(marker), marks, any(map(is_comma, punctuation)))
    return Profile(key, kind, *shell, relation, "", node.parent)


def _name_japanese(tree: Tree, node: Node, inner: list[int], outer: list[int]) -> _Names:
    head, words = tree.tokens[node.head], headword(tree, node)
    key = _number_key(head.form, "ja") or "".join(fold(w.norm or w.form) for w in words)
    kind = category(head, "ja")
    kind = "VERB" if kind == "SURU" or len(words) < len(node.content) else kind
    own = _japanese_inflection(tree.tokens[node.content[-1]])
    tokens = (tree.tokens[t] for t in inner)
    exact = [name for token in tokens for name in (fold(token.norm), *_free_form(token))]
    meant, marker = _japanese_names(tree, inner), _japanese_names(tree, outer)
    return _Names(key, kind, own + exact, own + meant, marker)


def _name_english(tree: Tree, node: Node, inner: list[int], outer: list[int]) -> _Names:
    head, words = tree.tokens[node.head], [tree.tokens[t] for t in node.content]
    key = " ".join(fold(w.form if w.upos == "PRON" else w.lemma) for w in words).replace(" - ", "-")
    names = [_english_name(tree.tokens[t]) for t in inner]
    names += [head.xpos] * (head.xpos in _TELLING_TAGS and len(words) < 3)
    marker = [_english_name(tree.tokens[t]) for t in outer]
    return _Names(_number_key(key, "en") or key, category(head, "en"), names, names, marker)


def _number_key(word: str, language: Language) -> str | None:
    """3, ３ and 三 are one key; 007 and 1.10 are not the numbers they look like."""
    value = value_of(word, language)
    return None if value is None or (fold(word).isascii() and word[0].isdigit()) else f"{value:f}"


def _japanese_names(tree: Tree, indices: Sequence[int]) -> list[str]:
    """All variants of a functional expression share the name of its headword."""
    names = []
    for t in indices:
        token, expression = tree.tokens[t], tree.expression_of.get(t)
        if expression is None:
            names += [fold(token.norm or token.form), *_free_form(token)]
        elif t == expression.stop - 1:
            names.append(NEGATIVE * expression.negates + expression.headword)
            # ておこう is a form of ておく, but だろう is a headword of its own.
            conjugated = token.lemma != token.form and token.lemma[-1] == expression.headword[-1]
            names += _free_form(token) * (conjugated or token.norm == "ます")
    return names


def _japanese_inflection(token: Token) -> list[str]:
    return [POTENTIAL.lemma] * bool(potential_base(token)) + _free_form(token)


def _free_form(token: Token) -> list[str]:
    """The forms that carry meaning of their own. 下さい is always an imperative."""
    form = token.inflection.partition(";")[2]
    if token.norm in ("下さる", "為さる"):
        return []
    return {"命令形": ["/command"], "意志推量形": ["/will"]}.get(form, [])


def _english_name(token: Token) -> str:
    if token.xpos in ("VBG", "VBN", "POS") or token.upos == "PRON":
        return fold(token.form)
    return fold(token.lemma) + " VBD" * (token.xpos == "VBD")


@lru_cache(maxsize=50_000)
def _gist(inner: str, language: Language) -> str:
    rules = table("shells")[language]
    text = f" {' '.join(word for word in inner.split() if word not in rules['light'])} "
    for before, after in rules["same"]:
        text = text.replace(f" {before} ", f" {after} " if after else " ")
    return text.strip()


def _english_frame(children: list[Profile]) -> str:
    """Who the subject is: the speaker's wish is たい, but another's is たがる."""
    subjects = (child.key for child in children if child.relation.startswith("nsubj"))
    return "".join({"i": "1", "we": "1", "you": "2"}.get(key, "3") for key in subjects)[:1]


def _japanese_frame(children: list[Profile]) -> str:
    """Subject, object, determiner, count above one; an interrogative as subject (V) or not (W)."""
    letters = set()
    for child in children:
        topic = child.marker in ("は", "が") and child.relation not in ("advcl", "obj")
        if topic or child.relation in ("nsubj", "csubj", "dislocated"):
            letters.add("S")
        elif child.relation in ("obj", "ccomp"):
            letters.add("O")
        elif child.category == "DET" or (
            child.category in ("PRON", "NAME") and child.marker == "の"
        ):
            letters.add("D")
        elif child.key != "1" and value_of(child.key.rstrip("つ人"), "ja") is not None:
            letters.add("N")
        if child.key in word_set("interrogatives", "ja"):
            letters.add("V" if child.marker == "が" else "W")
    return "".join(sorted(letters))


def is_chained(node: Profile) -> bool:
    """Whether a Japanese clause is joined to the next as by "and"."""
    is_verb = node.category == "VERB" and node.relation == "advcl"
    return is_verb and node.marker in word_set("chaining", "ja")


def is_past(gist: str) -> bool:
    return not _PAST.isdisjoint(gist.split())


def is_question(gist: str) -> bool:
    return gist.endswith(QUESTION)


@cache
def word_set(name: str, language: Language) -> frozenset[str]:
    return frozenset(table("shells")[language][name])


@lru_cache(maxsize=5000)
def negations(words: str, language: Language) -> int:
    """How many of some words, given as lemmas with spaces between, really negate."""
    text = f" {words} "
    for idiom in table("shells")[language]["false_negations"]:
        text = text.replace(f" {idiom} ", " ")
    known = word_set("negations", language)
    return sum(word in known or word[0] == NEGATIVE for word in text.split())
