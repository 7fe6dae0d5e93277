"""Workers on this machine."""

import atexit
import gc
import multiprocessing
import os
import pickle
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import lru_cache
from typing import Any, TypeVar

from threadpoolctl import threadpool_limits

from structebmt.errors import StructebmtError
from structebmt.imports import skip_optional_imports

_In = TypeVar("_In")
_Out = TypeVar("_Out")


class Processes:
    """They start with the first task, and keep their parsers and caches from run to run."""

    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        # A forked child would share the parent's open databases.
        self._pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start)

    def run(self, work: Callable[[_In], _Out], tasks: Iterable[_In]) -> Iterator[_Out]:
        packed = pickle.dumps(work)
        waiting: deque[Future[_Out]] = deque()
        try:
            for task in tasks:
                waiting.append(self._pool.submit(_do, packed, task))
                if len(waiting) > 2 * self._jobs:
                    yield waiting.popleft().result()
            while waiting:
                yield waiting.popleft().result()
        except BrokenProcessPool as error:
            raise StructebmtError(
                "A worker process died, perhaps for lack of memory; try again with one job."
            ) from error

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)


def on_one_thread(work: Callable[[_In], _Out], task: _In) -> _Out:
    """The matrices are small, so BLAS threads would only spin and fight the other workers."""
    with threadpool_limits(1):
        return work(task)


def _start() -> None:
    atexit.register(os._exit, 0)  # Freeing millions of objects would keep the parent waiting.
    skip_optional_imports()
    gc.set_threshold(100_000, 100)  # The caches hold millions of objects and make no cycles.
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends a worker without a traceback.
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A parent that is killed cannot stop its workers."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


_unpacked = lru_cache(maxsize=1)(pickle.loads)


def _do(work: bytes, task: Any) -> Any:
    return on_one_thread(_unpacked(work), task)
