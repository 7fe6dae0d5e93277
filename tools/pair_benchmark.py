"""Precision and recall of `pair` on a spoiled corpus, beside Gale and Church's lengths.

python tools/pair_benchmark.py PAIRS... [--share 0.1] [--seeds 3] [--paragraphs] [--sizes N...]

On each side a share of the lines is spoiled: half are dropped, and half are run into the next
without their stop. A pair is right only if it is exactly a least group of whole lines.
"""

import argparse
import math
import random
import re
import tempfile
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, islice
from pathlib import Path

import networkx

from structebmt import pair_documents
from structebmt.formats.corpus import read_pairs
from structebmt.parsing.sentences import split_sentences
from structebmt.script import LANGUAGES, Language

Pair = tuple[str, str]
Unit = tuple[list[int], str]  # the lines of the corpus that it holds, and its text

# The shapes' probabilities, and the variance for each character, of Gale and Church (1993).
SHAPES = {(1, 1): 0.89, (1, 0): 0.0099, (0, 1): 0.0099, (2, 1): 0.089, (1, 2): 0.089, (2, 2): 0.011}
VARIANCE, WIDTH = 6.8, 50


def spoiled(lines: Sequence[str], language: Language, share: float, seed: int) -> list[Unit]:
    chance, units, runs_on = random.Random(f"{seed}{language}"), [], False
    for number, line in enumerate(lines):
        draw = chance.random()
        if runs_on:
            numbers, text = units.pop()
            joint = "、" if language == "ja" else ", and "
            units.append(([*numbers, number], text.rstrip("。.") + joint + line))
        elif draw >= share / 2:
            units.append(([number], line))
        runs_on = not runs_on and share / 2 <= draw < share
    return units


def true_pairs(ja: list[Unit], en: list[Unit]) -> list[Pair]:
    """Groups that have the same lines on both sides. Half a translation is no pair."""
    graph, pairs = networkx.Graph(), []
    for numbers, _ in ja + en:
        networkx.add_path(graph, numbers)
    starting = [{unit[0][0]: unit for unit in side} for side in (ja, en)]
    for group in map(sorted, networkx.connected_components(graph)):
        sides = [[side[n] for n in group if n in side] for side in starting]
        if all(sum(len(numbers) for numbers, _ in side) == len(group) for side in sides):
            pairs.append(tuple("".join(text for _, text in side) for side in sides))
    return pairs


def laid_out(units: list[Unit], language: Language, paragraphs: bool) -> str:
    """A line for each unit, or paragraphs that end where chance has it, and after a heading."""
    chance, space = random.Random(language), " " * (language == "en")
    return "".join(
        text + (space if paragraphs and text[-1] in "。." and chance.random() < 0.75 else "\n")
        for _, text in units
    )


def ours(ja: str, en: str) -> list[Pair]:
    with tempfile.TemporaryDirectory() as folder:
        paths = Path(folder, "ja.txt"), Path(folder, "en.txt")
        for path, text in zip(paths, (ja, en), strict=True):
            path.write_text(text, encoding="utf-8")
        return [(each.ja, each.en) for each in pair_documents(*paths) if not each.doubt]


def gale_church(ja: str, en: str) -> Iterator[Pair]:
    sides = [
        [sentence for line in text.split("\n") for sentence in split_sentences(line, language)]
        for text, language in zip((ja, en), LANGUAGES, strict=True)
    ]
    x, y = (list(accumulate(map(len, side), initial=0)) for side in sides)
    (n, m), scale = map(len, sides), y[-1] / x[-1]

    def cost(i: int, j: int, a: int, b: int) -> float:
        first, second = scale * (x[i] - x[i - a]), y[j] - y[j - b]
        deviation = abs(first - second) / math.sqrt(VARIANCE * (first + second) / 2)
        return -math.log(SHAPES[a, b] * max(math.erfc(deviation / math.sqrt(2)), 1e-300))

    best = {(0, 0): (0.0, 0, 0)}
    for i in range(n + 1):
        for j in range(max(0, i * m // n - WIDTH), min(m, i * m // n + WIDTH) + 1):
            ways = [(a, b) for a, b in SHAPES if (i - a, j - b) in best]
            if ways:
                best[i, j] = min((best[i - a, j - b][0] + cost(i, j, a, b), a, b) for a, b in ways)
    while n or m:
        _, a, b = best[n, m]
        if a and b:
            yield "".join(sides[0][n - a : n]), "".join(sides[1][m - b : m])
        n, m = n - a, m - b


def counted(pairs: Sequence[Pair]) -> Counter[Pair]:
    return Counter((re.sub(r"\s", "", ja), re.sub(r"\s", "", en)) for ja, en in pairs)


def report(name: str, pairs: list[Pair], given: argparse.Namespace) -> None:
    for method in (ours, gale_church) if given.baseline else (ours,):
        right = made = wanted = seconds = 0
        for seed in range(given.seeds):
            lines = zip(zip(*pairs, strict=True), LANGUAGES, strict=True)
            units = {
                language: spoiled(side, language, given.share, seed) for side, language in lines
            }
            texts = [laid_out(side, language, given.paragraphs) for language, side in units.items()]
            seconds -= time.process_time()
            found, true = counted(list(method(*texts))), counted(true_pairs(*units.values()))
            seconds += time.process_time()
            right += (found & true).total()
            made, wanted = made + found.total(), wanted + true.total()
            for pair in found - true if given.show else ():
                print(*pair, sep="\t")
        print(
            f"{name}, {len(pairs):,} lines, {method.__name__}: precision {right / made:.1%}, "
            f"recall {right / wanted:.1%}, {seconds / given.seeds:.1f} s"
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, help="Japanese<TAB>English, in order")
    parser.add_argument("--share", type=float, default=0.1)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--paragraphs", action="store_true", help="which do not agree")
    parser.add_argument("--baseline", action="store_true", help="run Gale and Church's too")
    parser.add_argument("--sizes", nargs="+", type=int, default=[None], help="take the first N")
    parser.add_argument("--show", action="store_true", help="print the wrong pairs")
    given = parser.parse_args()
    for file in given.files:
        for size in given.sizes:
            report(str(file), list(islice(read_pairs(file), size)), given)
