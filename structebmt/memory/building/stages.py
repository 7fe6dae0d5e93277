"""The stages of a build. Each goes on from its last mark in the draft."""

import heapq
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any

from structebmt.alignment.counting import shards
from structebmt.alignment.engine import Engine, count_shard
from structebmt.alignment.model import AlignmentModel
from structebmt.alignment.statistics import Counts, pack, summed, unpack
from structebmt.lm.kneser_ney import write_language_model
from structebmt.lm.vocabulary import Passage
from structebmt.memory.building.draft import Draft
from structebmt.memory.building.inputs import Inputs
from structebmt.memory.building.tasks import Passages, align_batch, parse_batch, read_batch
from structebmt.memory.extraction import ExampleCounts, Extractor
from structebmt.memory.format import tighten
from structebmt.memory.occurrences import pack_occurrences
from structebmt.memory.pattern_counts import pack_counts
from structebmt.parsing import Parser
from structebmt.progress import Progress
from structebmt.script import LANGUAGES
from structebmt.workers import Workers, batches

_BATCH = 250
_FEW_BATCHES = 4  # too few for workers, which take seconds to start
_MOST_UNWRITTEN = 1_000_000  # counts and index keys held in memory between writes
_MOST_REPEATED = 0.2  # of the pairs aligned so far: what an interruption may undo
_ROWS_PER_NOTE = 500


@dataclass(frozen=True)
class BuildSettings:
    parser: Parser
    model: AlignmentModel
    jobs: int = 1
    min_confidence: float = 0.0
    texts: tuple[Path, ...] = ()  # more text in either language, for the language models
    scheduler: str | None = None  # the address of a Dask cluster


