"""One source translated two ways: within what is checked, or against a memory."""

from collections.abc import Iterator, Sequence

from structebmt.cat.checking.segments import Segment
from structebmt.memory.memory import Memory, store_of
from structebmt.memory.store import sentence_hash, sentence_key
from structebmt.script import LANGUAGES, Language, other


class Precedents:
    def __init__(self, memories: Sequence[Memory]) -> None:
        self._memories = memories
        self._first: dict[tuple[Language, str, str], Segment] = {}

    def conflicts(self, segment: Segment) -> Iterator[str]:
        """With the segments before it. With no direction, either side may be the source."""
        for to in [segment.to] if segment.to else LANGUAGES:
            source, target = segment.text(other(to)), sentence_key(segment.text(to))
            first = self._first.setdefault((to, segment.context, sentence_key(source)), segment)
            if sentence_key(first.text(to)) != target:
                place = f"line {first.line}" + f" of {first.file}" * (first.file != segment.file)
                yield f'On {place}, "{source}" is "{first.text(to)}".'
        # A memory does not know the context, and in its other direction it has many synonyms.
        if not segment.context:
            yield from self._stored(segment, segment.to or "en")

    def _stored(self, segment: Segment, to: Language) -> Iterator[str]:
        """The first memory that has the source decides."""
        source = segment.text(other(to))
        query = f"SELECT id, {other(to)}, {to} FROM pairs WHERE {other(to)}_hash = ? ORDER BY id"
        for memory in self._memories:
            with store_of(memory).snapshot():
                known = {
                    sentence_key(target): (number, target)
                    for number, stored, target in store_of(memory).rows(
                        query, sentence_hash(source)
                    )
                    if sentence_key(stored) == sentence_key(source)
                }
            if known:
                if sentence_key(segment.text(to)) not in known:
                    number, target = max(known.values())
                    yield f'In pair {number} of {memory.path}, "{source}" is "{target}".'
                return
