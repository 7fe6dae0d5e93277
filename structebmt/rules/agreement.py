"""English agreement, settled in the rules: there is one for each form of the verb, and each asks
for the subjects that take that form. A noun's number narrows its determiner and its relatives."""

from collections.abc import Iterator
from functools import reduce
from operator import or_

from structebmt.grammar import english, english_syntax
from structebmt.grammar.forms import ANYONE, LATE_SUBJECT, SUBJECT, Form
from structebmt.grammar.roles import CLAUSE
from structebmt.rules.input import Input
from structebmt.rules.negation import negation_bearer
from structebmt.rules.rule import Demand, Item, NonTerminal, Rule, Terminal
from structebmt.tree import Part

_OF_NOUN = ("modifier", "determiner", "clause")
_OPEN = ("predicate", "sentence", "relative")


def agreeing(sentence: Input, rule: Rule, person: int, says_no: bool) -> Iterator[Rule]:
    """`person` is that of a subject that has its words in the rule. `says_no` means that a child
    has to say the predicate's negation."""
    n, items = rule.nodes[0], list(rule.items)
    own = [(k, i) for k, i in enumerate(items) if i.node == n and isinstance(i, Terminal)]
    demands = {
        k: item.demand
        for k, item in enumerate(items)
        if isinstance(item, NonTerminal) and item.demand and sentence.nodes[item.node].parent == n
    }
    bearer = negation_bearer(sentence, n) if demands else None
    noun = next((i.word for _, i in own if i.category in ("NOUN", "NAME", "PRON")), None)
    for k, demand in demands.items():
        narrowed: Demand | None = demand
        if noun and demand.field in _OF_NOUN:
            narrowed = demand.where(_agrees_with, english_syntax.person_of(noun))
        if narrowed and items[k].node == bearer:
            narrowed = narrowed.where(_denies, says_no)
        if narrowed is None:
            return
        demands[k] = narrowed
    if says_no and all(items[k].node != bearer for k in demands):
        return
    if rule.form.role != CLAUSE:
        yield _with_demands(rule, items, demands, rule.form)
        return

    words = [item.word for _, item in own if item.part != Part.OUTER]
    at = next((k for k, item in own if english.is_finite(item.word)), None)
    if at is None:
        return
    pronoun, fields = english_syntax.own_subject(words), [SUBJECT, LATE_SUBJECT]
    if pronoun is not None and words[pronoun].text == "there":
        fields.append("object")
    elif pronoun is not None:
        person = english_syntax.person_of(words[pronoun])
    subject = next((k for k, demand in demands.items() if demand.field in fields), None)
    yield from with_verb_forms(rule, at, demands, subject, person)


def with_verb_forms(
    rule: Rule, at: int, demands: dict[int, Demand], subject: int | None, person: int = ANYONE
) -> Iterator[Rule]:
    """`at` is the finite verb's place among the items; `demands` and `subject` go by place too."""
    items, verb = list(rule.items), rule.items[at]
    assert isinstance(verb, Terminal)
    if subject is not None:
        person = reduce(or_, (form.person for form in demands[subject].scores))
    forms = english_syntax.agreeing(verb.word)
    if any(demand.field == "predicate" for demand in demands.values()):  # It may tell more apart.
        forms = tuple((word, takers & 1 << k) for word, takers in forms for k in range(3))
    for word, takers in forms:
        if not (persons := takers & person):
            continue
        asked: dict[int, Demand | None] = dict(demands)
        for k, demand in demands.items():
            if k == subject and persons != person:
                asked[k] = demand.where(_is_person, persons)
            elif demand.field == "predicate":
                asked[k] = demand.where(_agrees_with, persons)
        if all(asked.values()):
            is_open = rule.form.kind in _OPEN
            form = (
                rule.form._replace(wants=takers) if is_open else rule.form._replace(person=persons)
            )
            items[at] = verb if word == verb.word else Terminal(word, *verb[1:])
            yield _with_demands(rule, items, {k: d for k, d in asked.items() if d}, form)


def _with_demands(rule: Rule, items: list[Item], demands: dict[int, Demand], form: Form) -> Rule:
    made = list(items)
    for k, demand in demands.items():
        if isinstance(item := made[k], NonTerminal) and item.demand is not demand:
            made[k] = item.asking(demand)
    return rule.completed(tuple(made), rule.features, rule.score, form)


def _is_person(form: Form, persons: int) -> bool:
    return bool(form.person & persons)


def _agrees_with(form: Form, persons: int) -> bool:
    return form.wants == ANYONE or bool(form.wants & persons)


def _denies(form: Form, says_no: bool) -> bool:
    return (form.article == "no") == says_no
