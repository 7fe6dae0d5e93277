"""For the tools that translate a corpus: their argument MEMORY:PAIRS[@N], and scoring a line."""

from itertools import islice
from pathlib import Path
from typing import NamedTuple

from sacrebleu.metrics import CHRF

from structebmt import Memory, Translator
from structebmt.formats.corpus import read_pairs
from structebmt.script import Language
from structebmt.tuning.metrics import normal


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


def sentence_chrf(output: str, reference: str, target: Language) -> float:
    """As a share."""
    score = CHRF(lowercase=True).sentence_score(normal(output, target), [normal(reference, target)])
    return float(score.score) / 100
