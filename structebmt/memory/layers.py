"""Several memories read as one, the first having priority."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from itertools import accumulate
from typing import Any, NamedTuple

from structebmt.memory.store import Store, diagnosing
from structebmt.memory.values import unpack_trees
from structebmt.tree import Tree


class Renumbered(NamedTuple):
    """One memory among others."""

    store: Store
    offset: int

    def rows(self, query: str, *values: object) -> list[Any]:
        """With numbers for the ids in a column named `pair`."""
        rows = self.store.rows(query, *values)
        if not (self.offset and rows and "pair" in (names := self.store.columns(query, *values))):
            return rows
        k = names.index("pair")
        return [(*row[:k], row[k] and row[k] + self.offset, *row[k + 1 :]) for row in rows]


class Layers:
    """While translating, a pair goes by one number: its id plus its memory's offset.

    The last memory has the lowest numbers, so the first wins wherever the newest pair does, and a
    correction to it renumbers nothing. With one memory, numbers are ids.
    """

    def __init__(self, stores: Sequence[Store]) -> None:
        self.stores = stores
        self.offsets = [0] * len(stores)
        self._revisions: Sequence[int] = ()
        if len(stores) > 1:
            with self.snapshot():
                pass

    @contextmanager
    def snapshot(self) -> Iterator[tuple[int, ...]]:
        """Of them all. It gives the revision of each."""
        with ExitStack() as held:
            # One order of locking for all who share these stores.
            found = {s: held.enter_context(s.snapshot()) for s in sorted(self.stores, key=id)}
            revisions = tuple(found[store] for store in self.stores)
            if revisions[1:] != self._revisions:
                sizes = [store.highest_id() for store in reversed(self.stores[1:])]
                self.offsets = list(accumulate(sizes, initial=0))[::-1]
                self._revisions = revisions[1:]
            # Damage may show long after it was read, when nobody can tell in which.
            with diagnosing(" or ".join(str(store.path) for store in self.stores)):
                yield revisions

    def locate(self, number: int) -> tuple[Store, int]:
        """The memory of a pair, and its id there."""
        layer = -max(bisect_left(self.offsets[::-1], number), 1)
        return self.stores[layer], number - self.offsets[layer]

    def cite(self, number: int | None) -> tuple[int | None, str | None]:
        """For the user: the id, and if there are several memories, the path of its own."""
        if not number or len(self.stores) == 1:
            return number, None
        store, own = self.locate(number)
        return own, str(store.path)

    def rows(self, query: str, *values: object) -> list[Any]:
        """Those of each memory in turn."""
        return [row for k in range(len(self.stores)) for row in self.only(k).rows(query, *values)]

    def only(self, layer: int) -> "Renumbered":
        return Renumbered(self.stores[layer], self.offsets[layer])

    def pair(self, number: int) -> tuple[str, str] | None:
        store, own = self.locate(number)
        return store.pair(own)

    def trees(self, number: int) -> Sequence[Tree]:
        """Japanese first, or none if the pair is gone."""
        store, own = self.locate(number)
        rows = store.rows("SELECT trees FROM trees WHERE pair = ?", own)
        return unpack_trees(rows[0][0]) if rows else ()

    def corrections(self) -> list[int]:
        """In rising order."""
        return sorted(number for (number,) in self.rows("SELECT pair FROM corrections"))


def layers_of(memory: Store | Layers) -> Layers:
    return memory if isinstance(memory, Layers) else Layers([memory])
