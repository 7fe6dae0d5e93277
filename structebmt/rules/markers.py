"""Marker rules: the particle, preposition, conjunction or punctuation that ties a phrase to its
head, and the side of the head that it then stands on. Each takes only the forms that it can govern.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import tee
from typing import NamedTuple

from structebmt.caching import cached
from structebmt.grammar.forms import (
    Form,
    fields,
    has_place,
    host_of,
)
from structebmt.grammar.profiles import QUESTION, is_question, word_set
from structebmt.memory.example import NO_WORD
from structebmt.memory.patterns import (
    child_label,
    edge_of,
    reverse_context,
    side_contexts,
)
from structebmt.rules import features as f
from structebmt.rules.checks import (
    is_said_again,
    is_said_by_marker,
    lacks_copula,
    marker_faults,
    sentence_faults,
)
from structebmt.rules.features import Features
from structebmt.rules.form_changes import Words
from structebmt.rules.input import Input
from structebmt.rules.marker_sources import (
    Candidate,
    around,
    candidates,
    contexts_of,
    fitted,
    words_in,
)
from structebmt.rules.matching import same_edge
from structebmt.rules.negation import is_said_by_predicate
from structebmt.rules.punctuation import is_mark, marks_around
from structebmt.rules.rule import (
    GENERAL_RULE,
    Demand,
    Item,
    NonTerminal,
    Offer,
    Origin,
    Rule,
    Terminal,
)
from structebmt.tree import NO_HEAD, Part

_FLOOR, _GENERAL_FLOOR = 1e-4, 2e-3
_FAULTS = frozenset(
    [
        f.MISUSED_MARKER,
        f.LOST_PREPOSITION,
        f.LOST_FUNCTION_WORDS,
        f.LOST_MARKS,
        f.LIST_WITHOUT_AND,
        f.TOPIC_IN_BOUND_CLAUSE,
    ]
)
_COMPOSED_REVERSE = -2.0  # stands in for a pattern's reverse probability
_HOPELESS = 0.04  # of the likelihood of a marker that is known to work
# Future costs: of a phrase that its likely head has no field for, and of one with no marker at all.
_NO_FIELD, _NO_MARKER = -9.0, -20.0


class Marker(NamedTuple):
    encoded: str  # the side, then the words around a hole
    before: Words  # with the node's own punctuation
    after: Words
    origin: Origin
    features: Features
    score: float


class Choice(NamedTuple):
    marker: Marker
    kind: str  # that it makes
    features: Features  # of that
    worth: float  # with the future cost of placing it


class Markers:
    def __init__(self, sentence: Input) -> None:
        self._sentence = sentence
        self._shown: dict[int, Mapping[str, Origin]] = {}
        self._found: dict[tuple[int, str], Iterator[Candidate]] = {}
        self.features = cached(self._features)
        self.future_cost = cached(self._future_cost)
        self._choices = cached(self._choose)
        self._marker = cached(self._score)
        self._place = cached(self._future_cost_of_place)
        self._votes = cached(self._count_votes)

    def note(self, n: int, rules: Iterable[Rule]) -> None:
        """The markers that the node's own examples have: their parent bonds."""
        self._shown[n] = {r.marker: r.origin for r in reversed(list(rules)) if r.marker}

    def future_cost_of_place(self, n: int, form: Form) -> float:
        return self._place(n, form.side, form.kind)

    def rules(self, n: int, offer: Offer) -> list[Rule]:
        """One for each marker and each form that it makes."""
        takes: dict[tuple[str, Form], dict[Form, Features]] = defaultdict(dict)
        markers: dict[str, Marker] = {}
        worths = {form: score + self.future_cost(n, form) for form, score in offer.forms.items()}
        least = max(worths.values()) - self._sentence.limits.margin
        for form in offer.forms:
            choices, own = self._choices(n, form.kind, form.role), self._of_form(n, form)
            sides = set()
            for marker, kind, features, worth in choices:
                side = marker.encoded[0]
                is_near = worths[form] + worth - choices[0].worth >= least
                if is_near or (side not in sides and worths[form] >= least):
                    if form.article == "missing" and kind != form.kind:
                        features = features | {f.MISSING_ARTICLE: 1}
                    takes[marker.encoded, self._marked(n, form, marker)][form] = features | own
                    markers[marker.encoded] = marker
                sides.add(side)
        return [
            self._rule(n, markers[encoded], made, offer, features)
            for (encoded, made), features in takes.items()
        ]

    def glue(self, n: int, offer: Offer) -> Rule:
        """For a phrase that no marker can govern: the likeliest one all the same."""
        role = max(offer.forms, key=offer.forms.__getitem__).role
        markers = (self._marker(n, role, each) for each in self._candidates(n, role))
        marker = max(markers, key=lambda each: each.score)
        kind = "prepositional" if self._sentence.target == "en" else "adverbial"
        takes: dict[Form, Features] = {form: {f.GLUE: 1} for form in offer.forms}
        return self._rule(n, marker, Form(kind, side=marker.encoded[0]), offer, takes)

    def _rule(
        self, n: int, marker: Marker, form: Form, offer: Offer, takes: dict[Form, Features]
    ) -> Rule:
        encoded, before, after, origin, features, score = marker
        scores = {each: self._sentence.score(own) if own else 0.0 for each, own in takes.items()}
        inner = NonTerminal(n, False, marker=encoded, demand=Demand(offer, "", takes, scores))
        own = words_in(encoded)
        items: list[Item] = [
            Terminal(word, n, Part.OUTER, origin if word in own else GENERAL_RULE)
            for word in (*before, *after)
        ]
        items.insert(len(before), inner)
        return Rule((), tuple(items), features, origin, encoded, score=score, form=form)

    def _marked(self, n: int, form: Form, marker: Marker) -> Form:
        made = self._sentence.syntax.marked(form, marker.before, marker.after)
        if not made or self._sentence.nodes[n].parent == NO_HEAD:
            return Form("sentence")
        is_kept = form.article == "no" or (form.article == "missing" and made.kind == form.kind)
        return Form(
            made.kind, "", made.person, made.wants, form.article * is_kept, False, marker.encoded[0]
        )

    def _of_form(self, n: int, form: Form) -> Features:
        if self._sentence.nodes[n].parent == NO_HEAD:
            return sentence_faults(self._sentence, n, form)
        if lacks_copula(self._sentence, n, form):
            return {f.NO_COPULA: 1}
        return {f.MOOD: 1} if form.kind == "question" and not self._sentence.is_question(n) else {}

    def _future_cost(self, n: int, form: Form) -> float:
        """Of giving a phrase of this form its marker and its place."""
        choices, own = self._choices(n, form.kind, form.role), self._of_form(n, form)
        if form.article == "missing" and self._sentence.links[n] != "compound":
            own = own | {f.MISSING_ARTICLE: 0.5}  # It may yet modify a noun, and need none.
        return (choices[0].worth if choices else _NO_MARKER) + self._sentence.score(own)

    def _future_cost_of_place(self, n: int, side: str, kind: str) -> float:
        sentence, node = self._sentence, self._sentence.nodes[n]
        if node.parent == NO_HEAD or not side or sentence.is_title(n):
            return 0.0
        head = sentence.nodes[node.parent]
        host = host_of(head.category)
        contexts = side_contexts(head, host, child_label(node), n < node.parent)
        probability = sentence.memory.patterns.distribution(tuple(contexts)).probability(side, 0.5)
        cost = sentence.weights[f.SIDE] * math.log(probability + 0.05)
        found = fields(sentence.target, host, sentence.is_predicate(node.parent), side, kind)
        return max(cost, _NO_FIELD / 2) if found else cost + _NO_FIELD

    def _candidates(self, n: int, role: str) -> Iterator[Candidate]:
        """They are made only as far as they are read, and only once."""
        found = self._found.get((n, role))
        if found is None:
            found = candidates(self._sentence, n, role, self._shown.get(n, {}))
        self._found[n, role], again = tee(found)
        return again

    def _choose(self, n: int, kind: str, role: str) -> list[Choice]:
        """The best few that can govern a kind of phrase, the best first."""
        sentence, node, form = self._sentence, self._sentence.nodes[n], Form(kind)
        is_root, limits = node.parent == NO_HEAD, sentence.limits
        found: dict[str, Choice] = {}
        enough, working = 0.0, 0
        for candidate in self._candidates(n, role):
            if candidate.feature == f.TABLED_MARKER and working >= 2 - is_root:
                break
            if candidate.likelihood < enough and candidate.feature != f.TABLED_MARKER:
                continue
            for each in fitted(candidate, kind, sentence.target):
                made = sentence.syntax.marked(form, *self._words(n, each))
                side = each.encoded[0]
                if not made:
                    continue
                if each.encoded in found or not (
                    is_root or has_place(sentence.target, side, made.kind)
                ):
                    break
                marker, place = self._marker(n, role, each), self._place(n, side, made.kind)
                features = {} if sentence.can_say_link(n, made.kind) else {f.MISLINKED: 1.0}
                if not features and place > _NO_FIELD and _FAULTS.isdisjoint(marker.features):
                    enough, working = max(enough, each.likelihood * _HOPELESS), working + 1
                worth = marker.score + sentence.score(features) + place
                found[each.encoded] = Choice(marker, made.kind, features, worth)
                break
        ranked = sorted(found.values(), key=lambda choice: -choice.worth)
        firsts = {(c.marker.encoded[0], c.kind): c for c in reversed(ranked)}
        return [
            choice
            for rank, choice in enumerate(ranked)
            if rank < limits.markers or choice is firsts[choice.marker.encoded[0], choice.kind]
        ]

    def _words(self, n: int, candidate: Candidate) -> tuple[Words, Words]:
        words = around(candidate.encoded)
        lacks_marks = self._sentence.nodes[n].marks and not candidate.has_marks
        return marks_around(self._sentence, n, *words) if lacks_marks else words

    def _score(self, n: int, role: str, candidate: Candidate) -> Marker:
        sentence, node = self._sentence, self._sentence.nodes[n]
        encoded, origin, pattern, likelihood, source, has_marks = candidate
        prior = likelihood if source in (f.COMPOSED_MARKER, f.TABLED_MARKER) else _FLOOR
        features = self._features(n, role, encoded, pattern, prior, has_marks)
        if n in sentence.conjunctions and all(
            w.text != sentence.conjunctions[n] for w in words_in(encoded)
        ):
            features[f.MISUSED_MARKER] = 2
        if source:
            features[source] = 1
        if source == f.COMPOSED_MARKER:
            features[f.REVERSE_MARKER] = max(features[f.REVERSE_MARKER], _COMPOSED_REVERSE)
        votes = self._votes(n)
        features[f.MARKER_VOTES] = math.log((votes.get(encoded, 0.0) + 0.3) / (votes[""] + 0.3))
        if origin.kind == "example":
            features |= sentence.fuzzy.for_detail(origin, n)
        before, after = self._words(n, candidate)
        is_english_root = node.parent == NO_HEAD and sentence.target == "en"
        if is_english_root and any(w.text == QUESTION for w in after) != is_question(node.gist):
            features[f.MOOD] = 1
        return Marker(encoded, before, after, origin, features, sentence.score(features))

    def _features(
        self,
        n: int,
        role: str,
        encoded: str,
        pattern: str | None = None,
        prior: float = _FLOOR,
        has_marks: bool = True,
    ) -> Features:
        sentence, pattern = self._sentence, pattern or encoded
        contexts = contexts_of(sentence, n, role, has_marks)
        memory, general = sentence.distributions(n, contexts)
        usual = general.probability(pattern, prior)
        reverse = reverse_context("edge", pattern)
        features = {
            f.MARKER: math.log(memory.probability(pattern, max(usual, prior))),
            f.GENERAL_MARKER: math.log(usual + _GENERAL_FLOOR),
            f.REVERSE_MARKER: sentence.reverse_log_probability(contexts[0], pattern, reverse),
        }
        words = words_in(encoded)
        if unsaid := sentence.predictions.unsaid(n, Part.OUTER, words):
            features[f.LOST_FUNCTION_WORDS] = len(unsaid)
        if has_marks and sentence.nodes[n].marks and not any(is_mark(w.text) for w in words):
            features[f.LOST_MARKS] = 1
        features |= marker_faults(sentence, n, role, encoded[0], words)
        if "expressions and tense" not in sentence.without:
            features |= sentence.predictions.features(n, Part.OUTER, words)
        return features

    def _count_votes(self, n: int) -> dict[str, float]:
        """Of the retrieved examples whose word stands in the same relation. "" has the total."""
        votes: dict[str, float] = defaultdict(float, {"": 0.0})
        node, occurrences = self._sentence.nodes[n], self._sentence.retriever.occurrences(n)
        for example, e, score in occurrences:
            if same_edge(node, example.source[e]) and example.anchor(e) != NO_WORD:
                weight = math.exp((score - occurrences[0].score) / 1.5)
                votes[edge_of(example, e)] += weight
                votes[""] += weight
        return votes


def omission(sentence: Input, n: int) -> Features | None:
    """A pronoun may go unsaid. So may a "no" or a "never" that the predicate says. Empty features
    mean that nothing speaks against it."""
    node = sentence.nodes[n]
    is_bare = not (sentence.children[n] or node.gist or node.marks or node.parent == NO_HEAD)
    is_needed = sentence.target == "en" and node.relation == "nsubj"
    is_said = is_said_again(sentence, n) or is_said_by_predicate(sentence, n)
    is_said |= is_said_by_marker(sentence, n)
    if is_needed or not is_bare or n in sentence.terms:
        return None
    if not (is_said or node.key in word_set("omissible", sentence.source)):
        return None
    if sentence.predictions.unsaid(n, Part.OUTER, ()) or (sentence.source == "en" and node.marker):
        return None
    return {} if is_said else {f.UNSAID: 1}
