"""Show that reading a TMX takes linear time and bounded memory.

    python tools/tmx_benchmark.py [--units 500000]

It reads a tenth of the units and then all of them, each in a fresh process, as `build` does.
"""

import argparse
import multiprocessing
import resource
import sys
import tempfile
import time
from pathlib import Path

from structebmt.memory.sources import pairs_in

UNIT = """<tu tuid="{0}" creationdate="20240101T000000Z"><prop type="x-file">manual</prop>
  <tuv xml:lang="en-US"><seg>Press <bpt i="1">&lt;b&gt;</bpt>button {0}<ept i="1">&lt;/b&gt;</ept> \
to start the pump.</seg></tuv>
  <tuv xml:lang="ja-JP"><seg>ボタン{0}を押してポンプを起動します。</seg></tuv>
</tu>
"""


def write(path: Path, units: int) -> None:
    with path.open("w", encoding="utf-8") as file:
        file.write('<?xml version="1.0"?>\n<tmx version="1.4"><header/><body>\n')
        file.writelines(map(UNIT.format, range(units)))
        file.write("</body></tmx>\n")


def measure(path: Path) -> tuple[int, float, float]:
    """The pairs, the CPU seconds, and the peak of memory in MB."""
    start = time.process_time()
    pairs = sum(1 for _ in pairs_in(path))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return pairs, time.process_time() - start, peak / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--units", type=int, default=500_000)
    most = parser.parse_args().units
    results = []
    for units in (most // 10, most):
        with tempfile.TemporaryDirectory() as folder:
            write(path := Path(folder, "units.tmx"), units)
            with multiprocessing.get_context("spawn").Pool(1) as pool:
                pairs, seconds, peak = pool.apply(measure, [path])
            size = path.stat().st_size / 1e6
        if pairs != units:
            sys.exit(f"{units:,} units gave {pairs:,} pairs.")
        print(f"{units:,} units, {size:.0f} MB: {seconds:.1f} CPU s, peak {peak:.0f} MB")
        results.append((seconds, peak))
    time_ratio, memory_ratio = (large / small for small, large in zip(*results, strict=True))
    print(
        f"10 times the units: {time_ratio:.1f} times the time, {memory_ratio:.2f} times the memory"
    )


if __name__ == "__main__":
    main()
