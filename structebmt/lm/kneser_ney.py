"""Estimating the language model, by modified Kneser-Ney smoothing (Chen and Goodman, 1998).

An n-gram shares its last word but one with its shorter forms and with its rivals after the same
context. So the text is dealt into parts by that word, and only one part is in memory at a time.
"""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from structebmt.lm.model import MULTIPLIER, ORDER, word_code
from structebmt.lm.shards import Shard, narrowed, pack_shard
from structebmt.lm.vocabulary import START_NUMBER, Passage, Vocabulary
from structebmt.script import Language
from structebmt.spool import Bins, Spool

_WORDS_PER_PART = 1_000_000
_MOST_UNPRUNED_WORDS = 10_000_000  # A longer text loses the 4-grams and 5-grams that it has once.
_LONGEST_UNPRUNED = 3
_NO_WORD = -1
_ENTRY = np.dtype([("word", "i4"), ("history", "<u8"), ("value", "<f4")])
_MULTIPLIER = np.uint64(MULTIPLIER)

Numbers = NDArray[Any]


class _Ngrams(NamedTuple):
    """The different n-grams of one length in one part."""

    words: Numbers  # the last of each
    histories: Numbers  # the hash of the words before it
    counts: Numbers
    lone: Numbers  # whether it occurs only once
    shorter: Numbers  # its place among the next shorter ones, without its first word
    context: Numbers  # its place in `contexts`
    contexts: Numbers  # as entries, without their values


def write_language_model(
    database: sqlite3.Connection,
    language: Language,
    passages: Iterable[Passage],
    folder: Path | None = None,
    order: int = ORDER,
) -> None:
    rows = (
        (language, word, pack_shard(shard)) for word, shard in estimate(passages, folder, order)
    )
    database.executemany("INSERT INTO ngrams VALUES (?, ?, ?)", rows)


def estimate(
    passages: Iterable[Passage], folder: Path | None = None, order: int = ORDER
) -> Iterator[tuple[str, Shard]]:
    """Each word with the n-grams that end in it. Scratch files go into `folder`."""
    with Spool[list[_Ngrams]](folder) as counted:
        with Bins(folder) as windows:
            members, parts, size = _deal(passages, windows, folder)
            if not size:
                return
            vocabulary = list(members)
            codes = np.array([word_code(word) for word in vocabulary], np.uint64)
            continuations, tallies = np.zeros(len(codes), int), np.zeros((order - 1, 5), int)
            for part in np.unique(parts).tolist():
                if pieces := windows.read(part):
                    counted.add(orders := _count(np.concatenate(pieces), codes, order))
                    continuations += np.bincount(orders[0].words, minlength=len(codes))
                    tallies += [_tally(ngrams.counts) for ngrams in orders]

        taken = _discounts(_tally(continuations))[continuations.clip(max=3)]
        unigrams = (continuations - taken + taken.sum() / (len(codes) - 1)) / continuations.sum()
        sharers = np.array(list(members.values()))  # A class's members share its probability.
        with Bins(folder) as probabilities, Bins(folder) as backoffs:
            probabilities.deal(_entries(np.arange(len(codes)), 0, unigrams / sharers), parts)
            longest = ORDER if size <= _MOST_UNPRUNED_WORDS else _LONGEST_UNPRUNED
            for orders in counted.replay():
                for found, contexts in _smooth(orders, unigrams, sharers, tallies, longest):
                    probabilities.deal(found, parts[found["word"]])
                    backoffs.deal(contexts, parts[contexts["word"]])
            for part in np.unique(parts).tolist():
                for word, shard in _shards(probabilities.read(part), backoffs.read(part)):
                    yield vocabulary[word], shard


def _deal(
    passages: Iterable[Passage], windows: Bins, folder: Path | None
) -> tuple[dict[str, int], Numbers, int]:
    """Gives the vocabulary, the part of each of its words, and the length of the text."""
    vocabulary = Vocabulary()
    with Spool[Numbers](folder) as text:
        for passage in passages:
            text.add(vocabulary.read(passage))
        members, entries, counts = vocabulary.with_classes()
        parts = (np.cumsum(counts) - counts) // _WORDS_PER_PART
        for words in text.replay():
            rows = _windows(entries[words])
            windows.deal(rows, parts[rows[:, 1]])
    return members, parts, int(counts.sum())


def _windows(words: Numbers) -> Numbers:
    """A row for each word: itself, then the words before it in its sentence, the nearest first."""
    places = np.arange(len(words))
    depth = places - np.maximum.accumulate(places * (words == START_NUMBER))
    columns = [np.where(depth >= n, np.roll(words, n), _NO_WORD) for n in range(ORDER)]
    return np.stack(columns, axis=1)[depth > 0]


