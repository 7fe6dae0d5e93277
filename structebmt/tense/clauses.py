"""Japanese clauses with the tense, aspect and modality of their translations, and their index."""

import sqlite3
import zlib
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from structebmt.lexicon.bunrui import configured_bunrui
from structebmt.lexicon.word_classes import WordClasses, default_classes
from structebmt.tense import CATEGORIES
from structebmt.tense.cues import cues
from structebmt.tense.endings import by_characters, by_morphemes
from structebmt.tense.pairing import Links, labelled_clauses
from structebmt.tree import Tree

# A category is its position in data/tense.yaml. A cue or a spelling is a checksum of its name.
SCHEMA = """
    CREATE TABLE clause_endings (spelling INTEGER, ending TEXT, pair INTEGER, node INTEGER,
        category INTEGER, PRIMARY KEY (spelling, ending, pair, node)) WITHOUT ROWID;
    CREATE TABLE clause_cues (cue INTEGER, category INTEGER, count INTEGER, pair INTEGER,
        PRIMARY KEY (cue, category)) WITHOUT ROWID;
"""
CHARACTERS = "characters"  # the spelling of an ending that needs no thesaurus


class Clause(NamedTuple):
    pair: int
    node: int
    category: int
    endings: dict[str, str]  # by spelling: CHARACTERS, or the name of a thesaurus
    cues: list[int]


def checksum(name: str) -> int:
    """Signed, so that SQLite keeps it in four bytes."""
    return zlib.crc32(name.encode()) - 2**31


def spelling_cue(spelling: str) -> str:
    """Counts the clauses that have an ending in this spelling."""
    return f"spelled by {spelling}"


def thesauri() -> list[WordClasses]:
    """The preferred one first. The default is always indexed, so that anyone can read a memory."""
    bunrui = configured_bunrui()
    return [bunrui, default_classes()] if bunrui else [default_classes()]


def harvest(ja: Tree, en: Tree, links: Links, pair: int) -> list[Clause]:
    """What one aligned pair teaches; `pair` is its id."""
    clauses = []
    for n, category in labelled_clauses(ja, en, links).items():
        endings = {classes.name: by_morphemes(ja, n, classes) for classes in thesauri()}
        names = cues(ja, n).keys | set(map(spelling_cue, endings))
        endings[CHARACTERS] = by_characters(ja, n)
        keys = sorted(set(map(checksum, names)))
        clauses.append(Clause(pair, n, CATEGORIES.index(category), endings, keys))
    return clauses


def write(database: sqlite3.Connection, clauses: Sequence[Clause]) -> None:
    """Add to what the tables hold."""
    database.executemany(
        "INSERT INTO clause_endings VALUES (?, ?, ?, ?, ?)",
        sorted(
            (checksum(spelling), ending, clause.pair, clause.node, clause.category)
            for clause in clauses
            for spelling, ending in clause.endings.items()
        ),
    )
    counts: Counter[tuple[int, int]] = Counter()
    newest: dict[tuple[int, int], int] = {}
    for clause in sorted(clauses, key=lambda clause: clause.pair):
        keys = [(cue, clause.category) for cue in clause.cues]
        counts.update(keys)
        newest.update(dict.fromkeys(keys, clause.pair))
    database.executemany(
        """INSERT INTO clause_cues VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE
           SET count = count + excluded.count, pair = max(pair, excluded.pair)""",
        ((*key, counts[key], newest[key]) for key in sorted(counts)),
    )
