"""Apple's .strings."""

from structebmt.documents.job import Job
from structebmt.documents.resource_files.trees import Tree
from structebmt.formats.resource_files.apple import read_strings
from structebmt.formats.resource_files.escapes import BACKSLASHED
from structebmt.formats.resource_files.values import Value

_ESCAPES = BACKSLASHED | {ord('"'): '\\"'}


def rewrite(text: str, job: Job) -> str:
    return Tree(text, job, _written).rewritten(read_strings(text, job.name))


def _written(value: Value, text: str) -> str:
    return " = " * (value.start == value.stop) + f'"{text.translate(_ESCAPES)}"'
