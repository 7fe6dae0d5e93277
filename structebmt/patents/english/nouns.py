"""Noun phrases: a name with all that describes it, and lists of them."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

from structebmt.lexicon.patent_words import is_listed, pattern, wording
from structebmt.patents.analysis.phrase import Join, Kind, Phrase
from structebmt.patents.english.citations import cited
from structebmt.patents.english.inflection import in_mid_sentence, verb_form
from structebmt.patents.english.names import is_possessed, name_of, quantity_of, sign_of
from structebmt.patents.english.pen import COMMA, Pen, Words, implied, ruled, series
from structebmt.patents.english.term import Term
from structebmt.result import Piece

Stored = Callable[[str], Piece | None]


class NounWriter(ABC):
    def __init__(self, pen: Pen, stored: Stored) -> None:
        self.pen, self._stored = pen, stored
        self.withheld: set[Phrase] = set()  # lists that the layout sets out itself

    @abstractmethod
    def relative(self, last: Phrase, noun: Phrase, many: bool) -> Words:
        """The chain of clauses that ends in `last`, as it follows the noun."""

    @abstractmethod
    def epithet(self, adjective: Phrase) -> Words: ...

    @abstractmethod
    def note(self, root: Phrase) -> Words: ...

    def nouns(self, last: Phrase, before: Sequence[Piece] = ()) -> Words:
        """The list that a noun ends, without its preposition."""
        if last in self.withheld:
            return []
        members = last.run(Join.COORDINATE)
        heavy = any(child.is_predicate for member in members[:-1] for child in member.children)
        words = series(*self.items(last, before), heavy)
        if last.position and (last.is_subject or last.is_predicate):
            region = implied("the region") if last.is_subject else []
            return region + self.pen.ending(last.position, last) + words
        return words

    def items(self, last: Phrase, before: Sequence[Piece] = ()) -> tuple[list[Words], Words]:
        """Those of a list, and its conjunction."""
        groups = last.groups()
        items = [
            series([self.noun(member, before) for member in group], self._conjunction(group))
            for group in groups
        ]
        return items, self._conjunction([group[-1] for group in groups])

    def _conjunction(self, members: Sequence[Phrase]) -> Words:
        said = next((m for m in reversed(members[:-1]) if m.english), None)
        return self.pen.ending(said.english, said) if said else implied("and")

    def is_plural(self, last: Phrase) -> bool:
        if others := last.joined(Join.COORDINATE):
            return others[-1].english != "or"
        if last.selector == "each of" or last.mention.quantifier.endswith("each"):
            return False
        return bool(last.mention.name) and name_of(self.pen, last).is_plural

    def remembered(self, last: Phrase, stop: int, skipped: Sequence[Phrase] = ()) -> Words:
        """A stored pair for an element or a clause, up to `stop`."""
        own = [child for child in last.children if child not in skipped]
        start = own[0].first.start if own else last.start
        found = self._stored(self.pen.text[start:stop]) if own else None
        if not found:
            return []
        self.pen.said.update([last, *(phrase for child in own for phrase in child.subtree())])
        term = Term(in_mid_sentence(found.text), origin="example", example=found.example)
        return self.pen.term(term, start, stop)

    def noun(
        self, noun: Phrase, before: Sequence[Piece] = (), without: Sequence[Phrase] = ()
    ) -> Words:
        """`before` is an adjective for it. The children in `without` are said elsewhere."""
        pen, said = self.pen, noun.mention
        if not (before or without or noun.note or noun.amount or noun.selector) and (
            stored := self.remembered(noun, noun.stop, noun.joined(Join.COORDINATE))
        ):
            return stored
        pen.said.add(noun)
        children = [c for c in noun.joined(Join.ADNOMINAL) if c not in without]
        epithets = [child for child in children if _is_epithet(child)]
        others = [child for child in children if child not in epithets]
        words, many = quantity_of(pen, noun), False
        if said.name == "こと" and others and others[-1].is_predicate:  # The gerund is all.
            return self.labels(noun) + self._after(noun, children, many)[1:]
        if said.name:
            described = [*before, *(p for child in epithets for p in self._epithet(child))]
            words, many = self._named(noun, described, others)
        else:
            others = children
        if noun.note:
            words += [*implied("("), *self.note(noun.note), *implied(")")]
        if said.bound:
            words = pen.piece(wording("bounds")[said.bound][1], noun.stop - 2, noun.stop) + words
        if noun.join is Join.COORDINATE and noun.position:
            words = pen.ending(noun.position, noun) + words
        words = self.labels(noun) + pen.ending(noun.selector, noun) + words
        return words + self._after(noun, others, many)

    def _named(self, noun: Phrase, described: Words, others: list[Phrase]) -> tuple[Words, bool]:
        """It takes from `others` what it says."""
        pen, said = self.pen, noun.mention
        name = name_of(pen, noun)
        pen.introduced.add(pen.parts[noun])
        words = name.determiner + described + name.words
        if noun.owner in others and (action := self._action(noun)):
            others.remove(noun.owner)
            words = [*name.determiner, *described, *action, *self.nouns(noun.owner)]
        elif name.kind == "bare" and described:
            words = described + name.words
        words += sign_of(pen, noun)
        if is_possessed(pen, noun):
            words += pen.piece("thereof", noun.start, noun.start + said.start)
        amount = quantity_of(pen, noun, noun.amount) if noun.amount or said.quantity else []
        share = next((c for c in others if _is_share(c)), None)
        if share and name.kind != "attribute" and not amount:  # 5質量%の銅
            others.remove(share)
            amount = self.noun(share)
        if amount and name.kind == "attribute":
            words += implied("of") + amount
        elif amount:
            words = amount + implied("of") + words
        return words, name.is_plural

    def _action(self, noun: Phrase) -> Words:
        """ "Method of manufacturing" for 製造方法."""
        method = pattern("methods").search(noun.text)
        if not method or not (verb := noun.verb_before(method.start())):
            return []
        term = self.pen.vocabulary.predicate(verb)
        english = verb_form(term.english, "VBG")
        ending = ruled("method", self.pen.piece("method of", verb.stop, noun.stop))
        return [] if term.flag else ending + self.pen.term(term, verb.start, verb.stop, english)

    def _epithet(self, child: Phrase) -> Words:
        if not child.is_noun:
            return self.epithet(child)
        self.pen.said.add(child)
        return name_of(self.pen, child, describing=True).words + sign_of(self.pen, child)

    def _after(self, noun: Phrase, children: Sequence[Phrase], many: bool) -> Words:
        """Nouns first, and then the clauses, the nearest first."""
        words: Words = []
        for child in reversed([c for c in children if c.is_noun and not c.is_predicate]):
            words += self._linked(child)
        for citation in (child for child in children if child.kind is Kind.CITATION):
            words += self.citation(citation)
        clauses = [self.relative(c, noun, many) for c in children if c.is_predicate]
        return words + series(clauses, implied("and"))

    def _linked(self, child: Phrase) -> Words:
        english = child.position.replace("among", "of") or child.english or "of"
        if child.position and child.marker in ("からの", "への"):
            english = f"{child.english} {child.position.replace('in', 'inside', 1)}"
        elif child.is_modifier and child.marker == "の" and child.mention.name:
            english = "having"  # 厚さ50nmの
        return self.pen.ending(english, child) + self.nouns(child)

    def citation(self, citation: Phrase) -> Words:
        return ruled("citation", self.pen.whole(cited(citation.text), citation))

    def labels(self, phrase: Phrase) -> Words:
        items = (c for c in phrase.children if c.kind is Kind.ITEM and c not in self.pen.said)
        return [piece for item in items for piece in self.pen.whole(item.text.strip(), item)]

    def aside(self, words: Words) -> Words:
        return [COMMA, *words, COMMA] if words else []


def _is_share(child: Phrase) -> bool:
    is_bare = child.is_modifier and not child.mention.name
    is_amount = is_bare and pattern("amounts").search(child.mention.quantity)
    return bool(is_amount) or (child.marker == "の" and is_listed(child.mention.name, "doses"))


def _is_epithet(child: Phrase) -> bool:
    plain = child.is_modifier and child.marker == "の" and not child.children and not child.note
    return child.is_epithet or (plain and bool(child.mention.name) and not child.mention.quantity)
