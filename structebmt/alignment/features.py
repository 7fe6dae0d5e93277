"""What the two networks see of each pair of tokens."""

from collections.abc import Mapping, Sequence

import numpy as np

from structebmt.alignment.consistency import Floats
from structebmt.script import KANJI, KATAKANA_WORD, fold
from structebmt.tree import NO_HEAD, Part, Tree

_NEIGHBOURS = [(-1, -1), (1, 1), (-1, 1), (1, -1), (0, -1), (0, 1), (-1, 0), (1, 0)]
_FARTHER = [(0, -2), (0, 2), (-2, 0), (2, 0), (-2, -2), (2, 2), (-1, 2), (1, -2)]


def traits(tree: Tree) -> list[list[str]]:
    """Names of what each token is. Training keeps the frequent ones as its vocabulary."""
    result = []
    for token, part in zip(tree.tokens, tree.part_of, strict=True):
        tag = "-".join(token.xpos.split("-")[:2])
        names = [f"part {part.name}", f"pos {token.upos}", f"tag {tag}", f"edge {token.relation}"]
        if token.upos == "PRON":
            # Gold data from encyclopedias rarely links pronouns, which must not be learned.
            names = [f"part {part.name}"]
        elif part != Part.CONTENT:
            names.append(f"word {fold(token.norm or token.form)}")
        elif KATAKANA_WORD.fullmatch(token.form):
            names.append("katakana")
        elif KANJI.fullmatch(token.form):
            names.append("one kanji")
        result.append([f"{tree.language} {name}" for name in names])
    return result


def evidence_features(
    ja: Tree, en: Tree, evidence: Sequence[Floats], vocabulary: Mapping[str, int]
) -> Floats:
    """For the first network: the evidence, its rivals in the same row and column, and traits."""
    verdicts = np.array([matrices[0] for matrices in evidence])
    best = verdicts.max(axis=0)
    rows, columns = best.shape
    places = (np.arange(rows)[:, None] + 0.5) / rows - (np.arange(columns) + 0.5) / columns
    last = np.zeros_like(best)
    last[-1, -1] = 1
    planes = [
        *evidence,
        np.broadcast_to(verdicts.max(axis=1, keepdims=True), verdicts.shape),
        np.broadcast_to(verdicts.max(axis=2, keepdims=True), verdicts.shape),
        _shifted(best, _NEIGHBOURS),
        np.array([np.abs(places), last, *_shares(best)]),
    ]
    ja_traits, en_traits = _one_hot(ja, vocabulary), _one_hot(en, vocabulary)
    measured = np.concatenate(planes, dtype=np.float32).transpose(1, 2, 0)
    return np.concatenate([measured, ja_traits[:, None] + en_traits[None]], axis=2)


def structure_features(ja: Tree, en: Tree, likely: Floats, by_node: Sequence[Floats]) -> Floats:
    """For the second network: what the first thinks of each pair's surroundings.

    `by_node` holds the verdicts of selection, as matrices over nodes.
    """
    nodes = node_maxima(ja, en, likely)
    ja_up, en_up = _parents(ja), _parents(en)
    padded = np.pad(nodes, ((0, 1), (0, 1)))  # Roots point at the padding.
    ja_down, en_down = _children_maxima(nodes, ja_up), _children_maxima(nodes.T, en_up).T
    around = [
        nodes,
        padded[ja_up][:, en_up],
        padded[ja_up, :-1],
        padded[:-1, en_up],
        ja_down,
        en_down,
        _children_maxima(en_down, ja_up),
        _children_maxima(padded[:-1, en_up], ja_up),
        _children_maxima(padded[ja_up, :-1].T, en_up).T,
        *by_node,
    ]
    spread = np.array(around)[:, ja.node_of][:, :, en.node_of]
    ja_heads, en_heads = ([tree.nodes[n].head for n in tree.node_of] for tree in (ja, en))
    own = [
        likely,
        *_shares(likely),
        likely.sum(axis=0, keepdims=True).clip(max=2) - likely,
        likely.sum(axis=1, keepdims=True).clip(max=2) - likely,
        likely[ja_heads],
        likely[:, en_heads],
        likely[ja_heads][:, en_heads],
        _nearby(likely, 1.5),
        _nearby(likely, 4.0),
    ]
    planes = [np.array(own), spread, _shifted(likely, _NEIGHBOURS + _FARTHER)]
    return np.concatenate(planes, dtype=np.float32).transpose(1, 2, 0)


def node_maxima(ja: Tree, en: Tree, by_token: Floats) -> Floats:
    """For each pair of nodes, the best pair of their content words."""
    for tree in (ja, en):
        tokens = [t for node in tree.nodes for t in node.content]
        starts = np.cumsum([0, *(len(node.content) for node in tree.nodes[:-1])])
        by_token = np.maximum.reduceat(by_token[tokens], starts).T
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


def _nearby(likely: Floats, reach: float) -> Floats:
    """The share of the links around a Japanese token that land around an English one."""
    kernels = []
    for size in likely.shape:
        gaps = np.abs(np.arange(size)[:, None] - np.arange(size))
        kernels.append(np.exp(-gaps / reach) * (gaps > 0))
    around = kernels[0] @ likely
    return np.asarray(around @ kernels[1] / (around.sum(axis=1, keepdims=True) + 0.1))


def _parents(tree: Tree) -> list[int]:
    return [len(tree.nodes) if node.parent == NO_HEAD else node.parent for node in tree.nodes]


def _children_maxima(matrix: Floats, parents: Sequence[int]) -> Floats:
    result = np.zeros((len(matrix) + 1, matrix.shape[1]), matrix.dtype)
    np.maximum.at(result, parents, matrix)
    return result[:-1]


def _one_hot(tree: Tree, vocabulary: Mapping[str, int]) -> Floats:
    result = np.zeros((len(tree.tokens), len(vocabulary)), np.float32)
    for t, names in enumerate(traits(tree)):
        result[t, [vocabulary[name] for name in names if name in vocabulary]] = 1
    return result
