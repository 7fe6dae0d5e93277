"""Whether functional expressions, tense, aspect and modality come out right in new sentences.

    python tools/expression_checks.py CHECKS.tsv [-m MEMORY] [--half odd|even] [--failures]

The checks in tests/expressions/checks.tsv are model-written, without sight of the translator's
output. A translation passes if the regular expression `expected` is found in it and `forbidden` is
not, ignoring case. That tests one expression, not the whole sentence, and an unforeseen but correct
wording fails. A row's class is a leaf of data/expressions/classes.yaml, `tense` or `literal`.

Use one half for fixing faults, and keep the other for reporting. The first row under the header
is odd.
"""

import argparse
import csv
import re
from collections import defaultdict
from pathlib import Path
from typing import Literal, NamedTuple

import yaml

from structebmt import StructebmtError, Translator

_CLASSES = Path(__file__).resolve().parent.parent / "data" / "expressions" / "classes.yaml"
_HEADER = ["to", "class", "source", "expected", "forbidden"]
_DIRECTIONS: tuple[Literal["en", "ja"], ...] = ("en", "ja")
_HALVES = {None: slice(None), "odd": slice(0, None, 2), "even": slice(1, None, 2)}


class Check(NamedTuple):
    to: str
    top: str
    leaf: str
    source: str
    expected: re.Pattern[str]
    forbidden: re.Pattern[str] | None

    def passes(self, output: str) -> bool:
        text = output.replace("’", "'")
        if self.forbidden and self.forbidden.search(text):
            return False
        return bool(self.expected.search(text))


def top_classes() -> dict[str, str]:
    """The top-level class of each name that the class column may hold."""
    classes = yaml.safe_load(_CLASSES.read_text(encoding="utf-8"))
    tops = {leaf: top for top in classes for leaves in classes[top].values() for leaf in leaves}
    return tops | {"tense": "tense", "literal": "literal"}


def read_checks(path: Path) -> list[Check]:
    with path.open(encoding="utf-8", newline="") as stream:
        rows = list(csv.reader(stream, delimiter="\t", quoting=csv.QUOTE_NONE))
    if not rows or rows[0] != _HEADER:
        raise ValueError(f"{path}: the header must be {', '.join(_HEADER)}")
    tops = top_classes()
    checks = []
    for number, row in enumerate(rows[1:], 2):
        if not row:
            continue
        try:
            # Editors strip the tab before an empty last column.
            to, leaf, source, expected, forbidden = [*row, ""] if len(row) == 4 else row
            if to not in _DIRECTIONS or leaf not in tops or not expected:
                raise ValueError("a row needs en or ja, a known class and an expected pattern")
            wanted = re.compile(expected, re.IGNORECASE)
            unwanted = re.compile(forbidden, re.IGNORECASE) if forbidden else None
        except (ValueError, re.error) as error:
            raise ValueError(f"{path}, line {number}: {error}") from error
        checks.append(Check(to, tops[leaf], leaf, source, wanted, unwanted))
    return checks


def translate(checks: list[Check], translator: Translator) -> list[tuple[Check, str]]:
    results: list[tuple[Check, str]] = []
    for to in _DIRECTIONS:
        chosen = [check for check in checks if check.to == to]
        outputs = translator.translate_many([check.source for check in chosen], to)
        results += zip(chosen, (output.translation for output in outputs), strict=True)
    return results


def print_failures(results: list[tuple[Check, str]]) -> None:
    for check, output in results:
        if not check.passes(output):
            print(f"[{check.leaf}] {check.source}")
            print(f"  output:    {output}")
            print(f"  expected:  {check.expected.pattern}")
            if check.forbidden:
                print(f"  forbidden: {check.forbidden.pattern}")
            print()


def rate(passes: list[bool]) -> str:
    return f"{sum(passes)}/{len(passes)} ({sum(passes) / len(passes):.0%})" if passes else "-"


def print_table(results: list[tuple[Check, str]]) -> None:
    cells: defaultdict[tuple[str, str], list[bool]] = defaultdict(list)
    for check, output in results:
        for top in (check.top, "overall"):
            for to in (check.to, "both"):
                cells[top, to].append(check.passes(output))
    print("| class | to English | to Japanese | both |\n|---|---|---|---|")
    for top in (*dict.fromkeys(check.top for check, _ in results), "overall"):
        print(f"| {top} | {' | '.join(rate(cells[top, to]) for to in (*_DIRECTIONS, 'both'))} |")


def main() -> None:
    arguments = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    arguments.add_argument("checks", type=Path)
    arguments.add_argument("-m", "--memory", type=Path, help="default: the starter memory")
    arguments.add_argument("--half", choices=["odd", "even"], help="take alternate rows")
    arguments.add_argument("--failures", action="store_true", help="print each failure")
    options = arguments.parse_args()
    try:
        checks = read_checks(options.checks)[_HALVES[options.half]]
        translator = Translator(options.memory)
    except (OSError, ValueError, StructebmtError) as error:
        arguments.error(str(error))
    results = translate(checks, translator)
    if options.failures:
        print_failures(results)
    print_table(results)


if __name__ == "__main__":
    main()
