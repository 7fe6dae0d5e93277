"""Plain text: one line out for each line in."""

from structebmt.documents.job import Job
from structebmt.documents.parts import LINE_END, Part, scan, written


def rewrite(text: str, job: Job) -> str:
    return written(job.translate(scan(text, LINE_END, lambda end: Part("wall", end[0])), 1))
