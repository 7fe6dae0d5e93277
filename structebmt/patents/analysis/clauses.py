"""Who does what in a clause: the noun that it is about, and the case which that noun fills.

Japanese leaves this out. The noun may stand after a relative clause, or be the topic of another
clause, or be the claimed thing itself.
"""

from enum import Enum, auto
from typing import NamedTuple

from structebmt.lexicon.patent_words import is_aspect, is_attribute, is_listed, pattern
from structebmt.patents.analysis.clause_heads import is_transitive, takes
from structebmt.patents.analysis.phrase import Join, Kind, Phrase


class Role(Enum):
    SUBJECT = auto()
    OBJECT = auto()  # 基板上に形成した電極
    OWNER = auto()  # of the subject: 強度が高い合金
    PLACE = auto()  # 溝が形成された基板
    NONE = auto()


class Clause(NamedTuple):
    predicate: Phrase
    about: Phrase | None
    role: Role
    subject: Phrase | None  # its own, where that is another noun than `about`


def clause_of(predicate: Phrase) -> Clause:
    about = _about(predicate)
    subject = next((c for c in reversed(predicate.children) if c.is_subject), None)
    subject = None if subject is about else subject
    if about and not subject and _is_agentless(predicate, about):
        about = None
    elif about and not subject and _was_done_to(predicate, about):
        return Clause(predicate, about, Role.PLACE, predicate.marked("を"))
    return Clause(predicate, about, _role(predicate, about, subject), subject)


def described_by(predicate: Phrase) -> Phrase | None:
    """The noun after the chain of clauses that the predicate is in."""
    last = _chain_above(predicate)[-1]
    return last.head if last.join is Join.ADNOMINAL and last.head and last.head.is_noun else None


def is_step(noun: Phrase) -> bool:
    """Whether a clause before this noun says what it consists in, as before 工程 and 方法."""
    return bool(pattern("activities").search(noun.mention.name))


def _is_agentless(predicate: Phrase, noun: Phrase) -> bool:
    """In …に溝を設けたことを特徴とする装置 it is not the device that has done it."""
    last = _chain_above(predicate)[-1]
    is_claimed = not noun.head and noun.start > predicate.start
    acts = predicate.verb_kind == "place" or predicate.lemma in ("する", "構成")
    acts = acts and not last.has("made")
    return is_claimed and acts and bool(predicate.marked("を")) and last.has("past")


def _was_done_to(predicate: Phrase, noun: Phrase) -> bool:
    """溝を形成した基板 is as 溝が形成された基板."""
    is_done = predicate.verb_kind == "place" and predicate.has("past") and predicate.head is noun
    own = predicate.entry.prepositions if predicate.entry else {}
    has_room = place_particle(predicate) == "に" and own.get("に") != "by"
    is_plain = not predicate.has("passive", "made", "configured")
    return is_done and has_room and is_plain and bool(predicate.marked("を"))


def members_of(predicate: Phrase) -> list[Phrase]:
    """What a predicate lists: the objects of 備える, or the sources of からなる."""
    made_of = predicate.lemma == "なる" or (predicate.lemma == "構成" and predicate.has("passive"))
    last = predicate.marked(*(("から", "より", "で", "により", "によって") if made_of else ("を",)))
    return last.run(Join.COORDINATE) if last and predicate.kind is Kind.VERB else []


def place_particle(predicate: Phrase) -> str:
    """The particle of a place that the predicate's frame has, and that nothing fills."""
    free = (p for p in ("を", "に") if takes(predicate, p) and not predicate.marked(p))
    return next(free, "")


def _chain_above(predicate: Phrase) -> list[Phrase]:
    chain = [predicate]
    while chain[-1].join is Join.CONTINUATIVE and chain[-1].head:
        chain.append(chain[-1].head)
    return chain


