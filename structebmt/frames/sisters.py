"""The cases that depend on the voice and on a predicate's other dependants."""

from collections.abc import Sequence

from structebmt.frames.cases import OTHER, noun_case
from structebmt.frames.model import Argument, Frame, Usage
from structebmt.frames.nouns import is_a
from structebmt.frames.predicates import ABILITY, INVERTED, is_state, listed_valency


def deep_case(
    frame: Frame, argument: Argument, sisters: Sequence[Argument], usage: Usage | None
) -> str:
    marker = argument.marker
    if argument.position and marker in ("に", "で"):
        return "goal" if marker == "に" and frame.category in ("motion", "movement") else "location"
    if marker == "が" and frame.voice != "active":
        keeps_object = any(sister.marker == "を" for sister in sisters)
        by_voice = {
            "passive": "experiencer" if keeps_object else "object",
            "causative": "causer",
        }
        return by_voice.get(frame.voice, "agent")
    if frame.voice == "causative passive" and marker in ("に", "によって"):
        return "causer"
    if frame.voice == "causative" and marker == "に" and is_a(argument.category, "animate"):
        return "agent"
    if marker == "が" and _is_inverted(frame, argument, sisters):
        return "object"
    case = noun_case(frame, marker, argument.category, usage)
    acts = frame.transitive or (frame.category == "motion" and is_a(argument.category, "animate"))
    if (marker, case) == ("が", "object") and acts and not is_state(frame.category):
        return "agent"
    return case


def _is_inverted(frame: Frame, argument: Argument, sisters: Sequence[Argument]) -> bool:
    """Whether が marks the object, as in 猫が好きだ and 英語が話せる."""
    if listed_valency(frame.predicate) == INVERTED:
        return not argument.topic or len(sisters) == 1
    wished = frame.transitive and not {ABILITY, "desire"}.isdisjoint(frame.modality)
    has_object = any(sister.marker == "を" for sister in sisters)
    return wished and not has_object and not is_a(argument.category, "animate")


def unmarked(frame: Frame, noun: Argument, sisters: Sequence[Argument]) -> Argument:
    """The marker or the case of a noun that shows none: a topic, or the noun of a gap."""
    if is_a(noun.category, "time"):
        return noun._replace(case="time")
    if noun.topic and noun.category == "setting":
        return noun._replace(case="location")
    if is_a(noun.category, "number", "manner") and not noun.topic:
        return noun._replace(case="quantity")
    taken = {sister.marker: sister for sister in sisters if sister.node != noun.node}
    subject, animate = taken.get("が"), is_a(noun.category, "animate")
    lacks_object = frame.transitive and frame.voice == "active" and "を" not in taken
    if subject and _is_inverted(frame, subject, sisters):
        return noun._replace(case="experiencer" if is_state(frame.category) else "agent")
    if lacks_object and (subject or not animate):
        return noun._replace(marker="を")
    if not subject:
        return noun._replace(marker="が")
    is_aspect = is_a(subject.category, "attribute", "body", "part")
    if is_aspect or frame.category in ("existence", "attribute"):
        return noun._replace(case="location")  # 象は鼻が長い
    return noun._replace(case=OTHER)
