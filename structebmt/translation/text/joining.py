"""One translation from those of a text's units."""

from collections.abc import Sequence
from itertools import islice
from statistics import fmean

from structebmt.script import Language
from structebmt.translation.result import Piece, Translation
from structebmt.translation.text.pieces import shifted
from structebmt.translation.text.units import Unit

Part = tuple[Unit, Translation]


def joined(source: str, target: Language, parts: Sequence[Part]) -> Translation:
    """Each alternative differs from the best in one sentence; the second choices come first."""
    most = max((len(made.alternatives) for _, made in parts), default=0)
    changes = (
        [*parts[:k], (unit, made.alternatives[rank]), *parts[k + 1 :]]
        for rank in range(most)
        for k, (unit, made) in enumerate(parts)
        if rank < len(made.alternatives)
    )
    others = tuple(_joined(source, target, changed) for changed in islice(changes, most))
    return _joined(source, target, parts, others)


def _joined(
    source: str, target: Language, parts: Sequence[Part], others: tuple[Translation, ...] = ()
) -> Translation:
    texts: list[str] = []
    pieces: list[Piece] = []
    start = 0
    for k, (unit, made) in enumerate(parts):
        gap = _gap(parts[k - 1], parts[k], target) if k else unit.gap
        texts += [gap, unit.before, made.translation, unit.after]
        for text in (unit.gap, unit.before):
            pieces += _copied(text, start)
            start += len(text)
        pieces += [*shifted(made.pieces, start), *_copied(unit.after, start + len(unit.text))]
        start += len(unit.text) + len(unit.after)
    confidence = _confidence(parts)
    decisions = tuple(decision for _, made in parts for decision in made.decisions)
    return Translation(source, "".join(texts), target, tuple(pieces), decisions, confidence, others)


def _confidence(parts: Sequence[Part]) -> float:
    """The mean by length, as the quality of a text is measured."""
    scores = [(made.confidence, len(unit.text)) for unit, made in parts if unit.text]
    if len({confidence for confidence, _ in scores}) < 2:
        return scores[0][0] if scores else 1.0
    return fmean(*zip(*scores, strict=True))


def _gap(previous: Part, following: Part, target: Language) -> str:
    """English has a space between sentences, and Japanese has none. Other gaps are kept."""
    (last, last_made), (unit, made) = previous, following
    untouched = last_made.translation == last.text and made.translation == unit.text
    if untouched or unit.gap.strip(" \u3000") or not unit.text:
        return unit.gap
    if target == "en":
        return unit.gap.replace("\u3000", " ") or " "
    ends_in_stop = last_made.translation.endswith(("。", "！", "？", "」"))
    return "" if ends_in_stop and last.after[-1:] in ("", ">") else unit.gap


def _copied(text: str, start: int) -> list[Piece]:
    kept, stop = text.strip(), start + len(text.rstrip())
    return [Piece(kept, kept, "copied", spans=((stop - len(kept), stop),))] if kept else []
