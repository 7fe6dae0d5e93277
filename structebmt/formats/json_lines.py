"""Pairs out of JSON Lines, or out of one JSON array."""

import json
import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import Any

from structebmt.errors import StructebmtError
from structebmt.formats.delimited import Record
from structebmt.formats.files import File
from structebmt.formats.headings import SIDES, meaning_of
from structebmt.formats.limits import LONGEST_PIECE
from structebmt.formats.rows import BLANK, NotACorpus, Row
from structebmt.formats.tables import SAMPLE, table_rows

_NO_VALUE = re.compile(r"\s*(?:$|//|#|```)")
_WHOLE_VALUE = re.compile(r"[]}],?$")
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")
# Numbers stay as they were written, and a raw tab inside a string is let through.
_DECODER = json.JSONDecoder(parse_int=str, parse_float=str, strict=False)


def json_rows(file: File) -> Iterator[Row]:
    """Keys count as headings, so `{"translation": {"ja": …, "en": …}}` needs no rule of its own."""
    items = ((line, _fields(value, file.name, line)) for line, value in _values(file))
    sample = list(islice(items, 10 * SAMPLE))
    filled = [fields for _, fields in sample if fields]
    keys = sorted({key for fields in filled for key in fields})[:SAMPLE]
    arrays = all(key.isdigit() for key in keys)
    # One object under other keys is a program's settings, or its messages in one language.
    headed = sum(meaning_of(key) in SIDES for key in keys) > 1
    if sample and (len(keys) < 2 or (len(filled) == 1 and not (arrays or headed))):
        raise NotACorpus(f'{file.name} has no sentence pairs; give each line "ja" and "en".')
    empty: set[int] = set()  # lines that hold a value, but nothing under the keys

    def records() -> Iterator[Record]:
        for line, fields in chain(sample, items):
            cells = [(fields or {}).get(key, "") for key in keys]
            if fields is not None and not any(map(str.strip, cells)):
                empty.add(line)
            yield Record(line, cells)

    for row in table_rows(records(), file.name, keys=() if arrays else keys):
        yield Row(row.line) if row.problem == BLANK and row.line in empty else row


def _values(file: File) -> Iterator[tuple[int, Any]]:
    """With their lines, or with their numbers in a file that is one array. None is a blank."""
    lines = (line for line in file.lines() if not _NO_VALUE.match(line))
    first, second = next(lines, "").strip(), next(lines, None)
    if not _WHOLE_VALUE.search(first) or first.startswith("[{") or second is None:
        yield from enumerate(_items(_parsed(_whole(file), file.name, 1)) if first else (), 1)
        return
    for number, line in enumerate(file.lines(), 1):
        text = "null" if _NO_VALUE.match(line) else line.strip().removesuffix(",")
        yield number, _parsed(text, file.name, number)


def _whole(file: File) -> str:
    lines, size = [], 0
    for line in file.lines():
        if (size := size + len(line) + 1) > LONGEST_PIECE:
            raise StructebmtError(
                f"{file.name} is one JSON value of over {LONGEST_PIECE:,} characters; "
                "write one pair on each line."
            )
        lines.append("" if _NO_VALUE.match(line) else line)
    return "\n".join(lines)


def _items(value: Any) -> list[Any]:
    """The longest list of records at the top, as in `{"data": […]}`, or else the value alone."""
    found = value.values() if isinstance(value, dict) else [value]
    lists = [v for v in found if isinstance(v, list) and v and isinstance(v[0], dict | list)]
    return max(lists, key=len, default=[value])


def _parsed(text: str, name: str, line: int) -> Any:
    try:
        return _DECODER.decode(text)
    except json.JSONDecodeError as error:
        cause = f"line {line + error.lineno - 1}: this is not JSON at column {error.colno}"
    except RecursionError:
        cause = f"line {line}: the JSON is nested too deep"
    raise StructebmtError(f"{name}, {cause}; write one object on each line.")


def _fields(value: Any, name: str, line: int) -> dict[str, str] | None:
    if value is None:
        return None
    top = value if isinstance(value, dict) else {}
    top = {str(i): v for i, v in enumerate(value, 1)} if isinstance(value, list) else top
    inner = {f"{k:.50} {j}": w for k, v in top.items() if isinstance(v, dict) for j, w in v.items()}
    fields = {key: text for key, text in (top | inner).items() if isinstance(text, str)}
    if _HALF_CHARACTER.search("".join(chain(fields, fields.values()))):
        raise StructebmtError(f"{name}, line {line}: a \\u escape is half a character; repair it.")
    return fields
