"""The trees, examples and links of a pair, as a memory stores them: compressed JSON."""

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

from structebmt.alignment.pipeline import WeightedLink
from structebmt.memory.example import Example
from structebmt.packing import Codec
from structebmt.script import Language
from structebmt.tree import NO_HEAD, Token, Tree
from structebmt.tree.model import Expression, Node

TREES, EXAMPLES, LINKS = Codec("trees"), Codec("examples"), Codec("links", level=3)
_SAME = 0  # in the place of a text that can be told from another
_FORMAT_1_FIELDS = 5


class StoredAlignment(NamedTuple):
    links: list[WeightedLink]
    correspondences: Sequence[tuple[Sequence[int], Sequence[int]]]


def as_json(plain: object) -> bytes:
    return json.dumps(plain, ensure_ascii=False, separators=(",", ":")).encode()


def pack_trees(ja: Tree, en: Tree) -> bytes:
    return TREES.pack(as_json([plain_tree(ja), plain_tree(en)]))


def unpack_trees(packed: bytes) -> tuple[Tree, Tree]:
    ja, en = map(_tree, json.loads(TREES.unpack(packed)))
    return ja, en


def unpack_tree(packed: bytes, language: Language) -> Tree:
    return _tree(json.loads(TREES.unpack(packed))[language == "en"])


def plain_tree(tree: Tree) -> list[Any]:
    """What goes with a word stands together and the heads apart, which compresses best."""
    tokens = [
        [
            *(t.form, _SAME if t.lemma == t.form else t.lemma),
            *(_SAME if t.norm == t.lemma else t.norm, t.reading, t.inflection),
            *(t.xpos, t.upos, t.feats, t.deprel, t.space_after),
        ]
        for t in tree.tokens
    ]
    text = _SAME if tree.text == _spelled(tree.tokens) else tree.text
    heads, nodes = [t.head for t in tree.tokens], list(zip(*tree.nodes, strict=True))
    return [tree.language, text, tokens, heads, nodes, tree.expressions]


def _tree(plain: Sequence[Any]) -> Tree:
    if len(plain) == _FORMAT_1_FIELDS:
        return Tree.from_plain(plain)
    language, text, words, heads, nodes, expressions = plain
    tokens = []
    for word, head in zip(words, heads, strict=True):
        form, lemma, norm, reading, inflection, xpos, upos, feats, deprel, space = word
        lemma = form if lemma == _SAME else lemma
        japanese = lemma if norm == _SAME else norm, reading, inflection
        tokens.append(Token(form, lemma, upos, xpos, head, deprel, space, feats, *japanese))
    parts = list(map(Node, *nodes)) if nodes else [], [Expression(*e) for e in expressions]
    return Tree(language, _spelled(tokens) if text == _SAME else text, tokens, *parts)


def _spelled(tokens: Sequence[Token]) -> str:
    return "".join([t.form + " " if t.space_after else t.form for t in tokens]).rstrip(" ")


def pack_example(example: Example) -> bytes:
    return EXAMPLES.pack(as_json(example.to_plain()))


def unpack_example(number: int, packed: bytes, confidence: float = 1.0) -> Example:
    example = Example.from_plain(number, json.loads(EXAMPLES.unpack(packed)), confidence)
    reached = [n for n, node in enumerate(example.source) if node.parent == NO_HEAD]
    for n in reached:
        reached += example.children[n]
    if len(reached) != len(example.source):  # Climbing a cycle would never end.
        raise ValueError(f"example {number} is not a tree")
    return example


def pack_alignment(alignment: StoredAlignment) -> bytes:
    return LINKS.pack(as_json(alignment._asdict()))


def unpack_alignment(stored: bytes | str | None) -> StoredAlignment:
    """A pair that could not be aligned has None. Format 1 did not compress it."""
    if stored is None:
        return StoredAlignment([], [])
    plain = json.loads(stored if isinstance(stored, str) else LINKS.unpack(stored))
    return StoredAlignment([(j, e, p) for j, e, p in plain["links"]], plain["correspondences"])
