"""What the search reads for a unit: its words, with stand-ins, and without markup and asides."""

import re
from collections.abc import Iterator, Sequence

from structebmt.parsing.protected import PLACEHOLDERS, WORDS, Kind, Span
from structebmt.parsing.sentences import covered
from structebmt.script import Language
from structebmt.text import placeholders
from structebmt.text.elements import Element, elements
from structebmt.text.enclosures import QUOTES, Enclosure, Role, enclosures, paired
from structebmt.text.endings import final_stop
from structebmt.text.labels import label_of
from structebmt.text.mixed import foreign_spans
from structebmt.text.pasted import readings
from structebmt.text.placeholders import Name
from structebmt.text.runs import runs
from structebmt.text.terms import is_in_term
from structebmt.text.units import Stored, split
from structebmt.text.values import values_in
from structebmt.text.values.stand_ins import StandIn, needs_stand_in, stand_ins
from structebmt.text.values.value import Value
from structebmt.text.wording import Edit, Wording, lower_case_edits, plain_edits

_PHRASE = {"en": re.compile(r"[A-Z][a-z]+\b[^_]*|.*\w,? .*"), "ja": re.compile(".*[ぁ-ん、].*")}
_NAME = re.compile(r"(?:[\w.=-]|\x01\x05*){1,80}\Z", re.ASCII)
_STOP = re.compile(r"[.!?。！？]\Z")


class Outline:
    """The parts of a sentence that do not go through its search."""

    def __init__(self, text: str, spans: Sequence[Span]) -> None:
        self.text, self.spans = text, list(spans)
        self.is_whole = False  # Only values are set apart, and a comma at the end stays.
        self.apart: list[Span] = []  # They are translated on their own.
        self.asides: list[Span] = []  # Of those, the ones that leave no stand-in.
        self.values: list[Value] = []  # They are written by rule.
        self.nouns: list[Enclosure] = []  # Their marks are put around their translation.

    def divide(self, source: Language, stored: Stored) -> None:
        text, values = self.text, self._values(source, stored)
        taken = [v[:2] for v in values] + [edit[:2] for edit in readings(text, source)]
        for each in enclosures(text, self.spans, source):
            if any(a <= each.start < b for a, b in taken):  # 3月5日(火), 新聞(しんぶん)
                continue
            if each.role == Role.CODE:
                self._keep(each)
            elif each.role == Role.ASIDE:
                self.asides += self._set_apart(Span(each.start, each.stop, Kind.POINT))
            else:
                self.nouns.append(each)
                # English puts the comma of the sentence inside the quotes.
                inside = Span(each.start + 1, len(text[: each.stop - 1].rstrip(",")), Kind.LITERAL)
                if self._stands_alone(each, inside, source, stored):
                    self._set_apart(inside)
        for value in values:
            self._take(value)
        for run in runs(text, self.spans, source):
            if run.stop - run.start < len(text) and self._set_apart(run):
                self.nouns = [n for n in self.nouns if not run.start <= n.start < run.stop]

    def take_values(self, source: Language, stored: Stored) -> None:
        """Even a sentence that stays whole must not get the date of its near match."""
        for value in self._values(source, stored):
            self._take(value)

    def _values(self, source: Language, stored: Stored) -> list[Value]:
        values = (v for v in values_in(self.text, source) if needs_stand_in(v, self.text))
        return [v for v in values if not is_in_term(self.text, v.start, v.stop, stored)]

    def _take(self, value: Value) -> None:
        """The stop of "p.m." may end the sentence too."""
        ends_sentence = self.text[value.stop - 1 :] == "." and value.start > 0
        span = Span(value.start, value.stop - ends_sentence, Kind.LITERAL)
        is_code = any(s.start <= span.start < s.stop for s in self.spans if s.kind != Kind.NUMBER)
        if not is_code and self._set_apart(span):
            self.values.append(value._replace(stop=span.stop))

    def _keep(self, code: Enclosure) -> None:
        """With the name that it is glued to. Empty brackets are safe, and "(s)" is a plural."""
        name = _NAME.search(covered(self.text, self.spans), 0, code.start)
        span = Span(name.start() if name else code.start, code.stop, Kind.LITERAL)
        if self.text[code.start : code.stop] not in ("()", "[]", "(s)", "(es)") and self._is_free(
            span
        ):
            self._cover(span)

    def _stands_alone(self, noun: Enclosure, span: Span, source: Language, stored: Stored) -> bool:
        """A single word is better translated in its sentence, unless it is the name of a thing."""
        inside = self.text[span.start : span.stop]
        if any(each[:2] == span[:2] for each in self.spans):
            return False
        if self.text[noun.stop :].lstrip()[:1] in ("「", "“") or self.text[: noun.start].endswith(
            "」"
        ):
            return True  # a dialogue
        if stored(inside) or paired(inside)[0] or len(split(inside, source, stored)) > 1:
            return True
        if self.text[noun.start] not in QUOTES and not self.text[: noun.start].strip():
            return bool(_STOP.search(inside) or self.text[noun.stop :].strip(".。"))
        is_phrase = _PHRASE[source].fullmatch(inside) and self.text[noun.start] != "'"
        return bool(is_phrase or _STOP.search(inside))

    def _is_free(self, span: Span) -> bool:
        """Not if it overlaps a part that is set apart, or holds one tag of a pair."""
        within = range(span.start, span.stop)
        paired_tags = (each for each in self.spans if each.kind in (Kind.OPEN, Kind.CLOSE))
        return all((t.start in within) == (t.partner in within) for t in paired_tags) and not any(
            span.start < each.stop and each.start < span.stop for each in self.apart
        )

    def _set_apart(self, span: Span) -> list[Span]:
        if not self._is_free(span):
            return []
        self.apart.append(span)
        self._cover(span)
        return [span]

    def _cover(self, span: Span) -> None:
        outside = (each for each in self.spans if not span.start <= each.start < span.stop)
        self.spans = sorted([*outside, span], key=lambda each: each.start)


