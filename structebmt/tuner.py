"""Rounds of tuning: translate the development sets, pool the n-best lists, and optimise."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from structebmt.batches import ListingCandidates, in_batches
from structebmt.errors import StructebmtError
from structebmt.model import Model
from structebmt.pipeline import Pipeline
from structebmt.progress import Progress, silent
from structebmt.rules.features import ALL, FIXED
from structebmt.rules.weights import shipped_weights, store_weights
from structebmt.script import Language, other
from structebmt.tuning.pool import Pool
from structebmt.tuning.risk import optimise
from structebmt.workers import run

DEFAULT_ROUNDS = 3
_BATCH, _LIST_SIZE = 50, 100
_FEW = 200  # sentences; too few for workers, which take seconds to start


class NothingHeldOut(StructebmtError):
    """The memory holds every development pair."""


@dataclass(frozen=True)
class Tuning:
    """BLEU on the development pairs, with the shipped weights and with those that were kept."""

    to: Language
    pairs: int
    before: float
    after: float


class DevelopmentSet(NamedTuple):
    model: Model
    sources: Sequence[str]
    references: Sequence[str]


class Round(NamedTuple):
    weights: Mapping[str, float]
    scores: list[float]  # BLEU on each set


def development_set(
    model: Model, pairs: Sequence[tuple[str, str]], target: Language
) -> DevelopmentSet:
    """Without the sentences that the memory has: their own example would get all the weight."""
    sentences = Pipeline(model)
    turned = (pair if target == "en" else pair[::-1] for pair in pairs)
    unseen = [pair for pair in turned if not sentences.stored(pair[0], other(target))]
    if not unseen:
        raise NothingHeldOut(
            "There is no development pair that the memory lacks; keep some out of the corpus."
        )
    return DevelopmentSet(model, *zip(*unseen, strict=True))


def tune(
    model: Model,
    pairs: Sequence[tuple[str, str]],
    target: Language,
    count: int,
    jobs: int,
    progress: Progress,
) -> Tuning:
    """Store the weights of the best round in the memory."""
    development = development_set(model, pairs, target)
    tried = list(rounds([development], target, count, jobs, progress))
    best = max(tried, key=lambda found: found.scores[0])
    own = {name: value for name, value in best.weights.items() if name not in FIXED}
    store_weights(model.store, target, {} if best is tried[0] else own)
    return Tuning(target, len(development.sources), tried[0].scores[0], best.scores[0])


def rounds(
    sets: Sequence[DevelopmentSet],
    target: Language,
    count: int,
    jobs: int = 1,
    progress: Progress = silent,
) -> Iterator[Round]:
    """The shipped weights, and then those of each round, each with what it really scores."""
    pools = [Pool(each.references, target, ALL) for each in sets]
    start = weights = shipped_weights(target)
    size = sum(len(each.sources) for each in sets)
    done = 0
    for number in range(count + 1):
        if number:
            weights = optimise(pools, start)
        scores = []
        for (model, sources, _), pool in zip(sets, pools, strict=True):
            work = ListingCandidates(model, target, weights, _LIST_SIZE)
            lists, workers = [], jobs if len(sources) > _FEW else 1
            for found in chain.from_iterable(run(work, in_batches(sources, _BATCH, ()), workers)):
                lists.append(found)
                progress(f"Tuning into {target}", done := done + 1, size * (count + 1))
            scores.append(pool.add(lists))
        yield Round(weights, scores)
