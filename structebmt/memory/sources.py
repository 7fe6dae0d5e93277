"""What a memory can be built from: corpus files, other memories, and pairs."""

import os
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import chain
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.formats.corpus import read_pairs
from structebmt.memory.store import Store, is_memory

FilePath = str | os.PathLike[str]
Corpus = FilePath | Iterable[FilePath | tuple[str, str]]


def pairs_in(corpus: Corpus) -> Iterator[tuple[str, str]]:
    items = [corpus] if isinstance(corpus, str | os.PathLike) else corpus
    return chain.from_iterable(map(_pairs_in, items))


def _pairs_in(item: FilePath | tuple[str, str]) -> Iterable[tuple[str, str]]:
    if isinstance(item, str | os.PathLike):
        path = Path(item)
        return _stored_pairs(path) if path.is_file() and is_memory(path) else read_pairs(path)
    if len(item) != 2 or not all(isinstance(side, str) and side.strip() for side in item):
        raise StructebmtError(f"{item!r:.60} is not a pair; give a Japanese and an English text.")
    if "\0" in "".join(item):
        raise StructebmtError(f"{item!r:.60} holds a NUL character; check its encoding.")
    return [item]


def _stored_pairs(path: Path) -> Iterator[tuple[str, str]]:
    with closing(Store(path)) as store:
        yield from ((ja, en) for _, ja, en in store.pairs())
