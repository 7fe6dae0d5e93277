"""Describing each node by what matters when an input is matched with an example."""

from functools import cache, lru_cache
from typing import NamedTuple

from structebmt.grammar.japanese import POTENTIAL, potential_base
from structebmt.lexicon.numerals import value_of
from structebmt.resources import table
from structebmt.script import Language, fold
from structebmt.tree import NO_HEAD, Node, Token, Tree
from structebmt.tree.punctuation import is_comma, is_punctuation

QUESTION = "?"
NOMINAL = ("NOUN", "NAME", "PRON", "NUM")
_CATEGORY_OF_TAG = {"PROPN": "NAME", "AUX": "VERB", "SYM": "OTHER", "X": "NAME", "INTJ": "OTHER"}
_CATEGORIES = {"NOUN", "PRON", "NUM", "VERB", "ADJ", "ADV", "DET"}
_TELLING_TAGS = {"VBD", "VBG", "VBN", "VB", "NNS", "JJR", "JJS", "RBR", "RBS"}
_PAST = {"た", "VBD", "was", "had", "did"}
_FINITE_AUXILIARIES = {("be", "VBD"): "was", ("have", "VBD"): "had", ("do", "VBD"): "did"}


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
    plain = [_profile(tree, node) for node in tree.nodes]
    if tree.language == "en":  # English states its subjects and articles itself.
        return plain
    return [
        profile._replace(frame=_frame([plain[child] for child in children]))
        for profile, children in zip(plain, tree.children, strict=True)
    ]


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


def _profile(tree: Tree, node: Node) -> Profile:
    head = tree.tokens[node.head]
    name = _japanese_name if tree.language == "ja" else _english_name
    punctuation = [
        fold(tree.tokens[t].form) for t in node.outer if is_punctuation(tree.tokens[t].form)
    ]
    marker = [name(tree.tokens[t]) for t in node.outer if not is_punctuation(tree.tokens[t].form)]
    inner = [name(tree.tokens[t]) for t in node.inner if not is_comma(tree.tokens[t].form)]
    kind = category(head, tree.language)
    if tree.language == "ja":
        key = _number_key(head.form, "ja") or fold(head.norm or head.form)
        inner = _japanese_inflection(tree.tokens[node.content[-1]]) + inner
        last = tree.tokens[node.content[-1]]
        kind = "VERB" if kind == "SURU" or (last is not head and last.inflection) else kind
        key += last.norm * (last is not head and not last.inflection)
    else:
        words = [tree.tokens[t] for t in node.content]
        key = " ".join(fold(t.form if t.upos == "PRON" else t.lemma) for t in words).replace(
            " - ", "-"
        )
        key = _number_key(key, "en") or key
        inner += [head.xpos] * (head.xpos in _TELLING_TAGS and len(words) < 3)
    inner += [QUESTION] * (QUESTION in punctuation)
    gist = _gist(" ".join(inner), tree.language)
    marks = " ".join(mark for mark in punctuation if not is_comma(mark))
    relation = "root" if node.parent == NO_HEAD else node.relation
    relation += QUESTION * (node.parent == NO_HEAD and is_question(gist))
    comma = any(map(is_comma, punctuation))
    shell = (" ".join(inner), gist, " ".join(marker), marks, comma)
    return Profile(key, kind, *shell, relation, "", node.parent)


def _number_key(word: str, language: Language) -> str | None:
    """3, ３ and 三 are one key; 007 and 1.10 are not the numbers they look like."""
    value = value_of(word, language)
    return None if value is None or (fold(word).isascii() and word[0].isdigit()) else f"{value:f}"


def _japanese_name(token: Token) -> str:
    return "".join([fold(token.norm or token.form), *_free_form(token)])


def _japanese_inflection(token: Token) -> list[str]:
    return [POTENTIAL.lemma] * bool(potential_base(token)) + _free_form(token)


def _free_form(token: Token) -> list[str]:
    """The forms that carry meaning of their own. 下さい is always an imperative."""
    form = token.inflection.partition(";")[2]
    if form.startswith("仮定形") and token.norm in ("た", "だ"):
        return ["/if"]
    if token.norm in ("下さる", "為さる"):
        return []
    return {"命令形": ["/command"], "意志推量形": ["/will"]}.get(form, [])


def _english_name(token: Token) -> str:
    if token.xpos in ("VBG", "VBN", "POS"):
        return fold(token.form)
    return _FINITE_AUXILIARIES.get((token.lemma, token.xpos), fold(token.lemma))


@lru_cache(maxsize=50_000)
def _gist(inner: str, language: Language) -> str:
    rules = table("shells")[language]
    words = [word.replace("ます/", "/").replace("です/", "だ/") for word in inner.split()]
    text = f" {' '.join(word for word in words if word not in rules['light'])} "
    for before, after in rules["same"]:
        text = text.replace(f" {before} ", f" {after} " if after else " ")
    return text.strip()


def _frame(children: list[Profile]) -> str:
    """Subject, object, determiner, count above one, interrogative."""
    letters = set()
    for child in children:
        topic = child.marker in ("は", "が") and child.relation != "advcl"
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
            letters.add("W")
    return "".join(sorted(letters))


def is_past(gist: str) -> bool:
    return not _PAST.isdisjoint(gist.split())


def is_question(gist: str) -> bool:
    return gist.endswith(QUESTION)


@cache
def word_set(name: str, language: Language) -> frozenset[str]:
    return frozenset(table("shells")[language][name])


@lru_cache(maxsize=100_000)
def negations(words: str, language: Language) -> int:
    """How many of some words, given as lemmas with spaces between, really negate."""
    text = f" {words} "
    for idiom in table("shells")[language]["false_negations"]:
        text = text.replace(f" {idiom} ", " ")
    return sum(word in word_set("negations", language) for word in text.split())
