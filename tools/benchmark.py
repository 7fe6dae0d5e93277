"""Time, memory and disk of building and translating, each from an empty parse cache.

    python tools/benchmark.py everyday/train.tsv everyday/test.tsv [--pairs 20000] [--only PART...]

G is the CPU time that stock GiNZA takes for the same Japanese sentences, loading included, in
this same run. For a build, it is scaled by length from a sample of the corpus. Linux only.

    translate   the test set in both directions, with a memory of the whole corpus
    cold        one sentence with a small and a large memory, against the loading of GiNZA
    first       the first sentence after an install, with the starter memory
    long        one sentence of 200 words
    build       the first --pairs pairs, with one job and with several
    growth      those pairs against a tenth of them: time to build, and time per sentence
    projection  1.8 million such pairs, from the largest build and from synthetic text
"""

import argparse
import tempfile
from functools import cached_property
from itertools import accumulate, cycle, islice, product
from pathlib import Path

from costs import Cost, measure

from structebmt.formats.corpus import read_pairs
from structebmt.parsing import Parser

PARTS = ("translate", "cold", "first", "long", "build", "growth", "projection")
DIRECTIONS = (("ja", "en"), ("en", "ja"))
SAMPLE = 2000  # sentences of the corpus that stock GiNZA parses
LONG = 200  # words
PROJECTED = 1_800_000
LOAD_GINZA = "import spacy, sys; nlp = spacy.load('ja_ginza')"
RUN_GINZA = f"""{LOAD_GINZA}
for _ in nlp.pipe(open(sys.argv[1], encoding="utf-8").read().splitlines()): pass"""


def report(job: str, cost: Cost, verdict: str) -> None:
    figures = f"{cost.wall:.1f} | {cost.cpu:.1f} | {cost.memory:.2f}"
    print(f"| {job} | {figures} | {verdict} |", flush=True)


