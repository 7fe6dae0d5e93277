"""The parts of an Excel workbook that hold text. A string stays a string, whatever it says."""

import html
import re
from collections.abc import Iterator
from functools import cached_property

from structebmt.documents.job import Job
from structebmt.documents.office.package import Package
from structebmt.documents.office.paragraphs import Rewritten, drawings, rewritten
from structebmt.documents.office.references import References
from structebmt.documents.office.runs import Look, translated_runs
from structebmt.documents.office.sheet_runs import font_look, sheet_items, sheet_text, text_element
from structebmt.documents.office.source import Source
from structebmt.documents.parts import Edit, Part, edited, scan, written
from structebmt.documents.xml_edits import escaped
from structebmt.formats.cells import without_codes
from structebmt.formats.xml import Element

# Most of a sheet is numbers, so its shared strings are picked out without building elements.
_SHARED_CELL = re.compile(
    r"""<(?:\w+:)?c(?=[^<>]*?\st=["']s["'])(\s[^<>]*+)>\s*+<(?:\w+:)?v>\s*+(\d{1,9})\s*+<"""
)
_ATTRIBUTE = re.compile(r"""\s([rs])=["']([^"']*)""")
_MARGINS = tuple(page + end for page in ("odd", "even", "first") for end in ("Header", "Footer"))
_MARGIN_CODE = re.compile(
    r'(?P<text>&&)|(?P<variable>&(?:P(?:[-+]\d+)?|[NDTFAZG]))|&(?:"[^"]*"|\d+|K[\w+-]{6}|.)|\n'
)


def rewrite(package: Package, job: Job) -> Rewritten:
    return _Workbook(package, job).rewritten()


class _Workbook:
    def __init__(self, package: Package, job: Job) -> None:
        self._package, self._job = package, job
        listed = package.listed(package.main, "sheet")
        self._sheets = {part: sheet.attributes.get("name", "") for sheet, part in listed}
        self._references = References(package, list(self._sheets))

    def rewritten(self) -> Rewritten:
        package, job = self._package, self._job
        for part in package.related(package.main, "sharedStrings"):
            yield part, edited(package.text(part), self._shared_strings(part))
        for sheet, name in self._sheets.items():
            yield sheet, edited(package.text(sheet), self._own_strings(sheet, name))
            for part in package.related(sheet, "comments"):
                yield part, edited(package.text(part), self._notes(part, name))
            for part in package.related(sheet, "threadedComment"):
                yield from rewritten(package, part, job, f"{name}, comment {{}}", ("text",))
        for sheet, name in self._sheets.items():
            yield from drawings(package, sheet, job, f"{name}, drawing")
        yield from self._references.tables()

    def _shared_strings(self, part: str) -> Iterator[Edit]:
        """In the order of the cells that first use them."""
        waiting = dict(enumerate(self._package.elements(part, "si")))
        for sheet, name in self._sheets.items():
            for found in _SHARED_CELL.finditer(self._package.text(sheet)):
                if string := waiting.pop(int(found[2]), None):
                    yield from self._cell(part, string, name, dict(_ATTRIBUTE.findall(found[1])))
        for string in waiting.values():
            yield from self._cell(part, string, "A string that no cell shows", {})

    def _own_strings(self, sheet: str, name: str) -> Iterator[Edit]:
        text = self._package.text(sheet)
        has_some = "inlineStr" in text or any(f"{margin}>" in text for margin in _MARGINS)
        for element in self._package.elements(sheet, "is", *_MARGINS) if has_some else ():
            if element.name == "is":
                yield from self._cell(sheet, element, name, (element.parent or element).attributes)
            else:
                yield from self._margin(element, name)

    def _cell(self, part: str, string: Element, sheet: str, cell: dict[str, str]) -> Iterator[Edit]:
        line = self._job.line_for(f"{sheet}!{cell['r']}" if "r" in cell else sheet)
        old, references = sheet_text(string), self._references
        if references.needs(old):
            if self._job.wants(old):
                self._job.warn(line, "left as it was, because a formula or a filter names its text")
            return
        font = (
            self._fonts.get(cell.get("s", "0"), frozenset()) if string.first("r") else frozenset()
        )
        if edit := self._string(part, string, font, line):
            new = without_codes(html.unescape(re.sub("<[^>]*>", "", edit.text)))
            name = references.renamed(old, new)
            if name == old != new:
                self._job.warn(line, "left as it was, because two columns would have one name")
            else:
                yield edit if name == new else edit._replace(text=text_element(string, name))

    def _string(self, part: str, string: Element, font: Look, line: int) -> Edit | None:
        """The readings go with the text that they explain."""
        source = Source(self._package.text(part), (), self._job.to)
        new = translated_runs(sheet_items(string, source, font), self._job, line)
        content = string.all("t", "r", "rPh")
        return None if new is None else Edit(content[0].start, content[-1].stop, new)

    def _notes(self, part: str, sheet: str) -> Iterator[Edit]:
        for note in self._package.elements(part, "comment"):
            line = self._job.line_for(f"{sheet}!{note.attributes.get('ref', '')}, note")
            edits = (self._string(part, string, frozenset(), line) for string in note.all("text"))
            yield from filter(None, edits)

    def _margin(self, element: Element, sheet: str) -> Iterator[Edit]:
        """A header or a footer, in which & starts a code."""

        def part(code: re.Match[str]) -> Part:
            if code["text"]:
                return Part("text", code[0], "&")
            return Part("variable" if code["variable"] else "wall", code[0])

        parts = scan(element.text, _MARGIN_CODE, part)
        draft = self._job.draft(parts, self._job.line_for(f"{sheet}, header or footer"))
        new = ""
        for each in draft.parts:
            piece = written([each], lambda text: text.replace("&", "&&"))
            is_glued = piece[:1].isdigit() and re.search(r"&\d+\Z", new)  # to a font's size
            new += " " * bool(is_glued) + piece
        if new != element.text:
            yield Edit(element.inner_start, element.inner_stop, escaped(new))

    @cached_property
    def _fonts(self) -> dict[str, Look]:
        """By the number of a cell's style."""
        parts = self._package.related(self._package.main, "styles")
        lists = {
            e.name: e.elements()
            for p in parts
            for e in self._package.elements(p, "fonts", "cellXfs")
        }
        fonts = {str(k): font_look(font) for k, font in enumerate(lists.get("fonts", ()))}
        numbers = (style.attributes.get("fontId", "0") for style in lists.get("cellXfs", ()))
        return {str(k): fonts.get(number, frozenset()) for k, number in enumerate(numbers)}
