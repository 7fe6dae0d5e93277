"""Build the starter memory from data/starter, and pack it as models/starter.db.gz.

    python tools/build_starter.py [--jobs N] [--keep FILE]

Run it after a change to the pairs, or to how pairs are parsed, aligned or cut into examples.
"""

import argparse
import gzip
import tempfile
from pathlib import Path

from structebmt import Memory
from structebmt.memory.starter import SHIPPED, corpus_files


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("--jobs", type=int, default=1)
    arguments.add_argument("--keep", type=Path, help="where to leave the memory, unpacked")
    options = arguments.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        path = options.keep or Path(folder) / "starter.db"
        with Memory.build(corpus_files(), path, jobs=options.jobs) as memory:
            print(len(memory), "pairs")
        SHIPPED.write_bytes(gzip.compress(path.read_bytes(), mtime=0))


if __name__ == "__main__":
    main()
