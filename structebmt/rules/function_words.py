"""Giving a rule's root the shell that the input asks for: tense, negation, article and so on."""

import math
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache, partial
from itertools import combinations
from typing import NamedTuple

from structebmt.caching import cached
from structebmt.grammar import english
from structebmt.grammar.negation import negated
from structebmt.grammar.profiles import NEGATIVE, NOMINAL, Profile, is_question, negations, word_set
from structebmt.grammar.roles import role_of
from structebmt.grammar.word import Word, decode, encode
from structebmt.memory.patterns import HOLE, Core, inflects, reverse_context, shell_contexts
from structebmt.resources import table
from structebmt.rules.checks import has_subject, lost_modals, shell_features
from structebmt.rules.composing import COMPOSED_PRIOR, COMPOSED_REVERSE
from structebmt.rules.composing.markers import fits
from structebmt.rules.composing.predicates import english_shells, with_japanese_auxiliary
from structebmt.rules.input import Input
from structebmt.rules.limits import best
from structebmt.rules.reordering import Reorderer
from structebmt.rules.rule import Features, Origin, Rule, Terminal
from structebmt.script import Language
from structebmt.tree import Part

_PRIOR = 1e-4
_FEW = 30  # occurrences of a shell, below which its patterns are in doubt
_MARGIN = 0.6  # of the search's margin: a shell that falls short by more is not scored
_MOST_GIVEN_UP, _LONGEST_SHELL = 3, 12


class Shell(NamedTuple):
    words: tuple[Word, ...]
    features: Features
    example: int | None = None
    lost: tuple[str, ...] = ()  # the input's function words that it does not render


class ShellFitter:
    def __init__(self, sentence: Input, reorderer: Reorderer) -> None:
        self._sentence, self._reorderer = sentence, reorderer
        self._negated = bool(sentence.negators) or any(
            negations(n.key, sentence.source) for n in sentence.nodes
        )
        self.shells = cached(self._find_shells)
        self.fits = cache(partial(fits, sentence))
        self.features = cached(self._features)

    def refit(self, rule: Rule, core: Core) -> Iterator[Rule]:
        """The rule with each likely shell in place of any that it has."""
        sentence, n = self._sentence, rule.nodes[0]
        main = next(placed for placed in rule.words() if placed.node == n and placed.category)
        bare = rule.unshelled()
        for shell in self.shells(n, core, has_subject(sentence, rule)):
            hole = next(k for k, word in enumerate(shell.words) if word.text == HOLE)
            origin = Origin("pattern", shell.example)
            placed = [Terminal(word, n, Part.INNER, origin) for word in shell.words]
            word = sentence.morphology.inflect(main.word, shell.words[hole].form)
            inflected = Terminal(word, *main[1:]) if inflects(core) else main
            items = [inflected if item is main else item for item in bare]
            arranged = self._reorderer.place_shell(items, n, placed[:hole], placed[hole + 1 :])
            result = rule.varied(arranged, shell.features | {"new shell": 1})
            if shell.lost:
                node = sentence.tree.nodes[n]
                result.omitted = {
                    **rule.omitted,
                    n: sentence.tree.surface(node.inner or node.content),
                }
            yield result

    def _contexts(self, node: Profile, core: Core) -> tuple[str, ...]:
        return tuple(shell_contexts(node, core, self._sentence.nodes[node.parent].key))

    def _features(self, n: int, core: Core, encoded: str, prior: float = _PRIOR) -> Features:
        sentence, contexts = self._sentence, self._contexts(self._sentence.nodes[n], core)
        return _scores(
            sentence, contexts, core, encoded, sentence.memory.probability(contexts, encoded, prior)
        )

    def _find_shells(self, n: int, core: Core, subject: bool) -> list[Shell]:
        """Best first, by their patterns and by the votes on tense and expressions."""
        sentence, node = self._sentence, self._sentence.nodes[n]
        if not subject and "S" in node.frame:
            node = node._replace(frame=node.frame.replace("S", ""))
        shells = self._from_patterns(node, core)
        if sentence.target == "en":
            known = {shell.words for shell in shells if not shell.lost}
            rare = sentence.seen(self._contexts(node, core)[0]) < _FEW
            fresh = (
                words for words in english_shells(sentence, n, core) if rare or words not in known
            )
            shells += [self._composed(n, core, words) for words in fresh]
            shells = _with_fitting_subjects(node, shells)
        else:
            shells = [_minding_modals(node, core, shell) for shell in shells]
            for shell in shells[:2]:
                if shell.lost and (
                    words := with_japanese_auxiliary(sentence, n, shell.words, shell.lost)
                ):
                    shells.append(self._composed(n, core, words))
            if n in sentence.raised.values():
                shells = [_with_negation(core, shell) for shell in shells]
        whole = [shell for shell in shells if not shell.lost]
        promise = partial(self._promise, n, core, subject)
        return best(whole or shells, promise, sentence.limits.shells, sentence.limits.margin)

    def _promise(self, n: int, core: Core, subject: bool, shell: Shell) -> float:
        """The language model will take back most of the bonus for length."""
        sentence, words = self._sentence, _filled(core, shell)
        advice = sentence.predictions.features(n, Part.INNER, words)
        advice = advice | shell_features(sentence, n, words, subject)
        if sentence.weights["affirming shell"] and negations(
            sentence.nodes[n].gist, sentence.source
        ):
            advice["affirming shell"] = not _negates(encode([*core.words, *words]), sentence.target)
        if sentence.target == "en" and sentence.nodes[n].marker:
            advice["misfits marker"] = not self.fits(n, role_of(words, core.category, "en"))
        return sentence.score(shell.features | advice | {"words": len(words) / 4})

    def _composed(self, n: int, core: Core, words: tuple[Word, ...]) -> Shell:
        scores = self._features(n, core, encode(words), COMPOSED_PRIOR)
        return Shell(words, scores | {"reverse shell": COMPOSED_REVERSE, "composed shell": 1})

    def _from_patterns(self, whole: Profile, core: Core) -> list[Shell]:
        sentence = self._sentence
        for node, lost in _simplified(whole, sentence):
            alike = NOMINAL[::-1] if core.category in NOMINAL and node.gist else ()
            for like in (Core(category, *core[1:]) for category in (core.category, *alike)):
                contexts = self._contexts(node, like)
                likely = sentence.memory.likely(contexts, _PRIOR)
                may_negate = self._negated or negations(node.gist, sentence.source)
                # A shell may lose its negation to another word ("never"), but may not gain one.
                kept = [s for s in likely if may_negate or not _negates(s.outcome, sentence.target)]
                if kept:
                    losing = {"lost function words": len(lost)}
                    return [
                        Shell(
                            decode(s),
                            _scores(sentence, contexts, like, s, p) | losing,
                            example,
                            lost,
                        )
                        for s, p, example in kept[: sentence.limits.shells + 2]
                        if math.log(kept[0].probability / p) < sentence.limits.margin * _MARGIN
                    ]
        lost = tuple(whole.gist.split())
        features = {"shell": -4.0, "reverse shell": -3.0, "lost function words": len(lost)}
        return [Shell((Word(HOLE),), features, None, lost)]


