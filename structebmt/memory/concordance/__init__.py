"""The bilingual concordance: the pairs that hold a word or phrase, with its aligned words."""

from structebmt.memory.concordance.search import Match, concordance

__all__ = ["Match", "concordance"]
