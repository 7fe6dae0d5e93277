"""Translating functional expressions by the examples of their semantic class."""

from structebmt.expressions.chooser import Chooser
from structebmt.expressions.model import LITERAL, Choice, Neighbour, Settings, Words
from structebmt.expressions.reference import english_name
from structebmt.expressions.reverse import Candidate, ReverseChooser

__all__ = [
    "LITERAL",
    "Candidate",
    "Choice",
    "Chooser",
    "Neighbour",
    "ReverseChooser",
    "Settings",
    "Words",
    "english_name",
]
