"""Japanese functional expressions: the lexicon, and their detection in a sentence."""

import os
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from structebmt.lexicon.expressions.bundled import bundled_lexicon
from structebmt.lexicon.expressions.detection import find
from structebmt.lexicon.expressions.lexicon import Lexicon
from structebmt.lexicon.expressions.model import (
    CHAIN_ROLES,
    EDGE_ROLES,
    Occurrence,
    Sense,
    words_of,
)
from structebmt.lexicon.expressions.tsutsuji import load_tsutsuji
from structebmt.tree import Token

__all__ = [
    "CHAIN_ROLES",
    "EDGE_ROLES",
    "Lexicon",
    "Occurrence",
    "Sense",
    "default_lexicon",
    "detect",
    "words_of",
]


def default_lexicon() -> Lexicon:
    """The bundled lexicon, or the Tsutsuji XML that STRUCTEBMT_TSUTSUJI names."""
    return _lexicon(os.environ.get("STRUCTEBMT_TSUTSUJI", ""))


def detect(tokens: Sequence[Token], lexicon: Lexicon | None = None) -> list[Occurrence]:
    """The functional expressions among GiNZA's tokens, in order and without overlaps."""
    return find(tokens, lexicon or default_lexicon())


@cache
def _lexicon(path: str) -> Lexicon:
    return load_tsutsuji(Path(path)) if path else bundled_lexicon()
