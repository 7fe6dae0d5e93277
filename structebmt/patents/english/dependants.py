"""Verb phrases: the verb, and its dependants in English order."""

from abc import abstractmethod
from collections.abc import Sequence

from structebmt.lexicon.patent_words import predicates, wording
from structebmt.patents.analysis.clauses import shared_object
from structebmt.patents.analysis.phrase import Join, Kind, Phrase
from structebmt.patents.english.inflection import adverb, comparative, ends_in_noun, verb_form
from structebmt.patents.english.names import name_of, sign_of
from structebmt.patents.english.nouns import NounWriter, Stored
from structebmt.patents.english.pen import COMMA, Pen, Words, implied, ruled
from structebmt.patents.english.prepositions import preposition
from structebmt.patents.english.verbs import Form, verb_group


class DependantWriter(NounWriter):
    def __init__(self, pen: Pen, stored: Stored) -> None:
        super().__init__(pen, stored)
        self._fronted: set[Phrase] = set()

    @abstractmethod
    def subordinate(self, last: Phrase) -> Words: ...

    def epithet(self, adjective: Phrase) -> Words:
        self.pen.said.add(adjective)
        term = self.pen.vocabulary.predicate(adjective)
        english = term.english.removeprefix("the ")
        if term.kind == "verb":
            english = _able(english) if adjective.has("able") else verb_form(english, "VBN")
        return self.pen.term(term, adjective.start, adjective.stop, english)

    def again(self, noun: Phrase) -> Words:
        """A noun that may have been said already, and is then only named."""
        if noun not in self.pen.said or not noun.mention.name:
            return self.nouns(noun)
        if noun.joined(Join.COORDINATE) and noun.marker == "を":
            return implied("them")
        return implied("the") + name_of(self.pen, noun).words + sign_of(self.pen, noun)

    def opening(self, predicate: Phrase) -> Words:
        """What sets the scene stays in front: 前記工程において、 and …した後、."""
        early = [c for c in predicate.children if c.english in ("in", "after") and c.has("comma")]
        self._fronted.update(early)
        return [piece for c in early for piece in (*self.dependant(c, predicate), COMMA)]

    def verb_phrase(
        self, predicate: Phrase, form: Form, skipped: Sequence[Phrase], passive: bool = False
    ) -> Words:
        pen = self.pen
        if (
            predicate.has("made")
            and predicate.marked("を")
            and not passive
            and form is not Form.GERUND
        ):
            obtained = pen.ending(
                verb_group("be obtained by", predicate, form, False, False), predicate
            )
            return obtained + self.verb_phrase(predicate, Form.GERUND, skipped)
        early = [c for c in predicate.children if _is_early(c, predicate)]
        skipped = [*skipped, *early]
        adverbs = [piece for child in early for piece in self.dependant(child, predicate)]
        if predicate.is_noun:
            be = verb_group("be", predicate, form, passive=False, able=False)
            words = pen.ending(be, predicate) + adverbs + self.nouns(predicate)
            return words + self.dependants(predicate, skipped)
        pen.said.add(predicate)
        term = pen.vocabulary.predicate(predicate)
        verb = self._verb(predicate, term.english) if term.kind == "verb" else f"be {term.english}"
        if term.kind != "verb" and predicate.marked("より"):
            verb = f"be {comparative(term.english)}"
        if causee := _causee(predicate, skipped):
            cause = pen.ending(verb_group("cause", predicate, form, False, False), predicate)
            action = pen.term(term, predicate.start, predicate.stop, f"to {verb}")
            rest = self.dependants(predicate, [*skipped, causee])
            return adverbs + cause + self.nouns(causee) + action + rest
        able = predicate.has("able") and term.kind == "verb"
        passive = (passive or predicate.has("passive")) and term.kind == "verb"
        verb = verb.split()[0] if passive and ends_in_noun(verb) else verb  # "generate power"
        group = verb_group(verb, predicate, form, passive, able)
        words = pen.term(term, predicate.start, predicate.verb_end, group)
        if adverbs and group.startswith(("is ", "are ")):
            be, rest_of_group = group.split(" ", 1)
            words = pen.term(term, predicate.start, predicate.verb_end, rest_of_group)
            adverbs = implied(be) + adverbs
        if passive and not predicate.has("passive"):
            words = ruled("passive", words)
        if not passive and predicate.marked("を") and not predicate.entry and ends_in_noun(verb):
            words += implied("of")  # "retains warmth of the plate"
        if not passive and (shared := shared_object(predicate)):
            words += self.again(shared)
        return adverbs + words + self.dependants(predicate, skipped)

    def dependants(self, predicate: Phrase, skipped: Sequence[Phrase]) -> Words:
        """The object, then what the verb's frame names, then other phrases, then clauses."""
        own = (*predicate.joined(Join.CASE), *predicate.joined(Join.SUBORDINATE))
        unsaid = (c for c in own if c not in skipped and c not in self._fronted)
        children = sorted(unsaid, key=lambda c: _rank(c, predicate))
        written = [self.dependant(child, predicate) for child in children]
        long_object = children and _rank(children[0], predicate) == 0 and _is_long(children[0])
        if long_object and len(children) > 1 and _rank(children[1], predicate) in (1, 2):
            # "Sends, to the server, data that ...": after the clause it would be misread.
            written[:2] = [self.aside(written[1]), written[0]]
        return [piece for words in written for piece in words]

    def dependant(self, child: Phrase, predicate: Phrase) -> Words:
        pen = self.pen
        if child.join is Join.SUBORDINATE:
            return self.subordinate(child)
        if child.is_noun:
            return pen.ending(_preposition(child, predicate), child) + self.nouns(child)
        pen.said.add(child)
        if child.kind is Kind.CONJUNCTION:  # The chain has its own "and".
            return pen.whole(wording("conjunction_words").get(child.text, ""), child)
        if child.english and child.kind is Kind.ADVERB and not child.lemma:
            return pen.whole(child.english, child)
        term = pen.vocabulary.predicate(child)
        english = term.english
        if term.kind == "verb":
            english = f"so as to be able to {english}"
        elif (
            predicate.lemma in ("なる", "する")
            or child.marked("より")
            or (child.children and child.has("able"))
        ):
            english = comparative(english) if child.marked("より") else english
            english = english if predicate.lemma in ("なる", "する") else f"so as to be {english}"
        elif term.kind == "adjective" and child.kind is Kind.ADJECTIVE:
            english = adverb(english)
        return pen.term(term, child.start, child.end, english) + self.dependants(child, [])

    def _verb(self, predicate: Phrase, english: str) -> str:
        if predicate.lemma == "なる" and not predicate.marked("から", "より", "で"):
            return "become"
        material = predicate.marked("から", "より", "で") if predicate.lemma == "なる" else None
        if material and material.mention.name and not material.joined(Join.COORDINATE):
            return "be made"
        return english


