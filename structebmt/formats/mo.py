"""The entries of a compiled gettext catalog."""

import re
import struct
from collections.abc import Iterator

from structebmt.errors import StructebmtError
from structebmt.formats.encodings import detect_encoding
from structebmt.formats.files import File
from structebmt.formats.limits import LONGEST_PIECE
from structebmt.formats.po import Entry

BYTE_ORDERS = {b"\xde\x12\x04\x95": "<", b"\x95\x04\x12\xde": ">"}


def read_compiled(file: File) -> Iterator[Entry]:
    """The number of an entry stands for its line."""
    with file.open() as stream:
        content = stream.read(LONGEST_PIECE + 1)
    if len(content) > LONGEST_PIECE:
        raise StructebmtError(f"{file.name} is too large; turn it into PO with msgunfmt.")
    try:
        pairs = _pairs(content)
        declared = re.search(rb"charset=([\w.-]+)", dict(pairs).get(b"", b""))
        sample = b"\n".join(text for pair in pairs for text in pair).replace(b"\0", b"\n")
        encoding = detect_encoding(sample, declared[1].decode() if declared else "")
        for number, (source, target) in enumerate(pairs):
            context, mark, message = source.decode(encoding).rpartition("\x04")
            entry = Entry(range(number, number + 1), number, context=context if mark else None)
            entry.msgid, _, plural = message.partition("\0")
            entry.plural, entry.msgstr = plural or None, target.decode(encoding).split("\0")
            yield entry
    except (struct.error, ValueError) as error:
        raise StructebmtError(f"{file.name} is a damaged catalog; compile it again.") from error


def _pairs(content: bytes) -> list[tuple[bytes, bytes]]:
    order = BYTE_ORDERS[content[:4]]
    count, *tables = struct.unpack_from(f"{order}3I", content, 8)
    sides, room = [], 2 * len(content)  # Entries that overlap could add up to far more.
    for table in tables:
        numbers = struct.unpack_from(f"{order}{2 * count}I", content, table)
        places = list(zip(numbers[1::2], numbers[::2], strict=True))
        room -= sum(length for _, length in places)
        if room < 0 or any(start + length > len(content) for start, length in places):
            raise ValueError
        sides.append([content[start : start + length] for start, length in places])
    return list(zip(*sides, strict=True))
