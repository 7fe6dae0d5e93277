"""What the examples of functional expressions and of tense say about each node of an input."""

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from structebmt.caching import cached
from structebmt.expressions import Candidate, Choice, Words, english_name
from structebmt.expressions.reference import word_name
from structebmt.grammar import japanese
from structebmt.grammar.profiles import word_set
from structebmt.grammar.word import Word
from structebmt.lexicon.expressions import (
    CHAIN_ROLES,
    EDGE_ROLES,
    Lexicon,
    Occurrence,
    default_lexicon,
    detect,
    words_of,
)
from structebmt.lexicon.expressions.model import HOLES
from structebmt.parsing.nodes import build_tree
from structebmt.rules import features as f
from structebmt.rules.features import Features
from structebmt.rules.model import DirectionModel
from structebmt.tense import label
from structebmt.tense.predictor import Prediction
from structebmt.tree import NO_HEAD, Part, Tree
from structebmt.tree.punctuation import is_punctuation

LIKELY = 0.12  # the least share for a second translation or a second category
_UNLINKED = 0.1  # the most that "no word" may weigh against the words of a telling expression
_SELDOM = 0.3  # "no word" with a smaller share than this is a loss
_FLOOR = 0.02  # the share of a translation that no example votes for
_label = lru_cache(maxsize=2000)(label)


class Chosen(NamedTuple):
    occurrence: Occurrence
    choice: Choice
    is_simple: bool  # so frequent and so vague that the patterns know it better


def _choose(tree: Tree, occurrence: Occurrence, model: DirectionModel) -> Chosen:
    simple = occurrence.headword in word_set("simple_expressions", "ja")
    if simple and not _means_also(tree, occurrence):
        return Chosen(occurrence, model.chooser.choose_usual(tree, occurrence), True)
    choice = model.chooser.choose(tree, occurrence)
    if all(map(words_of, choice.sense.english)) and not choice.literal:
        # The lexicon says that it always has a word, so most votes for none are missed links.
        worded = {words: share for words, share in choice.english.items() if words}
        shares = worded | {(): min(choice.english.get((), 0), _UNLINKED * sum(worded.values()))}
        total = sum(shares.values()) or 1
        ranked = sorted(shares, key=lambda words: -shares[words])
        choice = choice._replace(english={words: shares[words] / total for words in ranked})
    return Chosen(occurrence, choice, False)


def _means_also(tree: Tree, occurrence: Occurrence) -> bool:
    """The も of 私も, but not that of 誰も or of a list."""
    before = tree.tokens[occurrence.start - 1]
    asks = before.norm in word_set("interrogatives", "ja")
    alone = sum(token.form == occurrence.surface for token in tree.tokens) == 1
    return occurrence.surface == "も" and before.upos in ("PRON", "PROPN") and alone and not asks


def with_expressions_chosen(tree: Tree, model: DirectionModel) -> tuple[Tree, list[Chosen]]:
    """The expressions that the examples call literal are taken apart."""
    found = detect(tree.tokens) if tree.language == "ja" else []
    chosen = [_choose(tree, occurrence, model) for occurrence in found]
    if literal := {c.occurrence.start for c in chosen if c.choice.literal}:
        tree = build_tree(tree.language, tree.text, tree.tokens, literal)
    return tree, chosen


