"""Word's fields, which run from a begin mark over their code and their result to an end mark."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from structebmt.documents.office.runs import Item, Run, Style, names
from structebmt.documents.parts import Part

# Word's older way to write ruby: EQ \o\ad(\s\up 9(かんじ),漢字)
_RUBY = re.compile(r"\s*EQ\b.*\\o(?:\\a\w)?\(\\s\\(?:up|do) ?\d+\([^()]*\)[,;]([^()]+)\)\s*")


class FieldMark(NamedTuple):
    role: str  # begin, code, separate or end
    raw: str
    style: Style
    code: str = ""


def is_worded(code: str) -> bool:
    """Whether its result is an author's words, which Word does not compute anew."""
    return "".join(code.split()[:1]).upper() in names("worded_fields")


def with_fields_folded(items: Iterable[Item | FieldMark]) -> list[Item]:
    """A field that spans paragraphs, such as a table of contents, only bounds its text."""
    result: list[Item | FieldMark] = []
    begun: list[int] = []
    for item in items:
        result.append(item)
        role = item.role if isinstance(item, FieldMark) else ""
        if role == "begin":
            begun.append(len(result) - 1)
        elif role == "end" and begun:
            start = begun.pop()
            result[start:] = _folded(result[start:])
    return [Part("wall", item.raw) if isinstance(item, FieldMark) else item for item in result]


def _folded(field: Sequence[Item | FieldMark]) -> Sequence[Item | FieldMark]:
    marks = {k: item for k, item in enumerate(field) if isinstance(item, FieldMark)}
    code = "".join(mark.code for mark in marks.values())
    cut = next((k + 1 for k, mark in marks.items() if mark.role == "separate"), len(field) - 1)
    head, result = field[:cut], field[cut:-1]
    if is_worded(code) and result:
        if not (is_balanced(head) and is_balanced(result)):
            return [Part("wall", i.raw) if isinstance(i, FieldMark) else i for i in field]
        opener, closer = Part("open", _raw(head), name="field"), field[-1].raw
        return [opener, *result, Part("close", closer, name="field")]
    if not is_balanced(field):  # Tracked changes have cut it up.
        return [Part("wall", item.raw) for item in field]
    if ruby := _RUBY.fullmatch(code):
        return [Run(ruby[1], marks[0].style, _raw(field), is_plain=False)]
    is_unseen = "".join(code.split()[:1]).upper() in names("unseen_fields")
    return [Part("mark" if is_unseen else "variable", _raw(field))]


def is_balanced(items: Sequence[Item | FieldMark]) -> bool:
    """Whether they could move as one: each element that opens among them also closes."""
    depth = 0
    for item in items:
        if isinstance(item, Part):
            depth += (item.kind == "open") - (item.kind == "close")
            if depth < 0:
                return False
    return depth == 0


def _raw(items: Sequence[Item | FieldMark]) -> str:
    return "".join(item.raw for item in items)
