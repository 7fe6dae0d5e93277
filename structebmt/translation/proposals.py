"""All the rules for one input node, from examples, from patterns and from the dictionary."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache, partial
from itertools import islice
from typing import NamedTuple

from structebmt.grammar.profiles import word_set
from structebmt.grammar.roles import role_of
from structebmt.memory.example import Example
from structebmt.memory.patterns import (
    NOTHING,
    UNUSABLE,
    Core,
    category_contexts,
    core_contexts,
    core_of,
    edge_of,
    reverse_context,
    shell_of,
)
from structebmt.translation import fallback
from structebmt.translation.bonds import cut
from structebmt.translation.checks import clause_features, is_faithful
from structebmt.translation.composing.markers import fits
from structebmt.translation.edges import edge_features
from structebmt.translation.glosses import Option, attests
from structebmt.translation.ordering import Orderer
from structebmt.translation.retrieval import Match, Retriever, matches
from structebmt.translation.rule import Features, Origin, Placed, Rule, Slot
from structebmt.translation.shells import ShellFitter
from structebmt.translation.task import Task
from structebmt.tree import Part

_OCCURRENCES = 20  # examples read for each node
_USUAL_CORES = 5
_REFITTED, _SHELLS = 9, 4
_CORE_PRIOR, _CATEGORY_PRIOR = 0.01, 0.05
_NO_CORE = (UNUSABLE, NOTHING.encode())


class Draft(NamedTuple):
    """A rule before its shell is settled."""

    rule: Rule
    core: Core
    own_shell: str | None  # the example's, if it renders the same function words


class Proposer:
    def __init__(self, task: Task, orderer: Orderer) -> None:
        self._task = task
        self._retriever = Retriever(task)
        self._fitter = ShellFitter(task, orderer)
        self._keys = {node.key for node in task.nodes}
        self._fits = cache(partial(fits, task))
        self._core_features = cache(self._score_core)
        self._edge_features = cache(partial(edge_features, task, task.nodes))

    def rules(self, n: int, refitted: int = _REFITTED) -> list[Rule]:
        """With their shells fitted, but with some children still unplaced.

        Only the best `refitted` are also tried with other shells than their own.
        """
        task = self._task
        occurrences = self._retriever.occurrences(n, _OCCURRENCES)
        drafts = [*self._from_examples(n, occurrences), *self._from_words(n)]
        _add_votes(drafts, [(core_of(x, e, task.target), score) for x, e, score in occurrences])

        rules = []
        for rule, core, own_shell in drafts:
            if own_shell is not None:
                added = self._fitter.features(n, core, own_shell) if core.words else {}
                rules.append(rule.varied(rule.items, added))
        cores = {id(draft.rule): draft.core for draft in drafts}
        # A verb that is aligned with a pronoun has its English tense on some other node's word.
        unfit = ("", "PRON", "DET") if task.nodes[n].category == "VERB" else ("",)
        repairable = [draft.rule for draft in drafts if draft.core.category not in unfit]
        for rule in task.best(repairable or [d.rule for d in drafts if d.core.words], refitted):
            rules += self._fitter.refit(rule, cores[id(rule)], _SHELLS)
        for rule in rules:
            self._judge(rule)
        return rules

    def _judge(self, rule: Rule) -> None:
        """Add the role and the features that depend on the root's finished shell."""
        task, n = self._task, rule.nodes[0]
        own = [placed for placed in rule.words() if placed.node == n and placed.part != Part.OUTER]
        words = tuple(placed.word for placed in own)
        main = next((placed for placed in own if placed.category), None)
        rule.role = role_of(words, main.category if main else "", task.target)
        features = clause_features(task, rule) | task.advice.features(n, Part.INNER, words)
        features["function words"] = sum(placed.part == Part.INNER for placed in own)
        if main and task.nodes[n].category != "NAME":  # Examples from headings bring capitals.
            features["capitals"] = main.word.text.istitle() and main.word.text != "I"
        if task.target == "en":
            features |= task.advice.features(n, Part.CONTENT, words)  # of a conjunction
            features["misfits marker"] = not self._fits(n, rule.role)
        rule.features |= features

    def omission(self, n: int) -> Rule | None:
        """A pronoun may go unsaid, as often as the examples leave it so."""
        task, node = self._task, self._task.nodes[n]
        bare = not (task.children[n] or node.gist or node.marks)
        needed = task.target == "en" and node.relation == "nsubj"
        if needed or not bare or node.key not in word_set("omissible", task.source):
            return None
        if task.advice.unsaid(n, Part.OUTER, ()) or (task.source == "en" and node.marker):
            return None
        seen = task.memory.outcomes(core_contexts(task.nodes, n)[0])
        example = seen.examples.get(NOTHING.encode())
        features = {"unsaid": 1, **self._core_features(n, NOTHING)}
        return Rule((n,), (), features, "", Origin("pattern", example)) if example else None

    def _from_examples(self, n: int, occurrences: list[tuple[Example, int, float]]) -> list[Draft]:
        task = self._task
        drafts = []
        for example, e, _ in occurrences:
            keys = {node.key for node in example.source}
            likeness = 2 * len(keys & self._keys) / (len(keys) + len(self._keys))
            core = core_of(example, e, task.target)
            same_gist = example.source[e].gist == task.nodes[n].gist
            own_shell = shell_of(example, e) if same_gist else None
            for match in matches(task, n, example, e):
                if (rule := cut(task, match)) and is_faithful(task, rule):
                    rule.features["likeness"] = likeness**2 * len(rule.nodes)
                    self._add_lexical_features(rule, match)
                    drafts.append(Draft(rule, core, own_shell))
        _add_agreement([draft.rule for draft in drafts])
        return drafts

    def _add_lexical_features(self, rule: Rule, match: Match) -> None:
        """How usual each matched word, and each shell and marker below the root, is on its own."""
        example, mapping = match
        totals: Features = defaultdict(float)
        for k, (i, m) in enumerate(mapping.items()):
            core = core_of(example, m, self._task.target)
            if len(example.ties[m]) > 1:
                totals["tied"] += 1
            else:
                _add(totals, self._core_features(i, core), "inside" * (len(mapping) > 1))
            if k and core.words:
                _add(totals, self._fitter.features(i, core, shell_of(example, m)), "inside")
                role, edge = example.renderings[m].role, edge_of(example, m)
                _add(totals, self._edge_features(i, role, edge), "inside")
        for item in rule.items:
            if isinstance(item, Slot) and not item.whole:
                _add(totals, self._edge_features(item.node, item.role, item.edge), "at bond")
        rule.features |= totals

    def _from_words(self, n: int) -> Iterator[Draft]:
        """The node alone: its usual translations in the memory, and those that need no memory."""
        task = self._task
        options = fallback.options(task, n)
        known: dict[str, int] = {}
        for seen in map(task.memory.outcomes, core_contexts(task.nodes, n)):
            usable = (outcome for outcome in seen.counts if outcome not in _NO_CORE)
            known |= {outcome: seen.examples[outcome] for outcome in islice(usable, _USUAL_CORES)}
        usual = [
            Option(Core.decode(c), Origin("example", x), {"usual": 1}) for c, x in known.items()
        ]
        for core, origin, features, modifiers in (*usual, *options):
            items = tuple(
                Placed(word, n, Part.CONTENT, origin, core.category * (k == core.main))
                for k, word in enumerate(core.words)
            )
            features = features if modifiers else features | self._core_features(n, core)
            rule = Rule((n, *modifiers), items, dict(features), core.category, origin)
            rule.unplaced = tuple(child for child in task.children[n] if child not in modifiers)
            if origin.kind != "example" or is_faithful(task, rule):
                yield Draft(rule, core, None)

    def _score_core(self, n: int, core: Core) -> Features:
        task = self._task
        contexts, encoded = core_contexts(task.nodes, n), core.encode()
        features = {"core": task.log_probability(contexts, encoded, _CORE_PRIOR)}
        if core.words:
            reverse = reverse_context("core", core.text)
            features["reverse core"] = task.reverse_log_probability(contexts[0], encoded, reverse)
            classes = category_contexts(task.nodes[n])
            features["category"] = task.log_probability(classes, core.category, _CATEGORY_PRIOR)
            features["seen once"] = task.memory.outcomes(contexts[0]).counts.get(encoded) == 1
            features["attested"] = attests(task, n, core)
        return features


def _add(totals: Features, features: Features, place: str) -> None:
    for name, value in features.items():
        totals[f"{name} {place}" if place else name] += value


def _add_agreement(rules: list[Rule]) -> None:
    """How often the examples that match the same nodes agree on their content words."""
    contents = [
        (rule.nodes, tuple(p.word.lemma for p in rule.words() if p.part == Part.CONTENT))
        for rule in rules
    ]
    agreeing, competing = Counter(contents), Counter(rule.nodes for rule in rules)
    for rule, content in zip(rules, contents, strict=True):
        if len(rule.nodes) > 1:
            rule.features["frequency"] = math.log(agreeing[content] / competing[rule.nodes])
            rule.features["support"] = math.log(agreeing[content])


def _add_votes(drafts: list[Draft], voters: list[tuple[Core, float]]) -> None:
    """The retrieved examples vote on the root's translation, the nearest with most weight."""
    votes: dict[str, float] = defaultdict(float)
    for core, score in voters:
        votes[core.text] += math.exp((score - voters[0][1]) / 1.5)
    total = sum(votes.values())
    for rule, core, _ in drafts:
        rule.features["votes"] = math.log((votes[core.text] + 0.1) / (total + 0.1))
