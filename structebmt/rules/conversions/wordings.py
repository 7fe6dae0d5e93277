"""The predicate's own words in a conversion: as a verb, a transitive verb or an adjective."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cache

from structebmt.frames import rules
from structebmt.frames.predicates import is_predicate
from structebmt.frames.senses import modifier_senses, verb_senses
from structebmt.grammar import english
from structebmt.grammar.word import Word
from structebmt.grammar.word_families import verb_of_participle
from structebmt.memory.patterns import Core
from structebmt.resources import table
from structebmt.rules import features as f
from structebmt.rules.conversions.choice import unusual
from structebmt.rules.dictionary import DICTIONARY, glosses
from structebmt.rules.input import Input
from structebmt.rules.limits import best
from structebmt.rules.partial import PartialRule, PartialRules
from structebmt.rules.reordering import Reorderer
from structebmt.rules.rule import Item, Rule, Terminal
from structebmt.tree import Part

_CATEGORIES = {rules.ADJECTIVE: ("ADJ",), rules.COMPLEMENT: ("ADJ", "NOUN", "NAME", "NUM")}
# What says how good the word is. The rest of an example's features are about its other words.
_LEXICAL = (
    f.VOTES,
    f.MISFITS_FRAME,
    f.GLOSS_COST,
    f.GLOSS_USAGE,
    f.DICTIONARY,
    f.USUAL,
    f.CORRECTION,
)
_PLAIN_FORMS = {"ADJ": "JJ", "NOUN": "NN"}
_MOST_GLOSSES = 8


class Wordings:
    def __init__(self, sentence: Input, partials: PartialRules, reorderer: Reorderer) -> None:
        self._sentence, self._partials, self._reorderer = sentence, partials, reorderer
        self._drafts: dict[int, list[PartialRule]] = {}

    def note(self, n: int, drafts: list[PartialRule]) -> None:
        self._drafts[n] = drafts

    def of(self, n: int, form: str, passive: bool, dependants: Collection[int]) -> list[Rule]:
        """Rules for the bare word with its modifiers, but without the frame's `dependants`."""
        sentence, found = self._sentence, []
        modifiers = (child for child in sentence.children[n] if child not in dependants)
        if any(sentence.children[m] and is_predicate(sentence.nodes[m]) for m in modifiers):
            return []  # In これが届いた手紙だ, the parser may have given the subject to the clause.
        if listed := self._listed(n, form, passive):
            unplaced = tuple(child for child in sentence.children[n] if child not in dependants)
            found.append(_reworded(Rule((n,), (), {}, DICTIONARY, unplaced=unplaced), listed))
        is_settled = listed or form == rules.FEELING
        for rule, core in () if is_settled else self._candidates(n, form, passive, dependants):
            if form == rules.TRANSITIVE and not passive:
                found += [
                    _reworded(rule, verb)
                    for verb in _transitive(core)
                    if n not in sentence.terms or verb.text == core.text
                ]
            elif core.category in _CATEGORIES.get(form, ("VERB",)) and _is_sound(rule, core):
                if (
                    form == rules.PARTICIPLE
                    and core.text in table("frames/english")["never_passive"]
                ):
                    continue
                found.append(_reworded(rule, core) if len(rule.nodes) == 1 else rule)
        distinct: dict[object, Rule] = {}
        for rule in best(
            found, lambda r: sentence.score(r.features), len(found), sentence.limits.margin
        ):
            distinct.setdefault(rule.signature(), rule)
        prepared = map(self._reorderer.prepared, list(distinct.values())[: sentence.limits.words])
        return [
            rule
            for rule in prepared
            if rule and (not rule.unplaced or self._reorderer.place(rule, n, rule.unplaced))
        ]

    def _listed(self, n: int, form: str, passive: bool) -> Core | None:
        """The tables give way to an equivalent, a correction and the glossary."""
        corrected = any(draft.rule.features.get(f.CORRECTION) for draft in self._drafts[n])
        if passive or corrected or n in self._sentence.terms or self._chosen(n, form, passive):
            return None
        return _from_tables(self._sentence.nodes[n].key, form)

    def _chosen(self, n: int, form: str, passive: bool) -> set[str]:
        chosen = {d.core.text for d in self._drafts[n] if d.rule.origin.rule == rules.WORD_CHOICE}
        return (
            chosen & _transitives().keys() if form == rules.TRANSITIVE and not passive else chosen
        )

    def _candidates(
        self, n: int, form: str, passive: bool, dependants: Collection[int]
    ) -> Iterator[tuple[Rule, Core]]:
        sentence, drafts = self._sentence, self._drafts[n]
        modifiers = tuple(child for child in sentence.children[n] if child not in dependants)
        votes = {draft.core.text: draft.rule.features[f.VOTES] for draft in drafts}
        chosen = self._chosen(n, form, passive)
        category = None if form == rules.COMPLEMENT else _CATEGORIES.get(form, ("VERB",))[0]
        options = (
            []
            if n in sentence.terms
            else glosses(sentence, n, category=category, most=_MOST_GLOSSES)
        )
        candidates = [*drafts, *(self._partials.from_option(n, option) for option in options)]
        outdone = {draft.core.text for draft in unusual(sentence, n, candidates)}
        for rule, core, _ in candidates:
            if not core.words or rule.omitted:
                continue
            involved = {*rule.nodes, *(item.node for item in rule.items)}
            if len(rule.nodes) > 1 and form == rules.COMPLEMENT and involved.isdisjoint(dependants):
                unplaced = tuple(child for child in rule.unplaced if child not in dependants)
                yield replace(rule, items=tuple(rule.bare()), unplaced=unplaced), core
            elif not (rule.features.get(f.TIED) or rule.features.get(f.COMPOUND_GLOSS)):
                features = {f.VOTES: votes.get(core.text, min(votes.values()))}
                features[f.MISFITS_FRAME] = (
                    core.text not in chosen if chosen else core.text in outdone
                )
                features |= {
                    name: rule.features[name] for name in _LEXICAL if name in rule.features
                }
                features |= self._partials.word_features(n, core)
                yield Rule((n,), (), features, rule.origin, unplaced=modifiers), core


