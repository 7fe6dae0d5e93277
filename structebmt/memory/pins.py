"""The links that a person has fixed or forbidden in a pair.

They join spans of characters, not tokens, so that they outlast a new parse.
"""

import json
from collections.abc import Iterable, Sequence
from itertools import product
from typing import NamedTuple

from structebmt.alignment.pipeline import Link
from structebmt.errors import StructebmtError
from structebmt.memory.token_spans import Span, token_spans
from structebmt.tree import Tree

# A pair that is no correction keeps here the footprint of its being learned again.
SCHEMA = "CREATE TABLE pins (pair INTEGER PRIMARY KEY, links TEXT, footprint BLOB);"

SpanLink = tuple[Span, Span]  # Japanese first


class Pins(NamedTuple):
    fixed: tuple[SpanLink, ...] = ()
    forbidden: tuple[SpanLink, ...] = ()

    @classmethod
    def checked(
        cls, fixed: Iterable[SpanLink], forbidden: Iterable[SpanLink], *texts: str
    ) -> "Pins":
        pins = cls(
            *(tuple(_checked(link, texts) for link in links) for links in (fixed, forbidden))
        )
        if both := set(pins.fixed) & set(pins.forbidden):
            raise StructebmtError(f"The link {min(both)} is both fixed and forbidden; choose one.")
        return pins

    @classmethod
    def decode(cls, stored: str | None) -> "Pins":
        kinds = json.loads(stored or "[]")
        return cls(*(tuple(((a, b), (c, d)) for (a, b), (c, d) in links) for links in kinds))

    def encode(self) -> str:
        return json.dumps(self)

    def between_tokens(self, ja: Tree, en: Tree, texts: Sequence[str]) -> dict[Link, bool]:
        """True for those that are fixed, which wins where a new parse joins two words."""
        if self == NO_PINS:
            return {}
        places = list(map(token_spans, (ja, en), texts))
        return {
            (j, e): is_fixed
            for is_fixed, links in ((False, self.forbidden), (True, self.fixed))
            for link in links
            for j, e in product(*map(_tokens_in, link, places))
        }


NO_PINS = Pins()


def _tokens_in(span: Span, places: Sequence[Span]) -> list[int]:
    return [t for t, (start, stop) in enumerate(places) if start < span[1] and span[0] < stop]


def _checked(link: SpanLink, texts: Sequence[str]) -> SpanLink:
    try:
        (a, b), (c, d) = link
        sides = zip(link, texts, strict=True)
        if all(0 <= x < y <= len(text) and text[x:y].strip() for (x, y), text in sides):
            return (int(a), int(b)), (int(c), int(d))
    except (TypeError, ValueError):
        pass
    raise StructebmtError(
        f"{link!r:.60} is not a link in this pair; "
        "give the start and stop of some Japanese words, and those of some English ones."
    )
