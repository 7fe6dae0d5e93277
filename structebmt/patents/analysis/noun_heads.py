"""The plausible heads of a phrase that modifies a noun, or is listed with one. Best first."""

from collections.abc import Sequence
from itertools import takewhile

from structebmt.lexicon.patent_words import is_aspect, is_attribute, is_listed, pattern, terms
from structebmt.patents.analysis.clause_heads import takes
from structebmt.patents.analysis.clauses import is_step
from structebmt.patents.analysis.phrase import Join, Kind, Phrase


def for_modifier(phrase: Phrase, reach: Sequence[Phrase], previous: Phrase | None) -> list[Phrase]:
    """The phrase has no children yet, but the `previous` one shows whether it will have any."""
    following = reach[0]
    marker = previous.marker or "adverb" if previous and previous.join is Join.CASE else ""
    if phrase.marker == "の" and _is_subject_of(phrase, following):
        phrase.join, phrase.marker, phrase.english = Join.CASE, "が", ""
        return [following]
    nouns = _genitive_chain(reach)
    if phrase.has("comma") and phrase.is_predicate:  # The comma shows that it passes a clause by.
        nouns = _genitive_chain(_past_a_clause(nouns, reach))
    things = [noun for noun in nouns if not noun.is_modifier] or nouns
    if phrase.kind is Kind.CITATION or (phrase.has("comma") and things):
        return things[-1:]
    if phrase.is_noun and not phrase.is_predicate:
        if phrase.is_modifier:  # 所定の厚さの板
            return [noun for noun in nouns if noun.mention.name and not _describes(noun)][:1]
        both = (
            phrase.position and len(things) == 1 and _inner_or_outer(phrase, "", things[0], reach)
        )
        return both or things[:1]
    things = [noun for noun in things if noun.mention.name] or things
    if things and (both := _inner_or_outer(phrase, marker, things[-1], reach)):
        return both
    if len(things) < 2 or (phrase.kind is Kind.ADJECTIVE and not marker):
        return things[:1]
    last = things[-1]
    if pattern("methods").search(last.mention.name):
        if last.head is None:  # …を含む半導体装置の製造方法
            return [last]
        if previous and previous.has("listed") and is_step(previous):
            return [last]
    # What 前記 refers to has been described already, and a property is not what acts or is placed.
    new = [noun for noun in things if not noun.mention.definite and not noun.position] or things
    acted_on = phrase.verb_kind in ("place", "whole")
    measured = phrase.kind is Kind.ADJECTIVE or phrase.is_noun  # 厚さが5nmである層の表面
    return sorted(new, key=lambda noun: (acted_on or measured) and is_aspect(noun.mention.name))


def _inner_or_outer(
    phrase: Phrase, marker: str, inner: Phrase, reach: Sequence[Phrase]
) -> list[Phrase]:
    """基板上にある銅を含む層: is it the copper that is there, or the layer?"""
    clause = inner.head if inner.join is Join.CASE else None
    if not clause or clause.join is not Join.ADNOMINAL or not clause.head or inner.mention.definite:
        return []
    outer, name = clause.head, inner.mention.name
    locates = phrase.position or (phrase.verb_kind in ("place", "state") and marker == "に")
    if phrase.verb_kind == "state" and is_attribute(name) and not inner.is_subject:
        locates = is_listed(phrase.lemma, "locating")  # but not 基板に整合する格子定数を持つ層
    is_property = inner.is_subject and is_attribute(name) and marker == "を"
    is_element = outer.head and outer.join is not Join.PREAMBLE and not is_step(outer)
    if not (locates or is_property) or not is_element or outer not in reach or inner.has("listed"):
        return []
    is_stuff = clause.verb_kind == "whole" and ("mass" in terms().get(name, {}) or name.isascii())
    return [outer, inner] if is_attribute(name) or is_stuff else [inner, outer]


def _past_a_clause(nouns: Sequence[Phrase], reach: Sequence[Phrase]) -> Sequence[Phrase]:
    """The reach from the noun which the next clause describes, if `nouns` are in such a clause."""
    clause = nouns[-1].head if nouns and nouns[-1].join is Join.CASE else None
    if clause and clause.join is Join.ADNOMINAL and clause.head in reach and not nouns[-1].is_item:
        return reach[reach.index(clause.head) :]
    return reach


def _describes(noun: Phrase) -> bool:
    return noun.is_modifier and bool(noun.head)


def _is_subject_of(noun: Phrase, following: Phrase) -> bool:
    """強度の高い合金 and 極性の異なる磁石, but not 基板の平坦な面."""
    describes = following.kind is Kind.ADJECTIVE or following.lemma in ("異なる", "優れる")
    return describes and following.join is Join.ADNOMINAL and is_attribute(noun.mention.name)


