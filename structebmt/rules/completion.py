"""Completing partial rules: each gets function words, an order for its children, and so a form.

Only what the grammar allows is made: a finite clause has at most one subject, and its verb agrees
with it; a noun has at most one determiner.
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from structebmt.grammar import english, english_syntax
from structebmt.grammar.forms import AFTER, ANYONE, LATE_SUBJECT, SUBJECT, Form, syntax
from structebmt.grammar.government import NO_COMPLEMENT, Contexts, governor
from structebmt.grammar.morphology import MORPHOLOGY, SYNTAX
from structebmt.grammar.profiles import is_question, negations
from structebmt.grammar.roles import CLAUSE
from structebmt.memory.patterns import HOLE, Core, inflects
from structebmt.rules import features as f
from structebmt.rules.agreement import agreeing
from structebmt.rules.demands import Demands
from structebmt.rules.features import Features
from structebmt.rules.form_changes import Words, hole_in
from structebmt.rules.function_words import FunctionWordChooser, FunctionWords
from structebmt.rules.input import Input
from structebmt.rules.markers import Markers
from structebmt.rules.negation import is_negated, may_say_negation, negation_bearer
from structebmt.rules.partial import PartialRule
from structebmt.rules.reordering import OWN_WORD, Layout, Order, Reorderer, run_of
from structebmt.rules.rule import Item, NonTerminal, Rule, Terminal
from structebmt.script import Language
from structebmt.tree import NO_HEAD, Part

_CLAUSAL = ("content", "statement")
_FEWEST_RULES = 5  # however bad, so that there are alternatives
_WORTH_OF_A_WORD = 0.2  # of the bonus for length. The language model takes back the rest.


class _Plan(NamedTuple):
    """A complete rule that is not made yet."""

    worth: float
    partial: PartialRule
    layout: Layout
    order: Order
    inner: FunctionWords
    form: Form
    features: Features  # of these together
    needs_denial: bool  # A child has to say the negation.


class Completer:
    def __init__(
        self,
        sentence: Input,
        demands: Demands,
        chooser: FunctionWordChooser,
        markers: Markers,
    ) -> None:
        self._sentence, self._demands, self._chooser = sentence, demands, chooser
        self._markers, self.reorderer = markers, Reorderer(sentence, demands)

    def rules(self, n: int, partials: Sequence[tuple[float, PartialRule]]) -> list[Rule]:
        """Each partial rule comes with the future cost of its words, and the best comes first."""
        limits, plans, rules = self._sentence.limits, list[_Plan](), list[Rule]()
        completed: set[object] = set()
        for fluency, partial in partials:
            if len(completed) >= limits.partial_rules:
                break
            if not (rule := self.reorderer.prepared(partial.rule)):
                continue
            rule.score = self._sentence.score(rule.features)
            partial = PartialRule(rule, *partial[1:])
            if partial.core.words:
                wording = rule.signature(), partial.core.category
                if found := list(self._plans(n, partial, fluency, wording not in completed)):
                    completed.add(wording)
                    plans += found
            else:
                rules += self._wordless(n, partial)
        plans.sort(key=lambda plan: -plan.worth)
        forms: set[Form] = set()
        for rank, plan in enumerate(plans):
            behind = plans[0].worth - plan.worth
            is_near = rank < limits.rules and (behind < limits.margin or rank < _FEWEST_RULES)
            if is_near or (plan.form not in forms and behind < 1.5 * limits.margin):
                made = list(self._made(n, plan))
                forms.update([plan.form] * bool(made))
                rules += made
        return rules

    def glued(self, n: int, partial: PartialRule) -> Rule:
        """The last resort: the word, with each child on the side that its best marker has."""
        sentence, (rule, core, _) = self._sentence, partial
        choices = self._chooser.choices(n, core)
        sound = (c for c in choices if _form_of(core, c.words, frozenset(), False, sentence.target))
        inner = next(sound, choices[0])
        words, main = _own_words(core, inner.words, sentence.target)
        hole = hole_in(inner.words)
        own = [
            Terminal(word, n, Part.INNER, inner.origin)
            if not hole <= k < hole + len(core.words)
            else Terminal(word, n, Part.CONTENT, rule.origin, core.category * (k == main))
            for k, word in enumerate(words)
        ]
        children = [self._demands.anything(child) for child in rule.unplaced]
        after = [child for child in children if child.side == AFTER]
        after = after[::-1] if sentence.source == "ja" else after
        items: tuple[Item, ...] = (
            *(child for child in children if child.side != AFTER),
            *own,
            *after,
        )
        features = rule.features | inner.features | {f.GLUE: 1}
        form = sentence.syntax.form_of(words, main, core.category, (), bool(after)) or Form("other")
        if form.kind == "predicate" and "S" in sentence.nodes[n].frame:
            form = form._replace(kind="clause")
        return _with_losses(
            sentence, rule.completed(items, features, sentence.score(features), form), inner
        )

    def _plans(self, n: int, partial: PartialRule, fluency: float, is_new: bool) -> Iterator[_Plan]:
        """A worse rule with the same words adds only its example's own function words."""
        sentence, (rule, core, own) = self._sentence, partial
        layout = self.reorderer.layout(rule, n, rule.unplaced)
        if not (orders := self.reorderer.orders(layout.shape)):
            return
        bonds = sum([i.demand.best for i in rule.items if isinstance(i, NonTerminal) and i.demand])
        worth, weight = rule.score + fluency + bonds, sentence.weights[f.WORDS] * _WORTH_OF_A_WORD
        lemmas = (
            i.word.lemma for i in rule.bare() if isinstance(i, Terminal) and i.part != Part.OUTER
        )
        negates, must_negate = (
            bool(negations(" ".join(lemmas), sentence.target)),
            is_negated(sentence, rule.nodes),
        )
        stands_free = sentence.links[n] != "compound" and n not in sentence.in_conversion
        choices = self._chooser.with_own(n, core, own, rule.origin)
        for inner in choices if is_new else choices[: own is not None]:
            fault: Features = {}
            denies = negates or inner.negates
            is_changed = denies != must_negate and (negates or f.COMPOSED not in inner.features)
            is_moved = is_changed and self._moves_negation(n, inner, core, must_negate)
            if is_changed and not is_moved:
                fault = {f.POLARITY: 1}
            own_worth = worth + inner.score + weight * len(inner.words)
            for order in orders:
                if form := self._form(n, core, inner, order):
                    form = form._replace(article="no") if is_moved and denies else form
                    features = fault | self._of_parts(n, core, inner, order, form)
                    if form.article == "optional" and stands_free:
                        features[f.BARE_NOUN] = 1
                    total = (
                        own_worth + order.score + order.future + self._markers.future_cost(n, form)
                    )
                    total += sentence.score(features) if features else 0.0
                    yield _Plan(
                        total,
                        partial,
                        layout,
                        order,
                        inner,
                        form,
                        features,
                        is_moved and not denies,
                    )

    def _moves_negation(self, n: int, inner: FunctionWords, core: Core, is_lost: bool) -> bool:
        """Whether a negation passes between a predicate and the child that can say it."""
        sentence = self._sentence
        if not is_lost:
            return may_say_negation(sentence, n)
        if (bearer := negation_bearer(sentence, n)) is None:
            return False
        introduces = any(word.lemma in ("there", "have") for word in (*inner.words, *core.words))
        return introduces or sentence.nodes[bearer].category != "NOUN"

    def _form(self, n: int, core: Core, inner: FunctionWords, order: Order) -> Form | None:
        sentence = self._sentence
        form = _form_of(core, inner.words, order.filled, bool(order.after), sentence.target)
        if form is None:
            return None
        if sentence.target == "ja":
            ends_in_child = order.after and order.after[-1].kind and inner.words[-1].text == HOLE
            return form._replace(kind=order.after[-1].kind) if ends_in_child else form
        if form.role == CLAUSE:
            late = order.block_in(LATE_SUBJECT)
            if (
                late
                and late.placed
                and english_syntax.finite_verb(inner.words) != len(inner.words) - 1
            ):
                return None
            return (
                form._replace(kind="question") if late or self._inverts(n, inner, order) else form
            )
        is_bare = (
            form.kind in ("noun", "noun phrase") and not form.article and core.category == "NOUN"
        )
        if is_bare and inner.words[hole_in(inner.words)].form == "NN" and not sentence.has_name(n):
            main = core.words[core.main]
            countable = not english.is_plural(main) and self._chooser.is_countable(n, main.lemma)
            if countable is not False:
                return form._replace(article="missing" if countable else "optional")
        return form

    def _inverts(self, n: int, inner: FunctionWords, order: Order) -> bool:
        """Whether an auxiliary goes before the subject that a child gives."""
        sentence, node = self._sentence, self._sentence.nodes[n]
        if not is_question(node.gist) or (node.parent != NO_HEAD and not node.marks):
            return False
        subject, first = order.block_in(SUBJECT), inner.words[0]
        is_auxiliary = english.is_finite(first) and english_syntax.is_operator(first)
        return bool(subject and is_auxiliary and not sentence.asks(subject.child))

    def _of_parts(
        self, n: int, core: Core, inner: FunctionWords, order: Order, form: Form
    ) -> Features:
        features, sentence = self._of_voice(n, core, inner, order), self._sentence
        if sentence.target == "en" and core.category == "VERB":
            features |= self._of_complements(n, core, inner, order)
        elif order.objects > 1:
            features[f.OBJECT_TOO_MANY] = 1
        if sentence.target == "ja" or form.role != CLAUSE or "S" not in sentence.nodes[n].frame:
            return features
        if form.kind in ("predicate", "sentence") and sentence.links[n] != "relative":
            has_own = any(sentence.nodes[c].relation == "nsubj" for c in sentence.children[n])
            return features | {f.LOST_SUBJECT: has_own}
        subjects = sentence.subjects[n]
        moved = (b for b in (*order.before, *order.after) if b.placed and b.child in subjects)
        is_moved = any(block.field.name not in (SUBJECT, LATE_SUBJECT) for block in moved)
        if is_moved and not any(word.text == "there" for word in inner.words):
            return features | {f.SUBJECT_ELSEWHERE: 1}
        return features

    def _of_complements(self, n: int, core: Core, inner: FunctionWords, order: Order) -> Features:
        """Whether an English verb has as many as it can take, and as it needs."""
        sentence, lemma = self._sentence, core.words[core.main].lemma
        if order.objects > 1 and lemma not in syntax("en")["two_objects"]:
            return {f.OBJECT_TOO_MANY: 1}
        children = (block.child for block in order.after if block.child != OWN_WORD)
        if not order.filled.isdisjoint(("object", LATE_SUBJECT, "interrogative")) or any(
            sentence.links[child] in _CLAUSAL or sentence.nodes[child].marks for child in children
        ):
            return {}
        if any(word.text == "there" for word in inner.words):
            return {f.NO_COMPLEMENT: 1}
        if sentence.links[n] == "relative" and SUBJECT in order.filled:  # Its object is the gap.
            return {}
        head = _governor("valency", core, inner.words, "en")
        return {f.BARE_VERB: math.log(sentence.model.general.probability(head, NO_COMPLEMENT))}

    def _of_voice(self, n: int, core: Core, inner: FunctionWords, order: Order) -> Features:
        """Whether the children keep their parts: the object of the source is the subject of only a
        passive, and a preposition governs something."""
        sentence = self._sentence
        if core.category == "FUNCTION" and not (inner.is_own and sentence.children[n]):
            governs = (
                order.after or core.words[0].form != "IN"
                if sentence.target == "en"
                else order.before
            )
            return {} if governs else {f.NO_COMPLEMENT: 1}
        if core.category != "VERB":
            return {}
        if sentence.target == "ja":
            return self._of_english_passive(n, core, inner, order)
        if "O" not in sentence.nodes[n].frame:
            has_object = "object" in order.filled and any(b.placed for b in order.after[:1])
            return (
                {f.OBJECT_OF_PASSIVE: 0.7} if has_object and english.is_passive(inner.words) else {}
            )
        subject = order.block_in(SUBJECT, LATE_SUBJECT)
        is_promoted = subject is not None and sentence.nodes[subject.child].relation in (
            "obj",
            "ccomp",
        )
        if f.PASSIVE not in inner.features:
            is_shown = inner.is_own and subject and not subject.placed
            is_active = "れる" not in sentence.nodes[n].gist
            return {f.OBJECT_AS_SUBJECT: 1} if is_promoted and is_active and not is_shown else {}
        if subject and not is_promoted:
            return {f.SUBJECT_OF_PASSIVE: 1}
        return {f.OBJECT_OF_PASSIVE: 1} if "object" in order.filled else {}

    def _of_english_passive(
        self, n: int, core: Core, inner: FunctionWords, order: Order
    ) -> Features:
        """Its subject takes を before an active transitive verb, and only there."""
        nodes = self._sentence.nodes
        if all(nodes[child].relation != "nsubj:pass" for child in self._sentence.children[n]):
            return {}
        is_passive = any(word.lemma in ("れる", "られる") for word in inner.words)
        if is_passive or "wo" in order.filled:
            return {f.OBJECT_OF_PASSIVE: 1} if is_passive and order.objects else {}
        head = _governor("governs", core, inner.words, "ja")
        return {f.LOST_PASSIVE: self._sentence.model.general.probability(head, "を")}

    def _made(self, n: int, plan: _Plan) -> Iterator[Rule]:
        sentence = self._sentence
        _, (rule, core, _), _, order, inner, form, joint, needs_denial = plan
        items = rule.items if inner.is_own and not rule.unplaced else self._items(n, plan)
        features = rule.features | order.features | inner.features | joint
        for name in (*f.DETAIL.values(), f.LOST_FUNCTION_WORDS):
            if name in rule.features and name in inner.features:
                features[name] += rule.features[name]
        score = rule.score + order.score + inner.score + (sentence.score(joint) if joint else 0.0)
        made = _with_losses(sentence, rule.completed(items, features, score, form), inner)
        made.governor = _governor("governs", core, inner.words, sentence.target)
        governed = order.before if sentence.target == "ja" else order.after
        made.placed = tuple([block.child for block in governed if block.placed])
        if sentence.target == "ja":
            yield made
            return
        subject = order.block_in(SUBJECT, LATE_SUBJECT)
        yield from agreeing(sentence, made, subject.person if subject else ANYONE, needs_denial)

    def _items(self, n: int, plan: _Plan) -> tuple[Item, ...]:
        """The function words go among the children by the ranks of their fields."""
        sentence, (_, (rule, core, _), layout, order, inner, *_) = self._sentence, plan
        hole = hole_in(inner.words)
        origin = rule.origin if inner.is_own else inner.origin
        words = [Terminal(word, n, Part.INNER, origin) for word in inner.words]
        center = list(layout.center)
        for k, item in enumerate(center if inflects(core) and not inner.is_own else ()):
            if isinstance(item, Terminal) and item.category:
                word = sentence.morphology.inflect(item.word, inner.words[hole].form)
                center[k] = Terminal(word, *item[1:])
        inverts = sentence.target == "en" and self._inverts(n, inner, order)
        ranks = sentence.syntax.ranks(inner.words[:hole], core.category, inverts)
        items: list[Item] = []
        done = 0
        for block in reversed(order.before):
            while done < hole and ranks[done] > block.field.rank:
                items.append(words[done])
                done += 1
            items += run_of(block, layout)
        behind = [item for block in order.after for item in run_of(block, layout)]
        is_suffixed = sentence.target == "ja" and not core.words[core.main].paradigm
        ending = (*behind, *words[hole + 1 :]) if is_suffixed else (*words[hole + 1 :], *behind)
        return (*items, *words[done:hole], *center, *ending)

    def _wordless(self, n: int, partial: PartialRule) -> Iterator[Rule]:
        """For a root with no word of its own, such as the こと of 読むこと. With nothing to hold on
        to, it must keep to its example."""
        sentence, (rule, core, own) = self._sentence, partial
        if own is None or rule.unplaced or rule.features.get(f.DROPPED):
            return
        (inner,) = self._chooser.with_own(n, core, own, rule.origin)
        example = sentence.memory.example(rule.origin.example or 0)
        tree = sentence.model.target_tree(example)
        items: list[Item] = []
        for item in rule.items:
            if isinstance(item, NonTerminal) and item.demand and item.replaced is not None:
                shown = tree.attachment(item.replaced)
                usual = shown.marked if item.whole else shown.form
                if not (usual and (demand := item.demand.where(_is_of_kind, usual.kind))):
                    return
                item = item.asking(demand)
            items.append(item)
        features = dict(rule.features)
        f.add(features, inner.features)
        lemmas = " ".join(i.word.lemma for i in rule.terminals() if i.part != Part.OUTER)
        if bool(negations(lemmas, sentence.target)) != is_negated(sentence, rule.nodes):
            features[f.POLARITY] = 1
        form = tree.form(rule.matched[0])._replace(role=example.renderings[rule.matched[0]].role)
        yield rule.completed(tuple(items), features, sentence.score(features), form)


