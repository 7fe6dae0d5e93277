"""The cells of our own TSV: safe in a spreadsheet, and read back exactly."""

import re

EXPORT_HEADER = ["ja (structebmt)", "en (structebmt)"]

_FORMULA_SIGN = "[-=+@－＝＋＠]"
_NEEDS_APOSTROPHE = re.compile(rf"""'|[\t\r\n]|[\s"]*+{_FORMULA_SIGN}""")
# Some spreadsheets also cut at commas and semicolons, unless they are in quotes.
_NEEDS_QUOTES = re.compile(rf'["\t\n]|^\s|\s$|[,;]\s*+{_FORMULA_SIGN}')
_NEEDS_CODE = re.compile(r"[\x00-\x08\x0b-\x1f\ufeff]|_(?=x[0-9A-Fa-f]{4})")
_CODE = re.compile(r"_x(?!0000|[Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")


def write_cell(text: str) -> str:
    """
    >>> print(write_cell("=1+1"), write_cell('say "hi"'), write_cell("a\\rb"))
    '=1+1 "say ""hi""\" a_x000D_b
    """
    cell = with_codes("'" * bool(_NEEDS_APOSTROPHE.match(text)) + text)
    return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell


def read_cell(cell: str) -> str:
    """The reverse, for a cell whose quotes are already off."""
    text = without_codes(cell)
    return text[1:] if text.startswith("'") and _NEEDS_APOSTROPHE.match(text, 1) else text


def with_codes(text: str) -> str:
    """Excel writes a control character as its code: _x000D_."""
    return _NEEDS_CODE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)


def without_codes(cell: str) -> str:
    return _CODE.sub(lambda found: chr(int(found[1], 16)), cell)
