"""Partial rules for one input node: its content words, from examples and from single words."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache, partial
from itertools import islice
from typing import NamedTuple

from structebmt.caching import cached
from structebmt.memory.pattern_table import Distribution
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
from structebmt.rules import features as f
from structebmt.rules.bonds import cut
from structebmt.rules.checks import is_faithful
from structebmt.rules.content import is_free_translation, is_opposite, is_sound, keeps_past
from structebmt.rules.dictionary import DICTIONARY, Option, attests, compound_glosses, term_option
from structebmt.rules.features import Features
from structebmt.rules.function_words import FunctionWordChooser
from structebmt.rules.input import Input
from structebmt.rules.markers import Markers
from structebmt.rules.matching import Match, adaptations, is_replaced, matches
from structebmt.rules.replacement import can_replace, with_core, with_owners
from structebmt.rules.retrieval import Occurrence
from structebmt.rules.rule import NonTerminal, Origin, Rule, Terminal
from structebmt.tree import Part

_WELL_KNOWN = 10  # translations in the memory, with which a word needs no dictionary
_WORD_PRIOR, _CATEGORY_PRIOR, _GENERAL_FLOOR = 0.01, 0.05, 0.01
_OF_WORD = (f.WORD, f.REVERSE_WORD, f.GENERAL_WORD, f.CATEGORY, f.SEEN_ONCE, f.ATTESTED, f.VOTES)
_NO_CORE = (UNUSABLE, NOTHING.encode())


class PartialRule(NamedTuple):
    """A rule whose root may still get other function words, and whose children may lack a place."""

    rule: Rule
    core: Core  # the root's content words
    own: str | None  # the example's function words, if they render the same as the input's

    def source_features(self) -> Features:
        """Of a rule for one word: where the word comes from."""
        return {k: v for k, v in self.rule.features.items() if k not in _OF_WORD}


class _Wording(NamedTuple):
    nodes: tuple[int, ...]
    cores: tuple[str, ...]


class PartialRules:
    def __init__(self, sentence: Input, chooser: FunctionWordChooser, markers: Markers) -> None:
        self._sentence, self._chooser, self._markers = sentence, chooser, markers
        self._core_of = cache(partial(core_of, target=sentence.target))
        self._core_contexts = cache(partial(core_contexts, sentence.nodes))
        self.word_features = cached(self._score_word)
        self.alone = cached(self._from_words)
        self._adaptations: dict[int, list[Match]] = defaultdict(list)  # by root
        for example in sentence.fuzzy.adaptable:
            for match in adaptations(sentence, example):
                self._adaptations[next(iter(match.mapping))].append(match)

    def of(self, n: int) -> list[PartialRule]:
        sentence = self._sentence
        occurrences = [] if n in sentence.terms else sentence.retriever.occurrences(n)
        found = [*self._from_examples(n, occurrences), *self.alone(n)]
        known = {(d.rule.origin.example, *sorted(d.rule.matched)) for d in found}
        adapted = (
            match
            for match in self._adaptations[n]
            if (match.example.id, *sorted(match.mapping.values())) not in known
            or match.example is sentence.fuzzy.closest[0]
        )
        found += filter(None, map(self._from_match, adapted))
        if sentence.nodes[n].category != "NAME":  # Examples from headings bring capitals.
            for rule, core, _ in found:
                if core.words and (main := core.words[core.main].text).istitle() and main != "I":
                    rule.features[f.CAPITALS] = 1
        else:
            found = [
                each for each in found if not dictionary.is_miswritten(sentence, n, each.core)
            ] or found
        if not sentence.children[n]:  # A lone particle would only crowd out what can be used.
            found = [each for each in found if self._can_stand(each.core)] or found
        _add_votes(found, [(self._core_of(x, e), score) for x, e, score in occurrences])
        return found

    def _can_stand(self, core: Core) -> bool:
        described = core.words, core.main, core.category, (), False
        return core.category != "FUNCTION" or bool(self._sentence.syntax.form_of(*described))

    def replacements(self, n: int, category: str) -> list[PartialRule]:
        """The node's translations that can stand for a word of this category, the best first."""
        fitting = (
            each
            for each in self.alone(n)
            if len(each.rule.nodes) == 1 and can_replace(each.core, category)
        )
        return sorted(fitting, key=lambda each: -self._sentence.score(each.rule.features))

    def misfits(self, rule: Rule, n: int, core: Core, own: str | None) -> bool:
        """Whether an example's words around a noun, such as "a" or "who", cannot stay with it.
        `own` are its function words, unless those are still to be chosen."""
        sentence = self._sentence
        if (sentence.target, core.category) != ("en", "NOUN"):
            return False
        relatives = (each for each in rule.terminals() if each.word.text in ("who", "whom"))
        has_who = any(n in (each.node, sentence.nodes[each.node].parent) for each in relatives)
        if has_who and not sentence.discourse.is_human(n):
            return True
        features = self._chooser.inside(n, core, own) if own else {}
        return any(features.get(name) for name in (f.WRONG_NUMBER, f.OTHER_MENTION))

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
            example, mapping, _ = agreeing[0]
            if len(agreeing) == 1 and is_free_translation(sentence, example, mapping.values()):
                continue
            has_bonds = any(child not in nodes for i in nodes for child in sentence.children[i])
            found = filter(None, map(self._from_match, agreeing))
            for each in islice(found, max(1, sentence.limits.alike + has_bonds - 1 - rank // 2)):
                if len(nodes) > 1:
                    each.rule.features[f.FREQUENCY] = math.log(len(agreeing) / competing[nodes])
                    each.rule.features[f.SUPPORT] = math.log(len(agreeing))
                yield each

    def _from_match(self, match: Match) -> PartialRule | None:
        sentence, (example, mapping, _) = self._sentence, match
        if not (rule := cut(sentence, match)) or _splits_conjunction(sentence, rule):
            return None
        cores = {i: self._core_of(example, m) for i, m in mapping.items()}
        replaced = [i for i, m in mapping.items() if is_replaced(sentence, i, example, m)]
        if any(sentence.memory.is_overruled(example, mapping[i]) for i in {*mapping} - {*replaced}):
            return None
        doubted = (i for i, m in mapping.items() if example.source[m].category != "NAME")
        if any(dictionary.misreads_name(sentence, i, cores[i]) for i in {*doubted} - {*replaced}):
            return None
        for i in replaced:
            if not (others := self.replacements(i, cores[i].category)):
                return None
            cores[i] = others[0].core
            rule = with_core(sentence, rule, i, cores[i], others[0].rule.origin)
            f.add(rule.features, {f.REPLACED: 1, **others[0].source_features()})
        if not is_faithful(sentence, rule) or keeps_past(sentence, rule, example):
            return None
        alone = (i for i, m in mapping.items() if len(example.ties[m]) == 1)
        if any(is_opposite(sentence, i, cores[i]) for i in alone):
            return None
        n, e = next(iter(mapping.items()))
        for i, m in mapping.items():
            is_changed = i in replaced or sentence.is_counted(i)
            if is_changed and self.misfits(
                rule, i, cores[i], shell_of(example, m) if i != n else None
            ):
                return None
        if len(rule.items) > 1:
            rule = with_owners(sentence, rule)
            tree = sentence.model.target_tree(example)
            rule.features[f.FRAGMENTS] = tree.fragments(rule.matched) if len(mapping) > 1 else 0
        kept, keys = [i for i in mapping if i not in replaced], sentence.retriever.keys.keys()
        likeness = 2 * len(example.keys & keys) / (len(example.keys) + len(keys))
        rule.features[f.LIKENESS] = likeness**2 * len(kept)
        rule.features |= sentence.fuzzy.for_rule(rule, kept)
        rule.features |= self._lexical_features(rule, match, cores)
        same_gist = example.source[e].gist == sentence.nodes[n].gist
        is_shown = same_gist and not (cores[n].words and sentence.fuzzy.is_term(example))
        return PartialRule(rule, cores[n], shell_of(example, e) if is_shown else None)

    def _lexical_features(self, rule: Rule, match: Match, cores: dict[int, Core]) -> Features:
        """How usual each matched word is on its own, and below the root each node's function words
        and marker."""
        example, mapping, _ = match
        totals: Features = {}
        for k, (i, m) in enumerate(mapping.items()):
            core = cores[i]
            if len(example.ties[m]) > 1:
                f.add(totals, {f.TIED: 1})
            else:
                f.add(totals, self.word_features(i, core), f.INSIDE if len(mapping) > 1 else None)
            if k and core.words:
                f.add(totals, self._chooser.inside(i, core, shell_of(example, m)), f.INSIDE)
                role, marker = example.renderings[m].role, edge_of(example, m)
                f.add(totals, self._markers.features(i, role, marker), f.INSIDE)
        for item in rule.items:
            if isinstance(item, NonTerminal) and not item.whole:
                f.add(totals, self._markers.features(item.node, item.role, item.marker), f.AT_BOND)
        return totals

    def _from_words(self, n: int) -> list[PartialRule]:
        """The node alone: its usual translations in the memory, and those that need no memory."""
        sentence, count = self._sentence, self._sentence.limits.words
        if n in sentence.terms:
            return [self.from_option(n, term_option(sentence, n))]
        if anaphor := dictionary.anaphor(sentence, n):
            return [self.from_option(n, anaphor)]
        contexts = self._core_contexts(n)
        memory, general = sentence.distributions(n, contexts)
        tried = list(islice((o for o in memory.likely if o not in _NO_CORE), count))
        usual = [
            Option(Core.decode(outcome), Origin("example", memory.example(outcome)), {f.USUAL: 1})
            for outcome in tried
        ]
        found = [self.from_option(n, option) for option in usual if is_sound(sentence, n, option)]
        found = [each for each in found if is_faithful(sentence, each.rule)]
        counts = sentence.memory.patterns.outcomes(contexts[1]).counts
        # The も that renders "also" cannot stand alone, so it tells nothing about what can.
        useless = (*_NO_CORE, "FUNCTION ") if not sentence.children[n] else _NO_CORE
        known = sum(times for outcome, times in counts.items() if not outcome.startswith(useless))
        is_named = sentence.nodes[n].category in ("NUM", "NAME") or sentence.tree.is_verbatim(n)
        if known >= _WELL_KNOWN and found and not is_named:
            options = list(compound_glosses(sentence, n))
        else:
            options = dictionary.options(sentence, n)
            others = (o for o in general.likely if o not in _NO_CORE and o not in tried)
            more = (
                Option(Core.decode(o), DICTIONARY, {f.GENERAL: 1}) for o in islice(others, count)
            )
            rules = (
                self.from_option(n, _with_example(option, memory))
                for option in more
                if dictionary.is_general_usable(sentence, n, option.core)
            )
            found += (each for each in rules if is_faithful(sentence, each.rule))
        free = (option for option in options if sentence.terms.keys().isdisjoint(option.modifiers))
        found += (self.from_option(n, _with_example(option, memory)) for option in free)
        forms = (o for each in found[:2] for o in dictionary.other_forms(sentence, n, each.core))
        known_cores = {each.core.text for each in found}
        changed = [
            self._in_other_form(n, found[0], core) for core in forms if core.text not in known_cores
        ]
        return [*found, *changed]

    def _in_other_form(self, n: int, like: PartialRule, core: Core) -> PartialRule:
        made = self.from_option(n, Option(core, DICTIONARY, {}))
        made.rule.features = like.rule.features | {f.CHANGED_WORD: 1}
        return made

    def from_option(self, n: int, option: Option) -> PartialRule:
        core, origin, features, modifiers, own = option
        items = tuple(
            Terminal(
                word, n, Part.CONTENT, own[k] if own else origin, core.category * (k == core.main)
            )
            for k, word in enumerate(core.words)
        )
        features = features if modifiers else features | self.word_features(n, core)
        rule = Rule((n, *modifiers), items, dict(features), origin)
        children = (child for m in rule.nodes for child in self._sentence.children[m])
        rule.unplaced = tuple(child for child in children if child not in modifiers)
        return PartialRule(rule, core, None)

    def _score_word(self, n: int, core: Core) -> Features:
        sentence, node = self._sentence, self._sentence.nodes[n]
        contexts, encoded = self._core_contexts(n), core.encode()
        memory, general = sentence.distributions(n, contexts)
        usual = general.probability(encoded, 0.0)
        features = {
            f.WORD: math.log(memory.probability(encoded, _WORD_PRIOR)),
            f.GENERAL_WORD: math.log(usual + _GENERAL_FLOOR),
        }
        if core.words:
            reverse = reverse_context("core", core.text)
            features[f.REVERSE_WORD] = sentence.reverse_log_probability(
                contexts[0], encoded, reverse
            )
            memory, general = sentence.distributions(n, category_contexts(node))
            prior = general.probability(core.category, _CATEGORY_PRIOR)
            features[f.CATEGORY] = math.log(memory.probability(core.category, prior))
            features[f.SEEN_ONCE] = (
                sentence.memory.patterns.outcomes(contexts[0]).counts.get(encoded) == 1
            )
            features[f.ATTESTED] = attests(sentence, n, core)
        return features


def _with_example(option: Option, memory: Distribution) -> Option:
    """A gloss that the memory has too traces to the pair that shows it."""
    number = memory.example(option.core.encode()) if option.origin == DICTIONARY else None
    return option._replace(origin=Origin("example", number), origins=()) if number else option


def _splits_conjunction(sentence: Input, rule: Rule) -> bool:
    """A conjunct that brings its own marker says its conjunction too, and no other does."""
    for n in sentence.conjunctions:
        kept = {*rule.nodes, *(each.node for each in rule.nonterminals() if not each.whole)}
        if sentence.nodes[n].parent in rule.nodes and (n in kept) != (n + 1 in kept):
            return True
    return False


def _add_votes(found: list[PartialRule], voters: list[tuple[Core, float]]) -> None:
    """The retrieved examples vote on the root's translation, the nearest with most weight."""
    votes: dict[str, float] = defaultdict(float)
    for core, score in voters:
        votes[core.text] += math.exp((score - voters[0][1]) / 1.5)
    total = sum(votes.values())
    for rule, core, _ in found:
        rule.features[f.VOTES] = math.log((votes[core.text] + 0.1) / (total + 0.1))
