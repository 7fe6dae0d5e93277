"""The text of a TMX or XLIFF segment: without its formatting, but with its placeholders."""

import html
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import count

from structebmt.formats.xml import Element
from structebmt.script import JAPANESE

CHARACTER_TYPE = "x-character-"  # of a <ph> that stands for a character which XML cannot hold

_FORMATTING = {"bpt", "ept", "it", "ut", "bx", "ex", "sc", "ec", "sub"}
_STANDALONE = {"ph", "x"}
_GAPS = {"lb", "xlf:lb", "x-tab", "x-br"}
_DECORATION = {"fmt", "image", "pb", "cb", "fnote", "enote", "index"}
# memoQ wraps a placeholder, or a special character, in a tag of its own.
_MEMOQ = re.compile(r'\s*<mq:(?:rxt|rxt-req|ch)\s(?:[\w-]+="[^"]*"\s*)*?val="([^"]*)"')
_MARKUP = re.compile(r"\s*(?:<|\{?\\[a-z*]|&\w+;|$)")
_BREAK = re.compile(r"\s*(?:<(?:\w+:)?(?:br|tab)\b|\\[nt]$|&nbsp;)|\s+$", re.IGNORECASE)
_GAP, _CUT = "\n\t", "\0"  # what a line break's tag and any other tag leave behind, for a moment
_LAYOUT = re.compile(r"(?<![ \t\n])[ \t]*+\n\n*+[ \t][ \t\n]*+")
_CUT_BETWEEN_SPACES = re.compile(r"(?<= )\0++ ")


def segment_text(
    segment: Element, exact: bool = False, names: Mapping[Element, str] | None = None
) -> str:
    """Indented line breaks are the XML's layout, unless it says that they are not."""
    text = _text(segment, exact, names or {})
    if exact:
        return text
    if _CUT in text:
        text = _CUT_BETWEEN_SPACES.sub("", text).replace(_CUT, "")
    if "\n" in text and segment.inherited("xml:space") != "preserve":
        text = _LAYOUT.sub(_joint, text)
    return (
        re.sub(f" ?{_GAP} ?", _joint, text) if _GAP in text and segment.all(*_STANDALONE) else text
    )


def _joint(gap: re.Match[str]) -> str:
    around = gap.string[gap.start() - 1 : gap.start()] + gap.string[gap.end() : gap.end() + 1]
    return "" if JAPANESE.search(around) or set(around) & set("、。") else " "


def _text(element: Element, exact: bool, names: Mapping[Element, str]) -> str:
    parts = []
    for child in element.children:
        if isinstance(child, str):
            parts.append(child)
        elif character := character_of(child):
            parts.append(character)
        elif child.name in _STANDALONE:
            code = names.get(child) or code_of(child)
            parts.append(
                code if exact else _GAP if is_gap(child) else _CUT if _MARKUP.match(code) else code
            )
        elif child.name in _FORMATTING or child.attributes.get("mtype") == "x-sdl-deleted":
            parts.append("" if exact else _CUT)
        else:
            parts.append(_text(child, exact, names))
    return "".join(parts)


def placeholder_names(sides: Sequence[Element]) -> dict[Element, str]:
    """{0}, {1} and so on for the tags that every side has, and that do not say what they stand for.

    Trados writes all its placeholders so. They are numbered in the order of the first side.
    """
    tags = [_unnamed(side) for side in sides]
    if not all(tags):
        return {}
    numbers = (name for k in count() if (name := f"{{{k}}}") not in sides[0].text)
    names = {key: next(numbers) for key in (tags[0] if tags else ()) if all(key in t for t in tags)}
    return {each[key]: name for each in tags for key, name in names.items()}


def _unnamed(side: Element) -> dict[str, Element]:
    tags = (
        tag
        for tag in side.outermost(*_STANDALONE)
        if not (character_of(tag) or is_gap(tag) or code_of(tag))
        and _DECORATION.isdisjoint(map(tag.attributes.get, ("type", "ctype")))
    )
    return {
        t.attributes.get("x") or t.attributes.get("id") or f"#{k}": t for k, t in enumerate(tags)
    }


def is_gap(tag: Element) -> bool:
    """Whether it stands for a line break or other white space."""
    kinds = map(tag.attributes.get, ("ctype", "type", "subType"))
    return not _GAPS.isdisjoint(kinds) or bool(_BREAK.match(code_of(tag)))


def character_of(element: Element) -> str:
    kind = element.attributes.get("type", "")
    digits = kind.removeprefix(CHARACTER_TYPE) if kind.startswith(CHARACTER_TYPE) else ""
    digits = element.attributes.get("hex", "") if element.name == "cp" else digits
    valid = re.fullmatch("(?!0000|[Dd][89A-Fa-f])[0-9A-Fa-f]{4}", digits)
    return chr(int(digits, 16)) if valid else ""


def code_of(tag: Element) -> str:
    """What the tag stood for in the original file, such as %s or <img>."""
    if own := "".join(child for child in tag.children if isinstance(child, str)):
        wrapped = _MEMOQ.match(own)
        return html.unescape(wrapped[1]) if wrapped else own
    unit = next((element for element in tag.lineage() if element.name == "unit"), None)
    if unit and (original := _original_data(unit).get(tag.attributes.get("dataRef", ""))):
        return original
    return next(filter(None, map(tag.attributes.get, ("equiv-text", "equiv", "disp"))), "")


@lru_cache(maxsize=1)
def _original_data(unit: Element) -> dict[str, str]:
    listed = (data for holder in unit.all("originalData") for data in holder.all("data"))
    return {data.attributes["id"]: data.text for data in listed if data.attributes.get("id")}
