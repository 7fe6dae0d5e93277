"""Workers on this machine."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Any, TypeVar

from threadpoolctl import threadpool_limits

from structebmt.errors import StructebmtError
from structebmt.imports import skip_optional_imports

_In = TypeVar("_In")
_Out = TypeVar("_Out")
_work: Any = None  # in a worker process: the function that it was started with


def run_in_processes(
    work: Callable[[_In], _Out], tasks: Iterable[_In], jobs: int
) -> Iterator[_Out]:
    # A forked child would share the parent's open databases.
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start, (work,))
    waiting: deque[Future[_Out]] = deque()
    try:
        for task in tasks:
            waiting.append(pool.submit(_do, task))
            if len(waiting) > 2 * jobs:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenProcessPool as error:
        raise StructebmtError(
            "A worker process died, perhaps for lack of memory; try again with one job."
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def on_one_thread(work: Callable[[_In], _Out], task: _In) -> _Out:
    """The matrices are small, so BLAS threads would only spin and fight the other workers."""
    with threadpool_limits(1):
        return work(task)


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    skip_optional_imports()
    gc.set_threshold(100_000, 100)  # The caches hold millions of objects and make no cycles.
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends a worker without a traceback.
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A parent that is killed cannot stop its workers."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _do(task: Any) -> Any:
    return on_one_thread(_work, task)
