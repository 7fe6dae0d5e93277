"""The passages of a document in any format, as a translation of it meets them: repeats too.

`translate_document` asks for each text once, but warns of a flag wherever that text stands. So
each is "translated" into itself with a flag, and the warnings are the list of passages.
"""

import logging
import re
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import NamedTuple

from structebmt.documents import format_of, translate_document
from structebmt.documents.kinds import refuse_unsupported
from structebmt.result import Piece, Translation
from structebmt.script import Language, other

_FORMATTING = re.compile(r"</?g\d+/?>")
_WARNING = re.compile(r"check (?P<shown>.*)\(passage (?P<number>\d+), seen \d+\)")


class Passage(NamedTuple):
    """A paragraph, a heading, a cell or a message, without its formatting."""

    line: int
    text: str


class _Flag(tuple[Piece, ...]):
    """The pieces of one text. The flag differs each time, as equal warnings are given once."""

    text: str
    number: int
    order: Iterator[int]

    def __iter__(self) -> Iterator[Piece]:
        flag = f"passage {self.number}, seen {next(self.order)}"
        yield Piece("", self.text, "copied", flag=flag)


def read_passages(
    path: Path, format: str | None = None, to: Language | None = None
) -> tuple[Language, list[Passage]]:
    """With the language that they are in."""
    bare: list[str] = []
    order = count()

    def copies(texts: Sequence[str], to: Language) -> Iterator[Translation]:
        for text in texts:
            flag = _Flag()
            flag.text, flag.number, flag.order = _FORMATTING.sub("", text), len(bare), order
            bare.append(flag.text)
            yield Translation(text, text, to, flag)

    if not format:
        refuse_unsupported(str(path))
    format = format or format_of(str(path)) or "text"
    document = translate_document(path, copies, format=format, to=to)
    passages = []
    for line, warning in document.warnings:
        if found := _WARNING.fullmatch(warning):
            text = bare[int(found["number"])]
            # The warning has the code and the variables that tags stand for, but loses spacing.
            text = found["shown"] if re.search(r"[<{]x\d", text) else text
            passages.append(Passage(line, text.strip()))
        else:
            logging.getLogger("structebmt").warning(f"{path}: {document.place(line)}: {warning}.")
    return other(document.to), passages