class Stages:
    def __init__(
        self, draft: Draft, inputs: Inputs, settings: BuildSettings, progress: Progress
    ) -> None:
        self._draft, self._database, self._inputs = draft, draft.database, inputs
        self._settings, self._progress, self._total = settings, progress, inputs.pairs

    def once(self, stage: Callable[[], None]) -> None:
        if not self._draft.mark(f"{stage.__name__} done"):
            stage()
            self._draft.set_mark(f"{stage.__name__} done", 1)

    def store(self) -> None:
        self._inputs.write(self._database)
        self._set_property("english_parser", self._settings.parser.english)

    def learn(self) -> None:
        is_large = self._total + self._inputs.lines > _FEW_BATCHES * _BATCH
        jobs = self._settings.jobs if is_large else 1
        with Workers(jobs, self._settings.scheduler) as self._workers:
            for stage in (self._parse, self._count, self._align, self._read_text):
                self.once(stage)
        for stage in (self._index_subtrees, self._index_patterns, self._learn_sequences):
            self.once(stage)
        tighten(self._database)

    def _parse(self) -> None:
        self._progress("Parsing", done := self._pairs_up_to("parsed"), self._total)
        rows = self._batches("id, ja, en, trees", "pairs LEFT JOIN trees ON pair = id", "parsed")
        for trees, units in self._workers.run(partial(parse_batch, self._settings.parser), rows):
            self._database.executemany("INSERT OR IGNORE INTO trees VALUES (?, ?)", trees)
            self._draft.add_note("units", units)
            self._draft.set_mark("parsed", trees[-1][0])
            self._draft.is_worth_keeping = self._total + self._inputs.lines > _BATCH
            self._progress("Parsing", done := done + len(trees), self._total)

    def _count(self) -> None:
        draft, done = self._draft, self._draft.mark("counted")
        units = chain.from_iterable(self._reported("Counting words", "units"))
        counted = self._workers.run(count_shard, islice(shards(units), done, None))
        for number, (view, counts) in enumerate(counted, done + 1):
            draft.add_note("counts", [view, vars(counts)])
            draft.set_mark("counted", number)
        statistics = summed((view, Counts(**plain)) for view, plain in draft.notes("counts"))
        self._set_property("statistics", pack(statistics))

    def _align(self) -> None:
        query = "SELECT value FROM properties WHERE name = 'statistics'"
        statistics = unpack(self._database.execute(query).fetchall()[0][0])
        extractor = Extractor(
            Engine(self._settings.model, [statistics]), self._settings.min_confidence
        )
        columns = """id, trees, id IN (SELECT pair FROM corrections),
                     (SELECT links FROM pins WHERE pins.pair = id), ja, en"""
        rows = self._batches(columns, "pairs JOIN trees ON pair = id", "aligned")
        unwritten = ExampleCounts()
        done = written = self._pairs_up_to("aligned")
        self._progress("Aligning", written, self._total)
        for alignments, extracted, passages in self._workers.run(
            partial(align_batch, extractor), rows
        ):
            self._database.executemany("INSERT INTO alignments VALUES (?, ?, ?, ?, ?)", alignments)
            self._note_passages(passages)
            unwritten.extend(extracted)
            done += len(alignments)
            at_stake = done - written > _MOST_REPEATED * done
            if at_stake or unwritten.size > _MOST_UNWRITTEN or done == self._total:
                self._write_run(unwritten, alignments[-1][0])
                unwritten, written = ExampleCounts(), done
            self._progress("Aligning", done, self._total)

    def _write_run(self, extracted: ExampleCounts, last: int) -> None:
        """Sorted runs are merged at the end. Adding each to a large table would rewrite it."""
        extracted.write_examples(self._database)
        runs = {"subtrees": extracted.subtree_rows(), "patterns": extracted.pattern_rows()}
        for table, rows in runs.items():
            for page in batches(rows, _ROWS_PER_NOTE):
                self._draft.add_note(f"{table} {last}", page)
            self._draft.add_note(table, f"{table} {last}")
        self._draft.set_mark("aligned", last)

    def _index_subtrees(self) -> None:
        pack_occurrences(self._database, self._merged("Indexing examples", "subtrees"))

    def _index_patterns(self) -> None:
        rows = self._merged("Indexing patterns", "patterns")
        pack_counts(self._database, ((*key.split("\0"), count, pair) for key, count, pair in rows))

    def _merged(self, stage: str, table: str) -> Iterator[Any]:
        """The longest run stands for them all in the progress, since they advance together."""
        names = sorted(self._draft.notes(table), key=self._draft.count_notes, reverse=True)
        runs = [*(self._reported(stage, n) for n in names[:1]), *map(self._draft.notes, names[1:])]
        return iter(heapq.merge(*map(chain.from_iterable, runs)))

    def _read_text(self) -> None:
        if not self._inputs.lines:
            return
        (total,) = self._database.execute("SELECT max(id) FROM texts").fetchone()
        self._progress("Parsing text", self._draft.mark("read"), total)
        rows = self._batches("id, text", "texts", "read")
        for done, passages in self._workers.run(partial(read_batch, self._settings.parser), rows):
            self._note_passages(passages)
            self._draft.set_mark("read", done)
            self._progress("Parsing text", done, total)

    def _learn_sequences(self) -> None:
        for done in range(self._draft.mark("languages"), len(LANGUAGES)):
            self._progress("Learning word sequences", done, len(LANGUAGES))
            language = LANGUAGES[done]
            passages = (Passage(**plain) for plain in self._draft.notes(language))
            write_language_model(self._database, language, passages, self._draft.folder)
            self._draft.set_mark("languages", done + 1)
        self._progress("Learning word sequences", len(LANGUAGES), len(LANGUAGES))

    def _note_passages(self, passages: Passages) -> None:
        for language, passage in passages.items():
            self._draft.add_note(language, vars(passage))

    def _set_property(self, name: str, value: object) -> None:
        self._database.execute("INSERT INTO properties VALUES (?, ?)", (name, value))

    def _pairs_up_to(self, mark: str) -> int:
        query = "SELECT count(*) FROM pairs WHERE id <= ?"
        return int(self._database.execute(query, (self._draft.mark(mark),)).fetchone()[0])

    def _batches(self, columns: str, tables: str, mark: str) -> Iterator[list[Any]]:
        query = f"SELECT {columns} FROM {tables} WHERE id > ? ORDER BY id LIMIT {_BATCH}"
        last = self._draft.mark(mark)
        while rows := self._database.execute(query, (last,)).fetchall():
            last = rows[-1][0]
            yield rows

    def _reported(self, stage: str, kind: str) -> Iterator[Any]:
        total = self._draft.count_notes(kind)
        for done, note in enumerate(self._draft.notes(kind)):
            self._progress(stage, done, total)
            yield note
