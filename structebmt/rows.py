"""How the models that a memory stores read their own tables."""

import sqlite3
from typing import Any, Protocol


class Rows(Protocol):
    """The part of a `Store` that runs a query."""

    def rows(self, query: str, *values: object) -> list[Any]: ...


class ConnectionRows:
    """The same for a plain connection, such as that of a change under way."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database

    def rows(self, query: str, *values: object) -> list[Any]:
        return self._database.execute(query, values).fetchall()
