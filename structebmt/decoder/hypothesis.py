"""A translation of a subtree, and how well it fits the place that it is put in."""

from dataclasses import dataclass

from structebmt.decoder.junctions import words_after
from structebmt.grammar import english, japanese
from structebmt.grammar.roles import CLAUSE
from structebmt.memory.example import BEFORE, UNKNOWN_SIDE
from structebmt.memory.patterns import HOLE
from structebmt.rules.rule import Features, NonTerminal, Rule, Terminal
from structebmt.script import Language
from structebmt.tree import Part

_ALIKE = {"NAME": "NOUN", "PRON": "NOUN", "NUM": "NOUN"}


@dataclass(slots=True)
class Hypothesis:
    rule: Rule
    children: tuple["Hypothesis", ...]  # one for each slot, in order
    symbols: tuple[str, ...]
    score: float
    log_probability: float  # of all its words, by the language model
    opening: float  # the share of it from the first words, whose context is not known yet

    def parts(self) -> list["Hypothesis"]:
        """Itself and all below it."""
        parts = [self]
        for part in parts:
            parts += part.children
        return parts

    def word_at(self, end: int) -> Terminal | None:
        """Its first word for 0, and its last for -1."""
        part = self
        while part.rule.items and isinstance(part.rule.items[end], NonTerminal):
            part = part.children[end]
        item = part.rule.items[end] if part.rule.items else None
        return item if isinstance(item, Terminal) else None


def joint(slot: NonTerminal, child: Hypothesis, target: Language) -> Features:
    features: Features = {}
    role, edge = child.rule.role, child.rule.edge
    if slot.role and role and slot.role != role:
        alike = _ALIKE.get(role, role) == _ALIKE.get(slot.role, slot.role)
        features["near role" if alike else "other role"] = 1
    if not slot.whole:
        features["same outer words"] = edge == slot.edge
    elif edge and UNKNOWN_SIDE not in (edge[0], slot.side) and edge[0] != slot.side:
        features["other side"] = 1
    if target == "en" and slot.host in ("NOUN", "NAME") and (fault := _beside_noun(slot, child)):
        features[fault] = 1
    if target == "ja" and not slot.whole and not _takes_edge(slot, child):
        features["misjoined"] = 1
    return features


def _takes_edge(slot: NonTerminal, child: Hypothesis) -> bool:
    """Whether the Japanese outer words that were cut from another phrase can follow this one."""
    after = words_after(slot.edge)
    if not after or not (last := child.word_at(-1)):
        return True
    if slot.role == CLAUSE and after[0].text == "の" and after[1:] and not last.word.paradigm:
        return False  # The の of 読むのが makes a noun, and 本 is one already.
    return japanese.can_follow(last.word, after[0])


def _beside_noun(slot: NonTerminal, child: Hypothesis) -> str | None:
    """A phrase before an English noun ends in its own head. A clause after it has a subject."""
    if slot.side == BEFORE:
        last = child.word_at(-1)
        if child.rule.role == CLAUSE:
            return "clause before noun"
        is_open = last and last.node != slot.node and last.part != Part.OUTER
        return "phrase before noun" if is_open else None
    first = child.word_at(0)
    is_bare = slot.whole or slot.edge[1:2] == HOLE
    return "bare relative" if is_bare and first and english.is_finite(first.word) else None
