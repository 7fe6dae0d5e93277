"""One unit's way through the layer: what the search is to read, and what becomes of its answer."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import starmap

from structebmt.parsing.protected import PLACEHOLDERS, Span, find_protected
from structebmt.parsing.sentences import covered
from structebmt.script import Language, other
from structebmt.translation.result import Piece, Translation
from structebmt.translation.text import dates, pieces, placeholders, tags
from structebmt.translation.text.audit import audited
from structebmt.translation.text.joining import joined
from structebmt.translation.text.labels import label_of, labelled
from structebmt.translation.text.mixed import foreign_spans, is_translatable
from structebmt.translation.text.pieces import GAP
from structebmt.translation.text.placeholders import Name
from structebmt.translation.text.quotations import (
    implied_stop,
    only_brackets,
    quotations,
    with_one_stop,
)
from structebmt.translation.text.spacing import spaced, with_signs_first
from structebmt.translation.text.units import Stored, Unit, split
from structebmt.translation.text.wording import Edit, Wording, lower_case_edits, plain_edits

Hints = Mapping[str, str]  # the translations of `phrases`


class Job:
    """`draft` is the translation of `text`. If it is None, the search has to supply it."""

    def __init__(self, unit: Unit, source: Language, stored: Stored, nested: bool = False) -> None:
        self.unit, self._source = unit, source
        self.text = unit.text
        self.draft = stored(unit.text) or dates.translated_date(unit.text, source)
        self._searched = False
        self._wording: Wording | None = None  # None if the draft is final
        self._inner: dict[int, list[Job]] = {}  # of quotations and dates, by where they start
        if self.draft:
            return
        if not is_translatable(unit.text, unit.spans, source):
            copy = (Piece(unit.text, unit.text, "copied"),) * bool(unit.text)
            self.draft = Translation(unit.text, unit.text, other(source), copy)
            return
        self._spans = list(unit.spans)
        self._set_apart([] if nested else quotations(unit.text, unit.spans, source), stored)
        self._dates = dates.dates(unit.text, self._spans, source)
        self._set_apart(self._dates, stored)
        self._prepare(stored, implied_stop(unit.text) if nested else [])

    def _set_apart(self, spans: Sequence[Span], stored: Stored) -> None:
        """Each is translated on its own, and is one word of this sentence."""
        for span in spans:
            units = split(self.unit.text[span.start : span.stop], self._source, stored)
            self._inner[span.start] = [Job(each, self._source, stored, True) for each in units]
            outside = (each for each in self._spans if not span.start <= each.start < span.stop)
            self._spans = sorted([*outside, span], key=lambda each: each.start)

    def _prepare(self, stored: Stored, edits: list[Edit]) -> None:
        text, spans = self.unit.text, self._spans
        if self._source == "en":
            spans = sorted([*spans, *foreign_spans(text, spans)], key=lambda span: span.start)
        self._label = label_of(text, spans)
        self._capitals = lower_case_edits(text, spans) if self._source == "en" else []
        edits += [*self._label.edits, *plain_edits(text, spans, self._source), *self._capitals]
        held = [span for span in spans if span.kind in PLACEHOLDERS]
        for naming in placeholders.stored_namings(text, held):
            self._word(edits, held, naming)
            self.draft = stored(self.text)
            if self.draft and placeholders.fits(self.draft.translation, self._names):
                return
        self.draft, self._searched = None, True
        if held:
            days = dates.stand_ins(text, self._source)
            names = zip(held, placeholders.search_naming(text, held), strict=True)
            self._word(edits, held, [next(days) if s in self._dates else name for s, name in names])
        if self._inner:
            self.draft = only_brackets(self.text, other(self._source))

    def _word(self, edits: Sequence[Edit], held: Sequence[Span], naming: Sequence[str]) -> None:
        written = self.unit.text
        renamed = [Edit(s.start, s.stop, name) for s, name in zip(held, naming, strict=True)]
        self._wording = wording = Wording(written, [*edits, *renamed])
        self._names = [Name(n, written[a:b], wording.position(a), a) for a, b, n in renamed]
        self._elements = tags.elements(wording, self._spans)
        self.text = wording.text

    def waiting(self) -> Iterator["Job"]:
        """This job and those inside it, if they have no draft yet."""
        yield from [self] * (self.draft is None)
        for jobs in self._inner.values():
            yield from (job for job in jobs if job.draft is None)

    def phrases(self) -> Iterator[str]:
        """What `finished` would like to have the translations of."""
        if self._wording and self._elements and self.draft:
            yield from self._placer(pieces.located(self.draft, self.text)).phrases(self._elements)
        for jobs in self._inner.values():
            yield from (phrase for job in jobs for phrase in job.phrases())

    def finished(self, hints: Hints) -> Translation:
        assert self.draft
        best, *others = (self._finish(d, hints) for d in (self.draft, *self.draft.alternatives))
        distinct: dict[str, Translation] = {}
        for each in (best, *others):
            distinct.setdefault(each.translation, each)
        return replace(best, alternatives=tuple(distinct.values())[1:])

    def _finish(self, draft: Translation, hints: Hints) -> Translation:
        draft = pieces.located(replace(draft, source=self.text, alternatives=()), self.text)
        if self._searched:
            draft = dates.with_stand_ins(draft, [name.name for name in self._names])
            draft = with_signs_first(placeholders.repaired(draft, self.text, self._names))
        if self._wording and (self.text != self.unit.text or self._names):
            draft = self._restored(pieces.located(draft, self.text), self._wording, hints)
        return pieces.located(audited(draft, stored=not self._searched), self.unit.text)

    def _restored(self, draft: Translation, wording: Wording, hints: Hints) -> Translation:
        places = placeholders.locate(draft.translation, self._names)
        changes: list[tuple[int, int, Name | tags.Tag]] = [
            (*place, name) for name, place in zip(self._names, places, strict=True) if place
        ]
        if self._elements:
            placed = self._placer(draft).insertions(self._elements, hints)
            changes += [(tag.position, tag.position, tag) for tag in placed]
        changes.sort(key=lambda change: change[:2])
        draft = self._with_real_sources(draft, wording)
        for start, stop, item in reversed(changes):
            if isinstance(item, tags.Tag):
                flag = placeholders.FLAG if item.is_empty else None
                draft = pieces.inserted(draft, start, item.text, flag)
            elif item.start in self._inner:
                inner = self._of_inner(item, hints)
                draft = pieces.spliced(draft, start, stop, inner)
                draft = with_one_stop(draft, start + len(inner.translation))
            elif item.name != item.text:
                draft = pieces.replaced(draft, start, stop, item.text)
        if moved := placeholders.out_of_order(self._names, places):
            spans = ((name.start, name.start + len(name.text)) for name in moved)
            draft = pieces.lost(draft, "order", GAP.join(name.text for name in moved), *spans)
        draft = labelled(self._with_capitals(draft), self._label, draft.to)
        return spaced(draft)

    def _of_inner(self, name: Name, hints: Hints) -> Translation:
        parts = [(job.unit, job.finished(hints)) for job in self._inner[name.start]]
        inner = joined(name.text, other(self._source), parts)
        return replace(inner, pieces=tuple(pieces.shifted(inner.pieces, name.start)))

    def _placer(self, draft: Translation) -> tags.Placer:
        places = placeholders.locate(draft.translation, self._names)
        fixed = [
            ((name.position, name.position + len(name.name)), place)
            for name, place in zip(self._names, places, strict=True)
            if place
        ]
        return tags.Placer(self.text, draft, fixed)

    def _with_real_sources(self, draft: Translation, wording: Wording) -> Translation:
        real = {name.name: name.text for name in self._names}

        def rewritten(piece: Piece) -> Piece:
            spans = tuple((a, b) for a, b in starmap(wording.original, piece.spans) if a < b)
            runs = (wording.written[a:b] for a, b in spans)
            source = GAP.join(runs) if piece.spans else piece.source
            bond = piece.bond
            bond = replace(bond, head=real[bond.head]) if bond and bond.head in real else bond
            return replace(piece, source=source, bond=bond, spans=spans)

        return replace(draft, source=wording.written, pieces=tuple(map(rewritten, draft.pieces)))

    def _with_capitals(self, draft: Translation) -> Translation:
        """A word that has passed through gets its capitals back."""
        words = {edit.text.lower() for edit in self._capitals}
        letters = covered(draft.translation, find_protected(draft.translation)) if words else ""
        for word in re.finditer("[A-Za-z]+", letters):
            if word[0].lower() in words:
                draft = pieces.replaced(draft, *word.span(), word[0].upper())
        return draft
