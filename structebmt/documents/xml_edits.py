"""Changing XML in place, so that all else stays byte for byte."""

import re
from collections.abc import Mapping

from structebmt.formats.xml import Element

_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
    | {chr(code): "" for code in range(32) if chr(code) not in "\t\n\r"}  # XML has none of these.
)
_IN_ATTRIBUTE = str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})
_ATTRIBUTE = re.compile(r"""(\s*+)([\w:.-]++)\s*+=\s*+(?:"[^"]*+"|'[^']*+')""")


def escaped(text: str) -> str:
    return text.translate(_ESCAPES)


def with_attributes(tag: str, attributes: Mapping[str, str | None]) -> str:
    """A start tag with these attributes, and without those that are None.

    >>> with_attributes("<a b='1' c='2' />", {"b": "<", "c": None, "d": "4"})
    '<a b="&lt;" d="4" />'
    """
    missing = dict(attributes)

    def written(space: str, key: str) -> str:
        value = missing.pop(key)
        return "" if value is None else f'{space}{key}="{escaped(value).translate(_IN_ATTRIBUTE)}"'

    tag = _ATTRIBUTE.sub(lambda old: written(old[1], old[2]) if old[2] in missing else old[0], tag)
    head = tag.removesuffix(">").removesuffix("/").rstrip()
    return head + "".join(written(" ", key) for key in list(missing)) + tag[len(head) :]


def with_content(tag: str, element: Element, content: str) -> str:
    """The element with this start tag, which may have been written <a/>, and new content."""
    return f"{tag.removesuffix('>').removesuffix('/').rstrip()}>{content}</{element.tag}>"


def new_element(
    neighbour: Element, name: str, attributes: Mapping[str, str], content: str = ""
) -> str:
    tag = neighbour.prefix + name
    return f"{with_attributes(f'<{tag}>', attributes)}{content}</{tag}>"


def margin(text: str, position: int) -> str:
    """The line break and the indentation before a position, if it starts a line."""
    found = re.search(r"(?:\r\n?|\n)[ \t]*\Z", text[max(position - 200, 0) : position])
    return found[0] if found else ""
