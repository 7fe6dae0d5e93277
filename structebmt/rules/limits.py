"""How much each step of the search keeps. All of it follows from the beam."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple, Self, TypeVar

DEFAULT_BEAM = 6
_T = TypeVar("_T")


class Limits(NamedTuple):
    """Each count is for one input node."""

    examples: int  # retrieved
    leaf_examples: int  # the same, for a node without children
    wordings: int  # of their matches, by the nodes covered and the words given
    alike: int  # matches that are cut for the best wording; the next have fewer
    drafts: int  # given a shell
    refitted: int  # of those, also tried with other shells than their own
    shells: int  # for each of those
    rules: int  # whose children are placed
    orders: int  # of the children, for each of those
    edges: int  # for each kind of phrase
    hypotheses: int
    margin: float  # nothing is kept that falls short of the best by more

    @classmethod
    def of(cls, beam: int) -> Self:
        def scaled(usual: int) -> int:
            return math.ceil(usual * beam / DEFAULT_BEAM)

        margin = 7 + 2 * math.log2(beam / DEFAULT_BEAM)
        counts = map(scaled, (7, 3, 4, 3, 4, 2, 2, 4, 2, 3))
        return cls._make([*counts, beam, max(margin, 1)])


DEFAULT_LIMITS = Limits.of(DEFAULT_BEAM)


def best(
    items: Iterable[_T], value: Callable[[_T], float], count: int, margin: float = math.inf
) -> list[_T]:
    """The best few, in order, without those that are hopeless."""
    ranked = sorted(((value(item), item) for item in items), key=lambda pair: -pair[0])
    return [item for worth, item in ranked[:count] if worth >= ranked[0][0] - margin]
