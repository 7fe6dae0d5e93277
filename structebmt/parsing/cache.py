"""Parses kept on disk, by text and parser version."""

import hashlib
import json
import logging
import sqlite3
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from functools import cache

from structebmt.resources import cache_folder
from structebmt.tree import Token

_FORMAT = 2  # Raise it when the backends read their parsers' output differently.
_log = logging.getLogger(__name__)


def load(version: str, sentences: Iterable[str]) -> dict[str, list[Token]]:
    found = {}
    with _optional(), closing(_connect()) as database:
        for sentence in sentences:
            query = "SELECT tokens FROM parses WHERE key = ?"
            for (packed,) in database.execute(query, (_key(version, sentence),)):
                found[sentence] = [Token(*row) for row in json.loads(zlib.decompress(packed))]
    return found


def save(version: str, parses: Mapping[str, list[Token]]) -> None:
    rows = [
        (_key(version, sentence), zlib.compress(json.dumps(tokens, ensure_ascii=False).encode(), 1))
        for sentence, tokens in parses.items()
    ]
    with _optional(), closing(_connect()) as database, database:
        database.executemany("INSERT OR REPLACE INTO parses VALUES (?, ?)", rows)


def _key(version: str, sentence: str) -> bytes:
    return hashlib.sha256(f"{_FORMAT}\n{version}\n{sentence}".encode()).digest()[:16]


def _connect() -> sqlite3.Connection:
    database = sqlite3.connect(cache_folder() / "parses.db", timeout=60)
    database.execute("CREATE TABLE IF NOT EXISTS parses (key BLOB PRIMARY KEY, tokens BLOB)")
    return database


@contextmanager
def _optional() -> Iterator[None]:
    """A cache that is damaged, full or read-only costs time, but must not stop the job."""
    try:
        yield
    except (sqlite3.Error, zlib.error) as error:
        path = cache_folder() / "parses.db"
        _warn_once(f"The parse cache {path} is not usable ({error}).")
        if type(error) in (sqlite3.DatabaseError, zlib.error):  # It is damaged, so begin anew.
            with suppress(OSError):
                path.unlink()


@cache
def _warn_once(message: str) -> None:
    _log.warning(message)
