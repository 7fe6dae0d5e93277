"""What a Python command costs in time, memory and disk, from an empty parse cache. Linux only."""

import os
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from structebmt.lexicon.dictionary import default_dictionary
from structebmt.resources import cache_folder

_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")


class Cost(NamedTuple):
    wall: float
    cpu: float
    memory: float  # in GB: the peak of all its processes together
    disk: float  # in GB: the most that it had added to the folder, its parse cache included


def measure(folder: Path, *arguments: object, times: int = 1, has_dictionary: bool = True) -> Cost:
    """`folder` is its cache. Of several runs, the one with the median CPU time counts."""
    dictionary = f"{default_dictionary().name}.db"
    if has_dictionary and not (folder / dictionary).exists():
        shutil.copy(cache_folder() / dictionary, folder)
    costs = sorted((_run(folder, arguments) for _ in range(times)), key=lambda cost: cost.cpu)
    return costs[times // 2]


def _run(folder: Path, arguments: tuple[object, ...]) -> Cost:
    (folder / "parses.db").unlink(missing_ok=True)
    environment = os.environ | _ONE_THREAD | {"STRUCTEBMT_CACHE": str(folder)}
    command, log = [sys.executable, *map(str, arguments)], folder / "errors.log"
    memory, disk, before, start = 0, 0, _stored_bytes(folder), time.monotonic()
    with log.open("w") as errors:
        child = subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL, stderr=errors)
    while not (ended := os.wait4(child.pid, os.WNOHANG))[0]:
        memory = max(memory, _resident_bytes(child.pid))
        disk = max(disk, _stored_bytes(folder) - before)
        time.sleep(min(0.25, 0.01 + (time.monotonic() - start) / 200))
    wall, (_, child.returncode, usage) = time.monotonic() - start, ended
    if child.returncode:
        sys.exit(f"Failed: {command}\n{log.read_text()[-2000:]}")
    memory = max(memory, usage.ru_maxrss * 1024)
    return Cost(wall, usage.ru_utime + usage.ru_stime, memory / 1e9, disk / 1e9)


def _resident_bytes(process: int) -> int:
    try:
        lists = Path(f"/proc/{process}/task").glob("*/children")
        children = [int(child) for file in lists for child in file.read_text().split()]
        pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
    except OSError:  # It has just ended.
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") + sum(map(_resident_bytes, children))


def _stored_bytes(folder: Path) -> int:
    total = 0
    for parent, _, names in os.walk(folder):
        for name in names:
            with suppress(OSError):  # a journal that has just gone
                total += Path(parent, name).stat().st_size
    return total