def inflected(wording: Rule, tag: str, name: str | None) -> list[Item]:
    """Its items, marked with the rule's name. With no tag, the main word takes its plain form."""
    items: list[Item] = []
    texts = [placed.word.text for placed in wording.terminals()]
    for item in wording.items:
        if isinstance(item, Terminal):
            is_second = texts[1:-1] == ["and"] and item.word.text == texts[-1]  # open and close
            is_main = (item.category or is_second) and item.node == wording.nodes[0]
            form = tag or _PLAIN_FORMS.get(item.category)
            word = english.inflect(item.word, form) if is_main and form else item.word
            item = item._replace(word=word, origin=item.origin._replace(rule=name))
        items.append(item)
    return items


def _from_tables(word: str, form: str) -> Core | None:
    """What no example of the word in its own construction shows: "raise" for 上がる."""
    if form == rules.TRANSITIVE:
        text = verb_senses()[word].transitive if word in verb_senses() else ""
    else:
        adjectives = {
            rules.ADJECTIVE: table("frames/english")["before_a_noun"],
            rules.FEELING: modifier_senses("feelings"),
        }
        text = adjectives.get(form, {}).get(word, "")
    words = tuple(Word(part, part) for part in text.split())
    return Core("VERB" if form == rules.TRANSITIVE else "ADJ", 0, words) if words else None


def _reworded(rule: Rule, core: Core) -> Rule:
    items = (
        Terminal(word, rule.nodes[0], Part.CONTENT, rule.origin, core.category * (k == core.main))
        for k, word in enumerate(core.words)
    )
    return replace(rule, items=tuple(items))


def _is_sound(rule: Rule, core: Core) -> bool:
    """Not the bare "be", nor the stray word, that a faulty alignment gave to the predicate."""
    words, main = table("frames/english"), core.words[core.main]
    others = (word.text for word in core.words if word is not main)
    if (
        core.category == "VERB"
        and rule.origin.kind == "example"
        and not rule.features.get(f.ATTESTED)
    ):
        return main.lemma not in words["empty_verbs"] and all(
            w in words["particles"] for w in others
        )
    return True


def _transitive(core: Core) -> Iterator[Core]:
    """ "raise" for "rise", and "break" for "break" or "broken"."""
    text = core.text.removeprefix("get ").removeprefix("become ")
    is_state = core.category == "ADJ" or text != core.text
    if core.category not in ("VERB", "ADJ"):
        return
    verb = _transitives().get(text) or (is_state and verb_of_participle(text))
    if verb:
        yield Core("VERB", 0, tuple(Word(word, word) for word in verb.split()))


@cache
def _transitives() -> dict[str, str]:
    words = table("frames/english")
    both = (verb.strip() for verb in words["transitive_too"].split(","))
    senses = (sense for sense in verb_senses().values() if sense.valency != "transitive")
    paired = {sense.english: sense.transitive for sense in senses if sense.transitive}
    return paired | {verb: verb for verb in both} | words["transitive_of"]
