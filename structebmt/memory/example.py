"""An aligned pair as seen from one language: which output words each source node owns.

Every basic correspondence, and every combination of adjoining ones, is a connected set of source
nodes with the words they own. They are exponentially many, so they are cut out at look-up.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple

from structebmt.grammar.forms import AFTER, BEFORE, UNKNOWN_SIDE
from structebmt.grammar.profiles import Profile
from structebmt.grammar.word import Word, decode, encode
from structebmt.tree import NO_HEAD, Part
from structebmt.tree.model import children_of

NO_WORD = -1


class Rendering(NamedTuple):
    """What became of one source node."""

    main: int  # the word that takes the node's inflection, or NO_WORD
    category: str  # of that word; FUNCTION if the content word became a function word
    role: str  # of the phrase that its words make
    group: int  # nodes of one group share words, and match only together
    strays: int  # content words that it owns without any link
    fused: bool  # its outer words cannot be told from the rest


# Twice as fast as _make, and a sentence unpacks hundreds of nodes.
_as_profile: Callable[[Any], Profile] = partial(tuple.__new__, Profile)
_as_rendering: Callable[[Any], Rendering] = partial(tuple.__new__, Rendering)


@dataclass(eq=False)
class Example:
    id: int
    source: Sequence[Profile]
    renderings: Sequence[Rendering]
    words: Sequence[Word]
    owners: Sequence[int]
    parts: Sequence[int]
    confidence: float = 1.0  # that the pair's two sides translate each other

    @cached_property
    def keys(self) -> frozenset[str]:
        return frozenset([profile.key for profile in self.source])

    @cached_property
    def children(self) -> list[list[int]]:
        return children_of([profile.parent for profile in self.source])

    @cached_property
    def owned(self) -> list[list[int]]:
        owned: list[list[int]] = [[] for _ in self.source]
        for w, owner in enumerate(self.owners):
            owned[owner].append(w)
        return owned

    @cached_property
    def spans(self) -> list[list[int]]:
        """The words of each node's whole subtree."""
        spans: list[list[int]] = [[] for _ in self.source]
        for w, n in enumerate(self.owners):
            while n != NO_HEAD:
                spans[n].append(w)
                n = self.source[n].parent
        return spans

    def anchor(self, n: int) -> int:
        """The word that stands for a subtree when it is ordered or replaced."""
        if (main := self.renderings[n].main) != NO_WORD:
            return main
        inside = (w for w in self.spans[n] if self.owners[w] != n or self.parts[w] != Part.OUTER)
        return next(inside, NO_WORD)

    def side(self, n: int) -> str:
        """The parent bond: whether the subtree modifies its head from the front or from behind."""
        parent = self.source[n].parent
        head = NO_WORD if parent == NO_HEAD else self.renderings[parent].main
        if NO_WORD in (head, self.anchor(n)):
            return UNKNOWN_SIDE
        return BEFORE if self.anchor(n) < head else AFTER

    @cached_property
    def ties(self) -> list[list[int]]:
        """For each node, the nodes of its group."""
        groups: dict[int, list[int]] = {}
        for n, rendering in enumerate(self.renderings):
            groups.setdefault(rendering.group, []).append(n)
        return [groups[rendering.group] for rendering in self.renderings]

    def to_plain(self) -> list[Any]:
        return [self.source, self.renderings, encode(self.words), self.owners, self.parts]

    @classmethod
    def from_plain(cls, number: int, plain: Sequence[Any], confidence: float = 1.0) -> "Example":
        source, renderings, words, owners, parts = plain
        nodes = list(map(_as_profile, source)), list(map(_as_rendering, renderings))
        return cls(number, *nodes, decode.__wrapped__(words), owners, parts, confidence)
