"""Reading text in whichever encoding it was saved, for every command."""

import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, pairwise
from pathlib import Path
from typing import IO, NamedTuple

from structebmt.errors import StructebmtError
from structebmt.formats.encodings import UNDECODABLE, byte_order_mark, decoder, detect_encoding
from structebmt.formats.limits import LONGEST_PIECE
from structebmt.formats.signatures import refuse_unreadable

STANDARD_INPUT = Path("-")

Declaration = re.Pattern[bytes]
"""Finds where a format names its own encoding, which is the pattern's first group."""

_BLOCK = 1 << 20  # bytes; the first block decides the encoding
_LINE_END = re.compile(r"\n|(?<!\r)\r++\n|\r")


class Decoded(NamedTuple):
    """A whole file, with what it takes to write it back as it was."""

    text: str  # with its own line ends, and without the mark
    encoding: str  # a codec that writes no mark of its own
    bom: bytes
    newline: str  # the first line end, or LF

    def encode(self, text: str, errors: str = "strict") -> bytes:
        return self.bom + text.encode(self.encoding, errors)


def read_text(path: Path, declaration: Declaration | None = None) -> Decoded:
    with opened(path) as stream:
        return decode(stream.read(), name_of(path), declaration)


def decode(content: bytes, name: str, declaration: Declaration | None = None) -> Decoded:
    """
    >>> decode("髙い\\r\\n".encode("cp932"), "notes.txt")
    Decoded(text='髙い\\r\\n', encoding='cp932', bom=b'', newline='\\r\\n')
    """
    refuse_unreadable(content, name)
    bom, encoding = byte_order_mark(content), _encoding_of(content, declaration)
    text = "".join(_decoded_blocks([content[len(bom) :]], encoding, name))
    first_end = re.search(r"\r\n?|\n", text)
    return Decoded(text, encoding, bom, first_end[0] if first_end else "\n")


def read_lines(path: Path) -> Iterator[str]:
    """Lines without their ends. Only LF, CRLF and CR end a line; U+2028 and form feeds do not."""
    with opened(path) as stream:
        yield from lines_in(text_blocks(stream, name_of(path)), name_of(path))


def split_lines(text: str) -> list[str]:
    return _LINE_END.split(text.removesuffix("\n").removesuffix("\r"))


def lines_with_ends(text: str) -> list[str]:
    """The lines of `read_lines`, such that they join to the text again."""
    cuts = [0, *(end.end() for end in _LINE_END.finditer(text)), len(text)]
    return [text[start:stop] for start, stop in pairwise(cuts) if start < stop]


def name_of(path: Path) -> str:
    return "Standard input" if path == STANDARD_INPUT else str(path)


@contextmanager
def opened(path: Path) -> Iterator[IO[bytes]]:
    try:
        if path == STANDARD_INPUT:
            yield sys.stdin.buffer
        else:
            with path.open("rb") as stream:
                yield stream
    except OSError as error:
        raise StructebmtError(f"Cannot read {path} ({error.strerror}); check the path.") from error


def text_blocks(
    stream: IO[bytes], name: str, declaration: Declaration | None = None
) -> Iterator[str]:
    """The text of a stream of any length, piece by piece, without its mark."""
    sample = stream.read(_BLOCK)
    refuse_unreadable(sample, name)
    rest = iter(lambda: stream.read(_BLOCK), b"")
    blocks = chain([sample.removeprefix(byte_order_mark(sample))], rest)
    yield from _decoded_blocks(blocks, _encoding_of(sample, declaration), name)


def lines_in(blocks: Iterable[str], name: str) -> Iterator[str]:
    number, unfinished, held = 0, "", ""
    for block in chain(filter(None, blocks), [""]):
        text = held + block
        complete = text.rstrip("\r") if block else text  # Its LF may come next.
        held = text[len(complete) :]
        lines = _LINE_END.split(complete)
        lines[0] = unfinished + lines[0]
        if len(lines[0]) + len(held) > LONGEST_PIECE:
            raise StructebmtError(
                f"{name}, line {number + 1}: the line has over {LONGEST_PIECE:,} characters; "
                "check that this is the right file."
            )
        unfinished = lines.pop()
        if not block and unfinished.strip("\x1a"):
            lines.append(unfinished)
        number += len(lines)
        yield from (line.lstrip("\ufeff") for line in lines)  # Joined files have a mark inside too.


def _encoding_of(sample: bytes, declaration: Declaration | None) -> str:
    declared = declaration.search(sample, 0, 1 << 16) if declaration else None
    return detect_encoding(sample, declared[1].decode("ascii", "ignore") if declared else "")


def _decoded_blocks(blocks: Iterable[bytes], encoding: str, name: str) -> Iterator[str]:
    decoding, line = decoder(encoding), 1
    for block in chain(filter(None, blocks), [b""]):
        text, bad, _ = decoding.decode(block, final=not block).partition(UNDECODABLE)
        yield text
        line += text.count("\n") or text.removesuffix("\r").count("\r")
        if bad:
            raise StructebmtError(
                f"{name}, line {line}: this is not {encoding.upper()} text, or has a NUL; "
                "save the file as UTF-8 plain text."
            )
