"""Score two memories as layers, and each alone, on the text of its own field.

python tools/layer_scores.py client.db:pydocs/test.tsv everyday.db:everyday/test.tsv
"""

import argparse
from itertools import islice
from pathlib import Path

from structebmt import Translator
from structebmt.caching import collect_garbage_seldom
from structebmt.formats.corpus import read_pairs
from structebmt.script import LANGUAGES
from structebmt.tuning.metrics import scores


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("sets", nargs="+", metavar="MEMORY:PAIRS", help="the top layer first")
    arguments.add_argument("--limit", type=int, help="only the first pairs of each set")
    arguments.add_argument("--to", choices=LANGUAGES)
    options = arguments.parse_args()
    collect_garbage_seldom()
    sets = [each.rsplit(":", 1) for each in options.sets]
    layered = Translator([memory for memory, _ in sets])
    print("| text | into | alone, BLEU | chrF | in layers, BLEU | chrF |\n" + "|---" * 6 + "|")
    for memory, file in sets:
        ja, en = zip(*islice(read_pairs(Path(file)), options.limit), strict=True)
        for to in [options.to] if options.to else LANGUAGES[::-1]:
            sources, references = (ja, en) if to == "en" else (en, ja)
            cells = [file, to]
            for translator in (Translator(memory), layered):
                made = [each.translation for each in translator.translate_many(sources, to)]
                cells += (f"{score.value:.1f}" for score in scores(made, list(references), to))
            print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