def _is_of_kind(form: Form, kind: str) -> bool:
    return form.kind == kind


def _with_losses(sentence: Input, rule: Rule, inner: FunctionWords) -> Rule:
    if inner.lost:
        n = rule.nodes[0]
        node = sentence.tree.nodes[n]
        rule.omitted = {**rule.omitted, n: sentence.tree.surface(node.inner or node.content)}
    return rule


@lru_cache(maxsize=20_000)
def _own_words(core: Core, inner: Words, language: Language) -> tuple[Words, int]:
    """The content words in the hole of the function words, and the place of the main one."""
    hole, words = hole_in(inner), list(core.words)
    if inflects(core):
        words[core.main] = MORPHOLOGY[language].inflect(words[core.main], inner[hole].form)
    return (*inner[:hole], *words, *inner[hole + 1 :]), hole + core.main


@lru_cache(maxsize=20_000)
def _governor(question: str, core: Core, inner: Words, language: Language) -> Contexts:
    own, _ = _own_words(core, inner, language)
    return governor(question, core.category, core.words, own, language)


@lru_cache(maxsize=50_000)
def _form_of(
    core: Core, inner: Words, filled: frozenset[str], is_heavy: bool, language: Language
) -> Form | None:
    words, main = _own_words(core, inner, language)
    return SYNTAX[language].form_of(words, main, core.category, filled, is_heavy)
