"""Choosing the use, the function and the English of an occurrence by its most similar examples."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache

from structebmt.expressions.context import (
    Context,
    context_of,
    decode,
    follows_noun,
    similarity,
    words_around,
)
from structebmt.expressions.model import (
    LITERAL,
    Choice,
    Evidence,
    Examples,
    Neighbour,
    Settings,
    Source,
    Words,
)
from structebmt.expressions.pool import Pool
from structebmt.lexicon.expressions import Occurrence, Sense, default_lexicon, words_of
from structebmt.tree import Tree

Votes = dict[tuple[str, Words], float]  # for a class and its English
Senses = tuple[Sense, ...]
_NEIGHBOURS = 5
_NEXT_LIKELIEST = 0.4  # each sense and each default, against the one before it


class Chooser:
    """`hidden` names headwords to treat as unseen, for measuring."""

    def __init__(
        self, examples: Examples, settings: Settings | None = None, hidden: Iterable[str] = ()
    ) -> None:
        self.settings = settings or Settings()
        self._pool = Pool(examples, default_lexicon(), self.settings, frozenset(hidden))
        by_context = self._by_votes if self.settings.measure == "votes" else self._by_nearest
        self._by_context = lru_cache(maxsize=20_000)(by_context)
        self._usual = cache(self._by_totals)

    def choose(self, tree: Tree, occurrence: Occurrence) -> Choice:
        senses = occurrence.senses
        votes, neighbours, source = self._by_context(senses, context_of(tree, occurrence))
        if self.settings.measure == "votes" and source == "expression":
            host, governor = words_around(tree, occurrence)
            for rows in (
                self._pool.own(senses, "governor", governor),
                self._pool.own(senses, "host", host),
            ):
                votes = _updated(votes, self.settings.word_weight, ((r, r.votes) for r in rows))
        return _choice(senses, votes, neighbours, source)

    def choose_usual(self, tree: Tree, occurrence: Occurrence) -> Choice:
        """Much quicker: by all the expression's examples, whatever their contexts."""
        return self._usual(occurrence.senses, follows_noun(context_of(tree, occurrence)))

    def _by_totals(self, senses: Senses, after_noun: bool) -> Choice:
        totals = ((row, row.votes) for row in self._pool.own(senses, "total"))
        votes = _updated(_defaults(senses, after_noun), self.settings.borrowed_weight, totals)
        return _choice(senses, votes, (), "expression")

    def _by_nearest(
        self, senses: Senses, context: Context
    ) -> tuple[Votes, tuple[Neighbour, ...], Source]:
        """The papers' way: the one most similar example in the classes of the expression."""
        whole = self.settings.measure == "paper-ja"
        own, loans = self._pool.own(senses, "morphemes"), list(map(self._pool.borrowed, senses))
        pools: list[tuple[Source, list[Evidence]]] = [("expression", own), *loans]
        near = [pool for pool in pools if pool[1] and pool[0] != "parent class"]

        def rank(row: Evidence, source: Source) -> tuple[float, bool, bool]:
            """Ties go to the closest in the hierarchy: same headword, then same variant."""
            other = decode(row.context)
            score = round(similarity(context, other, whole), 6)
            return score, source == "expression", other.surface == context.surface

        # The papers' databases hold only examples that have English words.
        found = [(row, source) for source, rows in near or pools for row in rows if row.english]
        if not found:
            return _defaults(senses, follows_noun(context)), (), "lexicon"
        best = max(rank(*item) for item in found)
        tied = [item for item in found if rank(*item) == best]
        rows = [row for row, _ in tied]
        votes = _updated({}, 0, ((row, row.votes) for row in rows))
        return votes, _neighbours(context, rows, whole), tied[0][1]

    def _by_votes(
        self, senses: Senses, context: Context
    ) -> tuple[Votes, tuple[Neighbour, ...], Source]:
        """From the general to the specific: default, class, expression, similar contexts."""
        settings = self.settings
        votes = _defaults(senses, follows_noun(context))
        source, lent = self._pool.borrowed(senses[0])
        if lent:
            # The square root keeps one frequent expression from speaking for its whole class.
            sizes: Counter[str] = Counter()
            for row in lent:
                sizes[row.headword] += row.votes
            name = senses[0].semantic_class
            loans = [
                (row._replace(semantic_class=name), weight / math.sqrt(sizes[row.headword]))
                for row, weight in self._weighted(context, lent)
            ]
            # The class above is a poorer guide, so the default keeps more against it.
            share = settings.default_share ** (1 if source == "class" else 0.25)
            total = sum(weight for _, weight in loans)
            votes = _updated(votes, share, ((r, (1 - share) * w / total) for r, w in loans))
        own = self._pool.own(senses, "morphemes")
        if not own:
            return votes, _neighbours(context, lent), source
        totals = self._pool.own(senses, "total")
        votes = _updated(votes, settings.borrowed_weight, ((row, row.votes) for row in totals))
        votes = _updated(votes, settings.total_weight, self._weighted(context, own))
        return votes, _neighbours(context, own), "expression"

    def _weighted(self, context: Context, rows: Sequence[Evidence]) -> list[tuple[Evidence, float]]:
        weighted = []
        for row in rows:
            other = decode(row.context)
            # Beyond the papers' tags: the very words, and whether a noun or a clause precedes.
            differences = (
                (other.surface != context.surface)
                + (other.before != context.before)
                + (other.after != context.after)
                + 3 * (follows_noun(other) != follows_noun(context))
            )
            distance = (3 - similarity(context, other) + differences) / 3
            weighted.append((row, row.votes * math.exp(-self.settings.sharpness * distance)))
        return weighted


def _defaults(senses: Senses, after_noun: bool) -> Votes:
    votes: Votes = defaultdict(float)
    for i, sense in enumerate(senses):
        for k, english in enumerate(sense.english_after(after_noun)):
            votes[sense.semantic_class, words_of(english)] += _NEXT_LIKELIEST ** (i + k)
    total = sum(votes.values())
    return {outcome: vote / total for outcome, vote in votes.items()}


def _updated(prior: Votes, weight: float, seen: Iterable[tuple[Evidence, float]]) -> Votes:
    """The shares of what was seen, after adding `weight` examples that follow the prior."""
    votes = defaultdict(float, {outcome: weight * share for outcome, share in prior.items()})
    for row, vote in seen:
        votes[row.semantic_class, row.english] += vote
    total = sum(votes.values())
    return {outcome: vote / total for outcome, vote in votes.items()}


def _neighbours(
    context: Context, rows: Sequence[Evidence], whole: bool = True
) -> tuple[Neighbour, ...]:
    scored = [(similarity(context, decode(row.context), whole), row) for row in rows]
    scored.sort(key=lambda item: (-item[0], -item[1].votes))
    return tuple(
        Neighbour(row.pair, round(score, 2), row.headword, row.english, row.votes)
        for score, row in scored[:_NEIGHBOURS]
    )


def _choice(
    senses: Senses, votes: Votes, neighbours: tuple[Neighbour, ...], source: Source
) -> Choice:
    classes: dict[str, float] = defaultdict(float)
    for (name, _), vote in votes.items():
        classes[name] += vote
    literal = classes[LITERAL] > 0.5
    english: dict[Words, float] = defaultdict(float)
    for (name, words), vote in votes.items():
        if (name == LITERAL) == literal:
            english[words] += vote
    total = sum(english.values())
    shares = {words: english[words] / total for words in sorted(english, key=lambda w: -english[w])}
    sense = max(senses, key=lambda sense: classes[sense.semantic_class])
    return Choice(sense, literal, shares, neighbours, source)
