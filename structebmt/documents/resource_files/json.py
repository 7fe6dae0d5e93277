"""JSON, as i18next, Flutter's ARB, browser extensions and many others use it."""

import json
import re

from structebmt.documents.job import Job
from structebmt.documents.resource_files.trees import Tree
from structebmt.formats.resource_files.json import read_json


def rewrite(text: str, job: Job) -> str:
    if not text.strip():
        return text
    is_escaped = text.isascii() and bool(re.search(r"\\u(?!00[0-7])", text))
    tree = Tree(text, job, lambda _, new: json.dumps(new, ensure_ascii=is_escaped))
    return tree.rewritten(read_json(text, job.name))
