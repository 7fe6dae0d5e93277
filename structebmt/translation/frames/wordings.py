"""The predicate's own words in a conversion: as a verb, a transitive verb or an adjective."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cache

from structebmt.grammar import english
from structebmt.grammar.frames import rules
from structebmt.grammar.frames.predicates import is_predicate
from structebmt.grammar.word import Word
from structebmt.grammar.word_families import verb_of_participle
from structebmt.memory.patterns import Core
from structebmt.resources import table
from structebmt.translation.drafts import Draft, Drafter
from structebmt.translation.glosses import DICTIONARY, glosses
from structebmt.translation.ordering import Orderer
from structebmt.translation.rule import Item, Placed, Rule
from structebmt.translation.task import Task
from structebmt.translation.widths import best
from structebmt.tree import Part

_CATEGORIES = {rules.ADJECTIVE: ("ADJ",), rules.COMPLEMENT: ("ADJ", "NOUN", "NAME", "NUM")}
# What says how good the word is. The rest of an example's features are about its other words.
_LEXICAL = (
    "votes",
    "misfits frame",
    "gloss cost",
    "gloss usage",
    "dictionary",
    "usual",
    "correction",
)
_PLAIN_FORMS = {"ADJ": "JJ", "NOUN": "NN"}
_MOST_GLOSSES = 8


class Wordings:
    def __init__(self, task: Task, drafter: Drafter, orderer: Orderer) -> None:
        self._task, self._drafter, self._orderer = task, drafter, orderer
        self._drafts: dict[int, list[Draft]] = {}

    def note(self, n: int, drafts: list[Draft]) -> None:
        self._drafts[n] = drafts

    def of(self, n: int, form: str, passive: bool, dependants: Collection[int]) -> list[Rule]:
        """Rules for the bare word with its modifiers, but without the frame's `dependants`."""
        task, found = self._task, []
        modifiers = (child for child in task.children[n] if child not in dependants)
        if any(task.children[m] and is_predicate(task.nodes[m]) for m in modifiers):
            return []  # In これが届いた手紙だ, the parser may have given the subject to the clause.
        for rule, core in self._candidates(n, form, dependants):
            if form == rules.TRANSITIVE and not passive:
                found += [
                    _reworded(rule, verb)
                    for verb in _transitive(core)
                    if n not in task.terms or verb.text == core.text
                ]
            elif core.category in _CATEGORIES.get(form, ("VERB",)) and _is_sound(rule, core):
                found.append(_reworded(rule, core) if len(rule.nodes) == 1 else rule)
        kept = task.best(found, task.widths.rules)
        kept = best(kept, lambda rule: rule.score, len(kept), task.widths.margin)
        return [self._orderer.place_children(rule)[0] if rule.unplaced else rule for rule in kept]

    def _candidates(
        self, n: int, form: str, dependants: Collection[int]
    ) -> Iterator[tuple[Rule, Core]]:
        task, drafts = self._task, self._drafts[n]
        modifiers = tuple(child for child in task.children[n] if child not in dependants)
        votes = {draft.core.text: draft.rule.features["votes"] for draft in drafts}
        chosen = {d.core.text for d in drafts if d.rule.origin.rule == rules.WORD_CHOICE}
        category = None if form == rules.COMPLEMENT else _CATEGORIES.get(form, ("VERB",))[0]
        corrected = any(draft.rule.features.get("correction") for draft in drafts)
        plain = table("frames/english")["before_a_noun"].get(task.nodes[n].key)
        if plain and form == rules.ADJECTIVE and not (chosen or corrected or n in task.terms):
            core = Core("ADJ", 0, (Word(plain, plain),))
            yield Rule((n,), (), {}, "", DICTIONARY, unplaced=modifiers), core
            return
        options = [] if n in task.terms else glosses(task, n, category=category, most=_MOST_GLOSSES)
        for rule, core, _ in (*drafts, *(self._drafter.from_option(n, o) for o in options)):
            if not core.words or rule.omitted:
                continue
            involved = {*rule.nodes, *(item.node for item in rule.items)}
            if len(rule.nodes) > 1 and form == rules.COMPLEMENT and involved.isdisjoint(dependants):
                unplaced = tuple(child for child in rule.unplaced if child not in dependants)
                yield replace(rule, items=tuple(rule.unshelled()), unplaced=unplaced), core
            elif not (rule.features.get("tied") or rule.features.get("compound gloss")):
                features = {"votes": votes.get(core.text, min(votes.values()))}
                features["misfits frame"] = bool(chosen) and core.text not in chosen
                features |= {
                    name: rule.features[name] for name in _LEXICAL if name in rule.features
                }
                features |= self._drafter.core_features(n, core)
                yield Rule((n,), (), features, "", rule.origin, unplaced=modifiers), core


def inflected(wording: Rule, tag: str, name: str | None) -> list[Item]:
    """Its items, marked with the rule's name. With no tag, the main word takes its plain form."""
    items: list[Item] = []
    for item in wording.items:
        if isinstance(item, Placed):
            is_main = item.category and item.node == wording.nodes[0]
            form = tag or _PLAIN_FORMS.get(item.category)
            word = english.inflect(item.word, form) if is_main and form else item.word
            item = item._replace(word=word, origin=item.origin._replace(rule=name))
        items.append(item)
    return items


def _reworded(rule: Rule, core: Core) -> Rule:
    items = (
        Placed(word, rule.nodes[0], Part.CONTENT, rule.origin, core.category * (k == core.main))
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
        and not rule.features.get("attested")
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
    return {verb: verb for verb in both} | words["transitive_of"]
