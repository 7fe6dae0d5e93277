"""Tune models/weights.json on several memories at once, so that the weights suit a new corpus.

    python tools/tune_weights.py en everyday.db:everyday/dev.tsv starter:everyday/dev.tsv@300

Each set is MEMORY:DEV, with @N to use its first N pairs. Tuning starts from the shipped weights.
"""

import argparse
import json

from corpus_sets import open_set

from structebmt.caching import collect_garbage_seldom
from structebmt.rules.weights import SHIPPED
from structebmt.script import LANGUAGES
from structebmt.translator import model_of
from structebmt.tuner import DEFAULT_ROUNDS, development_set, rounds


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("to", choices=LANGUAGES)
    arguments.add_argument("sets", nargs="+", type=open_set, metavar="MEMORY:DEV")
    arguments.add_argument("--rounds", type=int, default=DEFAULT_ROUNDS)
    options = arguments.parse_args()
    collect_garbage_seldom()

    sets = [development_set(model_of(s.translator), s.pairs, options.to) for s in options.sets]
    best = 0.0
    for number, (weights, scores) in enumerate(rounds(sets, options.to, options.rounds)):
        print(f"round {number}: BLEU", *(f"{score:.2f}" for score in scores), flush=True)
        if sum(scores) > best:
            best = sum(scores)
            both = json.loads(SHIPPED.read_text(encoding="utf-8")) | {options.to: weights}
            SHIPPED.write_text(json.dumps(both, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
