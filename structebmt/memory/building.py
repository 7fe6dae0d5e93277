"""Building a memory: store the pairs, parse, count, align, learn."""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from structebmt.alignment.corpus import parse_pairs
from structebmt.alignment.engine import Engine, corpus_statistics
from structebmt.alignment.model import AlignmentModel
from structebmt.alignment.statistics import pack
from structebmt.errors import StructebmtError
from structebmt.grammar.morphology import MORPHOLOGY
from structebmt.grammar.profiles import category
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.memory import kneser_ney
from structebmt.memory.lessons import MAX_PAIRS, Lessons
from structebmt.memory.store import SCHEMA, pack_trees, sentence_hash, unpack_trees
from structebmt.memory.teacher import Teacher
from structebmt.parsing import Parser
from structebmt.progress import Progress
from structebmt.resources import replacing
from structebmt.script import LANGUAGES
from structebmt.tree import Tree
from structebmt.workers import batches, run

_BATCH = 250
_FEW_BATCHES = 4  # too few for workers, which take seconds to start
_MOST_UNWRITTEN = 1_500_000  # counts and index keys held in memory between writes


@dataclass(frozen=True)
class BuildSettings:
    parser: Parser
    model: AlignmentModel
    jobs: int = 1
    min_confidence: float = 0.0
    texts: tuple[Path, ...] = ()  # more text in either language, for the language models
    scheduler: str | None = None  # the address of a Dask cluster


def build(
    pairs: Iterable[tuple[str, str]], path: Path, settings: BuildSettings, progress: Progress
) -> None:
    """The file at `path` changes only if the whole build succeeds."""
    try:
        with replacing(path) as draft, closing(sqlite3.connect(draft)) as database:
            # A draft that fails is thrown away, so it needs no journal.
            database.executescript(
                "PRAGMA journal_mode = OFF; PRAGMA cache_size = -100000;" + SCHEMA
            )
            total = _store_pairs(database, pairs)
            default_dictionary(progress)  # Compile it here, not once in each worker.
            jobs = settings.jobs if total > _FEW_BATCHES * _BATCH else 1
            _parse(database, settings.parser, jobs, total, progress)
            statistics = corpus_statistics(_trees(database, "Counting words", total, progress))
            properties = {"english_parser": settings.parser.english, "statistics": pack(statistics)}
            database.executemany("INSERT INTO properties VALUES (?, ?)", properties.items())
            teacher = Teacher(Engine(settings.model, [statistics]), settings.min_confidence)
            _align(database, teacher, jobs, total, progress)
            write_language_models(
                database, _trees(database, "Learning word sequences", total, progress)
            )
            database.commit()
    except sqlite3.OperationalError as error:
        raise StructebmtError(f"Cannot write {path} ({error}); check the disk.") from error


def _store_pairs(database: sqlite3.Connection, pairs: Iterable[tuple[str, str]]) -> int:
    number = 0
    for number, (ja, en) in enumerate(pairs, 1):
        if number > MAX_PAIRS:
            raise StructebmtError(f"A memory holds at most {MAX_PAIRS:,} pairs; split the corpus.")
        row = (number, ja, en, sentence_hash(ja), sentence_hash(en))
        database.execute("INSERT INTO pairs VALUES (?, ?, ?, ?, ?)", row)
    if not number:
        raise StructebmtError("There are no sentence pairs to build from; give at least one.")
    return number


@dataclass(frozen=True)
class _BatchParser:
    parser: Parser

    def __call__(self, rows: Sequence[tuple[int, str, str]]) -> list[tuple[int, bytes]]:
        sides = parse_pairs(self.parser, [(ja, en) for _, ja, en in rows])
        return [
            (row[0], pack_trees(ja.tree, en.tree))
            for row, (ja, en) in zip(rows, sides, strict=True)
        ]


def _parse(
    database: sqlite3.Connection, parser: Parser, jobs: int, total: int, progress: Progress
) -> None:
    progress("Parsing", 0, total)
    rows = database.execute("SELECT id, ja, en FROM pairs ORDER BY id")
    for parsed in run(_BatchParser(parser), batches(rows, _BATCH), jobs):
        database.executemany("INSERT INTO trees VALUES (?, ?)", parsed)
        progress("Parsing", parsed[-1][0], total)


def _trees(
    database: sqlite3.Connection, stage: str, total: int, progress: Progress
) -> Iterator[tuple[Tree, Tree]]:
    query = """SELECT pair, trees FROM trees LEFT JOIN alignments USING (pair)
               WHERE problem IS NULL ORDER BY pair"""
    for number, packed in database.execute(query):
        if number % 500 == 1:
            progress(stage, number - 1, total)
        yield unpack_trees(packed)
    progress(stage, total, total)


def _align(
    database: sqlite3.Connection, teacher: Teacher, jobs: int, total: int, progress: Progress
) -> None:
    progress("Aligning", 0, total)
    rows = database.execute("SELECT pair, trees FROM trees ORDER BY pair")
    unwritten = Lessons()
    for alignments, lessons in run(teacher, batches(rows, _BATCH), jobs):
        database.executemany("INSERT INTO alignments VALUES (?, ?, ?, ?, ?)", alignments)
        unwritten.extend(lessons)
        if unwritten.size > _MOST_UNWRITTEN:
            unwritten.write(database)
            unwritten = Lessons()
        progress("Aligning", alignments[-1][0], total)
    unwritten.write(database)


def write_language_models(database: sqlite3.Connection, pairs: Iterable[tuple[Tree, Tree]]) -> None:
    corpora = {language: kneser_ney.Corpus() for language in LANGUAGES}
    for trees in pairs:
        for tree in trees:
            words = MORPHOLOGY[tree.language].words_of(tree)
            corpora[tree.language].add(
                [(w, category(tree.tokens[t], tree.language)) for t, w in words]
            )
    for language, corpus in corpora.items():
        rows = ((language, word, *shard) for word, shard in kneser_ney.estimate(corpus))
        database.executemany("INSERT INTO ngrams VALUES (?, ?, ?, ?, ?)", rows)
