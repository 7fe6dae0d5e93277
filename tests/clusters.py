"""A real Dask scheduler and workers on loopback, each worker with a cache folder of its own."""

import json
import os
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

LOCAL = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


def read_shared(file, offset):
    return file.path.read_bytes()[offset], file.path


class Loopback:
    def __init__(self, folder, stack):
        self._folder, self._stack, self._workers = folder, stack, 0
        note = folder / "scheduler.json"
        self.scheduler = self._start("scheduler", "--port", "0", "--scheduler-file", note)
        while not (note.exists() and note.read_text().rstrip().endswith("}")):
            assert self.scheduler.poll() is None
            time.sleep(0.05)
        self.address = json.loads(note.read_text())["address"]

    def add_worker(self, *cached):
        """`cached` are files to start its cache with."""
        self._workers += 1
        cache = self._folder / f"worker-{self._workers}"
        cache.mkdir()
        for file in cached:
            (cache / file.name).symlink_to(file)
        here = Path(__file__).parent
        return self._start(
            *("worker", self.address, "--nthreads", "1", "--no-nanny", "--local-directory", cache),
            STRUCTEBMT_CACHE=str(cache),
            PYTHONPATH=os.pathsep.join(map(str, (here, here.parent))),
        )

    def _start(self, role, *arguments, **environment):
        command = [sys.executable, "-m", f"distributed.cli.dask_{role}", *arguments, *LOCAL]
        process = subprocess.Popen(
            command, env=os.environ | environment, cwd=self._folder, stderr=subprocess.DEVNULL
        )
        self._stack.enter_context(process)
        self._stack.callback(process.kill)
        return process


@contextmanager
def loopback_cluster(folder):
    with ExitStack() as stack:
        yield Loopback(folder, stack)
