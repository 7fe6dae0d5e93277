"""The CPU time of add, remove and examples on a copy of a memory, as a Markdown table.

python tools/editing_speed.py everyday.db everyday/dev.tsv

The unit is the time of parsing one pair, with the parsers loaded and an empty parse cache.
"""

import argparse
import os
import random
import shutil
import statistics
import tempfile
import time
from collections.abc import Callable, Iterable
from itertools import islice
from pathlib import Path
from typing import Any

from structebmt import Memory
from structebmt.alignment.corpus import parse_pairs
from structebmt.formats.corpus import read_pairs
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.memory.memory import store_of
from structebmt.resources import cache_folder

_SAMPLES = 30
_CORPUS_SAMPLES = 8


def seconds(work: Callable[[Any], object], items: Iterable[Any]) -> list[float]:
    times = []
    for item in items:
        start = time.process_time()
        work(item)
        times.append(time.process_time() - start)
    return times


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("memory", type=Path)
    arguments.add_argument("pairs", type=Path, help="pairs that the memory does not have")
    options = arguments.parse_args()
    first, *pairs = islice(read_pairs(options.pairs), 2 * _SAMPLES + 1)
    parsed, added, chance = pairs[::2], pairs[1::2], random.Random(0)
    with tempfile.TemporaryDirectory() as folder:
        default_dictionary()
        for cached in cache_folder().glob("*"):
            if not cached.name.startswith("parses"):
                Path(folder, cached.name).symlink_to(cached)
        os.environ["STRUCTEBMT_CACHE"] = folder
        memory = Memory(shutil.copy(options.memory, folder))
        parser = store_of(memory).parser()
        rows = {"first `add`, with loading": seconds(lambda pair: memory.add(*pair), [first])}
        rows["parsing a pair"] = seconds(lambda pair: parse_pairs(parser, [pair]), parsed)
        rows["`add`"] = seconds(lambda pair: memory.add(*pair), added)
        rows["`remove`, a correction"] = seconds(lambda pair: memory.remove(*pair), added)
        numbers = chance.sample(range(1, len(memory)), _CORPUS_SAMPLES)
        rows["`remove`, a pair of the corpus"] = seconds(memory.remove, numbers)
        trees = [side.tree for sides in parse_pairs(parser, parsed) for side in sides]
        words = [chance.choice(tree.tokens).form for tree in trees]
        rows["`examples`, a word"] = seconds(memory.examples, words)
        phrases = [tree.surface(range(len(tree.tokens))[1:4]) for tree in trees]
        rows["`examples`, three words"] = seconds(memory.examples, phrases)
        memory.close()
    unit = statistics.median(rows["parsing a pair"])
    print("| | median, ms | worst, ms | median, in parses |\n|---|---|---|---|")
    for name, times in rows.items():
        median = statistics.median(times)
        print(f"| {name} | {1000 * median:.0f} | {1000 * max(times):.0f} | {median / unit:.1f} |")


if __name__ == "__main__":
    main()
