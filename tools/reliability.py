"""Kill writers, fill the disk and damage the file, and check what is left of a memory.

python tools/reliability.py everyday/dev.tsv --rounds 50

Each writer is a fork of this process, which has the parsers loaded, so the blows fall on the work
and not on start-up. The exit status is 1 if any trial fails. It needs a POSIX system.
"""

import argparse
import os
import random
import resource
import shutil
import signal
import sqlite3
import sys
import tempfile
import time
import traceback
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TextIO

from structebmt import Aligner, Memory, StructebmtError, Translator
from structebmt.formats.corpus import read_pairs

Sides = tuple[str, str]
Acknowledge = Callable[[object], None]


class Trials:
    """Each method is one trial on a fresh copy. It returns what happened, or fails an assertion."""

    def __init__(self, original: Path, extra: Sequence[Sides], folder: Path, seed: int) -> None:
        self._original, self._extra, self._folder = original, extra, folder
        self._random, self._rows = random.Random(seed), _rows(original)
        self._pairs = [pair[1:] for pair in Memory(original)]
        # A rehearsal loads what the forks need, and tells how long they will take.
        self._seconds = {}
        for work in (self._add, self._add, self._rebuild):
            start = time.monotonic()
            work(self._copy(), lambda _: None)
            self._seconds[work.__name__] = time.monotonic() - start
        assert self._use(self._copy()) == "not noticed", "a sound memory is refused"

    def kill_add(self) -> str:
        path = self._copy()
        with _forked(partial(self._add, path)) as (process, said):
            self._kill(process, "_add")
            acknowledged = len(said.readlines())
        midway = path.with_name(f"{path.name}-journal").exists()
        self._check_additions(path, acknowledged, unacknowledged=1)
        return "killed while writing" if midway else "killed between writes"

    def kill_rebuild(self) -> str:
        path = self._copy()
        added = Memory(path).add(*self._extra[0])
        before = path.stat().st_ino
        with _forked(partial(self._rebuild, path)) as (process, _):
            self._kill(process, "_rebuild")
        _rows(path)
        assert [pair[1:] for pair in Memory(path)] == [*self._pairs, added[1:]]
        assert Memory(path).examples(limit=1)[0].correction
        return "old file kept" if path.stat().st_ino == before else "new file in place"

    def fill_disk(self) -> str:
        path = self._copy()
        size = path.stat().st_size
        room = self._random.choice([self._random.randrange(size), size + 4096 * len(self._extra)])

        def add_until_full(acknowledge: Acknowledge) -> None:
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))
            self._add(path, acknowledge)

        with _forked(add_until_full) as (_, said):
            *acknowledged, last = said.readlines()
        assert "make room on the disk" in last, last
        self._check_additions(path, len(acknowledged), unacknowledged=0)
        return f"refused after {'some' if acknowledged else 'no'} pairs"

    def share(self) -> str:
        """Two writers, a rebuild and a reader at once."""
        path = self._copy()
        halves = self._extra[::2], self._extra[1::2]
        with (
            _forked(partial(self._rebuild, path)) as (_, rebuilder),
            _forked(partial(self._add, path, pairs=halves[0])) as (_, one),
            _forked(partial(self._add, path, pairs=halves[1])) as (_, other),
        ):
            with Memory(path) as reader:
                for _ in range(50):
                    assert len(reader.examples(limit=None)) >= len(self._pairs)
                    time.sleep(self._seconds["_add"] / 50)
            said = [line.strip() for stream in (rebuilder, one, other) for line in stream]
        assert all(map(str.isdigit, said)), said
        _rows(path)
        corrections = [(m.ja, m.en) for m in Memory(path).examples(limit=None) if m.correction]
        assert sorted(corrections) == sorted(self._extra)
        return "nothing lost"

    def damage(self) -> str:
        path = self._copy()
        content = bytearray(path.read_bytes())
        start = self._random.randrange(len(content))
        kind = self._random.choice(["cut", "page", "bytes"])
        if kind == "cut":
            del content[start:]
        elif kind == "page":
            start -= start % 4096
            content[start : start + 4096] = self._random.randbytes(4096)
        else:
            for place in self._random.sample(range(len(content)), len(content) // 5000):
                content[place] = self._random.randrange(256)
        path.write_bytes(content)
        return self._use(path)

    def _use(self, path: Path) -> str:
        sides = [side for pair in self._extra[:3] for side in pair]
        uses: list[Callable[[Memory], object]] = [
            lambda memory: (memory.info(), list(memory)),
            lambda memory: [memory.examples(word) for word in ("the", "する")],
            lambda memory: list(Translator(memory).translate_many(sides)),
            lambda memory: Aligner(memory).align(*self._extra[0]),
            lambda memory: memory.add(*self._extra[0]),
            lambda memory: memory.remove(1),
        ]
        outcome = "not noticed"
        for use in uses:
            try:
                with Memory(path) as memory:
                    use(memory)
            except StructebmtError:
                outcome = "refused"
        return outcome

    def _copy(self) -> Path:
        folder = self._folder / "trial"
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        return Path(shutil.copy(self._original, folder))

    def _add(self, path: Path, acknowledge: Acknowledge, pairs: Sequence[Sides] = ()) -> None:
        with Memory(path) as memory:
            for pair in pairs or self._extra:
                acknowledge(memory.add(*pair).id)

    def _rebuild(self, path: Path, acknowledge: Acknowledge) -> None:
        with Memory.build(path, path) as memory:
            acknowledge(len(memory))

    def _kill(self, process: int, work: str) -> None:
        time.sleep(self._random.uniform(0, 1.1 * self._seconds[work]))
        os.kill(process, signal.SIGKILL)

    def _check_additions(self, path: Path, acknowledged: int, unacknowledged: int) -> None:
        """No pair is half there: removing those that are listed gives the original tables."""
        with Memory(path) as memory:
            added = list(memory)[len(self._pairs) :]
            assert acknowledged <= len(added) <= acknowledged + unacknowledged
            assert [pair[1:] for pair in added] == list(self._extra[: len(added)])
            if added:
                memory.remove(*added)
        assert _rows(path) == self._rows


TRIALS = (Trials.kill_add, Trials.kill_rebuild, Trials.fill_disk, Trials.share, Trials.damage)


def _rows(path: Path) -> list[str]:
    """Every row of a sound file, but for the note of the highest id."""
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        lines = database.iterdump()
        return [row for row in lines if row.startswith("INSERT") and "sqlite_sequence" not in row]


@contextmanager
def _forked(work: Callable[[Acknowledge], None]) -> Iterator[tuple[int, TextIO]]:
    """The process's id, and a line for each thing that it acknowledges or raises."""
    reading, writing = os.pipe()

    def say(what: object) -> None:
        os.write(writing, f"{what!r}\n".encode())

    if not (process := os.fork()):
        try:
            work(say)
        except Exception as error:
            say(error)
        finally:
            os._exit(0)
    os.close(writing)
    with open(reading, encoding="utf-8") as said:
        try:
            yield process, said
        finally:
            os.waitpid(process, 0)


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("corpus", type=Path, help="its first 36 pairs are used")
    arguments.add_argument("--rounds", type=int, default=50)
    arguments.add_argument("--seed", type=int, default=0)
    arguments.add_argument("--only", nargs="+", choices=[trial.__name__ for trial in TRIALS])
    options = arguments.parse_args()
    pairs = list(islice(read_pairs(options.corpus), 36))
    outcomes: Counter[tuple[str, str]] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        original = Path(folder, "memory.db")
        Memory.build(pairs[6:], original).close()
        trials = Trials(original, pairs[:6], Path(folder), options.seed)
        for trial in (t for t in TRIALS if t.__name__ in (options.only or [t.__name__])):
            for _ in range(options.rounds):
                try:
                    outcomes[trial.__name__, trial(trials)] += 1
                except Exception:
                    traceback.print_exc()
                    outcomes[trial.__name__, "FAILED"] += 1
    print("| trial | outcome | rounds |\n|---|---|---|")
    for (name, outcome), count in outcomes.items():
        print(f"| {name} | {outcome} | {count} |")
    sys.exit(any(outcome == "FAILED" for _, outcome in outcomes))


if __name__ == "__main__":
    main()
