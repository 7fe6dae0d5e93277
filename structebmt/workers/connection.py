"""Reaching a Dask scheduler, and calling functions on its workers."""

import logging
import pickle
import sys
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from typing import Any

from structebmt.errors import StructebmtError
from structebmt.fingerprint import fingerprint
from structebmt.workers import remote

_CONNECT_SECONDS = 10
_WORKER_SECONDS = 300  # without any worker, before giving up
_log = logging.getLogger(__name__)


def call(function: Callable[..., Any], *arguments: Any) -> tuple[Callable[..., Any], bytes]:
    """A call that Dask sees only as bytes, so that the scheduler needs no structebmt."""

    class Call:
        def __reduce__(self) -> tuple[Any, ...]:
            return function, arguments

    return pickle.loads, pickle.dumps(Call())


class Cluster:
    def __init__(self, client: Any, address: str) -> None:
        self.client, self.address = client, address

    def threads(self) -> int:
        """How many tasks it can take at once. Waits if it has no worker just now."""
        if not self.client.nthreads():
            _log.warning("Waiting for a worker to join %s.", self.address)
            try:
                self.client.wait_for_workers(1, timeout=_WORKER_SECONDS)
            except TimeoutError as error:
                raise StructebmtError(
                    f"{self.address} has no worker; start one with dask worker {self.address}."
                ) from error
        return int(sum(self.client.nthreads().values())) or 1

    def paused(self) -> list[str]:
        """The workers that Dask has paused for their memory, if they hold the work up."""
        states = self.client.run(lambda dask_worker: dask_worker.status.name, on_error="ignore")
        paused = [worker for worker, state in states.items() if state == "paused"]
        tasks = self.client.processing() if paused else {}
        return [worker for worker in paused if tasks.get(worker) or len(paused) == len(states)]

    def ask(
        self, workers: list[str] | None, function: Callable[..., Any], *arguments: Any
    ) -> dict[str, Any]:
        """The answers of some workers, or of all. One that has just died gives none."""
        answers = self.client.run(*call(function, *arguments), workers=workers, on_error="return")
        for answer in answers.values():
            if isinstance(answer, StructebmtError | ImportError):
                raise explained(answer)
        return {name: a for name, a in answers.items() if not isinstance(a, BaseException)}


def explained(error: BaseException) -> BaseException:
    """An error from a worker, as the user should see it."""
    if not isinstance(error, ImportError):
        return error
    return StructebmtError(
        f"A worker lacks a module ({error}); install this release of structebmt on every worker."
    )


@contextmanager
def connect(address: str) -> Iterator[Cluster]:
    try:
        import distributed
        from distributed.comm import CommClosedError
        from distributed.versions import VersionMismatchWarning
    except ImportError as error:
        raise StructebmtError(
            "Dask is not installed; run pip install '.[dask]' in structebmt's folder."
        ) from error
    try:
        with warnings.catch_warnings(action="ignore", category=VersionMismatchWarning):
            client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise StructebmtError(
            f"No Dask scheduler answers at '{address}'; check that it runs, "
            "and give its address as tcp://HOST:PORT."
        ) from error
    try:
        with client:
            _check_dask(client.get_versions(), distributed.__version__)
            cluster = Cluster(client, address)
            cluster.ask(None, remote.check, fingerprint())
            yield cluster
    except (CommClosedError, CancelledError) as error:
        raise lost(address) from error


def lost(address: str) -> StructebmtError:
    return StructebmtError(f"The scheduler at {address} is gone; start it, and run this again.")


def _check_dask(reports: Any, version: str) -> None:
    ours = "Dask {} on Python {}.{}".format(version, *sys.version_info[:2])
    for name, report in {"the scheduler": reports["scheduler"], **reports["workers"]}.items():
        packages = report["packages"]
        theirs = "Dask {} on Python {}.{}".format(
            packages["distributed"], *packages["python"].split(".")
        )
        if theirs != ours:
            raise StructebmtError(
                f"This machine has {ours}, and {name} has {theirs}; install the same on both."
            )
