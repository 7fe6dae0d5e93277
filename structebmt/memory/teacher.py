"""Aligning pairs, and drawing the lessons from them."""

import json
from dataclasses import dataclass

from structebmt.alignment.confidence import confidence
from structebmt.alignment.engine import PAIR_FAULTS, Engine
from structebmt.alignment.pipeline import why_unalignable
from structebmt.memory.lessons import Lessons
from structebmt.tree import Tree

LEFT_OUT = "it is probably not a translation"

AlignmentRow = tuple[int, str | None, float | None, float | None, str | None]
"""A row of the table `alignments`."""


@dataclass(frozen=True)
class Teacher:
    engine: Engine
    min_confidence: float

    def teach(self, number: int, ja: Tree, en: Tree, lessons: Lessons) -> AlignmentRow:
        """Align one pair, and add what it shows to `lessons`."""
        if problem := why_unalignable(ja, en):
            return number, None, None, None, problem
        try:
            alignment = self.engine.align(ja, en)
            trust, groups = round(confidence(alignment), 3), alignment.correspondences
            links = alignment.links
            if trust >= self.min_confidence:
                lessons.learn(number, ja, en, links, groups)
        except PAIR_FAULTS as error:
            return number, None, None, None, f"it cannot be aligned ({error!r})"
        stored = json.dumps({"links": links, "correspondences": groups}, separators=(",", ":"))
        return (
            number,
            stored,
            round(alignment.score, 3),
            trust,
            LEFT_OUT if trust < self.min_confidence else None,
        )
