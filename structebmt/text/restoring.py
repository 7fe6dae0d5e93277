"""From the translation of a reading back to that of what the user wrote."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import starmap

from structebmt.parsing.protected import find_protected
from structebmt.parsing.sentences import covered
from structebmt.result import Piece, Translation
from structebmt.text import pieces, placeholders
from structebmt.text.enclosing import counterparts, quoted_within
from structebmt.text.labels import labelled
from structebmt.text.pieces import GAP
from structebmt.text.placeholders import Name
from structebmt.text.reading import Reading
from structebmt.text.spacing import spaced
from structebmt.text.tags import Placer, Tag


class Restorer:
    """A stored translation has its quotes already. One that was `searched` is given them."""

    def __init__(self, reading: Reading, searched: bool) -> None:
        self._reading, self._text = reading, reading.wording.text
        self._elements = reading.elements(with_marks=searched)

    def phrases(self, draft: Translation) -> Iterator[str]:
        """Their translations would show where the elements belong."""
        if self._elements:
            yield from self._placer(pieces.located(draft, self._text)).phrases(self._elements)

    def restored(
        self,
        draft: Translation,
        style: str,
        inner: Mapping[int, Translation],
        hints: Mapping[str, str],
    ) -> Translation:
        """`style` is a text with the quotes that the memory prefers."""
        reading, names = self._reading, self._reading.names
        if self._text == reading.outline.text and not (names or self._elements):
            return draft
        places = placeholders.locate(draft.translation, names)
        changes: list[tuple[int, int, Name | Tag]] = [
            (*place, name) for name, place in zip(names, places, strict=True) if place
        ]
        if self._elements:
            placed = self._placer(draft).insertions(self._elements, hints)
            changes += [(tag.position, tag.position, tag) for tag in placed]
        changes.sort(key=lambda change: change[:2])
        marks = self._marks(style, draft)
        draft = self._with_real_sources(draft)
        for start, stop, item in reversed(changes):
            if item.start in marks:
                draft = pieces.inserted(draft, start, marks[item.start], source=item.text)
            elif item.start in inner:
                part, is_quoted = inner[item.start], marks.get(item.start - 1) in ('"', "「")
                draft = _with_part(draft, start, stop, quoted_within(part) if is_quoted else part)
            elif isinstance(item, Tag):
                flag = placeholders.FLAG if item.is_empty else None
                draft = pieces.inserted(draft, start, item.text, flag)
            elif item.name != item.text:
                draft = pieces.replaced(draft, start, stop, item.text)
        if moved := placeholders.out_of_order([(item.start, item.text) for *_, item in changes]):
            spans = ((start, start + len(text)) for start, text in moved)
            draft = pieces.lost(draft, "order", GAP.join(text for _, text in moved), *spans)
        return spaced(labelled(self._with_capitals(draft), reading.label, draft.to))

    def _marks(self, style: str, draft: Translation) -> dict[int, str]:
        """The output's quotes and brackets, by the position of the source's."""
        outline = self._reading.outline
        marks: dict[int, str] = {}
        for start, stop, _ in outline.nouns:
            pair = counterparts(outline.text[start:stop], style, draft.to)
            marks |= {start: pair[0], stop - 1: pair[1]}
        return marks

    def _placer(self, draft: Translation) -> Placer:
        names = self._reading.names
        fixed = [
            ((name.position, name.position + len(name.name)), place)
            for name, place in zip(
                names, placeholders.locate(draft.translation, names), strict=True
            )
            if place
        ]
        return Placer(self._text, draft, fixed)

    def _with_real_sources(self, draft: Translation) -> Translation:
        wording, real = self._reading.wording, {n.name: n.text for n in self._reading.names}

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
        written = self._reading.outline.text
        words = {text.lower(): written[start:stop] for start, stop, text in self._reading.capitals}
        letters = covered(draft.translation, find_protected(draft.translation)) if words else ""
        for word in re.finditer("[A-Za-z]+", letters):
            if word[0].lower() in words:
                draft = pieces.replaced(draft, *word.span(), words[word[0].lower()])
        return draft


def _with_part(draft: Translation, start: int, stop: int, part: Translation) -> Translation:
    """An aside, which replaces no stand-in, is parted from Latin words by spaces."""
    before, after = draft.translation[:start], draft.translation[stop:]
    draft = pieces.spliced(draft, start, stop, part)
    if start == stop and part.translation[:1].isascii():
        if re.match(r"[A-Za-z0-9%$`:{(\"]", after) and not re.match(r":(?!\w)", after):
            draft = pieces.inserted(draft, start + len(part.translation), " ")
        if re.match(r"[!-~]", before[-1:]):
            draft = pieces.inserted(draft, start, " ")
    return draft
