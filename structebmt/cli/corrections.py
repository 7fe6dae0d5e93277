"""structebmt add, remove and examples"""

import argparse
import re
import sys
from dataclasses import asdict

from structebmt.cli import console, options
from structebmt.cli.marking import inert, marked
from structebmt.errors import StructebmtError
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.memory.editing import removing, sides
from structebmt.memory.memory import Memory, default_memory, personal_memory, store_of
from structebmt.script import JAPANESE

_OWN_COPY = "default: your own copy of the starter memory"
_DEFAULT_LIMIT = 20


def register(add_command: options.AddCommand) -> None:
    add = add_command("add", "Add a sentence pair, which the next translation uses.")
    add.add_argument("ja", type=options.text, metavar="JA")
    add.add_argument("en", type=options.text, metavar="EN")
    options.add_memory(add, _OWN_COPY)
    options.add_english_parser(add)
    add.set_defaults(run=_add)

    remove = add_command("remove", "Remove a pair, and what was learned from it.")
    remove.add_argument(
        "pair", nargs="+", type=options.text, metavar="PAIR", help="ids, or JA and EN"
    )
    options.add_memory(remove, _OWN_COPY)
    remove.set_defaults(run=_remove)

    examples = add_command("examples", "Show the pairs that hold a word or phrase.")
    examples.add_argument(
        "query", nargs="*", type=options.text, metavar="QUERY", help="default: the newest pairs"
    )
    options.add_memory(examples, "default: the starter memory, with your corrections")
    examples.add_argument(
        "--limit", type=int, default=_DEFAULT_LIMIT, metavar="N", help=f"default: {_DEFAULT_LIMIT}"
    )
    examples.add_argument("--json", action="store_true", help="print one object for each pair")
    examples.set_defaults(run=_examples)


def _add(given: argparse.Namespace) -> None:
    sides.checked(given.ja, given.en)  # A slip should not leave a copy behind.
    with console.progress() as progress:
        memory = Memory(given.memory) if given.memory else personal_memory(progress)
        default_dictionary(progress)  # Its first use takes a while.
        pair = memory.add(given.ja, given.en, english_parser=given.english_parser)
    if pair.ja != given.ja.strip():
        console.warn("The English came first, so the two sides were swapped.")
    if not JAPANESE.search(pair.ja):
        console.warn("Neither side has Japanese in it; if that is a slip, remove pair %d.", pair.id)
    print(f"Added pair {pair.id} to {memory.path}.")
    if not given.memory:
        note = "That is your own copy of the starter memory; it is used whenever -m is not given."
        print(note, file=sys.stderr)


def _remove(given: argparse.Namespace) -> None:
    ids = [int(word) for word in given.pair if re.fullmatch(r"\d{1,18}", word)]
    which = ids if len(ids) == len(given.pair) else given.pair
    with console.progress() as progress:
        if not given.memory:  # A slip should not leave a copy behind.
            removing.chosen(store_of(default_memory(progress)), which)
        memory = Memory(given.memory) if given.memory else personal_memory(progress)
    for pair in memory.remove(*which):
        print(f"Removed pair {pair.id}: {inert(pair.ja)} | {inert(pair.en)}")


def _examples(given: argparse.Namespace) -> None:
    with console.progress() as progress:
        memory = Memory(given.memory) if given.memory else default_memory(progress)
    if given.limit < 1:
        raise StructebmtError(f"The limit is {given.limit}; it must be at least 1.")
    matches = memory.examples(" ".join(given.query), given.limit + 1)
    for match in matches[: given.limit]:
        if given.json:
            sys.stdout.write(console.json_line(asdict(match)))
        else:
            print(f"{match.id}{' (correction)' * match.correction}")
            print(f"  {marked(match.ja, match.ja_spans)}")
            print(f"  {marked(match.en, match.en_spans)}")
    if not matches:
        print("No pair matches.", file=sys.stderr)
    elif len(matches) > given.limit:
        print(f"These are the first {given.limit}; --limit shows more.", file=sys.stderr)
