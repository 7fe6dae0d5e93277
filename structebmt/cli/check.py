"""structebmt check"""

import argparse
import sys
from dataclasses import asdict
from pathlib import Path

from structebmt.cat.checking import check
from structebmt.cli import console, options
from structebmt.cli.marking import inert


def register(add_command: options.AddCommand) -> None:
    command = add_command("check", "Check a translation, and exit with 1 if anything is found.")
    command.add_argument("file", type=Path, metavar="FILE", help="a bilingual file, or a folder")
    options.add_memories(command, "none")
    command.add_argument("--glossary", type=Path, metavar="FILE", help="terms that must be used")
    options.add_target(command, "for a file that does not say (default: en)")
    command.add_argument("--json", action="store_true", help="print one object for each finding")
    command.set_defaults(run=_check)


def _check(given: argparse.Namespace) -> None:
    with console.progress() as progress:
        glossary = given.glossary or ()
        found = check(given.file, given.memories, glossary=glossary, to=given.to, progress=progress)
    for each in found:
        line = inert(f"{each.file}:{each.line}: {each.kind}: {each.message}") + "\n"
        sys.stdout.write(console.json_line(asdict(each)) if given.json else line)
    sys.stdout.flush()
    print(f"{len(found) or 'No'} finding{'s' * (len(found) != 1)}.", file=sys.stderr)
    if found:
        sys.exit(1)
