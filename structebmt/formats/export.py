"""Writing pairs as TMX or TSV, such that building from the file gives exactly the same pairs."""

from collections.abc import Callable, Iterable, Iterator
from importlib import metadata
from pathlib import Path
from typing import TextIO

from structebmt.errors import StructebmtError
from structebmt.formats.cells import EXPORT_HEADER, write_cell
from structebmt.formats.provenance import Provenance
from structebmt.formats.tmx import CREATION_TOOL, written_unit
from structebmt.resources import replacing

Unit = tuple[str, str, Provenance]
Pairs = Iterable[tuple[str, str] | Unit]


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

    def counted() -> Iterator[Unit]:
        nonlocal count
        for pair in pairs:
            count += 1
            yield pair if len(pair) == 3 else (*pair, Provenance(unit=str(count)))

    stream.writelines(FORMATS[format](counted()))
    return count


def _tsv(units: Iterable[Unit]) -> Iterator[str]:
    yield "\t".join(EXPORT_HEADER) + "\n"
    yield from (f"{write_cell(ja)}\t{write_cell(en)}\n" for ja, en, _ in units)


def _tmx(units: Iterable[Unit]) -> Iterator[str]:
    yield (
        '<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4">\n'
        f'  <header creationtool="{CREATION_TOOL}" '
        f'creationtoolversion="{metadata.version("structebmt")}" segtype="sentence" '
        'o-tmf="structebmt" adminlang="en" srclang="*all*" datatype="plaintext"/>\n  <body>\n'
    )
    yield from (written_unit(*unit) for unit in units)
    yield "  </body>\n</tmx>\n"


FORMATS: dict[str, Callable[[Iterable[Unit]], Iterator[str]]] = {"tmx": _tmx, "tsv": _tsv}
