"""The parts of a PowerPoint presentation that hold text."""

from structebmt.documents.job import Job
from structebmt.documents.office.package import Package
from structebmt.documents.office.paragraphs import Rewritten, rewritten
from structebmt.formats.xml import Element


def rewrite(package: Package, job: Job) -> Rewritten:
    slides = dict.fromkeys(slide for _, slide in package.listed(package.main, "sldId"))
    for number, slide in enumerate(slides, 1):
        yield from rewritten(package, slide, job, f"Slide {number}")
        for notes in package.related(slide, "notesSlide"):
            yield from rewritten(package, notes, job, f"Slide {number}, notes")
        for comments in package.related(slide, "comments"):
            yield from rewritten(package, comments, job, f"Slide {number}, comments", ("p", "text"))
    masters = package.related(package.main, "slideMaster", "notesMaster", "handoutMaster")
    layouts = [layout for master in masters for layout in package.related(master, "slideLayout")]
    for template in dict.fromkeys([*masters, *layouts]):
        yield from rewritten(package, template, job, "Slide master", ("sp", "p"), _is_shown)


def _is_shown(shape: Element) -> bool:
    """A template's placeholder only prompts the author, unless it is a header or a footer."""
    return all(each.attributes.get("type") in ("hdr", "ftr") for each in shape.outermost("ph"))
