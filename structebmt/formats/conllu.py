"""Sentence pairs that come already parsed."""

from collections.abc import Sequence
from typing import Self

from structebmt.tree import Token

Sentences = Sequence[Sequence[Token]]  # Heads count from 0 within each sentence.


class ParsedPair(tuple[str, str]):
    """Unpacks as `ja, en`. `tokens` holds the sentences of each side, Japanese first."""

    tokens: tuple[Sentences, Sentences]

    def __new__(cls, ja: str, en: str, tokens: tuple[Sentences, Sentences]) -> Self:
        pair = super().__new__(cls, (ja, en))
        pair.tokens = tokens
        return pair

    def __getnewargs__(self) -> tuple[str, str, tuple[Sentences, Sentences]]:
        return self[0], self[1], self.tokens
