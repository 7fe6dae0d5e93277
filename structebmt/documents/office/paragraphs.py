"""Going through the paragraphs of a part, those of text boxes and shapes among them."""

from collections.abc import Callable, Iterator
from itertools import count

from structebmt.documents.job import Job
from structebmt.documents.office.drawing_runs import drawing_items
from structebmt.documents.office.package import Package
from structebmt.documents.office.runs import translated_runs
from structebmt.documents.office.source import Source
from structebmt.documents.office.word_runs import word_items
from structebmt.documents.parts import LINE_END, Edit, Part, edited, scan, written
from structebmt.documents.xml_edits import escaped
from structebmt.formats.xml import Element

Rewritten = Iterator[tuple[str, str]]  # parts, each with its new text

_DRAWINGS = ("drawing", "chart", "chartEx", "chartUserShapes", "diagramData", "diagramDrawing")


class Paragraphs:
    """`place` names the part in warnings, and may have {} for the number of the paragraph."""

    def __init__(self, text: str, job: Job, place: str) -> None:
        self._text, self._job, self._place, self._numbers = text, job, place, count(1)

    def edits(self, element: Element) -> Iterator[Edit]:
        """For a paragraph, for an element that holds some, or for one that holds bare text."""
        if element.name == "p":
            yield from self._paragraph(element)
        elif element.name in ("text", "v", "t") and not element.elements():
            if (new := translated_text(element.text, self._job, self._line())) != element.text:
                yield Edit(element.inner_start, element.inner_stop, escaped(new))
        else:
            for inner in element.outermost("p", *["v"] * element.name.endswith("Cache")):
                yield from self.edits(inner)

    def _inner(self, holder: Element, tag: str, is_alternative: bool = False) -> Iterator[Edit]:
        """For text boxes, and for text of which the file gives each reader its own version."""
        for each in holder.outermost("p", "AlternateContent", *["t"] * is_alternative):
            if each.name == "AlternateContent":
                yield from self._inner(each, tag, True)
            elif each.name == "p" or each.tag == tag:
                yield from self.edits(each)

    def _line(self) -> int:
        return self._job.line_for(self._place.replace("{}", str(next(self._numbers))))

    def _paragraph(self, paragraph: Element) -> list[Edit]:
        line = self._line()
        inner = list(self._inner(paragraph, f"{paragraph.prefix}t"))
        content = [e for e in paragraph.elements() if e.name not in ("pPr", "endParaRPr")]
        if not content:
            return inner
        is_word = "wordprocessingml" in paragraph.namespace
        source = Source(self._text, inner, self._job.to)
        items = (word_items if is_word else drawing_items)(content, source)
        new = translated_runs(items, self._job, line)
        return inner if new is None else [Edit(content[0].start, content[-1].stop, new)]


def translated_text(text: str, job: Job, line: int) -> str:
    """One with no runs, such as a comment or the label of a chart."""
    return written(job.draft(scan(text, LINE_END, lambda end: Part("break", end[0])), line).parts)


def rewritten(
    package: Package,
    part: str,
    job: Job,
    place: str,
    names: tuple[str, ...] = ("p",),
    is_shown: Callable[[Element], bool] = bool,
) -> Rewritten:
    """A part whose text is in elements of these names, and then its drawings."""
    text = package.text(part)
    paragraphs, shown = (
        Paragraphs(text, job, place),
        filter(is_shown, package.elements(part, *names)),
    )
    yield part, edited(text, [edit for element in shown for edit in paragraphs.edits(element)])
    yield from drawings(package, part, job, place)


def drawings(package: Package, part: str, job: Job, place: str) -> Rewritten:
    """Its charts, diagrams and shapes, which have parts of their own."""
    found = package.related(part, *_DRAWINGS)
    for each in found:  # It grows: a sheet's drawing has charts, and a chart has shapes.
        found += [inner for inner in package.related(each, *_DRAWINGS) if inner not in found]
        text = package.text(each)
        paragraphs = Paragraphs(text, job, place.replace("{}", "of a drawing"))
        holders = package.elements(each, "p", "strCache", "multiLvlStrCache", "v")
        labels = (e for e in holders if e.name != "v" or (e.parent and e.parent.name == "tx"))
        yield each, edited(text, [edit for element in labels for edit in paragraphs.edits(element)])
