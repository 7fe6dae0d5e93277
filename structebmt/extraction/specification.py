"""Specification tables: which frames give a row, and which case fills each column."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from structebmt.errors import StructebmtError
from structebmt.extraction.facts import CASES
from structebmt.frames.yaml_nodes import Value, read_yaml
from structebmt.resources import DATA, table

SHIPPED = DATA / "extraction" / "patents.yaml"
PLACE_COLUMNS = ("line", "start", "stop", "source")  # Every table has these too.
_NAME = re.compile(r"(?!sqlite_)[^\W\d]\w{0,62}", re.IGNORECASE)


class Column(NamedTuple):
    name: str
    case: str
    required: bool = False
    categories: Sequence[str] = ()  # of the noun; any one will do
    words: Sequence[str] = ()  # Japanese or English; the cell must end in one


class Table(NamedTuple):
    name: str
    frame: str
    columns: Sequence[Column]


def read_specification(path: Path = SHIPPED) -> list[Table]:
    document = read_yaml(path)
    entries = list(document.entries())
    if not entries:
        raise StructebmtError(
            f"{path}, line 1: there is no table; write its 'frame' and 'columns'."
        )
    _check_names((key for key, _ in entries), ())
    return [_table(key.text(), value) for key, value in entries]


def _table(name: str, value: Value) -> Table:
    fields = value.fields(("frame", "columns"), required=("frame", "columns"))
    frame = fields["frame"].choice(CASES, "frame")
    entries = list(fields["columns"].entries())
    if not entries:
        fields["columns"].fail("there is no column; write 'name: case'")
    _check_names((key for key, _ in entries), ("table", "japanese", *PLACE_COLUMNS))
    return Table(name, frame, [_column(key.text(), column, frame) for key, column in entries])


def _column(name: str, value: Value, frame: str) -> Column:
    what = f"case, in a frame of {frame}, called"
    if isinstance(value.node.value, str):
        return Column(name, value.choice(CASES[frame], what))
    fields = value.fields(("case", "required", "category", "words"), required=("case",))
    known = table("frames/nouns")["categories"]
    categories = [item.choice(known, "category") for item in _items(fields, "category")]
    words = [item.text() for item in _items(fields, "words")]
    required = fields["required"].flag() if "required" in fields else bool(categories or words)
    return Column(name, fields["case"].choice(CASES[frame], what), required, categories, words)


def _items(fields: dict[str, Value], name: str) -> list[Value]:
    return fields[name].items() if name in fields else []


def _check_names(keys: Iterable[Value], reserved: Sequence[str]) -> None:
    """A database takes no notice of capitals."""
    taken = set(reserved)
    for key in keys:
        if not _NAME.fullmatch(name := key.text()):
            key.fail(f"'{name}' cannot be a name; use letters, digits and _, a letter first")
        if name.lower() in taken:
            key.fail(f"the name '{name}' is taken; choose another")
        taken.add(name.lower())
