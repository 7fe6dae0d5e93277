"""One input sentence, with everything that translating it draws on."""

import math
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from operator import mul
from pathlib import Path
from typing import NamedTuple, Self

from structebmt.choices import Choices, Odds
from structebmt.frames.mentions import ALONE, Context
from structebmt.frames.predicates import INVERTED, is_predicate, listed_valency
from structebmt.frames.repair import with_phrases_raised, with_words_mended
from structebmt.frames.topics import with_topics_placed
from structebmt.glossary import Glossary
from structebmt.grammar.forms import kinds_for, syntax
from structebmt.grammar.links import conjunction_after, link_of
from structebmt.grammar.morphology import MORPHOLOGY, SYNTAX
from structebmt.grammar.negation import plain_negators, raised_negations
from structebmt.grammar.profiles import is_question, profiles, with_shared_subjects, word_set
from structebmt.grammar.repair import repaired
from structebmt.grammar.style import Style
from structebmt.memory.pattern_table import Distribution
from structebmt.rules.discourse import Discourse
from structebmt.rules.features import Features
from structebmt.rules.fuzzy import FuzzyMatches
from structebmt.rules.limits import Limits
from structebmt.rules.model import DirectionModel
from structebmt.rules.names import with_names
from structebmt.rules.predictions import Predictions, with_expressions_chosen
from structebmt.rules.retrieval import Retriever
from structebmt.rules.scope import scoped
from structebmt.scorer import Scorer, scorer_for
from structebmt.tree import NO_HEAD, Tree


class Options(NamedTuple):
    """How one sentence is to be translated."""

    limits: Limits = Limits()
    glossary: Glossary | None = None
    style: Style | None = None
    without: frozenset[str] = frozenset()  # parts of the model that are off, for an ablation
    scorer: Path | None = None


