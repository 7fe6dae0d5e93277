"""Rules for one input node before their shells are settled, from examples and single words."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache, partial
from itertools import islice
from typing import NamedTuple

from structebmt.caching import cached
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
from structebmt.rules import dictionary
from structebmt.rules.bonds import cut
from structebmt.rules.checks import is_faithful
from structebmt.rules.dictionary import Option, attests, compound_glosses, term_option
from structebmt.rules.function_words import ShellFitter
from structebmt.rules.input import Input
from structebmt.rules.markers import edge_features
from structebmt.rules.matching import Match, adaptations, is_replaced, matches
from structebmt.rules.replacement import can_replace, with_core
from structebmt.rules.retrieval import Occurrence
from structebmt.rules.rule import Features, NonTerminal, Origin, Rule, Terminal
from structebmt.tree import Part

_WELL_KNOWN = 10  # translations in the memory, with which a word needs no dictionary
_CORE_PRIOR, _CATEGORY_PRIOR = 0.01, 0.05
_OF_CORE = ("core", "reverse core", "category", "seen once", "attested", "votes")
_NO_CORE = (UNUSABLE, NOTHING.encode())


class PartialRule(NamedTuple):
    rule: Rule
    core: Core
    own_shell: str | None  # the example's, if it renders the same function words

    def source_features(self) -> Features:
        """Of a draft for one word: where the word comes from."""
        return {k: v for k, v in self.rule.features.items() if k not in _OF_CORE}


class _Wording(NamedTuple):
    nodes: tuple[int, ...]
    cores: tuple[str, ...]


class PartialRules:
    def __init__(self, sentence: Input, fitter: ShellFitter) -> None:
        self._sentence, self._fitter = sentence, fitter
        self._core_of = cache(partial(core_of, target=sentence.target))
        self._edge_features = cache(partial(edge_features, sentence, sentence.nodes))
        self._core_contexts = cache(partial(core_contexts, sentence.nodes))
        self.core_features = cached(self._score_core)
        self.from_words = cached(self._from_words)
        self._adaptations: dict[int, list[Match]] = defaultdict(list)  # by root
        for example in sentence.fuzzy.adaptable:
            for match in adaptations(sentence, example):
                self._adaptations[next(iter(match.mapping))].append(match)

    def drafts(self, n: int) -> list[PartialRule]:
        sentence = self._sentence
        occurrences = [] if n in sentence.terms else sentence.retriever.occurrences(n)
        drafts = [*self._from_examples(n, occurrences), *self.from_words(n)]
        known = {(d.rule.origin.example, *sorted(d.rule.matched)) for d in drafts}
        adapted = (
            match
            for match in self._adaptations[n]
            if (match.example.id, *sorted(match.mapping.values())) not in known
            or match.example is sentence.fuzzy.closest[0]
        )
        drafts += filter(None, map(self._from_match, adapted))
        _add_votes(drafts, [(self._core_of(x, e), score) for x, e, score in occurrences])
        return drafts

    def replacements(self, n: int, category: str) -> list[PartialRule]:
        """The node's translations that can stand for a word of this category, the best first."""
        fitting = (
            draft
            for draft in self.from_words(n)
            if len(draft.rule.nodes) == 1 and can_replace(draft.core, category)
        )
        return sorted(fitting, key=lambda draft: -self._sentence.score(draft.rule.features))

    def _from_examples(self, n: int, occurrences: list[Occurrence]) -> Iterator[PartialRule]:
        """Of the matches that give the same words for the same nodes, only the nearest are cut."""
        sentence = self._sentence
        alike: dict[_Wording, list[Match]] = defaultdict(list)
        competing: Counter[tuple[int, ...]] = Counter()
        promise: dict[_Wording, float] = defaultdict(float)
        for example, e, score in occurrences:
            is_correction = sentence.memory.is_correction(example.id)
            for match in matches(sentence, n, example, e):
                cores = [self._core_of(example, m).text for m in match.mapping.values()]
                wording = _Wording(tuple(match.mapping), tuple(cores))
                alike[wording].insert(0 if is_correction else len(occurrences), match)
                competing[wording.nodes] += 1
                promise[wording] += math.inf if is_correction else math.exp(score + len(cores))
        count = sentence.limits.wordings
        for rank, wording in enumerate(sorted(alike, key=lambda w: -promise[w])[:count]):
            nodes, agreeing = wording.nodes, alike[wording]
            has_bonds = any(child not in nodes for i in nodes for child in sentence.children[i])
            drafts = filter(None, map(self._from_match, agreeing))
            for draft in islice(drafts, max(1, sentence.limits.alike + has_bonds - 1 - rank // 2)):
                if len(nodes) > 1:
                    draft.rule.features["frequency"] = math.log(len(agreeing) / competing[nodes])
                    draft.rule.features["support"] = math.log(len(agreeing))
                yield draft

    def _from_match(self, match: Match) -> PartialRule | None:
        sentence, (example, mapping, _) = self._sentence, match
        if not (rule := cut(sentence, match)):
            return None
        cores = {i: self._core_of(example, m) for i, m in mapping.items()}
        replaced = [i for i, m in mapping.items() if is_replaced(sentence, i, example, m)]
        for i in replaced:
            if not (others := self.replacements(i, cores[i].category)):
                return None
            cores[i] = others[0].core
            rule = with_core(sentence, rule, i, cores[i], others[0].rule.origin)
            _add(rule.features, {"replaced": 1, **others[0].source_features()})
        if not is_faithful(sentence, rule):
            return None
        n, e = next(iter(mapping.items()))
        kept, keys = [i for i in mapping if i not in replaced], sentence.retriever.keys.keys()
        likeness = 2 * len(example.keys & keys) / (len(example.keys) + len(keys))
        rule.features["likeness"] = likeness**2 * len(kept)
        rule.features |= sentence.fuzzy.for_rule(rule, kept)
        rule.features |= self._lexical_features(rule, match, cores)
        same_gist = example.source[e].gist == sentence.nodes[n].gist
        return PartialRule(rule, cores[n], shell_of(example, e) if same_gist else None)

    def _lexical_features(self, rule: Rule, match: Match, cores: dict[int, Core]) -> Features:
        """How usual each matched word, and each shell and marker below the root, is on its own."""
        example, mapping, _ = match
        totals: Features = {}
        for k, (i, m) in enumerate(mapping.items()):
            core = cores[i]
            if len(example.ties[m]) > 1:
                _add(totals, {"tied": 1})
            else:
                _add(totals, self.core_features(i, core), " inside" * (len(mapping) > 1))
            if k and core.words:
                _add(totals, self._fitter.features(i, core, shell_of(example, m)), " inside")
                role, edge = example.renderings[m].role, edge_of(example, m)
                _add(totals, self._edge_features(i, role, edge), " inside")
        for item in rule.items:
            if isinstance(item, NonTerminal) and not item.whole:
                _add(totals, self._edge_features(item.node, item.role, item.edge), " at bond")
        return totals

    def _from_words(self, n: int) -> list[PartialRule]:
        """The node alone: its usual translations in the memory, and those that need no memory."""
        sentence = self._sentence
        if n in sentence.terms:
            return [self.from_option(n, term_option(sentence, n))]
        contexts = self._core_contexts(n)
        likely = sentence.memory.likely(tuple(contexts), _CORE_PRIOR)
        usual = [
            Option(Core.decode(outcome), Origin("example", example), {"usual": 1})
            for outcome, _, example in likely
            if outcome not in _NO_CORE
        ]
        drafts = [self.from_option(n, option) for option in usual[: sentence.limits.refitted]]
        drafts = [draft for draft in drafts if is_faithful(sentence, draft.rule)]
        counts = sentence.memory.outcomes(contexts[1]).counts
        known = sentence.seen(contexts[1]) - sum(counts.get(outcome, 0) for outcome in _NO_CORE)
        is_word = sentence.nodes[n].category not in (
            "NUM",
            "NAME",
        ) and not sentence.tree.is_verbatim(n)
        settled = drafts and is_word and known >= _WELL_KNOWN
        options = compound_glosses(sentence, n) if settled else dictionary.options(sentence, n)
        free = (option for option in options if sentence.terms.keys().isdisjoint(option.modifiers))
        return [*drafts, *(self.from_option(n, option) for option in free)]

    def from_option(self, n: int, option: Option) -> PartialRule:
        core, origin, features, modifiers = option
        items = tuple(
            Terminal(word, n, Part.CONTENT, origin, core.category * (k == core.main))
            for k, word in enumerate(core.words)
        )
        features = features if modifiers else features | self.core_features(n, core)
        rule = Rule((n, *modifiers), items, dict(features), core.category, origin)
        children = (child for m in rule.nodes for child in self._sentence.children[m])
        rule.unplaced = tuple(child for child in children if child not in modifiers)
        return PartialRule(rule, core, None)

    def _score_core(self, n: int, core: Core) -> Features:
        sentence = self._sentence
        contexts, encoded = self._core_contexts(n), core.encode()
        features = {"core": sentence.log_probability(contexts, encoded, _CORE_PRIOR)}
        if core.words:
            reverse = reverse_context("core", core.text)
            features["reverse core"] = sentence.reverse_log_probability(
                contexts[0], encoded, reverse
            )
            classes = category_contexts(sentence.nodes[n])
            features["category"] = sentence.log_probability(classes, core.category, _CATEGORY_PRIOR)
            features["seen once"] = sentence.memory.outcomes(contexts[0]).counts.get(encoded) == 1
            features["attested"] = attests(sentence, n, core)
        return features


def _add(totals: Features, features: Features, place: str = "") -> None:
    for name, value in features.items():
        totals[name + place] = totals.get(name + place, 0.0) + value


def _add_votes(drafts: list[PartialRule], voters: list[tuple[Core, float]]) -> None:
    """The retrieved examples vote on the root's translation, the nearest with most weight."""
    votes: dict[str, float] = defaultdict(float)
    for core, score in voters:
        votes[core.text] += math.exp((score - voters[0][1]) / 1.5)
    total = sum(votes.values())
    for rule, core, _ in drafts:
        rule.features["votes"] = math.log((votes[core.text] + 0.1) / (total + 0.1))
