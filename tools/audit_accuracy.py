"""How often the last check flags a human translation, and how often it finds a planted fault.

python tools/audit_accuracy.py DEV.tsv... [--show FLAG]
"""

import argparse
import re
from collections import Counter
from pathlib import Path

from structebmt.text.audit import faults

FLAGS = ("number", "placeholder", "negation")
# What is done to the English side, and the flag that should follow.
PLANTED = {
    "number changed": ("number", r"\b\d+\b", lambda found: str(int(found[0]) + 37)),
    "number word changed": ("number", r"\b(?:two|three|four|five|six|seven|ten)\b", "nine"),
    "identifier dropped": ("placeholder", r"\b\w+_\w+\b", ""),
    "negation dropped": ("negation", r" not\b|n't\b", ""),
    "negation added": ("negation", r"\b(is|was|are|will|can)\b(?! not|')", r"\1 not"),
}


def flags(ja: str, en: str) -> set[str]:
    """The check is the same in both directions."""
    return {fault.flag for fault in faults(ja, en, "en")}


def report(path: Path, show: str | None) -> None:
    lines = path.read_text(encoding="utf-8").splitlines()
    counts: Counter[str] = Counter()
    for ja, en in (line.split("\t")[:2] for line in lines):
        counts.update(raised := flags(ja, en))
        if show in raised:
            print(ja, en, sep="\t")
        for name, (flag, pattern, change) in PLANTED.items():
            if (spoiled := re.sub(pattern, change, en, count=1)) != en and flag not in raised:
                counts[name] += 1
                counts[f"{name}, found"] += flag in flags(ja, spoiled)
    print(f"{path}: {len(lines)} pairs")
    for flag in FLAGS:
        print(f"  flagged for {flag}: {counts[flag] / len(lines):.1%}")
    for name in PLANTED:
        print(f"  {name}: found {counts[f'{name}, found']} of {counts[name]}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, help="Japanese<TAB>English")
    parser.add_argument("--show", choices=FLAGS, help="print the pairs that get this flag")
    given = parser.parse_args()
    for file in given.files:
        report(file, given.show)