class Input:
    """`nodes` describes each node of `tree`, by its number."""

    def __init__(
        self,
        tree: Tree,
        model: DirectionModel,
        weights: Mapping[str, float],
        options: Options = Options(),  # noqa: B008 (it is a tuple)
        context: Context = ALONE,
    ) -> None:
        self.model, self.memory, self.weights = model, model.memory, weights
        self.limits, glossary, self.style, self.without, self._scorer = options
        self.dictionary, self.thesaurus = model.dictionary, model.thesaurus
        self.source, self.target = model.memory.source, model.memory.target
        self.morphology, self.syntax = MORPHOLOGY[self.target], SYNTAX[self.target]
        self.context = context
        self.in_conversion: set[int] = set()  # nouns that may get their article from a template

        tree = with_words_mended(tree, model.verbs.together) if self.source == "ja" else tree
        tree, chosen = with_expressions_chosen(tree, model)
        tree = repaired(with_phrases_raised(tree) if self.source == "ja" else tree)
        tree = with_topics_placed(tree, model.verbs) if self.source == "ja" else tree
        tree, terms = glossary.marked(tree) if glossary else (tree, {})
        terms = {tree.nodes[n].head: term for n, term in terms.items()}
        tree, words, spent = scoped(tree)
        chosen = [each for each in chosen if each.occurrence.start not in spent]
        tree, self.names = with_names(tree, terms, model)
        # The nodes that have only one translation: the user's, or one that a negation asks for.
        self.terms = {tree.node_of[t]: text for t, text in (words | terms).items()}
        self.set_words = {tree.node_of[t] for t in words.keys() - terms}
        self._read(tree)
        self.predictions = Predictions(tree, chosen, model)
        self.retriever = Retriever(self.memory, self.nodes, self.children, self.limits)
        self.fuzzy = FuzzyMatches(
            tree.text, self.nodes, self.memory, self.retriever, "fuzzy matches" not in self.without
        )

    @cached_property
    def scorer(self) -> Scorer | None:
        """It has no say where the user's own pair shows how to translate the sentence."""
        if not self._scorer or self.fuzzy.has_model:
            return None
        scorer = scorer_for(self._scorer, self.target)
        return scorer if scorer.reads(self.tree.text) else None

    def _read(self, tree: Tree) -> None:
        self.tree, self.children = tree, tree.children
        self.nodes = with_shared_subjects(profiles(tree), tree)
        self.links = [link_of(self.nodes, n, self.source) for n in range(len(self.nodes))]
        for n in range(len(self.nodes)):
            if self.links[n] == "name" and {n, n + 1} <= self.names.keys():  # アメリカ・カナダ
                self.links[n] = "list"
                self.nodes[n] = self.nodes[n]._replace(marks="", marker="と", relation="nmod")
            elif self.links[n] == "name":
                self.nodes[n] = self.nodes[n]._replace(marks="", relation="compound")
        self.subjects = [self._subjects(n) for n in range(len(self.nodes))]
        found = (
            conjunction_after(self.nodes, n) for n in range(len(self.nodes) * (self.source == "ja"))
        )
        self.conjunctions = {n: word for n, word in enumerate(found) if word}  # by the conjunct
        self.raised = raised_negations(self.nodes) if self.source == "en" else {}
        partial = [n for n in self.raised if self.nodes[n].gist == "not"]
        self.negated_in_part = {self.raised[n] for n in partial}
        for n in partial:
            self.nodes[n] = self.nodes[n]._replace(inner="", gist="")
        self.negators = {*self.raised, *(plain_negators(tree) if self.source == "en" else ())}
        self.discourse = Discourse(tree, self.nodes, self.context, self.model)
        choices = None if "choice model" in self.without else self.model.choices
        self._choices = Choices(choices, self.nodes, self.children)
        self.sizes = [1] * len(tree.nodes)  # of each subtree
        for n in reversed(tree.top_down):
            self.sizes[n] += sum(self.sizes[child] for child in tree.children[n])

    def _subjects(self, n: int) -> list[int]:
        """The children that should be the English subject. The が of 猫が好きだ marks an object."""
        subjects = [c for c in self.children[n] if self.nodes[c].relation == "nsubj"]
        if self.source == "en" or not (
            subjects := [c for c in subjects if self.links[c] != "content"]
        ):
            return []
        node = self.nodes[n]
        takes_ga = listed_valency(node.key) == INVERTED or node.key in word_set("existence", "ja")
        if takes_ga or not word_set("object_with_ga", "ja").isdisjoint(node.gist.split()):
            return subjects[:-1]
        return subjects[:1]

    def reattached(self, n: int, parent: int, relation: str) -> Self:
        """The same sentence, with one node hung elsewhere."""
        nodes = list(self.tree.nodes)
        nodes[n] = nodes[n]._replace(parent=parent, relation=relation)
        other = copy(self)
        other._read(replace(self.tree, nodes=nodes))
        return other

    def is_predicate(self, n: int) -> bool:
        """Whether the node may head a clause."""
        node = self.nodes[n]
        if self.source == "ja":
            return is_predicate(node) or "S" in node.frame or node.parent == NO_HEAD
        return node.category == "VERB" or bool(node.frame) or "be" in node.gist.split()

    def can_say_link(self, n: int, kind: str) -> bool:
        return (
            not self.links[n] or self.is_title(n) or kind in kinds_for(self.links[n], self.target)
        )

    def is_counted(self, n: int) -> bool:
        """By a number above one. That of "Python 3 module" or of 3月 counts nothing."""
        numbers = (self.nodes[c] for c in self.children[n] if self.nodes[c].category == "NUM")
        return self.nodes[n].key not in word_set("numbered", "ja") and any(
            each.key[0].isdigit()
            and each.key != "1"
            and each.marker in ("", "の")
            and bool(each.inner or each.marker or each.relation == "nummod")
            for each in numbers
        )

    def is_title(self, n: int) -> bool:
        """Whether the node and its head are a name and a title, which change places."""
        node = self.nodes[n]
        if node.parent == NO_HEAD or node.marker or node.comma or n > node.parent:
            return False
        name, title = (node, self.nodes[node.parent])[:: 1 if self.source == "ja" else -1]
        return name.category == "NAME" and title.key in syntax(self.target)["titles"]

    def has_name(self, n: int) -> bool:
        """Whether a Japanese noun is the title of a name."""
        return self.source == "ja" and any(map(self.is_title, self.children[n]))

    def is_question(self, n: int) -> bool:
        """Whether a clause is one, perhaps indirectly."""
        node, asking = self.nodes[n], word_set("interrogatives", self.source)
        words = {*node.marker.split(), *(self.nodes[child].key for child in self.children[n])}
        return (
            is_question(node.gist)
            or bool(node.marks)
            or not words.isdisjoint({*asking, "if", "whether", "or"})
        )

    def asks(self, n: int) -> bool:
        """Whether a Japanese phrase holds the question word of its sentence."""
        below = (self.nodes[m] for m in self.subtree(n))
        return self.source == "ja" and any(
            node.key in word_set("interrogatives", "ja")
            and not node.marker.endswith(("か", "も"))
            and not node.marker.startswith("か")
            for node in below
        )

    def subtree(self, n: int) -> list[int]:
        nodes = [n]
        for m in nodes:
            nodes += self.children[m]
        return nodes

    def distributions(
        self, n: int, contexts: Sequence[str], rival: int | None = None
    ) -> tuple[Distribution, Odds]:
        """The memory's answer to a question about a node, and the choice model's."""
        key = tuple(contexts)
        return self.memory.patterns.distribution(key), self._choices.odds(n, key, rival)

    def reverse_log_probability(self, context: str, outcome: str, reverse: str) -> float:
        """How much of an outcome comes from this context. Low for one that says too little."""
        outcomes = self.memory.patterns.outcomes
        count = outcomes(context).counts.get(outcome, 0)
        return math.log((count + 0.1) / (outcomes(reverse).total + 1))

    def seen(self, context: str) -> int:
        return self.memory.patterns.outcomes(context).total

    def score(self, features: Features) -> float:
        return sum(map(mul, map(self.weights.__getitem__, features), features.values()))
