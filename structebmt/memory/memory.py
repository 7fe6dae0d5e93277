"""`Memory`, the public face of a memory file."""

import hashlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, Self

from structebmt.alignment.model import AlignmentModel, shipped_model
from structebmt.errors import StructebmtError
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.memory.building import BuildSettings, build
from structebmt.memory.sources import Corpus, FilePath, pairs_in
from structebmt.memory.store import Store, is_memory
from structebmt.parsing import DEFAULT_ENGLISH_PARSER, Parser
from structebmt.progress import Progress, silent
from structebmt.resources import DATA, MODELS, cache_folder

_READERS = ("cli", "inspection", "translation")  # packages that have no say in what is built


class Pair(NamedTuple):
    id: int
    ja: str
    en: str


@dataclass(frozen=True)
class MemoryInfo:
    format: int
    pairs: int
    unaligned: int  # pairs that are stored, but give no examples
    correspondences: int
    english_parser: str
    bytes: int


class Memory:
    """Sentence pairs and the examples learned from them, for both directions, in one file."""

    def __init__(self, path: FilePath) -> None:
        self._store = Store(Path(path))

    @classmethod
    def build(
        cls,
        corpus: Corpus,
        path: FilePath,
        *,
        jobs: int = 1,
        english_parser: str = DEFAULT_ENGLISH_PARSER,
        alignment_model: FilePath | None = None,
        encoder: bool = False,
        min_confidence: float = 0.0,
        texts: Iterable[FilePath] = (),
        scheduler: str | None = None,
        progress: Progress = silent,
    ) -> Self:
        """Build from a corpus file, or any mix of files, memories and (Japanese, English) pairs.

        A memory that is already at `path` is replaced, but only on success.
        """
        path = Path(path)
        if path.is_file() and path.stat().st_size and not is_memory(path):
            raise StructebmtError(f"{path} exists and is not a memory; choose another name.")
        if jobs < 1:
            raise StructebmtError(f"The number of jobs is {jobs}; it must be at least 1.")
        model = (
            AlignmentModel.load(Path(alignment_model))
            if alignment_model
            else shipped_model(encoder)
        )
        parser, extra = Parser.named(english_parser), tuple(map(Path, texts))
        settings = BuildSettings(parser, model, jobs, min_confidence, extra, scheduler)
        build(pairs_in(corpus), path, settings, progress)
        return cls(path)

    @classmethod
    def starter(cls, *, progress: Progress = silent) -> Self:
        """The small model-written memory that ships with structebmt. It is built on first use."""
        digest = hashlib.sha256(default_dictionary(progress).name.encode())
        package = Path(__file__).parents[1]
        code = (f for f in package.rglob("*.py") if f.relative_to(package).parts[0] not in _READERS)
        for file in sorted(
            [*DATA.rglob("*.*"), *MODELS.rglob("*.json*"), *code], key=lambda f: f.parts[-2:]
        ):
            digest.update(file.read_bytes() if file.name != "weights.json" else b"")
        path = cache_folder() / f"starter-{digest.hexdigest()[:16]}.db"
        if path.exists():
            return cls(path)
        corpus = sorted((DATA / "starter").glob("*.tsv"))

        def labelled(stage: str, done: int, total: int) -> None:
            progress(f"Starter memory (once): {stage.lower()}", done, total)

        for outdated in cache_folder().glob("starter-*.db"):
            with suppress(OSError):  # Windows refuses while another process has it open.
                outdated.unlink()
        return cls.build(corpus, path, progress=labelled)

    @property
    def path(self) -> Path:
        return self._store.path

    def info(self) -> MemoryInfo:
        query = """
            SELECT count(*), count(problem),
                total(json_array_length(iif(problem IS NULL, alignment, NULL), '$.correspondences'))
            FROM alignments"""
        ((pairs, unaligned, correspondences),) = self._store.rows(query)
        parser, size = self._store.property("english_parser"), self.path.stat().st_size
        return MemoryInfo(
            self._store.format_version, pairs, unaligned, int(correspondences), parser, size
        )

    def __getitem__(self, number: int) -> Pair:
        """The pair with this id. Ids count from 1, in the order of the corpus."""
        if (pair := self._store.pair(number)) is None:
            raise KeyError(number)
        return Pair(number, *pair)

    def __iter__(self) -> Iterator[Pair]:
        return map(Pair._make, self._store.pairs())

    def __len__(self) -> int:
        return int(self._store.rows("SELECT count(*) FROM pairs")[0][0])

    def close(self) -> None:
        self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def store_of(memory: Memory) -> Store:
    """For the rest of the package; the store is no part of the public interface."""
    return memory._store
