"""Tense, aspect and modality: naming them in English, making them, and reading Japanese cues."""

from structebmt.tense.categories import CATEGORIES, PAST, PRESENT, category_of, is_past
from structebmt.tense.generation import Main, VerbGroup, verb_group
from structebmt.tense.labelling import label
from structebmt.tense.predicates import label_node

__all__ = [
    "CATEGORIES",
    "PAST",
    "PRESENT",
    "Main",
    "VerbGroup",
    "category_of",
    "is_past",
    "label",
    "label_node",
    "verb_group",
]
