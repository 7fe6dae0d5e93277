"""Streaming XML, with the place of everything in the decoded text.

Expat would refuse what translation tools really write (Shift_JIS, control characters, a bare &),
and does not tell where a tag ends, which rewriting a file needs. No DTD is ever read.
"""

import re
from collections.abc import Container, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from structebmt.errors import StructebmtError
from structebmt.formats.entities import Entities
from structebmt.formats.limits import DEEPEST_ELEMENT, LONGEST_PIECE

XML_DECLARATION = re.compile(rb"""\A\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")

_QUOTED = r""""[^"]*+"|'[^']*+'"""
_TOKEN = re.compile(  # some text, and the markup that ends it
    rf"""([^<]*+)<(?:
        (/?)([^\W\d][\w:.-]*+)((?>(?:\s*+[\w:.-]++\s*+=\s*+(?:{_QUOTED}))*))\s*+(/?)>
      | !\[CDATA\[(.*?)]]>
      | !--.*?-->
      | \?.*?\?>
      | (!(?i:DOCTYPE)(?>(?:[^\[>"']++|{_QUOTED})*)
          (?:\[(?>(?:(?><!--.*?-->)|{_QUOTED}|<(?!!--)|[^]<"']++)*)]\s*+)?>)
    )""",
    re.DOTALL | re.VERBOSE,
)
_ATTRIBUTE = re.compile(rf"([\w:.-]++)\s*+=\s*+({_QUOTED})")


class Event(NamedTuple):
    """`start` and `stop` count characters. The end of `<a/>` is an empty span after its start."""

    kind: Literal["start", "end", "text"]
    value: str  # a tag's name as written, or text with its references replaced
    attributes: dict[str, str]
    start: int
    stop: int
    line: int


@dataclass(slots=True, eq=False)
class Element:
    """Its start tag is text[start:inner_start], and its content text[inner_start:inner_stop]."""

    name: str  # without a namespace prefix
    tag: str  # as written
    attributes: dict[str, str]  # by their names as written, such as xml:lang
    parent: "Element | None" = field(repr=False)
    line: int
    start: int
    inner_start: int
    inner_stop: int = -1
    stop: int = -1  # equals inner_start for <a/>
    children: list["Element | str"] = field(default_factory=list)

    @property
    def prefix(self) -> str:
        """With its colon, if it has one."""
        return self.tag.removesuffix(self.name)

    @property
    def namespace(self) -> str:
        return self.inherited(f"xmlns:{self.prefix}".removesuffix(":"))

    def elements(self) -> list["Element"]:
        return [c for c in self.children if isinstance(c, Element)]

    def all(self, *names: str) -> list["Element"]:
        return [c for c in self.children if isinstance(c, Element) and c.name in names]

    def first(self, *names: str) -> "Element | None":
        return next(iter(self.all(*names)), None)

    def descendants(self) -> Iterator["Element"]:
        for child in self.children:
            if isinstance(child, Element):
                yield child
                yield from child.descendants()

    def outermost(self, *names: str) -> Iterator["Element"]:
        """The descendants with these names, but none inside another of them."""
        for child in self.elements():
            yield from [child] if child.name in names else child.outermost(*names)

    def lineage(self) -> Iterator["Element"]:
        """Itself, its parent, and so on up to the root."""
        element: Element | None = self
        while element:
            yield element
            element = element.parent

    def inherited(self, attribute: str) -> str:
        return next(
            (e.attributes[attribute] for e in self.lineage() if attribute in e.attributes), ""
        )

    @property
    def text(self) -> str:
        return "".join(c if isinstance(c, str) else c.text for c in self.children)


def root_name(text: str) -> str:
    """Without its prefix. Empty if the text does not start as XML."""
    with suppress(StructebmtError, StopIteration):
        return next(events([text], "")).value.rpartition(":")[2]
    return ""