class Predictions:
    def __init__(self, tree: Tree, chosen: list[Chosen], model: DirectionModel) -> None:
        self.tree, self.chosen, self._model = tree, chosen, model
        self.expressions = cached(self._expressions)
        self.candidates = cached(self._candidates)
        self.tense = cached(self._tense)
        self.features = cached(self._features)
        self.english_words = cached(self._english_words)

    def _expressions(self, n: int, part: Part) -> list[Chosen]:
        """The Japanese expressions in one part of a node's shell, in order."""
        tree = self.tree
        return [
            chosen
            for chosen in self.chosen
            if not chosen.choice.literal
            and (tree.node_of[t := chosen.occurrence.start], tree.part_of[t]) == (n, part)
        ]

    def _english_words(self, n: int, part: Part) -> Words:
        node = self.tree.nodes[n]
        tokens = (self.tree.tokens[t] for t in (node.inner if part == Part.INNER else node.outer))
        return tuple(english_name(token) for token in tokens if not is_punctuation(token.form))

    def _candidates(self, words: Words, part: Part) -> list[Candidate]:
        """The Japanese expressions for some English function words."""
        roles = CHAIN_ROLES if part == Part.INNER else EDGE_ROLES
        return self._model.reverse_chooser.candidates(words, roles) if words else []

    def _tense(self, n: int) -> Prediction | None:
        return self._model.tense.predict(self.tree, n)

    def _features(self, n: int, part: Part, words: tuple[Word, ...]) -> Features:
        """How well the words that a rule gives one part of a node follow the votes."""
        if self.tree.language == "en":
            return self._japanese_features(n, part, words)
        features: Features = {}
        if telling := [chosen for chosen in self.expressions(n, part) if not chosen.is_simple]:
            names = [word_name(word.text, word.lemma, word.form) for word in words]
            features[f.EXPRESSION] = sum(_agreement(c.choice.english, names) for c in telling)
        if part == Part.INNER and (prediction := self.tense(n)):
            category = _label(words, may_command=self.tree.nodes[n].parent == NO_HEAD)
            if category:
                odds = prediction.probabilities
                features[f.TENSE] = math.log((odds[category] + 1e-3) / (max(odds.values()) + 1e-3))
        return features

    def unsaid(self, n: int, part: Part, words: Sequence[Word]) -> list[str]:
        """The function words that nearly always have a translation, where `words` hold none.

        On an edge any word will do. Among inner words, it must be one that the examples know.
        """
        if part == Part.OUTER and any(word.text[-1].isalpha() for word in words):
            return []
        if self.tree.language == "en":
            marker = self.english_words(n, part) if part == Part.OUTER else ()
            is_simple = word_set("simple_expressions", "en").issuperset(marker)
            return [] if is_simple else [" ".join(marker)]
        telling = [chosen for chosen in self.expressions(n, part) if not chosen.is_simple]
        telling = [c for c in telling if c.occurrence.headword not in word_set("unflagged", "ja")]
        forms, requests = {word.form for word in words}, word_set("requests", "ja")
        if "VB" in forms and not forms & {"PRP", "TO", "MD"}:  # An imperative needs no "please".
            telling = [c for c in telling if c.occurrence.headword not in requests]
        names = {word_name(word.text, word.lemma, word.form) for word in words if telling}
        return [
            occurrence.surface
            for occurrence, choice, _ in telling
            if choice.english.get((), 0) < _SELDOM
            and not any(known and names.issuperset(known) for known in choice.english)
        ]

    def _japanese_features(self, n: int, part: Part, words: Sequence[Word]) -> Features:
        candidates = self.candidates(self.english_words(n, part), part)
        total = sum(candidate.votes for candidate in candidates)
        if not total:
            return {}
        spelled = japanese.spell(words)
        # A headword is in its plain form, wherever the shell goes on after it.
        texts = ["".join([*spelled[:k], word.text]) for k, word in enumerate(words)]
        found = (c.votes for c in candidates if any(text.endswith(c.headword) for text in texts))
        best = candidates[0].votes / total
        return {f.EXPRESSION: math.log((max(found, default=0) / total + _FLOOR) / (best + _FLOOR))}


def _agreement(shares: dict[Words, float], names: Sequence[str]) -> float:
    """0 for the likeliest words. Saying nothing counts only if nothing else is there."""
    present = (share for words, share in shares.items() if words and _is_subsequence(words, names))
    share = max(present, default=shares.get((), 0.0))
    return math.log((share + _FLOOR) / (max(shares.values(), default=0.0) + _FLOOR))


def _is_subsequence(words: Words, names: Sequence[str]) -> bool:
    rest = iter(names)
    return all(word in rest for word in words)


def templates(chosen: Chosen) -> list[str]:
    """The likely English of an expression, each with what follows it: "instead of VBG". Those
    that the examples vote for come first, then the expression's own defaults."""
    sense = chosen.choice.sense
    known = _by_words(default_lexicon(), sense.role in CHAIN_ROLES, sense.negates)
    ranked: list[str] = []
    for words, share in chosen.choice.english.items():
        if words and share > LIKELY:
            ranked += [template for template in sense.english if words_of(template) == words]
            ranked += known.get(words, [])
    return list(dict.fromkeys([*ranked, *sense.english]))


def hole_of(template: str) -> str:
    return next(text for text in template.split() if text in HOLES)


@cache
def _by_words(lexicon: Lexicon, in_chain: bool, negates: bool) -> dict[Words, list[str]]:
    found = defaultdict(list)
    for sense in lexicon.senses:
        if (sense.role in CHAIN_ROLES, sense.negates) == (in_chain, negates):
            for template in sense.english:
                found[words_of(template)].append(template)
    return found
