"""Whether a finished sentence is an exact match, an adapted match, or assembled.

It is read off the text and the pairs that its pieces cite, so the rate is the one that `match`
gives, whatever stand-ins the search read.
"""

from dataclasses import replace
from functools import cache

from structebmt.memory.layers import Layers
from structebmt.memory.match_rate import EXACT, rate
from structebmt.result import ASSEMBLED, MatchStatus, Translation

_LEAST_RATE = 70  # of the sources; below it, translators' tools offer no fuzzy match
_LEAST_KEPT = 50  # the rate of the two translations


def with_status(made: Translation, source: str, layers: Layers) -> Translation:
    """Its alternatives get theirs too."""

    @cache
    def compared(number: int) -> tuple[int, str]:
        ja, en = layers.pair(number) or ("", "")
        return (rate(source, ja), en) if made.to == "en" else (rate(source, en), ja)

    def status(each: Translation) -> MatchStatus | None:
        cited = {piece.example for piece in each.pieces if piece.example}
        if not cited and each.translation == source and not any(p.flag for p in each.pieces):
            return None
        close = ((compared(number), number) for number in cited)
        found = (
            (own, rate(each.translation, target), number)
            for (own, target), number in close
            if own >= _LEAST_RATE
        )
        best = max((rates for rates in found if rates[1] >= _LEAST_KEPT), default=None)
        if not best:
            return ASSEMBLED
        own, kept, number = best
        return MatchStatus("exact" if own == kept == EXACT else "adapted", own, number)

    alternatives = tuple(replace(each, match=status(each)) for each in made.alternatives)
    return replace(made, match=status(made), alternatives=alternatives)
