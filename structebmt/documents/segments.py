"""A document as a list of segments, and the document again with a translation for each."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from structebmt.documents.direction import direction
from structebmt.documents.job import Flag, Job, place_of
from structebmt.documents.tagging import TAG
from structebmt.documents.translating import TranslatedDocument, rewritten
from structebmt.parsing.sentences import split_sentences
from structebmt.patents.english.writing import MOVED
from structebmt.result import MatchStatus, Piece, Translation, weakest
from structebmt.script import Language, other


@dataclass(frozen=True)
class Segment:
    """A sentence, or several that one pair of tags holds together."""

    passage: int  # the number of its paragraph, heading, cell or message
    line: int
    place: str
    gap: str  # the space between it and the passage's segment before
    source: str  # with numbered tags
    markup: dict[str, str]  # what each of those stands for
    context: str = ""  # its msgctxt or resource key


class Target(NamedTuple):
    text: str
    is_confirmed: bool = False
    flags: Sequence[Flag] = ()
    match: MatchStatus | None = None  # of a machine's draft


class Segmented(NamedTuple):
    to: Language
    segments: list[Segment]  # in the order of the file, repeats too
    warnings: list[str]  # each begins with its place


def read_segments(
    source: bytes | Path,
    *,
    name: str = "",
    format: str | None = None,
    to: Language | None = None,
    by_hand: bool = False,
) -> Segmented:
    """`by_hand` is for `with_targets`. It numbers a message's directives, so that they can move."""

    def job_for(survey: Job) -> Job:
        return (_ByHand if by_hand else Job)(survey.name, direction(survey, to))

    *_, job = rewritten(source, job_for, name, format)
    assert job.to
    segments = []
    met = sorted(zip(job.met, job.contexts, strict=True), key=lambda each: each[0][0])
    for number, ((line, tagged), context) in enumerate(met):
        place, markup = place_of(line, job.places), tagged.markup()
        for gap, text in _cut(tagged.text, other(job.to), job):
            own = {tag: markup[tag] for tag in TAG.findall(text) if tag in markup}
            segments.append(Segment(number, line, place, gap, text, own, context))
    warnings = [f"{place_of(line, job.places)}: {what}" for line, what in job.warnings_by_line()]
    return Segmented(job.to, segments, warnings)


def with_targets(
    source: bytes, name: str, to: Language, targets: Iterable[tuple[Segment, Target]]
) -> TranslatedDocument:
    """The segments are all those that `read_segments` gave `by_hand`, in their order."""
    job = _ByHand(name, to)
    for _, passage in groupby(targets, key=lambda pair: pair[0].passage):
        job.add(list(passage), to)
    content, utf8, _ = rewritten(source, lambda _: job, name, None)
    return TranslatedDocument(content, utf8, to, (), job.warnings_by_line(), tuple(job.places))


class _ByHand(Job):
    """Each repeat of a passage has a translation of its own."""

    is_by_hand = True

    def __init__(self, name: str, to: Language) -> None:
        super().__init__(name, to)
        self._waiting: dict[str, deque[tuple[Translation, bool]]] = defaultdict(deque)
        self._confirmed: list[bool] = []  # of each passage that was met

    def add(self, passage: Sequence[tuple[Segment, Target]], to: Language) -> None:
        source = "".join(segment.gap + segment.source for segment, _ in passage)
        space = " " * (to == "en")
        text = "".join(
            (segment.gap.strip(" \u3000") or space) + target.text
            for segment, target in passage
            if target.text
        ).strip()
        flags = (flag for _, target in passage for flag in target.flags)
        pieces = [Piece("", words, "copied", flag=why) for words, why in flags]
        if not text:  # as when the words of a claim's line have gone to another
            pieces.append(Piece("", source, "pattern", rule=MOVED))
        is_confirmed = all(target.is_confirmed for _, target in passage)
        # With a person's words in it, the passage is no pair's.
        matches = [target.match for _, target in passage]
        match = weakest(matches) if all(matches) else None
        made = Translation(source, text, to, tuple(pieces), match=match)
        self._waiting[source.strip()].append((made, is_confirmed))

    def translation_of(self, text: str) -> Translation | None:
        waiting = self._waiting.get(text.strip())
        made, is_confirmed = waiting.popleft() if waiting else (None, False)
        self._confirmed.append(is_confirmed)
        if self._waiting and not made:
            self.warn(self.met[-1][0], "left as it was, because it is not among the segments")
        return made

    def is_confirmed(self, since: int) -> bool:
        return all(self._confirmed[since:] or [False])


def _cut(passage: str, language: Language, job: Job) -> Iterator[tuple[str, str]]:
    """Each segment with the gap before it. Each has words to translate, and whole pairs of tags."""
    done = stop = 0
    for sentence in split_sentences(passage, language):
        stop = passage.index(sentence, stop) + len(sentence)
        text, rest = passage[done:stop], passage[stop:]
        depth = sum(-1 if tag[1] == "/" else tag[-2:] != "/>" for tag in _formatting(text))
        if not rest.strip() or (depth <= 0 and job.wants(text) and job.wants(rest)):
            yield text[: len(text) - len(text.lstrip())], text.lstrip()
            done = stop


def _formatting(text: str) -> Iterator[str]:
    return (tag for tag in TAG.findall(text) if "g" in tag)
