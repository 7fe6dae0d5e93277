"""The preposition for a noun that depends on a predicate. "" makes it a direct object."""

import re

from structebmt.lexicon.patent_words import is_attribute, is_listed, wording
from structebmt.patents.analysis.phrase import Phrase
from structebmt.patents.analysis.roles import is_means


def preposition(noun: Phrase, predicate: Phrase) -> str:
    marker, said = noun.marker, noun.mention
    own = predicate.entry.prepositions if predicate.entry else {}
    if noun.position:
        return _of_position(noun, own.get(marker, ""))
    if said.name.endswith("方向") and marker in ("に", "へ"):
        return "in"
    if marker == "に" and is_listed(said.name, "sides") and own.get(marker, "in") == "in":
        return "on" if said.name.endswith("面") else "at"
    if marker in own and not (marker == "で" and not said.name):
        return own[marker]
    if marker == "で":
        english = _of_de(noun)
        return "by" if english == "with" and predicate.has("passive") else english
    if marker == "より" and predicate.verb_kind != "adjective":
        return "from"
    if not marker and not said.name:
        return "for" if re.search(wording("durations"), said.quantity) else ""
    if marker == "に" and predicate.verb_kind == "whole":
        return "in"
    return noun.english


def _of_position(noun: Phrase, usual: str) -> str:
    inside = "inside" if noun.position == "in" else noun.position
    if noun.marker == "から":
        return "from" if noun.position in ("on", "among") else f"from {inside}"
    if noun.position == "in" and (usual in ("into", "to", "through") or noun.marker == "へ"):
        return "into" if usual == "to" or not usual else usual
    return "onto" if (noun.position, noun.marker) == ("on", "へ") else noun.position


def _of_de(noun: Phrase) -> str:
    name = noun.mention.name
    if not name:
        return "in" if re.search(wording("durations"), noun.mention.quantity) else "at"
    if is_listed(name, "surroundings"):
        return "in"
    if is_attribute(name) or name.endswith(("温", "位置")):
        return "at"
    return "by" if is_means(noun) else "with"
