"""`Aligner` and `Alignment`, the public face of alignment."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from structebmt.alignment.confidence import confidence
from structebmt.alignment.consistency import DistanceScore
from structebmt.alignment.corpus import Side, parse_pairs, word_links
from structebmt.alignment.counting import shards, units_of
from structebmt.alignment.engine import PAIR_FAULTS, Engine, corpus_statistics, count_shard
from structebmt.alignment.model import AlignmentModel, shipped_model
from structebmt.alignment.pipeline import Link, TreeAlignment, why_unalignable
from structebmt.alignment.statistics import Statistics, summed
from structebmt.errors import StructebmtError
from structebmt.inspection.contrast import contrasted
from structebmt.inspection.files import save_view
from structebmt.inspection.graph import consistency_graph
from structebmt.inspection.page import notebook_html
from structebmt.inspection.pinning import Pinnable, pinnable
from structebmt.inspection.view import View, make_view
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.memory.memory import FilePath, Memory, store_of
from structebmt.memory.pins import Pins
from structebmt.parsing import DEFAULT_ENGLISH_PARSER, Parser
from structebmt.progress import Progress, silent
from structebmt.spool import Spool
from structebmt.tree import Tree
from structebmt.workers import Workers, batches, check_scheduler

if TYPE_CHECKING:
    import networkx

_BATCH = 200
_Pinned = Mapping[Link, bool] | None


@dataclass(frozen=True)
class Alignment:
    """The word links of one pair, and the reasons for them."""

    ja: tuple[str, ...]  # the tokens that the links count
    en: tuple[str, ...]
    links: tuple[tuple[int, int], ...] = ()  # from 0, Japanese first
    score: float = 0.0  # the mean consistency of its correspondences
    confidence: float = 0.0  # from 0 to 1: that the two sides translate each other
    problem: str | None = None  # why it has no links, if it could not be aligned
    _details: tuple[Side, Side, TreeAlignment] | None = field(
        default=None, repr=False, compare=False
    )
    # The same pair aligned the other way, with consistency or without it
    _realign: "Callable[[], Alignment] | None" = field(default=None, repr=False, compare=False)
    _has_consistency: bool = field(default=True, repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """Tokens, nodes, evidence and scores, as `align --json` prints them."""
        if self._details is None:
            sides = {"ja": {"tokens": list(self.ja)}, "en": {"tokens": list(self.en)}}
            return sides | {"links": [], "score": 0.0, "confidence": 0.0, "problem": self.problem}
        view = self._view if self._has_consistency else self._contrasted
        plain = asdict(replace(view, counterpart=None))
        left_out = ("edges", "bands", "distance_score")
        return {k: value for k, value in plain.items() if k not in left_out and value is not None}

    def graph(self) -> "networkx.Graph":
        """The consistency graph: a vertex for each candidate, and an edge for each two."""
        return consistency_graph(self._view)

    def save(self, path: FilePath) -> None:
        """Write .html, .svg, .graphml, .dot or .json, as the name says."""
        save_view(self._contrasted, Path(path))

    def _repr_html_(self) -> str | None:
        """With None, Jupyter shows the plain form, which names the problem."""
        return None if self._details is None else notebook_html(self._contrasted)

    @cached_property
    def _view(self) -> View:
        if self._details is None:
            raise StructebmtError(f"The pair cannot be aligned: {self.problem}.")
        return make_view(*self._details, self.confidence)

    @cached_property
    def _contrasted(self) -> View:
        own, other = self._view, self._realign and self._realign()
        if not other or other.problem:
            return own
        full, without = (own, other._view) if self._has_consistency else (other._view, own)
        return contrasted(full, without, shows_full=self._has_consistency)


def view_of(alignment: Alignment, with_counterpart: bool = True) -> View:
    """For the rest of the package; views are no part of the public interface."""
    return alignment._contrasted if with_counterpart else alignment._view


class Aligner:
    """Aligns with the shipped statistics, plus those of `memory` if one is given.

    `model` is a file made by `structebmt train-aligner`. `encoder` adds the evidence of
    multilingual BERT, and needs the extra of that name. Without `consistency`, each candidate is
    judged by its own evidence, and only those that share a node compete.
    """

    def __init__(
        self,
        memory: Memory | FilePath | None = None,
        *,
        model: FilePath | None = None,
        encoder: bool = False,
        consistency: bool = True,
        english_parser: str | None = None,
        progress: Progress = silent,
    ) -> None:
        self._model = AlignmentModel.load(Path(model)) if model else shipped_model(encoder)
        self._has_consistency = consistency
        self._statistics = []
        if memory is not None:
            store = store_of(memory if isinstance(memory, Memory) else Memory(memory))
            self._statistics.append(store.statistics())
            english_parser = english_parser or store.property("english_parser")
        self._parser = Parser.named(english_parser or DEFAULT_ENGLISH_PARSER)
        self._progress = progress
        default_dictionary(progress)

    def align(self, ja: str, en: str, *, tokenized: bool = False) -> Alignment:
        """With `tokenized`, the links count the words between ASCII spaces."""
        (alignment,) = self.align_many([(ja, en)], tokenized=tokenized)
        return alignment

    def align_many(
        self,
        pairs: Iterable[tuple[str, str]],
        *,
        tokenized: bool = False,
        jobs: int = 1,
        scheduler: str | None = None,
    ) -> Iterator[Alignment]:
        """One alignment for each pair, after learning statistics from them all.

        `scheduler` is the address of a Dask cluster, whose workers take the place of `jobs`.
        """
        if jobs < 1:
            raise StructebmtError(f"The number of jobs is {jobs}; it must be at least 1.")
        check_scheduler(scheduler)
        with ExitStack() as held:
            texts, parses, units = (held.enter_context(Spool[Any]()) for _ in range(3))
            total = sum(len(batch) for batch in texts.keep(batches(pairs, _BATCH)))
            jobs = jobs if total > 4 * _BATCH else 1  # A worker takes seconds to start.
            run = held.enter_context(Workers(jobs, scheduler)).run
            parse = partial(parse_pairs, self._parser, tokenized=tokenized)
            parsed = parses.keep(run(parse, texts.replay()))
            for pair in units_of(_trees(self._counted("Parsing", parsed, total))):
                units.add(pair)
            statistics = summed(run(count_shard, shards(units.replay())))
            known, models = [statistics, *self._statistics], [self._model, _blind(self._model)]
            model, other = models if self._has_consistency else models[::-1]
            aligned = run(partial(_align_batch, Engine(model, known)), parses.replay())
            for batch in self._counted("Aligning", aligned, total):
                for each in batch:
                    again = each._details and partial(_realigned, other, known, *each._details[:2])
                    yield replace(each, _realign=again, _has_consistency=self._has_consistency)

    def _counted(self, stage: str, results: Iterable[list[Any]], total: int) -> Iterator[list[Any]]:
        done = 0
        for batch in results:
            done += len(batch)
            if total > _BATCH:
                self._progress(stage, done, total)
            yield batch


def align_around(
    aligner: Aligner, ja: str, en: str, pins: Pins
) -> tuple[Alignment, Pinnable | None]:
    """For the rest of the package: with links that a person has fixed or forbidden."""
    (sides,) = parse_pairs(aligner._parser, [(ja, en)])
    trees = sides[0].tree, sides[1].tree
    known, links = (
        [corpus_statistics([trees]), *aligner._statistics],
        pins.between_tokens(*trees, (ja, en)),
    )
    made = _realigned(aligner._model, known, *sides, links)
    if not made._details:
        return made, None
    again = partial(_realigned, _blind(aligner._model), known, *sides, links)
    return replace(made, _realign=again), pinnable(made._details[2], (ja, en))


def _blind(model: AlignmentModel) -> AlignmentModel:
    """To distances, but for the cost of sharing a node."""
    values = model.selector.distance_score.values.copy()
    values[1:, 1:] = 0
    return replace(model, selector=replace(model.selector, distance_score=DistanceScore(values)))


def _realigned(
    model: AlignmentModel,
    statistics: Sequence[Statistics],
    ja: Side,
    en: Side,
    pins: _Pinned = None,
) -> Alignment:
    return _align_pair(Engine(model, statistics), ja, en, pins)


def _trees(parsed: Iterable[list[tuple[Side, Side]]]) -> Iterator[tuple[Tree, Tree]]:
    return ((ja.tree, en.tree) for batch in parsed for ja, en in batch)


def _align_batch(engine: Engine, batch: Sequence[tuple[Side, Side]]) -> list[Alignment]:
    return [_align_pair(engine, ja, en) for ja, en in batch]


def _align_pair(engine: Engine, ja: Side, en: Side, pins: _Pinned = None) -> Alignment:
    words = tuple(ja.words), tuple(en.words)
    if problem := why_unalignable(ja.tree, en.tree):
        return Alignment(*words, problem=problem)
    try:
        found = engine.align(ja.tree, en.tree, pins)
    except PAIR_FAULTS as error:
        return Alignment(*words, problem=f"it cannot be aligned ({error!r})")
    links = tuple(word_links(ja, en, found.probabilities))
    return Alignment(
        *words, links, round(found.score, 3), round(confidence(found), 3), None, (ja, en, found)
    )
