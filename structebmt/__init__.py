"""A Japanese-English example-based translator. What is exported here is promised for good."""

from structebmt.aligner import Aligner, Alignment
from structebmt.errors import StructebmtError
from structebmt.memory.concordance import Match
from structebmt.memory.memory import Memory, MemoryInfo, Pair
from structebmt.result import Bond, Decision, Piece, Translation
from structebmt.translator import Translator
from structebmt.tuner import Tuning

__all__ = [
    "Aligner",
    "Alignment",
    "Bond",
    "Decision",
    "Match",
    "Memory",
    "MemoryInfo",
    "Pair",
    "Piece",
    "StructebmtError",
    "Translation",
    "Translator",
    "Tuning",
]
