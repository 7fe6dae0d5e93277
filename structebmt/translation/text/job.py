"""One unit's way through the layer: what the search is to read, and what becomes of its answer."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from structebmt.parsing.protected import PLACEHOLDERS, Span, find_protected
from structebmt.parsing.sentences import covered
from structebmt.script import Language, other
from structebmt.translation.result import Piece, Translation
from structebmt.translation.text import placeholders, tags
from structebmt.translation.text.audit import audited
from structebmt.translation.text.labels import label_of, labelled
from structebmt.translation.text.mixed import foreign_spans, is_translatable
from structebmt.translation.text.pieces import GAP, flagged, inserted, replaced, source_places
from structebmt.translation.text.placeholders import Name
from structebmt.translation.text.spacing import spaced
from structebmt.translation.text.units import Stored, Unit
from structebmt.translation.text.wording import Edit, Wording, lower_case_edits, plain_edits


class Job:
    """`draft` is the translation of `text`. If it is None, the search has to supply it."""

    def __init__(self, unit: Unit, source: Language, stored: Stored) -> None:
        self.unit, self._source = unit, source
        self.text = unit.text
        self.draft = stored(unit.text)
        self._searched = False
        self._wording: Wording | None = None  # None if the draft is final
        if self.draft:
            self.draft = audited(self.draft, unit.text, stored=True)
        elif is_translatable(unit.text, unit.spans, source):
            self._prepare(stored)
        else:
            copy = (Piece(unit.text, unit.text, "copied"),) * bool(unit.text)
            self.draft = Translation(unit.text, unit.text, other(source), copy)

    def _prepare(self, stored: Stored) -> None:
        text, spans = self.unit.text, self.unit.spans
        if self._source == "en":
            spans = sorted([*spans, *foreign_spans(text, spans)], key=lambda span: span.start)
        self._label = label_of(text, spans)
        self._capitals = lower_case_edits(text, spans) if self._source == "en" else []
        edits = [*self._label.edits, *plain_edits(text, spans, self._source), *self._capitals]
        held = [span for span in spans if span.kind in PLACEHOLDERS]
        for naming in placeholders.stored_namings(text, held):
            self._word(edits, held, naming)
            self.draft = stored(self.text)
            if self.draft and all(placeholders.locate(self.draft.translation, self._names)):
                return
        self.draft, self._searched = None, True
        if held:
            self._word(edits, held, placeholders.search_naming(text, held))

    def _word(self, edits: Sequence[Edit], held: Sequence[Span], naming: Sequence[str]) -> None:
        written = self.unit.text
        renamed = [Edit(s.start, s.stop, name) for s, name in zip(held, naming, strict=True)]
        self._wording = wording = Wording(written, [*edits, *renamed])
        self._names = [Name(n, written[a:b], wording.position(a)) for a, b, n in renamed]
        self._elements = tags.elements(wording, self.unit.spans)
        self.text = wording.text

    def phrases(self) -> Iterable[str]:
        """What `finished` would like to have the translations of."""
        if not (self._wording and self._elements and self.draft):
            return ()
        return self._placer(self.draft).phrases(self._elements)

    def finished(self, hints: Mapping[str, str]) -> Translation:
        assert self.draft
        if not self._wording:
            return self.draft
        drafts = (self.draft, *self.draft.alternatives)
        best, *others = (self._finish(draft, self._wording, hints) for draft in drafts)
        distinct = {each.translation: each for each in reversed(others)}
        distinct.pop(best.translation, None)
        kept = (each for each in others if distinct.get(each.translation) is each)
        return replace(best, alternatives=tuple(kept))

    def _finish(
        self, draft: Translation, wording: Wording, hints: Mapping[str, str]
    ) -> Translation:
        draft = replace(draft, source=wording.written, alternatives=())
        if self._searched:
            draft = placeholders.repaired(draft, self.text, self._names)
        draft = audited(draft, self.text, stored=not self._searched)
        if self.text == wording.written and not self._names:
            return draft
        places = placeholders.locate(draft.translation, self._names)
        placer = self._placer(draft) if self._elements else None
        draft = self._with_real_sources(draft, wording)
        changes = [
            (place[0], place[1], name.text, False)
            for name, place in zip(self._names, places, strict=True)
            if place and name.name != name.text
        ]
        if placer:
            insertions = placer.insertions(self._elements, hints)
            changes += [(k, k, tag, lost) for k, tag, lost in insertions]
        changes.sort(key=lambda change: change[:2])
        for start, stop, text, lost in reversed(changes):
            if start < stop:
                draft = replaced(draft, start, stop, text)
            else:
                draft = inserted(draft, start, text, placeholders.FLAG if lost else None)
        if moved := placeholders.out_of_order(self._names, places):
            draft = flagged(draft, "order", " ".join(moved))
        draft = labelled(self._with_capitals(draft), self._label, draft.to)
        return spaced(draft) if self._searched or self._elements else draft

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

        def rewritten(piece: Piece, places: Sequence[tuple[int, int]]) -> Piece:
            runs = zip(piece.source.split(GAP), places, strict=False)
            source = GAP.join(wording.original(*at) if at[1] else run for run, at in runs)
            bond = piece.bond and replace(
                piece.bond, head=real.get(piece.bond.head, piece.bond.head)
            )
            return replace(piece, source=source, bond=bond)

        pieces = map(rewritten, draft.pieces, source_places(self.text, draft.pieces))
        return replace(draft, pieces=tuple(pieces))

    def _with_capitals(self, draft: Translation) -> Translation:
        """A word that has passed through gets its capitals back."""
        words = {edit.text.lower() for edit in self._capitals}
        letters = covered(draft.translation, find_protected(draft.translation)) if words else ""
        for word in re.finditer("[A-Za-z]+", letters):
            if word[0].lower() in words:
                draft = replaced(draft, *word.span(), word[0].upper())
        return draft
