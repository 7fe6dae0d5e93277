"""Putting a finished draft in the place of the old memory, which others may be editing."""

import logging
import os
import sqlite3
from array import array
from contextlib import ExitStack, closing, suppress
from pathlib import Path

import numpy as np

from structebmt.errors import StructebmtError
from structebmt.memory import connections
from structebmt.memory.building.draft import Draft
from structebmt.memory.building.inputs import Origin
from structebmt.memory.editing import adding, removing
from structebmt.memory.entries import Entry, stored_entry
from structebmt.memory.ids import last_id, mark_used
from structebmt.memory.pins import Pins
from structebmt.memory.store import Store
from structebmt.parsing import Parser
from structebmt.resources import put_in_place

_log = logging.getLogger(__name__)


Corrections = dict[tuple[int, str, str], Entry]


def corrections_in(path: Path) -> Corrections:
    """A file that is missing or damaged has none."""
    with suppress(StructebmtError), closing(Store(path)) as store, store.snapshot():
        entries = ((number, stored_entry(store, number)) for number in store.corrections())
        return {(number, entry.ja, entry.en): entry for number, entry in entries if entry}
    return {}


def warn_of_lost_corrections(path: Path, known: Corrections) -> None:
    """Said at the start, while there is time to stop the build."""
    if known:
        _log.warning(
            "The new memory will lack the corrections of %s (%d); "
            "to keep them, name that memory as a corpus.",
            *(path, len(known)),
        )


def hand_over(
    draft: Draft, path: Path, origin: Origin | None, known: Corrections, parser: Parser
) -> None:
    """`known` are the corrections that `path` had when the build began."""
    with ExitStack() as held:
        if _hold(path, held) and origin and path.stat().st_ino == origin.inode:
            with closing(Store(path)) as old, closing(Store(draft.path)) as new:
                _catch_up(draft, old, new, origin, parser)
        elif late := {k: entry for k, entry in corrections_in(path).items() if k not in known}:
            draft.set_mark("identity", "")
            with closing(Store(draft.path)) as new:
                for (number, _, _), entry in late.items():
                    adding.add(new, parser, entry, number if number > last_id(new) else None)
        draft.database.close()
        if os.name == "nt":  # Windows replaces no file that is open.
            held.close()
        # SQLite would apply a journal that the old file has left to the new one.
        Path(f"{path.resolve()}-journal").unlink(missing_ok=True)
        put_in_place(draft.path, path)


def _hold(path: Path, held: ExitStack) -> sqlite3.Connection | None:
    """Keeps writers out of the old memory. One that is damaged or read-only has none."""
    try:
        if path.is_file() and path.stat().st_size:
            return held.enter_context(connections.transaction(path))
    except sqlite3.Error as error:
        if connections.cause(error).startswith("BUSY"):
            raise connections.refusal(path, error) from error
    return None


def _catch_up(draft: Draft, old: Store, new: Store, origin: Origin, parser: Parser) -> None:
    """Repeat the changes that the old memory has had since it was read."""
    ids = array("q", (number for (number,) in old.rows("SELECT id FROM pairs ORDER BY id")))
    gone, added = np.setdiff1d(origin.ids, ids).tolist(), np.setdiff1d(ids, origin.ids).tolist()
    pins, kept_pins = (dict(each.rows("SELECT pair, links FROM pins")) for each in (old, new))
    repinned = {
        number: Pins.decode(links)
        for number, links in pins.items()
        if number not in added and Pins.decode(links) != Pins.decode(kept_pins.get(number))
    }
    if not (gone or added or repinned or last_id(old) > last_id(new)):
        return
    draft.set_mark("identity", "")  # It is no longer the build that it was.
    entries = [entry for number in added if (entry := stored_entry(old, number))]
    prepared = adding.prepare(new, parser, entries) if entries else []
    with new.transaction() as database:
        removing.take_out(database, gone)
        adding.put(database, zip(added, prepared, strict=True))
        mark_used(database, last_id(old))
        database.execute("DELETE FROM deliveries")
        deliveries = old.rows("SELECT * FROM deliveries")
        database.executemany("INSERT INTO deliveries VALUES (?, ?, ?, ?)", deliveries)
    for number, own in repinned.items():
        adding.realign(new, number, own)