def _is_early(child: Phrase, predicate: Phrase) -> bool:
    """ "Electrically connected", "further includes"."""
    plain = child.kind is Kind.ADJECTIVE and child.join is Join.CASE and not child.children
    is_short = plain and (
        (child.has("able") and child.lemma + "可能" in predicates()) or "的" in child.text
    )
    return child.english in wording("before_the_verb") or (
        is_short and predicate.lemma not in ("なる", "する")
    )


def _causee(predicate: Phrase, skipped: Sequence[Phrase]) -> Phrase | None:
    """回転させる is plain "rotate", but 実行させる is "cause ... to execute"."""
    if not predicate.has("causative") or predicate.has("passive"):
        return None
    if predicate.verb_kind == "change":
        return None
    taken = predicate.entry and "に" in predicate.entry.prepositions
    agent = predicate.marked("に") if predicate.marked("を") and not taken else None
    if predicate.verb_kind == "place" or (predicate.verb_kind == "act" and taken):
        return None
    causee = agent if agent and not agent.position else predicate.marked("を")
    return None if causee in skipped else causee


def _preposition(noun: Phrase, predicate: Phrase) -> str:
    if predicate.lemma == "なる" and noun.marker in ("に", "と"):
        return ""
    if noun.marker == "に" and predicate.has("passive") and not predicate.entry:
        return noun.position or "to"
    return preposition(noun, predicate)


def _rank(child: Phrase, predicate: Phrase) -> int:
    if child.join is Join.SUBORDINATE:
        return 0 if child.english in ("that", "whether") else 6
    if not child.is_noun:
        return 0 if child.kind is Kind.CONJUNCTION else 5 if child.children else 3
    if not _preposition(child, predicate) or child.marker == "を":
        return 0 if child.marker else 4
    own = predicate.entry.prepositions if predicate.entry else ()
    return 1 if child.marker == "から" else 2 if child.marker in (*own, "に", "へ") else 4


def _is_long(child: Phrase) -> bool:
    phrases = child.subtree()
    return not child.is_noun or any(p.is_predicate and not p.is_epithet for p in phrases)


def _able(verb: str) -> str:
    """
    >>> _able("rotate"), _able("fold")
    ('rotatable', 'foldable')
    """
    first, space, rest = verb.partition(" ")
    stem = verb_form(first, "VBG").removesuffix("ing")
    return f"{stem}{'e' * stem.endswith(('c', 'g')) * first.endswith('e')}able{space}{rest}"
