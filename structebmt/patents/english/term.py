"""The English for one word of a claim, and where it came from."""

from typing import NamedTuple


class Term(NamedTuple):
    english: str  # not inflected
    kind: str = ""  # as in data/claims/terms.tsv; "" if its source does not say
    origin: str = "dictionary"
    example: int | None = None
    flag: str | None = None
    start: int = 0  # of the Japanese, in its phrase
    stop: int = 0
