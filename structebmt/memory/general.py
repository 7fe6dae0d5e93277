"""The general model: what is fluent in text at large, for where a memory has little to say.

It has a memory's tables but no pair. Its n-grams are of word classes, and its patterns say what
each word governs.
"""

import math
import sqlite3
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any

from structebmt.grammar.government import Contexts
from structebmt.lexicon.database_uri import database_uri
from structebmt.lm.model import LanguageModel
from structebmt.lm.shards import stored_shard
from structebmt.memory.format import stand_in_for_newer_tables
from structebmt.memory.pattern_table import PatternTable
from structebmt.resources import MODELS
from structebmt.script import Language, other

SHIPPED = MODELS / "general.db"
CLASS_ORDER = 3


class GeneralModel:
    """As seen from one source language."""

    def __init__(self, path: Path, source: Language) -> None:
        self._database = sqlite3.connect(
            database_uri(path.resolve(), "mode=ro&immutable=1"), uri=True, check_same_thread=False
        )
        self._database.execute("PRAGMA mmap_size = 100000000")
        stand_in_for_newer_tables(self._database)
        self._patterns = PatternTable(self, source)
        self.classes = LanguageModel(partial(stored_shard, self, other(source)))
        self.junction = lru_cache(maxsize=100_000)(self._junction)
        self.government = lru_cache(maxsize=50_000)(self._government)

    def rows(self, query: str, *values: object) -> list[Any]:
        return self._database.execute(query, values).fetchall()

    def probability(self, head: Contexts, outcome: str) -> float:
        return self._patterns.distribution(head).probability(outcome, 0.5)

    def _government(self, head: Contexts, word: str) -> float:
        """How much likelier the head makes a marker than others of its class do, as a log."""
        usual, own = (self._patterns.distribution(each) for each in (head[:1], head))
        share = usual.probability(word, 0.0)
        return math.log(0.97 * own.probability(word, 0.0) / share + 0.03) if share else 0.0

    def _junction(self, context: tuple[str, ...], word: str) -> tuple[float, bool]:
        """How much likelier a class is here than anywhere, as a log, and if it is unseen here."""
        value, known = self.classes.score(context, word)
        is_unseen = bool(context) and known <= len(context)
        return value - self.classes.score((), word)[0], is_unseen


@cache
def general_model(source: Language) -> GeneralModel:
    return GeneralModel(SHIPPED, source)
