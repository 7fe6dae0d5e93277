"""Reading sentence pairs from files of any format. docs/corpora.md describes each."""

import logging
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.formats.bilingual import mo_rows, po_rows, tbx_rows, xliff_rows
from structebmt.formats.conllu import ParsedPair, treebank_rows
from structebmt.formats.encodings import doubtful_encoding
from structebmt.formats.files import File, files_at, members, zip_archive
from structebmt.formats.json_lines import json_rows
from structebmt.formats.kinds import Kind, head_text, kind_of
from structebmt.formats.parallel import find_partners, is_table, parallel_rows
from structebmt.formats.resource_pairs import find_translations, resource_rows, translation_rows
from structebmt.formats.rows import BLANK, HEADING, NotACorpus, Row, finished
from structebmt.formats.tables import delimited_rows
from structebmt.formats.tanaka import tanaka_rows
from structebmt.formats.text import name_of
from structebmt.formats.tmx import tmx_rows
from structebmt.formats.workbook import is_office_file, workbook_rows
from structebmt.script import JAPANESE

Paths = Path | Sequence[Path]

_READERS: dict[Kind, Callable[[File], Iterator[Row]]] = {
    "tmx": tmx_rows,
    "xliff": xliff_rows,
    "tbx": tbx_rows,
    "po": po_rows,
    "mo": mo_rows,
    "resource": resource_rows,
    "conllu": treebank_rows,
    "tanaka": tanaka_rows,
    "json": json_rows,
}
_MOST_NAMED = 5  # files in one warning
_PAPERWORK = re.compile(r"(?:^|[/\\])(?:readme|licen[cs]e|copying)[^/\\]*$", re.IGNORECASE)
_JAPANESE_ROOT = re.compile(r"^ja(?:[-_]JP)?:", re.MULTILINE)
_warn = logging.getLogger("structebmt").warning


def read_pairs(paths: Paths) -> Iterator[tuple[str, str]]:
    """Every pair, with each segment whole."""
    return map(pair_of, read_pair_rows(paths))


def pair_of(row: Row) -> tuple[str, str]:
    return ParsedPair(row.ja, row.en, row.tokens) if row.tokens else (row.ja, row.en)


def read_pair_rows(paths: Paths, may_be_empty: bool = False) -> Iterator[Row]:
    """The rows that are pairs. A broken one is an error, and the rest are counted in warnings."""
    skipped: Counter[str] = Counter()
    first: dict[str, Row] = {}
    found = False
    for row in read_rows(paths):
        if row.problem is None:
            found = True
            yield row
        elif row.broken:
            raise StructebmtError(f"{row.file}, line {row.line}: {row.problem}; {_remedy(row)}.")
        elif row.problem not in (BLANK, HEADING):
            skipped[row.problem] += 1
            first.setdefault(row.problem, row)
    if not found and not (may_be_empty and not skipped):
        names = _listed([name_of(path) for path in _all(paths)])
        reasons = ", ".join(f"{count:,} skipped as {problem}" for problem, count in skipped.items())
        remedy = f" ({reasons}); check the entries" if skipped else f"; {_remedy(Row(0))}"
        raise StructebmtError(f"{names} has no sentence pairs{remedy}.")
    for problem, count in skipped.items():
        what = f"{count:,} entries, the first" if count > 1 else "1 entry,"
        _warn(f"Skipped {what} at {first[problem].file}, line {first[problem].line}: {problem}.")


def _remedy(row: Row) -> str:
    if row.line == 1 and row.problem == "there is no tab":
        return "write Japanese, a tab, English, or name the file of the other language too"
    if row.problem and "columns" in row.problem:
        return "put quotes around a cell that holds the separator, or give each column a heading"
    if row.problem and not row.problem.endswith("tab"):
        return "write it like the other lines"
    return "write Japanese, a tab, English"


def read_rows(paths: Paths, tokenized: bool = False) -> Iterator[Row]:
    """One row for every line, unit or entry, whatever is wrong with it."""
    passed_over: list[str] = []
    with ExitStack() as cleanup:
        files = [file for path in _all(paths) for file in files_at(path, cleanup)]
        yield from _rows_of_all(files, tokenized, passed_over)
    if passed_over:
        _warn(f"Skipped files that hold no pairs ({len(passed_over):,}): {_listed(passed_over)}.")


def _rows_of_all(files: list[File], tokenized: bool, passed_over: list[str]) -> Iterator[Row]:
    translations = find_translations(files)
    partners = find_partners([file for file in files if file not in translations])
    sources = {file.name.removesuffix(".po") + ".mo" for file in files if file.suffix == ".po"}
    done = set()
    for file in files:
        if file.name in sources and not file.named:  # It was compiled from its neighbour.
            continue
        if both := translations.get(file):
            rows = translation_rows(*both) if both not in done else ()
            yield from (finished(row, both[0].name, tokenized) for row in rows)
            done.add(both)
            continue
        if both := partners.get(file):
            if both not in done:
                _doubt_encodings(*both)
                yield from (finished(row, file.name, tokenized) for row in parallel_rows(*both))
            done.add(both)
            continue
        empty = True
        try:
            for row in _rows_of(file.unpacked, tokenized, passed_over):
                empty = False
                yield row
        except NotACorpus:
            if file.named or not empty:
                raise
        if empty and (len(files) > 1 if file.named else not _PAPERWORK.search(file.name)):
            passed_over.append(file.name)


def _rows_of(file: File, tokenized: bool, passed_over: list[str]) -> Iterator[Row]:
    kind = kind_of(file)
    with ExitStack() as cleanup:
        if kind == "zip":
            archive = cleanup.enter_context(zip_archive(file))
            if not is_office_file(archive):
                yield from _rows_of_all(members(file, archive), tokenized, passed_over)
                return
            rows = workbook_rows(archive, file.name)
        elif not (file.named or _may_hold_pairs(file, kind)):
            return
        else:
            _doubt_encodings(*[file] * (kind != "mo"))
            rows = delimited_rows(file, tokenized) if kind == "text" else _READERS[kind](file)
        yield from (finished(row, row.file or file.name, tokenized) for row in rows)


def _may_hold_pairs(file: File, kind: Kind) -> bool:
    """A project's folder has much text and JSON that is no corpus, and need not be valid."""
    if kind not in ("text", "json", "resource") or file.suffix == ".xcstrings":
        return True
    head = head_text(file.head())
    if kind == "resource":
        return bool(_JAPANESE_ROOT.search(head))
    return bool(JAPANESE.search(head) or "\\u30" in head) and (kind == "json" or is_table(file))


def _doubt_encodings(*files: File) -> None:
    for file in files:
        if encoding := doubtful_encoding(file.unpacked.head()):
            _warn(
                f"{file.name} is not UTF-8 and has no kana, so {encoding.upper()} is a guess; "
                "if its text comes out wrong, save it as UTF-8."
            )


def _all(paths: Paths) -> Sequence[Path]:
    return [paths] if isinstance(paths, Path) else paths


def _listed(names: list[str]) -> str:
    more = f" and {len(names) - _MOST_NAMED:,} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(names[:_MOST_NAMED]) + more
