"""Reading a stream twice without holding it in memory."""

import pickle
import tempfile
from collections.abc import Iterable, Iterator
from typing import Generic, Self, TypeVar

_T = TypeVar("_T")


class Spool(Generic[_T]):
    """The file has no name and only this process writes it, so pickles are safe here."""

    def __enter__(self) -> Self:
        self._file = tempfile.TemporaryFile()
        return self

    def __exit__(self, *_: object) -> None:
        self._file.close()

    def keep(self, items: Iterable[_T]) -> Iterator[_T]:
        for item in items:
            pickle.dump(item, self._file)
            yield item

    def replay(self) -> Iterator[_T]:
        """All that was kept by the time the first item is asked for."""
        end = self._file.seek(0, 2)
        self._file.seek(0)
        while self._file.tell() < end:
            yield pickle.load(self._file)
