"""Tune models/weights.json on several memories at once, so that the weights suit a new corpus.

    python tools/tune_weights.py en everyday.db:everyday/dev.tsv starter:everyday/dev.tsv@300

Each set is MEMORY:DEV, with @N to use its first N pairs. Tuning starts from the shipped weights.
"""

import argparse
import gc
import json
from itertools import islice
from pathlib import Path

from structebmt import Translator
from structebmt.formats.corpus import read_pairs
from structebmt.script import LANGUAGES, other
from structebmt.translation.translator import DEFAULT_BEAM
from structebmt.translation.tuning import Pool, optimise
from structebmt.translation.weights import SHIPPED, shipped_weights


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("to", choices=LANGUAGES)
    arguments.add_argument("sets", nargs="+", metavar="MEMORY:DEV")
    arguments.add_argument("--rounds", type=int, default=4)
    arguments.add_argument("--beam", type=int, default=DEFAULT_BEAM)
    options = arguments.parse_args()
    gc.set_threshold(100_000)  # as the command line does
    target, source = options.to, other(options.to)

    sets = []
    for named in options.sets:
        memory, _, dev = named.rpartition(":")
        path, _, count = dev.partition("@")
        pairs = list(islice(read_pairs(Path(path)), int(count) if count else None))
        sources, references = list(zip(*pairs, strict=True))[:: 1 if target == "en" else -1]
        translator = Translator(None if memory == "starter" else memory, beam=options.beam)
        sets.append((translator, sources, Pool(references, target)))

    weights = shipped_weights(target)
    for number in range(1, options.rounds + 1):
        scores = [
            pool.add(translator._sentences.candidates(text, source, weights) for text in sources)
            for translator, sources, pool in sets
        ]
        print(f"round {number}: BLEU", *(f"{score:.2f}" for score in scores), flush=True)
        weights = optimise([pool for *_, pool in sets], weights, seed=number)
        both = json.loads(SHIPPED.read_text(encoding="utf-8")) | {target: weights}
        SHIPPED.write_text(json.dumps(both, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
