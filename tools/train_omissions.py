"""Fit models/omissions.json: a logistic regression of sound pairs against pairs of which
one side was halved, or the other given one more sentence.

python tools/train_omissions.py DEV.tsv...
"""

import argparse
import json
import random
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from spoiling import halved

from structebmt.alignment.network import sigmoid
from structebmt.cat.cues import Lexicon
from structebmt.cat.omissions import WEIGHTS, signs
from structebmt.formats.corpus import read_pairs
from structebmt.script import LANGUAGES, Language, other

SOUND_WEIGHT, PENALTY = 10.0, 1.0  # Most pairs that people check are sound.


def examples(
    pairs: list[tuple[str, str]], language: Language
) -> Iterator[tuple[dict[str, float], bool]]:
    lexicon, chance = Lexicon(), random.Random(0)
    target, source = (
        [pair[LANGUAGES.index(side)] for pair in pairs] for side in (language, other(language))
    )

    def signs_of(part: str, whole: str) -> dict[str, float]:
        return signs(lexicon.read(part, language), lexicon.read(whole, other(language)))

    for text, whole, following in zip(target, source, source[1:], strict=False):
        # A stop that is only missing is no omission.
        yield signs_of(text.rstrip(".。") if chance.random() < 0.01 else text, whole), False
        if chance.random() < 0.5:
            yield signs_of(text, f"{whole} {following}"), True
        halves = (halved(text, language, chance, stop) for stop in (False, True))
        yield from ((signs_of(half, whole), True) for half in halves if half)


def fitted(rows: list[tuple[dict[str, float], bool]]) -> dict[str, float]:
    """By Newton's method."""
    x, y = np.array([list(row.values()) for row, _ in rows]), np.array([cut for _, cut in rows])
    counts, weights = np.where(y, 1, SOUND_WEIGHT), np.zeros(x.shape[1])
    for _ in range(25):
        p = sigmoid(x @ weights)
        curvature = x.T * (counts * p * (1 - p)) @ x + PENALTY * np.eye(len(weights))
        weights += np.linalg.solve(curvature, x.T @ (counts * (y - p)) - PENALTY * weights)
    return dict(zip(rows[0][0], weights.round(3).tolist(), strict=True))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, help="Japanese<TAB>English")
    pairs = [pair for file in parser.parse_args().files for pair in read_pairs(file)]
    weights = {language: fitted(list(examples(pairs, language))) for language in LANGUAGES}
    WEIGHTS.write_text(json.dumps(weights, indent=1) + "\n", encoding="utf-8")
