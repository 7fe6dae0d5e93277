"""One unit's way through the layer: what the search is to read, and what becomes of its answer."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from structebmt.parsing.protected import context
from structebmt.result import Translation
from structebmt.script import Language, other
from structebmt.text import enclosing, endings, pieces, placeholders
from structebmt.text.audit import audited
from structebmt.text.joining import joined
from structebmt.text.literals import with_own_spelling, without_false_acronyms
from structebmt.text.mixed import copied, has_words, is_translatable
from structebmt.text.reading import Outline, Reading
from structebmt.text.restoring import Restorer
from structebmt.text.spacing import with_signs_first
from structebmt.text.support import as_unsupported, is_unsupported
from structebmt.text.units import Stored, Unit, split
from structebmt.text.values.stand_ins import translated, with_stand_ins
from structebmt.text.wording import Edit

Hints = Mapping[str, str]  # the translations of `phrases`
_DEEPEST = 5  # of parts within parts


class Job:
    """`draft` is the translation of `text`. If it is None, the search has to supply it."""

    def __init__(self, unit: Unit, source: Language, stored: Stored, depth: int = 0) -> None:
        self.unit, self._source = unit, source
        self.text, self._opens = unit.text, not (depth or unit.continues)
        self.draft = stored(unit.text)
        self._searched = self._wordless = False
        self._reading: Reading | None = None  # None if the draft is final
        self._inner: dict[int, list[Job]] = {}  # of the parts set apart, by where they start
        self._values: dict[int, Translation] = {}
        if self.draft:
            return
        if not is_translatable(unit.text, unit.spans, source):
            self.draft = copied(unit.text, unit.spans, source, not self._opens)
            return
        outline = Outline(unit.text, unit.spans)
        if self._is_stored(Reading(outline, source), stored):
            return
        outline.is_whole = stored.keeps_whole(unit.text)
        if outline.is_whole and not stored.keeps_values(unit.text):
            outline.take_values(source, stored)
        elif not outline.is_whole and depth < _DEEPEST:
            outline.divide(source, stored)
        self._values = {v.start: translated(v, unit.text, source) for v in outline.values}
        for start, stop, *_ in (span for span in outline.apart if span.start not in self._values):
            units = split(unit.text[start:stop], source, stored)
            self._inner[start] = [Job(each, source, stored, depth + 1) for each in units]
        edits = _implied_stop(outline, source, bool(depth))
        is_changed = edits or outline.is_whole or outline.spans != list(unit.spans)
        if is_changed and self._is_stored(Reading(outline, source, edits), stored):
            return
        assert self._reading
        self.text, self._searched = self._reading.search_wording(), True
        self._wordless = not has_words(self.text, self._reading.names)
        self.draft = copied(self.text, (), source, True) if self._wordless else None

    def _is_stored(self, reading: Reading, stored: Stored) -> bool:
        self._reading = reading
        for text in reading.stored_wordings():
            self.text, self.draft = text, stored(text)
            if self.draft and placeholders.fits(self.draft.translation, reading.names):
                return True
        return False

    def waiting(self) -> Iterator["Job"]:
        """This job and those inside it, if they have no draft yet."""
        yield from [self] * (self.draft is None)
        for jobs in self._inner.values():
            yield from (each for job in jobs for each in job.waiting())

    def phrases(self) -> Iterator[str]:
        """What `finished` would like to have the translations of."""
        if self._reading and self.draft:
            yield from Restorer(self._reading, self._searched).phrases(self.draft)
        for jobs in self._inner.values():
            yield from (phrase for job in jobs for phrase in job.phrases())

    def finished(self, hints: Hints) -> Translation:
        assert self.draft
        inner = {start: self._of_inner(start, hints) for start in self._inner} | self._values
        drafts = (self.draft, *self.draft.alternatives)
        best, *others = (self._finish(draft, inner, hints) for draft in drafts)
        distinct: dict[str, Translation] = {}
        for each in (best, *others):
            distinct.setdefault(each.translation, each)
        return replace(best, alternatives=tuple(distinct.values())[1:])

    def _finish(
        self, draft: Translation, inner: Mapping[int, Translation], hints: Hints
    ) -> Translation:
        is_weak = self._searched and is_unsupported(draft)
        style = "" if self._wordless else draft.translation
        draft = pieces.located(replace(draft, source=self.text, alternatives=()), self.text)
        if self._opens and not self._searched and _is_plain_term(draft):
            draft = pieces.replaced(draft, 0, 1, draft.translation[0].upper())
        if reading := self._reading:
            if self._searched:
                draft = pieces.located(_mended(draft, reading), self.text)
            draft = Restorer(reading, self._searched).restored(draft, style, inner, hints)
            draft = endings.tidied(draft) if self._searched or inner else draft
            opening = (made.translation for made in self._values.values())
            if self._opens and draft.to == "en" and draft.translation.startswith((*opening,)):
                draft = pieces.replaced(draft, 0, 1, draft.translation[0].upper())
        made = pieces.located(audited(draft, stored=not self._searched), self.unit.text)
        return as_unsupported(made) if is_weak else made

    def _of_inner(self, start: int, hints: Hints) -> Translation:
        parts = [(job.unit, job.finished(hints)) for job in self._inner[start]]
        inner = joined("", other(self._source), parts)
        return replace(inner, pieces=tuple(pieces.shifted(inner.pieces, start)))


def _is_plain_term(draft: Translation) -> bool:
    """A term of the glossary that has no capitals of its own, as "iPhone" has."""
    is_term = all(piece.origin == "glossary" for piece in draft.pieces)
    return is_term and draft.to == "en" and draft.translation.islower()


def _implied_stop(outline: Outline, source: Language, nested: bool) -> list[Edit]:
    """The stop of a quotation also ends an English sentence. Japanese leaves that stop out, and
    people leave out a question mark."""
    text, end = outline.text, len(outline.text)
    if context(f"{source}_question").search(text[-200:]):
        return [Edit(end, end, "？" if source == "ja" else "?")]
    if source == "ja":
        lacks_stop = nested and text[-1].isalpha() and endings.final_stop(text, source)
        return [Edit(end, end, "。")] * bool(lacks_stop)
    quotes_last = any(span.start > 1 and span.stop == end - 1 for span in outline.apart)
    return [Edit(end, end, ".")] * (quotes_last and text[-2] in ".!?")


def _mended(draft: Translation, reading: Reading) -> Translation:
    """What the search wrote, with each stand-in once, and with the source's punctuation."""
    draft = with_stand_ins(without_false_acronyms(draft), reading.stand_ins)
    draft = with_own_spelling(draft, reading.names)
    draft = with_signs_first(placeholders.repaired(draft, draft.source, reading.names))
    if reading.outline.nouns:
        draft = enclosing.without_marks(draft, reading.names)
    if reading.outline.is_whole:
        return enclosing.balanced(draft)
    leads_on = reading.label.ending and draft.source.count(" ") > 2
    is_greeting = reading.label.ending in (",", "、")
    return endings.ended(enclosing.balanced(draft), may_be_headline=not (leads_on or is_greeting))
