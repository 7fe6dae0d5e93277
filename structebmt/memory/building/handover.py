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
from structebmt.memory.store import Store
from structebmt.parsing import Parser
from structebmt.resources import put_in_place

_log = logging.getLogger(__name__)


Corrections = set[tuple[int, tuple[str, str]]]


def corrections_in(path: Path) -> Corrections:
    """A file that is missing or damaged has none."""
    with suppress(StructebmtError), closing(Store(path)) as store, store.snapshot():
        return {(number, pair) for number in store.corrections() if (pair := store.pair(number))}
    return set()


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
        old = _hold(path, held)
        if old and origin and path.stat().st_ino == origin.inode:
            _catch_up(draft, old, origin, parser)
        elif late := sorted(corrections_in(path) - known):
            draft.set_mark("identity", "")
            with closing(Store(draft.path)) as store:
                for _, pair in late:
                    adding.add(store, parser, *pair)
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


def _catch_up(draft: Draft, old: sqlite3.Connection, origin: Origin, parser: Parser) -> None:
    """Repeat the additions and removals that the old memory has had since it was read."""
    ids = array("q", (number for (number,) in old.execute("SELECT id FROM pairs ORDER BY id")))
    if ids == origin.ids:
        return
    draft.set_mark("identity", "")  # It is no longer the build that it was.
    with closing(Store(draft.path)) as store:
        if gone := (np.flatnonzero(~np.isin(origin.ids, ids)) + origin.first).tolist():
            removing.remove(store, gone)
        query = "SELECT ja, en FROM pairs WHERE id > ? ORDER BY id"
        for ja, en in old.execute(query, (max(origin.ids, default=0),)).fetchall():
            adding.add(store, parser, ja, en)
