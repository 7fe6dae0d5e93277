"""Documents that are being translated, or wait to be fetched. They are kept in memory."""

import re
import secrets
import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError, Future
from dataclasses import dataclass
from functools import partial
from pathlib import PureWindowsPath
from typing import Literal
from urllib.parse import quote

from starlette.exceptions import HTTPException
from starlette.responses import Response

from structebmt.batches import in_batches
from structebmt.documents import FORMATS, TranslatedDocument, format_of, translate_document
from structebmt.documents.kinds import refuse_unsupported
from structebmt.errors import StructebmtError
from structebmt.result import Translation
from structebmt.script import Language
from structebmt.server.engine import Engine
from structebmt.server.logs import WORKER_THREAD
from structebmt.server.refusals import busy, explained
from structebmt.server.worker import Abandoned, Worker

EXTENSIONS = [extension for kind in FORMATS.values() for extension in kind.extensions]
_KEPT_SECONDS, _MOST_KEPT = 3600, 50
_MOST_RUNNING, _PASSAGES_AT_ONCE = 3, 8
_MOST_WARNINGS, _LONGEST_STEM = 1000, 100
_CANCELLED = 409, "The translation was cancelled; send the file again."
_UNFIT_FOR_NAME = re.compile(
    r'[\x00-\x1f\x7f-\x9f"*:<>?|\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]'
)


@dataclass(frozen=True)
class FileWarning:
    line: int
    message: str
    place: str  # the line in words, or the slide or the cell that it stands for


@dataclass
class FileState:
    """`done` and `total` count passages. `url` gives the translation, and needs no key."""

    id: str
    name: str
    status: Literal["waiting", "running", "done", "failed"] = "waiting"
    done: int = 0
    total: int = 0
    to: Language | None = None
    url: str | None = None
    warnings: tuple[FileWarning, ...] = ()
    error: str | None = None


def checked_name(name: str) -> str:
    """An upload's name, fit to be saved under, if it is that of a known format."""
    path = PureWindowsPath(_UNFIT_FOR_NAME.sub("_", name))  # It splits at both slashes.
    refuse_unsupported(name := path.stem[:_LONGEST_STEM] + path.suffix)
    if not format_of(path.name):
        raise StructebmtError(
            f"Files of that type cannot be translated; send {', '.join(EXTENSIONS)}."
        )
    return name


def attachment(translated: bytes, name: str, to: Language | None) -> Response:
    path = PureWindowsPath(name)
    name = f"{path.stem}.{to}{path.suffix}"
    plain = re.sub(r"[^A-Za-z0-9._-]", "_", name)
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"
    # As its own type, an uploaded page or script could run with the server's origin.
    headers = {"Content-Disposition": disposition}
    return Response(translated, headers=headers, media_type="application/octet-stream")


def listed_warnings(made: TranslatedDocument) -> tuple[FileWarning, ...]:
    return tuple(
        FileWarning(line, message, made.place(line))
        for line, message in made.warnings[:_MOST_WARNINGS]
    )


class FileJob:
    """Reading and writing a large document has no pauses, so a thread of its own does it.
    Only its passages go to the worker, a few at a time."""

    def __init__(self, engine: Engine, worker: Worker, name: str, to: Language | None) -> None:
        self._engine, self._worker = engine, worker
        self._translated = b""
        self.state = FileState(secrets.token_urlsafe(24), checked_name(name), to=to)
        self.is_cancelled = False
        self.failure: tuple[int, str] | None = None
        self.ended: Future[float] = Future()  # when
        self.ended.set_running_or_notify_cancel()

    def run(self, content: bytes, turns: threading.Semaphore) -> None:
        state = self.state
        try:
            with turns:
                self._progress("", 0, 0)
                made = translate_document(
                    content, self._many, name=state.name, to=state.to, progress=self._progress
                )
            self._translated, state.to = made.content, made.to
            state.warnings = listed_warnings(made)
            state.url, state.status = f"/download_file/{state.id}", "done"
        except Exception as error:
            is_stopped = isinstance(error, Abandoned | CancelledError)
            self.failure = _CANCELLED if is_stopped else explained(error)
            state.error, state.status = self.failure[1], "failed"
        self.ended.set_result(time.monotonic())

    def download(self) -> Response:
        if self.state.status != "done":
            raise HTTPException(409, "That file has no translation yet; ask for its progress.")
        return attachment(self._translated, self.state.name, self.state.to)

    def _many(self, texts: Sequence[str], to: Language) -> Iterator[Translation]:
        self._progress("", 0, len(texts))
        is_connected = FORMATS[format_of(self.state.name) or "text"].is_connected
        for batch, after in in_batches(texts, _PASSAGES_AT_ONCE, () if is_connected else None):
            made = self._engine.translate(batch, to, self._worker, after=after)
            work = partial(list[Translation], made)
            task = self._worker.submit(work, sum(map(len, batch)), is_admitted=True)
            yield from task.result.result()

    def _progress(self, _: str, done: int, total: int) -> None:
        if self.is_cancelled:
            raise Abandoned
        self.state.status, self.state.done, self.state.total = "running", done, total


class Files:
    def __init__(self, engine: Engine, worker: Worker, most_unfinished: int) -> None:
        self._engine, self._worker, self._most = engine, worker, most_unfinished
        self._jobs: dict[str, FileJob] = {}
        self._turns = threading.Semaphore(_MOST_RUNNING)

    def start(self, name: str, content: bytes, to: Language | None) -> FileJob:
        self._forget_old()
        job = FileJob(self._engine, self._worker, name, to)
        if sum(not each.ended.done() for each in self._jobs.values()) >= self._most:
            raise busy(f"The queue is full, with {self._most} files")
        self._jobs[job.state.id] = job
        run = partial(job.run, content, self._turns)
        threading.Thread(target=run, name=WORKER_THREAD, daemon=True).start()
        return job

    def __getitem__(self, id: str) -> FileJob:
        self._forget_old()
        if id not in self._jobs or self._jobs[id].is_cancelled:
            raise HTTPException(404, "There is no such file, or no longer; send it again.")
        return self._jobs[id]

    def _forget_old(self) -> None:
        jobs = self._jobs
        ended = [(job.ended.result(), id) for id, job in jobs.items() if job.ended.done()]
        for rank, (when, id) in enumerate(sorted(ended, reverse=True)):
            is_old = rank >= _MOST_KEPT or when < time.monotonic() - _KEPT_SECONDS
            if is_old or jobs[id].is_cancelled:
                del jobs[id]
