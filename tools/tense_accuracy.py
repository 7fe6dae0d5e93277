"""Table 4 of Murata et al.: the accuracy of tense, aspect and modality, as a Markdown table.

python tools/tense_accuracy.py everyday.db everyday/dev.tsv
"""

import argparse
from pathlib import Path

from structebmt.formats.corpus import read_pairs
from structebmt.memory.held_out import aligned_pairs
from structebmt.memory.store import Store
from structebmt.memory.tense_accuracy import TenseAccuracy, predictions, reference_cases, score
from structebmt.tense.predictor import TensePredictor


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("memory", type=Path)
    arguments.add_argument("test", type=Path)
    options = arguments.parse_args()
    store = Store(options.memory)
    cases = reference_cases(aligned_pairs(store, list(read_pairs(options.test))))

    best = TensePredictor(store)
    rows = {"majority": score(cases, [best.majority()] * len(cases))}
    for method in ("characters", "morphemes"):
        for k in (1, 5, 9):
            predictor = TensePredictor(store, method, k)
            rows[f"{method}, k = {k}"] = score(cases, predictions(predictor, cases))
    alone = TensePredictor(store, general=False)
    rows["cues, memory alone"] = score(cases, predictions(alone, cases))
    rows["cues"] = score(cases, predictions(best, cases))

    print("| method", *TenseAccuracy._fields, sep=" | ", end=" |\n")
    print("|---" * (len(TenseAccuracy._fields) + 1) + "|")
    for name, shares in rows.items():
        print(f"| {name}", *shares, sep=" | ", end=" |\n")


if __name__ == "__main__":
    main()
