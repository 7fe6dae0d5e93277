"""The segments of a bilingual file, as a reviser needs them.

A corpus is read without its formatting and its unfinished entries, and with no direction. Here all
three matter, so the formats that have them are read again; the rest are read as corpora.
"""

import re
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from structebmt.errors import StructebmtError
from structebmt.formats.corpus import read_rows
from structebmt.formats.files import File, files_at
from structebmt.formats.inline import segment_text
from structebmt.formats.kinds import kind_of
from structebmt.formats.languages import language_of
from structebmt.formats.po import PO_DECLARATION, read_entries
from structebmt.formats.rows import NotACorpus, tidy
from structebmt.formats.text import name_of
from structebmt.formats.xliff import read_units
from structebmt.formats.xml import XML_DECLARATION, Element, elements
from structebmt.script import JAPANESE, Language, other

NAMES = {"ja": "Japanese", "en": "English"}

_INLINE = {"g", "x", "bx", "ex", "ph", "bpt", "ept", "it", "ut", "pc", "sc", "ec", "hi"}
_ONE_SIDE_EMPTY = re.compile(r"the (Japanese|English) side is empty")


class Segment(NamedTuple):
    file: str
    line: int
    ja: str
    en: str
    to: Language | None = None  # the target, if the file says which it is
    context: str = ""  # which may call for another translation of the same text
    ja_tags: tuple[str, ...] = ()  # inline elements, which are not in the text
    en_tags: tuple[str, ...] = ()
    empty: Language | None = None  # a side with no text; the other may then be unknown

    def text(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en


class _Side(NamedTuple):
    text: str
    tags: tuple[str, ...] = ()


class _Entry(NamedTuple):
    source: _Side
    target: _Side
    line: int
    languages: tuple[str, str]  # their tags; either may be empty
    context: str = ""
    is_directed: bool = True


def read_segments(path: Path) -> list[Segment]:
    with ExitStack() as cleanup:
        files = files_at(path, cleanup)
        readers = {file: _READERS.get(_kind(file)) for file in files}
        segments = [s for file, read in readers.items() if read for s in _segments(file, read)]
        if not all(readers.values()):
            done = {file.name for file, read in readers.items() if read}
            rows = _rows(path) if path.is_file() or path.is_dir() else _piped_rows(files[0])
            segments += (segment for segment in rows if segment.file not in done)
    if not segments:
        raise StructebmtError(
            f"{name_of(path)} has no Japanese and English segments; give a bilingual file."
        )
    return segments


def _kind(file: File) -> str:
    try:
        return kind_of(file.unpacked)
    except NotACorpus:  # The reader of corpora passes it over, or says what it is.
        return ""


def _rows(path: Path) -> Iterator[Segment]:
    for row in read_rows(path):
        if row.broken:
            raise StructebmtError(f"{row.file}, line {row.line}: {row.problem}; correct that line.")
        if empty := _ONE_SIDE_EMPTY.fullmatch(row.problem or ""):
            yield Segment(row.file, row.line, "", "", empty=language_of(empty[1]))
        elif not row.problem:
            yield Segment(row.file, row.line, row.ja, row.en)


def _piped_rows(file: File) -> Iterator[Segment]:
    """A pipe has been read already, to tell its format."""
    with tempfile.TemporaryDirectory() as folder, file.open() as stream:
        with (copy := Path(folder, "input")).open("wb") as kept:
            shutil.copyfileobj(stream, kept)
        try:
            yield from (segment._replace(file=file.name) for segment in _rows(copy))
        except StructebmtError as error:
            raise StructebmtError(str(error).replace(str(copy), file.name)) from error


def _segments(file: File, read: Callable[[File], Iterator[_Entry]]) -> Iterator[Segment]:
    entries = [entry for entry in read(file.unpacked) if entry.source.text.strip()]
    # Where no language is named, the text shows the direction.
    lead = sum(_is_japanese(entry.source) - _is_japanese(entry.target) for entry in entries)
    has_japanese = any(_is_japanese(side) for entry in entries for side in entry[:2])
    for entry in entries:
        source, target = map(language_of, entry.languages)
        is_foreign = any(tag and not language_of(tag) for tag in entry.languages)
        if is_foreign or not (has_japanese or "ja" in (source, target)):
            continue
        to = target or other(source or ("ja" if lead > 0 else "en"))
        ja, en = (entry.target, entry.source) if to == "ja" else (entry.source, entry.target)
        empty = None if entry.target.text.strip() else to
        texts = tidy(ja.text), tidy(en.text)
        known = to if entry.is_directed else None
        yield Segment(file.name, entry.line, *texts, known, entry.context, ja.tags, en.tags, empty)


def _is_japanese(side: _Side) -> bool:
    return bool(JAPANESE.search(side.text))


def _po(file: File) -> Iterator[_Entry]:
    language = ""
    for entry in read_entries(file.lines(PO_DECLARATION), file.name):
        if entry.is_header:
            language = entry.header_fields().get("language", "")
        elif not entry.obsolete:
            # A language with one form translates the plural, which is sure to have the number.
            sources = [entry.msgid] * (len(entry.msgstr) > 1) + [entry.plural or entry.msgid]
            for source, target in zip(sources, (entry.msgstr[0], entry.msgstr[-1]), strict=False):
                sides, line = (_Side(source), _Side(target)), entry.keyword_line + 1
                yield _Entry(*sides, line, ("", language), entry.context or "")


def _xliff(file: File) -> Iterator[_Entry]:
    for unit in read_units(file.blocks(XML_DECLARATION), file.name):
        # Trados and others mark the sentences of a version 1 unit inside it.
        sources, targets = (_marks(side) for side in (unit.holder.first("seg-source"), unit.target))
        both = [(source, targets.get(mid)) for mid, source in sources.items()] if targets else []
        languages = unit.source_language, unit.target_language
        for source, target in (both or [(unit.source, unit.target)]) * unit.translatable:
            yield _Entry(_side(source), _side(target), unit.holder.line, languages)


def _tmx(file: File) -> Iterator[_Entry]:
    usual = ""
    for unit in elements(file.blocks(XML_DECLARATION), file.name, ("header", "tu")):
        usual = unit.attributes.get("srclang", "") if unit.name == "header" else usual
        source = language_of(unit.attributes.get("srclang", usual))
        sides: dict[Language | None, list[_Side]] = {"ja": [], "en": [], None: []}
        for variant in unit.all("tuv"):
            tag = variant.attributes.get("xml:lang") or variant.attributes.get("lang", "")
            sides[language_of(tag)] += map(_side, variant.all("seg"))
        first = source or ("ja" if any(side.text for side in sides["ja"]) else "en")
        for target in sides[other(first)] or [_Side("")] * (not sides[None]):
            for given in sides[first][:1]:
                yield _Entry(given, target, unit.line, (first, ""), is_directed=bool(source))


def _marks(side: Element | None) -> dict[str | None, Element]:
    marks = (each for each in (side.descendants() if side else ()) if each.name == "mrk")
    return {m.attributes.get("mid"): m for m in marks if m.attributes.get("mtype") == "seg"}


def _side(element: Element | None) -> _Side:
    if element is None:
        return _Side("")
    tags = (_label(each) for each in element.descendants() if each.name in _INLINE)
    return _Side(segment_text(element), tuple(tags))


def _label(tag: Element) -> str:
    """XLIFF's tags are known by their ids, and TMX's by the code that they hold."""
    if number := tag.attributes.get("id") or tag.attributes.get("startRef"):
        return f'<{tag.name} id="{number}">'
    return (tag.name != "hi" and tag.text) or f"<{tag.name}>"


_READERS = {"po": _po, "xliff": _xliff, "tmx": _tmx}
