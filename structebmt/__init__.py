"""A Japanese-English example-based translator. What is exported here is promised for good."""

from structebmt.aligner import Aligner, Alignment
from structebmt.cat.analysis import Count, analyze
from structebmt.cat.checking import Finding, check
from structebmt.cat.matching import FuzzyMatch, Matcher
from structebmt.cat.pairing import Pairing, pair_documents
from structebmt.cat.terminology import ProposedTerm, propose_terms
from structebmt.errors import StructebmtError
from structebmt.formats.provenance import Provenance
from structebmt.memory.concordance import Match
from structebmt.memory.editing.deliveries import Conflict, Delivery
from structebmt.memory.memory import Memory, MemoryInfo, Pair
from structebmt.result import Bond, Decision, MatchStatus, Piece, Translation
from structebmt.translator import Translator
from structebmt.tuner import Tuning

__all__ = [
    "Aligner",
    "Alignment",
    "Bond",
    "Conflict",
    "Count",
    "Decision",
    "Delivery",
    "Finding",
    "FuzzyMatch",
    "Match",
    "MatchStatus",
    "Matcher",
    "Memory",
    "MemoryInfo",
    "Pair",
    "Pairing",
    "Piece",
    "ProposedTerm",
    "Provenance",
    "StructebmtError",
    "Translation",
    "Translator",
    "Tuning",
    "analyze",
    "check",
    "pair_documents",
    "propose_terms",
]
