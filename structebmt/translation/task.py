"""One input sentence, with everything that translating it draws on."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from operator import mul

from structebmt.grammar.frames.attachment import with_phrases_raised
from structebmt.grammar.frames.tokens import with_words_mended
from structebmt.grammar.morphology import MORPHOLOGY
from structebmt.grammar.negation import plain_negators, raised_negations
from structebmt.grammar.profiles import profiles, with_shared_subjects
from structebmt.translation.advice import Advice, with_expressions_chosen
from structebmt.translation.glossary import Glossary
from structebmt.translation.knowledge import Knowledge
from structebmt.translation.precedents import Precedents
from structebmt.translation.retrieval import Retriever
from structebmt.translation.rule import Features, Rule
from structebmt.translation.widths import DEFAULT_WIDTHS, Widths
from structebmt.tree import Tree


class Task:
    def __init__(
        self,
        tree: Tree,
        knowledge: Knowledge,
        weights: Mapping[str, float],
        widths: Widths = DEFAULT_WIDTHS,
        glossary: Glossary | None = None,
    ) -> None:
        self.widths = widths
        tree = with_words_mended(tree, knowledge.verbs.together) if tree.language == "ja" else tree
        tree, chosen = with_expressions_chosen(tree, knowledge)
        tree = with_phrases_raised(tree) if tree.language == "ja" else tree
        tree, self.terms = glossary.marked(tree) if glossary else (tree, {})
        self.tree, self.advice = tree, Advice(tree, chosen, knowledge)
        self.knowledge = knowledge
        self.memory = memory = knowledge.memory
        self.dictionary, self.thesaurus = knowledge.dictionary, knowledge.thesaurus
        self.weights = defaultdict(float, weights)
        self.nodes = with_shared_subjects(profiles(tree), tree)
        self.children = tree.children
        self.raised = raised_negations(self.nodes) if tree.language == "en" else {}
        self.negators = {*self.raised, *(plain_negators(tree) if tree.language == "en" else ())}
        self.source, self.target = memory.source, memory.target
        self.morphology = MORPHOLOGY[self.target]
        self.retriever = Retriever(memory, self.nodes, self.children, widths)
        self.precedents = Precedents(tree.text, self.nodes, memory, self.retriever)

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
