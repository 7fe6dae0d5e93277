"""The one thread that parses, translates and writes, and the queue in front of it.

The parsers are not known to be thread-safe, and threads would only share one core. So that a long
task holds up no short one, it pauses between sentences, and much smaller tasks run in the pause.
"""

import asyncio
import threading
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Generic, TypeVar

from structebmt.server.logs import WORKER_THREAD
from structebmt.server.refusals import busy
from structebmt.watching import Watcher

T = TypeVar("T")
_MUCH_SMALLER = 0.5  # It also bounds how deep pauses nest.


class Abandoned(Exception):
    """Nobody waits for the task's result any more."""


@dataclass(eq=False)
class Task(Generic[T]):
    work: Callable[[], T]
    size: int  # about the characters that it has to translate
    result: Future[T] = field(default_factory=Future)
    is_abandoned: bool = False


class Worker(Watcher):
    parsed_at_once = 4

    def __init__(self, most_tasks: int, tidy: Callable[[], None] = lambda: None) -> None:
        """`tidy` is called after a task, unless that ran in the pause of another."""
        self._most, self._tidy = most_tasks, tidy
        self._waiting: list[Task[Any]] = []
        self._running: list[Task[Any]] = []  # Each runs in a pause of the one before it.
        self._changed = threading.Condition()
        self._is_stopping = False
        self._thread = threading.Thread(target=self._work, name=WORKER_THREAD, daemon=True)
        self._thread.start()

    def __len__(self) -> int:
        return len(self._waiting) + len(self._running)

    def submit(self, work: Callable[[], T], size: int = 0, is_admitted: bool = False) -> Task[T]:
        """A task that `is_admitted` is part of work that has begun, and is not refused."""
        task = Task(work, max(size, 1))
        with self._changed:
            if (len(self) >= self._most and not is_admitted) or self._is_stopping:
                raise busy(f"The queue is full, with {self._most} requests")
            self._waiting.append(task)
            self._changed.notify()
        return task

    async def run(self, work: Callable[[], T], size: int = 0) -> T:
        task = self.submit(work, size)
        try:
            return await asyncio.wrap_future(task.result)
        except asyncio.CancelledError:
            self.abandon(task)
            raise

    def abandon(self, task: Task[Any]) -> None:
        """A task that has begun ends at its next pause."""
        with self._changed:
            task.is_abandoned = True
            if task in self._waiting:
                self._waiting.remove(task)
                task.result.cancel()

    def pause(self) -> None:
        current = self._running[-1]
        # Only those that wait now, or a stream of small tasks would starve the large one.
        for task in list(self._waiting):
            if task.size <= _MUCH_SMALLER * current.size:
                self._perform(task)
        if current.is_abandoned:
            raise Abandoned

    def stop(self) -> None:
        """A change that has begun is finished, since changes do not pause."""
        with self._changed:
            self._is_stopping = True
            for task in [*self._waiting, *self._running]:
                self.abandon(task)
            self._changed.notify()
        self._thread.join()

    def _work(self) -> None:
        while task := self._next():
            self._perform(task)
            del task  # It holds its request and its result.
            self._tidy()

    def _next(self) -> Task[Any] | None:
        with self._changed:
            self._changed.wait_for(lambda: self._waiting or self._is_stopping)
            return next(iter(self._waiting), None)

    def _perform(self, task: Task[Any]) -> None:
        with self._changed:
            if task not in self._waiting:
                return
            self._waiting.remove(task)
            if not task.result.set_running_or_notify_cancel():
                return
            self._running.append(task)
        try:
            outcome = partial(task.result.set_result, task.work())
        except BaseException as error:  # Sudachi's panics are no Exception, and must not end us.
            outcome = partial(task.result.set_exception, _as_exception(error))
        self._running.pop()  # First, so that a client's next request finds its place free.
        outcome()


def _as_exception(error: BaseException) -> Exception:
    if isinstance(error, Exception):
        return error
    return RuntimeError(type(error).__name__).with_traceback(error.__traceback__)
