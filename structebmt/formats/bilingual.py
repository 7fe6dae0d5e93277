"""Pairs out of the formats that translation tools write: TMX, XLIFF, PO and TBX."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice

from structebmt.formats.files import File
from structebmt.formats.inline import segment_text
from structebmt.formats.languages import language_of
from structebmt.formats.po import PO_DECLARATION, read_entries
from structebmt.formats.rows import OTHER_LANGUAGES, Row, variants
from structebmt.formats.xliff import Unit, read_units
from structebmt.formats.xml import XML_DECLARATION, Element, elements
from structebmt.script import JAPANESE, LANGUAGES, Language

CREATION_TOOL = "structebmt"

_UNFINISHED = re.compile(r"new|initial|needs-.*")
_REJECTED_TERM = re.compile(r"deprecated|superseded|not ?recommended|forbidden|obsolete")
_SAMPLE = 1000  # entries that show a catalog's languages


def tmx_rows(file: File) -> Iterator[Row]:
    exact = False
    for unit in elements(file.blocks(XML_DECLARATION), file.name, ("header", "tu")):
        if unit.name == "header":
            exact = unit.attributes.get("creationtool") == CREATION_TOOL
            continue
        texts: dict[Language | None, list[str]] = {"ja": [], "en": [], None: []}
        for variant in unit.all("tuv"):
            segments = variant.all("seg")
            texts[_language(variant)] += (segment_text(segment, exact) for segment in segments)
        if texts[None] and not (texts["ja"] and texts["en"]):
            yield Row(unit.line, problem=OTHER_LANGUAGES)
        else:
            for row in variants(unit.line, texts["ja"], texts["en"]):
                yield row._replace(exact=True) if exact else row


def tbx_rows(file: File) -> Iterator[Row]:
    """Preferred terms come first, and deprecated ones are left out."""
    wanted = ("termEntry", "conceptEntry")
    for entry in elements(file.blocks(XML_DECLARATION), file.name, wanted):
        terms: dict[Language | None, list[tuple[bool, str]]] = {"ja": [], "en": [], None: []}
        for section in entry.all("langSet", "langSec"):
            for term in (e for e in section.descendants() if e.name == "term"):
                status = _status(term.parent or term)
                if _REJECTED_TERM.search(status) and _language(section):
                    yield Row(term.line, problem="the term is deprecated")
                else:
                    rank = "preferred" not in status
                    terms[_language(section)].append((rank, segment_text(term)))
        ja, en = ([t for _, t in sorted(terms[side], key=lambda t: t[0])] for side in LANGUAGES)
        yield from variants(entry.line, ja, en)


@lru_cache(maxsize=1)
def _status(group: Element) -> str:
    return " ".join(note.text for note in group.descendants() if _is_status(note))[:200].lower()


def _is_status(note: Element) -> bool:
    kind = note.attributes.get("type", "") if note.name == "termNote" else note.name
    return kind.lower().endswith(("status", "normativeauthorization"))


def _language(element: Element) -> Language | None:
    return language_of(element.attributes.get("xml:lang") or element.attributes.get("lang", ""))


def xliff_rows(file: File) -> Iterator[Row]:
    def units() -> Iterator[Unit]:
        return read_units(file.blocks(XML_DECLARATION), file.name)

    sample = (u.source.text + u.target.text for u in units() if u.target and u.target.text)
    japanese = _seems_japanese(sample)
    for unit in units():
        line = unit.holder.line
        into = _direction(unit.source_language, unit.target_language, japanese)
        if not unit.translatable:
            yield Row(line, problem="the unit is marked as not for translation")
        elif not into:
            yield Row(line, problem=OTHER_LANGUAGES)
        elif unit.target and unit.target.text.strip() and _is_unfinished(unit):
            yield Row(line, problem="the translation is marked as new or for review")
        else:
            yield from (_row(line, source, target, into) for source, target in _segments(unit))


def _is_unfinished(unit: Unit) -> bool:
    """Like a fuzzy entry. Our own output is marked so, and must not be learned unchecked."""
    detail = unit.holder.attributes.get("subState", "") if unit.state == "translated" else ""
    return bool(_UNFINISHED.fullmatch(unit.state)) or detail.endswith("needs-review")


def _segments(unit: Unit) -> list[tuple[str, str]]:
    """Trados and others mark the sentences of a version 1 unit inside it."""
    sources, targets = (
        {
            mark.attributes.get("mid"): segment_text(mark)
            for mark in (side.descendants() if side else ())
            if mark.name == "mrk" and mark.attributes.get("mtype") == "seg"
        }
        for side in (unit.holder.first("seg-source"), unit.target)
    )
    if sources and sources.keys() == targets.keys():
        return [(source, targets[mid]) for mid, source in sources.items()]
    return [(segment_text(unit.source), segment_text(unit.target) if unit.target else "")]


def po_rows(file: File) -> Iterator[Row]:
    """An entry with a plural gives a pair for each of its two messages."""
    entries = read_entries(file.lines(PO_DECLARATION), file.name)
    japanese = _seems_japanese(e.msgid + e.msgstr[0] for e in entries if e.msgid and e.msgstr[0])
    into = _direction("", "", japanese)
    for entry in read_entries(file.lines(PO_DECLARATION), file.name):
        line = entry.keyword_line + 1
        if entry.is_header:
            into = _direction("", entry.header_fields().get("language", ""), japanese)
        elif not into:
            yield Row(line, problem=OTHER_LANGUAGES)
        elif entry.obsolete or entry.fuzzy:
            yield Row(line, problem=f"the entry is {'obsolete' if entry.obsolete else 'fuzzy'}")
        else:
            singular, plural = (entry.msgid, entry.msgstr[0]), (entry.plural, entry.msgstr[-1])
            yield _row(line, *singular, into)
            if entry.plural and entry.msgstr[-1] and plural != singular:
                yield _row(line, entry.plural, entry.msgstr[-1], into)


def _seems_japanese(texts: Iterator[str]) -> bool:
    """Not French, nor Chinese, which has many kanji and no kana. Of no text nothing is known."""
    sample = "".join(islice(texts, _SAMPLE))
    letters = "".join(JAPANESE.findall(sample))
    return not sample or bool(re.search("[ぁ-ヺｦ-ﾝ]", letters)) or 0 < len(letters) < 50


def _direction(source_tag: str, target_tag: str, japanese: bool) -> Language | None:
    """The target's language, or None if the two are not ours. A tag may be missing."""
    source, target = language_of(source_tag), language_of(target_tag)
    if (source_tag and not source) or (target_tag and not target):
        return None
    if "ja" not in (source, target) and not japanese:
        return None
    return target or ("en" if source == "ja" else "ja")


def _row(line: int, source: str, target: str, into: Language) -> Row:
    return Row(line, target, source) if into == "ja" else Row(line, source, target)
