"""What a memory can be built from: corpus files, other memories, and pairs."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sized
from contextlib import closing
from itertools import chain, groupby
from pathlib import Path
from typing import cast

from structebmt.errors import StructebmtError
from structebmt.formats.corpus import pair_of, read_pair_rows
from structebmt.memory.segments import split_segment
from structebmt.memory.store import Store, is_memory

FilePath = str | os.PathLike[str]
Item = FilePath | tuple[str, str] | Mapping[str, str]  # A mapping has the keys "ja" and "en".
Corpus = FilePath | Iterable[Item]


def pairs_in(corpus: Corpus) -> Iterator[tuple[str, str]]:
    """The segments of files are split into sentences. Other pairs stay as they are."""
    items = [corpus] if isinstance(corpus, str | os.PathLike | Mapping) else corpus
    # Files that follow one another are read together, since two may be one corpus.
    for are_files, group in groupby(map(_source, items), lambda source: isinstance(source, Path)):
        if are_files:
            yield from _sentence_pairs(cast(list[Path], list(group)))
        else:
            yield from chain.from_iterable(cast(Iterator[Iterable[tuple[str, str]]], group))


def _source(item: Item) -> Path | Iterable[tuple[str, str]]:
    if isinstance(item, str | os.PathLike):
        path = Path(item)
        return _stored_pairs(path) if path.is_file() and is_memory(path) else path
    if isinstance(item, Mapping):
        if not item.keys() >= {"ja", "en"}:
            raise StructebmtError(f"{item!r:.60} is not a pair; give it the keys 'ja' and 'en'.")
        item = item["ja"], item["en"]
    is_pair = isinstance(item, Sized) and len(item) == 2
    if not is_pair or not all(isinstance(side, str) and side.strip() for side in item):
        raise StructebmtError(f"{item!r:.60} is not a pair; give a Japanese and an English text.")
    if "\0" in "".join(item):
        raise StructebmtError(f"{item!r:.60} holds a NUL character; check its encoding.")
    return [item]


def _sentence_pairs(paths: list[Path]) -> Iterator[tuple[str, str]]:
    for row in read_pair_rows(paths):
        yield from [pair_of(row)] if row.exact or row.tokens else split_segment(row.ja, row.en)


def _stored_pairs(path: Path) -> Iterator[tuple[str, str]]:
    with closing(Store(path)) as store:
        yield from ((ja, en) for _, ja, en in store.pairs())
