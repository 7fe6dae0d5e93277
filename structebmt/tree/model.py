"""Tokens, the nodes that group them, and the tree over the nodes."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import Any, NamedTuple

from structebmt.script import JAPANESE, Language

NO_HEAD = -1


def children_of(parents: Sequence[int]) -> list[list[int]]:
    children: list[list[int]] = [[] for _ in parents]
    for n, parent in enumerate(parents):
        if parent != NO_HEAD:
            children[parent].append(n)
    return children


class Token(NamedTuple):
    """A word, with CoNLL-U's field names. `head` counts from 0."""

    form: str
    lemma: str
    upos: str
    xpos: str
    head: int
    deprel: str
    space_after: bool = False
    feats: str = ""
    norm: str = ""  # Japanese: one spelling for all variants of the lemma
    reading: str = ""  # Japanese: katakana
    inflection: str = ""  # Japanese: UniDic's "conjugation type;form"

    @property
    def relation(self) -> str:
        return self.deprel.partition(":")[0]


class Part(IntEnum):
    """What a token is to its node."""

    CONTENT = 0
    INNER = 1  # belongs to the node: article, auxiliary, negation
    OUTER = 2  # belongs to its edge: preposition, case particle, subordinator, punctuation


class Node(NamedTuple):
    """A content word and its shell of function words, as token indices."""

    head: int
    content: Sequence[int]  # the head, with the する of 勉強する or the "up" of "get up"
    inner: Sequence[int]
    outer: Sequence[int]
    parent: int
    relation: str

    @property
    def tokens(self) -> list[int]:
        return sorted([*self.content, *self.inner, *self.outer])


class Expression(NamedTuple):
    """A Japanese functional expression: tokens that act as one function word."""

    start: int
    stop: int
    headword: str
    semantic_class: str
    negates: bool


@dataclass(frozen=True)
class Tree:
    """A parsed text. It has one root for each sentence."""

    language: Language
    text: str
    tokens: Sequence[Token]
    nodes: Sequence[Node]
    expressions: Sequence[Expression] = ()

    @cached_property
    def roots(self) -> list[int]:
        return [n for n, node in enumerate(self.nodes) if node.parent == NO_HEAD]

    @cached_property
    def children(self) -> list[list[int]]:
        return children_of([node.parent for node in self.nodes])

    @cached_property
    def top_down(self) -> list[int]:
        """Every node, parents before their children."""
        order = list(self.roots)
        for n in order:
            order.extend(self.children[n])
        return order

    @cached_property
    def node_of(self) -> list[int]:
        node_of = [0] * len(self.tokens)
        for n, node in enumerate(self.nodes):
            for t in (*node.content, *node.inner, *node.outer):
                node_of[t] = n
        return node_of

    @cached_property
    def part_of(self) -> list[Part]:
        part_of = [Part.CONTENT] * len(self.tokens)
        for node in self.nodes:
            for t in node.inner:
                part_of[t] = Part.INNER
            for t in node.outer:
                part_of[t] = Part.OUTER
        return part_of

    @cached_property
    def expression_of(self) -> dict[int, Expression]:
        return {t: e for e in self.expressions for t in range(e.start, e.stop)}

    def is_verbatim(self, n: int) -> bool:
        """Whether a node's content is several tokens that make one word: "well-known", f(x)."""
        tokens = [self.tokens[t] for t in self.nodes[n].content]
        if self.language == "ja":
            return len(tokens) > 1 and not any(JAPANESE.search(token.form) for token in tokens)
        return len(tokens) > 1 and not all(t.form.isalpha() or t.xpos == "CD" for t in tokens)

    def continues_word(self, t: int) -> bool:
        content = self.nodes[self.node_of[t]].content
        return t in content and t - 1 in content and self.is_verbatim(self.node_of[t])

    def surface(self, indices: Sequence[int]) -> str:
        """The text of some tokens, with an ellipsis where others stand between them."""
        text, previous = "", None
        for t in sorted(indices):
            if previous is not None:
                text += " … " if t > previous + 1 else " " * self.tokens[previous].space_after
            text += self.tokens[t].form
            previous = t
        return text

    def to_plain(self) -> list[Any]:
        """Lists, strings and numbers only, for JSON."""
        return [self.language, self.text, self.tokens, self.nodes, self.expressions]

    @classmethod
    def from_plain(cls, plain: Sequence[Any]) -> "Tree":
        language, text, tokens, nodes, expressions = plain
        parts = [Token(*t) for t in tokens], [Node(*n) for n in nodes]
        return cls(language, text, *parts, [Expression(*e) for e in expressions])

    @classmethod
    def join(cls, language: Language, text: str, sentences: Sequence["Tree"]) -> "Tree":
        """One forest from the trees of a text's sentences."""
        tokens: list[Token] = []
        nodes: list[Node] = []
        expressions: list[Expression] = []
        for sentence in sentences:
            t0, n0 = len(tokens), len(nodes)
            expressions += (
                e._replace(start=e.start + t0, stop=e.stop + t0) for e in sentence.expressions
            )
            for token in sentence.tokens:
                moved = t0 and token.head != NO_HEAD
                tokens.append(token._replace(head=token.head + t0) if moved else token)
            for node in sentence.nodes:
                parts = (node.content, node.inner, node.outer)
                content, inner, outer = ([t + t0 for t in part] for part in parts)
                parent = NO_HEAD if node.parent == NO_HEAD else node.parent + n0
                nodes.append(Node(node.head + t0, content, inner, outer, parent, node.relation))
        return cls(language, text, tokens, nodes, expressions)
