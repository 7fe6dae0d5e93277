"""The deep case that a marker gives a dependant."""

from functools import cache
from typing import Any

from structebmt.frames.model import Frame, Usage
from structebmt.frames.nouns import ANYTHING, is_a
from structebmt.lexicon.expressions import default_lexicon
from structebmt.resources import table

OTHER = "other"


@cache
def split_marker(marker: str) -> tuple[str, bool]:
    """The word that marks the case, and whether the phrase is a topic.

    >>> split_marker("に は"), split_marker("と を"), split_marker("は")
    (('に', True), ('を', False), ('', True))
    """
    rules, words = table("frames/cases"), marker.split()
    marking = [w for w in words if w not in (*rules["topic_particles"], *rules["focus_particles"])]
    return marking[-1] if marking else "", any(w in rules["topic_particles"] for w in words)


def noun_case(frame: Frame, marker: str, category: str, usage: Usage | None = None) -> str:
    if usage and category == ANYTHING and marker in ("で", "に"):
        english = usage.preposition(frame.predicate, marker)
        if case := table("frames/cases")["prepositions"].get(english):
            return str(case)
    pattern = table("frames/predicates")["categories"][frame.category]["cases"]
    for row in _rows(marker):
        fits = (
            is_a(category, *row.get("noun", [category]))
            and frame.category in row.get("predicate", [frame.category])
            and frame.voice in row.get("voice", [frame.voice])
        )
        if fits and (case := pattern.get(marker) if row["case"] == "pattern" else row["case"]):
            return str(case)
    return OTHER


def clause_case(frame: Frame, marker: str, relation: str) -> str:
    if relation == "ccomp":
        return "content"
    case = table("frames/cases")["clause_markers"].get(marker)
    return str(case or noun_case(frame, marker, "clause"))


@cache
def known_cases() -> frozenset[str]:
    rules, categories = table("frames/cases"), table("frames/predicates")["categories"]
    cases = {row["case"] for rows in rules["markers"].values() for row in rows} - {"pattern"}
    cases.update(case for category in categories.values() for case in category["cases"].values())
    return frozenset({*cases, *rules["clause_markers"].values(), "causer", "quantity", OTHER})


@cache
def _rows(marker: str) -> list[dict[str, Any]]:
    """The marker's own, or those of the narrowest class that it is in."""
    rows, senses = table("frames/cases")["markers"], default_lexicon().senses_of(marker)
    names = (marker, *(reversed(senses[0].semantic_class.split("/")) if senses else ()))
    return next((rows[name] for name in names if name in rows), [])
