"""`Memory`, the public face of a memory file."""

import shutil
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple, Self, cast

from structebmt.alignment.model import AlignmentModel, shipped_model
from structebmt.errors import StructebmtError
from structebmt.formats.export import write_pairs
from structebmt.formats.provenance import Provenance
from structebmt.memory.building import BuildSettings, build
from structebmt.memory.concordance import Match, concordance
from structebmt.memory.editing import adding, deliveries, removing, sides
from structebmt.memory.editing.deliveries import Delivery
from structebmt.memory.entries import Entry, stored_entries, stored_entry
from structebmt.memory.format import TABLES
from structebmt.memory.parser_trust import trusted
from structebmt.memory.pins import Pins, SpanLink
from structebmt.memory.sources import Corpus, FilePath, checked_context, entries_in
from structebmt.memory.starter import is_starter, unpacked
from structebmt.memory.store import Store, is_memory
from structebmt.memory.upgrade import upgrade
from structebmt.memory.values import unpack_alignment
from structebmt.parsing import DEFAULT_ENGLISH_PARSER
from structebmt.progress import Progress, silent
from structebmt.resources import creating, data_folder


class Pair(NamedTuple):
    id: int
    ja: str
    en: str


@dataclass(frozen=True)
class MemoryInfo:
    format: int
    pairs: int
    unaligned: int  # pairs that are stored, but give no examples
    correspondences: int
    english_parser: str
    bytes: int


class Memory:
    """Sentence pairs and the examples learned from them, for both directions, in one file."""

    def __init__(self, path: FilePath) -> None:
        self._store = Store(Path(path), needed=TABLES)

    @classmethod
    def build(
        cls,
        corpus: Corpus,
        path: FilePath,
        *,
        jobs: int = 1,
        english_parser: str = DEFAULT_ENGLISH_PARSER,
        alignment_model: FilePath | None = None,
        encoder: bool = False,
        min_confidence: float = 0.0,
        texts: Iterable[FilePath] = (),
        scheduler: str | None = None,
        progress: Progress = silent,
    ) -> Self:
        """Build from a corpus file, or any mix of files, memories and (Japanese, English) pairs.

        A memory that is already at `path` is replaced, but only on success.
        """
        path = Path(path)
        if path.is_file() and path.stat().st_size and not is_memory(path):
            raise StructebmtError(f"{path} exists and is not a memory; choose another name.")
        if jobs < 1:
            raise StructebmtError(f"The number of jobs is {jobs}; it must be at least 1.")
        model = (
            AlignmentModel.load(Path(alignment_model))
            if alignment_model
            else shipped_model(encoder)
        )
        parser, extra = trusted(english_parser), tuple(map(Path, texts))
        settings = BuildSettings(parser, model, jobs, min_confidence, extra, scheduler)
        build(corpus, path, settings, progress)
        return cls(path)

    @classmethod
    def starter(cls, *, progress: Progress = silent) -> Self:
        """The model-written memory that ships with structebmt."""
        return cls(unpacked(progress))

    @property
    def path(self) -> Path:
        return self._store.path

    def add(
        self, ja: str, en: str, *, context: str = "", english_parser: str | None = None
    ) -> Pair:
        """Learn a pair as the newest correction. It is on the disk when this returns.

        With a `context`, such as a msgctxt, it is the translation for that use of the text.
        """
        ja, en = sides.checked(ja, en)
        store = self._editable()
        with store.snapshot():
            parser = store.parser(english_parser)
        known = Provenance(checked_context(context), created=f"{datetime.now(UTC):%Y%m%dT%H%M%SZ}")
        return Pair(adding.add(store, parser, Entry(ja, en, known, is_correction=True)), ja, en)

    def add_all(
        self, corpus: Corpus, *, english_parser: str | None = None, progress: Progress = silent
    ) -> Delivery:
        """Learn whatever `build` takes as the newest corrections: all of it, or none."""
        return deliveries.deliver(self._editable(), english_parser, entries_in(corpus), progress)

    def undo(self, delivery: Delivery | int) -> list[Pair]:
        """Forget all the pairs of one `add_all`, and return them."""
        number = delivery.id if isinstance(delivery, Delivery) else delivery
        return (
            []
            if number is None
            else list(map(Pair._make, deliveries.undo(self._editable(), number)))
        )

    def remove(self, *which: int | str | Pair) -> list[Pair]:
        """Forget the pairs with these ids, or the pair with these two sides, and return them.

        By its sides, a correction is removed if there is one, and else every copy in the corpus.
        """
        named = [item.id if isinstance(item, Pair) else item for item in which]
        return list(map(Pair._make, removing.remove(self._editable(), named)))

    def provenance(self, number: int) -> Provenance:
        """The context, file, author and all else that came with the pair of this id."""
        return self._entry(number).provenance

    def save_alignment(
        self, number: int, fixed: Iterable[SpanLink] = (), forbidden: Iterable[SpanLink] = ()
    ) -> None:
        """Learn a pair again with these links fixed and forbidden, now and in every rebuild.

        A link is a (start, stop) in the pair's Japanese and one in its English, in characters.
        The links take the place of those saved before, so giving none lifts them.
        """
        store = self._editable()
        ((_, ja, en),) = removing.chosen(store, [number])
        adding.realign(store, number, Pins.checked(fixed, forbidden, ja, en))

    def saved_alignment(self, number: int) -> Pins:
        """The links that are `fixed` in the pair of this id, and those that are `forbidden`."""
        return self._entry(number).pins

    def upgrade(self, *, progress: Progress = silent) -> bool:
        """Pack a memory of an older format, which makes it smaller. False if there is no need."""
        return upgrade(self._editable(), progress)

    def examples(self, query: str = "", limit: int | None = 20) -> list[Match]:
        """The pairs that hold a word or phrase in any form: corrections first, newest first."""
        if limit is not None and limit < 0:
            raise StructebmtError(f"The limit is {limit}; it cannot be negative.")
        with self._store.snapshot():
            return concordance(self._store, query.encode(errors="replace").decode(), limit)

    def export(self, path: FilePath) -> int:
        """Write every pair to a .tmx or .tsv file, and return their number."""
        if Path(path).exists() and Path(path).samefile(self.path):
            raise StructebmtError(f"Writing {path} would overwrite the memory; name another file.")
        with self._store.snapshot():
            return write_pairs(exported(self._store), Path(path))

    def _entry(self, number: int) -> Entry:
        with self._store.snapshot():
            entry = stored_entry(self._store, number)
        if entry is None:
            raise KeyError(number)
        return entry

    def _editable(self) -> Store:
        # It is only a cache, also when it is opened by the path that `info` prints.
        if is_starter(self.path):
            raise StructebmtError(
                "The starter memory cannot be changed; copy its file, and open the copy."
            )
        return self._store

    def info(self) -> MemoryInfo:
        query = """
            SELECT count(*), count(problem),
                (SELECT CAST(value AS TEXT) FROM properties WHERE name = 'english_parser')
            FROM alignments"""
        with self._store.snapshot():
            ((pairs, unaligned, parser),) = self._store.rows(query)
            parser = "".join(filter(str.isprintable, parser or DEFAULT_ENGLISH_PARSER))
            counts, size = (
                (pairs, unaligned, _correspondences(self._store)),
                self.path.stat().st_size,
            )
        return MemoryInfo(self._store.format_version, *counts, parser, size)

    def __getitem__(self, number: int) -> Pair:
        """The pair with this id. Ids count from 1 in the order of arrival, and never change."""
        with self._store.snapshot():
            pair = self._store.pair(number)
        if pair is None:
            raise KeyError(number)
        return Pair(number, *pair)

    def __iter__(self) -> Iterator[Pair]:
        self._store.revision()  # Follow a rebuild.
        return map(Pair._make, self._store.pairs())

    def __len__(self) -> int:
        with self._store.snapshot():
            return int(self._store.rows("SELECT count(*) FROM pairs")[0][0])

    def close(self) -> None:
        self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def exported(store: Store) -> Iterator[tuple[str, str, Provenance]]:
    """A pair that came with no id of its own is known by the memory's."""
    for number, (ja, en, known, *_) in stored_entries(store):
        yield ja, en, known._replace(unit=known.unit or str(number))


