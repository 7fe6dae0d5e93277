"""How much a memory gains by learning each reference just after it has translated its sentence.

    python tools/learning_gain.py wiki20k.db wiki/dev.tsv

It works on a copy of the memory. It also times adding the same pairs as one delivery, and building
a memory from them alone; their parses are cached for both.
"""

import argparse
import shutil
import tempfile
import time
from collections.abc import Sequence
from itertools import islice
from pathlib import Path

from structebmt import Memory, Translator
from structebmt.caching import collect_garbage_seldom
from structebmt.formats.corpus import read_pairs
from structebmt.script import LANGUAGES, Language
from structebmt.tuning.metrics import scores

Pairs = Sequence[tuple[str, str]]


def translated(
    path: Path, pairs: Pairs, targets: Sequence[Language], learns: bool
) -> list[list[str]]:
    """For each target. Every sentence is translated before its own pair is added."""
    translator, made = Translator(path), [list[str]() for _ in targets]
    for ja, en in pairs:
        for to, own in zip(targets, made, strict=True):
            own.append(translator.translate(ja if to == "en" else en, to).translation)
        if learns:
            translator.memory.add(ja, en)
    return made


def report_gain(memory: Path, pairs: Pairs, targets: Sequence[Language], folder: str) -> None:
    copy = Path(shutil.copy(memory, folder))
    runs = [translated(copy, pairs, targets, learns) for learns in (False, True)]
    print("| into | unchanged, BLEU | chrF | learning, BLEU | chrF |\n" + "|---" * 5 + "|")
    for to, *both in zip(targets, *runs, strict=True):
        references = [en if to == "en" else ja for ja, en in pairs]
        cells = (f"{score.value:.1f}" for made in both for score in scores(made, references, to))
        print(f"| {to} | {' | '.join(cells)} |", flush=True)


def report_cost(memory: Path, pairs: Pairs, folder: str) -> None:
    Memory.build(pairs, Path(folder, "warm.db")).close()
    with Memory(shutil.copy(memory, folder)) as copy:
        marks = [time.process_time()]
        Memory.build(pairs, Path(folder, "alone.db")).close()
        marks.append(time.process_time())
        delivery = copy.add_all(pairs)
        marks.append(time.process_time())
        copy.undo(delivery)
        marks.append(time.process_time())
    for name, start, stop in zip(("building", "adding", "undoing"), marks, marks[1:], strict=False):
        print(f"{name}: {1000 * (stop - start) / len(pairs):.1f} ms a pair")


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("memory", type=Path)
    arguments.add_argument("pairs", type=Path)
    arguments.add_argument("--limit", type=int, help="only the first pairs")
    arguments.add_argument("--to", choices=LANGUAGES)
    arguments.add_argument("--only", choices=("gain", "cost"))
    options = arguments.parse_args()
    collect_garbage_seldom()
    pairs = list(islice(read_pairs(options.pairs), options.limit))
    with tempfile.TemporaryDirectory() as folder:
        if options.only != "cost":
            report_gain(
                options.memory, pairs, [options.to] if options.to else LANGUAGES[::-1], folder
            )
        if options.only != "gain":
            report_cost(options.memory, pairs, folder)


if __name__ == "__main__":
    main()
