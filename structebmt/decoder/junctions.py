"""Mending the joint between a phrase and outer words that were cut from another kind of phrase."""

from functools import lru_cache

from structebmt.grammar import english
from structebmt.grammar.profiles import NOMINAL
from structebmt.grammar.word import Word, decode
from structebmt.memory.patterns import HOLE
from structebmt.resources import table
from structebmt.rules.input import Input
from structebmt.rules.rule import NonTerminal, Origin, Terminal
from structebmt.tree import Part
from structebmt.tree.punctuation import is_comma


@lru_cache(maxsize=5000)
def words_after(edge: str) -> tuple[Word, ...]:
    words = decode(edge[1:])
    return next((words[k + 1 :] for k, word in enumerate(words) if word.text == HOLE), ())


def mended(sentence: Input, slot: NonTerminal, role: str, phrase: list[Terminal]) -> list[Terminal]:
    """The phrase as its slot needs it. Any new word comes last."""
    if slot.whole or not phrase:
        return phrase
    if sentence.target == "en":
        return _with_verb_form(slot, phrase) if {slot.role, role} == {"VB", "VBG"} else phrase
    if link := _link(sentence, slot, phrase[-1].word):
        kept = phrase[:-1] if phrase[-1].word.paradigm == "ます" else phrase
        return [*kept, Terminal(Word(link, link), slot.node, Part.OUTER, Origin("pattern"))]
    return phrase


def _with_verb_form(slot: NonTerminal, phrase: list[Terminal]) -> list[Terminal]:
    """The place decides between "read" and "reading", whatever the verb's own example had."""
    verb = next((p for p in phrase if p.node == slot.node and p.word.form.startswith("VB")), None)
    return [
        p._replace(word=english.inflect(p.word, slot.role)) if p is verb and p.category else p
        for p in phrase
    ]


def _link(sentence: Input, slot: NonTerminal, last: Word) -> str | None:
    """A predicate needs の where a noun stood, and て to say "and"."""
    after = words_after(slot.edge)
    if not (after and last.paradigm) or last.form:
        return None
    node = sentence.nodes[slot.node]
    if node.relation == "conj":
        return "て" if node.marker == "and" and is_comma(after[0].text) else None
    needs_noun = slot.role in NOMINAL and after[0].text in table("japanese")["only_after_nouns"]
    return "の" if needs_noun else None
