"""Options that several commands share."""

import argparse
import os
from collections.abc import Callable, Iterable
from pathlib import Path

from structebmt.alignment.confidence import SUSPECT_BELOW
from structebmt.errors import StructebmtError
from structebmt.formats.text import STANDARD_INPUT, read_lines, split_lines
from structebmt.scorer import BUNDLED
from structebmt.script import LANGUAGES

AddCommand = Callable[[str, str], argparse.ArgumentParser]
_MOST_DEFAULT_JOBS = 4  # Each worker loads its own parsers, about 1 GB.


def add_text(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "text", nargs="?", type=text, metavar="TEXT", help="default: standard input"
    )
    command.add_argument(
        "-i", "--input", type=Path, metavar="FILE", help="read this file in place of TEXT"
    )


def input_lines(options: argparse.Namespace) -> Iterable[str]:
    if options.text is None:
        return read_lines(options.input or STANDARD_INPUT)
    if options.input:
        raise StructebmtError("Both TEXT and --input were given; give one of them.")
    return split_lines(options.text)


class _Memories(argparse.Action):
    """Sets `memories`, and `memory` to the first. `const` says whether there may be several."""

    def __call__(
        self,
        parser: argparse.ArgumentParser,
        namespace: argparse.Namespace,
        values: object,
        option_string: str | None = None,
    ) -> None:
        if namespace.memories and not self.const:
            raise argparse.ArgumentError(self, "this command takes one memory; give it once")
        namespace.memories = [*namespace.memories, values]
        namespace.memory = namespace.memories[0]


def add_memory(command: argparse.ArgumentParser, purpose: str, several: bool = False) -> None:
    command.add_argument(
        "-m", "--memory", action=_Memories, const=several, type=Path, metavar="MEMORY", help=purpose
    )
    command.set_defaults(memories=[])


def add_memories(command: argparse.ArgumentParser, default: str = "the starter memory") -> None:
    purpose = f"repeat it for several, the first having priority (default: {default})"
    add_memory(command, purpose, several=True)


def add_target(command: argparse.ArgumentParser, default: str) -> None:
    command.add_argument("--to", choices=LANGUAGES, help=f"the target language; {default}")


def add_output(command: argparse.ArgumentParser, purpose: str = "default: standard output") -> None:
    command.add_argument("-o", "--output", type=Path, metavar="FILE", help=purpose)


def add_english_parser(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--english-parser",
        metavar="NAME",
        help="bundled, stanza, or a spaCy pipeline or its folder (default: the memory's)",
    )


def add_scorer(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--scorer",
        default=BUNDLED,
        metavar="PATH",
        help="bundled (the default), none, or the folder of a CTranslate2 translation model",
    )


def add_alignment(command: argparse.ArgumentParser) -> None:
    choice = command.add_mutually_exclusive_group()
    choice.add_argument(
        "--alignment-model", type=Path, metavar="FILE", help="made by train-aligner"
    )
    choice.add_argument(
        "--encoder", action="store_true", help="add evidence from multilingual BERT"
    )


def add_jobs(command: argparse.ArgumentParser) -> None:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    default = min(cores or 1, _MOST_DEFAULT_JOBS)
    command.add_argument(
        "--jobs", type=int, default=default, metavar="N", help=f"default: {default}"
    )


def add_scheduler(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--scheduler",
        metavar="ADDRESS",
        help="use the workers of this Dask scheduler, in place of --jobs",
    )


def text(value: str) -> str:
    try:
        value.encode()
    except UnicodeEncodeError:
        raise argparse.ArgumentTypeError("it is not UTF-8 text") from None
    return value


def _share(value: str) -> float:
    try:
        if 0 <= float(value) <= 1:
            return float(value)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"'{value}' is not a number from 0 to 1")


def add_doubts(command: argparse.ArgumentParser, effect: str) -> None:
    hint = f"{effect} (try {SUSPECT_BELOW})"
    command.add_argument("--min-confidence", type=_share, default=0.0, metavar="P", help=hint)
    purpose = "list the pairs that are probably not translations, as JSON Lines"
    command.add_argument("--suspects", type=Path, metavar="FILE", help=purpose)


def refuse_overwriting(output: Path | None, *inputs: Path | None) -> None:
    if output and any(path and path.resolve() == output.resolve() for path in inputs):
        raise StructebmtError(
            f"Writing {output} would overwrite a file in use; choose another name."
        )
