"""Fuzzy matches: the stored pairs closest to a text. See docs/matches.md."""

from structebmt.cat.matching.differences import Difference
from structebmt.cat.matching.matcher import FuzzyMatch, Matcher

__all__ = ["Difference", "FuzzyMatch", "Matcher"]
