"""Word, PowerPoint and Excel files. Only their text is rewritten, inside the parts that hold it."""

from structebmt.documents.job import Job
from structebmt.documents.office import presentation, word, workbook
from structebmt.documents.office.package import Package
from structebmt.errors import StructebmtError

_BY_ROOT = {"document": word, "presentation": presentation, "workbook": workbook}


def rewrite(package: Package, job: Job) -> dict[str, str]:
    """The new text of each part. The content tells the kind, as files are often misnamed."""
    kind = _BY_ROOT.get(package.root_of(package.main))
    if not kind:
        raise StructebmtError(
            f"{package.name} is no document, presentation or workbook; "
            "save it as .docx, .pptx or .xlsx."
        )
    if package.related("", "origin"):
        job.warn(job.line_for("The file"), "its digital signature does not hold for a translation")
    return dict(kind.rewrite(package, job))
