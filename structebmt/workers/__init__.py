"""Running one function over many tasks: in this process, in several, or on a Dask cluster."""

from collections.abc import Callable, Generator, Iterable, Iterator
from itertools import islice
from typing import TypeVar

from structebmt.workers.parcels import SharedFile
from structebmt.workers.processes import on_one_thread, run_in_processes

__all__ = ["SharedFile", "batches", "check_scheduler", "run"]

_In = TypeVar("_In")
_Out = TypeVar("_Out")


def batches(items: Iterable[_In], size: int) -> Iterator[list[_In]]:
    rest = iter(items)
    while batch := list(islice(rest, size)):
        yield batch


def run(
    work: Callable[[_In], _Out], tasks: Iterable[_In], jobs: int, scheduler: str | None = None
) -> Generator[_Out, None, None]:
    """Results in order. Each worker gets `work` once, and only a few tasks are read ahead.

    With a `scheduler`, its workers take the place of `jobs`. A task may then be done twice, and
    sees no file of this machine but the `SharedFile`s inside `work`. So `work` is picklable, and
    opens what it needs on first use, to keep it for the worker's later tasks:

        @dataclass(frozen=True)
        class Count:
            memory: SharedFile

            @cached_property
            def _opened(self) -> Memory:
                return Memory(self.memory.path)

            def __call__(self, words: list[str]) -> int: ...

        run(Count(SharedFile(path)), batches(words, 50), jobs, scheduler)
    """
    if scheduler is not None:
        from structebmt.workers.cluster import run_on_cluster

        yield from run_on_cluster(work, tasks, scheduler)
    elif jobs == 1:
        yield from (on_one_thread(work, task) for task in tasks)
    else:
        yield from run_in_processes(work, tasks, jobs)


def check_scheduler(scheduler: str | None) -> None:
    """Fail now, not after reading a corpus, if the cluster cannot be used."""
    if scheduler is not None:
        from structebmt.workers.connection import connect

        with connect(scheduler):
            pass
