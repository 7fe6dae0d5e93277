"""What a memory can be built from: corpus files, other memories, and pairs."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sized
from contextlib import closing
from itertools import chain, groupby
from pathlib import Path
from typing import cast

from structebmt.errors import StructebmtError
from structebmt.formats.conllu import ParsedPair
from structebmt.formats.corpus import read_pair_rows
from structebmt.formats.provenance import Provenance
from structebmt.formats.rows import Sentences
from structebmt.memory.entries import Entry, stored_entries
from structebmt.memory.segments import split_segment
from structebmt.memory.store import Store, is_memory
from structebmt.memory.values import pack_trees
from structebmt.parsing.nodes import build_tree
from structebmt.script import LANGUAGES
from structebmt.tree import Tree

FilePath = str | os.PathLike[str]
# A mapping has the keys "ja" and "en", and may have "context".
Item = FilePath | tuple[str, str] | Mapping[str, str]
Corpus = FilePath | Iterable[Item]


def pairs_in(corpus: Corpus) -> Iterator[tuple[str, str]]:
    return ((entry.ja, entry.en) for entry in entries_in(corpus))


def entries_in(corpus: Corpus) -> Iterator[Entry]:
    """The segments of files are split into sentences. Other pairs stay as they are."""
    items = [corpus] if isinstance(corpus, str | os.PathLike | Mapping) else corpus
    # Files that follow one another are read together, since two may be one corpus.
    for are_files, group in groupby(map(_source, items), lambda source: isinstance(source, Path)):
        if are_files:
            yield from _sentences(cast(list[Path], list(group)))
        else:
            yield from chain.from_iterable(cast(Iterator[Iterable[Entry]], group))


def _source(item: Item) -> Path | Iterable[Entry]:
    if isinstance(item, str | os.PathLike):
        path = Path(item)
        return _stored_pairs(path) if path.is_file() and is_memory(path) else path
    context = ""
    if isinstance(item, Mapping):
        context = checked_context(item.get("context") or "")
        if not item.keys() >= {"ja", "en"}:
            raise StructebmtError(f"{item!r:.60} is not a pair; give it the keys 'ja' and 'en'.")
        item = item["ja"], item["en"]
    is_pair = isinstance(item, Sized) and len(item) == 2
    if not is_pair or not all(isinstance(side, str) and side.strip() for side in item):
        raise StructebmtError(f"{item!r:.60} is not a pair; give a Japanese and an English text.")
    if "\0" in "".join(item):
        raise StructebmtError(f"{item!r:.60} holds a NUL character; check its encoding.")
    ja, en = item
    trees = _trees((ja, en), item.tokens) if isinstance(item, ParsedPair) else None
    return [Entry(ja, en, Provenance(context), trees)]


def checked_context(context: object) -> str:
    if not isinstance(context, str):
        raise StructebmtError(f"{context!r:.60} is not a context; give a string.")
    return context


def _sentences(paths: list[Path]) -> Iterator[Entry]:
    for row in read_pair_rows(paths):
        known, trees = row.provenance, row.tokens and _trees((row.ja, row.en), row.tokens)
        parts = [] if row.exact or trees else split_segment(row.ja, row.en)
        if len(parts) < 2 or known.has_tags:  # Only the whole has the tags.
            yield Entry(row.ja, row.en, known, trees)
            parts = [part for part in parts if part != (row.ja, row.en)]
        yield from (Entry(ja, en, known.tagged("", "")) for ja, en in parts)


def _trees(texts: tuple[str, str], tokens: tuple[Sentences, Sentences]) -> bytes:
    trees = (
        Tree.join(language, text, [build_tree(language, "", own) for own in sentences])
        for language, text, sentences in zip(LANGUAGES, texts, tokens, strict=True)
    )
    return pack_trees(*trees)


def _stored_pairs(path: Path) -> Iterator[Entry]:
    with closing(Store(path)) as store:
        yield from (entry for _, entry in stored_entries(store))
