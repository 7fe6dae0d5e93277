"""The 27 categories of tense, aspect and modality, by name."""

from structebmt.resources import table

CATEGORIES: tuple[str, ...] = tuple(table("tense")["categories"])
PRESENT, PAST, IMPERATIVE, LET = "present", "past", "imperative", "let"


def category_of(past: bool = False, perfect: bool = False, progressive: bool = False) -> str:
    """
    >>> category_of(past=True, progressive=True)
    'past progressive'
    """
    return (PAST if past else PRESENT) + " perfect" * perfect + " progressive" * progressive


def is_past(category: str) -> bool:
    """Whether its first verb has a past form, as "could" and "would" have."""
    return bool(table("tense")["categories"][category][0] == "VBD")
