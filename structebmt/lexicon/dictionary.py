"""The bilingual dictionary, searched from either language."""

import hashlib
import logging
import os
import sqlite3
import threading
from collections.abc import Sequence
from functools import cache, lru_cache
from importlib import util
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from structebmt.errors import StructebmtError
from structebmt.lexicon import dictionary_index
from structebmt.lexicon.database_uri import database_uri
from structebmt.lexicon.dictionary_sources import read_entries
from structebmt.progress import Progress, silent
from structebmt.resources import cache_folder, replacing

_log = logging.getLogger(__name__)
_NAME_COST = 4.0


class Gloss(NamedTuple):
    """One translation. A lower cost means a more usual one."""

    ja: str
    ja_category: str
    conjugation: str
    en: str
    en_category: str
    cost: float
    reading: str = ""


class Kanji(NamedTuple):
    readings: list[str]  # in kana; a full stop parts the stem from its ending
    meanings: list[str]


class Dictionary:
    def __init__(self, path: Path, sources: Sequence[Path]) -> None:
        """`path` is a compiled index. If it proves damaged, it is compiled again from `sources`."""
        self.name, self._path, self._sources = path.stem, path, sources
        self._database, self._mending = _connect(path), threading.Lock()
        # An entry takes kilobytes, and the aligner keeps its own digest of each.
        self.english_for = lru_cache(maxsize=500)(self._english_for)
        self.english_words = lru_cache(maxsize=2000)(self._english_words)
        self.japanese_for = lru_cache(maxsize=1000)(self._japanese_for)
        self.begins_word = lru_cache(maxsize=100_000)(self._begins_word)
        self.kanji = lru_cache(maxsize=20_000)(self._kanji)
        self.first_year = lru_cache(maxsize=20_000)(self._first_year)

    def _english_for(self, word: str) -> list[Gloss]:
        words = """
            SELECT s.ja, ja_category, conjugation, en, en_category, s.cost + g.cost, reading
            FROM spellings s JOIN glosses g USING (entry)
            WHERE s.ja = ?1 AND (only = '' OR instr(only, '|' || ?1 || '|') OR s.ja = reading)"""
        return self._search(words, "ja = ?1", word)

    def _english_words(self, word: str) -> frozenset[str]:
        """The texts of `english_for` in lower case, found more quickly."""
        query = """SELECT en FROM spellings s JOIN glosses USING (entry) WHERE s.ja = ?1
                   UNION ALL SELECT en FROM names WHERE ja = ?1"""
        return frozenset([en.lower() for (en,) in self._rows(query, word)])

    def _japanese_for(self, words: str) -> list[Gloss]:
        query = """
            SELECT ja, ja_category, conjugation, en, en_category, cost + rarity, ''
            FROM glosses WHERE en = ?1"""
        return self._search(query, "en = ?1 AND is_foreign", words)

    def _begins_word(self, start: str) -> bool:
        """Whether a Japanese word or name is, or starts with, these letters."""
        query = """SELECT EXISTS (SELECT 1 FROM spellings WHERE ja BETWEEN ?1 AND ?2)
                   OR EXISTS (SELECT 1 FROM names WHERE ja BETWEEN ?1 AND ?2)"""
        return bool(self._rows(query, start, start + "\U0010ffff")[0][0])

    def _search(self, words: str, names: str, text: str) -> list[Gloss]:
        query = f"""{words} UNION ALL
            SELECT ja, 'NAME', '', en, 'NAME', {_NAME_COST}, reading FROM names WHERE {names}"""
        glosses = map(Gloss._make, self._rows(query, text))
        return sorted(glosses, key=lambda gloss: gloss.cost)

    def _kanji(self, letter: str) -> Kanji:
        query = "SELECT readings, meanings FROM kanji WHERE ja = ?"
        row = next(iter(self._rows(query, letter)), None)
        return Kanji(row[0].split("|"), row[1].split("|")) if row else Kanji([], [])

    def _first_year(self, era: str) -> int | None:
        """The western year in which a Japanese era began."""
        rows = self._rows("SELECT first_year FROM eras WHERE ja = ?", era)
        return rows[0][0] if rows else None

    def _rows(self, query: str, *values: str) -> list[Any]:
        database = self._database
        try:
            return database.execute(query, values).fetchall()
        except sqlite3.DatabaseError as error:
            with self._mending:
                if database is self._database:  # Otherwise another thread has seen to it.
                    _log.warning("The dictionary's index is damaged (%s); making it again.", error)
                    _compile(self._sources, self._path, silent)
                    self._database = _connect(self._path)
        return self._database.execute(query, values).fetchall()


def default_dictionary(progress: Progress = silent) -> Dictionary:
    """The dictionary of this install, compiled into the user's cache on first use."""
    return open_dictionary(_default_sources(), progress)


def default_dictionary_name() -> str:
    """It differs for other contents, and is known without compiling."""
    return _index_path(_default_sources()).stem


def open_dictionary(sources: Sequence[Path], progress: Progress = silent) -> Dictionary:
    path = _index_path(sources)
    if not path.exists():
        if not sources:
            _log.warning("There is no dictionary; set STRUCTEBMT_DICTIONARY to a JMdict file.")
        _compile(sources, path, progress)
    return _open_index(path, tuple(sources))


def _compile(sources: Sequence[Path], path: Path, progress: Progress) -> None:
    with replacing(path) as draft:
        entries = chain.from_iterable(map(read_entries, sources))
        dictionary_index.compile_index(entries, draft, progress)


def _connect(path: Path) -> sqlite3.Connection:
    address = database_uri(path.resolve(), "immutable=1")
    return sqlite3.connect(address, uri=True, check_same_thread=False)


_open_index = cache(Dictionary)


def _default_sources() -> list[Path]:
    if listed := os.environ.get("STRUCTEBMT_DICTIONARY"):
        return [Path(name) for name in listed.split(os.pathsep) if name]
    return _installed_sources()


@cache
def _installed_sources() -> list[Path]:
    package = util.find_spec("jamdict_data")
    if package and package.origin:
        return [Path(package.origin).with_name("jamdict.db")]
    return []


def _index_path(sources: Sequence[Path]) -> Path:
    for source in sources:
        if not source.is_file():
            raise StructebmtError(
                f"The dictionary {source} does not exist; check STRUCTEBMT_DICTIONARY."
            )
    stamps = tuple((source, source.stat().st_size, source.stat().st_mtime_ns) for source in sources)
    return cache_folder() / f"dictionary-{_digest(stamps)}.db"


@cache
def _digest(stamps: tuple[tuple[Path, int, int], ...]) -> str:
    digest = hashlib.sha256(str(dictionary_index.FORMAT).encode())
    for source, size, _ in stamps:
        with source.open("rb") as stream:  # Size and start identify a release, wherever it lies.
            digest.update(f"{size}".encode() + stream.read(1 << 20))
    return digest.hexdigest()[:16]
