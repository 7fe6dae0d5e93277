"""Documents that are being translated, or wait to be fetched. They are never on the disk."""

import re
import secrets
import time
from dataclasses import dataclass
from functools import partial
from pathlib import PureWindowsPath
from typing import Literal
from urllib.parse import quote

from starlette.exceptions import HTTPException
from starlette.responses import Response

from structebmt.documents import FORMATS, format_of, translate_document
from structebmt.errors import StructebmtError
from structebmt.script import Language
from structebmt.server.engine import Engine
from structebmt.server.refusals import explained
from structebmt.server.worker import Abandoned, Worker

EXTENSIONS = [extension for kind in FORMATS.values() for extension in kind.extensions]
_KEPT_SECONDS, _MOST_KEPT = 3600, 20
_MOST_WARNINGS, _LONGEST_STEM = 1000, 100
_CANCELLED = 409, "The translation was cancelled; send the file again."
_UNFIT_FOR_NAME = re.compile(
    r'[\x00-\x1f\x7f-\x9f"*:<>?|\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]'
)


@dataclass(frozen=True)
class FileWarning:
    line: int
    message: str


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


class FileJob:
    def __init__(
        self, engine: Engine, worker: Worker, name: str, content: bytes, to: Language | None
    ) -> None:
        path = PureWindowsPath(_UNFIT_FOR_NAME.sub("_", name))  # It splits at both slashes.
        if not format_of(path.name):
            raise StructebmtError(
                f"Files of that type cannot be translated; send {', '.join(EXTENSIONS)}."
            )
        self._stem, self._suffix = path.stem[:_LONGEST_STEM], path.suffix
        self.state = FileState(secrets.token_urlsafe(24), self._stem + self._suffix, to=to)
        self.ended: float | None = None
        self.failure: tuple[int, str] | None = None
        self._source, self._translated = content, b""
        self.task = worker.submit(partial(self._translate, engine, worker), len(content))

    def download(self) -> Response:
        if self.state.status != "done":
            raise HTTPException(409, "That file has no translation yet; ask for its progress.")
        name = f"{self._stem}.{self.state.to}{self._suffix}"
        plain = re.sub(r"[^A-Za-z0-9._-]", "_", name)
        disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"
        # As its own type, an uploaded page or script could run with the server's origin.
        headers = {"Content-Disposition": disposition}
        return Response(self._translated, headers=headers, media_type="application/octet-stream")

    def _translate(self, engine: Engine, worker: Worker) -> None:
        state, source, self._source = self.state, self._source, b""
        state.status = "running"
        try:
            worker.pause()
            many = partial(engine.translate, pacer=worker)
            made = translate_document(
                source, many, name=state.name, to=state.to, progress=self._progress
            )
            self._translated, state.to = made.content, made.to
            state.warnings = tuple(FileWarning(*each) for each in made.warnings[:_MOST_WARNINGS])
            state.url, state.status = f"/download_file/{state.id}", "done"
        except Exception as error:
            self.failure = _CANCELLED if isinstance(error, Abandoned) else explained(error)
            state.error, state.status = self.failure[1], "failed"
        finally:
            self.ended = time.monotonic()

    def _progress(self, _: str, done: int, total: int) -> None:
        self.state.done, self.state.total = done, total


class Files:
    def __init__(self, engine: Engine, worker: Worker) -> None:
        self._engine, self._worker = engine, worker
        self._jobs: dict[str, FileJob] = {}

    def start(self, name: str, content: bytes, to: Language | None) -> FileJob:
        self._forget_old()
        job = FileJob(self._engine, self._worker, name, content, to)
        self._jobs[job.state.id] = job
        return job

    def __getitem__(self, id: str) -> FileJob:
        self._forget_old()
        if id not in self._jobs:
            raise HTTPException(404, "There is no such file, or no longer; send it again.")
        return self._jobs[id]

    def cancel(self, job: FileJob) -> None:
        self._worker.abandon(job.task)
        self._jobs.pop(job.state.id, None)

    def _forget_old(self) -> None:
        ended = sorted(
            ((job.ended, id) for id, job in self._jobs.items() if job.ended), reverse=True
        )
        for rank, (when, id) in enumerate(ended):
            if rank >= _MOST_KEPT or when < time.monotonic() - _KEPT_SECONDS:
                del self._jobs[id]
