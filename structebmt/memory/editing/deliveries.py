"""Adding many pairs as one change, and taking that back."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from structebmt.errors import StructebmtError
from structebmt.memory.editing.adding import prepare, put
from structebmt.memory.editing.removing import take_out
from structebmt.memory.entries import Entry
from structebmt.memory.exact import exact_matches, may_agree
from structebmt.memory.format import allow_edits
from structebmt.memory.ids import take_ids
from structebmt.memory.store import Store, sentence_key
from structebmt.progress import Progress
from structebmt.script import LANGUAGES, Language
from structebmt.workers import batches

_BATCH = 500
_CACHE_KB = 200_000  # Readers are kept out from when changes no longer fit.


@dataclass(frozen=True)
class Conflict:
    """A text that had another translation, which the new one now comes before."""

    source: str
    old: str
    new: str
    old_id: int
    new_id: int
    context: str


@dataclass(frozen=True)
class Delivery:
    id: int | None  # None if no pair was new
    pairs: range  # their ids
    known: int  # pairs that were left out, since the memory gave just that already
    conflicts: tuple[Conflict, ...]


def deliver(
    store: Store, english_parser: str | None, entries: Iterable[Entry], progress: Progress
) -> Delivery:
    given = [entry._replace(is_correction=True) for entry in entries]
    if not given:
        raise StructebmtError("There are no sentence pairs to add; give at least one.")
    with store.transaction() as database:  # A memory that cannot be changed says so at once.
        database.execute("DELETE FROM properties WHERE 0")
    with store.snapshot():
        parser = store.parser(english_parser)
    new, overruled = _sifted(store, given)
    if not new:
        return Delivery(None, range(0), len(given), ())
    prepared = prepare(store, parser, new, progress)
    with store.transaction() as database:
        database.execute(f"PRAGMA cache_size = -{_CACHE_KB}")
        allow_edits(database)
        ids = take_ids(database, len(new))
        for batch in batches(zip(ids, prepared, strict=True), _BATCH):
            progress("Learning", batch[0][0] - ids[0], len(ids))
            put(database, batch)
        row = (new[0].provenance.file, ids[0], ids[-1])
        number = database.execute("INSERT INTO deliveries VALUES (NULL, ?, ?, ?)", row).lastrowid
    conflicts = (
        Conflict(*texts, old if old > 0 else ids[-old], ids[k], new[k].provenance.context)
        for k, old, texts in overruled
    )
    return Delivery(number, ids, len(given) - len(new), tuple(conflicts))


def undo(store: Store, number: int) -> list[tuple[int, str, str]]:
    """Gives those of its pairs that were still there."""
    query = """SELECT pairs.id, ja, en FROM deliveries
               JOIN pairs ON pairs.id BETWEEN first_pair AND last_pair WHERE deliveries.id = ?"""
    with store.transaction() as database:
        with store.snapshot():
            pairs = store.rows(query, number) if 0 < number < 2**63 else []
        if not pairs:
            raise StructebmtError(
                f"{store.path} has no delivery {number}; structebmt info lists those that it has."
            )
        take_out(database, [pair[0] for pair in pairs])
    return pairs


def listed(store: Store) -> list[tuple[int, str, int]]:
    """Each that can be undone: its id, its first file, and how many of its pairs are left."""
    query = """SELECT deliveries.id, name, count(*) FROM deliveries
               JOIN pairs ON pairs.id BETWEEN first_pair AND last_pair GROUP BY deliveries.id"""
    with store.snapshot():
        return store.rows(query)


_Overruled = tuple[int, int, tuple[str, str, str]]


def _sifted(store: Store, entries: Sequence[Entry]) -> tuple[list[Entry], list[_Overruled]]:
    """The pairs that change something, and for each conflict: the place of the new pair among
    them, the old pair's id or else minus its place, and the source with both translations."""
    new: list[Entry] = []
    overruled: list[_Overruled] = []
    pending: dict[tuple[Language, str], list[tuple[int, str, str]]] = {}

    def in_force(source: Language, text: str, context: str) -> tuple[int, str, str] | None:
        own = reversed(pending.get((source, sentence_key(text)), ()))
        if found := next((pair for pair in own if may_agree(context, pair[2])), None):
            return found
        with store.snapshot():
            stored = exact_matches(store, source, text, context)[:1]
        return next(((pair.id, pair.translation, pair.context) for pair in stored), None)

    for entry in entries:
        context, is_known = entry.provenance.context, True
        sides = list(zip(LANGUAGES, (entry.ja, entry.en), (entry.en, entry.ja), strict=True))
        for source, text, translation in sides:
            old = in_force(source, text, context)
            is_known &= bool(old and old[1] == translation and context in ("", old[2]))
            if old and old[1] != translation and may_agree(context, old[2]):
                overruled.append((len(new), old[0], (text, old[1], translation)))
        if not is_known:
            for source, text, translation in sides:
                own = pending.setdefault((source, sentence_key(text)), [])
                own.append((-len(new), translation, context))
            new.append(entry)
    return new, overruled
