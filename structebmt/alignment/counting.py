"""Counting which words go together in a corpus, shard by shard.

The counts are expected links from IBM Model 1, trained in both directions at once by agreement
(Liang, Taskar and Klein, 2006).
"""

from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from structebmt.alignment.pipeline import why_unalignable
from structebmt.alignment.statistics import STEM, VIEWS, WORDS, Counts, units
from structebmt.tree import Tree

_ITERATIONS = 5
_NULL_SHARE = 0.15
_SMOOTHING = 3.0  # added to a unit's total, so that rare words do not collect stray links
_LEAST_COUNT = 0.03
_CELLS_PER_SHARD = 15_000_000
_CELLS_PER_CHUNK = 2_000_000

Expected = Callable[[str], Iterable[str]]
"""The English words that a Japanese word is known to translate to before any counting."""

PairUnits = dict[str, list[list[str]]]
"""By view, the Japanese units and the English ones."""


class _Side:
    """The sentences of one language as numbers."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}
        self.units = array("i")
        self.lengths = array("i")

    def add(self, sentence: Sequence[str]) -> None:
        self.units.extend(self.numbers.setdefault(unit, len(self.numbers)) for unit in sentence)
        self.lengths.append(len(sentence))


class Shard(NamedTuple):
    """As much of a corpus as is counted at once, in one view."""

    view: str
    ja: _Side
    en: _Side


def units_of(pairs: Iterable[tuple[Tree, Tree]]) -> Iterator[PairUnits]:
    """Of the pairs that can be aligned."""
    return (
        {view: [list(chain.from_iterable(units(tree, view))) for tree in pair] for view in VIEWS}
        for pair in pairs
        if why_unalignable(*pair) is None
    )


def shards(pairs: Iterable[PairUnits]) -> Iterator[Shard]:
    rest = iter(pairs)
    for first in rest:
        filling, cells = [Shard(view, _Side(), _Side()) for view in VIEWS], 0
        for pair in chain([first], rest):
            for view, ja, en in filling:
                ja.add(pair[view][0])
                en.add(pair[view][1])
            cells += len(pair[WORDS][0]) * len(pair[WORDS][1])
            if cells > _CELLS_PER_SHARD:
                break
        yield from filling


def _cells(ja: _Side, en: _Side) -> Iterator[tuple[NDArray[Any], NDArray[Any]]]:
    """Corpus positions of every Japanese and English unit that share a pair, in chunks."""
    rows, columns = np.array(ja.lengths, np.int64), np.array(en.lengths, np.int64)
    sizes = rows * columns
    ja_starts, en_starts = np.cumsum(rows) - rows, np.cumsum(columns) - columns
    cuts = np.flatnonzero(np.diff(np.cumsum(sizes) // _CELLS_PER_CHUNK)) + 1
    for chunk in np.split(np.arange(len(sizes)), cuts):
        pair = np.repeat(chunk, sizes[chunk])
        starts = np.cumsum(sizes[chunk]) - sizes[chunk]
        row, column = np.divmod(
            np.arange(len(pair)) - np.repeat(starts, sizes[chunk]), columns[pair]
        )
        if len(pair):
            yield ja_starts[pair] + row, en_starts[pair] + column


def estimate(shard: Shard, expected: Expected) -> Counts:
    view, ja, en = shard
    ja_units, en_units = np.array(ja.units, np.int64), np.array(en.units, np.int64)
    width = len(en.numbers)
    # Each chunk is numbered on its own, as sorting is much faster than searching cell by cell.
    chunks: list[tuple[NDArray[Any], NDArray[Any]]] = []
    for j, e in _cells(ja, en):
        distinct, inverse = np.unique(ja_units[j] * width + en_units[e], return_inverse=True)
        chunks.append((distinct, inverse.astype(np.int32)))
    if not chunks:
        return Counts()
    keys = np.concatenate([distinct for distinct, _ in chunks])
    keys.sort()
    keys = keys[np.diff(keys, prepend=-1) > 0]
    for c, (distinct, cells) in enumerate(chunks):
        chunks[c] = np.searchsorted(keys, distinct).astype(np.int32), cells
    key_ja, key_en = (column.astype(np.int32) for column in np.divmod(keys, width))
    ja_totals, en_totals = np.bincount(ja_units), np.bincount(en_units)
    known = [
        j * width + en.numbers[english]
        for word, j in ja.numbers.items()
        for english in (gloss if view == WORDS else gloss[:STEM] for gloss in expected(word))
        if english in en.numbers
    ]
    prior = np.zeros(len(keys), bool)
    places = np.searchsorted(keys, known).clip(max=len(keys) - 1)
    prior[places[keys[places] == known]] = True

    counts = np.zeros(len(keys))
    for distinct, cells in chunks:
        counts[distinct] += np.bincount(cells) * 0.05
    for _ in range(_ITERATIONS):
        weights, counts = counts, np.zeros(len(keys))
        weights += prior
        for (j, e), (distinct, cells) in zip(_cells(ja, en), chunks, strict=True):
            forward = weights[distinct] / (ja_totals[key_ja[distinct]] + _SMOOTHING)
            backward = weights[distinct] / (en_totals[key_en[distinct]] + _SMOOTHING)
            one = _posterior(forward[cells], e, en_units, en_totals)
            other = _posterior(backward[cells], j, ja_units, ja_totals)
            counts[distinct] += np.bincount(cells, np.sqrt(one * other))

    ja_words, en_words = list(ja.numbers), list(en.numbers)
    result = Counts(
        ja=dict(zip(ja_words, ja_totals.tolist(), strict=True)),
        en=dict(zip(en_words, en_totals.tolist(), strict=True)),
    )
    useful = counts > _LEAST_COUNT + 0.002 * np.minimum(ja_totals[key_ja], en_totals[key_en])
    columns = (key_ja[useful], key_en[useful], counts[useful].round(2))
    for j, e, count in zip(*(column.tolist() for column in columns), strict=True):
        result.links.setdefault(ja_words[j], {})[en_words[e]] = count
    return result


def _posterior(
    weights: NDArray[Any], positions: NDArray[Any], corpus: NDArray[Any], totals: NDArray[Any]
) -> NDArray[Any]:
    """Share each position among its possible partners and no partner at all."""
    first = positions.min()
    sums = np.bincount(positions - first, weights)
    unlinked = _NULL_SHARE * 10 * totals[corpus[first : first + len(sums)]] / len(corpus)
    return np.asarray(weights / (sums + unlinked)[positions - first])
