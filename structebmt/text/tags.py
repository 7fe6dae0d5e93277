"""Putting markup back around the translation of what it enclosed."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from structebmt.parsing.protected import context
from structebmt.result import Translation
from structebmt.text.elements import NO_CLOSER, Element
from structebmt.text.phrases import find_phrase, settled, trimmed
from structebmt.text.pieces import Place, inside_word, occurrences, output_places

_MARKS = " .,:;!?。、：！？"
_QUOTES = "\"'“”‘’「」『』()（）[]【】"
_OPENERS, _CLOSERS = set('(（「"“'), set(')）」"”')


class Tag(NamedTuple):
    position: int
    text: str
    is_empty: bool  # It opens a pair that has lost its words.
    start: int  # in what the user wrote


class Placer:
    """Finds places in one translation. `fixed` pairs the placeholders' places on both sides."""

    def __init__(self, text: str, draft: Translation, fixed: Sequence[tuple[Place, Place]]) -> None:
        self._text, self._output, self._fixed = text, draft.translation, fixed
        self._pieces = [
            (place, {k for run in piece.spans for k in range(*run) if text[k].isalnum()})
            for piece, place in zip(draft.pieces, output_places(draft), strict=True)
            if place[0] < place[1]
        ]

    def phrases(self, within: Sequence[Element]) -> Iterator[str]:
        """The words on either side of a tag that share a piece."""
        stack = list(within)
        while stack:
            element = stack.pop()
            stack += element.children
            words = self._host(element) or element
            if not self._verbatim(words):
                yield from (phrase for _, phrases in self._parts(words) for phrase in phrases)

    def insertions(self, within: Sequence[Element], hints: Mapping[str, str]) -> list[Tag]:
        """In the order of the output."""
        result = []
        stack: list[tuple[Place, Element | Tag]] = []  # Not recursive, as tags may nest deeply.
        stack += reversed(self._arranged(within, (0, len(self._output)), hints))
        while stack:
            (start, stop), item = stack.pop()
            if isinstance(item, Tag):
                result.append(item)
                continue
            is_pair = bool(item.opener and item.closer) and item.start < item.stop
            result.append(Tag(start, item.opener, is_pair and start == stop, item.written[0]))
            closer = Tag(stop, item.closer.removesuffix(NO_CLOSER), False, item.written[1])
            stack.append(((start, stop), closer))
            stack += reversed(self._arranged(item.children, (start, stop), hints))
        return [tag for tag in result if tag.text]

    def _arranged(
        self, siblings: Sequence[Element], room: Place, hints: Mapping[str, str]
    ) -> list[tuple[Place, Element]]:
        """Places that do not overlap. Short pairs choose first, as they are the most exact."""
        free, placed = [room], {}
        wanted = [self._wanted(each, hints) for each in siblings]

        def turn(k: int) -> tuple[bool, bool, int]:
            each, (start, stop) = siblings[k], wanted[k]
            return each.start == each.stop, not (each.opener and each.closer), stop - start

        for k in sorted(range(len(siblings)), key=turn):
            start, stop = self._untaken(wanted[k], free)
            usable = free if siblings[k].opener else free[:1]
            usable = usable if siblings[k].closer else free[-1:]
            low, high = max(usable, key=lambda gap: min(gap[1], stop) - max(gap[0], start))
            start, stop = (min(max(position, low), high) for position in (start, stop))
            placed[k] = start, stop = self._without_spaces(start, stop)
            index = free.index((low, high))
            free[index : index + 1] = [(low, start), (stop, high)]

        def order(k: int) -> tuple[bool, bool, Place, int]:
            return bool(siblings[k].opener), not siblings[k].closer, placed[k], k

        return [(placed[k], siblings[k]) for k in sorted(placed, key=order)]

    def _untaken(self, place: Place, free: Sequence[Place]) -> Place:
        """If another pair has the place, the same words may well occur once more."""
        if not any(low < place[1] and place[0] < high for low, high in free if low < high):
            words = self._output[slice(*place)]
            for low, high in free if words else ():
                if (start := self._output.find(words, low, high)) >= 0:
                    return start, start + len(words)
        return place

    def _host(self, aside: Element) -> Element | None:
        """The word that an aside belongs to: the one before it, unless that is a function word."""
        before, after = self._text[: aside.start].rstrip(), self._text[aside.start :]
        is_last = not after.strip(_MARKS)
        if not (aside.is_aside and before):
            return None
        if is_last and not (
            after and before[-1].isascii() and context("gloss").match(aside.opener)
        ):
            return None  # It is about the whole sentence.
        if context("function_word").search(before[-20:]):
            word = context("next_word").search(self._text, aside.start)
        else:
            word = context("last_word").search(before, max(0, len(before) - 100))
        return Element(*word.span(), aside.opener, aside.closer) if word else None

    def _verbatim(self, element: Element) -> list[Place]:
        """Where its words are, if they have passed through, and occur once."""
        words = self._text[element.start : element.stop].strip(_MARKS + _QUOTES)
        found = occurrences(words, self._output) if words.isascii() and len(words) > 1 else []
        is_sure = len(found) == 1 and not any(inside_word(self._output, at) for at in found[0])
        return found * (is_sure and self._text.count(words) == 1)

    def _wanted(self, element: Element, hints: Mapping[str, str]) -> Place:
        text, output = self._text, self._output
        if host := self._host(element):
            point = self._wanted(host, hints)[host.start < element.start]
            return point, point
        enclosed = text[element.start : element.stop]
        if enclosed and not (text[: element.start] + text[element.stop :]).strip(_MARKS + _QUOTES):
            parts = [(0, len(output))]
        else:
            parts = self._verbatim(element)
        parts = parts or [self._narrowed(*part, hints) for part in self._parts(element)]
        if not parts:
            found = output.find(enclosed.strip()) if enclosed.strip() else -1
            point = self._point(element.start)
            parts = [(point, point) if found < 0 else (found, found + len(enclosed.strip()))]
        start, stop = min(a for a, _ in parts), max(b for _, b in parts)
        start -= enclosed[:1] in _OPENERS and output[start - 1 : start] in _OPENERS
        stop += enclosed[-1:] in _CLOSERS and output[stop : stop + 1] in _CLOSERS
        if enclosed and enclosed[-1] not in _MARKS:
            stop = start + len(output[start:stop].rstrip(_MARKS))
        elif enclosed and element.stop == len(text) and not output[stop:].strip(_MARKS):
            stop = len(output)
        start, stop = start if element.opener else 0, stop if element.closer else len(output)
        for _, (a, b) in self._fixed:  # never into a placeholder
            start, stop = a if a < start < b else start, b if a < stop < b else stop
        return start, stop

    def _parts(self, element: Element) -> list[tuple[Place, list[str]]]:
        """The pieces with enclosed words. One with others too has the first, then the others."""
        inside = set(range(element.start, element.stop))
        parts: list[tuple[Place, list[str]]] = []
        for source, place in self._fixed:
            if source[0] in inside:
                parts.append((place, []))
                inside.difference_update(range(*source))
        for place, letters in self._pieces:
            if shared := letters & inside:
                before = {k for k in letters if k < min(shared)}
                after = {k for k in letters if k > max(shared)}
                runs = [run for run in (shared, before, after) if run and shared != letters]
                parts.append((place, [self._words(run) for run in runs]))
        return parts

    def _words(self, letters: set[int]) -> str:
        span = range(min(letters), max(letters) + 1)
        return "".join(self._text[k] for k in span if k in letters or not self._text[k].isalnum())

    def _narrowed(self, place: Place, phrases: Sequence[str], hints: Mapping[str, str]) -> Place:
        piece = self._output[slice(*place)]
        found = [
            find_phrase(piece, (hints.get(phrase, "").strip(_MARKS), phrase)) for phrase in phrases
        ]
        start, stop = (
            settled(piece, found[0], [*filter(None, found[1:])]) if found else (0, len(piece))
        )
        return trimmed(self._output, place[0] + start, place[0] + stop)

    def _point(self, position: int) -> int:
        """After the translation of the word before a position."""
        end = len(self._output.rstrip(_MARKS))
        if not self._text[position:].strip(_MARKS):
            return end if self._text[position:] else len(self._output)
        before = ((k, stop) for (_, stop), letters in self._pieces for k in letters if k < position)
        return min(end, max(before, default=(0, 0))[1])

    def _without_spaces(self, start: int, stop: int) -> Place:
        part = self._output[start:stop]
        if not part.strip():
            return start, start
        return stop - len(part.lstrip()), start + len(part.rstrip())
