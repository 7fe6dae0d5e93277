"""One input sentence, with everything that translating it draws on."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from operator import mul

from structebmt.frames.repair import with_phrases_raised, with_words_mended
from structebmt.glossary import Glossary
from structebmt.grammar.morphology import MORPHOLOGY
from structebmt.grammar.negation import plain_negators, raised_negations
from structebmt.grammar.profiles import profiles, with_shared_subjects
from structebmt.rules.fuzzy import FuzzyMatches
from structebmt.rules.limits import DEFAULT_LIMITS, Limits
from structebmt.rules.model import DirectionModel
from structebmt.rules.predictions import Predictions, with_expressions_chosen
from structebmt.rules.retrieval import Retriever
from structebmt.rules.rule import Features, Rule
from structebmt.tree import Tree


class Input:
    def __init__(
        self,
        tree: Tree,
        model: DirectionModel,
        weights: Mapping[str, float],
        limits: Limits = DEFAULT_LIMITS,
        glossary: Glossary | None = None,
    ) -> None:
        self.limits = limits
        tree = with_words_mended(tree, model.verbs.together) if tree.language == "ja" else tree
        tree, chosen = with_expressions_chosen(tree, model)
        tree = with_phrases_raised(tree) if tree.language == "ja" else tree
        tree, self.terms = glossary.marked(tree) if glossary else (tree, {})
        self.tree, self.predictions = tree, Predictions(tree, chosen, model)
        self.model = model
        self.memory = memory = model.memory
        self.dictionary, self.thesaurus = model.dictionary, model.thesaurus
        self.weights = defaultdict(float, weights)
        self.nodes = with_shared_subjects(profiles(tree), tree)
        self.children = tree.children
        self.raised = raised_negations(self.nodes) if tree.language == "en" else {}
        self.negators = {*self.raised, *(plain_negators(tree) if tree.language == "en" else ())}
        self.source, self.target = memory.source, memory.target
        self.morphology = MORPHOLOGY[self.target]
        self.retriever = Retriever(memory, self.nodes, self.children, limits)
        self.fuzzy = FuzzyMatches(tree.text, self.nodes, memory, self.retriever)

    def subtree(self, n: int) -> list[int]:
        nodes = [n]
        for m in nodes:
            nodes += self.children[m]
        return nodes

    def log_probability(self, contexts: Sequence[str], outcome: str, prior: float) -> float:
        return math.log(self.memory.probability(contexts, outcome, prior))

    def reverse_log_probability(self, context: str, outcome: str, reverse: str) -> float:
        """How much of an outcome comes from this context. Low for one that says too little."""
        count = self.memory.outcomes(context).counts.get(outcome, 0)
        return math.log((count + 0.1) / (self.memory.outcomes(reverse).total + 1))

    def seen(self, context: str) -> int:
        return self.memory.outcomes(context).total

    def score(self, features: Features) -> float:
        return sum(map(mul, map(self.weights.__getitem__, features), features.values()))

    def best(self, rules: Iterable[Rule], count: int) -> list[Rule]:
        """Score the rules, and keep the best of those that differ in their output."""
        distinct: dict[tuple[object, ...], Rule] = {}
        for rule in rules:
            rule.score = self.score(rule.features)
            if rule.score > distinct.setdefault(signature := rule.signature(), rule).score:
                distinct[signature] = rule
        return sorted(distinct.values(), key=lambda rule: -rule.score)[:count]
