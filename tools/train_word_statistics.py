"""Learn models/word_statistics.json.gz, the co-occurrence counts that every alignment starts from.

python tools/train_word_statistics.py everyday/train.tsv
"""

import argparse
from pathlib import Path

from structebmt.alignment.corpus import parse_pairs
from structebmt.alignment.engine import corpus_statistics
from structebmt.alignment.statistics import SHIPPED, Counts, pack
from structebmt.formats.corpus import read_pairs
from structebmt.parsing import Parser
from structebmt.workers import batches

LEAST_OCCURRENCES = 2  # A word seen once tells little, and would give away its sentence.
LEAST_LINKS = 0.2


def pruned(counts: Counts) -> Counts:
    ja, en = (
        {unit: total for unit, total in totals.items() if total >= LEAST_OCCURRENCES}
        for totals in (counts.ja, counts.en)
    )
    links = {
        unit: {e: n for e, n in counts.links.get(unit, {}).items() if e in en and n >= LEAST_LINKS}
        for unit in ja
    }
    return Counts(links, ja, en)


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("corpus", type=Path)
    arguments.add_argument("-o", "--output", type=Path, default=SHIPPED)
    options = arguments.parse_args()
    trees = (
        (ja.tree, en.tree)
        for batch in batches(read_pairs(options.corpus), 1000)
        for ja, en in parse_pairs(Parser(), batch)
    )
    statistics = corpus_statistics(trees)
    options.output.write_bytes(pack({view: pruned(counts) for view, counts in statistics.items()}))


if __name__ == "__main__":
    main()