def elements(blocks: Iterable[str], name: str, wanted: Container[str]) -> Iterator[Element]:
    """Each outermost element with a wanted name, whole. Their ancestors keep no children, so
    memory does not grow with the file. For a whole text, `blocks` is `[text]`."""
    current: Element | None = None
    outermost: Element | None = None
    for kind, value, attributes, start, stop, line in events(blocks, name):
        if kind == "start":
            element = Element(
                value.rpartition(":")[2], value, attributes, current, line, start, stop
            )
            if outermost and current:
                current.children.append(element)
                if stop - outermost.start > LONGEST_PIECE // 8:
                    raise _fault(name, outermost.line, f"<{outermost.tag}> is far too long")
            elif element.name in wanted:
                outermost = element
            current = element
        elif kind == "end" and current:
            current.inner_stop, current.stop = start, stop
            if current is outermost:
                yield current
                outermost = None
            current = current.parent
        elif outermost and current:
            current.children.append(value)


def events(blocks: Iterable[str], name: str) -> Iterator[Event]:
    """Comments, processing instructions and the DOCTYPE give no events."""
    entities, line = Entities(), 1
    unclosed: list[str] = []
    nothing: dict[str, str] = {}

    def plain(raw: str, offset: int) -> str:
        text = raw.replace("\r\n", "\n").replace("\r", "\n")
        return entities.expand(text, offset) if "&" in text else text

    try:
        for offset, token in _tokens(blocks):
            text, closing, tag, listed, empty, cdata, doctype = token.groups()
            start, stop = offset + token.end(1), offset + token.end()
            if text and unclosed:
                yield Event("text", plain(text, stop), nothing, start - len(text), start, line)
            line += text.count("\n")
            if closing:
                if not unclosed or unclosed[-1] != tag:
                    raise ValueError(
                        f"</{tag}> closes {f'<{unclosed[-1]}>' if unclosed else 'nothing'}"
                    )
                yield Event("end", unclosed.pop(), nothing, start, stop, line)
                continue
            if tag:
                found = _ATTRIBUTE.findall(listed) if listed else ()
                attributes = {key: plain(value[1:-1], stop) for key, value in found}
                yield Event("start", tag, attributes, start, stop, line)
                if empty:
                    yield Event("end", tag, nothing, stop, stop, line)
                elif len(unclosed) < DEEPEST_ELEMENT:
                    unclosed.append(tag)
                else:
                    raise ValueError(f"elements are nested over {DEEPEST_ELEMENT} deep")
            elif cdata:
                yield Event("text", re.sub("\r\n?", "\n", cdata), nothing, start, stop, line)
            elif doctype:
                entities.declare(doctype)
            line += token.string.count("\n", token.end(1), token.end())
        if unclosed:
            raise ValueError(f"the file ends inside <{unclosed[-1]}>")
    except _BadMarkup as error:
        before, _, markup = error.args[0].partition("<")
        line += before.count("\n")
        raise _fault(name, line, f"{'<' + markup[:30]!r} is broken or cut off") from None
    except ValueError as error:
        raise _fault(name, line, str(error)) from None


class _BadMarkup(Exception):
    """Holds the text from where no token could be read."""


def _tokens(blocks: Iterable[str]) -> Iterator[tuple[int, re.Match[str]]]:
    """Each token, with the offset of the text that it was matched in."""
    source, buffer, offset = iter(blocks), "", 0
    while True:
        # Doubling the buffer keeps the time linear when one token spans many blocks.
        parts, size = [buffer], 0
        while size <= len(buffer) and (block := next(source, None)) is not None:
            parts.append(block)
            size += len(block)
        if not size:
            break
        buffer, position = "".join(parts), 0
        while token := _TOKEN.match(buffer, position):
            yield offset, token
            position = token.end()
        buffer, offset = buffer[position:], offset + position
        if len(buffer) > LONGEST_PIECE:
            if "<" not in buffer:
                raise ValueError(f"a text has over {LONGEST_PIECE:,} characters")
            break
    if "<" in buffer:
        raise _BadMarkup(buffer)


def _fault(name: str, line: int, cause: str) -> StructebmtError:
    return StructebmtError(f"{name}, line {line}: {cause}; repair the XML or export it again.")
