"""The deep case of a noun that depends on a predicate."""

from structebmt.frames.nouns import is_a, word_category
from structebmt.lexicon.patent_words import is_attribute, is_listed, predicates, terms, wording
from structebmt.patents.analysis.clauses import Clause
from structebmt.patents.analysis.phrase import Phrase


def category_of(noun: Phrase) -> str:
    """One of data/frames/nouns.yaml. A compound has that of its last word."""
    name = noun.mention.name
    if not name:
        return "number"
    whole = word_category(name)
    last = [key for at, key in noun.words if at < noun.text.find(name) + len(name)][-1:]
    return word_category(last[0]) if whole == "thing" and last else whole


def is_means(noun: Phrase) -> bool:
    """A technique or a force, as against a tool."""
    name = noun.mention.name
    if any(name[k:] in predicates() for k in range(len(name) - 1)):
        return True
    kinds = next((terms()[name[k:]] for k in range(len(name)) if name[k:] in terms()), {})
    if is_listed(name, "techniques"):
        return "count" not in kinds or not name.endswith("ング")
    return not kinds and is_a(category_of(noun), "action", "event", "force")


def case_of(noun: Phrase, clause: Clause) -> str:
    """For a noun that is not the clause's subject. "" if no case of the paper fits."""
    predicate, name = clause.predicate, noun.mention.name
    own = predicate.entry.prepositions if predicate.entry else {}
    case = str(
        wording("deep_cases").get(noun.marker) or wording("deep_cases").get(noun.english, "")
    )
    if noun.position and noun.position not in wording("places"):
        return ""
    if case == "object":
        return "location" if own.get("を") not in (None, "") or noun.position else case
    if noun.marker == "より":
        return "compared" if predicate.verb_kind == "adjective" else "source"
    if case == "goal" or (case == "participant" and own.get("と") == "to"):
        return _of_ni(noun, predicate, own.get(noun.marker, ""))
    if case != "instrument":
        return case
    if noun.position or is_listed(name, "surroundings"):
        return "location"
    if not name or (noun.marker == "で" and is_attribute(name) and not is_means(noun)):
        return "manner"
    if is_means(noun):
        return "means"
    return "agent" if predicate.has("passive") and noun.english == "by" else case


def case_of_place(noun: Phrase, predicate: Phrase, particle: str) -> str:
    """For the noun after a relative clause, where it stands for a phrase with this particle."""
    english = predicate.entry.prepositions.get(particle, "") if predicate.entry else ""
    return _of_ni(noun, predicate, english) if particle == "に" else "location"


def _of_ni(noun: Phrase, predicate: Phrase, english: str) -> str:
    if predicate.verb_kind in ("adjective", "state"):
        return "location" if english in ("on", "in", "at") or noun.position else "participant"
    if noun.mention.name.endswith(("方向", "状")):
        return "manner"
    if english == "by":
        return "agent"
    if is_listed(predicate.lemma, "directed") or noun.marker == "へ":
        return "goal"
    stays = predicate.verb_kind in ("place", "whole") or english in ("on", "in", "onto")
    return "location" if stays or (noun.position and not english) else "goal"
