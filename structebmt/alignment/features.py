"""What the two networks see of each pair of tokens."""

import sys
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from structebmt.alignment.consistency import Floats
from structebmt.script import KANJI, KATAKANA_WORD, fold
from structebmt.tree import NO_HEAD, Part, Tree

_NEIGHBOURS = [(-1, -1), (1, 1), (-1, 1), (1, -1), (0, -1), (0, 1), (-1, 0), (1, 0)]
_FARTHER = [(0, -2), (0, 2), (-2, 0), (2, 0), (-2, -2), (2, 2), (-1, 2), (1, -2)]


class Cells(NamedTuple):
    """The features of each pair of tokens: its measures, then the traits of both its tokens."""

    measures: Floats
    ja_traits: Floats
    en_traits: Floats

    def dense(self) -> Floats:
        return np.concatenate([self.measures, self.ja_traits[:, None] + self.en_traits], axis=2)

    def times(self, weights: Floats, more: Floats | None = None) -> Floats:
        """`dense`, with `more` features after it, times `weights`; but traits count only once."""
        start = self.measures.shape[2]
        stop = start + self.ja_traits.shape[1]
        product = _times(self.measures, weights[:start])
        product += (self.ja_traits @ weights[start:stop])[:, None]
        product += self.en_traits @ weights[start:stop]
        if more is not None:
            # A model from an earlier release knows only the first of them.
            product += _times(more[:, :, : len(weights) - stop], weights[stop:])
        return product


def _times(cells: Floats, weights: Floats) -> Floats:
    return (cells.reshape(-1, cells.shape[2]) @ weights).reshape(*cells.shape[:2], -1)


def traits(tree: Tree) -> list[tuple[str, ...]]:
    """Names of what each token is. Training keeps the frequent ones as its vocabulary."""
    return [
        _traits(tree.language, part, token.form, token.norm, token.upos, token.xpos, token.deprel)
        for token, part in zip(tree.tokens, tree.part_of, strict=True)
    ]


@lru_cache(maxsize=30_000)
def _traits(
    language: str, part: Part, form: str, norm: str, upos: str, xpos: str, deprel: str
) -> tuple[str, ...]:
    tag, relation = "-".join(xpos.split("-")[:2]), deprel.partition(":")[0]
    names = [f"part {part.name}", f"pos {upos}", f"tag {tag}", f"edge {relation}"]
    if upos == "PRON":
        # Gold data from encyclopedias rarely links pronouns, which must not be learned.
        names = names[:1]
    elif part != Part.CONTENT:
        names.append(f"word {fold(norm or form)}")
    elif KATAKANA_WORD.fullmatch(form):
        names.append("katakana")
    elif KANJI.fullmatch(form):
        names.append("one kanji")
    return tuple(sys.intern(f"{language} {name}") for name in names)


def evidence_features(
    ja: Tree, en: Tree, evidence: Sequence[Floats], vocabulary: Mapping[str, int]
) -> Cells:
    """For the first network: the evidence, its rivals in the same row and column, and traits."""
    verdicts = np.array([matrices[0] for matrices in evidence])
    best = verdicts.max(axis=0)
    rows, columns = best.shape
    planes = [
        *evidence,
        verdicts.max(axis=1, keepdims=True).repeat(rows, axis=1),
        verdicts.max(axis=2, keepdims=True).repeat(columns, axis=2),
        _shifted(best, _NEIGHBOURS),
        _places(rows, columns),
        np.array(_shares(best)),
    ]
    measures = np.concatenate(planes, dtype=np.float32).transpose(1, 2, 0)
    return Cells(measures, _one_hot(ja, vocabulary), _one_hot(en, vocabulary))


@lru_cache(maxsize=256)
def _places(rows: int, columns: int) -> Floats:
    """How far each cell is from the diagonal, and whether it is the last."""
    planes = np.zeros((2, rows, columns), np.float32)
    planes[0] = abs((np.arange(rows)[:, None] + 0.5) / rows - (np.arange(columns) + 0.5) / columns)
    planes[1, -1, -1] = 1
    return planes


