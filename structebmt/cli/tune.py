"""structebmt tune"""

import argparse
import sys
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path

from structebmt.cli import console, options
from structebmt.translator import Translator
from structebmt.tuner import DEFAULT_ROUNDS, Tuning


def register(add_command: options.AddCommand) -> None:
    tune = add_command("tune", "Fit a memory's weights to pairs that it does not hold.")
    tune.add_argument(
        "dev", nargs="+", type=Path, metavar="DEV", help="a corpus, best of 500 pairs or more"
    )
    purpose = "repeat it for several; the first keeps the weights"
    tune.add_argument(
        "-m", "--memory", action="append", required=True, type=Path, metavar="MEMORY", help=purpose
    )
    tune.add_argument("--to", choices=("en", "ja"), help="default: both directions")
    tune.add_argument(
        "--rounds", type=int, default=DEFAULT_ROUNDS, metavar="N", help=f"default: {DEFAULT_ROUNDS}"
    )
    tune.add_argument("--seed", type=int, default=0, metavar="N", help="has no effect")
    tune.add_argument("--json", action="store_true", help="print one object for each direction")
    options.add_jobs(tune)
    options.add_english_parser(tune)
    options.add_scorer(tune)
    tune.set_defaults(run=_tune)


def _tune(given: argparse.Namespace) -> None:
    with console.progress() as progress:
        translator = Translator(
            given.memory,
            english_parser=given.english_parser,
            scorer=given.scorer,
            progress=progress,
        )
        tunings = translator.tune(
            given.dev,
            given.to,
            rounds=given.rounds,
            seed=given.seed,
            jobs=given.jobs,
            progress=progress,
        )
    lines = map(console.json_line, map(asdict, tunings)) if given.json else described(tunings)
    sys.stdout.writelines(lines)


def described(tunings: Iterable[Tuning]) -> Iterable[str]:
    for tuning in tunings:
        outcome = f"tuned: {tuning.after:.1f}" if tuning.after > tuning.before else "they are kept"
        pairs = f"{tuning.pairs:,} pair{'s' * (tuning.pairs != 1)}"
        yield (
            f"into {tuning.to}: BLEU {tuning.before:.1f} on {pairs} with the "
            f"shipped weights; {outcome}\n"
        )
