"""The features of words in context: both language models, and the echoes of similar sentences.

A stretch of output is scored once. Joining two stretches changes only the scores of the first words
of the second, so each keeps just the words at its ends that still matter (Heafield et al., 2011).
"""

import math
from collections.abc import Callable, Iterable, Sequence
from operator import mul
from typing import Generic, NamedTuple, TypeVar
from weakref import WeakMethod

from structebmt.alignment.statistics import WORDS, shipped_statistics, units
from structebmt.decoder.posteriors import Posteriors
from structebmt.grammar.government import OBJECT, Contexts, facing
from structebmt.grammar.word import Word
from structebmt.lm.model import END, ORDER, START, symbol
from structebmt.memory.general import CLASS_ORDER
from structebmt.rules import features as f
from structebmt.rules.features import Features
from structebmt.rules.input import Input
from structebmt.rules.rule import Terminal

Tokens = tuple[int, ...]
_K = TypeVar("_K")
_V = TypeVar("_V")

CLOSED = 0  # ends a stretch's first words, if no later word can depend on what comes before them
_START, _END = 1, 2
_SILENT = (0.0, 0.0)
_UNSCORED = (0.0,) * 5
_SHORTEST, _LONGEST = CLASS_ORDER - 1, ORDER - 1  # contexts


class Stretch(NamedTuple):
    score: float
    left: Tokens
    right: Tokens


class _Table(dict[_K, _V], Generic[_K, _V]):
    """A cache that is faster than a call, and makes no cycle with its owner."""

    def __init__(self, method: Callable[[_K], _V]) -> None:
        self._method = WeakMethod(method)

    def __missing__(self, key: _K) -> _V:
        method = self._method()
        assert method
        self[key] = value = method(key)
        return value


