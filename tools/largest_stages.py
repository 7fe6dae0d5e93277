"""Run a stage of a build at a size that no corpus here reaches, for tools/benchmark.py to measure.

    python tools/largest_stages.py counting|sequences PAIRS WORDS_PER_SENTENCE

Words are drawn one by one from Zipf's law. Real text repeats itself more, and so needs less.
"""

import sys
from collections.abc import Iterator
from itertools import islice

import numpy as np

from structebmt.alignment.counting import estimate, shards
from structebmt.alignment.statistics import SUBSTRINGS, WORDS, pack, summed
from structebmt.lm.model import END, START
from structebmt.lm.vocabulary import Passage
from structebmt.memory import kneser_ney

VOCABULARY = 300_000
BATCH = 250
SHARDS = 2  # By then the statistics are as large as they may be.


def draw(pairs: int, length: int, seed: int) -> Iterator[np.ndarray]:
    """Batches of sentences. The commonest word is 6% of the text, as の and "the" are."""
    generator = np.random.default_rng(seed)
    for _ in range(pairs // BATCH):
        yield (VOCABULARY ** generator.random((BATCH, length))).astype(int)


def count_words(pairs: int, length: int) -> None:
    ja, en = ((row for batch in draw(pairs, length, s) for row in batch.tolist()) for s in (0, 1))
    units = (
        {WORDS: [list(map(str, side)) for side in pair], SUBSTRINGS: [[], []]}
        for pair in zip(ja, en, strict=True)
    )
    words = islice((shard for shard in shards(units) if shard.view == WORDS), SHARDS)
    pack(summed((WORDS, estimate(shard, lambda word: ())) for shard in words))


def passage_of(batch: np.ndarray) -> Passage:
    words, numbers = np.unique(batch, return_inverse=True)
    ends = np.zeros((len(batch), 1), int), np.ones((len(batch), 1), int)
    names = [START, END, *map(str, words.tolist())]
    rows = np.hstack([ends[0], numbers.reshape(batch.shape) + 2, ends[1]])
    classes = [START, END, *["<NOUN>"] * len(words)]
    return Passage({name: n for n, name in enumerate(names)}, classes, rows.ravel().tolist())


def learn_sequences(pairs: int, length: int) -> None:
    for _ in kneser_ney.estimate(map(passage_of, draw(pairs, length, 0))):
        pass


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    {"counting": count_words, "sequences": learn_sequences}[sys.argv[1]](*map(int, sys.argv[2:]))
