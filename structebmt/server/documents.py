"""The documents that people are translating, in a file beside the memory."""

import json
import secrets
import sqlite3
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Literal

from starlette.exceptions import HTTPException

from structebmt.documents.job import Flag
from structebmt.documents.segments import Segment, Segmented, Target
from structebmt.errors import StructebmtError
from structebmt.patents.english.passages import passages
from structebmt.result import MatchStatus
from structebmt.script import Language

Status = Literal["open", "edited", "repeated", "confirmed"]
_DONE = ("repeated", "confirmed")
_MOST_DOCUMENTS = 1000

# A person's `target` and the machine's `draft` are kept apart, so that neither can replace the
# other. `basis` is the memory's revision for the draft. `unit` is the first of the segments that
# are translated together, as the lines of a claim are.
_TABLES = """
PRAGMA foreign_keys = ON;
PRAGMA secure_delete = ON;
CREATE TABLE IF NOT EXISTS documents (
    id TEXT PRIMARY KEY, name TEXT NOT NULL, language TEXT NOT NULL, content BLOB NOT NULL);
CREATE TABLE IF NOT EXISTS segments (
    document TEXT REFERENCES documents ON DELETE CASCADE, number INTEGER, unit INTEGER NOT NULL,
    segment TEXT NOT NULL, target TEXT, status TEXT NOT NULL DEFAULT 'open',
    revision INTEGER NOT NULL DEFAULT 0, draft TEXT, flags TEXT NOT NULL DEFAULT '[]', basis TEXT,
    draft_match TEXT NOT NULL DEFAULT 'null', PRIMARY KEY (document, number));
CREATE INDEX IF NOT EXISTS revisions ON segments (document, revision, status);
"""


@dataclass(frozen=True)
class Document:
    """`done` counts the segments that are confirmed or repeated, and `edited` the other typed ones.

    `revision` is the highest of any segment.
    """

    id: str
    name: str
    to: Language
    total: int
    done: int
    edited: int
    revision: int


@dataclass(frozen=True)
class Edit:
    """`revision` is the segment's, as its editor last saw it. An open segment has no `target`."""

    number: int
    target: str | None
    status: Status
    revision: int


@dataclass(frozen=True)
class Stored(Edit):
    """`draft` is the machine's last translation."""

    segment: Segment
    draft: str | None
    flags: list[Flag]
    match: MatchStatus | None

    @property
    def delivered(self) -> Target:
        if self.target and self.target.strip():
            return Target(self.target, self.status in _DONE)
        text = self.segment.source if self.draft is None else self.draft
        return Target(text, False, self.flags, self.match)


