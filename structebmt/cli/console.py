"""Progress and warnings on standard error; results on standard output or in a file."""

import json
import logging
import re
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import TextIO

from structebmt.progress import Progress
from structebmt.resources import replacing

_SECONDS_BETWEEN_LINES = 20
warn = logging.getLogger("structebmt").warning


@contextmanager
def progress() -> Iterator[Progress]:
    """A bar on a terminal, and an occasional line elsewhere."""
    if not sys.stderr.isatty():
        yield _Lines()
        return
    bar = _Bar()
    try:
        yield bar
    finally:
        bar.clear()


class _Lines:
    def __init__(self) -> None:
        self._last = ("", 0.0)

    def __call__(self, stage: str, done: int, total: int) -> None:
        if stage != self._last[0] or time.monotonic() > self._last[1] + _SECONDS_BETWEEN_LINES:
            print(f"{stage}: {done / max(total, 1):.0%}", file=sys.stderr, flush=True)
            self._last = (stage, time.monotonic())


class _Bar:
    """Shown only while a stage runs, so that it never mixes with results."""

    def __init__(self) -> None:
        import rich.console
        import rich.progress

        console = rich.console.Console(stderr=True)
        self._display = rich.progress.Progress(
            console=console, transient=True, redirect_stdout=False
        )

    def __call__(self, stage: str, done: int, total: int) -> None:
        if [task.description for task in self._display.tasks] != [stage]:
            self.clear()
            self._display.add_task(stage, total=total)
            self._display.start()
        self._display.update(self._display.task_ids[0], completed=done)
        if done >= total:
            self.clear()

    def clear(self) -> None:
        if self._display.tasks:
            self._display.stop()
            self._display.remove_task(self._display.task_ids[0])


@contextmanager
def output(path: Path | None) -> Iterator[TextIO]:
    """A file is replaced only if the command succeeds."""
    if path is None or str(path) == "-":
        yield sys.stdout
    elif path.exists() and not path.is_file() and not path.is_dir():  # a device or a pipe
        with path.open("w", encoding="utf-8") as stream:
            yield stream
    else:
        with replacing(path) as draft, draft.open("w", encoding="utf-8") as stream:
            yield stream


def json_line(value: object) -> str:
    """One line for any reader: some take U+2028 and its kin for line breaks."""
    text = json.dumps(value, ensure_ascii=False)
    return re.sub("[\x85\u2028\u2029]", lambda found: f"\\u{ord(found[0]):04x}", text) + "\n"


@contextmanager
def suspects(path: Path | None) -> Iterator[Callable[[int, float, str, str], object]]:
    """Gives a function that lists one doubtful pair, or does nothing if no list is wanted."""
    with output(path) if path else nullcontext() as stream:
        names = ("pair", "confidence", "ja", "en")
        yield lambda *row: stream and stream.write(json_line(dict(zip(names, row, strict=True))))