class Reading:
    """One wording of an outline. `name` gives its placeholders other names."""

    def __init__(self, outline: Outline, source: Language, edits: Sequence[Edit] = ()) -> None:
        self.outline, self._source = outline, source
        text, spans = outline.text, outline.spans
        if source == "en":
            spans = sorted([*spans, *foreign_spans(text, spans)], key=lambda span: span.start)
        goes_on = outline.is_whole and text.endswith(("、", ",", "，"))
        self.label = label_of("" if goes_on else text, [] if goes_on else spans)
        self.capitals = lower_case_edits(text, spans) if source == "en" else []
        self._edits = [*edits, *self.label.edits, *plain_edits(text, spans, source), *self.capitals]
        for start, stop, *_ in outline.asides:  # with the space before them
            first = len(text[:start].rstrip()) if text[stop : stop + 1] in " .,;:!?" else start
            self._edits += [Edit(first, start, "")] * (first < start)
        self._held = [span for span in spans if span.kind in PLACEHOLDERS]
        self.stand_ins: list[StandIn] = []

    def stored_wordings(self) -> Iterator[str]:
        for naming in placeholders.stored_namings(self.outline.text, self._held):
            yield self._name(naming)

    def search_wording(self) -> str:
        text = self.outline.text
        self._edits += self._hidden_marks()
        self.stand_ins = list(stand_ins(text, self.outline.values, self._source))
        own = {each.value.start: each.name for each in self.stand_ins}
        names = zip(self._held, placeholders.search_naming(text, self._held), strict=True)
        return self._name([own.get(span.start, name) for span, name in names])

    def elements(self, with_marks: bool) -> list[Element]:
        """What is put back among the words."""
        outline = self.outline
        spans = [span for span in outline.spans if span.kind not in WORDS]
        for start, stop, _ in outline.nouns * with_marks:
            spans += [Span(start, start + 1, Kind.OPEN), Span(stop - 1, stop, Kind.CLOSE)]
        spans.sort(key=lambda span: span.start)
        return elements(self.wording, spans, outline.asides) if spans else []

    def _hidden_marks(self) -> Iterator[Edit]:
        """Quotes help the search to find the frame of speech, but cost a name its particle."""
        text, apart = self.outline.text, {span[:2] for span in self.outline.apart}
        for start, stop, _ in self.outline.nouns:
            is_speech = final_stop(text[start + 1 : stop - 1], self._source)
            neighbours = text[start - 1 : start] + text[stop : stop + 1]
            is_among_words = neighbours and set(neighbours).isdisjoint(QUOTES)
            if (start + 1, stop - 1) in apart and is_among_words and not is_speech:
                yield from (Edit(start, start + 1, ""), Edit(stop - 1, stop, ""))

    def _name(self, naming: Sequence[str]) -> str:
        written = self.outline.text
        renamed = [Edit(s.start, s.stop, name) for s, name in zip(self._held, naming, strict=True)]
        frames = {each.value.start: each.value.frame for each in self.stand_ins}
        read = (Edit(a, b, frames.get(a, "{}").format(name)) for a, b, name in renamed)
        # An edit of a value's own spelling must not hide the value.
        others = (
            e for e in self._edits if not any(a <= e.start < e.stop <= b for a, b, _ in renamed)
        )
        self.wording = wording = Wording(written, [*others, *read])
        self.names = [
            Name(name, written[a:b], wording.position(a) + frames.get(a, "{").index("{"), a)
            for a, b, name in renamed
        ]
        return wording.text
