"""Apple's .strings."""

import re

from structebmt.formats.resource_files.escapes import unescaped
from structebmt.formats.resource_files.values import Value, fault

_SPACE = r"(?>(?:\s++|//[^\r\n]*+|/\*.*?\*/)*)"
_STRING = r'"(?>(?:[^"\\]++|\\.)*)"|[\w$:./-]++'
_ENTRY = re.compile(
    rf"(?P<space>{_SPACE})(?:(?P<key>{_STRING}){_SPACE}(?:={_SPACE}(?P<value>{_STRING}){_SPACE})?;)?",
    re.DOTALL,
)


def read_strings(text: str, name: str) -> Value:
    root, line, position = Value(0, len(text), 1), 1, 0
    while (found := _ENTRY.match(text, position)) and found["key"]:
        line += found["space"].count("\n")
        try:
            key = _string(found, "key", line)
            # In "Open"; the key is its own text, and the value's place is empty.
            value = _string(found, "value", line) if found["value"] else None
        except ValueError as error:
            raise fault(name, line, str(error)) from None
        root.members.append(value or Value(key.stop, key.stop, line, key.text))
        root.members[-1].key = key
        line, position = line + text.count("\n", key.start, found.end()), found.end()
    if found and found.end() < len(text):
        line += found["space"].count("\n")
        raise fault(name, line, 'this is not "key" = "text" with a semicolon after it')
    return root


def _string(found: re.Match[str], group: str, line: int) -> Value:
    raw = found[group]
    return Value(*found.span(group), line, unescaped(raw[1:-1] if raw[0] == '"' else raw))
