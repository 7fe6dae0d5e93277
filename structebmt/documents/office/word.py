"""The parts of a Word document that hold text."""

from collections.abc import Iterator

from structebmt.documents.job import Job
from structebmt.documents.office.package import Package
from structebmt.documents.office.paragraphs import Rewritten, rewritten
from structebmt.documents.parts import Edit, edited
from structebmt.formats.xml import Element, elements

_STORIES = ("header", "footer", "footnotes", "endnotes", "comments")


def rewrite(package: Package, job: Job) -> Rewritten:
    places = {package.main: "Paragraph {}"}
    for kind in _STORIES:
        for part in package.related(package.main, kind):
            places[part] = f"{kind.title()}, paragraph {{}}"
    for story, place in places.items():
        for part, text in rewritten(package, story, job, place):
            yield part, _unbound(package.text(part), text, package.name)
    if package.related(package.main, "aFChunk"):
        problem = "it embeds text in another format; save it once in Word to have that translated"
        job.warn(job.line_for("The file"), problem)


def _unbound(old: str, new: str, name: str) -> str:
    """Word refills a bound control, such as a cover's title, from the untranslated properties."""
    if "dataBinding" not in new or old == new:
        return new
    kept = {control.text for control in _controls(old, name)}
    bindings = (
        binding
        for control in _controls(new, name)
        if control.text not in kept
        for settings in control.all("sdtPr")
        for binding in settings.all("dataBinding")
    )
    return edited(new, (Edit(binding.start, binding.stop, "") for binding in bindings))


def _controls(text: str, name: str) -> Iterator[Element]:
    for outer in elements([text], name, ("sdt",)):
        yield from (e for e in (outer, *outer.descendants()) if e.name == "sdt")
