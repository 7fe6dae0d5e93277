"""One translation from those of a text's units."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from statistics import fmean

from structebmt.parsing.protected import context
from structebmt.result import Piece, Translation, weakest, with_score
from structebmt.script import Language, fold
from structebmt.text.pieces import replaced, shifted
from structebmt.text.units import Unit

Part = tuple[Unit, Translation]
_WIDE_NUMBER = re.compile(r"(（?\d+[）．])\s*")  # of an item in a list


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
        if unit.continues and target == "en" and parts[k - 1][1].translation.endswith((",", ";")):
            made = _in_mid_sentence(made)
        into_english = target == "en" and made.translation != unit.text
        before = _WIDE_NUMBER.sub(_narrow, unit.before) if into_english else unit.before
        texts += [gap, before, made.translation, unit.after]
        pieces += _copied(unit.gap, start)
        start += len(unit.gap)
        pieces += (replace(piece, text=before.strip()) for piece in _copied(unit.before, start))
        start += len(unit.before)
        pieces += [*shifted(made.pieces, start), *_copied(unit.after, start + len(unit.text))]
        start += len(unit.text) + len(unit.after)
    confidence = _confidence(parts)
    decisions = tuple(decision for _, made in parts for decision in made.decisions)
    text, match = "".join(texts), weakest(made.match for _, made in parts)
    whole = Translation(source, text, target, tuple(pieces), decisions, confidence, others, match)
    return with_score(whole, ((made.score, made.features) for _, made in parts))


def _narrow(number: re.Match[str]) -> str:
    return fold(number[1]) + " "


def _in_mid_sentence(made: Translation) -> Translation:
    is_plain = context("never_a_name").match(made.translation)
    return replaced(made, 0, 1, made.translation[0].lower()) if is_plain else made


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
    is_dashed = unit.before.startswith(("-", "–", "—"))
    ends_in_stop = last_made.translation.endswith(("。", "！", "？", "」", "、", "。）"))
    return "" if ends_in_stop and last.after[-1:] in ("", ">") and not is_dashed else unit.gap


def _copied(text: str, start: int) -> list[Piece]:
    kept, stop = text.strip(), start + len(text.rstrip())
    return [Piece(kept, kept, "copied", spans=((stop - len(kept), stop),))] if kept else []
