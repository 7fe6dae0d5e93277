"""Writing pairs as TMX or TSV, such that building from the file gives exactly the same pairs."""

import re
from collections.abc import Callable, Iterable, Iterator
from html import escape
from importlib import metadata
from pathlib import Path
from typing import TextIO

from structebmt.errors import StructebmtError
from structebmt.formats.bilingual import CREATION_TOOL
from structebmt.formats.cells import EXPORT_HEADER, write_cell
from structebmt.formats.inline import CHARACTER_TYPE
from structebmt.resources import replacing

Pairs = Iterable[tuple[str, str]]

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def write_pairs(pairs: Pairs, path: Path, format: str | None = None) -> int:
    """Gives their number. The suffix decides the format, and the file changes only on success."""
    format = format or format_of(path)
    # Without the mark, Excel takes UTF-8 for the local code page.
    encoding = "utf-8-sig" if format == "tsv" else "utf-8"
    with replacing(path) as draft, draft.open("w", encoding=encoding, newline="") as stream:
        return stream_pairs(pairs, stream, format)


def format_of(path: Path) -> str:
    if (format := path.suffix.lower()[1:]) not in FORMATS:
        raise StructebmtError(f"Cannot tell the format of {path}; end its name in .tmx or .tsv.")
    return format


def stream_pairs(pairs: Pairs, stream: TextIO, format: str) -> int:
    count = 0

    def counted() -> Iterator[tuple[str, str]]:
        nonlocal count
        for pair in pairs:
            count += 1
            yield pair

    stream.writelines(FORMATS[format](counted()))
    return count


def _tsv(pairs: Pairs) -> Iterator[str]:
    yield "\t".join(EXPORT_HEADER) + "\n"
    yield from (f"{write_cell(ja)}\t{write_cell(en)}\n" for ja, en in pairs)


def _tmx(pairs: Pairs) -> Iterator[str]:
    yield (
        '<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4">\n'
        f'  <header creationtool="{CREATION_TOOL}" '
        f'creationtoolversion="{metadata.version("structebmt")}" segtype="sentence" '
        'o-tmf="structebmt" adminlang="en" srclang="*all*" datatype="plaintext"/>\n  <body>\n'
    )
    for number, (ja, en) in enumerate(pairs, 1):
        yield (
            f'    <tu tuid="{number}">\n'
            f'      <tuv xml:lang="ja"><seg>{_segment(ja)}</seg></tuv>\n'
            f'      <tuv xml:lang="en"><seg>{_segment(en)}</seg></tuv>\n'
            "    </tu>\n"
        )
    yield "  </body>\n</tmx>\n"


def _segment(text: str) -> str:
    escaped = escape(text, quote=False).replace("\r", "&#13;")
    return _NOT_XML.sub(lambda c: f'<ph type="{CHARACTER_TYPE}{ord(c[0]):04X}"/>', escaped)


FORMATS: dict[str, Callable[[Pairs], Iterator[str]]] = {"tmx": _tmx, "tsv": _tsv}
