"""Print the weights of the cues, for data/tense.yaml, that make a dev set most likely.

    python tools/tune_tense_weights.py everyday/dev.tsv everyday.db small.db

Give memories of several sizes, so that the weights suit them all.
"""

import argparse
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from structebmt.formats.corpus import read_pairs
from structebmt.memory.held_out import aligned_pairs
from structebmt.memory.store import Store
from structebmt.memory.tense_accuracy import reference_cases
from structebmt.resources import table
from structebmt.tense import CATEGORIES
from structebmt.tense.cues import cues
from structebmt.tense.predictor import TensePredictor

PENALTY = 10.0  # on squared weights


def fit(evidence: NDArray[np.float64], answers: list[int]) -> NDArray[np.float64]:
    """Newton's method for a softmax. The axes of `evidence` are case, weight and category."""
    size = evidence.shape[1]
    weights = np.eye(size)[0]
    for _ in range(12):
        scores = weights @ evidence
        odds = np.exp(scores - scores.max(axis=1, keepdims=True))
        probabilities = odds / odds.sum(axis=1, keepdims=True)
        centred = evidence - evidence @ probabilities[:, :, None]
        slope = centred[np.arange(len(answers)), :, answers].sum(axis=0) - PENALTY * weights
        curve = np.einsum("iac,ibc,ic->ab", centred, centred, probabilities)
        weights += 0.7 * np.linalg.solve(curve + PENALTY * np.eye(size), slope)
    return weights


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("dev", type=Path)
    arguments.add_argument("memories", type=Path, nargs="+")
    options = arguments.parse_args()
    stores = [Store(path) for path in options.memories]
    cases = reference_cases(aligned_pairs(stores[0], list(read_pairs(options.dev))))
    scopes = table("tense")["prediction"]["cues"]
    names = [("ending_weight", ""), *((scope, f) for scope in scopes for f in scopes[scope])]

    evidence = np.zeros((len(stores), len(cases), len(names), len(CATEGORIES)))
    for rows, predictor in zip(evidence, map(TensePredictor, stores), strict=True):
        for row, case in zip(rows, cases, strict=True):
            row[0], factors = predictor.evidence(cues(case.tree, case.node))
            for cue, factor in factors.items():
                row[names.index((cue.scope, cue.feature))] += factor
    answers = [CATEGORIES.index(case.category) for case in cases] * len(stores)
    for name, weight in zip(names, fit(np.concatenate(evidence), answers), strict=True):
        print(*name, f"{weight:.2f}", sep="\t")


if __name__ == "__main__":
    main()
