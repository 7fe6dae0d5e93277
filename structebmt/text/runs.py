"""Runs of words that a parser would scatter: lists of literals, measures and paths of menus."""

import re
from collections.abc import Sequence

from structebmt.parsing.protected import Kind, Span, context
from structebmt.parsing.sentences import covered
from structebmt.script import Language

_TELLING = re.compile(r"[,、，>＞→]|\d")
_GROUPED_DIGITS = re.compile(r"\d{1,3}(?:[、，,]\d{3})+")
_COMMA = re.compile("[,、，]")


def runs(text: str, spans: Sequence[Span], source: Language) -> list[Span]:
    """They may overlap.

    >>> text = "Send 5 MB as PNG, GIF or text."
    >>> [text[start:stop] for start, stop, *_ in runs(text, [], "en")]
    ['PNG, GIF', '5 MB']
    """
    if not _TELLING.search(text):
        return []
    letters = covered(text, spans)
    lists = (run for run in context(f"{source}_list").finditer(letters) if _is_list(run))
    nouns = [*lists, *context("menu_path").finditer(letters)]
    found = [Span(*run.span(), Kind.LITERAL) for run in nouns]
    for run in context("measure").finditer(letters):
        is_amount = context("before_amount").search(letters, 0, run.start())
        found.append(Span(*run.span(), Kind.COUNT if is_amount else Kind.LITERAL))
    numbers = {span[:2] for span in spans if span.kind == Kind.NUMBER}
    for run in context("range").finditer(text):
        if run.span() in numbers or run[0] == letters[slice(*run.span())]:
            found.append(Span(*run.span(), Kind.COUNT))
    return found


def has_only_literals(letters: str, source: Language) -> bool:
    """For a `covered` text that is one list, measure or range."""
    return any(context(name).fullmatch(letters) for name in (f"{source}_list", "measure", "range"))


def _is_list(run: re.Match[str]) -> bool:
    """One comma may well part two clauses: "If a is None, b_1 is used"."""
    if len(_COMMA.findall(run[0])) > 1:
        return not _GROUPED_DIGITS.fullmatch(run[0])
    return not run[0][0].isdigit() and bool(context("last_item").match(run.string, run.end()))