def _correspondences(store: Store) -> int:
    query = """SELECT pair, alignment FROM alignments WHERE pair > ? AND problem IS NULL
               ORDER BY pair LIMIT 1000"""
    total = last = 0
    while page := store.rows(query, last):
        total += sum(len(unpack_alignment(stored).correspondences) for _, stored in page)
        last = page[-1][0]
    return total


def personal_path(create: bool = False) -> Path:
    """Of the user's own copy of the starter memory. `create` makes its folder."""
    return data_folder(create) / "memory.db"


def default_memory(progress: Progress = silent) -> Memory:
    """The user's own copy of the starter memory if there is one, and else the starter memory."""
    path = personal_path()
    return Memory(path) if path.exists() else Memory.starter(progress=progress)


def personal_memory(progress: Progress = silent) -> Memory:
    """The user's own copy of the starter memory, which is made if there is none."""
    path = personal_path(create=True)
    if not path.exists():
        with Memory.starter(progress=progress) as starter, creating(path) as draft:
            shutil.copyfile(starter.path, draft)
    return Memory(path)


def store_of(memory: Memory, to_change: bool = False) -> Store:
    """For the rest of the package; the store is no part of the public interface."""
    return memory._editable() if to_change else memory._store


Memories = Memory | FilePath | Iterable[Memory | FilePath]


def opened(memories: Memories) -> list[Memory]:
    """One or several, open or by their paths. A file that is named twice counts once."""
    is_one = isinstance(memories, str | Memory) or not isinstance(memories, Iterable)
    given = cast(Iterable[Memory | FilePath], [memories] if is_one else memories)
    found: dict[Path, Memory] = {}
    for memory in (each if isinstance(each, Memory) else Memory(each) for each in given):
        found.setdefault(memory.path.resolve(), memory)
    return list(found.values())


def examples_in(memories: Sequence[Memory], query: str, limit: int | None) -> list[Match]:
    """The concordance of several layers: whole words first, and then by priority."""
    if len(memories) == 1:
        return memories[0].examples(query, limit)
    found = (
        replace(m, memory=str(each.path)) for each in memories for m in each.examples(query, limit)
    )
    return sorted(found, key=lambda match: not match.whole_word)[:limit]
