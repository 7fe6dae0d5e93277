"""Java's properties."""

import re

from structebmt.documents.directives import GUESSED
from structebmt.documents.job import Job
from structebmt.documents.resource_files.trees import Tree
from structebmt.formats.resource_files.escapes import BACKSLASHED, in_ascii
from structebmt.formats.resource_files.properties import read_properties
from structebmt.formats.resource_files.values import Value


def rewrite(text: str, job: Job) -> str:
    # Only a file with more than Latin-1 shows that its reader takes UTF-8. Any takes escapes.
    is_unicode = bool(re.search(r"[^\0-\xff]", text))

    def written(_: Value, new: str) -> str:
        escaped = re.sub("^[ =:]", r"\\\g<0>", new.translate(BACKSLASHED))
        return escaped if is_unicode else in_ascii(escaped)

    tree = Tree(text, job, written, (GUESSED, "java-format"))
    return tree.rewritten(read_properties(text, job.name))
