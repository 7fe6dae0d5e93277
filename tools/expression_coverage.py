"""How much of Tsutsuji the lexicon recognises, and what it detects in real sentences.

    python tools/expression_coverage.py tsutsuji/forms.tsv [--sentences DEV.tsv]... [--sample 200]

A form counts only if it is, as a whole, a variant of one expression. The sample shows compound
detections in brackets, for labelling; its seed is fixed.
"""

import argparse
import csv
import random
import time
from pathlib import Path

from structebmt.lexicon.expressions import default_lexicon, detect
from structebmt.parsing import Parser

_SHOWN = 5  # tokens on either side


def report_coverage(path: Path) -> None:
    with path.open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t"))
    familiar = [row for row in rows if float(row["familiarity"]) >= 0]
    for name, forms in (("familiarity >= 0", familiar), ("all", rows)):
        known = sum(bool(default_lexicon().lookup(row["surface"])) for row in forms)
        print(f"{name}: {known} of {len(forms)} forms, {known / len(forms):.1%}")


def report_detections(paths: list[Path], size: int) -> None:
    lines = [line for path in paths for line in path.read_text(encoding="utf-8").splitlines()]
    trees = Parser().forests([line.partition("\t")[0] for line in lines], "ja")
    started = time.process_time()
    found = [(tree, occurrence) for tree in trees for occurrence in detect(tree.tokens)]
    milliseconds = 1000 * (time.process_time() - started) / len(trees)
    compounds = [(tree, occurrence) for tree, occurrence in found if occurrence.is_compound]
    print(f"{len(found)} detections, {len(compounds)} compound, in {len(trees)} sentences")
    print(f"{milliseconds:.2f} ms a sentence")
    sample = random.Random(0).sample(compounds, min(size, len(compounds)))
    for number, (tree, (start, stop, surface, _, senses, _)) in enumerate(sample, 1):
        before = tree.surface(range(max(0, start - _SHOWN), start))
        after = tree.surface(range(stop, min(len(tree.tokens), stop + _SHOWN)))
        print(number, f"{before}[{surface}]{after}", senses[0].semantic_class, sep="\t")


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("forms", type=Path)
    arguments.add_argument("--sentences", type=Path, action="append", default=[])
    arguments.add_argument("--sample", type=int, default=200)
    options = arguments.parse_args()
    report_coverage(options.forms)
    if options.sentences:
        report_detections(options.sentences, options.sample)


if __name__ == "__main__":
    main()
