"""The command line. Only this package prints or exits."""

import argparse
import atexit
import gc
import io
import logging
import os
import sys
from collections.abc import Sequence
from importlib import metadata
from typing import NoReturn

from structebmt.caching import collect_garbage_seldom
from structebmt.cli import (
    align,
    analyze,
    check,
    corrections,
    evaluate,
    exchange,
    extract,
    inspect,
    match,
    memories,
    pair,
    parse,
    serve,
    terms,
    translate,
    tune,
)
from structebmt.errors import StructebmtError
from structebmt.imports import skip_optional_imports


class _Arguments(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise StructebmtError(f"{message[0].upper()}{message[1:]}; see {self.prog} --help.")


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # whatever the locale or the code page
            stream.reconfigure(encoding="utf-8", errors="replace")
    collect_garbage_seldom()
    atexit.register(gc.freeze)  # Freeing them one by one at the end would take a second.
    skip_optional_imports()
    logging.basicConfig(format="structebmt: warning: %(message)s", force=True)
    try:
        options = _parser().parse_args(arguments)
        options.run(options)
        sys.stdout.flush()
    except StructebmtError as error:
        print(f"structebmt: {error}", file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
    except BrokenPipeError:  # The reader, such as head, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except OSError as error:
        print(f"structebmt: {error.strerror}: {error.filename or 'cannot write'}.", file=sys.stderr)
        sys.exit(2)
    sys.exit(0)


def _parser() -> argparse.ArgumentParser:
    parser = _Arguments(
        prog="structebmt",
        description="Translate Japanese and English by example, from your own sentence pairs.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=metadata.version("structebmt"))
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def add_command(name: str, summary: str) -> argparse.ArgumentParser:
        # An abbreviation that works today would break when a later option shares it.
        return commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)

    using = (translate, match, analyze, check, serve, extract, evaluate)
    keeping = (memories, pair, terms, tune, corrections, exchange)
    for module in (*using, *keeping, align, inspect, parse):
        module.register(add_command)
    return parser
