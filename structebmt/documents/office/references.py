"""What a workbook knows by the text of its cells, and would lose if that were translated."""

import html
import re
from collections.abc import Sequence

from structebmt.documents.office.package import Package
from structebmt.documents.office.paragraphs import Rewritten
from structebmt.documents.parts import Edit, edited
from structebmt.documents.xml_edits import with_attributes
from structebmt.formats.cells import with_codes, without_codes

_FORMULA = re.compile(
    r"<(?:\w+:)?(?:f|formula[12]?|definedName|\w+Formula)(?:\s[^<>]*+)?(?<!/)>([^<]++)"
)
_FILTER = re.compile(
    r'<(?:\w+:)?(?:filter|customFilter|cacheField)\s[^<>]*?\b(?:val|name)="([^"]*)'
)
_STRING = re.compile(r'"((?>(?:[^"]|"")*))"')
_COLUMN = re.compile(r"\[@?((?>(?:[^\[\]']|'.)*))\]")
_LABELS = ("name", "totalsRowLabel")  # of a table's column; Excel wants them to equal their cells


class References:
    def __init__(self, package: Package, sheets: Sequence[str]) -> None:
        self._package = package
        self._tables = {
            part: list(package.elements(part, "tableColumn"))
            for sheet in sheets
            for part in package.related(sheet, "table")
        }
        pivots = package.related(package.main, "pivotCacheDefinition")
        texts = map(package.text, [package.main, *sheets, *self._tables, *pivots])
        self._needed = {name.casefold() for text in texts for name in _named(text)}
        self._renamed: dict[str, str] = {}
        self._neighbours: dict[str, list[set[str]]] = {}  # the names that each label's tables use
        for columns in self._tables.values():
            taken = {without_codes(c.attributes.get("name", "")).casefold() for c in columns}
            for column in columns:
                name, total = (without_codes(column.attributes.get(key, "")) for key in _LABELS)
                self._neighbours.setdefault(name, []).append(taken)
                self._neighbours.setdefault(total, [])

    def needs(self, text: str) -> bool:
        return text.casefold() in self._needed

    def renamed(self, old: str, new: str) -> str:
        """What a cell is to say. The heading of a table's column gets one name, and its own."""
        if old not in self._neighbours:
            return new
        if old not in self._renamed:
            tables, name = self._neighbours[old], new.casefold()
            is_taken = name != old.casefold() and any(name in taken for taken in tables)
            self._renamed[old] = old if is_taken else new
            for taken in tables:
                taken.add(name)
        return self._renamed[old]

    def tables(self) -> Rewritten:
        for part, columns in self._tables.items():
            text, edits = self._package.text(part), []
            for column in columns:
                old = {key: without_codes(column.attributes.get(key, "")) for key in _LABELS}
                new = {
                    key: with_codes(self._renamed[label]).replace("\n", "_x000a_")
                    for key, label in old.items()
                    if label in self._renamed
                }
                tag = with_attributes(text[column.start : column.inner_start], new)
                edits.append(Edit(column.start, column.inner_start, tag))
            yield part, edited(text, edits)


def _named(text: str) -> set[str]:
    """The strings and the columns in its formulas, and the values of its filters.

    >>> sorted(_named('<f>COUNTIF(T[[#All],[State]],"&lt;&gt;Done")</f>'))
    ['#All', '<>Done', 'Done', 'State']
    """
    names = {without_codes(html.unescape(value)) for value in _FILTER.findall(text)}
    for formula in map(html.unescape, set(_FORMULA.findall(text))):
        for string in _STRING.findall(formula):
            string = string.replace('""', '"')
            # A criterion has an operator or wildcards, and a drop-down list has commas.
            names |= {string, string.lstrip("<>=").strip("*"), *map(str.strip, string.split(","))}
        columns = _COLUMN.findall(_STRING.sub("", formula))
        names |= {without_codes(re.sub("'(.)", r"\1", column)) for column in columns}
    return names - {""}
