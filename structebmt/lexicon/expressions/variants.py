"""Patterns and the variants that they generate, matched without ever listing them all."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cache, cached_property
from typing import Any

Pieces = tuple[str, ...]
_LITERAL = "="  # marks a piece that no rule may rewrite again
_CONNECTIVE = "connective"


class Rules:
    """The rewriting rules of data/expressions/variants.yaml."""

    def __init__(self, table: Mapping[str, Any]) -> None:
        self._rules, self._spellings = table["rules"], table["spellings"]
        self._endings = {
            ending: (paradigm, forms)
            for paradigm, endings in table["endings"].items()
            for ending, forms in endings.items()
        }
        for ending in table["vowel_stems"]:
            self._endings[ending] = "一段", [ending[:-1] + e for e in table["vowel_stem_endings"]]
        self._irregular: Mapping[str, str] = table["irregular"]
        self.rewrite = cache(self._rewrite)

    def headword(self, pattern: str) -> str:
        """The first choice of each piece that is not optional."""
        pieces = (piece for piece in pattern.split() if not piece.endswith("?"))
        return "".join(piece.partition("|")[0].rstrip("~*") for piece in pieces)

    def paradigm(self, pattern: str) -> str:
        """How the headword's last word conjugates; empty if it does not."""
        last = [p for p in pattern.split() if not p.endswith("?")][-1].partition("|")[0]
        if not last.endswith("~"):
            return ""
        word = last[:-1]
        paradigm = self._irregular.get(word) or self._endings[self._ending(word)][0]
        return "" if paradigm == _CONNECTIVE else paradigm

    def _rewrite(self, piece: str) -> list[Pieces]:
        if piece.endswith("?"):
            return [(), (piece[:-1],)]
        if "|" in piece:
            return [(choice,) for choice in piece.split("|")]
        if piece in self._rules:
            return [
                tuple(_LITERAL * (p == piece) + p for p in alternative.split())
                for alternative in self._rules[piece]
            ]
        if not piece.endswith("~"):
            return [(_LITERAL + spelling,) for spelling in self._spelled(piece)]
        ending = self._ending(piece[:-1])
        stem = piece[: -1 - len(ending)]
        return [
            (_LITERAL + spelling, *(p for p in form.split() if p.isascii()))
            for form in self._endings[ending][1]
            for spelling in self._spelled(
                stem + "".join(p for p in form.split() if not p.isascii())
            )
        ]

    def _ending(self, word: str) -> str:
        return next(word[i:] for i in range(len(word)) if word[i:] in self._endings)

    def _spelled(self, text: str) -> list[str]:
        for size in range(len(text), 0, -1):
            if others := self._spellings.get(text[:size]):
                return [text, *(other + text[size:] for other in others)]
        return [text]


class Trie:
    """A trie over every variant, whose nodes are made when they are first visited.

    A node holds what remains to be matched of each pattern, with the pattern's number.
    """

    def __init__(
        self, remainders: Iterable[tuple[Pieces, int]], rewrite: Callable[[str], list[Pieces]]
    ) -> None:
        self._remainders, self._rewrite = remainders, rewrite

    @cached_property
    def _opened(self) -> tuple[dict[str, "Trie"], list[int]]:
        following: dict[str, set[tuple[Pieces, int]]] = defaultdict(set)
        complete = set()
        waiting = list(self._remainders)
        while waiting:
            pieces, number = waiting.pop()
            if not pieces:
                complete.add(number)
            elif not pieces[0].startswith(_LITERAL):
                waiting += [(first + pieces[1:], number) for first in self._rewrite(pieces[0])]
            elif text := pieces[0][1:]:
                following[text[0]].add(((_LITERAL + text[1:], *pieces[1:]), number))
            else:
                waiting.append((pieces[1:], number))
        children = {letter: Trie(rest, self._rewrite) for letter, rest in following.items()}
        return children, sorted(complete)

    @property
    def complete(self) -> list[int]:
        """The patterns that generate exactly the text that leads here."""
        return self._opened[1]

    def walk(self, text: str) -> "Trie | None":
        node = self
        for letter in text:
            child = node._opened[0].get(letter)
            if child is None:
                return None
            node = child
        return node


def verbatim(piece: str) -> list[Pieces]:
    """The rewriting for a lexicon that lists its variants itself."""
    return [(_LITERAL + piece,)]