def _scores(
    sentence: Input, contexts: Sequence[str], core: Core, shell: str, probability: float
) -> Features:
    reverse = reverse_context(core.category, shell)
    return {
        "shell": math.log(probability),
        "reverse shell": sentence.reverse_log_probability(contexts[0], shell, reverse),
    }


@lru_cache(maxsize=50_000)
def _negates(shell: str, language: Language) -> bool:
    return bool(negations(" ".join(word.lemma for word in decode(shell)), language))


def _filled(core: Core, shell: Shell) -> tuple[Word, ...]:
    """The shell's words, with the core's main word in the hole."""
    main = core.words[core.main]
    return tuple([Word(*main[:3], w.form) if w.text == HOLE else w for w in shell.words])


def _with_negation(core: Core, shell: Shell) -> Shell:
    """Seen from the predicate, "has no money" has the shell of "has money"."""
    is_negative = _negates(encode([*core.words, *shell.words]), "ja")
    if is_negative or not (made := negated(_filled(core, shell))):
        return shell
    hole = next(k for k, word in enumerate(shell.words) if word.text == HOLE)
    return shell._replace(words=(*shell.words[: hole + 1], *made[hole + 1 :]))


def _minding_modals(node: Profile, core: Core, shell: Shell) -> Shell:
    """Missed links leave patterns in which "cannot" is a plain ない. They count as losing it."""
    if shell.lost or not (lost := lost_modals(node, (*core.words, *shell.words))):
        return shell
    return shell._replace(features=shell.features | {"lost function words": len(lost)}, lost=lost)


def _with_fitting_subjects(node: Profile, shells: list[Shell]) -> list[Shell]:
    """An English shell holds a pronoun where its Japanese had no subject. A rare shell is seen
    only with or only without one, so it is taken out or put in to suit the input."""
    fitted = list(shells)
    known = {shell.words for shell in shells}
    for shell in shells:
        words = shell.words
        subject = english.subject_pronoun(words)
        if "S" in node.frame and subject is not None:
            variants = [words[:subject] + words[subject + 1 :]]
        elif "S" not in node.frame and subject is None and any(map(english.is_finite, words)):
            at = is_question(node.gist) and words[0].text != HOLE
            pronouns = table("shells")["en"]["implied_subjects"]
            variants = [(*words[:at], Word(p, p, "", "PRP"), *words[at:]) for p in pronouns]
        else:
            continue
        # A composed shell has no pronoun only because none was asked for.
        cost = 0.3 if shell.example is None else 1.5
        for rank, variant in enumerate(v for v in variants if v not in known):
            features = shell.features | {"shell": shell.features["shell"] - cost - 0.4 * rank}
            fitted.append(shell._replace(words=variant, features=features))
    return fitted


def _simplified(node: Profile, sentence: Input) -> Iterator[tuple[Profile, tuple[str, ...]]]:
    """The node, then the node with ever more of its shell given up, the essential words last."""
    yield node, ()
    words = node.gist.split()
    essential = word_set("essential", sentence.source) | {w for w in words if w[0] == NEGATIVE}
    sizes = range(1, min(len(words), _MOST_GIVEN_UP) + 1)
    places = range(len(words))[-_LONGEST_SHELL:]
    choices = [choice for size in sizes for choice in combinations(places, size)]
    choices.append(tuple(k for k, word in enumerate(words) if word not in essential))
    for choice in sorted(choices, key=lambda c: sum(1 + 9 * (words[k] in essential) for k in c)):
        gist = " ".join(word for k, word in enumerate(words) if k not in choice)
        yield node._replace(gist=gist, inner=gist), tuple(words[k] for k in choice)
    yield node._replace(gist="", inner=""), tuple(words)
