"""The passages of a document in any format, as a reader meets them: repeats too."""

import logging
import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from structebmt.documents import format_of
from structebmt.documents.kinds import refuse_unsupported
from structebmt.documents.segments import Segment, read_segments
from structebmt.documents.tagging import shown
from structebmt.script import Language, other

_FORMATTING = re.compile(r"</?g\d+/?>")


class Passage(NamedTuple):
    """A paragraph, a heading, a cell or a message, with its code but without its formatting."""

    line: int
    text: str


def read_passages(
    path: Path, format: str | None = None, to: Language | None = None
) -> tuple[Language, list[Passage]]:
    """With the language that they are in."""
    if not format:
        refuse_unsupported(str(path))
    document = read_segments(path, format=format or format_of(str(path)) or "text", to=to)
    for warning in document.warnings:
        logging.getLogger("structebmt").warning(f"{path}: {warning}.")
    return other(document.to), list(passages_of(document.segments))


def passages_of(segments: Iterable[Segment]) -> Iterator[Passage]:
    for (_, line), own in groupby(segments, key=lambda segment: (segment.passage, segment.line)):
        texts = (each.gap + shown(_FORMATTING.sub("", each.source), each.markup) for each in own)
        yield Passage(line, "".join(texts).strip())
