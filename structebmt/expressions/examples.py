"""The example databases of functional expressions: harvesting, storing and reading them."""

import sqlite3
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from structebmt.expressions.context import context_of, words_around
from structebmt.expressions.model import Evidence, View, Words
from structebmt.expressions.reference import translations
from structebmt.rows import Rows
from structebmt.tree import Tree

# A class's database is its rows. Each index serves one query, most frequent first, so that a read
# stops at its limit.
SCHEMA = """
    CREATE TABLE expressions (view TEXT, headword TEXT, word TEXT, context TEXT, class TEXT,
        english TEXT, votes INTEGER, pair INTEGER,
        PRIMARY KEY (view, headword, word, context, class, english)) WITHOUT ROWID;
    CREATE INDEX expressions_totals ON expressions (headword, votes) WHERE view = 'total';
    CREATE INDEX expressions_classes ON expressions (class, votes) WHERE view = 'total';
    CREATE INDEX expressions_english ON expressions (english, votes) WHERE view = 'total';
"""
_MOST_ROWS = 150  # given by one query
_CONTEXTS_ORDER = "votes DESC, context DESC, class DESC, english DESC"


def harvest(
    ja: Tree, en: Tree, links: Iterable[tuple[int, int, float]], pair: int = 0
) -> list[Evidence]:
    """What one aligned pair, with the id `pair`, shows of each of its expressions."""
    rows = []
    for occurrence, name, english in translations(ja, en, links):
        headword, context = occurrence.headword, context_of(ja, occurrence)
        if len(context.own) == 1 and context.own[0].startswith("助"):
            # Simple particles and auxiliaries are everywhere, so only their tags are kept.
            before, after = ("/".join(m.split("/")[:3]) + "/" for m in context[1:3])
            context = context._replace(before=before, after=after)
        else:
            host, governor = words_around(ja, occurrence)
            rows.append(Evidence("host", headword, host, "", name, english, 1, pair))
            rows.append(Evidence("governor", headword, governor, "", name, english, 1, pair))
        rows.append(Evidence("total", headword, "", "", name, english, 1, pair))
        rows.append(Evidence("morphemes", headword, "", context.encode(), name, english, 1, pair))
    return rows


def write(database: sqlite3.Connection, rows: Iterable[Evidence]) -> None:
    """Add to what the table holds. Rows come in the order of their pairs."""
    votes: Counter[tuple[Any, ...]] = Counter()
    newest = {}
    for row in rows:
        key = row[:6]
        votes[key] += row.votes
        newest[key] = row.pair
    database.executemany(
        """INSERT INTO expressions VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE
           SET votes = votes + excluded.votes, pair = max(pair, excluded.pair)""",
        ((*key[:5], " ".join(key[5]), votes[key], newest[key]) for key in sorted(votes)),
    )


class ExpressionExamples:
    """Cached reads. `size` is the number of pairs, if the store has no table of them."""

    def __init__(self, store: Rows, size: int | None = None) -> None:
        self._store = store
        self.size: int = size or store.rows("SELECT coalesce(max(id), 0) FROM pairs")[0][0]
        self._read = lru_cache(maxsize=20_000)(self._select)

    def of(self, view: View, headword: str, word: str = "") -> list[Evidence]:
        if view in ("host", "governor"):
            return self._read("", "view = ? AND headword = ? AND word = ?", view, headword, word)
        if view == "total":
            return self._read("expressions_totals", "view = 'total' AND headword = ?", headword)
        # An index would double the size of these, so they are sorted when they are read.
        return self._read("", "view = ? AND headword = ?", view, headword, order=_CONTEXTS_ORDER)

    def in_class(self, prefix: str) -> list[Evidence]:
        if prefix.endswith("/"):  # "0" is the character after "/".
            condition, values = "class > ? AND class < ?", [prefix, prefix[:-1] + "0"]
        else:
            condition, values = "class = ?", [prefix]
        return self._read("expressions_classes", f"view = 'total' AND {condition}", *values)

    def translated_as(self, english: Words) -> list[Evidence]:
        condition = "view = 'total' AND english = ?"
        return self._read("expressions_english", condition, " ".join(english))

    def _select(
        self, index: str, condition: str, *values: str, order: str = "votes DESC"
    ) -> list[Evidence]:
        query = f"""SELECT * FROM expressions {f"INDEXED BY {index}" if index else ""}
                    WHERE {condition} ORDER BY {order} LIMIT {_MOST_ROWS}"""
        return [
            Evidence(view, headword, word, context, name, tuple(english.split()), votes, pair)
            for view, headword, word, context, name, english, votes, pair in self._store.rows(
                query, *values
            )
        ]
