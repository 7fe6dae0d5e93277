"""Reading counted patterns as probabilities."""

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import islice
from operator import indexOf
from typing import NamedTuple

from structebmt.memory.blocks import BlockReader
from structebmt.memory.pattern_counts import (
    PACKED,
    Count,
    loose_counts,
    packed_counts,
    packed_fields,
    summed,
)
from structebmt.memory.patterns import UNUSABLE
from structebmt.rows import Rows
from structebmt.script import Language

_PER_CONTEXT, _MOST_LIKELY = 6, 10
SETTLED = 2  # translations of a word in one layer, with which those below it have no say
_NOVELTY = 2.0  # what each different outcome of a context adds to the weight of the wider one

Contexts = tuple[str, ...]  # from general to specific


class Outcomes(NamedTuple):
    """What was seen in one context. The counts are in falling order."""

    counts: dict[str, int]
    examples: Sequence[int | str]  # the newest pair that shows each, perhaps still in digits
    total: int

    def example(self, outcome: str) -> int:
        return int(self.examples[indexOf(self.counts, outcome)])


class Distribution:
    """Over the outcomes of a chain of contexts, by Witten-Bell interpolation: the more outcomes a
    context has, the more the wider one counts."""

    __slots__ = ("_kept", "_likely", "_seen", "_share", "_wider")

    def __init__(self, seen: Outcomes, wider: "Distribution | None") -> None:
        novelty = _NOVELTY * len(seen.counts) or 1.0
        self._seen, self._wider = seen, wider
        self._share = 1 / (seen.total + novelty)
        self._kept = novelty * self._share
        self._likely: dict[str, float] | None = None

    def probability(self, outcome: str, prior: float) -> float:
        total, weight = 0.0, 1.0
        level: Distribution | None = self
        while level:
            total += weight * level._share * level._seen.counts.get(outcome, 0)
            weight *= level._kept
            level = level._wider
        return total + weight * prior

    @property
    def likely(self) -> dict[str, float]:
        """The commonest outcomes of each context with their probabilities, the likeliest first."""
        if self._likely is None:
            counts, wider = self._seen.counts, self._wider.likely if self._wider else {}
            found = {o: self._share * counts.get(o, 0) + self._kept * p for o, p in wider.items()}
            for outcome in islice(counts, _PER_CONTEXT):
                if outcome not in found:
                    found[outcome] = self.probability(outcome, 0.0)
            self._likely = dict(sorted(found.items(), key=lambda pair: -pair[1])[:_MOST_LIKELY])
        return self._likely

    def example(self, outcome: str) -> int | None:
        """The newest pair that shows it in the most specific context."""
        if outcome in self._seen.counts:
            return self._seen.example(outcome) or None
        return self._wider.example(outcome) if self._wider else None


_UNSEEN = Outcomes({}, (), 0)
_NOTHING_KNOWN = Distribution(_UNSEEN, None)


class PatternTable:
    """The patterns of one source language, in a memory or in the general model."""

    def __init__(self, rows: Rows, source: Language) -> None:
        self._rows, self._source, self._blocks = rows, source, BlockReader(PACKED, rows)
        self.outcomes = lru_cache(maxsize=60_000)(self._outcomes)
        self.distribution = lru_cache(maxsize=60_000)(self._distribution)

    @cached_property
    def _has_loose(self) -> bool:
        return bool(self._rows.rows("SELECT 1 FROM patterns LIMIT 1"))

    def _distribution(self, contexts: Contexts) -> Distribution:
        wider = self.distribution(contexts[:-1]) if contexts[1:] else _NOTHING_KNOWN
        if not (seen := self.outcomes(contexts[-1])).total:
            return wider
        return Distribution(seen, None if wider is _NOTHING_KNOWN else wider)

    def _outcomes(self, context: str) -> Outcomes:
        if self._has_loose and (loose := loose_counts(self._rows, self._source, context)):
            return _from_counts(packed_counts(self._blocks, self._source, context) + loose)
        outcomes, digits = packed_fields(self._blocks, self._source, context)
        if not outcomes:
            return _UNSEEN
        counts = dict(zip(outcomes, map(int, digits[::2]), strict=True))
        return Outcomes(counts, digits[1::2], sum(counts.values()))


class LayeredPatterns(PatternTable):
    """The patterns of several memories, each given with its offset, the leading one first.

    Counts are added up, those of the others after dividing them by `lead`. In a distribution, all
    that the leader has comes before all that the next has. Only a leader that `is_small` knows too
    little of function words and order for that: each of its contexts backs off to the next's same.
    """

    def __init__(
        self, tables: Sequence[tuple[PatternTable, int]], lead: float, is_small: bool
    ) -> None:
        self._tables = [(*each, lead if k else 1.0) for k, each in enumerate(tables)][::-1]
        self._is_small = is_small
        self.outcomes = lru_cache(maxsize=60_000)(self._outcomes)
        self.distribution = lru_cache(maxsize=60_000)(self._distribution)
        self._of_each = lru_cache(maxsize=20_000)(self._comparable)

    def _distribution(self, contexts: Contexts) -> Distribution:
        is_word = contexts[0].startswith("core|")
        if is_word or not self._is_small:
            found, levels = _NOTHING_KNOWN, list[Outcomes]()
            for own in zip(*map(self._of_each, contexts), strict=True):
                if is_word and own[0].total - own[0].counts.get(UNUSABLE, 0) >= SETTLED:
                    levels.clear()
                levels += own
        else:
            found = self.distribution(contexts[:-1]) if contexts[1:] else _NOTHING_KNOWN
            levels = self._of_each(contexts[-1])
        for seen in levels:
            if seen.total:
                found = Distribution(seen, None if found is _NOTHING_KNOWN else found)
        return found

    def _outcomes(self, context: str) -> Outcomes:
        known = [seen for seen in self._of_each(context) if seen.total]
        if len(known) < 2:
            return known[0] if known else _UNSEEN
        return _from_counts(
            (count, int(pair), outcome)
            for seen in known
            for (outcome, count), pair in zip(seen.counts.items(), seen.examples, strict=True)
        )

    def _comparable(self, context: str) -> list[Outcomes]:
        """The leader's come last."""
        found = []
        for table, offset, divisor in self._tables:
            counts, pairs, total = table.outcomes(context)
            if total and offset:
                pairs = [pair and pair + offset for pair in map(int, pairs)]
            if total and divisor > 1:
                counts = {outcome: round(n / divisor) or 1 for outcome, n in counts.items()}
            found.append(Outcomes(counts, pairs, sum(counts.values())))
        return found


def _from_counts(counts: Iterable[Count]) -> Outcomes:
    amounts, pairs, outcomes = zip(*summed(counts), strict=True)
    return Outcomes(dict(zip(outcomes, amounts, strict=True)), pairs, sum(amounts))
