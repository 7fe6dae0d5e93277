"""Time and memory of building and translating, each from an empty parse cache.

    python tools/benchmark.py everyday/train.tsv everyday/test.tsv [--jobs 2] [--keep FOLDER]

Times are also given in G: the CPU time that stock GiNZA takes for the same Japanese sentences,
loading included, in this same run. For the build, G is scaled up from the test set. Linux only.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from structebmt.formats.corpus import read_pairs
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.resources import cache_folder

STOCK_GINZA = """
import spacy, sys
for _ in spacy.load("ja_ginza").pipe(open(sys.argv[1], encoding="utf-8").read().splitlines()): pass
"""


class Cost(NamedTuple):
    wall: float
    cpu: float
    gigabytes: float  # the peak of all its processes together


def resident_bytes(process: int) -> int:
    try:
        children = Path(f"/proc/{process}/task/{process}/children").read_text().split()
        pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
    except OSError:  # It has just ended.
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") + sum(resident_bytes(int(c)) for c in children)


def measure(cache: Path, *arguments: object) -> Cost:
    (cache / "parses.db").unlink(missing_ok=True)
    one_thread = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")
    environment = os.environ | one_thread | {"STRUCTEBMT_CACHE": str(cache)}
    before, peak = os.times(), 0
    command = [sys.executable, *map(str, arguments)]
    with subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, resident_bytes(process.pid))
            time.sleep(0.05)
    if process.returncode:
        sys.exit(f"Failed: {command}")
    after = os.times()
    cpu = (
        after.children_user + after.children_system - before.children_user - before.children_system
    )
    return Cost(after.elapsed - before.elapsed, cpu, peak / 1e9)


def report(name: str, cost: Cost, unit: float, note: str = "") -> None:
    times = f"{cost.wall:.1f} | {cost.cpu:.1f} | {cost.cpu / unit:.2f}"
    print(f"| {name} | {times} | {cost.gigabytes:.2f} | {note} |", flush=True)


def run(options: argparse.Namespace, work: Path) -> None:
    shutil.copy(cache_folder() / f"{default_dictionary().name}.db", work)
    japanese, english = zip(*read_pairs(options.test), strict=True)
    for name, lines in {
        "ja": japanese,
        "en": english,
        "ja1": japanese[:1],
        "en1": english[:1],
    }.items():
        (work / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
    loading, unit = (measure(work, "-c", STOCK_GINZA, work / name) for name in ("ja1", "ja"))
    print("| job | seconds | CPU seconds | G | GB | note |\n|---|---|---|---|---|---|")
    report("stock GiNZA", unit, unit.cpu, f"{loading.cpu:.1f} s of it loading")

    memory = options.memory or work / "memory.db"
    if not options.memory:
        share = sum(len(ja) for ja, _ in read_pairs(options.train)) / sum(map(len, japanese))
        cost = measure(
            work, "-m", "structebmt", "build", options.train, "-o", memory, "--jobs", options.jobs
        )
        size = f"{memory.stat().st_size / 1e6:.0f} MB on disk"
        report(
            f"build, {options.jobs} jobs",
            cost,
            loading.cpu + share * (unit.cpu - loading.cpu),
            size,
        )
    for source, target in (("ja", "en"), ("en", "ja")):
        command = ("-m", "structebmt", "translate", "-m", memory, "--to", target, "-i")
        one = measure(work, *command, work / f"{source}1")
        whole = measure(work, *command, work / source, "-o", work / f"output.{target}")
        each = (whole.wall - one.wall) / max(1, len(japanese) - 1)
        report(
            f"translate into {target}",
            whole,
            unit.cpu,
            f"{each:.3f} s a sentence after {one.wall:.1f} s for the first",
        )


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("train", type=Path)
    arguments.add_argument("test", type=Path)
    arguments.add_argument("--jobs", type=int, default=2)
    arguments.add_argument("--memory", type=Path, help="skip the build, and use this memory")
    arguments.add_argument(
        "--keep", type=Path, help="leave the memory and the outputs in this folder"
    )
    options = arguments.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        work = options.keep or Path(folder)
        work.mkdir(parents=True, exist_ok=True)
        run(options, work)


if __name__ == "__main__":
    main()
