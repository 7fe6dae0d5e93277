"""How many sound pairs `check` reports, and how many planted faults it finds.

python tools/check_benchmark.py PAIRS... [--show KIND] [--missed]

A fault is planted in each pair that allows it, and must get a finding of its own kind.
"""

import argparse
import random
from collections import Counter
from functools import partial
from pathlib import Path

import spoiling

from structebmt import check
from structebmt.formats.corpus import read_pairs
from structebmt.script import LANGUAGES, other

PLANTED = {
    "number changed": (spoiling.number_changed, "number"),
    "negation dropped": (spoiling.negation_dropped, "negation"),
    "negation added": (spoiling.negation_added, "negation"),
    "halved": (spoiling.halved, "omission"),
    "halved, with its stop": (partial(spoiling.halved, stop=True), "omission"),
}


def report(path: Path, given: argparse.Namespace) -> None:
    pairs = list(read_pairs(path))
    findings = check(pairs)
    kinds = Counter(kind for _, kind in {(each.line, each.kind) for each in findings})
    shares = ", ".join(f"{kind} {count / len(pairs):.1%}" for kind, count in kinds.most_common())
    reported = len({each.line for each in findings}) / len(pairs)
    print(f"{path}: {reported:.1%} of {len(pairs):,} sound pairs reported ({shares})")
    for each in findings:
        if each.kind == given.show:
            print(each.message, each.ja, each.en, sep="\t")
    for name in given.faults:
        spoil, kind = PLANTED[name]
        for side, to in enumerate(LANGUAGES):
            chance = random.Random(1)
            changes = ((spoil(pair[side], to, chance), pair[1 - side]) for pair in pairs)
            spoiled = [each if other(to) == "en" else each[::-1] for each in changes if each[0]]
            found = {each.line for each in check(spoiled, to=to) if each.kind == kind}
            share = len(found) / max(len(spoiled), 1)
            print(f"  {name}, in {to}: found {len(found)} of {len(spoiled)}, {share:.1%}")
            for line, pair in enumerate(spoiled, 1):
                if given.missed and line not in found:
                    print("   ", *pair, sep="\t")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, help="Japanese<TAB>English")
    parser.add_argument("--faults", nargs="*", choices=PLANTED, default=list(PLANTED))
    parser.add_argument("--show", metavar="KIND", help="print the sound pairs with this finding")
    parser.add_argument("--missed", action="store_true", help="print the faults that were missed")
    given = parser.parse_args()
    for file in given.files:
        report(file, given)
