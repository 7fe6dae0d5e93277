"""Measure extraction and the form of translated claims against labelled claims.

    python tools/claim_accuracy.py tests/claims/claims-dev.yaml [-m MEMORY] [--errors]

A row is right if it has exactly the labelled columns, and each cell has the labelled Japanese, one
of the labelled English lemmas and, for two parts of one name, the labelled instance.
"""

import argparse
import re
import time
from collections import Counter
from pathlib import Path

import lemminflect
import yaml

from structebmt import Translation, Translator
from structebmt.extraction.cells import Cell
from structebmt.extraction.sentences import sentences_in
from structebmt.extraction.specification import read_specification
from structebmt.extraction.tables import Row, fill
from structebmt.parsing import Parser
from structebmt.patents.english.own_terms import vocabulary_of
from structebmt.script import JAPANESE, fold
from structebmt.translator import model_of

_INSTANCES = {1: ("1", "first"), 2: ("2", "second")}


def cell_fits(cell: Cell, label: dict, in_english: bool) -> bool:
    words = fold(cell.english).replace("℃", " ").split()
    words += [part for word in words for part in re.findall(r"[a-z]+|\d+(?:\.\d+)?", word)]
    lemmas = {w for word in words for ws in lemminflect.getAllLemmas(word).values() for w in ws}
    named = not in_english or any(fold(str(en)) in {*words, *lemmas} for en in label["en"])
    instance = "instance" not in label or not set(words).isdisjoint(_INSTANCES[label["instance"]])
    return named and instance and fold(cell.japanese) == fold(str(label["ja"]))


def unmatched(rows: list[Row], labels: list[dict], in_english: bool) -> tuple[list, list]:
    """The rows that are wrong, and the labelled rows that are missing."""
    wrong, missing = [], list(labels)
    for row in rows:
        alike = (label for label in missing if label.keys() == row.cells.keys())
        fitting = (a for a in alike if all(cell_fits(row.cells[c], a[c], in_english) for c in a))
        if found := next(fitting, None):
            missing.remove(found)
        else:
            wrong.append(row)
    return wrong, missing


def form_faults(claim: dict, made: Translation) -> list[str]:
    text, elements = made.translation, len(claim["elements"])
    opening = r"The .*according to .*claims? \d" if claim["shape"] == "dependent" else "An? "
    listed = re.search(r"(?:comprising|consisting of|containing|composed of)[^:]*: (.*)", text)
    checks = {
        "opening": re.match(rf"(?:\d+\. )?{opening}", text),
        "elements": elements < 2 or (listed and listed[1].count(";") == elements - 1),
        "verbatim": all(fold(kept) in fold(text) for kept in claim["verbatim"]),
        "one sentence": text.endswith(".") and not JAPANESE.search(text),
        "all placed": all(piece.flag != "unplaced" for piece in made.pieces),
    }
    return [name for name, holds in checks.items() if not holds]


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    arguments.add_argument("claims", type=Path)
    arguments.add_argument("-m", "--memory", type=Path)
    arguments.add_argument("--errors", action="store_true", help="list what went wrong")
    given = arguments.parse_args()
    claims = yaml.safe_load(given.claims.read_text(encoding="utf-8"))
    translator, tables = Translator(given.memory), read_specification()
    translator.translate("軸と、台とを備える装置。")  # so that loading is not timed
    counts, slowest = Counter[tuple[str, str]](), (0.0, 0)
    for claim in claims:
        text, before = claim["japanese"], time.process_time()
        made = translator.translate(text, "en")
        slowest = max(slowest, (time.process_time() - before, len(text)))
        faults = form_faults(claim, made)
        counts["form", "right"] += not faults
        with vocabulary_of(model_of(translator)) as vocabulary:
            filled = fill(tables, text, sentences_in(text, Parser()), vocabulary)
        report = [f"  {', '.join(faults)}: {made}"] * bool(faults)
        for name, rows in filled.items():
            labels = claim["rows"][name]
            wrong, missing = unmatched(rows, labels, in_english=True)
            lenient = len(unmatched(rows, labels, in_english=False)[0])
            for group, errors in (
                (name, len(wrong)),
                ("all", len(wrong)),
                ("all, any English", lenient),
            ):
                counts[group, "right"] += len(rows) - errors
                counts[group, "given"] += len(rows)
                counts[group, "labelled"] += len(labels)
            report += (f"  + {name} { {k: c[:2] for k, c in r.cells.items()} }" for r in wrong)
            report += (f"  - {name} { {k: c['ja'] for k, c in r.items()} }" for r in missing)
        if given.errors and report:
            print(claim["id"], *report, sep="\n")
    for group in (*(table.name for table in tables), "all", "all, any English"):
        right, rows, labelled = (counts[group, name] for name in ("right", "given", "labelled"))
        precision, recall = right / max(rows, 1), right / max(labelled, 1)
        print(f"{group:17} precision {precision:.1%} of {rows}, recall {recall:.1%} of {labelled}")
    print(f"right form: {counts['form', 'right']} of {len(claims)}")
    print(f"slowest translation: {slowest[0]:.2f} CPU-s, for {slowest[1]} characters")


if __name__ == "__main__":
    main()
