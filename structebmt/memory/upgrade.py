"""Packing a memory of format 1 as a build now does, without parsing or aligning again."""

import os
import sqlite3
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing
from glob import escape
from pathlib import Path
from typing import Any

import numpy as np

from structebmt.errors import StructebmtError
from structebmt.lm.shards import narrowed, pack_shard
from structebmt.memory import connections, occurrences, pattern_counts, values
from structebmt.memory.editing.footprint import LOOSE, NOBODY, Key, footprints, keep_footprint
from structebmt.memory.format import SCHEMA, TEXTS, table_names, tighten
from structebmt.memory.ids import last_id, mark_used
from structebmt.memory.store import Store
from structebmt.progress import Progress
from structebmt.resources import replacing

_PAGE = 5000
# How the rows of a table change. The others stay as they are.
_CONVERSIONS: dict[str, Callable[..., tuple[Any, ...]]] = {
    "trees": lambda pair, packed: (pair, values.pack_trees(*values.unpack_trees(packed))),
    "examples": lambda pair, *sides: (pair, *map(values.EXAMPLES.repack, sides)),
    "alignments": lambda pair, links, *rest: (
        *(pair, links and values.pack_alignment(values.unpack_alignment(links))),
        *rest,
    ),
    "ngrams": lambda language, word, *shard: (language, word, pack_shard(narrowed(*shard))),
}


def upgrade(store: Store, progress: Progress) -> bool:
    """False if it is packed already. The old file stays in use until the new one is complete."""
    with ExitStack() as held:
        old = held.enter_context(store.transaction())  # It keeps other writers waiting.
        if len(old.execute("SELECT * FROM ngrams LIMIT 0").description) == 3:
            return False
        target = store.path.resolve()
        for abandoned in target.parent.glob(f".{escape(target.name)}.*.part*"):
            abandoned.unlink(missing_ok=True)
        last = last_id(store)
        with replacing(target) as draft:
            try:
                _write(old, draft, last, progress)
            except sqlite3.OperationalError as error:
                if not connections.cause(error).startswith(("FULL", "IOERR")):
                    raise
                raise StructebmtError(
                    f"Cannot upgrade {store.path} ({error}); make room on the disk."
                ) from error
            if os.name == "nt":  # Windows replaces no file that is open.
                held.close()
                store.release()
    return True


def _write(old: sqlite3.Connection, path: Path, last: int, progress: Progress) -> None:
    with closing(sqlite3.connect(path)) as new:
        # The draft is synced when it is whole, and of no use before that.
        new.executescript(f"PRAGMA synchronous = OFF; {SCHEMA}")
        had = table_names(old)
        for statement in TEXTS if "texts" in had else ():
            new.execute(statement)
        for table in sorted((had & table_names(new)) - {"patterns", "subtrees"}):
            convert = _CONVERSIONS.get(table, lambda *row: row)
            width = len(new.execute(f"SELECT * FROM {table} LIMIT 0").description)
            rows = (convert(*row) for row in _rows(old, table, progress))
            new.executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * width)})", rows)
        mark_used(new, last)
        _pack_patterns(new, _rows(old, "patterns", progress))
        chunks = (
            (f"{source}\0{key}", np.frombuffer(chunk, "<u4").tolist())
            for source, key, _, chunk in _rows(old, "subtrees", progress)
        )
        occurrences.pack_occurrences(new, chunks)
        new.commit()
        tighten(new)


def _pack_patterns(new: sqlite3.Connection, rows: Iterator[Any]) -> None:
    """What pairs with a footprint have counted stays loose, so that they can be undone exactly."""
    own = dict(sorted(footprints(new, 0), key=lambda found: found[0]))
    added: Counter[Key] = Counter()
    newest: dict[Key, int] = {}
    cited_before: dict[Key, int] = {}
    for number, footprint in own.items():
        for key in (key for key in footprint.counts if key[0] == LOOSE):
            added[key[1:]] += footprint.counts[key]
            newest[key[1:]] = number
            if footprint.heirs[key] not in own:
                cited_before.setdefault(key[1:], footprint.heirs[key])
                footprint.heirs[key] = NOBODY
        keep_footprint(new, number, footprint)
    pattern_counts.add_loose(new, ((*key, added[key], newest[key]) for key in sorted(added)))

    def built() -> Iterator[Any]:
        for row in rows:
            if (key := row[:3]) not in added:
                yield row
            elif row[3] > added[key]:
                yield *key, row[3] - added[key], cited_before[key] if row[4] in own else row[4]

    pattern_counts.pack_counts(new, built())


def _rows(old: sqlite3.Connection, table: str, progress: Progress) -> Iterator[Any]:
    """In the order of the primary key."""
    (total,) = old.execute(f"SELECT count(*) FROM {table}").fetchone()
    cursor = old.execute(f"SELECT * FROM {table} NOT INDEXED")
    for done in range(0, total, _PAGE):
        progress("Upgrading " + table.replace("_", " "), done, total)
        yield from cursor.fetchmany(_PAGE)
