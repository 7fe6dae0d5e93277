"""Co-occurrence statistics of words and of substrings.

Substrings let a rare compound borrow from its parts.
"""

import gzip
import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from itertools import chain

import numpy as np

from structebmt.resources import MODELS
from structebmt.script import KANJI, Language, fold
from structebmt.tree import Part, Tree

WORDS, SUBSTRINGS = "words", "substrings"
VIEWS = (WORDS, SUBSTRINGS)
SHIPPED = MODELS / "word_statistics.json.gz"

STEM = 5  # letters of an English word that make its substring
_MOST_LINKS = 1_000_000  # in one view


def units(tree: Tree, view: str) -> list[list[str]]:
    """What is counted for each token."""
    if tree.language == "ja":
        words = [fold(token.norm or token.form) for token in tree.tokens]
    else:  # "was" and "is" say different things, "cats" and "cat" do not.
        words = [
            fold(token.lemma if part == Part.CONTENT else token.form)
            for token, part in zip(tree.tokens, tree.part_of, strict=True)
        ]
    if view == WORDS:
        return [[word] for word in words]
    return [
        substrings(word, tree.language) if part == Part.CONTENT else []
        for word, part in zip(words, tree.part_of, strict=True)
    ]


def substrings(word: str, language: Language) -> list[str]:
    if language == "en":
        return [word[:STEM]]
    kanji = KANJI.findall(word)
    pairs = [word[i : i + 2] for i in range(0, len(word) - 1, 2)] if len(kanji) > 2 else []
    return [*kanji, *pairs] if kanji else [word[:4]]


@dataclass
class Counts:
    """Expected links between units, and how often each unit occurs."""

    links: dict[str, dict[str, float]] = field(default_factory=dict)
    ja: dict[str, float] = field(default_factory=dict)
    en: dict[str, float] = field(default_factory=dict)

    def add(self, more: "Counts") -> None:
        rows = ((self.links.setdefault(unit, {}), row) for unit, row in more.links.items())
        for mine, theirs in chain([(self.ja, more.ja), (self.en, more.en)], rows):
            for unit, count in theirs.items():
                mine[unit] = round(mine.get(unit, 0) + count, 2)

    def prune(self, most: int) -> None:
        """Beyond `most` links the rarest go, and a unit that has none left counts as unseen."""
        if sum(map(len, self.links.values())) <= most:
            return
        counts = np.fromiter(chain.from_iterable(map(dict.values, self.links.values())), float)
        least = float(np.partition(counts, -most - 1)[-most - 1])
        for unit, row in list(self.links.items()):
            self.links[unit] = {other: count for other, count in row.items() if count > least}
            if not self.links[unit]:
                del self.links[unit]
        linked = set(chain.from_iterable(self.links.values()))
        self.ja = {unit: count for unit, count in self.ja.items() if unit in self.links}
        self.en = {unit: count for unit, count in self.en.items() if unit in linked}


Statistics = dict[str, Counts]  # by view


def summed(shards: Iterable[tuple[str, Counts]]) -> Statistics:
    """The counts of a corpus from those of its shards, within a fixed size."""
    statistics = {view: Counts() for view in VIEWS}
    for view, counts in shards:
        statistics[view].add(counts)
        statistics[view].prune(_MOST_LINKS)
    return statistics


def pack(statistics: Statistics) -> bytes:
    plain = {view: vars(counts) for view, counts in statistics.items()}
    return gzip.compress(json.dumps(plain, ensure_ascii=False).encode(), 6, mtime=0)


def unpack(packed: bytes) -> Statistics:
    return {view: Counts(**plain) for view, plain in json.loads(gzip.decompress(packed)).items()}


@cache
def shipped_statistics() -> Statistics:
    return unpack(SHIPPED.read_bytes())
