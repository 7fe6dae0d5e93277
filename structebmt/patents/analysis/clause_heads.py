"""The plausible heads of a phrase that depends on a predicate. Best first."""

from collections.abc import Sequence

from structebmt.lexicon.patent_words import is_aspect, is_attribute, pattern
from structebmt.patents.analysis.phrase import Join, Kind, Phrase


def takes(predicate: Phrase, particle: str) -> bool:
    """Whether the predicate's own frame names this particle."""
    listed = predicate.entry and particle in predicate.entry.prepositions
    return bool(listed) or (
        particle == "に" and predicate.has("causative") and predicate.lemma == "実行"
    )


def is_transitive(predicate: Phrase) -> bool:
    if predicate.has("passive") or predicate.is_noun:
        return predicate.has("configured") and not predicate.is_noun
    if predicate.kind is Kind.ADJECTIVE:
        return predicate.has("able") and predicate.join is not Join.CASE
    return predicate.verb_kind != "state" or takes(predicate, "を") or predicate.has("causative")


def for_dependant(
    phrase: Phrase, reach: Sequence[Phrase], before: Sequence[Phrase]
) -> list[Phrase]:
    is_topic = (phrase.has("topic") and phrase.marker != "と") or (
        phrase.is_subject and phrase.has("comma")
    )
    within = _element(reach) if _inside_list(before) or not is_topic else []
    causee = phrase.marker == "に" and phrase.has("comma")
    if causee and (causing := [h for h in reach if h.has("causative") and h.lemma == "実行"]):
        return causing[:1]
    if causee and within and not _inside_list(before):  # ケースに、Aと、Bとを収容する
        lister = next((h.head for h in reach if h.has("listed") and h.head), None)
        if lister and lister.verb_kind != "whole" and takes(lister, "に"):
            return [lister, *(head for head in within if _has_room(head, phrase))][:2]
    heads = [head for head in within or reach if _has_room(head, phrase)]
    if not heads:
        return [head for head in reach if head.is_predicate][:1]
    main = [head for head in heads if is_main(head)] or heads[-1:]
    if is_topic and phrase.is_subject:
        return [_last_in_scope(main)]
    if is_topic or phrase.has("comma") or phrase.english == "further":
        return (
            heads[:1]
            if phrase.has("listed") or phrase.amount
            else _after_comma(phrase, heads, main)
        )
    if phrase.is_subject:
        return _for_subject(phrase, heads)
    nearest = heads[0]
    outer = next((head for head in heads[1:] if not head.marked(phrase.marker)), None)
    if not outer or nearest.join is not Join.ADNOMINAL or phrase.marker not in ("に", "から", "で"):
        return [nearest]
    if nearest.head and pattern("activities").search(nearest.head.mention.name):
        return [nearest]
    # 基板に銅を含む層を形成する: which of the two verbs wants it more?
    if phrase.marker == "に" and takes(outer, "に"):
        has_own = nearest.marked("に") or not takes(nearest, "に")
        unplaced = nearest.verb_kind == "whole" and outer.verb_kind != "whole"
        if (has_own and (nearest.entry or not nearest.children)) or unplaced:
            return [outer, nearest]
    if phrase.marker != "に" and nearest.verb_kind in ("whole", "adjective") and nearest.children:
        return [outer, nearest]
    return [nearest]


def _after_comma(phrase: Phrase, heads: Sequence[Phrase], main: Sequence[Phrase]) -> list[Phrase]:
    if phrase.join is Join.SUBORDINATE and phrase.form == "finite":
        return list(main[:1])
    return [next((h for h in heads if h in main or h.join is Join.SUBORDINATE), main[0])]


def _has_room(head: Phrase, phrase: Phrase) -> bool:
    if not head.is_predicate:
        return False
    marker = phrase.marker
    if phrase.is_subject:
        return head.join is not Join.CASE
    if marker == "を":
        return is_transitive(head) and not head.marked("を")
    if marker == "より" or phrase.english in ("most", "substantially", "mutually"):
        return True
    if head.kind is Kind.ADJECTIVE and head.join in (Join.CASE, Join.ADNOMINAL):
        along = phrase.mention.name.endswith("方向") or phrase.position == "around"
        if head.has("able") and head.join is Join.CASE:  # 軸に回転可能に連結された
            return along or phrase.english in ("about", "with respect to", "along")
        return (
            head.has("able")
            or takes(head, marker)
            or phrase.english == "with respect to"
            or bool(head.children)
        )
    return True


def is_main(head: Phrase) -> bool:
    """Whether a predicate is that of a main clause: of the claim, or of its preamble."""
    if head.join is Join.CONTINUATIVE:
        return head.has("comma") and (not head.head or _is_main_chain(head.head))
    return _is_main_chain(head)


