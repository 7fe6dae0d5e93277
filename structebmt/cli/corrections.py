"""structebmt add, remove and examples"""

import argparse
import re
import shlex
import sys
from dataclasses import asdict
from pathlib import Path

from structebmt.cli import console, options
from structebmt.cli.marking import inert, marked
from structebmt.errors import StructebmtError
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.memory.editing import deliveries, removing, sides
from structebmt.memory.memory import (
    Memory,
    default_memory,
    examples_in,
    opened,
    personal_memory,
    store_of,
)
from structebmt.memory.sources import entries_in
from structebmt.result import named
from structebmt.script import JAPANESE

_OWN_COPY = "of several, the first is changed (default: your own copy of the starter memory)"
_DEFAULT_LIMIT = 20


def register(add_command: options.AddCommand) -> None:
    add = add_command(
        "add", "Add a sentence pair or a whole file, which the next translation uses."
    )
    add.add_argument("ja", nargs="?", type=options.text, metavar="JA")
    add.add_argument("en", nargs="?", type=options.text, metavar="EN")
    add.add_argument(
        "-i",
        "--input",
        action="extend",
        nargs="+",
        type=Path,
        metavar="FILE",
        help="in place of JA and EN: a delivery in any corpus format, added as one change",
    )
    add.add_argument(
        "--context", default="", type=options.text, help="the pair's msgctxt or resource key"
    )
    add.add_argument(
        "--json", action="store_true", help="with -i: print one object for each conflict"
    )
    options.add_memory(add, _OWN_COPY, several=True)
    options.add_english_parser(add)
    add.set_defaults(run=_add)

    remove = add_command("remove", "Remove a pair or a delivery, and what was learned from it.")
    remove.add_argument(
        "pair", nargs="*", type=options.text, metavar="PAIR", help="ids, or JA and EN"
    )
    remove.add_argument("--delivery", type=int, metavar="N", help="all that one add -i has added")
    options.add_memory(remove, _OWN_COPY, several=True)
    remove.set_defaults(run=_remove)

    examples = add_command("examples", "Show the pairs that hold a word or phrase.")
    examples.add_argument(
        "query", nargs="*", type=options.text, metavar="QUERY", help="default: the newest pairs"
    )
    options.add_memories(examples, "the starter memory, with your corrections")
    examples.add_argument(
        "--limit", type=int, default=_DEFAULT_LIMIT, metavar="N", help=f"default: {_DEFAULT_LIMIT}"
    )
    examples.add_argument("--json", action="store_true", help="print one object for each pair")
    examples.set_defaults(run=_examples)


def _add(given: argparse.Namespace) -> None:
    if given.input and (given.ja is not None or given.context):
        raise StructebmtError("A file brings its own pairs and contexts; give it with -i alone.")
    if not given.input and (given.en is None or given.json):
        raise StructebmtError("Give a text and its translation, or else a file of pairs with -i.")
    (_add_file if given.input else _add_pair)(given)
    if not given.memory:
        note = "That is your own copy of the starter memory; it is used whenever -m is not given."
        print(note, file=sys.stderr)


def _add_file(given: argparse.Namespace) -> None:
    with console.progress() as progress:
        memory = Memory(given.memory) if given.memory else None
        entries = list(entries_in(given.input))  # A slip should not leave a copy behind.
        memory = personal_memory(progress) if memory is None else memory
        default_dictionary(progress)
        store = store_of(memory, to_change=True)
        made = deliveries.deliver(store, given.english_parser, entries, progress)
    for each in made.conflicts:
        if given.json:
            sys.stdout.write(console.json_line(asdict(each)))
        else:
            print(
                f"Conflict: {inert(each.source)}" + f" ({inert(each.context)})" * bool(each.context)
            )
            print(f"  was: {inert(each.old)} (pair {each.old_id})")
            print(f"  now: {inert(each.new)} (pair {each.new_id})")
    counts = f"{len(made.pairs):,} new, {made.known:,} known already"
    if made.id is None:
        summary = f"Added nothing to {memory.path}: {counts}."
    else:
        summary = (
            f"Added pairs {made.pairs[0]} to {made.pairs[-1]} to {memory.path}: {counts}, "
            f"{len(made.conflicts):,} in conflict.\n"
            f"To undo it: structebmt remove --delivery {made.id}"
            + f" -m {shlex.quote(str(memory.path))}"
            * bool(given.memory)
        )
    print(summary, file=sys.stderr if given.json else sys.stdout)


def _add_pair(given: argparse.Namespace) -> None:
    sides.checked(given.ja, given.en)  # A slip should not leave a copy behind.
    with console.progress() as progress:
        memory = Memory(given.memory) if given.memory else personal_memory(progress)
        default_dictionary(progress)  # Its first use takes a while.
        pair = memory.add(
            given.ja, given.en, context=given.context, english_parser=given.english_parser
        )
    if pair.ja != given.ja.strip():
        console.warn("The English came first, so the two sides were swapped.")
    if not JAPANESE.search(pair.ja):
        console.warn("Neither side has Japanese in it; if that is a slip, remove pair %d.", pair.id)
    print(f"Added pair {pair.id} to {memory.path}.")


def _remove(given: argparse.Namespace) -> None:
    if bool(given.pair) == (given.delivery is not None):
        raise StructebmtError("Name pairs by their ids or their sides, or else give --delivery.")
    if given.delivery is not None:
        with console.progress() as progress:
            memory = Memory(given.memory) if given.memory else default_memory(progress)
        print(f"Removed delivery {given.delivery}: {len(memory.undo(given.delivery)):,} pairs.")
        return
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
        memories = opened(given.memories) or [default_memory(progress)]
    if given.limit < 1:
        raise StructebmtError(f"The limit is {given.limit}; it must be at least 1.")
    matches = examples_in(memories, " ".join(given.query), given.limit + 1)
    for match in matches[: given.limit]:
        if given.json:
            sys.stdout.write(console.json_line(asdict(match)))
        else:
            print(f"{named(match.id, match.memory)}{' (correction)' * match.correction}")
            print(f"  {marked(match.ja, match.ja_spans)}")
            print(f"  {marked(match.en, match.en_spans)}")
    if not matches:
        print("No pair matches.", file=sys.stderr)
    elif len(matches) > given.limit:
        print(f"These are the first {given.limit}; --limit shows more.", file=sys.stderr)
