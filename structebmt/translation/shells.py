"""Giving a rule's root the shell that the input asks for: tense, negation, article and so on."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations
from typing import NamedTuple

from structebmt.grammar import english
from structebmt.grammar.profiles import NEGATIVE, NOMINAL, Profile, is_question, negations, word_set
from structebmt.grammar.word import Word, decode, encode
from structebmt.memory.patterns import HOLE, Core, inflects, reverse_context, shell_contexts
from structebmt.resources import table
from structebmt.translation.ordering import Orderer
from structebmt.translation.rule import Features, Origin, Placed, Rule
from structebmt.translation.task import Task
from structebmt.tree import Part

_PRIOR = 1e-4
_PER_CONTEXT = 4
_BARE = encode([Word(HOLE)])
_MOST_GIVEN_UP = 3


class Shell(NamedTuple):
    encoded: str
    log_probability: float
    reverse: float
    example: int | None
    lost: tuple[str, ...]  # the input's function words that it does not render


class ShellFitter:
    def __init__(self, task: Task, orderer: Orderer) -> None:
        self._task, self._orderer = task, orderer
        self.shells = cache(self._find_shells)
        self.features = cache(self._features)

    def refit(self, rule: Rule, core: Core, count: int) -> Iterator[Rule]:
        """The rule with each likely shell in place of any that it has."""
        n = rule.nodes[0]
        bare = [
            i
            for i in rule.items
            if not (i.node == n and isinstance(i, Placed) and i.part == Part.INNER)
        ]
        for shell in self.shells(n, core)[:count]:
            words = decode(shell.encoded)
            hole = next(k for k, word in enumerate(words) if word.text == HOLE)
            placed = [
                Placed(word, n, Part.INNER, Origin("pattern", shell.example)) for word in words
            ]
            items = [
                item._replace(word=self._task.morphology.inflect(item.word, words[hole].form))
                if item.node == n and isinstance(item, Placed) and item.category and inflects(core)
                else item
                for item in bare
            ]
            result = rule.varied(
                self._orderer.place_shell(items, n, placed[:hole], placed[hole + 1 :]),
                {
                    "shell": shell.log_probability,
                    "reverse shell": shell.reverse,
                    "new shell": 1,
                    "lost function words": len(shell.lost),
                },
            )
            if shell.lost:
                result.omitted = {**rule.omitted, n: " ".join(shell.lost)}
            yield result

    def _contexts(self, node: Profile, core: Core) -> list[str]:
        return shell_contexts(node, core, self._task.nodes[node.parent].key)

    def _features(self, n: int, core: Core, encoded: str) -> Features:
        forward, reverse = self._scores(
            self._contexts(self._task.nodes[n], core), core.category, encoded
        )
        return {"shell": forward, "reverse shell": reverse}

    def _scores(self, contexts: list[str], category: str, encoded: str) -> tuple[float, float]:
        task, reverse = self._task, reverse_context(category, encoded)
        forward = task.log_probability(contexts, encoded, _PRIOR)
        return forward, task.reverse_log_probability(contexts[0], encoded, reverse)

    def _find_shells(self, n: int, core: Core) -> list[Shell]:
        task = self._task
        for node, lost in _simplified(task.nodes[n], task):
            alike = NOMINAL[::-1] if core.category in NOMINAL and node.gist else ()
            for category in (core.category, *alike):
                contexts = self._contexts(node, core._replace(category=category))
                examples = {
                    outcome: seen.examples[outcome]
                    for seen in map(task.memory.outcomes, contexts)
                    for outcome in list(seen.counts)[:_PER_CONTEXT]
                    if self._keeps_polarity(node, outcome)
                }
                if examples:
                    shells = [
                        Shell(outcome, *self._scores(contexts, category, outcome), example, lost)
                        for outcome, example in examples.items()
                    ]
                    if task.target == "en":
                        shells = _with_fitting_subjects(node, shells)
                    return sorted(shells, key=lambda shell: -shell.log_probability)
        return [Shell(_BARE, -6.0, -3.0, None, tuple(task.nodes[n].gist.split()))]

    def _keeps_polarity(self, node: Profile, encoded: str) -> bool:
        """A shell may lose its negation to another word ("never"), but may not gain one."""
        lemmas = " ".join(word.lemma for word in decode(encoded))
        denying = any(negations(other.key, self._task.source) for other in self._task.nodes)
        may_negate = denying or any(
            negations(word, self._task.source) for word in node.gist.split()
        )
        return may_negate or not negations(lemmas, self._task.target)


def _with_fitting_subjects(node: Profile, shells: list[Shell]) -> list[Shell]:
    """An English shell holds a pronoun where its Japanese had no subject. A rare shell is seen
    only with or only without one, so it is taken out or put in to suit the input."""
    fitted = {shell.encoded: shell for shell in shells}
    for shell in shells:
        words = decode(shell.encoded)
        subject = english.subject_pronoun(words)
        if "S" in node.frame and subject is not None:
            variants = [words[:subject] + words[subject + 1 :]]
        elif "S" not in node.frame and subject is None and any(map(english.is_finite, words)):
            at = is_question(node.gist) and words[0].text != HOLE
            pronouns = table("shells")["en"]["implied_subjects"]
            variants = [(*words[:at], Word(p, p, "", "PRP"), *words[at:]) for p in pronouns]
        else:
            continue
        for rank, encoded in enumerate(map(encode, variants)):
            likelihood = shell.log_probability - 1.5 - 0.4 * rank
            if (
                likelihood
                > fitted.get(encoded, shell._replace(log_probability=-99)).log_probability
            ):
                fitted[encoded] = shell._replace(encoded=encoded, log_probability=likelihood)
    return list(fitted.values())


def _simplified(node: Profile, task: Task) -> Iterator[tuple[Profile, tuple[str, ...]]]:
    """The node, then the node with ever more of its shell given up, the essential words last."""
    yield node, ()
    words = node.gist.split()
    essential = word_set("essential", task.source) | {w for w in words if w[0] == NEGATIVE}
    sizes = range(1, min(len(words), _MOST_GIVEN_UP) + 1)
    choices = [
        choice for size in sizes for choice in combinations(range(min(len(words), 12)), size)
    ]
    choices.append(tuple(k for k, word in enumerate(words) if word not in essential))
    for choice in sorted(choices, key=lambda c: sum(1 + 9 * (words[k] in essential) for k in c)):
        gist = " ".join(word for k, word in enumerate(words) if k not in choice)
        yield node._replace(gist=gist, inner=gist), tuple(words[k] for k in choice)
    yield node._replace(gist="", inner=""), tuple(words)
