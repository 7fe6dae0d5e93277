"""Clauses: a predicate with its dependants, in the form that its place in the claim asks for."""

from collections.abc import Sequence

from structebmt.lexicon.patent_words import is_attribute, wording
from structebmt.patents.analysis.clauses import (
    Clause,
    Role,
    clause_of,
    is_step,
    place_particle,
    shared_object,
)
from structebmt.patents.analysis.phrase import Join, Kind, Phrase
from structebmt.patents.english.dependants import DependantWriter
from structebmt.patents.english.inflection import comparative
from structebmt.patents.english.pen import Words, implied, ruled, series
from structebmt.patents.english.verbs import Form, finite, verb_group


class ClauseWriter(DependantWriter):
    def relative(self, last: Phrase, noun: Phrase, many: bool) -> Words:
        clauses = [clause_of(predicate) for predicate in last.run(Join.CONTINUATIVE)]
        if (is_step(noun) and clauses[-1].about is not noun) or last.form == "gerund":
            if any(clause.about and clause.about.is_subject for clause in clauses):
                return implied("in which") + self.sentence(last)
            return self.pen.ending(last.english or "of", last) + self.chain(clauses, Form.GERUND)
        if any(clause.about is not noun for clause in clauses):
            return implied("in which") + self.sentence(last)
        return self.describing(clauses, many)

    def describing(self, clauses: Sequence[Clause], many: bool) -> Words:
        tight = [clause for clause in clauses if not _needs_pronoun(clause)]
        if all(map(_reduces, tight)):
            words = self.chain(tight, Form.PARTICIPLE)
        else:
            words = implied("that") + self.chain(tight, finite(many))
        loose = [self._with_pronoun(clause) for clause in clauses if clause not in tight]
        return series([words, *loose], implied("and"))

    def sentence(self, last: Phrase) -> Words:
        groups = self.statements(last.run(Join.CONTINUATIVE))
        return series(groups, implied("and"), commas=True)

    def statements(self, predicates: Sequence[Phrase]) -> list[Words]:
        """One for each run of clauses that share a subject."""
        groups: list[list[Clause]] = []
        for clause in map(clause_of, predicates):
            if groups and clause.about and clause.about is groups[-1][-1].about:
                groups[-1].append(clause)
            else:
                groups.append([clause])
        firsts = (group[0].predicate for group in groups)
        openings = [self.labels(first) + self.opening(first) for first in firsts]
        return [o + self._statement(group) for o, group in zip(openings, groups, strict=True)]

    def chain(self, clauses: Sequence[Clause], form: Form) -> Words:
        said = [self.labels(c.predicate) + self.predication(c, form) for c in clauses]
        return series(said, implied("and"))

    def subordinate(self, last: Phrase) -> Words:
        clauses = [clause_of(predicate) for predicate in last.run(Join.CONTINUATIVE)]
        word = self.pen.ending(last.english, last)
        has_subject = any(clause.about for clause in clauses)
        if (last.form == "finite" and last.english not in ("after", "before")) or has_subject:
            if has_subject and last.form != "finite":
                word = self.pen.ending(wording("with_a_subject").get(last.english, "as"), last)
            return word + self.sentence(last)
        if last.form == "infinitive":
            return word + implied("to") + self.chain(clauses, Form.BASE)
        return word + self.chain(clauses, Form.GERUND)

    def note(self, root: Phrase) -> Words:
        if root.is_predicate:
            return implied("where") + self.sentence(root)
        return self.nouns(root) if root.is_noun else self.dependant(root, root)

    def predication(self, clause: Clause, form: Form) -> Words:
        """What the clause says of the noun that it is about."""
        predicate, subject = clause.predicate, clause.subject
        skipped = [noun for noun in (clause.about, subject) if noun]
        if clause.role is Role.OBJECT:
            words = self.verb_phrase(predicate, form, skipped, passive=True)
            return words + (self.pen.ending("by", subject) + self.nouns(subject) if subject else [])
        if subject and clause.about:
            have = verb_group("have", subject, form, passive=False, able=False)
            words = ruled("possession", self.pen.ending(have, subject))
            return words + self._possessed(predicate, subject, skipped)
        return self.verb_phrase(predicate, form, skipped)

    def _statement(self, clauses: Sequence[Clause]) -> Words:
        about, first = clauses[0].about, clauses[0].predicate
        earlier = first.joined(Join.CONTINUATIVE)
        if len(clauses) == 1 and (stored := self.remembered(first, first.verb_end, earlier)):
            return stored
        if not about:  # With no agent, the object is the subject of a passive.
            about = first.marked("を") if first.verb_kind != "state" else None
            about = about or shared_object(first)
            subject = self.again(about) if about else implied("it")
            subject = implied("they") if subject == implied("them") else subject
            form = finite(bool(about and self.is_plural(about)))
            return subject + self.verb_phrase(first, form, [about] if about else [], bool(about))
        is_claimed = not about.is_subject
        subject = self.again(about) if is_claimed or about in self.pen.said else self.nouns(about)
        return subject + self.chain(clauses, finite(self.is_plural(about)))

    def _possessed(self, predicate: Phrase, subject: Phrase, skipped: list[Phrase]) -> Words:
        """ "A high strength" for 強度が高い, and "one end fixed to it" for 一端が固定された."""
        own = [
            c for c in predicate.children if c not in skipped and c.join is not Join.CONTINUATIVE
        ]
        than = predicate.marked("より")
        plain = predicate.kind is Kind.ADJECTIVE and not predicate.has("negative", "able")
        if plain and is_attribute(subject.mention.name) and own in ([], [than]):
            term = self.pen.vocabulary.predicate(predicate)
            english = comparative(term.english) if than else term.english
            self.pen.said.add(predicate)
            adjective = self.pen.term(term, predicate.start, predicate.stop, english)
            return self.nouns(subject, adjective) + (
                self.dependant(than, predicate) if than else []
            )
        if predicate.is_noun and not predicate.mention.name and not predicate.has("negative"):
            rest = self.dependants(predicate, skipped)
            return (
                self.nouns(subject)
                + self.pen.ending("of", predicate)
                + self.nouns(predicate)
                + rest
            )
        inner = Clause(predicate, subject, Role.SUBJECT, None)
        if _reduces(inner) and not is_attribute(subject.mention.name):
            return self.nouns(subject) + self.verb_phrase(predicate, Form.PARTICIPLE, skipped)
        words = self.verb_phrase(predicate, finite(self.is_plural(subject)), skipped)
        return self.nouns(subject) + implied("that") + words

    def _with_pronoun(self, clause: Clause) -> Words:
        """ "On which a groove is formed"."""
        predicate, subject = clause.predicate, clause.subject
        assert subject
        own = predicate.entry.prepositions if predicate.entry else {}
        english = own.get(place_particle(predicate), "in") if clause.role is Role.PLACE else "in"
        form = finite(self.is_plural(subject))
        words = self.verb_phrase(predicate, form, [subject], passive=subject.marker == "を")
        nouns = self.nouns(subject)
        return implied(f"{english} which".strip()) + nouns + words


def _needs_pronoun(clause: Clause) -> bool:
    return bool(clause.subject) and clause.role in (Role.PLACE, Role.NONE)


def _reduces(clause: Clause) -> bool:
    """Whether it can do without "that": "formed on", "having", "facing"."""
    predicate = clause.predicate
    if clause.role in (Role.OBJECT, Role.OWNER) or predicate.has(
        "passive", "configured", "able", "made"
    ):
        return True
    return not predicate.is_noun and predicate.verb_kind in ("whole", "state", "adjective")