def _is_main_chain(head: Phrase) -> bool:
    last = next(h for h in head.above() if h.join is not Join.CONTINUATIVE or not h.head)
    noun = last.head
    return not noun or (
        last.join is Join.ADNOMINAL and (not noun.head or noun.join is Join.PREAMBLE)
    )


def _last_in_scope(main: Sequence[Phrase]) -> Phrase:
    """A topic holds until a clause brings its own."""
    last = main[0]
    for head in main[1:]:
        subject = head.marked("が")
        known = subject and (subject.mention.definite or subject.first.mention.definite)
        if subject and not is_aspect(subject.mention.name):  # 前記軸の先に溝が形成され
            known = known or any(c.first.mention.definite for c in head.joined(Join.CASE))
        if known or any(c.has("topic") and c.marker in ("は", "に") for c in head.children):
            break
        last = head
    return last


def _for_subject(phrase: Phrase, heads: Sequence[Phrase]) -> list[Phrase]:
    free = [head for head in heads if not head.marked("が")] or list(heads)
    nearest = free[0]
    if nearest.kind is Kind.VERB and nearest.join is Join.CONTINUATIVE and not nearest.has("comma"):
        return [head for head in free if head.join is not Join.CONTINUATIVE or head.has("comma")][
            :1
        ]
    if nearest.join is not Join.ADNOMINAL or len(free) == 1:
        return [nearest]
    outer = free[1]
    if outer.marked("は") and outer.kind is Kind.VERB and phrase.mention.definite:
        return [nearest]
    # The noun that a clause describes fills one of its cases. Is another left for this subject?
    if is_transitive(nearest):
        has_gap = not nearest.marked("を") or (takes(nearest, "に") and not nearest.marked("に"))
    else:
        place_taken = nearest.marked("に", "と", "から", "より")
        has_gap = (
            not place_taken or not phrase.mention.definite or is_attribute(phrase.mention.name)
        )
    return [nearest] if has_gap else [outer, nearest]


def for_clause(phrase: Phrase, reach: Sequence[Phrase], before: Sequence[Phrase]) -> list[Phrase]:
    """For a clause that goes on, as in 基板に固定され、."""
    heads = [head for head in reach if head.is_predicate and head.join is not Join.CASE]
    if not phrase.has("comma") or reach[0].kind is Kind.CONJUNCTION:
        return heads[:1]
    closes_list = bool(before) and before[-1].has("listed") and before[-1].end - before[-1].stop > 2
    main = [head for head in heads if is_main(head)]
    if main and (phrase.lemma in ("備える", "具備") or closes_list):
        return main[:1]
    inner = [head for head in _element(reach) if head in heads]
    if inner and not any(child.has("topic") for child in inner[-1].children):
        describes = phrase.verb_kind in ("whole", "state", "adjective") or phrase.has("passive")
        noun = inner[-1].head
        if describes and noun and pattern("activities").search(noun.mention.name):
            return inner[:1]  # A step is no thing to describe.
        return [
            next((h for h in inner if h.join is Join.CONTINUATIVE and h.has("comma")), inner[-1])
        ]
    goes_on = (h for h in heads if h in main or (h.join is Join.CONTINUATIVE and h.has("comma")))
    outer = next(goes_on, heads[-1] if heads else None)
    if not outer:
        return []
    part = outer.marked("を") if outer.verb_kind == "whole" else None
    describing = [head for head in heads if part and head.head is part]
    if not describing or outer.marked("は", "が"):
        return [outer]
    # 底に形成され、軸を受ける孔を有する: is it the hole that is formed there?
    is_new = outer.lemma in ("備える", "具備") or any(
        c.english == "further" for c in outer.children
    )
    inside = is_new or phrase.verb_kind != "whole"
    return [describing[0], outer] if inside else [outer, describing[0]]


def _element(reach: Sequence[Phrase]) -> list[Phrase]:
    """What lies before the end of the present element of a list, if a predicate does."""
    end = next((k for k, head in enumerate(reach) if head.is_item), 0)
    return list(reach[:end]) if any(head.is_predicate for head in reach[:end]) else []


def _inside_list(before: Sequence[Phrase]) -> bool:
    """Whether an earlier element has opened a list that nothing has closed."""
    for phrase in reversed(before):
        if (phrase.has("listed") and phrase.end - phrase.stop > 2) or phrase.lemma in (
            "備える",
            "具備",
        ):
            return False
        if phrase.is_item and phrase.join is Join.COORDINATE:
            return True
    return False
