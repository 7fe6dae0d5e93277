"""Case frames of Japanese predicates: the internal expressions of Nishida and Takamatsu (1982)."""

from structebmt.frames.analysis import Analysis, frames
from structebmt.frames.model import Argument, Frame, Usage
from structebmt.frames.nouns import is_a, noun_category, position_of

__all__ = [
    "Analysis",
    "Argument",
    "Frame",
    "Usage",
    "frames",
    "is_a",
    "noun_category",
    "position_of",
]
