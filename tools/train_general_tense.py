"""Learn models/tense.npz from the labelled clauses of memories of general text.

    python tools/train_general_tense.py everyday.db wiki.db

It needs the `train` extra. The first memory sets what is usual. The others have weights of their
own for each ending, which are not shipped, so that history's past tense stays with history.
"""

import argparse
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, chain
from pathlib import Path

import numpy as np
import torch

from structebmt.alignment.confidence import SUSPECT_BELOW
from structebmt.memory.store import Store
from structebmt.memory.values import unpack_alignment, unpack_trees
from structebmt.tense import CATEGORIES
from structebmt.tense.clauses import checksum
from structebmt.tense.cues import cues
from structebmt.tense.general import SHIPPED, STEP, GeneralTense, general_cues
from structebmt.tense.pairing import labelled_clauses

LEAST_CLAUSES = 4  # A rarer cue tells little, and could give away its sentence.
EPOCHS, BATCH, RATE, DAMPING = 3, 128, 0.1, 0.5
LEAST_WEIGHT = 0.06
UNSHIPPED = 2**32  # beyond any checksum

Clause = tuple[list[int], int]  # its cues and its category


def clauses_of(path: Path, number: int) -> Iterator[Clause]:
    query = """SELECT trees, alignment FROM trees JOIN alignments USING (pair)
               WHERE alignment IS NOT NULL AND confidence >= ?"""
    for trees, alignment in Store(path).rows(query, SUSPECT_BELOW):
        ja, en = unpack_trees(trees)
        for n, category in labelled_clauses(ja, en, unpack_alignment(alignment).links).items():
            found = cues(ja, n)
            keys = sorted(map(checksum, general_cues(ja, n, found)))
            own = (*found.endings, *found.groups.values()) if number else ()
            keys += (number * UNSHIPPED + checksum(name) for name in own)
            yield keys, CATEGORIES.index(category)


def trained(clauses: Sequence[Clause]) -> GeneralTense:
    counts = Counter(chain.from_iterable(keys for keys, _ in clauses))
    kept = np.array(sorted(key for key, count in counts.items() if count >= LEAST_CLAUSES))
    numbers = {key: row for row, key in enumerate(kept.tolist())}
    rows = [[numbers[key] for key in keys if key in numbers] for keys, _ in clauses]
    answers = torch.tensor([category for _, category in clauses])
    start = torch.zeros(len(kept), len(CATEGORIES))
    model = torch.nn.EmbeddingBag.from_pretrained(start, freeze=False, mode="sum", sparse=True)
    optimiser = torch.optim.Adagrad(model.parameters(), RATE, initial_accumulator_value=DAMPING)
    generator = torch.Generator().manual_seed(0)
    for _ in range(EPOCHS):
        for batch in torch.randperm(len(rows), generator=generator).split(BATCH):
            own = [rows[k] for k in batch.tolist()]
            offsets = torch.tensor([*accumulate(map(len, own[:-1]), initial=0)])
            scores = model(torch.tensor([*chain(*own)]), offsets)
            optimiser.zero_grad()
            torch.nn.functional.cross_entropy(scores, answers[batch], reduction="sum").backward()
            optimiser.step()
    weights = model.weight.detach().numpy()
    steps = (weights * (abs(weights) >= LEAST_WEIGHT) / STEP).round().clip(-127, 127)
    shipped = (kept < UNSHIPPED // 2) & steps.any(axis=1)
    return GeneralTense(kept[shipped].astype(np.int32), steps[shipped].astype(np.int8))


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("memories", nargs="+", type=Path)
    arguments.add_argument("-o", "--output", type=Path, default=SHIPPED)
    options = arguments.parse_args()
    clauses = [each for k, path in enumerate(options.memories) for each in clauses_of(path, k)]
    trained(clauses).save(options.output)


if __name__ == "__main__":
    main()
