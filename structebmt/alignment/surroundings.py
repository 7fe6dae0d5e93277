"""What the likely links around a pair of tokens say for a link between those two.

Selection judges only content words, and only yes or no. Most errors are in the links of function
words, so the link network gets consistency too, by degrees and for every pair of tokens.
"""

import numpy as np
from numpy.typing import NDArray

from structebmt.alignment.consistency import Floats
from structebmt.alignment.features import kernel, nearby
from structebmt.tree import Part, Tree

Distances = NDArray[np.int64]

_TREE_REACHES, _WORD_REACHES, _ORDER_REACH = (1.5, 4.0), (1.5, 4.0), 3.0


def surroundings(
    ja: Tree, en: Tree, likely: Floats, distances: tuple[Distances, Distances]
) -> Floats:
    """`distances` are between the nodes of each tree."""
    ja_apart, en_apart = (
        apart.take(tree.node_of, 0).take(tree.node_of, 1).astype(np.float32)
        for tree, apart in zip((ja, en), distances, strict=True)
    )
    planes = [
        *_of_neighbours(ja, en, likely),
        *_consistency(likely, ja_apart, en_apart),
        *_of_own_nodes(likely, ja_apart, en_apart),
        *(nearby(likely.T, reach).T for reach in _WORD_REACHES),
        *_vacancy(likely),
        *_order(likely),
    ]
    return np.array(planes, np.float32).transpose(1, 2, 0)


def by_word_order(tree: Tree) -> Distances:
    """In the place of a tree's distances, to see what they are worth."""
    places = np.arange(len(tree.nodes))
    return np.asarray(2 * abs(places[:, None] - places))


def _of_neighbours(ja: Tree, en: Tree, likely: Floats) -> list[Floats]:
    """The links of the content words on either side: の is "of" if those cross."""
    padded = np.zeros((len(likely) + 1, likely.shape[1] + 1), np.float32)
    padded[:-1, :-1] = likely
    rows, columns = (padded.take(each, 0) for each in _beside(ja)), _beside(en)
    return [row.take(column, 1) for row in rows for column in columns][1:]


def _beside(tree: Tree) -> list[NDArray[np.intp]]:
    """Each token, the content word before it and the one after it; -1 where there is none."""
    own = np.arange(len(tree.tokens))
    content = [t for t, part in enumerate(tree.part_of) if part == Part.CONTENT]
    padded = np.array([-1, *content, -1])
    return [
        own,
        padded[np.searchsorted(content, own)],
        padded[np.searchsorted(content, own, "right") + 1],
    ]


def _consistency(likely: Floats, ja_apart: Floats, en_apart: Floats) -> list[Floats]:
    """Of the links near one token in its tree, the share that land near the other in its own."""
    planes = []
    for reach in _TREE_REACHES:
        ja_near, en_near = (np.exp(-apart / reach) * (apart > 0) for apart in (ja_apart, en_apart))
        from_ja, from_en = ja_near @ likely, likely @ en_near
        both = from_ja @ en_near
        planes.append(both / (from_ja.sum(axis=1, keepdims=True) + 0.1))
        planes.append(both / (from_en.sum(axis=0, keepdims=True) + 0.1))
    return planes


def _of_own_nodes(likely: Floats, ja_apart: Floats, en_apart: Floats) -> list[Floats]:
    """The links of the other tokens in the Japanese node, in the English one, and in both."""
    ja_mates, en_mates = (
        (apart == 0) - np.eye(len(apart), dtype=np.float32) for apart in (ja_apart, en_apart)
    )
    from_ja = ja_mates @ likely
    return [np.minimum(each, 1.5) for each in (from_ja, likely @ en_mates, from_ja @ en_mates)]


def _vacancy(likely: Floats) -> list[Floats]:
    """How far both tokens lack another partner."""
    ja_free, en_free = (
        np.maximum(0, 1 + likely - likely.sum(axis=axis, keepdims=True)) for axis in (1, 0)
    )
    free = ja_free * en_free
    return [free, 3 * free * nearby(likely, _WORD_REACHES[0]), free * likely]


def _order(likely: Floats) -> list[Floats]:
    """The links close by, in each of the four directions."""
    ja_near, en_near = (kernel(size, _ORDER_REACH) for size in likely.shape)
    rows = (half(ja_near) @ likely for half in (np.tril, np.triu))
    columns = np.tril(en_near), np.triu(en_near)
    return [row @ column for row in rows for column in columns]
