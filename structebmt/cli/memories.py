"""structebmt build, info and upgrade"""

import argparse
import json
import sys
from dataclasses import asdict
from pathlib import Path

from structebmt.alignment.confidence import SUSPECT_BELOW
from structebmt.cli import console, options
from structebmt.cli.marking import inert
from structebmt.cli.tune import described
from structebmt.formats.corpus import read_pairs
from structebmt.memory.editing import deliveries
from structebmt.memory.memory import Memory, default_memory, store_of
from structebmt.parsing import DEFAULT_ENGLISH_PARSER
from structebmt.translator import Translator
from structebmt.tuner import NothingHeldOut

_MOST_WARNINGS = 10


def register(add_command: options.AddCommand) -> None:
    build = add_command("build", "Parse and align sentence pairs, and store them as a memory.")
    build.add_argument(
        "corpus", nargs="+", type=Path, metavar="CORPUS", help="files, folders or memories"
    )
    build.add_argument("-o", "--output", required=True, type=Path, metavar="MEMORY")
    build.add_argument(
        "--text",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="more plain text in either language, for fluency; may be repeated",
    )
    build.add_argument(
        "--dev", type=Path, metavar="FILE", help="pairs outside the corpus, to tune the weights on"
    )
    options.add_jobs(build)
    options.add_scheduler(build)
    options.add_doubts(build, "store pairs below this, but never use them")
    options.add_alignment(build)
    options.add_english_parser(build)
    build.set_defaults(run=_build)

    info = add_command("info", "Describe a memory.")
    info.add_argument("path", nargs="?", type=Path, metavar="MEMORY", help="the same as -m")
    options.add_memory(info, "default: the memory that translate uses")
    info.add_argument("--json", action="store_true")
    info.set_defaults(run=_info)

    upgrade = add_command("upgrade", "Pack a memory of an older format, to a third of its size.")
    upgrade.add_argument("path", type=Path, metavar="MEMORY")
    upgrade.set_defaults(run=_upgrade)


def _build(given: argparse.Namespace) -> None:
    options.refuse_overwriting(given.suspects, given.output, given.dev, *given.corpus, *given.text)
    dev = list(read_pairs(given.dev)) if given.dev else None  # Its faults show before the build.
    with console.suspects(given.suspects) as list_suspect:
        with console.progress() as progress:
            memory = Memory.build(
                given.corpus,
                given.output,
                jobs=given.jobs,
                english_parser=given.english_parser or DEFAULT_ENGLISH_PARSER,
                alignment_model=given.alignment_model,
                encoder=given.encoder,
                min_confidence=given.min_confidence,
                texts=given.text,
                scheduler=given.scheduler,
                progress=progress,
            )
        store = store_of(memory)
        suspects = store.suspects(given.min_confidence or SUSPECT_BELOW)
        for row in suspects:
            list_suspect(*row)
    for number, problem in store.problems(_MOST_WARNINGS):
        console.warn("Pair %d is stored, but gives no examples: %s.", number, problem)
    info = memory.info()
    summary = (
        f"{info.pairs:,} pairs, {info.unaligned:,} without examples, {len(suspects):,} doubtful"
    )
    print(f"Built {given.output}: {summary}.", file=sys.stderr)
    if dev is not None:
        try:
            with console.progress() as progress:
                tunings = Translator(memory).tune(dev, jobs=given.jobs, progress=progress)
        except NothingHeldOut as error:  # The memory is built, so the command has not failed.
            console.warn("The weights are not tuned. %s", error)
        else:
            sys.stderr.writelines(described(tunings))


def _upgrade(given: argparse.Namespace) -> None:
    with Memory(given.path) as memory, console.progress() as progress:
        before = given.path.stat().st_size
        is_changed = memory.upgrade(progress=progress)
    sizes = f"from {before / 1e6:,.1f} MB to {given.path.stat().st_size / 1e6:,.1f} MB"
    done = f"Upgraded {given.path}, {sizes}." if is_changed else f"{given.path} is up to date."
    print(done, file=sys.stderr)


def _info(given: argparse.Namespace) -> None:
    with console.progress() as progress:
        path = given.memory or given.path
        memory = Memory(path) if path else default_memory(progress)
    facts = {"path": str(memory.path), **asdict(memory.info())}
    listed = deliveries.listed(store_of(memory))
    if given.json:
        own = [{"id": number, "file": file, "pairs": size} for number, file, size in listed]
        print(json.dumps(facts | ({"deliveries": own} if own else {}), ensure_ascii=False))
    else:
        print("\n".join(f"{name.replace('_', ' ')}: {value}" for name, value in facts.items()))
        for number, file, size in listed:
            print(f"delivery {number}: {size:,} pairs" + f" from {inert(str(file))}" * bool(file))
