"""Corpora in two files, one for each language."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import zip_longest
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.formats.conllu import parallel_treebank_rows, treebank_language
from structebmt.formats.delimited import BARS, PUNCTUATION, TAB
from structebmt.formats.files import File, on_disk
from structebmt.formats.kinds import head_text, kind_of
from structebmt.formats.rows import BLANK, NotACorpus, Row, is_bilingual
from structebmt.formats.tables import SAMPLE
from structebmt.script import JAPANESE, Language, other

_MARK = re.compile(
    r"(?<![a-z])(?:ja(?:[-_]jp)?|jpn?|japanese|en(?:[-_](?:us|gb))?|eng|english"
    r"|src|source|tgt|trg|target)(?![a-z])|日本語|英語"
)
_PLAIN_SUFFIXES = ("", ".txt", ".tok", ".conllu")


def find_partners(files: list[File]) -> dict[File, tuple[File, File]]:
    """The Japanese and the English file, under each of the two. Partners have names that differ
    only in the language, or were named in turn. A file named alone looks for one beside it."""
    partners: dict[File, tuple[File, File]] = {}
    sides = {file: side for file in files if _may_be_side(file) and (side := _side_of(file))}

    def join(waiting: list[File], file: File) -> None:
        first = waiting[0] if waiting else None
        if first and sides[first] == (sides[file][0], other(sides[file][1])):
            both = (first, file) if sides[first][1] == "ja" else (file, first)
            partners[waiting.pop(0)] = partners[file] = both
        else:
            waiting.append(file)

    by_name: dict[str, list[File]] = defaultdict(list)
    for file in sides:
        join(by_name[_stem(file.name)], file)
    in_turn: list[File] = []
    for file in [file for file in sides if file.named and file not in partners]:
        join(in_turn, file)
    for file in in_turn:
        if beside := _beside(file, sides[file], {Path(f.name) for f in files}):
            partners[file] = (file, beside) if sides[file][1] == "ja" else (beside, file)
    return partners


def _may_be_side(file: File) -> bool:
    """README.ja.md and README.en.md in a folder are no corpus."""
    return file.named or file.suffix in _PLAIN_SUFFIXES or bool(_MARK.fullmatch(file.suffix[1:]))


def _stem(name: str) -> str:
    return _MARK.sub("*", name.lower().removesuffix(".gz"))


def _side_of(file: File) -> tuple[str, Language] | None:
    """The kind and the language of a file that has only one."""
    with suppress(NotACorpus):
        kind = kind_of(file.unpacked)
        if kind == "conllu" and (language := treebank_language(file.unpacked)):
            return kind, language
        if kind == "text" and (lines := _sample(file.unpacked)) and not is_table(file):
            if 2 * sum(TAB in line for line in lines) > len(lines):
                return None  # Its ids or scores would be taken for text.
            japanese = sum(bool(JAPANESE.search(line)) for line in lines)
            return kind, "ja" if 3 * japanese >= len(lines) else "en"
    return None


def _sample(file: File) -> list[str]:
    return [line for line in head_text(file.head()).split("\n") if line.strip()][:SAMPLE]


def is_table(file: File) -> bool:
    """Whether plain text has pairs in its lines. Only a named file may be CSV under any name."""
    lines = _sample(file.unpacked)
    commas = file.named and not _MARK.search(Path(file.name.lower()).name)
    return (
        file.suffix == ".csv"
        or (file.suffix == ".tsv" and TAB in "".join(lines))
        or any(
            0 < len(lines) <= 3 * sum(is_bilingual(line.split(separator)) for line in lines)
            for separator in (TAB, BARS, *(PUNCTUATION if commas else ()))
        )
    )


def _beside(file: File, side: tuple[str, Language], given: set[Path]) -> File | None:
    """The one file in the same folder that is this one's other half, if it was not named."""
    path, found = Path(file.name), []
    with suppress(OSError):
        alike = [p for p in path.parent.iterdir() if _stem(p.name) == _stem(path.name)]
        others = (on_disk(p, named=True) for p in alike if p not in given and p.is_file())
        found = [f for f in others if _side_of(f) == (side[0], other(side[1]))]
    return found[0] if len(found) == 1 else None


def parallel_rows(ja: File, en: File) -> Iterator[Row]:
    ja, en = ja.unpacked, en.unpacked
    if kind_of(ja) == "conllu":
        yield from parallel_treebank_rows(ja, en)
        return
    (ja_lines, ja_filled), (en_lines, en_filled) = _lengths(ja.lines()), _lengths(en.lines())
    if ja_lines != en_lines and ja_filled != en_filled:
        raise StructebmtError(
            f"{ja.name} has {ja_lines} lines and {en.name} has {en_lines}; "
            "give each line its translation on the same line of the other file."
        )
    for number, sides in enumerate(zip_longest(ja.lines(), en.lines(), fillvalue=""), 1):
        yield Row(number, *sides) if "".join(sides).strip() else Row(number, problem=BLANK)


def _lengths(lines: Iterable[str]) -> tuple[int, int]:
    """With the empty lines at the end, and without them."""
    number = filled = 0
    for number, line in enumerate(lines, 1):
        filled = number if line.strip() else filled
    return number, filled
