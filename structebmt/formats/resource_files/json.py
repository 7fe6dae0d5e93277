"""JSON, with the comments and trailing commas that editors allow."""

import json
import re

from structebmt.formats.limits import DEEPEST_VALUE
from structebmt.formats.resource_files.escapes import whole
from structebmt.formats.resource_files.values import TOO_DEEP, Value, fault

_SPACE = re.compile(r"(?>(?:\s++|//[^\r\n]*+|/\*.*?\*/)*)", re.DOTALL)
_SCALAR = re.compile(r'"(?>(?:[^"\\\r\n]++|\\.)*)"|true|false|null|-?\d[\d.eE+-]*+')
_CLOSERS = {"{": "}", "[": "]"}
_DECODER = json.JSONDecoder(strict=False)


def read_json(text: str, name: str) -> Value:
    reader = _Reader(text)
    try:
        root = reader.value(0)
        if reader.next():
            raise ValueError("there is more after the end of the JSON")
    except ValueError as error:
        raise fault(name, reader.line, str(error)) from None
    return root


class _Reader:
    def __init__(self, text: str) -> None:
        self._text, self._position, self.line = text, 0, 1

    def next(self) -> str:
        """The next character that counts."""
        space = _SPACE.match(self._text, self._position)
        assert space
        self._position, self.line = space.end(), self.line + space[0].count("\n")
        return self._text[self._position : self._position + 1]

    def value(self, depth: int) -> Value:
        style = self.next()
        value = Value(self._position, 0, self.line, style=style)
        if style in _CLOSERS:
            if depth >= DEEPEST_VALUE:
                raise ValueError(TOO_DEEP)
            self._position += 1
            while not self._takes(_CLOSERS[style]):
                value.members.append(self._member(style == "{", depth + 1))
                if not self._takes(",") and self.next() != _CLOSERS[style]:
                    raise self._wants(f"a comma or {_CLOSERS[style]}")
        elif scalar := _SCALAR.match(self._text, self._position):
            self._position = scalar.end()
            try:
                value.text = whole(_DECODER.decode(scalar[0])) if style == '"' else None
            except json.JSONDecodeError:
                raise ValueError("a string has an escape that JSON does not know") from None
        else:
            raise self._wants("a value")
        value.stop = self._position
        return value

    def _member(self, has_key: bool, depth: int) -> Value:
        if has_key and self.next() != '"':
            raise self._wants("a key in double quotes")
        key = self.value(depth) if has_key else None
        if key and not self._takes(":"):
            raise self._wants("a colon")
        member = self.value(depth)
        member.key, member.in_flow = key, True
        return member

    def _takes(self, character: str) -> bool:
        found = self.next() == character
        self._position += found
        return found

    def _wants(self, what: str) -> ValueError:
        rest = self._text[self._position : self._position + 20].partition("\n")[0]
        return ValueError(f"JSON needs {what} {f'before {rest!r}' if rest else 'at the end'}")
