"""Running one function over many batches, in this process or in several."""

import multiprocessing
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from typing import Any, TypeVar

from threadpoolctl import threadpool_limits

from structebmt.errors import StructebmtError

_In = TypeVar("_In")
_Out = TypeVar("_Out")
_work: Any = None  # in a worker process: the function that it was started with


def batches(items: Iterable[_In], size: int) -> Iterator[list[_In]]:
    rest = iter(items)
    while batch := list(islice(rest, size)):
        yield batch


def run(work: Callable[[_In], _Out], tasks: Iterable[_In], jobs: int) -> Iterator[_Out]:
    """Results in order. Each worker gets `work` once, and only a few tasks are read ahead."""
    if jobs == 1:
        yield from (_on_one_thread(work, task) for task in tasks)
        return
    # A forked child would share the parent's open databases.
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start, (work,))
    waiting: deque[Future[_Out]] = deque()
    try:
        for task in tasks:
            waiting.append(pool.submit(_do, task))
            if len(waiting) > jobs + 1:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenProcessPool as error:
        raise StructebmtError(
            "A worker process died, perhaps for lack of memory; try again with one job."
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work


def _do(task: Any) -> Any:
    return _on_one_thread(_work, task)


def _on_one_thread(work: Callable[[_In], _Out], task: _In) -> _Out:
    """The matrices are small, so BLAS threads would only spin and fight the other workers."""
    with threadpool_limits(1):
        return work(task)
