"""The ids of pairs, which are never used twice."""

import sqlite3

from structebmt.errors import StructebmtError
from structebmt.memory.subtrees import NODE_BITS
from structebmt.rows import ConnectionRows, Rows

MAX_PAIRS = 2 ** (32 - NODE_BITS) - 1


def last_id(rows: Rows) -> int:
    """The highest that was ever in use. SQLite notes it for the table `corrections`."""
    ((last,),) = rows.rows("SELECT coalesce(max(id), 0) FROM pairs")
    noted = rows.rows("SELECT seq FROM sqlite_sequence WHERE name = 'corrections'")
    return int(max([last, *(number for (number,) in noted)]))


def mark_used(database: sqlite3.Connection, number: int) -> None:
    """This id, and all below it."""
    if database.execute("INSERT OR IGNORE INTO corrections VALUES (?, NULL)", (number,)).rowcount:
        database.execute("DELETE FROM corrections WHERE pair = ?", (number,))


def ids_after(last: int, count: int) -> range:
    if last + count > MAX_PAIRS:
        raise StructebmtError(
            f"A memory has only {MAX_PAIRS:,} ids; export it, and build one or more anew."
        )
    return range(last + 1, last + 1 + count)


def take_ids(database: sqlite3.Connection, count: int) -> range:
    ids = ids_after(last_id(ConnectionRows(database)), count)
    if ids:
        mark_used(database, ids[-1])
    return ids
