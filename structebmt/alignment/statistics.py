"""Co-occurrence statistics of words and of substrings.

Both are expected link counts from IBM Model 1, trained in both directions at once by agreement
(Liang, Taskar and Klein, 2006). Substrings let a rare compound borrow from its parts.
"""

import gzip
import json
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from structebmt.resources import MODELS
from structebmt.script import KANJI, fold
from structebmt.tree import Part, Tree

WORDS, SUBSTRINGS = "words", "substrings"
VIEWS = (WORDS, SUBSTRINGS)
SHIPPED = MODELS / "word_statistics.json.gz"

_ITERATIONS = 5
_NULL_SHARE = 0.15
_SMOOTHING = 3.0  # added to a unit's total, so that rare words do not collect stray links
_LEAST_COUNT = 0.03
_CELLS_PER_SHARD = 30_000_000
_CELLS_PER_CHUNK = 2_000_000
_STEM = 5


def units(tree: Tree, view: str) -> list[list[str]]:
    """What is counted for each token."""
    if tree.language == "ja":
        words = [fold(token.norm or token.form) for token in tree.tokens]
    else:  # "was" and "is" say different things, "cats" and "cat" do not.
        words = [
            fold(token.lemma if part == Part.CONTENT else token.form)
            for token, part in zip(tree.tokens, tree.part_of, strict=True)
        ]
    if view == WORDS:
        return [[word] for word in words]
    return [
        []
        if part != Part.CONTENT
        else _substrings(word)
        if tree.language == "ja"
        else [word[:_STEM]]
        for word, part in zip(words, tree.part_of, strict=True)
    ]


def _substrings(word: str) -> list[str]:
    kanji = KANJI.findall(word)
    pairs = [word[i : i + 2] for i in range(0, len(word) - 1, 2)] if len(kanji) > 2 else []
    return [*kanji, *pairs] if kanji else [word[:4]]


@dataclass
class Counts:
    """Expected links between units, and how often each unit occurs."""

    links: dict[str, dict[str, float]] = field(default_factory=dict)
    ja: dict[str, float] = field(default_factory=dict)
    en: dict[str, float] = field(default_factory=dict)

    def add(self, more: "Counts") -> None:
        rows = ((self.links.setdefault(unit, {}), row) for unit, row in more.links.items())
        for mine, theirs in chain([(self.ja, more.ja), (self.en, more.en)], rows):
            for unit, count in theirs.items():
                mine[unit] = round(mine.get(unit, 0) + count, 2)


Statistics = dict[str, Counts]  # by view


def pack(statistics: Statistics) -> bytes:
    plain = {view: vars(counts) for view, counts in statistics.items()}
    return gzip.compress(json.dumps(plain, ensure_ascii=False).encode(), 6, mtime=0)


def unpack(packed: bytes) -> Statistics:
    return {view: Counts(**plain) for view, plain in json.loads(gzip.decompress(packed)).items()}


@cache
def shipped_statistics() -> Statistics:
    return unpack(SHIPPED.read_bytes())


Expected = Callable[[str], Iterable[str]]
"""The English words that a Japanese word is known to translate to before any counting."""


def learn_statistics(pairs: Iterable[tuple[Tree, Tree]], expected: Expected) -> Statistics:
    """Reads the pairs once. A large corpus is counted shard by shard, to bound the memory."""

    def stems(word: str) -> Iterator[str]:
        return (english[:_STEM] for english in expected(word))

    statistics = {view: Counts() for view in VIEWS}
    for shard in _shards(pairs):
        for view, sides in shard.items():
            statistics[view].add(_estimate(*sides, expected if view == WORDS else stems))
    return statistics


def _shards(pairs: Iterable[tuple[Tree, Tree]]) -> Iterator[dict[str, tuple["_Side", "_Side"]]]:
    rest = iter(pairs)
    for first in rest:
        shard, cells = {view: (_Side(), _Side()) for view in VIEWS}, 0
        for ja, en in chain([first], rest):
            for view, sides in shard.items():
                for side, tree in zip(sides, (ja, en), strict=True):
                    side.add([unit for token in units(tree, view) for unit in token])
            cells += len(ja.tokens) * len(en.tokens)
            if cells > _CELLS_PER_SHARD:
                break
        yield shard


class _Side:
    """The sentences of one language as numbers."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}
        self.units = array("i")
        self.lengths = array("i")

    def add(self, sentence: Sequence[str]) -> None:
        self.units.extend(self.numbers.setdefault(unit, len(self.numbers)) for unit in sentence)
        self.lengths.append(len(sentence))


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


def _estimate(ja: _Side, en: _Side, expected: Expected) -> Counts:
    ja_units, en_units = np.array(ja.units, np.int64), np.array(en.units, np.int64)
    width = len(en.numbers)
    # Each chunk is numbered on its own, as sorting is much faster than searching cell by cell.
    chunks: list[tuple[NDArray[Any], NDArray[Any]]] = []
    for j, e in _cells(ja, en):
        distinct, inverse = np.unique(ja_units[j] * width + en_units[e], return_inverse=True)
        chunks.append((distinct, inverse.astype(np.int32)))
    if not chunks:
        return Counts()
    keys = np.unique(np.concatenate([distinct for distinct, _ in chunks]))
    chunks = [(np.searchsorted(keys, distinct), cells) for distinct, cells in chunks]
    key_ja, key_en = np.divmod(keys, width)
    ja_totals, en_totals = np.bincount(ja_units), np.bincount(en_units)
    known = [
        j * width + en.numbers[english]
        for word, j in ja.numbers.items()
        for english in expected(word)
        if english in en.numbers
    ]
    prior = np.isin(keys, known) * 1.0

    counts = np.zeros(len(keys))
    for distinct, cells in chunks:
        counts[distinct] += np.bincount(cells) * 0.05
    for _ in range(_ITERATIONS):
        forward = (counts + prior) / (ja_totals[key_ja] + _SMOOTHING)
        backward = (counts + prior) / (en_totals[key_en] + _SMOOTHING)
        counts = np.zeros(len(keys))
        for (j, e), (distinct, cells) in zip(_cells(ja, en), chunks, strict=True):
            one = _posterior(forward[distinct][cells], e, en_units, en_totals)
            other = _posterior(backward[distinct][cells], j, ja_units, ja_totals)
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
