"""A sentence as the search should read it, with the way back to what the user wrote."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence

from structebmt.parsing.protected import WORDS, Kind, Span
from structebmt.parsing.sentences import covered
from structebmt.resources import table
from structebmt.script import Language
from structebmt.text.pasted import Edit as Edit
from structebmt.text.pasted import respellings

_TITLE = re.compile(r"(?!.*\b[a-z]{4})(?=.*[a-z]).*[^.!?]")
_INFLECTED = re.compile(r"\b[A-Z][a-z]{2,}(?:ings|ed|ments|[ts]ions|ties|[ae]nces)\b(?![.'(])")
_CAPITALS = re.compile(r"(?<![\w.])(?!I\b|(?<=THE )U[SKN]\b|USA\b)[A-Z]+(?!\w|\.\w)")


class Wording:
    def __init__(self, written: str, edits: Iterable[Edit]) -> None:
        """Of two edits that overlap, only the first is made."""
        self.written = written
        # For each character of the text, the part of `written` that it stands for.
        self._places: list[tuple[int, int]] = []
        text, done = "", 0
        for start, stop, new in [*sorted(edits), Edit(len(written), len(written), "")]:
            if start >= done:
                text += written[done:start] + new
                self._places += [(k, k + 1) for k in range(done, start)]
                self._places += [(start, stop)] * len(new)
                done = stop
        del self._places[: len(text) - len(text.lstrip())]
        self.text = text.strip()

    def position(self, written: int) -> int:
        """Where a position of `written` is in the text."""
        return min(bisect_left(self._places, (written, 0)), len(self.text))

    def original(self, start: int, stop: int) -> tuple[int, int]:
        """Where a part of the text is in `written`."""
        return self._places[start][0], self._places[stop - 1][1]


def plain_edits(text: str, spans: Sequence[Span], source: Language) -> Iterator[Edit]:
    """Take out the markup, and spell the words in the usual way."""
    for start, stop, kind, _ in spans:
        if kind not in WORDS:
            yield Edit(start, stop, " " * (kind == Kind.SPACE and source == "en"))
    letters = covered(text, spans)
    yield from respellings(letters, source)
    for pattern, replacement in table("protected")["rewordings"][source].items():
        for found in re.finditer(pattern, letters):
            yield Edit(*found.span(), unicodedata.normalize("NFKC", found.expand(replacement)))


def lower_case_edits(text: str, spans: Sequence[Span]) -> list[Edit]:
    """For English that is all in capitals. One short word is more likely an acronym.

    In a title, an inflected word would be taken for a name: "Recent Settings".
    """
    letters = covered(text, spans)
    if _TITLE.fullmatch(letters):
        return [Edit(*word.span(), word[0].lower()) for word in _INFLECTED.finditer(letters)]
    words = list(_CAPITALS.finditer(letters)) if letters.isupper() else []
    if sum(len(word[0]) for word in words) < 4:
        return []
    return [
        Edit(*word.span(), word[0].lower() if word.start() else word[0].title()) for word in words
    ]
