"""A set of functional expressions, looked up by variant, headword or class."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property

from structebmt.lexicon.expressions.model import Expression, Sense
from structebmt.lexicon.expressions.variants import Pieces, Trie


class Lexicon:
    def __init__(
        self, expressions: Sequence[Expression], rewrite: Callable[[str], list[Pieces]]
    ) -> None:
        self.expressions = expressions
        patterns = [
            (tuple(pattern.split()), number)
            for number, expression in enumerate(expressions)
            for pattern in expression.patterns
        ]
        self.trie = Trie(patterns, rewrite)

    def lookup(self, surface: str) -> list[Expression]:
        """The expressions that have this variant, the closest first."""
        node = self.trie.walk(surface)
        return self.ending_at(node, surface) if node else []

    def ending_at(self, node: Trie, surface: str) -> list[Expression]:
        """てばかりいる is a variant of ている, but a headword of its own comes first."""
        found = [self.expressions[number] for number in node.complete]
        return sorted(found, key=lambda e: (e.headword != surface, -_shared(e.headword, surface)))

    @cached_property
    def senses(self) -> list[Sense]:
        return [sense for expression in self.expressions for sense in expression.senses]

    def senses_of(self, headword: str) -> list[Sense]:
        return self._by_headword.get(headword, [])

    @cached_property
    def _by_headword(self) -> dict[str, list[Sense]]:
        senses = defaultdict(list)
        for sense in self.senses:
            senses[sense.headword].append(sense)
        return senses


def _shared(headword: str, surface: str) -> int:
    """Letters of the headword that the variant keeps, less those that it lacks."""
    return sum(1 if letter in surface else -1 for letter in headword)
