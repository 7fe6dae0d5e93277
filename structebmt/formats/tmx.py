"""The units of TMX: reading their pairs with all that they say of them, and writing that again."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from html import escape

from structebmt.errors import StructebmtError
from structebmt.formats.files import File
from structebmt.formats.inline import (
    CHARACTER_TYPE,
    character_of,
    code_of,
    placeholder_names,
    segment_text,
)
from structebmt.formats.languages import language_of
from structebmt.formats.provenance import Provenance, filled
from structebmt.formats.rows import OTHER_LANGUAGES, Row, tidy, variants
from structebmt.formats.xml import XML_DECLARATION, Element, elements
from structebmt.script import LANGUAGES, Language

CREATION_TOOL = "structebmt"

_FIELDS = {
    "unit": "tuid",
    **{"author": "creationid", "created": "creationdate"},
    **{"editor": "changeid", "changed": "changedate"},
}
_OTHER_ATTRIBUTES = (
    *("usagecount", "lastusagedate", "creationtool", "creationtoolversion"),
    *("datatype", "segtype", "o-tmf", "o-encoding"),
)
# The first of each is ours. OmegaT writes "id" and "file". Trados's "x-Context" is only a hash.
_CONTEXT = ("x-context", "context", "x-msgctxt", "msgctxt", "id")
_FILE = ("x-file", "file", "x-document")
_PLAIN_TEXT = "x-text"  # of a <tuv> whose tags would be read as another text
_TMX_TAGS = ("bpt", "ept", "it", "ph", "hi", "ut", "sub")
_TAG_ATTRIBUTES = ("i", "x", "type", "pos", "assoc", "datatype")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def tmx_rows(file: File) -> Iterator[Row]:
    exact = False
    for unit in elements(file.blocks(XML_DECLARATION), file.name, ("header", "tu")):
        if unit.name == "header":
            exact = unit.attributes.get("creationtool") == CREATION_TOOL
        else:
            yield from _unit_rows(unit, exact)


def language_in(element: Element) -> Language | None:
    return language_of(element.attributes.get("xml:lang") or element.attributes.get("lang", ""))


def _unit_rows(unit: Element, exact: bool) -> Iterator[Row]:
    sides = [(language_in(variant), variant) for variant in unit.all("tuv")]
    ours = [(language, variant) for language, variant in sides if language]
    segments = [(language, seg) for language, variant in ours for seg in variant.all("seg")]
    names = placeholder_names([segment for _, segment in segments])
    markup: dict[Language, dict[str, str]] = {"ja": {}, "en": {}}  # by text
    for language, segment in segments:
        tagged = _markup(segment) if _has_tags(segment) else ""
        text = segment_text(segment, exact and not tagged, names)
        if exact and tagged and segment.parent:
            text = dict(_properties(segment.parent)).get(_PLAIN_TEXT) or tidy(text)
        markup[language].setdefault(text, tagged)
    if len(ours) < len(sides) and not all(markup.values()):
        yield Row(unit.line, problem=OTHER_LANGUAGES)
        return
    known = _provenance([unit, *(variant for _, variant in reversed(ours))], exact)
    for row in variants(unit.line, list(markup["ja"]), list(markup["en"])):
        own = known.tagged(markup["ja"].get(row.ja, ""), markup["en"].get(row.en, ""))
        yield row._replace(exact=exact, provenance=own)


def _provenance(holders: Sequence[Element], exact: bool) -> Provenance:
    """Some tools put on the unit what others put on its translation, which comes last."""
    attributes = {k: v for holder in reversed(holders) for k, v in holder.attributes.items()}
    properties = [each for holder in holders for each in _properties(holder)]
    context, file = _first(properties, _CONTEXT), _first(properties, _FILE)
    ours = (_CONTEXT[0], _FILE[0], _PLAIN_TEXT) if exact else ()
    unit, author, created, editor, changed = (attributes.get(k, "") for k in _FIELDS.values())
    return Provenance(
        *(context, file, unit, author, created, editor, changed),
        properties=tuple(each for each in properties if each[0] not in ours),
        notes=tuple(note.text for holder in holders for note in holder.all("note")),
        attributes=filled((name, attributes.get(name, "")) for name in _OTHER_ATTRIBUTES),
    )


def _properties(holder: Element) -> list[tuple[str, str]]:
    return [(each.attributes.get("type", ""), each.text) for each in holder.all("prop")]


def _first(properties: Sequence[tuple[str, str]], names: Sequence[str]) -> str:
    return next((value for name in names for own, value in properties if own == name), "")


def _has_tags(segment: Element) -> bool:
    return not all(map(character_of, segment.elements()))


def _markup(holder: Element) -> str:
    """Its content, with only the tags and attributes that TMX has."""
    parts = []
    for child in holder.children:
        if isinstance(child, str):
            parts.append(_content(child))
        elif child.name in _TMX_TAGS:
            own = [(k, v) for k, v in child.attributes.items() if k in _TAG_ATTRIBUTES]
            parts.append(_element(child.name, own, _markup(child)))
        else:
            parts.append(_markup(child))
    return "".join(parts)


def tagged_from_xliff(sides: Sequence[Element]) -> list[str]:
    """Each with its tags turned into those of TMX, or empty if it has none."""
    numbers: dict[str, str] = {}

    def number(name: str) -> str:
        return numbers.setdefault(name, str(len(numbers) + 1))

    def converted(child: Element | str) -> str:
        if isinstance(child, str) or character_of(child):
            return _content(child if isinstance(child, str) else character_of(child))
        get, code = child.attributes.get, _content(code_of(child))
        kind = filled([("type", get("ctype") or get("type", ""))])
        name = get("rid") or get("startRef") or get("id", "")
        if child.name in ("g", "pc"):
            opening = _element("bpt", [("i", number(name)), ("x", number(name)), *kind])
            return opening + inside(child) + _element("ept", [("i", number(name))])
        if child.name in ("bpt", "bx", "sc"):
            return _element("bpt", [("i", number(name)), ("x", number(name)), *kind], code)
        if child.name in ("ept", "ex", "ec"):
            return _element("ept", [("i", number(name))], code)
        if child.name == "it":
            place = "end" if get("pos") == "close" else "begin"
            return _element("it", [("pos", place), ("x", number(name)), *kind], code)
        if child.name in ("x", "ph"):
            return _element("ph", [("x", number(name)), *kind], code)
        return "" if get("mtype") == "x-sdl-deleted" else inside(child)

    def inside(holder: Element) -> str:
        return "".join(map(converted, holder.children))

    return [text if "<" in text else "" for text in map(inside, sides)]


def written_unit(ja: str, en: str, known: Provenance) -> str:
    attributes = [
        *filled((name, getattr(known, field)) for field, name in _FIELDS.items()),
        *(each for each in dict(known.attributes).items() if each[0] in _OTHER_ATTRIBUTES),
    ]
    stated = ((_CONTEXT, known.context), (_FILE, known.file))
    own = [(n[0], value) for n, value in stated if value != _first(known.properties, n)]
    lines = [
        *(_element("note", [], _text(note)) for note in known.notes),
        *(_property(*each) for each in (*own, *known.properties)),
        *_variants((ja, en), (known.tagged_ja, known.tagged_en)),
    ]
    content = "".join(f"\n      {line}" for line in lines)
    return "    " + _element("tu", attributes, f"{content}\n    ") + "\n"


def _variants(texts: Sequence[str], tagged: Sequence[str]) -> Iterator[str]:
    contents, reread = list(map(_content, texts)), list(texts)
    if any(tagged):
        with suppress(StructebmtError):  # Markup that is damaged gives way to the plain text.
            given = (markup or plain for markup, plain in zip(tagged, contents, strict=True))
            segments = [next(elements([f"<seg>{each}</seg>"], "", ("seg",))) for each in given]
            names = placeholder_names(segments)
            for k, segment in enumerate(segments):
                if _has_tags(segment):
                    contents[k] = _markup(segment)
                    reread[k] = tidy(segment_text(segment, names=names))
    for language, text, content, again in zip(LANGUAGES, texts, contents, reread, strict=True):
        plain = _property(_PLAIN_TEXT, text) if again != text else ""
        yield f'<tuv xml:lang="{language}">{plain}<seg>{content}</seg></tuv>'


def _property(name: str, value: str) -> str:
    return _element("prop", [("type", name)], _text(value))


def _element(name: str, attributes: Sequence[tuple[str, str]], content: str = "") -> str:
    quoted = {ord('"'): "&quot;", ord("\n"): "&#10;", ord("\t"): "&#9;"}
    listed = "".join(f' {key}="{_text(value).translate(quoted)}"' for key, value in attributes)
    return f"<{name}{listed}>{content}</{name}>" if content else f"<{name}{listed}/>"


def _text(text: str) -> str:
    """For where no tag can stand for a character that XML cannot hold."""
    return _content(_NOT_XML.sub("\ufffd", text))


def _content(text: str) -> str:
    escaped = escape(text, quote=False).replace("\r", "&#13;")
    return _NOT_XML.sub(lambda c: f'<ph type="{CHARACTER_TYPE}{ord(c[0]):04X}"/>', escaped)
