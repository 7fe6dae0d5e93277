"""Recall of `match` against a scan that rates every pair, and its time for a sentence.

python tools/match_benchmark.py MEMORY PAIRS [--scanned N]
"""

import argparse
import statistics
import time
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from structebmt import Matcher, Memory
from structebmt.formats.corpus import read_pairs
from structebmt.memory.match_rate import rate, units
from structebmt.script import LANGUAGES, other

LEAST, LIMIT = 70, 5


def scanned(text: str, stored: dict[tuple[str, str], list[str]], side: int) -> list[int]:
    """The best rates. Which of several pairs at one rate is shown does not matter."""
    own, similarity = units(text), Levenshtein.normalized_similarity
    close = (pair for pair, theirs in stored.items() if similarity(own, theirs) > 0.5)
    rates = sorted((rate(text, pair[side]) for pair in close), reverse=True)
    return [each for each in rates[:LIMIT] if each >= LEAST]


def report(memory: Memory, texts: list[str], side: int, most_scanned: int) -> None:
    matcher, to = Matcher(memory), other(LANGUAGES[side])
    seconds, rates = [], []
    for text in [texts[0], *texts]:
        start = time.process_time()
        rates.append([match.rate for match in matcher.match(text, to, limit=LIMIT)])
        seconds.append(time.process_time() - start)
    stored = {pair[1:]: units(pair[1 + side]) for pair in memory}
    wanted = found = 0
    for text, given in zip(texts[:most_scanned], rates[1:], strict=False):
        best = scanned(text, stored, side)
        wanted += len(best)
        found += sum(a == b for a, b in zip(best, given, strict=False))
    first, *rest = seconds
    print(
        f"from {LANGUAGES[side]}: found {found} of {wanted} matches of {LEAST} or more; "
        f"first query {first:.1f} s, median {statistics.median(rest) * 1000:.0f} ms, "
        f"99th percentile {statistics.quantiles(rest, n=100)[-1] * 1000:.0f} ms"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("memory", type=Memory)
    parser.add_argument("pairs", type=Path, help="both sides serve as queries")
    parser.add_argument("--scanned", type=int, default=200, help="queries that recall is taken on")
    given = parser.parse_args()
    for side, texts in enumerate(zip(*read_pairs(given.pairs), strict=True)):
        report(given.memory, list(texts), side, given.scanned)