def _count(windows: Numbers, codes: Numbers, order: int) -> list[_Ngrams]:
    """From bigrams up."""
    orders: list[_Ngrams] = []
    history, inner = np.zeros((2, len(windows)), np.uint64)  # `inner` is the context's history.
    shorter, opening = windows[:, 0], np.zeros(0, bool)
    for n in range(1, order):
        long = windows[:, n] != _NO_WORD
        windows, history, inner, shorter = (a[long] for a in (windows, history, inner, shorter))
        history = history * _MULTIPLIER + codes[windows[:, n]]
        if n > 1:
            inner = inner * _MULTIPLIER + codes[windows[:, n]]
        first, place = _distinct(_hash(windows[:, 0], history))
        if orders:  # Lower orders count the different words before them, where there can be any.
            before = np.bincount(shorter[first], minlength=len(opening))
            orders[-1].counts[~opening] = before[~opening]
        counts = np.bincount(place).astype(np.int32)
        heads, context = _distinct(history[first])
        contexts = _entries(windows[first[heads], 1], inner[first[heads]], 1)
        found = (windows[first, 0], history[first], counts, counts == 1, shorter[first])
        orders.append(_Ngrams(*found, context, contexts))
        shorter, opening = place, windows[first, n] == START_NUMBER
    return orders


def _smooth(
    orders: Sequence[_Ngrams], lower: Numbers, sharers: Numbers, tallies: Numbers, longest: int
) -> Iterator[tuple[Numbers, Numbers]]:
    """For each length, the entries of its probabilities and of its contexts' back-off weights."""
    for length, (ngrams, tally) in enumerate(zip(orders, tallies, strict=True), 2):
        counts, context = ngrams.counts, ngrams.context
        kept = ~ngrams.lone | (length <= longest)
        taken = np.where(kept, _discounts(tally)[counts.clip(max=3)], counts)
        totals = np.bincount(context, counts)
        spared = np.bincount(context, taken) / totals
        lower = (counts - taken) / totals[context] + spared[context] * lower[ngrams.shorter]
        ngrams.contexts["value"] = np.log(spared)
        found = _entries(ngrams.words, ngrams.histories, lower / sharers[ngrams.words])
        yield found[kept], ngrams.contexts[np.unique(context[kept])]


def _shards(probabilities: list[Numbers], backoffs: list[Numbers]) -> Iterator[tuple[int, Shard]]:
    found = np.concatenate(probabilities)
    probabilities.clear()
    found = found[np.lexsort((found["history"], found["word"]))]
    weights = np.zeros(len(found), "<f4")
    hashes = _hash(found["word"], found["history"])
    order = np.argsort(hashes)
    hashes = hashes[order]
    for contexts in backoffs:
        places = np.searchsorted(hashes, _hash(contexts["word"], contexts["history"]))
        weights[order[places]] = contexts["value"]
    starts = np.flatnonzero(np.diff(found["word"], prepend=_NO_WORD)).tolist()
    for start, stop in zip(starts, [*starts[1:], len(found)], strict=True):
        own = found[start:stop]
        shard = own["history"].tobytes(), own["value"].tobytes(), weights[start:stop].tobytes()
        yield int(own["word"][0]), narrowed(*shard)


def _entries(words: Numbers, histories: Numbers | int, values: Numbers | int) -> Numbers:
    entries = np.empty(len(words), _ENTRY)
    entries["word"], entries["history"], entries["value"] = words, histories, np.log(values)
    return entries


def _hash(words: Numbers, histories: Numbers) -> Numbers:
    return np.asarray(histories * _MULTIPLIER + words.astype(np.uint64))


def _distinct(values: Numbers) -> tuple[Numbers, Numbers]:
    """One place of each different value, and which of them each value is."""
    _, first, inverse = np.unique(values, return_index=True, return_inverse=True)
    return first.astype(np.int32), inverse.astype(np.int32)


def _tally(counts: Numbers) -> Numbers:
    """How many have a count of 0, 1, 2, 3 and 4."""
    return np.bincount(counts.clip(max=5), minlength=6)[:5]


def _discounts(n: Numbers) -> Numbers:
    """For counts of 0, 1, 2 and more. A tiny corpus has too few of each to estimate them."""
    if min(n[1:]) < 5:
        return np.array([0, 0.7, 1.1, 1.4])
    y = n[1] / (n[1] + 2 * n[2])
    return np.array(
        [0, *(np.clip(k - (k + 1) * y * n[k + 1] / n[k], 0.1, k - 0.05) for k in (1, 2, 3))]
    )