def structure_features(ja: Tree, en: Tree, likely: Floats, by_node: Sequence[Floats]) -> Floats:
    """For the second network: what the first thinks of each pair's surroundings.

    `by_node` holds the verdicts of selection, as matrices over nodes.
    """
    nodes = node_maxima(ja, en, likely)
    ja_up, en_up = _parents(ja), _parents(en)
    padded = np.zeros((len(ja_up) + 1, len(en_up) + 1), nodes.dtype)  # Roots point at the padding.
    padded[:-1, :-1] = nodes
    ja_above, en_above = padded.take(ja_up, 0), padded[:-1].take(en_up, 1)
    ja_down, en_down = _children_maxima(nodes, ja_up), _children_maxima(nodes.T, en_up).T
    around = [
        nodes,
        ja_above.take(en_up, 1),
        ja_above[:, :-1],
        en_above,
        ja_down,
        en_down,
        _children_maxima(en_down, ja_up),
        _children_maxima(en_above, ja_up),
        _children_maxima(ja_above[:, :-1].T, en_up).T,
        *by_node,
    ]
    spread = np.array(around).take(ja.node_of, 1).take(en.node_of, 2)
    ja_heads, en_heads = ([tree.nodes[n].head for n in tree.node_of] for tree in (ja, en))
    of_heads = likely.take(ja_heads, 0)
    own = [
        likely,
        *_shares(likely),
        np.minimum(likely.sum(axis=0, keepdims=True), 2) - likely,
        np.minimum(likely.sum(axis=1, keepdims=True), 2) - likely,
        of_heads,
        likely.take(en_heads, 1),
        of_heads.take(en_heads, 1),
        nearby(likely, 1.5),
        nearby(likely, 4.0),
    ]
    planes = [np.array(own), spread, _shifted(likely, _NEIGHBOURS + _FARTHER)]
    return np.concatenate(planes, dtype=np.float32).transpose(1, 2, 0)


def node_maxima(ja: Tree, en: Tree, by_token: Floats) -> Floats:
    """For each pair of nodes, the best pair of their content words."""
    for tree in (ja, en):
        tokens = [t for node in tree.nodes for t in node.content]
        by_token = by_token.take(tokens, 0)
        if len(tokens) > len(tree.nodes):
            starts = [0, *accumulate(len(node.content) for node in tree.nodes[:-1])]
            by_token = np.maximum.reduceat(by_token, starts)
        by_token = by_token.T
    return by_token


def _shares(matrix: Floats) -> list[Floats]:
    """Each value against the best, and against the sum, of its column and of its row."""
    return [
        matrix / (total(axis=axis, keepdims=True) + 0.05)
        for total in (matrix.max, matrix.sum)
        for axis in (0, 1)
    ]


def _shifted(matrix: Floats, offsets: Sequence[tuple[int, int]]) -> Floats:
    rows, columns = matrix.shape
    padded = np.zeros((rows + 4, columns + 4), np.float32)
    padded[2:-2, 2:-2] = matrix
    return np.array([padded[2 + j : 2 + j + rows, 2 + e : 2 + e + columns] for j, e in offsets])


def nearby(likely: Floats, reach: float) -> Floats:
    """The share of the links around a Japanese token that land around an English one."""
    rows, columns = likely.shape
    around = kernel(rows, reach) @ likely
    return np.asarray(around @ kernel(columns, reach) / (around.sum(axis=1, keepdims=True) + 0.1))


@cache
def kernel(size: int, reach: float) -> Floats:
    gaps = np.abs(np.arange(size)[:, None] - np.arange(size))
    return np.asarray(np.exp(-gaps / reach) * (gaps > 0), np.float32)


def _parents(tree: Tree) -> NDArray[np.intp]:
    return np.array([len(tree.nodes) if n.parent == NO_HEAD else n.parent for n in tree.nodes])


def _children_maxima(matrix: Floats, parents: NDArray[np.intp]) -> Floats:
    result = np.zeros((len(matrix) + 1, matrix.shape[1]), matrix.dtype)
    np.maximum.at(result, parents, matrix)
    return result[:-1]


def _one_hot(tree: Tree, vocabulary: Mapping[str, int]) -> Floats:
    size = len(vocabulary)
    result = np.zeros((len(tree.tokens), size), np.float32)
    known = ((t, name) for t, own in enumerate(traits(tree)) for name in own if name in vocabulary)
    result.put([t * size + vocabulary[name] for t, name in known], 1)
    return result
