"""The plural categories of each language, and which form of a source each is made from."""

from collections.abc import Collection
from typing import NamedTuple

from structebmt.documents.job import Job
from structebmt.resources import table
from structebmt.script import JAPANESE


class Form(NamedTuple):
    source: str  # the category, or the exact number, whose text is translated
    number: int | None = None  # what the count is set to meanwhile


def categories() -> list[str]:
    return list(table("documents")["plurals"]["categories"])


def plural_forms(
    given: Collection[str], text: str, job: Job, kind: str = "plural"
) -> dict[str, Form]:
    """For a source with the `given` categories, "other" among them. `text` is some of its text."""
    to = job.to or ("en" if JAPANESE.search(text) else "ja")
    forms = {}
    for category, number in table("documents")["plurals"][kind][to].items():
        if kind == "plural" and category in given:
            forms[category] = Form(category)
        else:
            forms[category] = Form(f"={number}") if f"={number}" in given else Form("other", number)
    return forms
