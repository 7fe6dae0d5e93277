"""How the models that a memory stores read their own tables."""

from typing import Any, Protocol


class Rows(Protocol):
    """The part of a `Store` that runs a query."""

    def rows(self, query: str, *values: object) -> list[Any]: ...
