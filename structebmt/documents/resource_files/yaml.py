"""YAML. A string keeps the way it was written, where that reads back as the translation."""

import json
import re
from contextlib import suppress
from functools import partial

import yaml

from structebmt.documents.job import Job
from structebmt.documents.parts import line_ending
from structebmt.documents.resource_files.trees import Tree
from structebmt.formats.resource_files.escapes import in_ascii
from structebmt.formats.resource_files.values import Value
from structebmt.formats.resource_files.yaml import read_yaml

_BLOCK = re.compile(r"([|>][-+\d]*+)([^\r\n]*+)\s*?^( *+)\S.*?(\s*+)\Z", re.MULTILINE | re.DOTALL)
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ufeff]+")


def rewrite(text: str, job: Job) -> str:
    write = partial(_written, text, line_ending(text))
    return Tree(text, job, write).rewritten(read_yaml(text, job.name))


def _written(document: str, ending: str, value: Value, text: str) -> str:
    quoted = _UNPRINTABLE.sub(
        lambda found: in_ascii(found[0]), json.dumps(text, ensure_ascii=False)
    )
    if block := _BLOCK.match(document, value.start, value.stop):
        header, comment, indentation, end = block.groups()
        # A folded block needs an empty line for each line break.
        body = re.sub(r"(?<=\S)\n+(?=\S)", "\\g<0>\n", text) if value.style == ">" else text
        lines = [line and indentation + line for line in body.rstrip("\n").split("\n")]
        new = ending.join([header + comment, *lines]) + end
        fits = indentation and _reads_as(f"key: {new}", text)
        return new if fits else quoted + comment + end
    new = {"": text, "'": "'" + text.replace("'", "''") + "'"}.get(value.style, "\n")
    frame = f"{{key: {new}}}" if value.in_flow else f"key: {new}"
    return new if "\n" not in new and _reads_as(frame, text) else quoted


def _reads_as(entry: str, text: str) -> bool:
    with suppress(yaml.YAMLError, ValueError, RecursionError):
        return bool(yaml.safe_load(entry) == {"key": text})
    return False
