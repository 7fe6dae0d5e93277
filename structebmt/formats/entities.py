"""XML's references. Nothing is fetched, and a document's own entities expand within bounds."""

import re
from html.entities import html5

from structebmt.formats.limits import ENTITY_ALLOWANCE, LONGEST_ENTITY

_REFERENCE = re.compile(r"&(?:#([0-9]{1,12})|#[xX]([0-9A-Fa-f]{1,12})|([A-Za-z_][\w.:-]{0,99}));")
_DECLARED = re.compile(r"""<!ENTITY\s++([^\s%]++)\s++(?:"([^"]*+)"|'([^']*+)')?""")
_PREDEFINED = {"lt": "<", "gt": ">", "amp": "&", "quot": '"', "apos": "'"}
_DEEPEST = 20


class Entities:
    """Faults are ValueErrors, to which the reader adds the place."""

    def __init__(self) -> None:
        self._declared: dict[str, str | None] = {}  # None for one that is kept in another file
        self._expanded: dict[str, str] = {}
        self._added = 0

    def declare(self, doctype: str) -> None:
        for found in _DECLARED.finditer(doctype):
            self._declared.setdefault(found[1], found[2] if found[3] is None else found[3])

    def expand(self, text: str, offset: int) -> str:
        """`offset` is how much of the file has been read. A bare &, as in R&D, stays."""

        def replacement(reference: re.Match[str]) -> str:
            value = self._value(reference, 0)
            self._added += max(0, len(value) - len(reference[0]))
            if self._added > ENTITY_ALLOWANCE + offset:
                raise ValueError("its entities expand to more than the file itself")
            return value

        text = _REFERENCE.sub(replacement, text)
        try:  # Some programs write an emoji as two references, one for each half of UTF-16's pair.
            return text.encode("utf-16", "surrogatepass").decode("utf-16")
        except UnicodeDecodeError:
            raise ValueError("a reference stands for half a character") from None

    def _value(self, reference: re.Match[str], depth: int) -> str:
        decimal, hexadecimal, name = reference.groups()
        if not name:
            code = int(decimal) if decimal else int(hexadecimal, 16)
            if code > 0x10FFFF:
                raise ValueError(f"{reference[0]} is no character")
            return chr(code) if code else ""
        if name in _PREDEFINED:
            return _PREDEFINED[name]
        if name in self._declared:
            if name not in self._expanded:
                self._expanded[name] = self._expansion(name, depth)
            return self._expanded[name]
        if f"{name};" in html5:  # &nbsp; and its kin, from a DTD that is not read
            return html5[f"{name};"]
        raise ValueError(f"the entity &{name}; is not defined in the file")

    def _expansion(self, name: str, depth: int) -> str:
        value, size = self._declared[name], 0
        if value is None:
            raise ValueError(f"the entity &{name}; is in another file, and those are never read")
        too_large = ValueError(f"the entity &{name}; expands past {LONGEST_ENTITY:,} characters")
        if depth > _DEEPEST or len(value) > LONGEST_ENTITY:
            raise too_large

        def replacement(reference: re.Match[str]) -> str:
            nonlocal size
            inner = self._value(reference, depth + 1)
            if (size := size + len(inner)) > LONGEST_ENTITY:
                raise too_large
            return inner

        return _REFERENCE.sub(replacement, value)
