"""Pairs out of the formats that translation tools write, TMX aside: XLIFF, PO, MO and TBX."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import UTC, datetime
from functools import lru_cache
from itertools import islice

from structebmt.formats.files import File
from structebmt.formats.inline import placeholder_names, segment_text
from structebmt.formats.languages import language_of
from structebmt.formats.mo import read_compiled
from structebmt.formats.po import PO_DECLARATION, Entry, read_entries
from structebmt.formats.provenance import UNKNOWN, Provenance, filled
from structebmt.formats.rows import OTHER_LANGUAGES, Row, variants
from structebmt.formats.tmx import language_in, tagged_from_xliff
from structebmt.formats.xliff import Unit, read_units, segments_of
from structebmt.formats.xml import XML_DECLARATION, Element, elements
from structebmt.resources import table
from structebmt.script import JAPANESE, LANGUAGES, Language

_NOTES, _NOTE_GROUPS = ("termNote", "descrip", "admin"), ("termNoteGrp", "descripGrp", "adminGrp")
_SAMPLE = 1000  # entries that show a catalog's languages


def tbx_rows(file: File) -> Iterator[Row]:
    """Preferred terms come first, and deprecated ones are left out."""
    wanted, statuses = ("termEntry", "conceptEntry"), table("documents")["terms"]
    for entry in elements(file.blocks(XML_DECLARATION), file.name, wanted):
        terms: dict[Language | None, list[tuple[bool, str]]] = {"ja": [], "en": [], None: []}
        for section in entry.all("langSet", "langSec"):
            for term in (e for e in section.descendants() if e.name == "term"):
                status = _status(term)
                if re.search(statuses["rejected"], status) and language_in(section):
                    yield Row(term.line, problem="the term is deprecated")
                else:
                    rank = not re.search(statuses["preferred"], status)
                    terms[language_in(section)].append((rank, segment_text(term)))
        ja, en = ([t for _, t in sorted(terms[side], key=lambda t: t[0])] for side in LANGUAGES)
        yield from variants(entry.line, ja, en)


def _status(term: Element) -> str:
    """Its own, and that of its language and its entry. MultiTerm's is a <descrip>."""
    return " ".join(map(_own_status, term.lineage()))


@lru_cache(maxsize=8)
def _own_status(group: Element) -> str:
    notes = (
        note
        for child in group.elements()
        for note in (child.elements() if child.name in _NOTE_GROUPS else [child])
    )
    return " ".join(map(_stated, notes)).strip()[:200].lower()


def _stated(note: Element) -> str:
    kind = note.attributes.get("type", "") if note.name in _NOTES else note.name
    if re.search(table("documents")["terms"]["status"], kind.lower()):
        return note.text
    return kind if note.name in _NOTES and note.text.strip().lower() in ("true", "yes") else ""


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
        else:
            yield from _unit_rows(unit, into)


def _unit_rows(unit: Unit, into: Language) -> Iterator[Row]:
    sources, targets = segments_of(unit.holder.first("seg-source")), segments_of(unit.target)
    sides: dict[str | None, tuple[Element, Element | None]] = {None: (unit.source, unit.target)}
    if sources and sources.keys() == targets.keys():
        sides = {key: (source, targets[key]) for key, source in sources.items()}
    for key, (source, target) in sides.items():
        if not target or not target.text.strip():
            yield _row(unit.holder.line, segment_text(source), "", into)
        elif (status := unit.status(key)).is_confirmed:
            names = placeholder_names([source, target])
            texts = segment_text(source, names=names), segment_text(target, names=names)
            known = _unit_provenance(unit).tagged(*tagged_from_xliff([source, target]))
            yield _row(unit.holder.line, *texts, into, known)
        else:
            why = "not confirmed" if status.is_own else "marked as new or for review"
            yield Row(unit.holder.line, problem=f"the translation is {why}")


def _unit_provenance(unit: Unit) -> Provenance:
    holders = [unit.whole, *unit.whole.all("notes", "context-group")]
    contexts = (each for holder in holders for each in holder.all("context"))
    properties = [
        ("x-original", unit.whole.inherited("original")),
        *((f"x-{each.attributes.get('context-type', '')}", each.text) for each in contexts),
    ]
    return Provenance(
        unit.context,
        unit=unit.whole.attributes.get("id", ""),
        properties=filled(properties),
        notes=tuple(note.text for holder in holders for note in holder.all("note")),
    )


def po_rows(file: File) -> Iterator[Row]:
    return _catalog_rows(lambda: read_entries(file.lines(PO_DECLARATION), file.name))


def mo_rows(file: File) -> Iterator[Row]:
    return _catalog_rows(lambda: read_compiled(file))


def _catalog_rows(entries: Callable[[], Iterator[Entry]]) -> Iterator[Row]:
    """An entry with a plural gives a pair for each of its two messages."""
    japanese = _seems_japanese(e.msgid + e.msgstr[0] for e in entries() if e.msgid and e.msgstr[0])
    into = _direction("", "", japanese)
    common = UNKNOWN
    for entry in entries():
        line = entry.keyword_line + 1
        if entry.is_header:
            into = _direction("", entry.header_fields().get("language", ""), japanese)
            common = _catalog_provenance(entry)
        elif not into:
            yield Row(line, problem=OTHER_LANGUAGES)
        elif entry.obsolete or entry.fuzzy:
            yield Row(line, problem=f"the entry is {'obsolete' if entry.obsolete else 'fuzzy'}")
        else:
            singular, plural = (entry.msgid, entry.msgstr[0]), (entry.plural, entry.msgstr[-1])
            known = _entry_provenance(entry, common)
            yield _row(line, *singular, into, known)
            if entry.plural and entry.msgstr[-1] and plural != singular:
                yield _row(line, entry.plural, entry.msgstr[-1], into, known)


def _catalog_provenance(header: Entry) -> Provenance:
    """A catalog that nobody has signed still has the template's "FULL NAME" and "YEAR-MO-DA"."""
    fields, changed = header.header_fields(), ""
    with suppress(ValueError, OverflowError):
        date = datetime.strptime(fields.get("po-revision-date", ""), "%Y-%m-%d %H:%M%z")
        changed = f"{date.astimezone(UTC):%Y%m%dT%H%M%SZ}"
    author = fields.get("last-translator", "")
    return Provenance(author="" if author.startswith("FULL NAME") else author, changed=changed)


def _entry_provenance(entry: Entry, common: Provenance) -> Provenance:
    comments = [(line[1:2].strip(), line[2:].strip()) for line in entry.comments]
    return common._replace(
        context=entry.context or "",
        properties=filled(("x-reference", text) for kind, text in comments if kind == ":"),
        notes=tuple(text for kind, text in comments if text and kind in ("", ".")),
    )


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


def _row(line: int, source: str, target: str, into: Language, known: Provenance = UNKNOWN) -> Row:
    """`known` has the tags of the source first."""
    if into == "ja":
        return Row(line, target, source, provenance=known.tagged(known.tagged_en, known.tagged_ja))
    return Row(line, source, target, provenance=known)
