"""The facts of a sentence, as frames in a standard form.

Voice, word order and the choice between a clause and a phrase make no difference here:
基板上の層 and 層が基板上にある give the same frame.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from structebmt.extraction.things import bearer, chosen_from, is_property, is_relative, things
from structebmt.lexicon.patent_words import is_listed, wording
from structebmt.patents.analysis.clause_heads import is_transitive
from structebmt.patents.analysis.clauses import (
    Clause,
    Role,
    clause_of,
    is_step,
    members_of,
    place_particle,
    shared_object,
)
from structebmt.patents.analysis.phrase import Join, Kind, Phrase
from structebmt.patents.analysis.reading import Reading
from structebmt.patents.analysis.roles import case_of, case_of_place

CASES = {
    "composition": ("predicate", "object", "component", "degree"),
    "attribute": ("predicate", "object", "location", "compared", "participant", "degree"),
    "position": ("predicate", "object", "location", "relation"),
    "action": (
        *("predicate", "object", "agent", "instrument", "source", "goal", "location"),
        *("manner", "means", "participant"),
    ),
}


class Fact(NamedTuple):
    frame: str
    # The phrases in each case. That of a relation or a degree is the noun which carries it.
    cases: Mapping[str, Sequence[Phrase]]


def facts_of(reading: Reading) -> Iterator[Fact]:
    for phrase in reading.with_notes():
        if phrase.is_predicate and phrase.join is not Join.CASE and not _is_wording(phrase):
            yield from _of_clause(clause_of(phrase))
        if phrase.is_noun:
            yield from _of_noun(phrase)


def _is_wording(predicate: Phrase) -> bool:
    """…からなる群より選ばれる only lists things, and ステップを実行する only frames steps."""
    nouns = [phrase for phrase in predicate.above() if phrase.is_noun][:2]
    if nouns and (chosen_from(nouns[0]) or (nouns[0].mention.name == "群" and predicate.entry)):
        return predicate.head is nouns[0]
    members = members_of(predicate)
    frames = predicate.verb_kind == "whole" or is_listed(predicate.lemma, "performs")
    return frames and bool(members) and all(is_step(m) and m.children for m in members)


def _of_noun(noun: Phrase) -> Iterator[Fact]:
    if noun.join is Join.ADNOMINAL and noun.head and not noun.is_predicate:
        if (
            noun.position in wording("places")
            and noun.marker == "の"
            and not is_property(noun.head)
        ):
            cases = {"object": [noun.head], "location": things(noun), "relation": [noun]}
            yield Fact("position", cases)
        elif is_listed(noun.english, "ingredient_links"):
            yield Fact("composition", {"object": [noun.head], "component": things(noun)})
    if is_property(noun):
        values = [noun] * bool(noun.mention.quantity)
        values += (c for c in noun.children if c.is_modifier and not c.mention.name)
        if values and (owner := bearer(noun)):
            yield Fact(
                "attribute", {"object": [noun], "location": _named(owner, noun), "degree": values}
            )


def _of_clause(clause: Clause) -> Iterator[Fact]:
    predicate = clause.predicate
    theme = clause.subject or clause.about
    if predicate.verb_kind == "whole" and predicate.kind is Kind.VERB:
        yield from () if predicate.has("negative") else _composition(clause)
    elif is_listed(predicate.lemma, "locating"):
        yield from () if predicate.has("negative") else _position(clause)
    elif (predicate.kind is not Kind.VERB and not predicate.has("able")) or (
        predicate.verb_kind == "state" and theme and is_property(theme)
    ):
        yield from _attribute(clause)
    elif (
        predicate.lemma not in ("する", "なる") and not predicate.is_epithet
    ):  # 乾燥した粉 only names.
        yield _action(clause)


def _composition(clause: Clause) -> Iterator[Fact]:
    predicate = clause.predicate
    whole = clause.about if clause.role is not Role.OBJECT else clause.subject
    members = [thing for member in members_of(predicate) for thing in _alone(member)]
    if not members and predicate.has("passive"):  # 樹脂に含まれる充填剤
        whole, members = predicate.marked("に"), things(clause.subject or clause.about)
    elif clause.role is Role.OBJECT:  # 樹脂が含む充填剤
        members = things(clause.about)
    elif predicate.lemma == "構成" and predicate.marked("を") and clause.about:
        whole, members = predicate.marked("を"), things(clause.about)
    for member in members if whole else ():
        if not is_property(member) and member.mention.name and not is_step(member):
            amount = [member] * bool(member.amount or member.mention.quantity)
            cases = {"object": _named(whole, predicate), "component": [member], "degree": amount}
            yield Fact("composition", {"predicate": [predicate], **cases})


def _alone(member: Phrase) -> list[Phrase]:
    if member.owner and is_listed(member.mention.name, "shares"):
        return things(member.owner)
    return things(group) if (group := chosen_from(member)) else [member]


def _position(clause: Clause) -> Iterator[Fact]:
    place, thing = clause.predicate.marked("に"), clause.subject or clause.about
    if not place and clause.subject:  # 溝がある基板
        place = clause.about
    if place and thing:
        cases = {"object": _theme(clause), "location": things(place), "relation": [place]}
        yield Fact("position", {"predicate": [clause.predicate], **cases})


def _attribute(clause: Clause) -> Iterator[Fact]:
    predicate, theme = clause.predicate, clause.subject or clause.about
    value = predicate.is_noun and bool(predicate.mention.quantity or predicate.mention.bound)
    if not theme or (predicate.is_noun and not value):
        return
    cases = _dependants(clause)
    cases["degree" if value else "predicate"] = [predicate]
    if than := predicate.marked("より"):
        others = ((bearer(n) if is_property(n) else None) or n for n in things(than))
        cases["compared"] = [thing for other in others for thing in _alone(other)]
    for noun in theme.run(Join.COORDINATE) if theme.start < predicate.start else [theme]:
        if is_property(noun) or (value and (clause.subject or noun.owner)):
            owner = noun.owner or (clause.about if clause.subject else bearer(noun))
            yield Fact("attribute", {**cases, "object": [noun], "location": _named(owner, noun)})
        elif not predicate.is_epithet:
            yield Fact("attribute", {**cases, "location": _alone(noun)})


def _action(clause: Clause) -> Fact:
    predicate, about = clause.predicate, clause.about
    cases = {"predicate": [predicate], **_dependants(clause)}
    if predicate.verb_kind == "state" and "participant" in cases:  # 電極に対向する
        cases.setdefault("goal", cases["participant"])
    if not predicate.has("passive") and (shared := shared_object(predicate)):
        cases["object"] = things(shared)
    acts = is_transitive(predicate) and ("object" in cases or predicate.verb_kind != "change")
    is_done = clause.subject is not None and clause.subject.marker == "を"  # 溝を形成した基板
    if clause.role is Role.OBJECT:
        cases |= {"object": _named(about, predicate), "agent": things(clause.subject)}
    elif acts and not is_done and ("object" in cases or predicate.verb_kind != "state"):
        cases["agent"] = _theme(clause) or _agent_above(predicate)
    else:
        cases["object"] = _theme(clause) or cases.get("object", [])
    if about and clause.subject and clause.role in (Role.PLACE, Role.OWNER):
        particle = place_particle(predicate)
        if particle and not is_relative(clause.subject):
            cases.setdefault(case_of_place(about, predicate, particle), _named(about, predicate))
    return Fact("action", cases)


def _dependants(clause: Clause) -> dict[str, list[Phrase]]:
    cases: dict[str, list[Phrase]] = {}
    for child in clause.predicate.joined(Join.CASE):
        if child.is_noun and not child.is_subject and (case := case_of(child, clause)):
            cases.setdefault(case, []).extend(things(child))
        elif child.kind is Kind.ADJECTIVE:
            cases.setdefault("manner", []).append(child)
    return cases


def _theme(clause: Clause) -> list[Phrase]:
    """Its subject. For 一端が固定されたばね, the spring."""
    subject, about = clause.subject, clause.about
    if subject and not (about and is_relative(subject) and not subject.owner):
        return things(subject)
    return _named(about, clause.predicate)


def _named(about: Phrase | None, predicate: Phrase) -> list[Phrase]:
    """A clause before a noun describes it alone, and not the list that it is in."""
    if not about or (is_step(about) and about.start > predicate.start):
        return []
    return things(about) if about.start < predicate.start else _alone(about)


def _agent_above(predicate: Phrase) -> list[Phrase]:
    """In 回転させることにより調整する装置, the device rotates too."""
    if predicate.join is not Join.SUBORDINATE or not predicate.head or predicate.form == "finite":
        return []
    above = clause_of(predicate.head)
    return _theme(above) if is_transitive(predicate.head) and above.role is Role.SUBJECT else []
