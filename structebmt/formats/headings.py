"""Finding the row that names a table's columns."""

import re
from collections.abc import Sequence
from functools import cache

from structebmt.formats.rows import is_bilingual
from structebmt.resources import table
from structebmt.script import fold

SIDES = ("ja", "en", "source", "target", "text")

_LONGEST_HEADING = 50
_MOST_ROWS_ABOVE = 50
_MOST_PAIRS_ABOVE = 5  # Details such as "作成者, Ito" look like pairs.


def meaning_of(cell: str) -> str | None:
    """One of `SIDES`, "other", or None for a cell that is no heading.

    >>> [meaning_of(cell) for cell in ("ja_JP", "原文（英語）", "targetText", "en notes", "cat")]
    ['ja', 'en', 'target', 'other', None]
    """
    if len(cell) > _LONGEST_HEADING or cell.rstrip().endswith(("。", "?", "!")):
        return None
    word, meanings = _vocabulary()
    words = word.findall(fold(re.sub("(?<=[a-z])(?=[A-Z])", " ", cell)))
    found = {meanings.get(word) for word in words}
    if None in found:
        return None
    if found >= {"ja", "en"}:
        return "other"
    return next((meaning for meaning in ("other", *SIDES) if meaning in found), None)


@cache
def _vocabulary() -> tuple[re.Pattern[str], dict[str, str]]:
    meanings = {word: meaning for meaning, words in table("headings").items() for word in words}
    unspaced = sorted((word for word in meanings if not word.isascii()), key=len, reverse=True)
    return re.compile("|".join([r"[a-z]+", *unspaced, r"[^\W\d_]"])), meanings


def find_header(rows: Sequence[Sequence[str]]) -> int | None:
    """The index of the last row of headings that comes before the pairs."""
    header, pairs_above = None, 0
    for index, cells in enumerate(rows[:_MOST_ROWS_ABOVE]):
        below = next((row for row in rows[index + 1 :] if any(map(str.strip, row))), ())
        if _is_header(cells, below, first=not pairs_above):
            header = index
        elif is_bilingual(cells):
            pairs_above += 1
            sentences = any(cell.rstrip().endswith("。") for cell in cells)
            if header is not None or sentences or pairs_above > _MOST_PAIRS_ABOVE:
                break
    return header


def _is_header(cells: Sequence[str], below: Sequence[str], first: bool) -> bool:
    # A column that says "ja" in every row gives each row's language, and heads nothing.
    fresh = [cell for i, cell in enumerate(cells) if cell not in below[i : i + 1] and cell.strip()]
    sides = {cell: meaning for cell in fresh if (meaning := meaning_of(cell)) in SIDES}
    if is_bilingual(list(sides)):  # 日本語 beside English is a heading; beside Japanese, a pair.
        return first and len(set(sides.values())) > 1
    if len(sides) > 1:
        return True
    return first and bool(sides) and len(set(fresh)) > 1 and not is_bilingual(cells)
