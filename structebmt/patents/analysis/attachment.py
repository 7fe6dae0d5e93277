"""What each phrase of a claim depends on.

A statistical parser loses its way in a sentence of 400 characters, but claims are drafted by
strict habits. Phrases are attached from the right, so that no two arcs cross, each to the best
of the later phrases whose case frame has room for it.
"""

from collections.abc import Callable, Mapping, Sequence

from structebmt.lexicon.patent_words import pattern
from structebmt.patents.analysis import clause_heads, noun_heads
from structebmt.patents.analysis.phrase import Join, Kind, Phrase

# Given a phrase and the heads that are plausible, best first, it returns the head to use.
Choose = Callable[[Phrase, Sequence[Phrase]], Phrase]


def attach(
    phrases: Sequence[Phrase],
    choose: Choose = lambda _, heads: heads[0],
    given: Mapping[Phrase, Phrase] | None = None,
) -> None:
    """Afterwards the last phrase is the root. A `given` head holds if it is of a fitting kind."""
    _mark_preamble(phrases)
    for k in reversed(range(len(phrases) - 1)):
        phrase, reach = phrases[k], _reach(phrases[k + 1])
        heads = _plausible(phrase, reach, phrases[:k], phrases[-1]) or reach[:1]
        head = (given or {}).get(phrase)
        if not head or not _may_head(phrase, head):
            head = choose(phrase, heads)
        if phrase.join is Join.COORDINATE and (not head.is_noun or _is_partner(phrase, head)):
            phrase.join, phrase.english = Join.CASE, "with" if phrase.marker == "と" else ""
        if phrase.has("definite") and phrase.join is Join.ADNOMINAL:  # 前記加熱する工程
            head.mention = head.mention._replace(definite=True)
        phrase.hang(head)


def _may_head(phrase: Phrase, head: Phrase) -> bool:
    if phrase.join in (Join.LABEL, Join.PREAMBLE):
        return False
    if phrase.join is Join.COORDINATE:
        return head.is_noun or _is_partner(phrase, head)
    return head.is_noun if phrase.join is Join.ADNOMINAL else head.is_predicate


def _is_partner(phrase: Phrase, head: Phrase) -> bool:
    return phrase.marker == "と" and head.is_predicate and clause_heads.takes(head, "と")


def _reach(following: Phrase) -> list[Phrase]:
    """The phrases that an arc can reach without crossing another, or leaving the preamble."""
    reach = []
    for phrase in following.above():
        reach += [phrase] * (phrase.kind is not Kind.ITEM or not phrase.head)
        if phrase.join is Join.PREAMBLE:
            break
    return reach


def _plausible(
    phrase: Phrase, reach: list[Phrase], before: Sequence[Phrase], root: Phrase
) -> list[Phrase]:
    framing = phrase.kind is Kind.LABEL or phrase.join is Join.PREAMBLE
    if framing or phrase.has("characterized") or phrase.text.endswith("において"):
        return reach[-1:] if phrase.has("characterized") else [root]
    if phrase.kind is Kind.ITEM:
        return [head for head in reach if _ends_item(head)][:1]
    if phrase.kind is Kind.CONJUNCTION:
        return [head for head in reach if head.is_predicate][:1]
    if phrase.join is Join.COORDINATE:
        return noun_heads.for_conjunct(phrase, reach)
    if phrase.join is Join.ADNOMINAL:
        return noun_heads.for_modifier(phrase, reach, before[-1] if before else None)
    if phrase.join is Join.CONTINUATIVE:
        return clause_heads.for_clause(phrase, reach, before)
    return clause_heads.for_dependant(phrase, reach, before)


def _ends_item(head: Phrase) -> bool:
    if head.is_predicate:
        return clause_heads.is_main(head)
    is_object = head.head and head.head.verb_kind == "whole" and clause_heads.is_main(head.head)
    return head.is_item or (head.join is Join.COORDINATE and head.has("comma")) or bool(is_object)


def _mark_preamble(phrases: Sequence[Phrase]) -> None:
    """The first noun with であって or において that names what is claimed."""
    if not phrases or not phrases[-1].is_noun:
        return
    claimed = phrases[-1].mention.name
    for phrase in phrases[:-1]:
        if phrase.is_noun and pattern("preamble").fullmatch(phrase.marker) and phrase.has("comma"):
            name = phrase.mention.name
            if name[-2:] == claimed[-2:] and not phrase.mention.definite:
                phrase.join = Join.PREAMBLE
                phrase.marks.discard("copula")
                return
