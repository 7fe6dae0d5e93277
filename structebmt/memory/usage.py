"""What a memory's index and patterns show of words, names and style. Nothing is stored for it."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import product

import numpy as np

from structebmt.frames.countability import is_countable
from structebmt.grammar.japanese_syntax import is_polite
from structebmt.grammar.profiles import Profile
from structebmt.grammar.style import Style
from structebmt.grammar.word import Word, decode
from structebmt.memory.direction import Direction
from structebmt.memory.patterns import HOLE, Core, shell_contexts
from structebmt.memory.subtrees import NODE_BITS

_ENOUGH = 4  # occurrences, below which a word's examples decide nothing
_MANY, _COMMON_SHARE = 50, 0.003
_SAMPLE = 150  # pairs
_PLACES = (("obj", "を"), ("nsubj", "が"), ("nsubj", "は"), ("obl", "に"), ("obl", "で"))


class VerbUsage:
    """`memory` is read from Japanese."""

    def __init__(self, memory: Direction) -> None:
        self._memory = memory

    def takes_object(self, verb: str) -> bool | None:
        objects, subjects = (len(self._memory.occurrences(f"{verb}|>{m}>")) for m in "をが")
        if objects + subjects < _ENOUGH:
            return None
        return objects * 4 > subjects

    def together(self, words: Sequence[str]) -> int:
        """How many pairs have all these words."""
        pairs = (set(self._memory.occurrences(word) >> NODE_BITS) for word in words)
        return len(set.intersection(*pairs))

    def preposition(self, verb: str, marker: str) -> str | None:
        seen = self._memory.patterns.outcomes(f"edge|{marker}|||obl|NOUN|^{verb}")
        edge, count = next(iter(seen.counts.items()), ("", 0))
        if count < max(_ENOUGH, seen.total * 0.6):
            return None
        return next((word.text for word in decode(edge[1:]) if word.text != HOLE), None)


class NounUsage:
    """How an English noun is counted, by the memory's examples and else by the lexicon."""

    def __init__(self, memory: Direction) -> None:
        self._memory = memory
        self._uses = lru_cache(maxsize=20_000)(self._count_uses)

    def is_countable(self, noun: str, category: str) -> bool | None:
        """None if it may be either. `category` is that of the Japanese noun."""
        uses = self._uses(noun)
        counted, bare = uses["a"] + uses["plural"], uses["bare"]
        if counted + bare >= _ENOUGH:
            return 2 * counted >= bare
        return is_countable(noun, category)

    def is_common(self, word: str) -> bool:
        """Whether a Japanese noun is so usual in the memory's field that it recurs by chance."""
        return len(self._memory.occurrences(word)) >= max(_MANY, self._memory.size * _COMMON_SHARE)

    def is_known(self, noun: str) -> bool:
        """Whether the examples are enough to choose its article."""
        return self._uses(noun).total() >= _ENOUGH

    def _count_uses(self, noun: str) -> Counter[str]:
        uses: Counter[str] = Counter()
        core = Core("NOUN", 0, (Word(noun),))
        for relation, marker in _PLACES:
            node = Profile("", "NOUN", "", "", marker, "", False, relation, "", 0)
            for shell, count in self._memory.patterns.outcomes(
                shell_contexts(node, core, "")[-1]
            ).counts.items():
                use = _use(decode(shell))
                # After a preposition a bare noun shows an idiom, not a mass: "by bus".
                uses["other" if (use, relation) == ("bare", "obl") else use] += count
        return uses


def _use(shell: Sequence[Word]) -> str:
    if any(word.form == "NNS" for word in shell):
        return "plural"
    return "bare" if len(shell) == 1 else "a" if shell[0].text == "a" else "other"


class NameUsage:
    def __init__(self, memory: Direction) -> None:
        self._memory = memory

    def are_neighbours(self, first: str, second: str) -> bool:
        """Whether some pair has the one word just before the other."""
        following = self._memory.occurrences(first) + 1
        return bool(np.isin(following, self._memory.occurrences(second)).any())

    @cached_property
    def stay_latin(self) -> bool:
        """Whether its Japanese leaves most English names as they are, as a manual does."""
        memory, votes = self._memory, Counter[bool]()
        for example in memory.sample(_SAMPLE):
            for node, rendering in zip(example.source, example.renderings, strict=True):
                if node.category == "NAME" and node.key.isalpha() and rendering.main >= 0:
                    votes[example.words[rendering.main].text.isascii()] += 1
        return votes[True] > max(votes[False], _ENOUGH)


def usual_style(memory: Direction) -> Style:
    """In which most of the memory's Japanese statements end. `memory` is read from English."""
    votes: Counter[bool] = Counter()
    for gist, frame in product(("", "VBD", "be VBN", "be VBD VBN"), ("", "1", "3")):
        node = Profile("", "VERB", "", gist, "", "", False, "root", frame, 0)
        context = shell_contexts(node, Core("VERB", 0, ()), "")[2]
        for words, count in memory.main_patterns.outcomes(context).counts.items():
            votes[is_polite(decode(words))] += count
    return "plain" if votes[False] > votes[True] else "polite"
