"""Runs of words that a parser would scatter: lists of literals, and paths of menus."""

import re
from collections.abc import Sequence

from structebmt.parsing.protected import Kind, Span, context
from structebmt.parsing.sentences import covered
from structebmt.script import Language

_TELLING = re.compile(r"[,、，>＞→]")
_GROUPED_DIGITS = re.compile(r"\d{1,3}(?:[、，,]\d{3})+")
_COMMA = re.compile("[,、，]")


def runs(text: str, spans: Sequence[Span], source: Language) -> list[Span]:
    """They may overlap.

    >>> text = "Send it as PNG, GIF or text."
    >>> [text[start:stop] for start, stop, *_ in runs(text, [], "en")]
    ['PNG, GIF']
    """
    if not _TELLING.search(text):
        return []
    letters = covered(text, spans)
    lists = (run for run in context(f"{source}_list").finditer(letters) if _is_list(run))
    nouns = [*lists, *context("menu_path").finditer(letters)]
    return [Span(*run.span(), Kind.LITERAL) for run in nouns]


def has_only_literals(letters: str, source: Language) -> bool:
    """For a `covered` text that is one list."""
    return bool(context(f"{source}_list").fullmatch(letters))


def _is_list(run: re.Match[str]) -> bool:
    """One comma may well part two clauses: "If a is None, b_1 is used"."""
    if len(_COMMA.findall(run[0])) > 1:
        return not _GROUPED_DIGITS.fullmatch(run[0])
    return not run[0][0].isdigit() and bool(context("last_item").match(run.string, run.end()))
