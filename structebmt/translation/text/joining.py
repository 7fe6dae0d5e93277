"""One translation from those of a text's units."""

from collections.abc import Sequence
from itertools import islice

from structebmt.script import Language
from structebmt.translation.result import Piece, Translation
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
    for k, (unit, made) in enumerate(parts):
        gap = _gap(parts[k - 1], parts[k], target) if k else unit.gap
        texts += [gap, unit.before, made.translation, unit.after]
        pieces += [*_copied(gap), *_copied(unit.before), *made.pieces, *_copied(unit.after)]
    length = sum(len(unit.text) for unit, _ in parts)
    doubt = sum(len(unit.text) * (1 - made.confidence) for unit, made in parts) / max(length, 1)
    decisions = tuple(decision for _, made in parts for decision in made.decisions)
    return Translation(source, "".join(texts), target, tuple(pieces), decisions, 1 - doubt, others)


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


def _copied(text: str) -> list[Piece]:
    return [Piece(kept, kept, "copied")] if (kept := text.strip()) else []