class Documents:
    """Any thread may call it. Without a `path`, the documents last as long as the server."""

    def __init__(self, path: Path | None) -> None:
        self._scratch = None if path else tempfile.TemporaryDirectory()
        self.path = Path(self._scratch.name, "documents") if self._scratch else Path(path or "")

    def close(self) -> None:
        if self._scratch:
            self._scratch.cleanup()

    def add(self, name: str, content: bytes, read: Segmented) -> Document:
        id, units = secrets.token_urlsafe(24), _units(read)
        rows = ((id, k, units[k], json.dumps(asdict(each))) for k, each in enumerate(read.segments))
        with self._opened(to_change=True) as database:
            if database.execute("SELECT count(*) FROM documents").fetchone()[0] >= _MOST_DOCUMENTS:
                raise HTTPException(
                    409, f"The server has {_MOST_DOCUMENTS} documents; remove some."
                )
            database.execute(
                "INSERT INTO documents VALUES (?, ?, ?, ?)", (id, name, read.to, content)
            )
            database.executemany(
                "INSERT INTO segments (document, number, unit, segment) VALUES (?, ?, ?, ?)", rows
            )
        return self[id]

    def listed(self, id: str | None = None) -> list[Document]:
        """The newest first."""
        query = """SELECT id, name, language, count(*), sum(status IN (?, ?)),
                   sum(status = 'edited'), max(revision) FROM documents JOIN segments
                   ON document = id WHERE id = coalesce(?, id) GROUP BY id
                   ORDER BY documents.rowid DESC"""
        with self._opened() as database:
            return [Document(*row) for row in database.execute(query, (*_DONE, id))]

    def __getitem__(self, id: str) -> Document:
        if not (found := self.listed(id)):
            raise HTTPException(404, "There is no such document; it may have been removed.")
        return found[0]

    def remove(self, id: str) -> None:
        with self._opened(to_change=True) as database:
            database.execute("DELETE FROM documents WHERE id = ?", (id,))

    def content(self, id: str) -> bytes:
        with self._opened() as database:
            query = "SELECT content FROM documents WHERE id = ?"
            return b"".join(content for (content,) in database.execute(query, (id,)))

    def segments(self, id: str, since: int = -1) -> list[Stored]:
        """Those that were edited after the revision `since`."""
        return self._segments(id, "revision > ?2", since)

    def unit(self, id: str, number: int) -> list[Stored]:
        """A segment, with those that are translated together with it."""
        own = "SELECT unit FROM segments WHERE document = ?1 AND number = ?2"
        if not (found := self._segments(id, f"unit = ({own})", number)):
            raise HTTPException(404, "The document has no segment with that number.")
        return found

    def outdated(self, id: str, basis: str) -> list[int]:
        """The units with an open segment that has no draft from the memory as it is."""
        query = """SELECT DISTINCT unit FROM segments
                   WHERE document = ? AND trim(coalesce(target, '')) = '' AND basis IS NOT ?
                   ORDER BY unit"""
        with self._opened() as database:
            return [unit for (unit,) in database.execute(query, (id, basis))]

    def keep_drafts(self, id: str, basis: str, drafts: Iterable[tuple[int, Target]]) -> None:
        query = """UPDATE segments SET draft = ?, flags = ?, draft_match = ?, basis = ?
                   WHERE document = ? AND number = ?"""
        rows = (
            (
                made.text,
                json.dumps(made.flags),
                json.dumps(made.match, default=asdict),
                basis,
                id,
                k,
            )
            for k, made in drafts
        )
        with self._opened(to_change=True) as database:
            database.executemany(query, rows)

    def edit(self, id: str, edits: Sequence[Edit]) -> list[int]:
        """Gives the segments that were left alone, because someone else had changed them."""
        latest = "SELECT 1 + coalesce(max(revision), 0) FROM segments WHERE document = ?"
        query = """UPDATE segments SET target = ?, status = ?, revision = ?
                   WHERE document = ? AND number = ? AND revision = ?"""
        with self._opened(to_change=True) as database:
            (revision,) = database.execute(latest, (id,)).fetchone()
            return [
                each.number
                for each in edits
                if not database.execute(
                    query, (each.target, each.status, revision, id, each.number, each.revision)
                ).rowcount
            ]

    def _segments(self, id: str, condition: str, value: int) -> list[Stored]:
        query = f"""SELECT number, target, status, revision, segment, draft, flags, draft_match
                    FROM segments WHERE document = ?1 AND {condition} ORDER BY number"""
        with self._opened() as database:
            rows = database.execute(query, (id, value)).fetchall()
        return [_stored(*row) for row in rows]

    @contextmanager
    def _opened(self, to_change: bool = False) -> Iterator[sqlite3.Connection]:
        """One transaction. Reading makes no file."""
        try:
            if to_change:
                self.path.parent.mkdir(parents=True, exist_ok=True)
            name = self.path if to_change or self.path.exists() else ":memory:"
            with closing(sqlite3.connect(name, timeout=30)) as database, database:
                database.executescript(_TABLES)
                database.execute("BEGIN IMMEDIATE" if to_change else "BEGIN")
                yield database
        except (sqlite3.Error, OSError) as error:
            raise StructebmtError(
                f"Cannot keep documents in {self.path} ({error}); check the file and its folder."
            ) from error


def _stored(
    number: int,
    target: str | None,
    status: Status,
    revision: int,
    segment: str,
    draft: str | None,
    flags: str,
    match: str,
) -> Stored:
    source, fields = Segment(**json.loads(segment)), json.loads(match)
    standing = MatchStatus(**fields) if fields else None
    flagged = [(words, flag) for words, flag in json.loads(flags)]
    return Stored(number, target, status, revision, source, draft, flagged, standing)


def _units(read: Segmented) -> list[int]:
    sources = [segment.source for segment in read.segments]
    units: list[int] = []
    for passage in passages("\n".join(sources)) if read.to == "en" else sources:
        units += [len(units)] * (1 + passage.count("\n"))
    return units
