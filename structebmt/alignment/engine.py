"""The aligner for one corpus: a model with its sources of evidence."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from structebmt.alignment.counting import Shard, estimate, shards, units_of
from structebmt.alignment.evidence import Source
from structebmt.alignment.evidence.context import ContextEvidence
from structebmt.alignment.evidence.cooccurrence import CooccurrenceEvidence
from structebmt.alignment.evidence.glosses import GlossEvidence
from structebmt.alignment.evidence.literals import NumeralEvidence, SpellingEvidence
from structebmt.alignment.evidence.sounds import SoundEvidence
from structebmt.alignment.model import AlignmentModel
from structebmt.alignment.pipeline import Link, TreeAlignment, align_trees
from structebmt.alignment.statistics import VIEWS, Counts, Statistics, shipped_statistics, summed
from structebmt.lexicon.dictionary import Dictionary, default_dictionary
from structebmt.tree import Tree

# What an odd pair may raise. One pair must not end the work on a whole corpus.
PAIR_FAULTS = (ArithmeticError, LookupError, ValueError)


@dataclass(frozen=True)
class Engine:
    """It can be sent to a worker process until it is first used."""

    model: AlignmentModel
    statistics: Sequence[Statistics] = ()

    @cached_property
    def _sources(self) -> list[Source]:
        return sources(self.model.kinds, self.statistics)

    def align(self, ja: Tree, en: Tree, pins: Mapping[Link, bool] | None = None) -> TreeAlignment:
        return align_trees(ja, en, [source(ja, en) for source in self._sources], self.model, pins)


PLAIN_KINDS = ("dictionary", "transliteration", "numeral", "spelling", *VIEWS)
ENCODER_KINDS = (*PLAIN_KINDS, ContextEvidence.kind)


def sources(kinds: Sequence[str], statistics: Sequence[Statistics]) -> list[Source]:
    """`statistics` are added to the shipped ones."""
    counted = [CooccurrenceEvidence(view, [shipped_statistics(), *statistics]) for view in VIEWS]
    available = {
        source.kind: source for source in (*_fixed_sources(default_dictionary()), *counted)
    }
    return [available[kind] for kind in kinds]


def corpus_statistics(pairs: Iterable[tuple[Tree, Tree]]) -> Statistics:
    return summed(map(count_shard, shards(units_of(pairs))))


def count_shard(shard: Shard) -> tuple[str, Counts]:
    return shard.view, estimate(shard, _glosses(default_dictionary()).expected)


_glosses = cache(GlossEvidence)


@cache
def _fixed_sources(dictionary: Dictionary) -> list[Source]:
    """Shared between engines, because they cache their look-ups."""
    spelled = (SoundEvidence(dictionary), NumeralEvidence(dictionary), SpellingEvidence())
    return [_glosses(dictionary), *spelled, ContextEvidence()]
