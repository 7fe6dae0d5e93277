"""The server's glossary: the user's own file, which it edits, before one that it only reads."""

import io
import shutil
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from starlette.exceptions import HTTPException

from structebmt.formats.export import stream_pairs, write_pairs
from structebmt.formats.glossary import read_terms
from structebmt.memory.editing.sides import checked
from structebmt.resources import data_folder

Pair = tuple[str, str]


@dataclass(frozen=True)
class Term:
    """One that is not `editable` comes from the file given by --glossary."""

    ja: str
    en: str
    editable: bool


class Terms:
    def __init__(self, memory: Path | None, given: Path | None) -> None:
        """Without `memory`, they are the starter memory's."""
        beside = memory and memory.with_name(f"{memory.stem}.glossary.tsv")
        self.path = (beside or data_folder() / "glossary.tsv").absolute()
        is_own = given and given.exists() and self.path.exists() and given.samefile(self.path)
        self._given = read_terms(given) if given and not is_own else []

    def read(self) -> list[Term]:
        """The newest first, because the first entry for a word counts."""
        own = dict.fromkeys(self._own())
        return [Term(*pair, pair in own) for pair in own | dict.fromkeys(self._given)]

    def add(self, ja: str, en: str) -> Term:
        pair = checked(" ".join(ja.split()), " ".join(en.split()))
        own = self._own()
        self._write(own, [pair, *(other for other in own if other != pair)])
        return Term(*pair, True)

    def remove(self, ja: str, en: str) -> Term:
        own = self._own()
        if (ja, en) in own:
            self._write(own, [pair for pair in own if pair != (ja, en)])
            return Term(ja, en, True)
        if (ja, en) in self._given:
            raise HTTPException(
                409,
                "That term is in the file given by --glossary, which is never written to; "
                "edit the file, or add another translation, which then comes first.",
            )
        raise HTTPException(404, "The glossary has no such term; give both sides as it lists them.")

    def _own(self) -> list[Pair]:
        return read_terms(self.path) if self.path.exists() else []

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