class Fluency:
    """For one sentence. It numbers the words that it meets."""

    opening = Stretch(0.0, (CLOSED,), (_START,))

    def __init__(self, sentence: Input) -> None:
        self._model, self._general = sentence.memory.language_model, sentence.model.general
        self._echoes = sentence.fuzzy.echoes
        self._weights = [sentence.weights[name] for name in f.OF_FLUENCY]
        self._symbols = ["", START, END]  # what the memory's model sees of each
        self._classes = ["", START, END]  # what the general model sees
        self._texts = ["", START, END]
        self._triggers, self._trigger = [0.0, 0.0, 0.0], _triggers(sentence)
        self._words, self._is_content = [Word("")] * 3, [False] * 3
        self._posteriors, self._is_scored = Posteriors(sentence), bool(sentence.scorer)
        self._expected = _Table(self._posterior)
        self._numbers: dict[tuple[str, str, str], int] = {}
        self._target, self._facing = sentence.target, _Table(self._face)
        self._tokens = _Table(self._number)
        self._steps = _Table(self._step)
        self.stretches = _Table(self._stretch)
        self.junctions = _Table(self._junction)  # what it adds, and the context after `left`
        self.extensions = _Table(self._extension)
        self.ending = self.stretches[(_END,)]

    def token(self, terminal: Terminal) -> int:
        return self._tokens[terminal.word, terminal.category]

    def government(self, head: Contexts, field: str, left: Tokens, right: Tokens) -> float:
        """For a phrase with these ends, in a field of this head."""
        if field == "object":
            return self._general.government(head, OBJECT)
        return self._general.government(head, self._facing[right if self._target == "ja" else left])

    def _face(self, tokens: Tokens) -> str:
        return facing([self._texts[token] for token in tokens if token != CLOSED], self._target)

    def features(self, tokens: Iterable[int]) -> Features:
        """Of a whole sentence."""
        context: Tokens = (_START,)
        rows = []
        for token in (*tokens, _END):
            _, context, _, values = self._steps[context, token]
            rows.append(values)
        return dict(zip(f.OF_FLUENCY, map(sum, zip(*rows, strict=True)), strict=True))

    def _number(self, key: tuple[Word, str]) -> int:
        seen = (
            self._model.symbol_for(*key),
            self._general.classes.symbol_for(*key),
            symbol(key[0].text),
        )
        if seen not in self._numbers:
            self._numbers[seen] = len(self._texts)
            for column, value in zip(
                (self._symbols, self._classes, self._texts), seen, strict=True
            ):
                column.append(value)
            self._triggers.append(self._trigger(key[0]))
            self._words.append(key[0])
            self._is_content.append(bool(key[1]))
        return self._numbers[seen]

    def _posterior(self, tokens: Tokens) -> float:
        expected = self._expected
        if tokens[0] <= _END or tokens[-1] <= _END:
            return 0.0
        if len(tokens) > 1 and not (expected[tokens[1:]] and expected[tokens[:-1]]):
            return 0.0
        return self._posteriors.of([self._words[token] for token in tokens])

    def _expectations(self, context: Tokens, token: int) -> Sequence[float]:
        expected, is_content = self._expected, self._is_content[token]
        alone = expected[(token,)]
        pair = expected[context[-1], token] if alone and context else 0.0
        triple = expected[(*context, token)] if pair and len(context) > 1 else 0.0
        return alone * is_content, alone * (not is_content), pair, triple, token != _END

    def _step(self, key: tuple[Tokens, int]) -> tuple[float, Tokens, int, Sequence[float]]:
        """A word's score, the context after it, the length of its n-gram, and its features."""
        context, token = key
        symbols, classes, texts, echoes = self._symbols, self._classes, self._texts, self._echoes
        word, text = symbols[token], texts[token]
        value, known = self._model.score(tuple([symbols[t] for t in context]), word)
        near = context[-_SHORTEST:]
        junction, is_unseen = self._general.junction(
            tuple([classes[t] for t in near]), classes[token]
        )
        avoided, repeats, pair, triple = 0.0, False, _SILENT, _SILENT
        if context:
            last = context[-1]
            avoided = self._model.avoidance((symbols[last], word)) if known == 1 else 0.0
            repeats = texts[last] == text and text[0] not in "0)]"
            pair = echoes.get((texts[last], text), _SILENT)
            if pair[0] and len(near) > 1:
                triple = echoes.get((texts[near[0]], texts[last], text), _SILENT)
        is_word, echo = token != _END, echoes.get((text,), _SILENT)
        values = (
            *(value, junction, is_unseen, avoided, repeats, is_word, is_word and word[0] == "<"),
            *(echo[0], pair[0], triple[0], echo[1], pair[1], self._triggers[token]),
            *(self._expectations(near, token) if self._is_scored else _UNSCORED),
        )
        after = (*context, token)[-min(max(known, _SHORTEST), _LONGEST) :]
        return sum(map(mul, self._weights, values)), after, known, values

    def _read(self, context: Tokens, tokens: Tokens) -> tuple[float, Tokens]:
        total, steps = 0.0, self._steps
        for token in tokens:
            if token != CLOSED:
                score, context, _, _ = steps[context, token]
                total += score
        return total, context

    def _stretch(self, tokens: Tokens) -> Stretch:
        score, right = self._read((), tokens)
        return Stretch(score, self._extension(((), tokens)), right)

    def _junction(self, key: tuple[Tokens, Tokens]) -> tuple[float, Tokens]:
        context, left = key
        score, after = self._read(context, left)
        return score - self.junctions[(), left][0] if context else score, after

    def _extension(self, key: tuple[Tokens, Tokens]) -> Tokens:
        """The first words of two stretches together, where those of the first are not closed."""
        left, following = key
        for token in following:
            known = self._steps[left, token][2]
            left = (*left, token)
            if len(left) == _LONGEST or (len(left) >= _SHORTEST and known < len(left)):
                return (*left, CLOSED)
        return left


def _triggers(sentence: Input) -> Callable[[Word], float]:
    """For an output word, from 0 to about 4: how much likelier the input's words make it than
    chance, as in IBM Model 1. It needs no alignment, so it also speaks for unlinked words."""
    counts = shipped_statistics()[WORDS]
    given = {unit for (unit,) in units(sentence.tree, WORDS)}
    rows = [(counts.links[ja], counts.ja[ja] + 2) for ja in sorted(given) if ja in counts.links]

    def into_english(word: Word) -> float:
        names = {word.text.lower(), word.lemma.lower()}
        return math.log1p(
            50 * sum(max(row.get(name, 0.0) for name in names) / total for row, total in rows)
        )

    def into_japanese(word: Word) -> float:
        row = counts.links.get(word.lemma, {})
        return math.log1p(
            50 * sum(row[en] / (counts.en[en] + 2) for en in sorted(given) if en in row)
        )

    return into_english if sentence.target == "en" else into_japanese
