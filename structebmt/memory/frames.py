"""What a memory's index and patterns show of a verb's frame. Nothing is stored for it."""

from structebmt.grammar.word import decode
from structebmt.memory.direction import Direction
from structebmt.memory.patterns import HOLE

_ENOUGH = 4  # occurrences, below which a verb's examples decide nothing


class VerbUsage:
    """`memory` is read from Japanese."""

    def __init__(self, memory: Direction) -> None:
        self._memory = memory

    def takes_object(self, verb: str) -> bool | None:
        objects, subjects = (len(self._memory.occurrences(f"{verb}|>{m}>")) for m in "をが")
        if objects + subjects < _ENOUGH:
            return None
        return objects * 4 > subjects

    def preposition(self, verb: str, marker: str) -> str | None:
        seen = self._memory.outcomes(f"edge|{marker}|||obl|NOUN|^{verb}")
        edge, count = next(iter(seen.counts.items()), ("", 0))
        if count < max(_ENOUGH, seen.total * 0.6):
            return None
        return next((word.text for word in decode(edge[1:]) if word.text != HOLE), None)