class Benchmark:
    def __init__(self, options: argparse.Namespace, work: Path) -> None:
        self._work, self._jobs, self._given = work, options.jobs, options.memory
        self._train = list(read_pairs(options.train))
        self._size = min(options.pairs, len(self._train))
        test = list(islice(read_pairs(options.test), options.sentences))
        self._test = dict(zip(("ja", "en"), zip(*test, strict=True), strict=True))
        self._builds: dict[tuple[int, int], Cost] = {}

    def translate(self) -> None:
        unit = self._stock(self._test["ja"])
        report("stock GiNZA on the test set", unit, "1 G")
        for (source, target), scorer in product(DIRECTIONS, ("bundled", "none")):
            cost = self._translate(self._large, target, self._test[source], scorer=scorer)
            report(
                f"translate into {target}, scorer {scorer}", cost, f"{cost.cpu / unit.cpu:.2f} G"
            )

    def cold(self) -> None:
        report("load stock GiNZA", self._loading, "1 load")
        for name, memory in (("small", self._memory(self._size // 10)), ("large", self._large)):
            for source, target in DIRECTIONS:
                cost = self._translate(memory, target, self._test[source][:1], times=3)
                ratio = cost.cpu / self._loading.cpu
                report(f"one sentence into {target}, {name} memory", cost, f"{ratio:.2f} loads")

    def first(self) -> None:
        command = "-m", "structebmt", "translate", self._test["ja"][0]
        for name, has_dictionary in (("first", False), ("first but for the dictionary", True)):
            with tempfile.TemporaryDirectory(dir=self._work) as cache:
                cost = measure(Path(cache), *command, has_dictionary=has_dictionary)
            report(name, cost, f"{cost.cpu / self._loading.cpu:.2f} loads")

    def long(self) -> None:
        """Test sentences are run together without their full stops."""
        lengths = accumulate(len(line.split()) for line in cycle(self._test["en"]))
        count = next(count for count, words in enumerate(lengths, 1) if words >= LONG)
        for (source, target), joint in zip(DIRECTIONS, ("、", ", "), strict=True):
            clauses = islice(cycle(self._test[source]), count)
            line = joint.join(clauses).translate(dict.fromkeys(map(ord, ".?!。？！")))
            cost = self._translate(self._large, target, [line])
            report(f"{LONG} words into {target}", cost, f"{cost.cpu / self._loading.cpu:.2f} loads")

    def build(self) -> None:
        one, several = (self._build(self._size, jobs) for jobs in (1, self._jobs))
        self._report_build(self._size, 1)
        self._report_build(self._size, self._jobs, f", {one.wall / several.wall:.2f} times as fast")

    def growth(self) -> None:
        sizes = self._size // 10, self._size
        small, large = (self._build(size, 1) for size in sizes)
        self._report_build(
            sizes[0], 1, f"; ten times as many take {large.cpu / small.cpu:.1f} times"
        )
        for source, target in DIRECTIONS:
            each = []
            for memory in map(self._memory, sizes):
                first = self._translate(memory, target, self._test[source][:1])
                cost = self._translate(memory, target, self._test[source])
                each.append((cost.cpu - first.cpu) / (len(self._test[source]) - 1))
            verdict = f"{each[1] * 1000:.0f} ms each, {each[1] / each[0]:.2f} times that of a tenth"
            report(f"translate into {target} with {sizes[1]:,} pairs", cost, verdict)

    def projection(self) -> None:
        """Time and disk grow in step with the pairs. Memory grows until each stage is full."""
        self._memory(self._size)
        (size, jobs), cost = max(self._builds.items())
        sample = Parser().forests([ja for ja, _ in self._train[:200]], "ja")
        length = round(sum(len(tree.tokens) for tree in sample) / len(sample))
        tool, peaks = Path(__file__).with_name("largest_stages.py"), []
        for stage in ("counting", "sequences"):
            largest = measure(self._work, tool, stage, PROJECTED, length)
            report(f"{stage} at its largest", largest, f"synthetic, {length} words a sentence")
            peaks.append(largest.memory)
        memory = cost.memory + max(jobs * peaks[0], peaks[1])
        wall, cpu, _, disk = (figure * PROJECTED / size for figure in cost)
        kept = self._path(size).stat().st_size / 1e9 * PROJECTED / size
        verdict = f"projected; memory at most; {kept:.0f} GB on disk, {disk:.0f} GB while building"
        report(f"build {PROJECTED:,} pairs, --jobs {jobs}", Cost(wall, cpu, memory, disk), verdict)

    @cached_property
    def _loading(self) -> Cost:
        return measure(self._work, "-c", LOAD_GINZA, times=3)

    @cached_property
    def _seconds_per_letter(self) -> float:
        sample = [ja for ja, _ in self._train[:SAMPLE]]
        return (self._stock(sample).cpu - self._loading.cpu) / sum(map(len, sample))

    @cached_property
    def _large(self) -> Path:
        if self._given:
            return Path(self._given)
        memory = self._memory(len(self._train))
        self._report_build(*max(self._builds))
        return memory

    def _stock(self, lines: list[str]) -> Cost:
        return measure(self._work, "-c", RUN_GINZA, self._write("stock.txt", lines))

    def _translate(
        self, memory: Path, target: str, lines: list[str], times: int = 1, scorer: str = "bundled"
    ) -> Cost:
        files = "-i", self._write("input.txt", lines), "-m", memory, "--scorer", scorer
        output = self._work / f"output-{memory.stem}-{len(lines)}.{target}"
        command = "-m", "structebmt", "translate", "--to", target, *files, "-o", output
        return measure(self._work, *command, times=times)

    def _memory(self, size: int) -> Path:
        if not any(built == size for built, _ in self._builds):
            self._build(size, 1 if size < self._size else self._jobs)
        return self._path(size)

    def _build(self, size: int, jobs: int) -> Cost:
        if (size, jobs) not in self._builds:
            corpus = self._write("corpus.tsv", list(map("\t".join, self._train[:size])))
            self._path(size).unlink(missing_ok=True)
            command = "-m", "structebmt", "build", corpus, "-o", self._path(size), "--jobs", jobs
            self._builds[size, jobs] = measure(self._work, *command)
        return self._builds[size, jobs]

    def _report_build(self, size: int, jobs: int, remark: str = "") -> None:
        letters = sum(len(ja) for ja, _ in self._train[:size])
        unit, cost = (
            self._loading.cpu + letters * self._seconds_per_letter,
            self._builds[size, jobs],
        )
        verdict = f"{cost.cpu / unit:.2f} G, {self._path(size).stat().st_size / 1e6:.0f} MB{remark}"
        report(f"build {size:,} pairs, --jobs {jobs}", cost, verdict)

    def _path(self, size: int) -> Path:
        return self._work / f"{size}.db"

    def _write(self, name: str, lines: list[str]) -> Path:
        (self._work / name).write_text("\n".join(lines), encoding="utf-8")
        return self._work / name


def main() -> None:
    arguments = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    arguments.add_argument("train", type=Path)
    arguments.add_argument("test", type=Path)
    arguments.add_argument("--only", nargs="+", choices=PARTS, default=PARTS, metavar="PART")
    arguments.add_argument("--pairs", type=int, default=20_000, help="for the timed builds")
    arguments.add_argument("--sentences", type=int, help="of the test set; default: all")
    arguments.add_argument("--jobs", type=int, default=2)
    arguments.add_argument("--memory", type=Path, help="of the whole corpus, if it is built")
    arguments.add_argument("--keep", type=Path, help="leave memories and outputs in this folder")
    options = arguments.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        work = options.keep or Path(folder)
        work.mkdir(parents=True, exist_ok=True)
        benchmark = Benchmark(options, work)
        print("| job | seconds | CPU seconds | peak GB | result |\n|---|---|---|---|---|")
        for part in PARTS:
            if part in options.only:
                getattr(benchmark, part)()


if __name__ == "__main__":
    main()
