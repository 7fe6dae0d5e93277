"""Running one function over many tasks: in this process, in several, or on a Dask cluster."""

from collections.abc import Callable, Generator, Iterable, Iterator
from itertools import islice
from typing import Self, TypeVar

from structebmt.workers.parcels import SharedFile
from structebmt.workers.processes import Processes, on_one_thread

__all__ = ["SharedFile", "Workers", "batches", "check_scheduler", "run"]

_In = TypeVar("_In")
_Out = TypeVar("_Out")


def batches(items: Iterable[_In], size: int) -> Iterator[list[_In]]:
    rest = iter(items)
    while batch := list(islice(rest, size)):
        yield batch


def run(
    work: Callable[[_In], _Out], tasks: Iterable[_In], jobs: int, scheduler: str | None = None
) -> Generator[_Out, None, None]:
    """Results in order. Each worker unpacks `work` once, and only a few tasks are read ahead.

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
    with Workers(jobs, scheduler) as workers:
        yield from workers.run(work, tasks)


class Workers:
    """For several runs in a row, which then share their processes."""

    def __init__(self, jobs: int, scheduler: str | None = None) -> None:
        self._scheduler = scheduler
        self._processes = Processes(jobs) if jobs > 1 and scheduler is None else None

    def run(self, work: Callable[[_In], _Out], tasks: Iterable[_In]) -> Iterator[_Out]:
        if self._scheduler is not None:
            from structebmt.workers.cluster import run_on_cluster

            return run_on_cluster(work, tasks, self._scheduler)
        if self._processes:
            return self._processes.run(work, tasks)
        return (on_one_thread(work, task) for task in tasks)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._processes:
            self._processes.close()


def check_scheduler(scheduler: str | None) -> None:
    """Fail now, not after reading a corpus, if the cluster cannot be used."""
    if scheduler is not None:
        from structebmt.workers.connection import connect

        with connect(scheduler):
            pass
