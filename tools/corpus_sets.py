"""The argument MEMORY:PAIRS[@N] of the tools that translate with several memories."""

from itertools import islice
from pathlib import Path
from typing import NamedTuple

from structebmt import Memory, Translator
from structebmt.formats.corpus import read_pairs
from structebmt.script import Language


class CorpusSet(NamedTuple):
    name: str
    translator: Translator
    pairs: list[tuple[str, str]]

    def sides(self, target: Language) -> tuple[list[str], list[str]]:
        """The sources and the references."""
        ja, en = ([pair[side] for pair in self.pairs] for side in (0, 1))
        return (ja, en) if target == "en" else (en, ja)


def open_set(named: str) -> CorpusSet:
    """MEMORY may be "starter"."""
    memory, _, pairs = named.rpartition(":")
    path, _, count = pairs.partition("@")
    translator = Translator(Memory.starter() if memory == "starter" else memory)
    kept = list(islice(read_pairs(Path(path)), int(count) if count else None))
    return CorpusSet(Path(memory).stem, translator, kept)
