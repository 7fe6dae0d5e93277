"""A place in a sentence, from which patterns match only up to the end of a token."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from structebmt.lexicon.patent_words import narrow
from structebmt.script import fold
from structebmt.tree import Token, Tree

_PAUSE = re.compile(r"[\s、,;。.]+")
_NO_TOKEN = Token("", "", "", "", 0, "")


def token_starts(tree: Tree) -> list[int]:
    """Where each token begins in the tree's text."""
    starts, at = [], 0
    for token in tree.tokens:
        found = tree.text.find(token.form, at)
        starts.append(at if found < 0 else found)
        at = starts[-1] + len(token.form) * (found >= 0)
    return starts


class Cursor:
    def __init__(self, tree: Tree) -> None:
        self.text, self.at, self.limit = narrow(tree.text), 0, len(tree.text)
        self._tokens, self._starts = tree.tokens, token_starts(tree)
        ends = (start + len(t.form) for start, t in zip(self._starts, tree.tokens, strict=True))
        self.boundaries = {*self._starts, *ends, self.limit}

    def token_at(self, at: int) -> Token:
        return self._tokens[self._index(at)] if 0 <= at < self.limit else _NO_TOKEN

    def start_of(self, at: int) -> int:
        return self._starts[self._index(at)]

    def end_of(self, at: int) -> int:
        return min(max(at + 1, self.start_of(at) + len(self.token_at(at).form)), self.limit)

    def words(self, start: int, stop: int) -> tuple[tuple[int, str], ...]:
        inside = range(bisect_left(self._starts, start), bisect_left(self._starts, stop))
        tokens = ((self._starts[t], self._tokens[t]) for t in inside)
        return tuple((at - start, fold(token.norm or token.form)) for at, token in tokens)

    def _index(self, at: int) -> int:
        return max(bisect_right(self._starts, at) - 1, 0)

    @property
    def token(self) -> Token:
        return self.token_at(self.at)

    @property
    def following(self) -> Token:
        return self.token_at(self.end_of(self.at))

    def step(self) -> Token:
        token, self.at = self.token, self.end_of(self.at)
        return token

    def sees(self, pattern: re.Pattern[str], whole_tokens: bool = True) -> re.Match[str] | None:
        found = pattern.match(self.text, self.at, self.limit)
        fits = found and found[0] and (found.end() in self.boundaries or not whole_tokens)
        return found if fits else None

    def take(self, pattern: re.Pattern[str], whole_tokens: bool = True) -> str:
        found = self.sees(pattern, whole_tokens)
        self.at = found.end() if found else self.at
        return found[0] if found else ""

    def longest(self, choices: Iterable[tuple[str, re.Pattern[str]]]) -> tuple[str, str]:
        """The Japanese and the English of the longest choice that begins here; empty if none."""
        ends = [end for end in range(self.at + 1, self.at + 14) if end in self.boundaries]
        best = ("", "")
        for english, pattern in choices:
            if found := pattern.match(self.text, self.at, self.limit):
                # An alternation stops at its first match, which need not be its longest.
                fitting = (e for e in ends if pattern.fullmatch(self.text, self.at, e))
                end = max([*fitting, found.end() * (found.end() in self.boundaries)])
                if end - self.at > len(best[0]):
                    best = (self.text[self.at : end], english)
        return best

    def pause(self) -> bool:
        """Skip spaces and punctuation, and say whether there was a comma."""
        return bool(self.take(_PAUSE, whole_tokens=False).strip(" \r\n\t。."))