def _genitive_chain(reach: Sequence[Phrase]) -> list[Phrase]:
    """The first noun in reach, and those that it leads to by の."""
    nouns: list[Phrase] = []
    for phrase in reach:
        if phrase.is_noun:
            nouns.append(phrase)
        if nouns and (phrase.join is not Join.ADNOMINAL or phrase.is_predicate):
            break
    return nouns


def for_conjunct(phrase: Phrase, reach: Sequence[Phrase]) -> list[Phrase]:
    nouns = [head for head in reach if head.is_noun]
    if phrase.amount:
        return [noun for noun in nouns if noun.amount][:1]
    if phrase.marker == "と":
        if found := _for_to(phrase, reach, nouns):
            return found
    elif not phrase.marker and not phrase.mention.name and not (nouns and _alike(phrase, nouns[0])):
        return [head for head in reach if head.is_predicate][:1]  # 800℃で、2時間、加熱する
    # The next of a list is a noun before the clause's predicate, or one that a clause describes.
    near = list(
        takewhile(lambda head: head.join in (Join.ADNOMINAL, Join.CASE) or head.is_noun, reach)
    )
    near = [h for h in near if h.is_noun and not (h.is_modifier and h.head)]
    near = [h for h in near if h.head or h is reach[0]] or near
    if phrase.marker != "と":  # Such a list lies inside one element of a list with と.
        near = [h for h in near if not h.is_item or h in _genitive_chain(reach)] or near
    first = [noun for noun in _genitive_chain(reach) if noun in near]
    ranked = sorted(near, key=lambda noun: -(_alike(phrase, noun) + 0.5 * (noun in first)))
    return ranked[:1]


def _for_to(phrase: Phrase, reach: Sequence[Phrase], nouns: Sequence[Phrase]) -> list[Phrase]:
    pair = [noun for noun in _genitive_chain(reach) if noun.marker == "との"][:1]
    if pair and not phrase.has("comma"):
        pair[0].english = "between"  # 柱と梁との接合部
        return pair
    listed = [n for n in nouns if n.has("listed") or (n.join, n.marker) == (Join.COORDINATE, "と")]
    if not phrase.has("comma") and reach[0].is_predicate and takes(reach[0], "と"):
        return [reach[0]]  # 面とは反対側の
    closing = next((noun for noun in listed if noun.has("listed")), None)
    if (
        closing
        and closing is listed[0]
        and not closing.joined(Join.COORDINATE)
        and _is_open(phrase, closing, reach)
    ):
        return [closing]  # Nothing else can open the list that it closes.
    if phrase.has("comma"):
        items = [noun for noun in listed if noun.is_item]
        # …を有する層と、: the list goes on in the same style if it can.
        alike = [n for n in items if n.has("comma") or n.end - n.stop > 2]
        objects = [n for n in nouns if n.marker == "を" and n.head and n.head.verb_kind == "whole"]
        return alike[:1] or items[-1:] or listed[:1] or objects[-1:]
    predicate = next((head for head in reach if head.is_predicate), None)
    if predicate and phrase.has("topic"):
        return [predicate]
    near = [n for n in listed if not predicate or n.start <= predicate.start]
    if near:
        return near[:1]
    if predicate and takes(predicate, "と") and not predicate.marked("と"):
        between = reach[0]
        is_pair = (
            between.is_noun and between.marker in ("を", "が", "は") and _alike(phrase, between)
        )
        return [] if is_pair else [predicate]
    inner = _genitive_chain(reach)[-1:]
    if listed and inner and inner[0].marker == "を" and inner[0] is not listed[0]:
        # AとBを含むCとを備える: a list that has commas elsewhere would have one here.
        has_commas = listed[0].has("comma") or listed[0].end - listed[0].stop > 2
        is_close = has_commas or phrase.mention.definite
        return [*inner, listed[0]] if is_close else [listed[0], *inner]
    return listed[:1]


def _is_open(phrase: Phrase, closing: Phrase, reach: Sequence[Phrase]) -> bool:
    """Whether a と can open the list. That of 基板と接する層とを is the verb's."""
    between = (head for head in reach if head.start < closing.start and head.is_predicate)
    return phrase.has("comma") or not any(takes(head, "と") for head in between)


def _alike(first: Phrase, second: Phrase) -> int:
    """How much two nouns look like members of one list."""
    a, b = first.mention, second.mention
    ending = sum(len(a.name) >= k and b.name.endswith(a.name[-k:]) for k in (1, 2))
    goes_on = second.join is Join.COORDINATE
    same_kind = (a.definite and b.definite) + (bool(a.quantity) and bool(b.quantity))
    properties = is_attribute(a.name) and is_attribute(b.name)
    return 2 * ending + same_kind + goes_on + 2 * properties
