"""Android's strings.xml."""

import re
from collections.abc import Iterator

from structebmt.errors import StructebmtError
from structebmt.formats.resource_files.escapes import unescaped
from structebmt.formats.resource_files.values import Value, fault
from structebmt.formats.xml import Element, elements, root_name

_PIECE = re.compile(r'(?P<quote>")|(?P<space>[ \t\r\n]++)|(?>(?:[^"\\ \t\r\n]|\\.?)+)', re.DOTALL)
_REFERENCE = re.compile(r"\s*[@?]\S*\s*")


def read_resources(text: str, name: str) -> Iterator[Element]:
    """Each <string>, <string-array> and <plurals> that is to be translated."""
    if (root := root_name(text)) != "resources":
        what = f"<{root}>, not Android's <resources>" if root else "not XML"
        remedy = "use --format xliff" if root == "xliff" else "convert its text to XLIFF"
        raise StructebmtError(f"{name} is {what}; {remedy}.")
    for element in elements([text], name, ("string", "string-array", "plurals")):
        if element.inherited("translatable") != "false":
            yield element


def strings_of(resource: Element) -> list[Element]:
    """Without references to other resources, such as @string/app_name."""
    strings = [resource] if resource.name == "string" else resource.all("item")
    return [
        each
        for each in strings
        if not _REFERENCE.fullmatch(each.text) and each.attributes.get("translatable") != "false"
    ]


class Unquoting:
    """Reads the pieces of text of one string in turn. White space counts only inside quotes."""

    def __init__(self, name: str, line: int) -> None:
        self._name, self._line, self._is_quoted = name, line, False

    def __call__(self, raw: str, is_first: bool = True, is_last: bool = True) -> str:
        raw = raw.lstrip(" \t\r\n") if is_first else raw
        pieces = []
        for found in _PIECE.finditer(raw):
            if found["quote"]:
                self._is_quoted = not self._is_quoted
            elif self._is_quoted or not found["space"]:
                pieces.append(found[0])
            elif not is_last or found.end() < len(raw):
                pieces.append(" ")
        try:
            return unescaped("".join(pieces))
        except ValueError as error:
            raise fault(self._name, self._line, str(error)) from None


def key_of(string: Element, number: int | None = None) -> str:
    """An item has the name of its plural or array, and its quantity or else its number."""
    if string.name == "string" or not string.parent:
        return string.attributes.get("name", "")
    name, own = string.parent.attributes.get("name", ""), string.attributes.get("quantity", number)
    return name if own is None else f"{name}.{own}"


def read_android(text: str, name: str) -> Value:
    """Without the markup."""
    root = Value(0, len(text), 1)
    for resource in read_resources(text, name):
        for number, string in enumerate(strings_of(resource)):
            value = Value(0, 0, string.line, Unquoting(name, string.line)(string.text))
            value.key = Value(0, 0, string.line, key_of(string, number))
            root.members.append(value)
    return root
