"""Learn how to tell translations from spoiled pairs, or measure how well that works.

    python tools/train_confidence.py train CORPUS...     writes models/confidence.json
    python tools/train_confidence.py measure CORPUS...   prints the table in docs/results.md

Of the first 1,000 pairs of each corpus, a tenth get another pair's English and a tenth lose the
second half of one side. Each corpus is then aligned on its own, as a user's would be.
"""

import argparse
import json
import random
from itertools import islice
from pathlib import Path

import numpy as np

from structebmt.alignment.confidence import SUSPECT_BELOW, WEIGHTS, confidence, signs
from structebmt.alignment.corpus import parse_pairs
from structebmt.alignment.engine import Engine, corpus_statistics
from structebmt.alignment.model import shipped_model
from structebmt.alignment.pipeline import TreeAlignment, why_unalignable
from structebmt.alignment.training import logistic_regression
from structebmt.formats.corpus import read_pairs
from structebmt.parsing import Parser

KINDS = ["sound"] * 8 + ["shuffled", "truncated"]


def spoiled(corpus: Path) -> list[tuple[str, TreeAlignment]]:
    pairs = list(islice(read_pairs(corpus), 1000))
    if all(" " in ja for ja, _ in pairs):  # a tokenized corpus
        pairs = [(ja.replace(" ", ""), en) for ja, en in pairs]
    generator = random.Random(0)
    kinds, changed = [], []
    for i, (ja, en) in enumerate(pairs):
        kinds.append(kind := KINDS[i % len(KINDS)])
        if kind == "shuffled":
            en = pairs[(i + generator.randrange(1, len(pairs))) % len(pairs)][1]
        elif kind == "truncated":  # Half keep their full stop, so that it gives nothing away.
            words, stop = en.split(), generator.random() < 0.5
            if generator.random() < 0.5:
                en = " ".join(words[: (len(words) + 1) // 2]) + "." * stop
            else:
                ja = ja[: (len(ja) + 1) // 2] + "。" * stop
        changed.append((ja, en))
    trees = [(ja.tree, en.tree) for ja, en in parse_pairs(Parser(), changed)]
    engine = Engine(shipped_model(), [corpus_statistics(trees)])
    usable = ((k, pair) for k, pair in zip(kinds, trees, strict=True) if not why_unalignable(*pair))
    return [(kind, engine.align(*pair)) for kind, pair in usable]


def train(corpora: list[Path]) -> None:
    samples = [
        (kind, signs(alignment)) for corpus in corpora for kind, alignment in spoiled(corpus)
    ]
    inputs = np.array([list(values.values()) for _, values in samples])
    labels = np.array([kind == "sound" for kind, _ in samples], float)
    size = inputs.shape[1]
    weights = logistic_regression(inputs, labels, np.zeros(size), 0.3 * np.eye(size))
    named = dict(zip(samples[0][1], weights.round(3).tolist(), strict=True))
    WEIGHTS.write_text(json.dumps(named, indent=1) + "\n", encoding="utf-8")


def measure(corpora: list[Path]) -> None:
    print("| corpus | shuffled: found | AUC | truncated: found | AUC | sound pairs doubted |")
    print("|---|---|---|---|---|---|")
    for corpus in corpora:
        samples = [(kind, confidence(alignment)) for kind, alignment in spoiled(corpus)]
        values = {kind: np.array([c for k, c in samples if k == kind]) for kind in KINDS}
        cells = [f"{corpus.parent.name}/{corpus.name}"]
        for kind in ("shuffled", "truncated"):
            area = (values[kind][:, None] < values["sound"]).mean()
            cells += [f"{(values[kind] < SUSPECT_BELOW).mean():.0%}", f"{area:.3f}"]
        print(f"| {' | '.join(cells)} | {(values['sound'] < SUSPECT_BELOW).mean():.1%} |")


if __name__ == "__main__":
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("action", choices=("train", "measure"))
    arguments.add_argument("corpus", nargs="+", type=Path)
    options = arguments.parse_args()
    (train if options.action == "train" else measure)(options.corpus)
