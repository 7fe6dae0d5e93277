"""Checking a person's translation. See docs/checking.md."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from structebmt.cat.checking.consistency import Precedents
from structebmt.cat.checking.faults import Fault, faults_of
from structebmt.cat.checking.segments import Segment, read_segments
from structebmt.cat.checking.terms import Terms
from structebmt.cat.checking.untranslated import untranslated
from structebmt.cat.cues import Lexicon
from structebmt.errors import StructebmtError
from structebmt.formats.glossary import read_terms
from structebmt.memory.memory import FilePath, Memories, opened, store_of
from structebmt.progress import Progress, silent
from structebmt.script import LANGUAGES, Language

Pairs = FilePath | Iterable[tuple[str, str]]


@dataclass(frozen=True)
class Finding:
    """Something that a reviser should look at."""

    file: str
    line: int  # for pairs that were given as such, their number from 1
    kind: str
    message: str
    ja: str
    en: str


def check(
    bilingual: Pairs,
    memories: Memories = (),
    *,
    glossary: Pairs = (),
    to: Language | None = None,
    progress: Progress = silent,
) -> list[Finding]:
    """The findings in a bilingual file, or in (Japanese, English) pairs, in their order.

    `to` is the language of the translation, where the file does not say.
    """
    if to not in (None, *LANGUAGES):
        raise StructebmtError(f"There is no language '{to}'; the target is en or ja.")
    segments = segments_of(bilingual)
    if isinstance(glossary, str | os.PathLike):
        glossary = read_terms(Path(glossary))
    return Checker(memories, glossary, progress).findings(segments, to, progress)


class Checker:
    """Keep one for many checks, because it takes a while to read a glossary."""

    def __init__(
        self, memories: Memories, glossary: Iterable[tuple[str, str]], progress: Progress = silent
    ) -> None:
        self.terms = Terms(glossary.items() if isinstance(glossary, Mapping) else glossary)
        self._layers = opened(memories)
        self._lexicon = Lexicon([store_of(each).statistics() for each in self._layers], progress)

    def findings(
        self, segments: Sequence[Segment], to: Language | None, progress: Progress = silent
    ) -> list[Finding]:
        precedents = Precedents(self._layers)
        findings: list[Finding] = []
        for done, segment in enumerate(segments, 1):
            found = dict.fromkeys(self._faults(segment._replace(to=segment.to or to), precedents))
            findings += (Finding(*segment[:2], *fault, segment.ja, segment.en) for fault in found)
            progress("Checking", done, len(segments))
        return findings

    def _faults(self, segment: Segment, precedents: Precedents) -> Iterator[Fault]:
        if reason := untranslated(segment):
            yield "untranslated", reason
            return
        yield from faults_of(segment, segment.to or "en", self._lexicon, self.terms)
        yield from (("inconsistency", each) for each in precedents.conflicts(segment))


def segments_of(bilingual: Pairs) -> list[Segment]:
    if isinstance(bilingual, str | os.PathLike):
        return read_segments(Path(bilingual))
    segments = []
    for number, pair in enumerate(bilingual, 1):
        if isinstance(pair, str) or len(pair) != 2 or not all(isinstance(s, str) for s in pair):
            raise StructebmtError(
                f"{pair!r:.60} is not a pair; give a Japanese and an English text."
            )
        ja, en = (side.encode(errors="replace").decode().strip() for side in pair)
        if ja or en:
            segments.append(
                Segment("", number, ja, en, empty=None if ja and en else "en" if ja else "ja")
            )
    return segments
