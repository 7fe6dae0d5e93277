"""Keeping data on disk until it is needed again, so that it need not be held in memory."""

import pickle
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, Generic, Self, TypeVar

import numpy as np
from numpy.typing import NDArray

_T = TypeVar("_T")


class _Scratch:
    """The file has no name and only this process writes it, so pickles are safe here."""

    def __init__(self, folder: Path | None = None) -> None:
        self._folder = folder

    def __enter__(self) -> Self:
        self._file = tempfile.TemporaryFile(dir=self._folder)
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(OSError):  # On a full disk, closing tries the failed write again.
            self._file.close()


class Spool(_Scratch, Generic[_T]):
    def add(self, item: _T) -> None:
        pickle.dump(item, self._file)

    def keep(self, items: Iterable[_T]) -> Iterator[_T]:
        for item in items:
            self.add(item)
            yield item

    def replay(self) -> Iterator[_T]:
        """All that was kept by the time the first item is asked for."""
        end = self._file.seek(0, 2)
        self._file.seek(0)
        while self._file.tell() < end:
            yield pickle.load(self._file)


class Bins(_Scratch):
    """The rows of arrays, dealt into numbered bins."""

    def __init__(self, folder: Path | None = None) -> None:
        super().__init__(folder)
        self._offsets: dict[int, list[int]] = defaultdict(list)

    def deal(self, rows: NDArray[Any], bins: NDArray[Any]) -> None:
        order = np.argsort(bins, kind="stable")
        numbers, starts = np.unique(bins[order], return_index=True)
        for number, chosen in zip(numbers.tolist(), np.split(order, starts[1:]), strict=False):
            self._offsets[number].append(self._file.seek(0, 2))
            pickle.dump(rows[chosen], self._file)

    def read(self, number: int) -> list[NDArray[Any]]:
        pieces = []
        for offset in self._offsets[number]:
            self._file.seek(offset)
            pieces.append(pickle.load(self._file))
        return pieces
