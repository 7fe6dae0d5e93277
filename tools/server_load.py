"""Measure `structebmt serve`, on a copy of a memory and a free port of this machine.

    python tools/server_load.py MEMORY SENTENCES.tsv [--clients 16] [--seconds 120]

It exits with 1 if a short sentence takes over 1.5 times the library's time, an answer is a 5xx,
an acknowledged change is lost when the server is killed, or the server's memory keeps growing.
"""

import argparse
import gc
import http.client
import json
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from typing import Any
from urllib.parse import quote, urlsplit

from structebmt import Memory, Translator
from structebmt.imports import skip_optional_imports
from structebmt.memory.sources import pairs_in
from structebmt.resources import cache_folder

MOST_RATIO, MOST_GROWTH = 1.5, 0.02
SHORT, TIMED = 16, 60  # Japanese characters of a short sentence; how many are timed, each way
SAMPLES = 12  # of the server's memory

Pairs = list[tuple[str, str]]


class Client:
    def __init__(self, port: int) -> None:
        self._connection = http.client.HTTPConnection("127.0.0.1", port, timeout=300)
        self.statuses: Counter[int] = Counter()

    def ask(self, method: str, path: str, **fields: object) -> Any:
        """None for a refusal."""
        body = json.dumps(fields).encode() if fields else None
        self._connection.request(method, path, body, {"Content-Type": "application/json"})
        response = self._connection.getresponse()
        self.statuses[response.status] += 1
        answer = json.loads(response.read())
        return answer if response.status < 300 else None

    def translate(self, text: str, to: str) -> Any:
        return self.ask("POST", "/translate", q=text, source="auto", target=to)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("memory", type=Path)
    parser.add_argument("sentences", type=Path, help="pairs that the memory lacks")
    parser.add_argument("--clients", type=int, default=16)
    parser.add_argument("--seconds", type=float, default=120, help="0 only compares the times")
    parser.add_argument("--pool", type=int, default=100, help="pairs that the clients draw from")
    parser.add_argument("--load-only", action="store_true")
    given = parser.parse_args()
    skip_optional_imports()
    gc.set_threshold(500_000)  # as the command does, so that the library is no slower than need be
    pairs, passed = list(pairs_in(given.sentences)), []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        memory = Path(shutil.copyfile(given.memory, folder / "memory.db"))
        with serving(memory, fresh_cache(folder / "server")) as (process, port):
            if not given.load_only:
                os.environ["STRUCTEBMT_CACHE"] = str(fresh_cache(folder / "library"))
                passed += compare_times(Translator(memory), port, pairs)
                time_beside_long_request(port, pairs)
            if given.seconds:
                # New words fill the caches, so only texts that recur can tell that from a leak.
                pool, count = pairs[: given.pool], given.clients
                users = [User(port, k, pool, pairs[k::count]) for k in range(count)]
                passed += load(process, memory, users, given.seconds)
    sys.exit(0 if all(passed) else 1)


def fresh_cache(folder: Path) -> Path:
    """With the dictionary, but no parses: neither side may profit from the other's."""
    folder.mkdir()
    for file in cache_folder().iterdir():
        if not file.name.startswith(("parses", "starter")):
            (folder / file.name).symlink_to(file)
    return folder


@contextmanager
def serving(memory: Path, cache: Path) -> Iterator[tuple[subprocess.Popen[str], int]]:
    command = [sys.executable, "-m", "structebmt", "serve", "-m", str(memory), "--port", "0"]
    environment = os.environ | {"STRUCTEBMT_CACHE": str(cache), "STRUCTEBMT_API_KEY": ""}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            words = process.stdout.readline().split() or sys.exit("The server did not start.")
            yield process, urlsplit(words[-1]).port
        finally:
            process.kill()


def milliseconds(call: Callable[..., object], *arguments: object) -> float:
    began = time.perf_counter()
    call(*arguments)
    return 1000 * (time.perf_counter() - began)


