"""structebmt match"""

import argparse
import sys
from collections.abc import Iterator
from dataclasses import asdict

from structebmt.cat.matching import Difference, FuzzyMatch, Matcher
from structebmt.cat.matching.matcher import DEFAULT_LIMIT, DEFAULT_MIN_RATE
from structebmt.cli import console, options
from structebmt.cli.marking import inert, marked


def register(add_command: options.AddCommand) -> None:
    command = add_command("match", "Show the stored pairs that are closest to each line.")
    options.add_text(command)
    options.add_memories(command)
    options.add_target(command, "default: detected for each line")
    command.add_argument(
        "-n",
        "--limit",
        type=int,
        default=DEFAULT_LIMIT,
        metavar="N",
        help=f"matches for each line (default: {DEFAULT_LIMIT})",
    )
    command.add_argument(
        "--min-rate",
        type=int,
        default=DEFAULT_MIN_RATE,
        metavar="RATE",
        help=f"from 0 to 100 (default: {DEFAULT_MIN_RATE})",
    )
    command.add_argument("--json", action="store_true", help="print one object for each line")
    command.set_defaults(run=_match)


def _match(given: argparse.Namespace) -> None:
    lines = options.input_lines(given)
    with console.progress() as progress:
        matcher = Matcher(given.memories, progress=progress)
        for line in lines:
            matches = matcher.match(line, given.to, limit=given.limit, min_rate=given.min_rate)
            if given.json:
                found = {"source": line, "matches": list(map(asdict, matches))}
                sys.stdout.write(console.json_line(found))
            elif line.strip():
                shown = [text for match in matches for text in _lines(match)]
                print(inert(line), *shown or [f"  No pair reaches {given.min_rate}%."], sep="\n")
            sys.stdout.flush()


def _lines(match: FuzzyMatch) -> Iterator[str]:
    sides = [marked(match.ja, match.ja_spans), marked(match.en, match.en_spans)]
    changes = "; ".join(map(_change, match.differences))
    yield f"  {match.rate:3}%  pair {match.id} of {inert(match.memory)}"
    for text in filter(None, [*(sides if match.language == "ja" else sides[::-1]), changes]):
        yield f"        {text}"


def _change(difference: Difference) -> str:
    old, new = inert(difference.old), inert(difference.new)
    return f"{old} → {new}" if old and new else f"+ {new}" if new else f"- {old}"
