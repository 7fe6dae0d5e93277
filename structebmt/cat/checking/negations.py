"""Negations that one side has and the other lacks.

Each sure negation needs an answer of its own. A word that only may be negative, or a negation that
such a word may have called for, answers only if it stands where the negated word was translated.
"""

import re
from collections.abc import Iterator, Sequence

from structebmt.cat.cues import Cue, Lexicon, Text, stems_of
from structebmt.lexicon.negations import Negation, negations_in
from structebmt.resources import table

_REACH = {"ja": (2, 14), "en": (40, 12)}  # characters before and after a word, for its negation
_ADJACENT = 8  # characters at most between a negation and the word that it negates


def unanswered_negations(
    source: Text, target: Text, lexicon: Lexicon
) -> tuple[list[str], list[str]]:
    """Of the source, and of the target."""
    given = list(_negations(source, target, lexicon))
    made = list(_negations(target, source, lexicon))
    return _unanswered(source, given, target, made), _unanswered(target, made, source, given)


def _negations(text: Text, other: Text, lexicon: Lexicon) -> Iterator[Negation]:
    """Not "stop" where the Japanese has 止める. But 不可能 is sure beside "possible"."""
    theirs = negations_in(other.text, other.language)
    negated = {cue for each in theirs if each.kind == "sure" for cue in _negated(other, each)}
    affirmed = stems_of([cue for cue in other.cues if cue not in negated])
    everything = stems_of(other.cues)
    for each in negations_in(text.text, text.language):
        cues = [cue for cue in text.cues if cue.start < each.stop and each.start < cue.stop]
        if each.kind in ("sure", "idiom"):
            yield each
        elif stems_of(cues).isdisjoint(affirmed if each.kind == "implied" else everything):
            is_alone = each.kind == "implied" and not theirs
            yield (is_alone and _turned(each, text, affirmed, lexicon)) or each


def _turned(
    prefix: Negation, text: Text, affirmed: frozenset[str], lexicon: Lexicon
) -> Negation | None:
    """The whole word as a sure negation, if it is a predicate or its rest was translated."""
    if word := re.compile(_rule(text, "prefixed")).match(text.text, prefix.start):
        rest = stems_of(lexicon.read(word["rest"], text.language).cues)
        if word.groupdict().get("copula") or not affirmed.isdisjoint(rest):
            return Negation(*word.span(), "sure")
    return None


def _unanswered(text: Text, own: list[Negation], other: Text, theirs: list[Negation]) -> list[str]:
    has_rivals = any(each.kind in ("implied", "idiom") for each in own)
    answers, unanswered = sorted(theirs, key=lambda each: each.kind != "sure"), []
    for negation in (each for each in own if each.kind == "sure"):
        stems = stems_of(_negated(text, negation))
        places = [cue for cue in other.cues if not stems.isdisjoint(cue.stems)]
        fitting = [each for each in answers if not places or _is_near(each, places, other)]
        fitting += (each for each in answers if each.kind == "sure" and not has_rivals)
        if text.language == "ja" and re.match(_rule(text, "main"), text.text[negation.stop :]):
            aside = re.compile(_rule(other, "subordinate"))
            fitting = [each for each in fitting if not aside.match(other.text, each.start)]
        # "Not unable" is no translation of できない, though "not unusual" is one of 珍しくない.
        is_double = any(each.kind != "sure" and _negates(negation, each, text) for each in own)
        if fitting and not (is_double and not places and len(theirs) == 1):
            answers.remove(fitting[0])
        else:
            unanswered.append(text.text[negation.start : negation.stop])
    return unanswered


def _negated(text: Text, negation: Negation) -> list[Cue]:
    """The word that it negates, if there is one."""
    cues = [cue for cue in text.cues if _negates(negation, cue, text)]
    return cues[-1:] if text.language == "ja" else cues[:1]


def _negates(negation: Negation, word: Cue | Negation, text: Text) -> bool:
    if text.language == "ja":
        return word.start < negation.start <= word.stop + _ADJACENT
    return negation.stop <= word.start <= negation.stop + _ADJACENT


def _is_near(negation: Negation, cues: Sequence[Cue], text: Text) -> bool:
    before, after = _REACH[text.language]
    return any(cue.start - before <= negation.start <= cue.stop + after for cue in cues)


def _rule(text: Text, name: str) -> str:
    return str(table("negations")[text.language][name])
