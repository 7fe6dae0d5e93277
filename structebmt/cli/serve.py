"""structebmt serve"""

import argparse
import logging
import os
import sys
from pathlib import Path
from typing import get_args

from structebmt.cli import console, options
from structebmt.cli.translate import add_translator, translator_for
from structebmt.grammar.style import Style
from structebmt.memory.memory import Memory, opened
from structebmt.server.logs import request_log
from structebmt.server.settings import DEFAULT_HOST, DEFAULT_PORT, KEY_VARIABLE, Limits, Settings
from structebmt.translator import Translator

_LIMITS = {
    "--char-limit": ("characters", "characters in one text"),
    "--batch-limit": ("batch", "texts in one request"),
    "--queue-limit": ("queue", "requests that wait or run"),
    "--file-limit": ("file_bytes", "bytes in a document"),
}


def register(add_command: options.AddCommand) -> None:
    serve = add_command("serve", "Serve the workbench, and an API that speaks LibreTranslate's.")
    serve.add_argument(
        "--port",
        type=int,
        default=DEFAULT_PORT,
        metavar="N",
        help=f"default: {DEFAULT_PORT}; 0 takes any free one",
    )
    serve.add_argument(
        "--host",
        default=DEFAULT_HOST,
        metavar="ADDRESS",
        help="default: this machine alone; any other needs an API key",
    )
    serve.add_argument(
        "--api-key", metavar="KEY", help=f"default: {KEY_VARIABLE}, which other users cannot see"
    )
    serve.add_argument(
        "--read-only", action="store_true", help="refuse corrections and changes to the glossary"
    )
    serve.add_argument(
        "--allow-origin",
        action="append",
        default=[],
        metavar="ORIGIN",
        help="let the pages of this site use it; may be repeated",
    )
    for flag, (name, what) in _LIMITS.items():
        default = getattr(Limits, name)
        serve.add_argument(
            flag,
            dest=name,
            type=int,
            default=default,
            metavar="N",
            help=f"{what} (default: {default})",
        )
    serve.add_argument(
        "--log-requests", action="store_true", help="log route, status and time, but no text"
    )
    serve.add_argument(
        "--style", choices=get_args(Style), help="of Japanese; default: as the examples"
    )
    add_translator(serve)
    serve.set_defaults(run=_serve)


def _serve(given: argparse.Namespace) -> None:
    settings = Settings(
        given.host,
        given.port,
        given.api_key or os.environ.get(KEY_VARIABLE),
        given.read_only,
        tuple(origin.lower().removesuffix("/") for origin in given.allow_origin),
        Limits(**{name: getattr(given, name) for name, _ in _LIMITS.values()}),
    )
    from structebmt.server import listening  # FastAPI takes half a second to import.
    from structebmt.server.engine import Engine

    with listening.listen(settings) as listener:
        with console.progress() as progress:
            lower = opened(given.memories[1:])

            def make(memory: Memory | Path | None, terms: list[tuple[str, str]]) -> Translator:
                memories = [memory, *lower] if memory else []
                chosen = vars(given) | {"memories": memories, "glossary": terms}
                return translator_for(argparse.Namespace(**chosen), progress)

            engine = Engine(make, given.memory, given.glossary)
            print("Loading the parsers.", file=sys.stderr)
            engine.warm_up()
        if given.log_requests:
            _log_requests()
        name = "the starter memory" if engine.is_starter else engine.memory.path
        name = " above ".join(map(str, [name, *given.memories[1:]]))
        mode = " (read-only)" * settings.read_only
        print(f"Serving {name}{mode} at {listening.address_of(listener)}", flush=True)
        print("Press Ctrl+C to stop.", file=sys.stderr)
        listening.serve(engine, settings, listener)


def _log_requests() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
    request_log.addHandler(handler)
    request_log.setLevel(logging.INFO)
    request_log.propagate = False
