"""The things that a noun phrase stands for in a fact."""

from structebmt.frames import is_a
from structebmt.lexicon.patent_words import is_attribute, is_listed, terms
from structebmt.patents.analysis.clauses import clause_of
from structebmt.patents.analysis.phrase import Join, Phrase
from structebmt.patents.analysis.roles import category_of


def things(last: Phrase | None) -> list[Phrase]:
    """Each member of a list. A side or a share of something gives way to that."""
    found: list[Phrase] = []
    for noun in last.run(Join.COORDINATE) if last else ():
        if noun.owner and is_relative(noun):
            found += things(noun.owner)
        elif noun.mention.name in ("これら", "それら") and (listed := _items_before(noun)):
            found += listed
        else:
            found += things(group) if (group := chosen_from(noun)) else [noun]
    return found


def _items_before(pronoun: Phrase) -> list[Phrase]:
    """AとBと、これらの間のCと"""
    item = next((p for p in pronoun.above() if p.joined(Join.COORDINATE)), None)
    listed = [n for n in item.run(Join.COORDINATE) if n.start < pronoun.start] if item else []
    return listed[-2:] if pronoun.position == "between" else listed


def is_relative(noun: Phrase) -> bool:
    return is_listed(noun.mention.name, "sides") or is_listed(noun.mention.name, "shares")


def is_property(noun: Phrase) -> bool:
    name = noun.mention.name
    if is_attribute(name) or name.isascii() or any(name[k:] in terms() for k in range(len(name))):
        return is_attribute(name)
    return is_a(category_of(noun), "attribute")


def chosen_from(noun: Phrase) -> Phrase | None:
    """The end of the list in A及びBからなる群より選ばれる1種."""
    choosing = (c for c in noun.joined(Join.ADNOMINAL) if c.lemma in ("選ぶ", "選択"))
    group = next((found for c in choosing if (found := c.marked("より", "から"))), None)
    if not group or group.mention.name != "群":
        return group if group and group.joined(Join.COORDINATE) else None
    return next((found for c in group.children if (found := c.marked("から", "より"))), None)


def bearer(attribute: Phrase) -> Phrase | None:
    """What has it, in 層の厚さ, 厚さ5nmの層 and 厚さを有する層."""
    last = next(n for n in attribute.above() if n.join is not Join.COORDINATE or not n.head)
    owner = attribute.owner or attribute.run(Join.COORDINATE)[0].owner
    if owner or not last.head:
        return owner
    if last.join is Join.ADNOMINAL:
        return last.head
    has = last.head.verb_kind == "whole" or last.head.lemma in ("示す", "呈する")
    about = clause_of(last.head).about if has or last.is_subject else None
    if about is not last:
        return about
    # 層の幅は広く、厚さは薄い
    earlier = (c for p in last.head.joined(Join.CONTINUATIVE) for c in p.children if c.is_subject)
    return next((bearer(noun) if is_property(noun) else noun for noun in earlier), None)
