"""Fixed and forbidden links, as requests and answers hold them."""

from typing import Self

from pydantic import BaseModel, Field

from structebmt.memory.pins import Pins, SpanLink

_MOST_LINKS = 1000


class PinnedLinks(BaseModel):
    """A link is a start and a stop in the Japanese, and those in the English, in code points."""

    fixed: list[SpanLink] = Field([], max_length=_MOST_LINKS)
    forbidden: list[SpanLink] = Field([], max_length=_MOST_LINKS)

    @classmethod
    def of(cls, pins: Pins) -> Self:
        return cls(fixed=list(pins.fixed), forbidden=list(pins.forbidden))

    def checked(self, ja: str, en: str) -> Pins:
        return Pins.checked(self.fixed, self.forbidden, ja, en)
