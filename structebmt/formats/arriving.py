"""The lines of standard input, given as soon as a pipe or a terminal has them."""

import sys
from collections.abc import Iterator
from io import BufferedIOBase
from typing import cast

from structebmt.errors import StructebmtError
from structebmt.formats.encodings import UNDECODABLE, byte_order_mark, decoder, detect_encoding
from structebmt.formats.limits import LONGEST_PIECE
from structebmt.formats.signatures import refuse_unreadable
from structebmt.formats.text import STANDARD_INPUT, decode, lines_in, name_of

_BLOCK = 1 << 20


def arriving_lines() -> Iterator[list[str]]:
    """The lines of `read_lines`, in batches. The first that is not ASCII decides the encoding."""
    stream, name = cast(BufferedIOBase, sys.stdin.buffer), name_of(STANDARD_INPUT)
    encoding, number = "", 0
    for block in _whole_lines(stream, name):
        if not number:
            refuse_unreadable(block, name)
        if not number and (b"\0" in block or len(byte_order_mark(block)) == 2):
            # In UTF-16 and UTF-32, the byte of LF ends no line.
            yield list(lines_in([decode(block + stream.read(), name).text], name))
            return
        if not encoding and (not block.isascii() or b"\x1b$" in block):
            encoding = detect_encoding(block)
        text, bad, _ = decoder(encoding or "ascii").decode(block, True).partition(UNDECODABLE)
        if bad:
            line = number + text.count("\n") + 1
            raise StructebmtError(
                f"{name}, line {line}: this is not {encoding.upper() or 'plain'} text; "
                "send it as UTF-8."
            )
        lines = list(lines_in([text], name))
        number += len(lines)
        yield lines


def _whole_lines(stream: BufferedIOBase, name: str) -> Iterator[bytes]:
    while block := stream.read1(_BLOCK):
        if not block.endswith(b"\n"):
            rest = stream.readline(LONGEST_PIECE)
            if len(rest) == LONGEST_PIECE:
                raise StructebmtError(
                    f"{name} has a line of over {LONGEST_PIECE:,} bytes; check what is sent to it."
                )
            block += rest
        yield block