def compare_times(translator: Translator, port: int, pairs: Pairs) -> list[bool]:
    """Each sentence goes to the library and then to the server, so both meet the same noise."""
    short = [pair for pair in pairs if len(pair[0]) <= SHORT][: 2 * TIMED]
    texts = [each for ja, en in short for each in ((ja, "en"), (en, "ja"))]
    warming, timed = texts[: len(texts) // 2], texts[len(texts) // 2 :]
    for text in warming:
        translator.translate(*text)
        Client(port).translate(*text)
    client, passed = Client(port), []
    for name in ("new", "repeated"):
        ways = translator.translate, client.translate
        times = [[milliseconds(way, *text) for way in ways] for text in timed]
        library, server = map(median, zip(*times, strict=True))
        ratio = server / library
        print(f"{len(timed)} {name} short sentences, median: library {library:.1f} ms, "
              f"server {server:.1f} ms, ratio {ratio:.2f}")  # fmt: skip
        passed.append(ratio <= MOST_RATIO)
    return [*passed, set(client.statuses) == {200}]


def time_beside_long_request(port: int, pairs: Pairs) -> None:
    text, client = "".join(ja for ja, _ in pairs[-200:])[:20_000], Client(port)
    health, short = [], []
    with ThreadPoolExecutor(1) as pool:
        long = pool.submit(milliseconds, Client(port).translate, text, "en")
        while not long.done():
            health.append(milliseconds(client.ask, "GET", "/health"))
            short.append(milliseconds(client.translate, pairs[len(short) % len(pairs)][0], "en"))
            time.sleep(0.1)
    print(f"Beside one request of {long.result():.0f} ms, median and most: "
          f"health {median(health):.0f} and {max(health):.0f} ms, "
          f"a sentence {median(short):.0f} and {max(short):.0f} ms")  # fmt: skip


def kilobytes(pid: int) -> tuple[int, int]:
    """The resident memory, and the part that is no mapped file, which only Linux tells."""
    resident = int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)]))
    status = Path(f"/proc/{pid}/status")
    own = status.exists() and re.search(r"RssAnon:\s*(\d+)", status.read_text())
    return resident, int(own[1]) if own else resident


def load(
    process: subprocess.Popen[str], memory: Path, users: list["User"], seconds: float
) -> list[bool]:
    deadline, sizes = time.monotonic() + seconds, []
    with ThreadPoolExecutor(len(users)) as pool:
        working = [pool.submit(user.work, deadline) for user in users]
        for _ in range(SAMPLES):
            time.sleep(seconds / SAMPLES)
            sizes.append(kilobytes(process.pid))
        for each in working:
            each.result()
    process.kill()  # What it acknowledged must not depend on a tidy end.
    process.wait()

    with Memory(memory) as reopened:
        stored = {pair.id: pair[1:] for pair in reopened}
    kept = [each for user in users for each in user.kept.items()]
    undone = [number for user in users for number in user.undone]
    lost = sum(stored.get(number) != pair for number, pair in kept) + sum(
        n in stored for n in undone
    )
    ignored = sum(user.ignored for user in users)
    statuses = sum((user.client.statuses for user in users), Counter())
    third, (resident, own) = SAMPLES // 3, zip(*sizes, strict=True)
    growth = median(own[-third:]) / median(own[third:-third]) - 1
    print(f"{len(users)} clients for {seconds:.0f} s, by status: {dict(sorted(statuses.items()))}")
    print(f"Corrections: {len(kept)} kept, {len(undone)} undone, {lost} lost, "
          f"{ignored} not used by the next translation")  # fmt: skip
    print("Resident MB:", *(size >> 10 for size in resident))
    print("Without mapped files:", *(size >> 10 for size in own))
    print(f"The last third against the middle third: {growth:+.1%}")
    return [max(statuses) < 500, bool(kept), not lost, not ignored, growth <= MOST_GROWTH]


class User:
    """Asks without a break. It corrects only its `own` pairs, so that it knows their state."""

    def __init__(self, port: int, seed: int, pairs: Pairs, own: Pairs) -> None:
        self.client, self._random = Client(port), random.Random(seed)
        self._pairs, self._own = pairs, iter(own)
        self.kept: dict[int, tuple[str, str]] = {}
        self.undone: list[int] = []
        self.ignored = 0

    def work(self, deadline: float) -> None:
        ask = self.client.ask
        shares: dict[Callable[[str, str], object], int] = {
            lambda ja, en: self.client.translate(ja, "en"): 38,
            lambda ja, en: self.client.translate(en, "ja"): 38,
            lambda ja, en: ask("POST", "/api/trace", text=ja): 10,
            lambda ja, en: ask("GET", f"/api/examples?q={quote(en.split()[0])}"): 4,
            lambda ja, en: ask("POST", "/api/inspect", ja=ja, en=en): 2,
            lambda ja, en: self._correct(): 6,
            lambda ja, en: self._undo(): 2,
        }
        while time.monotonic() < deadline:
            (action,) = self._random.choices(list(shares), list(shares.values()))
            action(*self._random.choice(self._pairs))

    def _correct(self) -> None:
        ja, en = next(self._own, ("", ""))
        if ja and (added := self.client.ask("POST", "/api/corrections", ja=ja, en=en)):
            self.kept[added["id"]] = added["ja"], added["en"]
            answer = self.client.translate(ja, "en")
            self.ignored += bool(answer) and answer["translatedText"] != en

    def _undo(self) -> None:
        number = min(self.kept, default=None)
        if number and self.client.ask("DELETE", f"/api/corrections/{number}"):
            del self.kept[number]
            self.undone.append(number)


if __name__ == "__main__":
    main()
