"""Translating functional expressions by the examples of their semantic class."""

from structebmt.grammar.expression_choice.chooser import Chooser
from structebmt.grammar.expression_choice.model import LITERAL, Choice, Neighbour, Settings, Words
from structebmt.grammar.expression_choice.reference import english_name
from structebmt.grammar.expression_choice.reverse import Candidate, ReverseChooser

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
