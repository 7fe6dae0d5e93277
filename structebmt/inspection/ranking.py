"""Finding the worst pairs of a corpus or a memory, without holding the others."""

import heapq
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from structebmt.alignment.confidence import SUSPECT_BELOW
from structebmt.inspection.view import View
from structebmt.memory.store import Store


class Order(NamedTuple):
    """Pairs rise by score plus a share of confidence, then by confidence, then by number."""

    confidence_share: int
    explanation: str


ORDERS = {
    "sum": Order(
        1,
        "They are ordered by score plus confidence, the lowest first. So pairs that are probably "
        "not translations lead, and the least consistent of the others follow. The score alone "
        "would miss a pair with under two kept candidates, which scores 0.",
    ),
    "score": Order(
        0,
        "They are ordered by score, the least consistent first. A pair with under two kept "
        "candidates scores 0, so a wrong pair can lie far down.",
    ),
}


class Scored(NamedTuple):
    number: int  # its line in a corpus, or its id in a memory
    ja: str
    en: str
    score: float
    confidence: float
    view: Callable[[], View]  # Views are large, so each is made only when it is drawn.


class Unaligned(NamedTuple):
    number: int
    ja: str
    en: str
    problem: str


@dataclass
class Ranking:
    order: Order
    worst: list[Scored] = field(default_factory=list)
    first_unaligned: list[Unaligned] = field(default_factory=list)
    aligned: int = 0
    suspect: int = 0  # of the aligned: probably not translations
    unaligned: int = 0


def rank_pairs(pairs: Iterable[Scored | Unaligned], order: Order, limit: int) -> Ranking:
    ranking = Ranking(order)

    def counted() -> Iterable[Scored]:
        for pair in pairs:
            if isinstance(pair, Scored):
                ranking.aligned += 1
                ranking.suspect += pair.confidence < SUSPECT_BELOW
                yield pair
            else:
                ranking.unaligned += 1
                if ranking.unaligned <= limit:
                    ranking.first_unaligned.append(pair)

    def place(pair: Scored) -> tuple[float, float, int]:
        return pair.score + order.confidence_share * pair.confidence, pair.confidence, pair.number

    ranking.worst = heapq.nsmallest(limit, counted(), key=place)
    return ranking


def rank_memory(
    store: Store, order: Order, limit: int, align: Callable[[str, str], View]
) -> Ranking:
    """By the stored figures. A memory keeps no candidates, so `align` has to find them again."""
    ((total, aligned, suspect),) = store.rows(
        "SELECT count(*), count(score), total(confidence < ?) FROM alignments", SUSPECT_BELOW
    )
    limit = min(limit, total)  # SQLite refuses a number beyond 64 bits.
    worst = store.rows(
        """SELECT id, ja, en, score, confidence FROM alignments JOIN pairs ON id = pair
           WHERE score IS NOT NULL ORDER BY score + ? * confidence, confidence, id LIMIT ?""",
        order.confidence_share,
        limit,
    )
    unaligned = store.rows(
        """SELECT id, ja, en, problem FROM alignments JOIN pairs ON id = pair
           WHERE score IS NULL ORDER BY id LIMIT ?""",
        limit,
    )
    return Ranking(
        order,
        [
            Scored(number, ja, en, score, confidence, partial(align, ja, en))
            for number, ja, en, score, confidence in worst
        ],
        [Unaligned(*row) for row in unaligned],
        aligned,
        int(suspect),
        total - aligned,
    )
