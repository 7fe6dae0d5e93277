"""A trace as the workbench shows it: a row for each whole sentence.

The translator leaves out the markup at a sentence's ends, and takes "Hello, {name}!" in two parts.
A person has to see all of it, and to edit it as one.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from structebmt.inspection.drawing.derivation import derivation_panel
from structebmt.inspection.trace.model import Derivation, Span, Spans, Trace, TracedSentence
from structebmt.parsing.protected import PLACEHOLDERS, WORDS, Kind, find_protected
from structebmt.parsing.sentences import covered, sentence_places
from structebmt.result import weakest
from structebmt.script import other

_SPACES = " \u3000"


@dataclass(frozen=True)
class Row:
    """`edges` is the markup at the two ends of both sides, and `lead` the bullet before it.

    `tags` are the tags and placeholders of the source. `drawing` is escaped SVG.
    """

    sentence: TracedSentence
    edges: tuple[str, str]
    lead: str
    tags: list[str]
    drawing: str | None


def rows_of(trace: Trace) -> list[Row]:
    text, spans = trace.source, find_protected(trace.source)
    letters = covered(text, spans)
    markup = [span for span in spans if span.kind not in WORDS]
    starts = {0, *(span.stop for span in spans if span.kind == Kind.BREAK)}
    for cell in re.finditer(r"[^\r\n\t]+", letters):
        places = sentence_places(cell[0], other(trace.to))
        starts.update(cell.start() + start for start, _ in places)

    def opening(position: int) -> int:
        return max(start for start in starts if start <= position)

    groups: list[list[TracedSentence]] = []
    for each in trace.sentences:
        if not groups or opening(each.span[0]) >= groups[-1][-1].span[1]:
            groups.append([])
        groups[-1].append(each)
    rows: list[Row] = []
    for group in groups:
        first, last = group[0].span[0], group[-1].span[1]
        floor = rows[-1].sentence.span[1] if rows else 0
        ceiling = min((start for start in starts if start >= last), default=len(text))
        for start, stop, *_ in reversed(markup):
            if floor <= start < first and not text[stop:first].strip(_SPACES):
                first = start
        for start, stop, kind, _ in markup:
            is_own = text.startswith("</", start) or (start < ceiling and kind != Kind.BREAK)
            if last <= start and is_own and not text[last:start].strip(_SPACES):
                last = stop
        lead = text[max(floor, opening(first)) : first].strip()
        rows.append(_row(trace, group, (first, last), lead))
    return rows


def row_for_each_line(trace: Trace) -> list[Row]:
    """For a text whose lines are a document's segments. Bullets and all else are in the rows."""
    sources, targets = (_lines(text) for text in (trace.source, trace.translation))
    if len(sources) == 1:
        targets = [(0, len(trace.translation))]
    rows = []
    for span, place in zip(sources, targets, strict=True):
        own = [each for each in trace.sentences if span[0] <= each.span[0] <= span[1]]
        rows.append(_row(trace, own, span, place=place))
    return rows


def drawing_of(sentence: TracedSentence) -> str | None:
    return str(derivation_panel(sentence).svg(lang="ja")) if sentence.input else None


def tags_of(text: str) -> list[str]:
    """
    >>> tags_of("Open <b>%s</b> at 10:30.")
    ['<b>', '%s', '</b>']
    """
    spans = find_protected(text)
    return [text[a:b] for a, b, kind, _ in spans if kind in PLACEHOLDERS or kind not in WORDS]


def _lines(text: str) -> list[Span]:
    ends = [-1, *(k for k, letter in enumerate(text) if letter == "\n"), len(text)]
    return [(before + 1, stop) for before, stop in pairwise(ends)]


def _row(
    trace: Trace,
    parts: Sequence[TracedSentence],
    span: Span,
    lead: str = "",
    place: Span | None = None,
) -> Row:
    edges = ("", "")
    if parts:
        edges = trace.source[span[0] : parts[0].span[0]], trace.source[parts[-1].span[1] : span[1]]
    if place is None:  # The edges were copied, though perhaps not all their spaces.
        start, stop = parts[0].place[0], parts[-1].place[1]
        before, after = (r"\s*".join(map(re.escape, edge.split())) for edge in edges)
        opening = before and re.search(rf"{before}\s*\Z", trace.translation[:start])
        closing = after and re.match(rf"\s*{after}", trace.translation[stop:])
        place = opening.start() if opening else start, stop + (closing.end() if closing else 0)
    sentence = _as_one(trace, parts, span, place)
    return Row(sentence, edges, lead, tags_of(sentence.source), drawing_of(sentence))


def _as_one(
    trace: Trace, parts: Sequence[TracedSentence], span: Span, place: Span
) -> TracedSentence:
    translation = trace.translation[slice(*place)]
    whole = TracedSentence(
        trace.source[slice(*span)],
        translation,
        span,
        place,
        min((part.confidence for part in parts), default=1.0),
        [],
        [],
        tuple(decision for part in parts for decision in part.decisions),
        **vars(Derivation()),
        is_claim=any(part.is_claim for part in parts),
        match=weakest(part.match for part in parts),
    )
    for part in parts:
        _add(whole, part)
    return whole


def _add(whole: TracedSentence, part: TracedSentence) -> None:
    """With every position and index counted in `whole`."""
    read, written = part.span[0] - whole.span[0], max(part.place[0] - whole.place[0], 0)
    inputs, uses, outputs = len(whole.input), len(whole.examples), len(whole.output)

    def in_context(text: str) -> str:
        rest = written + len(part.translation)
        return whole.translation[:written] + text + whole.translation[rest:]

    for piece in part.pieces:
        others = [replace(it, sentence=in_context(it.sentence)) for it in piece.alternatives]
        (at,), spans = _moved((piece.place,), written), _moved(piece.spans, read)
        use = _plus(piece.use, uses)
        whole.pieces.append(replace(piece, spans=spans, place=at, use=use, alternatives=others))
    for other_one in part.alternatives:
        whole.alternatives.append(replace(other_one, translation=in_context(other_one.translation)))
    whole.examples.extend(use.renumbered(inputs) for use in part.examples)
    for node in part.input:
        spans, parent = _moved(node.spans, read), _plus(node.parent, inputs)
        whole.input.append(replace(node, spans=spans, parent=parent, use=_plus(node.use, uses)))
    for made in part.output:
        spans, parent = _moved(made.spans, written), _plus(made.parent, outputs)
        origin, use = _plus(made.input, inputs), _plus(made.use, uses)
        whole.output.append(replace(made, spans=spans, parent=parent, input=origin, use=use))


def _moved(spans: Spans, by: int) -> Spans:
    return tuple((start + by, stop + by) for start, stop in spans)


def _plus(index: int | None, by: int) -> int | None:
    return None if index is None else index + by
