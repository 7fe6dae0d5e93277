"""Reading lines of text in whichever encoding they were saved, for every command."""

import codecs
import re
import sys
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from structebmt.errors import StructebmtError

STANDARD_INPUT = Path("-")

_BLOCK = 1 << 20  # bytes; the first block decides the encoding
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
]
_ENCODINGS = ["utf-8", "cp932", "euc_jp", "utf-16-le", "utf-16-be"]
_COMMON = re.compile(r"[ぁ-ヺ、。\n\t a-z]")
_LINE_END = re.compile(r"\r*\n|\r")


def read_lines(path: Path) -> Iterator[str]:
    """Lines without their ends. Only LF, CRLF and CR end a line; U+2028 and form feeds do not."""
    try:
        if path == STANDARD_INPUT:
            yield from _decode(sys.stdin.buffer, "Standard input")
        else:
            with path.open("rb") as stream:
                yield from _decode(stream, str(path))
    except OSError as error:
        raise StructebmtError(f"Cannot read {path} ({error.strerror}); check the path.") from error


def split_lines(text: str) -> list[str]:
    return _LINE_END.split(text.removesuffix("\n").removesuffix("\r"))


def _decode(stream: BinaryIO, name: str) -> Iterator[str]:
    sample = stream.read(_BLOCK)
    encoding = _detect(sample)
    decoder = codecs.getincrementaldecoder(encoding)("structebmt-mark")
    blocks = chain([sample], iter(lambda: stream.read(_BLOCK), b""), [b""])
    number, unfinished = 0, ""
    for block in blocks:
        text = unfinished + decoder.decode(block, final=not block)
        held = len(text) - len(text.rstrip("\r")) if block else 0  # Its LF may come next.
        *lines, unfinished = _LINE_END.split(text[: len(text) - held])
        unfinished += "\r" * held
        if not block and unfinished.strip("\x1a"):
            lines.append(unfinished)
        for line in lines:
            number += 1
            if "\0" in line:
                raise StructebmtError(
                    f"{name}, line {number}: this is not {encoding.upper()} text; "
                    "save the file as UTF-8 plain text."
                )
            yield line.lstrip("\ufeff")  # Joined files have a mark inside too.


# Undecodable bytes become NUL, which no text holds, so that the error can name their line.
codecs.register_error("structebmt-mark", lambda error: ("\0", getattr(error, "end", 0)))


def _detect(sample: bytes) -> str:
    for mark, encoding in _MARKS:
        if sample.startswith(mark):
            return encoding

    def decoded(encoding: str) -> str:
        return codecs.getincrementaldecoder(encoding)("structebmt-mark").decode(sample)

    def plausibility(encoding: str) -> int:
        text = decoded(encoding)
        return len(_COMMON.findall(text)) - 2 * text.count("\0") - len(re.findall("[｡-ﾟ]", text))

    return "utf-8" if "\0" not in decoded("utf-8") else max(_ENCODINGS, key=plausibility)
