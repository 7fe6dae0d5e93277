"""Making complete rules of a filled template: what each place asks for, articles and agreement."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from structebmt.grammar import english, english_syntax
from structebmt.grammar.english_syntax import PLURAL
from structebmt.grammar.forms import BEFORE, SUBJECT, Form
from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.rules.agreement import with_verb_forms
from structebmt.rules.demands import Demands
from structebmt.rules.input import Input
from structebmt.rules.rule import Item, NonTerminal, Origin, Rule, Terminal
from structebmt.tree import Part

_BARE = ("", "missing", "optional", "other")


class Phrase(NamedTuple):
    """Where a noun phrase of a template begins. Other words may stand between that and its noun."""

    noun: int
    determiner: str  # what the template asks for: "a", "the", "no" or nothing
    rule: str


def filled(
    sentence: Input, demands: Demands, rule: Rule, given: Sequence[Item | Phrase]
) -> Iterator[Rule]:
    items: list[Item | Phrase] = []
    for item in given:
        if isinstance(item, NonTerminal) and not item.demand:
            if not (asking := demands.by_role(item)):
                return
            item = asking
        items.append(item)
    starts = [k for k, item in enumerate(items) if isinstance(item, Phrase)]
    for changes in product(*(_articles(sentence, items, k) for k in starts)):
        changed = {k: new for change in changes for k, new in change.items()}
        made = (changed.get(k, item) for k, item in enumerate(items))
        words = tuple(item for item in made if not isinstance(item, Phrase))
        yield from _agreeing(
            rule.completed(words, rule.features, sentence.score(rule.features), rule.form)
        )


def _articles(sentence: Input, items: Sequence[Item | Phrase], start: int) -> list[dict[int, Item]]:
    """For each article that suits some translation of the noun: the items that change, by place."""
    phrase = items[start]
    assert isinstance(phrase, Phrase)
    places = (
        k for k, i in enumerate(items) if isinstance(i, NonTerminal) and i.node == phrase.noun
    )
    if (at := next(places, None)) is None:
        return [{}]
    noun, between = items[at], items[start + 1 : at]
    assert isinstance(noun, NonTerminal) and noun.demand
    is_counted = any(map(_counts, between))
    is_several = is_counted and not any(_is_one(sentence, item) for item in between)
    wanted, name = sentence.discourse.article(phrase.noun) or ("", "")
    if wanted != "the":
        is_given = noun.side == BEFORE or "D" in sentence.nodes[phrase.noun].frame
        wanted, name = phrase.determiner or ("the" if is_given else "a"), phrase.rule
    is_asked = name != phrase.rule or (
        bool(phrase.determiner) and "N" not in sentence.nodes[phrase.noun].frame
    )
    is_measured = any(
        isinstance(i, Terminal) and i.word.text == "of" for i in items[at + 1 : at + 2]
    )
    wanted = "" if is_counted or phrase.determiner == "no" else wanted
    changes: list[dict[int, Item]] = []
    for article in dict.fromkeys([wanted, ""]):
        if demand := noun.demand.where(_takes, article, wanted, is_several, is_measured, is_asked):
            word = Terminal(
                Word(article, article, "", "DT"),
                phrase.noun,
                Part.INNER,
                Origin("pattern", rule=name),
            )
            changes.append({at: noun.asking(demand), **({start: word} if article else {})})
    return changes or [{}]


def _takes(
    form: Form, article: str, wanted: str, is_several: bool, is_measured: bool, is_asked: bool
) -> bool:
    """Whether a noun phrase takes this article, where the template would like `wanted`."""
    if form.article not in _BARE or (is_several and form.article in ("missing", "optional")):
        return False
    is_common = form.role == "NOUN" and form.article != "other"
    is_mass = not form.article and form.person != PLURAL
    if wanted == "a":
        fits = is_common and (bool(form.article) or (is_mass and is_measured))
    else:
        fits = is_common and (
            bool(form.article) or form.kind.endswith("phrase") or (is_asked and not is_mass)
        )
    return article == wanted * fits


def _counts(item: Item | Phrase) -> bool:
    if isinstance(item, NonTerminal):
        return item.role == "NUM"
    return isinstance(item, Terminal) and item.word.text in table("frames/english")["quantifiers"]


def _is_one(sentence: Input, item: Item | Phrase) -> bool:
    return isinstance(item, NonTerminal) and sentence.nodes[item.node].key in ("1", "一つ", "一人")


def _agreeing(rule: Rule) -> Iterator[Rule]:
    """A clause with no subject of its own shares that of the clause before it, or has a gap."""
    items = rule.items
    verbs = (
        k for k, i in enumerate(items) if isinstance(i, Terminal) and english.is_finite(i.word)
    )
    at = next(verbs, None)
    if (
        at is None
        or english_syntax.own_subject([i.word for i in rule.terminals() if i.part != Part.OUTER])
        is not None
    ):
        yield rule
        return
    demands = {k: i.demand for k, i in enumerate(items) if isinstance(i, NonTerminal) and i.demand}
    subjects = [k for k, demand in demands.items() if demand.field == SUBJECT]
    shared = [k for k in demands if getattr(items[k], "role", "") == "CLAUSE" and k < at]
    if not (subjects or shared):
        rule.form = rule.form._replace(kind="predicate")
    yield from with_verb_forms(rule, at, demands, next(iter(subjects or shared), None))
