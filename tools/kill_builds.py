"""Kill builds at random moments, resume them, and compare each with one that was left alone.

    python tools/kill_builds.py CORPUS [--pairs 100] [--kills 50] [--seed 0]

Batches are made small, so that many kills fall in or near a commit. A third of the builds are
killed twice. Each is forked from this process, which has its caches warm. Not for Windows.
"""

import argparse
import logging
import os
import random
import signal
import sqlite3
import sys
import tempfile
import time
import traceback
from contextlib import closing
from itertools import islice
from pathlib import Path

from structebmt import Memory
from structebmt.formats.corpus import read_pairs
from structebmt.memory.building import stages

Pairs = list[tuple[str, str]]


def build(pairs: Pairs, path: Path) -> None:
    Memory.build(pairs, path, texts=[path.parent.with_name("text.txt")]).close()


def killed_after(seconds: float, pairs: Pairs, path: Path) -> bool:
    """False if the build ended first."""
    if not (child := os.fork()):
        try:
            build(pairs, path)
        except BaseException:
            traceback.print_exc()
            os._exit(1)
        os._exit(0)
    time.sleep(seconds)
    os.kill(child, signal.SIGKILL)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status > 0:
        sys.exit("A build failed.")
    return status < 0


def contents(path: Path) -> list[str]:
    with closing(sqlite3.connect(path)) as database:
        return [*database.iterdump(), *database.execute("PRAGMA integrity_check").fetchone()]


def check(pairs: Pairs, kills: int, generator: random.Random, folder: Path) -> None:
    (folder / "text.txt").write_text("\n".join(map("\n".join, pairs[::4])), encoding="utf-8")
    path = folder / "output" / "memory.db"
    path.parent.mkdir()
    build(pairs[:1], path)
    old = path.read_bytes()
    build(pairs, path)
    start = time.monotonic()
    build(pairs, path)
    duration, expected = time.monotonic() - start, contents(path)
    done = 0
    while done < kills:
        path.write_bytes(old)
        for share in generator.choice([(1.1,), (1.1,), (0.7, 0.4)]):
            done += killed_after(generator.uniform(0, share * duration), pairs, path)
            if path.read_bytes() != old and contents(path) != expected:
                sys.exit(f"Kill {done} left neither the old memory nor the new one.")
        build(pairs, path)
        if contents(path) != expected:
            sys.exit(f"After kill {done}, the resumed build differs.")
        if litter := [file.name for file in path.parent.iterdir() if file != path]:
            sys.exit(f"After kill {done}, the resumed build left {litter}.")
    print(f"{done} kills: the old memory stayed whole, and each resumed build was the same.")


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("corpus", type=Path)
    arguments.add_argument("--pairs", type=int, default=100)
    arguments.add_argument("--kills", type=int, default=50)
    arguments.add_argument("--seed", type=int, default=0)
    options = arguments.parse_args()
    logging.disable(logging.WARNING)
    pairs = list(islice(read_pairs(options.corpus), options.pairs))
    stages._BATCH = max(1, len(pairs) // 20)
    with tempfile.TemporaryDirectory() as folder:
        check(pairs, options.kills, random.Random(options.seed), Path(folder))


if __name__ == "__main__":
    main()
