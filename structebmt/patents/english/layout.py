"""The English form of a claim: what is claimed, its elements, and the "wherein" clauses."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from structebmt.lexicon.patent_words import is_attribute, is_listed, pattern
from structebmt.patents.analysis.clauses import clause_of, is_step, members_of
from structebmt.patents.analysis.phrase import Join, Kind, Phrase
from structebmt.patents.analysis.shapes import Claim, label_number
from structebmt.patents.english.names import name_of
from structebmt.patents.english.pen import COLON, COMMA, Words, implied, ruled
from structebmt.patents.english.predicates import ClauseWriter
from structebmt.patents.english.verbs import Form, finite


class Layout:
    def __init__(self, claim: Claim, writer: ClauseWriter) -> None:
        self._claim, self._writer, self._pen = claim, writer, writer.pen
        self._is_method = bool(pattern("methods").search(claim.claimed.mention.name))
        self._body = [*_known_elements(claim.preamble), *claim.body]
        self._lines: list[Words] = []
        self._has_list = False
        self._plain = True  # So far there is only a name, which a participle can follow.

    def lines(self) -> list[Words]:
        """As a claim is set out: the opening, then a line for each element and each clause."""
        self._lines = [self._opening()]
        for kind, run in groupby(self._body, self._kind):
            predicates = list(run)
            if kind == "elements":
                for predicate in predicates:
                    self._elements(predicate)
            elif kind == "steps":
                self._steps(predicates)
            elif kind == "function":
                self._function(predicates)
            else:
                self._wherein(predicates)
            self._plain = False
        self._lines[-1] += implied(".")
        return self._lines

    def _opening(self) -> Words:
        claim, pen = self._claim, self._pen
        elsewhere = [*self._body, *filter(None, [claim.citation])]
        named = claim.preamble or claim.claimed
        if claim.preamble and not _repeats(claim.claimed, claim.preamble, elsewhere):
            named = claim.claimed
        clauses = [c for c in named.joined(Join.ADNOMINAL) if c.is_predicate and not c.is_epithet]
        later = [c for c in clauses if claim.citation and c not in elsewhere]
        if claim.citation:
            named.mention = named.mention._replace(definite=True)
        words = self._writer.noun(named, without=[*elsewhere, *later, named])
        words[:1] = ruled("preamble" if claim.preamble else "subject", words[:1])
        if claim.citation:
            words += self._writer.citation(claim.citation)
        words += [piece for last in later for piece in self._writer.relative(last, named, False)]
        if claim.preamble:
            if named is claim.preamble:
                pen.said.update(_name_parts(claim.claimed, elsewhere))
            else:
                words += [COMMA, *pen.ending("which is", claim.preamble)]
                words += self._writer.noun(claim.preamble, without=elsewhere)
        self._plain = not any(p.is_predicate and not p.is_epithet for p in pen.said)
        self._named = named
        label = pen.whole(f"{label_number(claim.label)}.", claim.label) if claim.label else []
        return label + words

    def _kind(self, predicate: Phrase) -> str:
        clause = clause_of(predicate)
        is_own = (
            clause.about in (None, self._claim.claimed, self._claim.preamble) and not clause.subject
        )
        members = members_of(predicate)
        if members and not predicate.has("negative"):
            performs = is_listed(predicate.lemma, "performs") and all(map(is_step, members))
            lists = predicate.verb_kind == "whole" and not is_attribute(members[-1].mention.name)
            if (is_own and lists) or (performs and self._is_method):
                return "elements"
        limits = any(child.has("topic") for child in predicate.children)  # 前記工程では、
        if is_own and not self._claim.citation and not limits:
            if self._is_method and predicate.kind is Kind.VERB:
                return "steps"
            if clause.about:
                return "function"
        return "wherein"

    def _elements(self, predicate: Phrase) -> None:
        pen, members = self._pen, members_of(predicate)
        pen.said.add(predicate)
        further = [child for child in predicate.children if child.english == "further"]
        again = implied("further" * (self._has_list and not further))
        self._has_list = True
        words = self._lead() + again + [p for child in further for p in pen.whole("further", child)]
        is_closed = members[-1].selector == "only"  # AとBのみからなる
        members[-1].selector *= not is_closed
        connective = "consisting of" if is_closed else "comprising"
        words += ruled("elements", pen.piece(connective, predicate.start, predicate.verb_end))
        agent = next((c for c in predicate.children if c.is_subject), None)
        aside = self._writer.dependants(predicate, [members[-1], *further, *filter(None, [agent])])
        if agent:
            aside = pen.ending("as performed by", agent) + self._writer.nouns(agent) + aside
        words += [COMMA, *aside] if aside else []
        self._lines[-1] += words
        self._lines[-1] += [COMMA] * bool(aside and len(members) == 1)
        self._list(*self._writer.items(members[-1]), colon=False)
        self._plain = False

    def _steps(self, predicates: Sequence[Phrase]) -> None:
        """Aし、Bする方法. A clause in て belongs to the step after it."""
        writer, steps = self._writer, []
        ends = [k for k, predicate in enumerate(predicates, 1) if predicate.has("comma")]
        for start, stop in pairwise(sorted({0, *ends, len(predicates)})):
            step = predicates[start:stop]
            opening = [piece for p in step for piece in writer.labels(p) + writer.opening(p)]
            steps.append(opening + writer.chain([clause_of(p) for p in step], Form.GERUND))
        self._lines[-1] += self._lead() + ruled("steps", implied("comprising"))
        self._list(steps, implied("and"), colon=True)

    def _function(self, predicates: Sequence[Phrase]) -> None:
        """What the claimed thing does or is, as in a claim to a program."""
        last, clauses = predicates[-1], [clause_of(predicate) for predicate in predicates]
        members = (
            members_of(last) if len(members_of(last)) > 1 and is_step(members_of(last)[0]) else []
        )
        if members:
            self._writer.withheld.add(members[-1])
        if not self._plain:
            words = [COMMA, *implied("wherein the"), *self._short_name()]
            words += self._writer.chain(clauses, finite(False))
        elif last.form == "gerund":
            words = self._pen.ending(last.english, last) + self._writer.chain(clauses, Form.GERUND)
        else:
            words = self._writer.describing(clauses, many=False)
        self._lines[-1] += words
        if members:
            self._list(*self._writer.items(members[-1]), colon=True)

    def _wherein(self, predicates: Sequence[Phrase]) -> None:
        last = predicates[-1]
        self._lines[-1] += [COMMA]
        statements = self._writer.statements(predicates)
        for k, words in enumerate(statements):
            opening = self._pen.ending("wherein", last) if last.has("characterized") else []
            opening = ruled("wherein", opening or implied("wherein")) if k == 0 else []
            opening += implied("and" * (0 < k == len(statements) - 1))
            self._lines.append(opening + words + [COMMA] * (k < len(statements) - 1))

    def _list(self, items: Sequence[Words], conjunction: Words, colon: bool) -> None:
        if len(items) == 1 and not colon:
            self._lines[-1] += items[0]
            return
        self._lines[-1].append(COLON)
        for k, item in enumerate(items, 1):
            ending = implied(";" * (k < len(items))) + conjunction * (k == len(items) - 1)
            self._lines.append(item + ending)

    def _lead(self) -> Words:
        """After a clause, "comprising" needs its subject again."""
        if not self._plain:
            return [COMMA, *implied("the"), *self._short_name()]
        return [COMMA] * bool(self._claim.citation or self._named.owner)

    def _short_name(self) -> Words:
        return implied("method") if self._is_method else name_of(self._pen, self._named).words


def _known_elements(preamble: Phrase | None) -> list[Phrase]:
    """The clauses before 装置において, if they list elements: those are set out like any others."""
    for last in preamble.joined(Join.ADNOMINAL) if preamble else ():
        clauses = last.run(Join.CONTINUATIVE)
        if any(p.verb_kind == "whole" and len(members_of(p)) > 1 for p in clauses):
            return clauses
    return []


def _name_parts(noun: Phrase, elsewhere: Sequence[Phrase]) -> Iterator[Phrase]:
    yield noun
    for child in noun.joined(Join.ADNOMINAL):
        yield from child.subtree() if child not in elsewhere else ()


def _repeats(claimed: Phrase, preamble: Phrase, elsewhere: Sequence[Phrase]) -> bool:
    """Whether the closing name says nothing that the preamble has not."""
    said = "".join(phrase.text for phrase in preamble.subtree())
    words = (phrase.text for phrase in _name_parts(claimed, elsewhere))
    return all(letter in said for word in words for letter in word)
