"""The server's glossary: the user's own file, which it edits, before one that it only reads."""

import io
import shutil
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from starlette.exceptions import HTTPException

from structebmt.documents.parts import LINE_END
from structebmt.errors import StructebmtError
from structebmt.formats.corpus import read_rows
from structebmt.formats.export import stream_pairs, write_pairs
from structebmt.formats.glossary import read_terms
from structebmt.formats.rows import BLANK, HEADING, TITLE, is_bilingual
from structebmt.formats.text import decode
from structebmt.memory.editing.sides import checked
from structebmt.resources import data_folder

Pair = tuple[str, str]


@dataclass(frozen=True)
class Term:
    """One that is not `editable` comes from the file given by --glossary."""

    ja: str
    en: str
    editable: bool


def tidied(ja: str, en: str) -> Pair:
    return checked(" ".join(ja.split()), " ".join(en.split()))


def beside(memory: Path | None, ending: str) -> Path:
    """A file that goes with a memory. Without `memory`, it is the starter memory's."""
    named = memory and memory.with_name(f"{memory.stem}.{ending}")
    return (named or data_folder() / ending).absolute()


class Terms:
    def __init__(self, memory: Path | None, given: Path | None) -> None:
        self.path = beside(memory, "glossary.tsv")
        is_own = given and given.exists() and self.path.exists() and given.samefile(self.path)
        self._given = read_terms(given) if given and not is_own else []
        self.problems: list[str] = []  # what could not be read of the user's own file
        self.stamp: int | None = None  # of that file's contents, when they were last read
        self._read: list[Pair] = []

    def read(self) -> list[Term]:
        """The newest first, because the first entry for a word counts."""
        own = dict.fromkeys(self._own())
        return [Term(*pair, pair in own) for pair in own | dict.fromkeys(self._given)]

    def add(self, ja: str, en: str) -> Term:
        self.put(pair := tidied(ja, en), 0)
        return Term(*pair, True)

    def remove(self, ja: str, en: str) -> Term:
        if self.put((ja, en), None) is not None:
            return Term(ja, en, True)
        if (ja, en) in self._given:
            raise HTTPException(
                409,
                "That term is in the file given by --glossary, which is never written to; "
                "edit the file, or add another translation, which then comes first.",
            )
        raise HTTPException(404, "The glossary has no such term; give both sides as it lists them.")

    def put(self, pair: Pair, place: int | None) -> int | None:
        """After `place` others, or with None nowhere. Gives the place that it had."""
        own = self._own()
        new = [other for other in own if other != pair]
        if place is not None:
            new.insert(place, pair)
        if new != own:
            self._write(own, new)
        return own.index(pair) if pair in own else None

    def _own(self) -> list[Pair]:
        """People edit the file, and a slip in it must not stop all other work."""
        try:
            content = self.path.read_bytes() if self.path.exists() else b""
        except OSError as error:
            raise StructebmtError(f"Cannot read {self.path} ({error.strerror}).") from error
        if (stamp := zlib.crc32(content)) != self.stamp:
            self.stamp, self.problems = stamp, []
            try:
                self._read = list(dict.fromkeys(self._pairs(content))) if content else []
            except StructebmtError as error:
                self._read, self.problems = [], [str(error)]
        return self._read

    def _pairs(self, content: bytes) -> Iterator[Pair]:
        lines = LINE_END.split(decode(content, str(self.path)).text)
        for row in read_rows(self.path):
            if not row.problem:
                yield row.ja, row.en
            elif row.broken and is_bilingual(cells := lines[row.line - 1].split("\t")[:2]):
                yield tidied(*cells)  # What follows is a note.
            elif row.problem not in (BLANK, HEADING, TITLE):
                self.problems.append(f"Line {row.line} is left out, because {row.problem}.")

    def _write(self, old: list[Pair], new: list[Pair]) -> None:
        if self.path.parent == data_folder().absolute():
            data_folder(create=True)
        stream_pairs(old, as_written := io.StringIO(), "tsv")
        if self.path.exists() and self.path.read_bytes() != as_written.getvalue().encode(
            "utf-8-sig"
        ):
            # Somebody has edited it, and may have added what we do not read, such as notes.
            names = (self.path.with_suffix(f".{k}.bak") for k in count(1))
            shutil.copy2(self.path, next(name for name in names if not name.exists()))
        write_pairs(new, self.path, "tsv")
