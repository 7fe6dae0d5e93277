"""HTML cut into tags and text, with nothing lost.

The standard library's parser gives no offsets for attributes, and no source for end tags.
"""

import html
import re
from functools import cache
from typing import NamedTuple

from structebmt.documents.parts import Part, scan
from structebmt.resources import table

# As in a browser, what is never closed runs to the end. That also keeps the time linear.
_VALUE = r"""(?:"[^"]*+"?|'[^']*+'?|[^\s>]*+)"""
_ATTRIBUTE = re.compile(rf"([^\s/>][^\s/>=]*+)(?:\s*+=\s*+({_VALUE}))?")
_MARKUP = re.compile(
    r"(?P<mark><!--(?:-?>|.*?(?:--!?>|\Z))|<!\[CDATA\[.*?(?:\]\]>|\Z)|<![^>]*+>?)"
    r"|(?P<code><\?(?:php|=).*?(?:\?>|\Z)|<%.*?(?:%>|\Z))|(?P<instruction><\?[^>]*+>?)"
    rf"|</?(?P<name>[A-Za-z][^\s/>]*+)(?>(?:<\?[^?]*+\?>|[\s/]++|{_ATTRIBUTE.pattern})*)>?",
    re.DOTALL,
)
TEMPLATE = r"\{\{[^{}]*+\}\}\}?|\{%[^{}%]*+%\}|\{#[^{}#]*+#\}"
_IN_TEXT = re.compile(
    rf"(?P<template>{TEMPLATE})|&(?:#[0-9]{{1,8}}|#[xX][0-9a-fA-F]{{1,8}}|[A-Za-z][A-Za-z0-9]*+);?"
)


class Attribute(NamedTuple):
    value: str  # as written, without its quotes
    start: int  # in the tag, with its quotes
    end: int
    quote: str


class Tag(NamedTuple):
    raw: str
    name: str
    is_empty: bool = False  # It is written <a/>, and means it.

    @property
    def closes(self) -> bool:
        return self.raw.startswith("</")

    @property
    def opens(self) -> bool:
        return not (self.closes or self.is_empty or self.name in names("empty"))

    def attributes(self) -> dict[str, Attribute]:
        found: dict[str, Attribute] = {}
        for match in _ATTRIBUTE.finditer(self.raw, len(self.name) + 1):
            value = match[2] or ""
            quote = value[0] if value[:1] in ('"', "'") else ""
            found.setdefault(match[1].lower(), Attribute(value.strip(quote), *match.span(2), quote))
        return found

    def value(self, name: str) -> str:
        attribute = self.attributes().get(name)
        return attribute.value.strip().lower() if attribute else ""


Token = Tag | Part


@cache
def names(group: str) -> frozenset[str]:
    return frozenset(table("documents")["html"][group])


def tokens(text: str) -> list[Token]:
    found: list[Token] = []
    position = 0
    while match := _MARKUP.search(text, position):
        found += character_data(text[position : match.start()])
        position = match.end()
        if not match["name"]:
            found.append(Part("variable" if match["code"] else "mark", match[0]))
            continue
        name = match["name"].lower()
        found.append(tag := Tag(match[0], name, _is_empty(match, name)))
        if tag.opens and name in names("raw") | names("plain"):
            end = re.compile(rf"</{tag.name}[\s/>]", re.IGNORECASE).search(text, position)
            position = end.start() if end else len(text)
            content = text[match.end() : position]
            found += _plain(content) if name in names("plain") else [Part("mark", content)]
    return found + list(character_data(text[position:]))


def _is_empty(tag: re.Match[str], name: str) -> bool:
    """The slash of <a href=/docs/> is the address's, and a browser ignores that of <script/>."""
    if not tag[0].endswith("/>") or re.search(r"""=[^\s"'>]+/>\Z""", tag[0][-500:]):
        return False
    following = re.compile(rf"<(/?){name}[\s/>]", re.IGNORECASE) if name in names("raw") else None
    return not (following and (found := following.search(tag.string, tag.end())) and found[1])


def _plain(text: str) -> list[Token]:
    """A template's code still runs there."""
    return (
        tokens(text)
        if re.search("<[?%]", text) and "<title" not in text.lower()
        else [*character_data(text)]
    )


def character_data(text: str) -> list[Part]:
    return [
        part._replace(text=re.sub("[ \t]{2,}|\t", " ", part.text))
        for part in scan(text, _IN_TEXT, _entity_or_template)
    ]


def template_part(raw: str) -> Part:
    """Statements and shortcodes must keep their order."""
    is_variable = raw.startswith("{{") and not re.match(r"\{\{[-~ ]*(?:[#/^<%]|else\b|end\b)", raw)
    return Part("variable" if is_variable else "wall", raw)


def _entity_or_template(match: re.Match[str]) -> Part:
    if match["template"]:
        return template_part(match[0])
    text = html.unescape(match[0])
    is_unknown = text == match[0] and text.endswith(";")  # A DTD may define it.
    return Part("word", text) if is_unknown else Part("text", match[0], text)
