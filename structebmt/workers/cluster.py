"""Workers of a Dask cluster. They share no disk with this machine, and may come and go."""

import hashlib
import logging
import pickle
import threading
import time
import uuid
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from structebmt.errors import StructebmtError
from structebmt.fingerprint import fingerprint
from structebmt.workers import parcels, remote
from structebmt.workers.connection import Cluster, call, connect, explained, lost

_CHUNK = 8 << 20
_MOST_ATTEMPTS = 10
_POLL_SECONDS = 5
_PAUSED_SECONDS = 60  # A worker frees little by itself, so it will not resume after this.
_MORE_MEMORY = "start each with --memory-limit 4GB or more"
_log = logging.getLogger(__name__)


def run_on_cluster(work: Callable[[Any], Any], tasks: Iterable[Any], address: str) -> Iterator[Any]:
    rest = iter(tasks)
    with connect(address) as cluster:
        queue = _Queue(cluster, parcels.pack(work))
        while True:
            for task in islice(rest, queue.room()):
                queue.add(task)
            if not queue.jobs:
                return
            queue.wait()
            yield from queue.finished()


@dataclass
class _Job:
    task: Any
    future: Any = None
    attempts: int = 0
    result: bytes | None = None


class _Queue:
    """The tasks under way. Dask itself repeats one whose worker dies."""

    def __init__(self, cluster: Cluster, needed: parcels.Parcels) -> None:
        self._cluster, self._needed = cluster, needed
        self._news = threading.Event()
        self._paused_since: float | None = None
        self.jobs: deque[_Job] = deque()
        self._supply()

    def room(self) -> int:
        if self._cluster.client.status != "running":
            raise lost(self._cluster.address)
        return max(0, 2 * self._cluster.threads() + 1 - len(self.jobs))

    def add(self, task: Any) -> None:
        self.jobs.append(_Job(task))
        self._submit(self.jobs[-1])

    def wait(self) -> None:
        if self._news.wait(_POLL_SECONDS):
            self._paused_since = None
        else:
            self._check_pauses()
        self._news.clear()
        for job in self.jobs:
            if job.result is None and job.future.done():
                job.result, job.future = self._outcome(job.future), None
                if job.result is None:  # Its worker is new, and lacks the parcels.
                    self._supply()
                    self._submit(job)

    def finished(self) -> Iterator[Any]:
        while self.jobs and (result := self.jobs[0].result) is not None:
            self.jobs.popleft()
            yield pickle.loads(result)

    def _check_pauses(self) -> None:
        if not (paused := self._cluster.paused()):
            self._paused_since = None
        elif self._paused_since is None:
            self._paused_since = time.monotonic()
            _log.warning("Waiting for the worker at %s, which is short of memory.", paused[0])
        elif time.monotonic() - self._paused_since > _PAUSED_SECONDS:
            raise StructebmtError(
                f"Dask has paused the worker at {paused[0]} for lack of memory; {_MORE_MEMORY}."
            )

    def _submit(self, job: _Job) -> None:
        job.attempts += 1
        if job.attempts > _MOST_ATTEMPTS:
            raise StructebmtError("The workers keep losing what they are sent; see their logs.")
        job.future = self._cluster.client.submit(
            *call(remote.perform, fingerprint(), list(self._needed), job.task),
            key=f"structebmt-{uuid.uuid4().hex}",
        )
        job.future.add_done_callback(lambda _: self._news.set())

    def _outcome(self, future: Any) -> bytes | None:
        from distributed import KilledWorker

        try:
            result: bytes | None = future.result()
        except KilledWorker as error:
            raise StructebmtError(
                f"Several workers died on one task, perhaps for lack of memory; {_MORE_MEMORY}."
            ) from error
        except ImportError as error:
            raise explained(error) from error
        return result

    def _supply(self) -> None:
        for name in self._needed:
            places = self._cluster.ask(None, remote.lacks, name)
            if workers := {tuple(place): w for w, place in places.items() if place}:
                self._send(name, list(workers.values()))

    def _send(self, name: str, workers: list[str]) -> None:
        transfer, digest, offset = uuid.uuid4().hex, hashlib.sha256(), 0
        with self._needed[name]() as stream:
            while workers and (chunk := stream.read(_CHUNK)):
                workers = [
                    *self._cluster.ask(workers, parcels.receive, name, transfer, offset, chunk)
                ]
                digest.update(chunk)
                offset += len(chunk)
            if not workers:
                return
            if digest.hexdigest() != name:
                raise StructebmtError(
                    f"{stream.name} changed while the workers used it; run this again."
                )
        self._cluster.ask(workers, parcels.receive, name, transfer, offset, b"")