def _about(predicate: Phrase) -> Phrase | None:
    chain, noun = _chain_above(predicate), described_by(predicate)
    stated = [c for p in chain for c in p.children if c.is_subject and c.start < predicate.start]
    if topic := next((subject for subject in stated if subject.has("topic")), None):
        return topic
    if noun and noun.head and noun.join is not Join.PREAMBLE and not is_step(noun):
        return noun
    own = next((subject for subject in stated if subject.head is predicate), None)
    if own and not _is_aspect(own):
        return own
    if stated and not own:
        return stated[0]
    is_new_list = predicate.verb_kind == "whole" and is_listed(predicate.lemma, "lists_parts")
    if not is_new_list and (earlier := _earlier_subject(predicate, chain[-1])):
        return earlier
    describes = (predicate.verb_kind == "whole" or _is_said_of_step(predicate)) and not own
    return noun if noun and (describes or not is_step(noun)) else own


def _is_said_of_step(predicate: Phrase) -> bool:
    """コンピュータにより実行される方法"""
    return predicate.has("passive") and predicate.join is Join.ADNOMINAL


def _earlier_subject(predicate: Phrase, last: Phrase) -> Phrase | None:
    before = (p for p in reversed(last.run(Join.CONTINUATIVE)) if p.start < predicate.start)
    subjects = (c for p in before for c in p.children if c.is_subject and not _is_aspect(c))
    subject = next(subjects, None)
    return None if subject and is_attribute(subject.mention.name) else subject


def _is_aspect(noun: Phrase) -> bool:
    """A property or a side of something that is not named with it: 厚さが, 一端が, 残部が."""
    linked = any(c.is_noun and not c.is_modifier for c in noun.joined(Join.ADNOMINAL))
    is_named = noun.has("topic") or noun.mention.definite or linked
    has_value = noun.head and noun.head.is_noun and not noun.head.mention.name  # Brixが5以下
    return not is_named and bool(has_value or is_aspect(noun.mention.name))


def _role(predicate: Phrase, about: Phrase | None, subject: Phrase | None) -> Role:
    if not about:
        return Role.NONE
    if not subject:
        return Role.OBJECT if _is_acted_on(predicate, about) else Role.SUBJECT
    if _is_aspect(subject) or predicate.kind is not Kind.VERB:
        return Role.OWNER
    is_agent = predicate.entry or subject.mention.definite  # An unknown verb may take no object.
    if _lacks_object(predicate) and predicate.verb_kind != "change" and is_agent:
        return Role.OBJECT
    if about.is_subject and about.start < predicate.start:
        return Role.OWNER
    return Role.PLACE if place_particle(predicate) else Role.NONE


def _lacks_object(predicate: Phrase) -> bool:
    content = any(c.english in ("that", "whether") for c in predicate.joined(Join.SUBORDINATE))
    acts = predicate.kind is Kind.VERB and predicate.verb_kind != "state"
    made_of = predicate.verb_kind == "whole" and predicate.marked("から", "より", "で")
    return acts and is_transitive(predicate) and not (predicate.marked("を") or content or made_of)


def _is_acted_on(predicate: Phrase, noun: Phrase) -> bool:
    """With neither subject nor object, a part is what was made or placed; a device is what acts."""
    if not _lacks_object(predicate) or shared_object(predicate) or predicate.has("configured"):
        return False
    if predicate.has("past", "causative"):
        return True
    acts_by_name = predicate.lemma in noun.mention.name
    return predicate.verb_kind == "place" and not acts_by_name and bool(predicate.children)


def shared_object(predicate: Phrase) -> Phrase | None:
    """The object of the clause before, for one that has none: 沈殿物を洗浄し、乾燥する."""
    if predicate.has("passive") or not _lacks_object(predicate) or predicate.marked("が"):
        return None
    earlier = (c for c in predicate.children if c.join is Join.CONTINUATIVE or c.english == "after")
    for before in reversed(list(earlier)):
        is_added = before.lemma in ("加える", "添加")  # Then it is the mixture that goes on.
        takes_one = predicate.entry or predicate.marked("に")
        if before.verb_kind in ("act", "place", "change") and takes_one and not is_added:
            return before.marked("を") or shared_object(before)
    return None
