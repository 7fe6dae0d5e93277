"""Java's properties."""

import re

from structebmt.formats.resource_files.escapes import unescaped
from structebmt.formats.resource_files.values import Value, fault

_CONTINUATION = r"\\(?:\r\n?|\n)[ \t\f]*+"
_SPACE = rf"(?>(?:[ \t\f]|{_CONTINUATION})*)"
_LINE = re.compile(
    rf"\s*+(?:[#!][^\r\n]*+|(?P<key>(?>(?:[^\\=: \t\f\r\n]|{_CONTINUATION}|\\.)*))"
    rf"{_SPACE}[=:]?{_SPACE}(?P<value>(?>(?:[^\\\r\n]++|{_CONTINUATION}|\\.)*))\\?)"
)
_JOINT = re.compile(rf"{_CONTINUATION}|(\\.)")


def read_properties(text: str, name: str) -> Value:
    root, line, position = Value(0, len(text), 1), 1, 0
    for found in _LINE.finditer(text):
        if not found["key"]:
            continue
        line, position = line + text.count("\n", position, found.start("key")), found.start("key")
        try:
            key, value = (
                Value(*found.span(group), line, unescaped(_JOINT.sub(r"\1", found[group])))
                for group in ("key", "value")
            )
        except ValueError as error:
            raise fault(name, line, str(error)) from None
        value.key = key
        root.members.append(value)
    return root
