"""Short stand-ins for markup, so that a text with markup can be handled as one string."""

import re
from collections.abc import Iterator
from typing import Generic, TypeVar

# No decoded text holds half of a surrogate pair, so none can be taken for a mask.
MASK = re.compile("\ud800([0-9]+)\ud801")
_Hidden = TypeVar("_Hidden")


class Masks(Generic[_Hidden]):
    def __init__(self) -> None:
        self._hidden: list[_Hidden] = []

    def of(self, hidden: _Hidden) -> str:
        self._hidden.append(hidden)
        return f"\ud800{len(self._hidden) - 1}\ud801"

    def split(self, text: str) -> Iterator[str | _Hidden]:
        """The text between the masks, and what each hides."""
        for k, piece in enumerate(MASK.split(text)):
            if piece:
                yield self._hidden[int(piece)] if k % 2 else piece
