"""What a format asks for its translations."""

import re
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from structebmt.documents.parts import LINE_END, Part
from structebmt.documents.passages import Passages, with_lead_ins_parted
from structebmt.documents.tagging import TAG, Tagged
from structebmt.errors import StructebmtError
from structebmt.formats.languages import language_of
from structebmt.patents.english.writing import MOVED
from structebmt.result import MatchStatus, Translation, weakest
from structebmt.script import JAPANESE, Language

MOST_DEPTH = 100
_MOST_FLAGS = 10  # in one warning or note
_OPENING = 24  # characters of a sentence that is flagged as a whole
_LATIN = re.compile("[A-Za-zＡ-Ｚａ-ｚ]")

Flag = tuple[str, str]  # the source words, and why they are worth a check


class Draft(NamedTuple):
    parts: list[Part]
    flags: list[Flag]
    is_whole: bool  # False if a passage had to stay as it was


class Job:
    """One pass over a document.

    A format is a function that rewrites a text with the help of a job. The first pass, the survey,
    has no direction and leaves in `asked` what there is to translate. The second has
    `translations`, and gives the new text.
    """

    is_by_hand = False  # A person translates, and sees each message in one form only.

    def __init__(self, name: str, to: Language | None = None) -> None:
        self.name = name
        self.to = to
        self.context = ""  # the msgctxt or resource key of what is being met
        self.translations: dict[tuple[str, str], Translation] = {}  # by text and context
        self.targets: list[str] = []  # the languages that the file says it is to be put into
        self.is_begun = False  # whether it has translations already
        self.asked: dict[str, int] = {}  # each text, with the line where it first stands
        self.asked_in: dict[str, dict[str, int]] = {}  # the same for each of a text's contexts
        self.contexts: list[str] = []  # of each passage that was met
        self.met: list[tuple[int, Tagged]] = []  # each passage with its line, repeats too
        self._matches: list[MatchStatus | None] = []  # of each of those
        self.warnings: list[tuple[int, str]] = []
        self.places: list[str] = []  # what the lines stand for, in a file that has none

    def line_for(self, place: str) -> int:
        """The next line, for a paragraph or a cell."""
        self.places.append(place)
        return len(self.places)

    def translate(self, parts: Sequence[Part], line: int) -> list[Part]:
        """Running text, whose first part starts on `line`."""
        parts = with_lead_ins_parted(parts)
        ends = (len(LINE_END.findall(part.raw)) for part in parts)
        return self._draft(parts, list(accumulate(ends, initial=line))).parts

    def draft(self, parts: Sequence[Part], line: int) -> Draft:
        """One entry of a file that keeps sources and targets side by side."""
        parts = with_lead_ins_parted(parts)
        return self._draft(parts, [line] * len(parts))

    def trial(self, parts: Sequence[Part]) -> Draft:
        """What `draft` would give, with no trace left in this job."""
        scratch = Job(self.name, self.to)
        scratch.translations, scratch.context = self.translations, self.context
        return scratch.draft(parts, 0)

    def translation_of(self, text: str) -> Translation | None:
        """For the passage that was met last."""
        return self.translations.get((text, self.context))

    def is_confirmed(self, since: int) -> bool:
        """Whether a person has approved all that was met after the first `since` passages."""
        return False

    def match(self, since: int) -> MatchStatus | None:
        """The status of all that was met after the first `since` passages."""
        return weakest(self._matches[since:])

    def in_order(self) -> list[str]:
        """What was asked. A tag's attributes are asked for before the text around the tag."""
        return sorted(self.asked, key=self.asked.__getitem__)

    def wants(self, text: str) -> bool:
        """Whether it has a letter of the source language."""
        text = TAG.sub("", text)
        has_japanese = self.to != "ja" and JAPANESE.search(text)
        return bool(has_japanese or (self.to != "en" and _LATIN.search(text)))

    def note_target(self, tag: str, line: int) -> None:
        if tag and tag not in self.targets:
            self.targets.append(tag)
            if language_of(tag) != self.to:
                self.warn(line, f"the file names {tag} as its target language, not {self.to}")

    def warn(self, line: int, problem: str) -> None:
        self.warnings.append((line, problem))

    def warnings_by_line(self) -> tuple[tuple[int, str], ...]:
        return tuple(sorted(dict.fromkeys(self.warnings), key=lambda warning: warning[0]))

    def error(self, line: int, problem: str) -> StructebmtError:
        return StructebmtError(f"{self.name}, line {line}: {problem}.")

    def _draft(self, parts: Sequence[Part], lines: Sequence[int]) -> Draft:
        passages = Passages(parts)
        result: list[Part] = []
        flags: list[Flag] = []
        position, is_whole = 0, True
        for span in passages:
            tagged, line = Tagged(parts, span, passages.closers), lines[span.start]
            if not self.wants(tagged.text):
                continue
            self.asked.setdefault(tagged.text, line)
            self.asked_in.setdefault(tagged.text, {}).setdefault(self.context, line)
            self.contexts.append(self.context)
            self.met.append((line, tagged))
            translation = self.translation_of(tagged.text)
            self._matches.append(translation.match if translation else None)
            if not translation:
                continue
            if found := [(tagged.shown(words), why) for words, why in flags_of(translation)]:
                self.warn(line, f"check {listed(found)}")
                flags += found
            if translation.translation == tagged.text:
                continue
            if not translation.translation and any(p.rule == MOVED for p in translation.pieces):
                markup = (part for part in parts[span.start : span.stop] if part.kind != "text")
                result += [*parts[position : span.start], *markup]
                position = span.stop
            elif restored := tagged.restored(translation.translation):
                result += [*parts[position : span.start], *restored]
                position = span.stop
            else:
                self.warn(line, "left as it was, because its translation lost text or markup")
                is_whole = False
        result += parts[position:]
        if position and self.to == "en":
            result = [Part("text", " ", " ") if part.kind == "gap" else part for part in result]
        return Draft([part for part in result if part.raw], flags, is_whole)


def place_of(line: int, places: Sequence[str]) -> str:
    """Such as "Line 4", "Slide 2" or "Sheet1!B7"."""
    return places[line - 1] if line <= len(places) else f"Line {line}"


def flags_of(translation: Translation) -> list[Flag]:
    flags = ((piece.source, piece.flag) for piece in translation.pieces if piece.flag)
    return [(_opening(words) if why == "unsupported" else words, why) for words, why in flags]


def _opening(sentence: str) -> str:
    """Enough to tell it from the others of its line."""
    return sentence if len(sentence) <= _OPENING else f"{sentence[:_OPENING].rstrip()}…"


def listed(flags: Sequence[Flag]) -> str:
    """On one line.

    >>> listed([("zorblat", "copied"), ("not", "negation"), ("zorblat", "copied")])
    'zorblat (copied), not (negation)'
    """
    items = list(dict.fromkeys(" ".join([*words.split(), f"({why})"]) for words, why in flags))
    rest = len(items) - _MOST_FLAGS
    return ", ".join(items[:_MOST_FLAGS]) + (f" and {rest} more" if rest > 0 else "")
