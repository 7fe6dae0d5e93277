"""How much each step of the search keeps. All of it follows from the beam size."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple, Self, TypeVar

DEFAULT_BEAM = 10
_T = TypeVar("_T")


class Limits(NamedTuple):
    """Each count but `rescored` is for one input node."""

    examples: int = 8  # retrieved
    leaf_examples: int = 4  # the same, for a node without children
    wordings: int = 5  # of their matches, by the nodes covered and the words given
    alike: int = 3  # matches that are cut for the best wording; the next have fewer
    words: int = 3  # usual translations of the word alone
    partial_rules: int = 7  # that are completed
    function_words: int = 5  # for each of those
    orders: int = 3  # of the children, for each of those
    rules: int = 16  # the rule limit: complete rules, besides the best of each form
    markers: int = 4  # for each form
    pops: int = 30  # the pop limit of cube pruning
    rescored: int = 12  # whole translations that the neural scorer reads
    beam: int = DEFAULT_BEAM  # hypotheses, besides the best of each form
    margin: float = 14.0  # nothing is kept that falls short of the best by more

    @classmethod
    def of(cls, beam: int) -> Self:
        *counts, margin = cls()
        scale = beam / DEFAULT_BEAM
        scaled = (math.ceil(count * scale) for count in counts)
        return cls._make([*scaled, max(margin + 3 * math.log2(scale), 3)])


def best(
    items: Iterable[_T], value: Callable[[_T], float], count: int, margin: float = math.inf
) -> list[_T]:
    """The best few, in order, without those that are hopeless."""
    ranked = sorted(((value(item), item) for item in items), key=lambda pair: -pair[0])
    return [item for worth, item in ranked[:count] if worth >= ranked[0][0] - margin]
