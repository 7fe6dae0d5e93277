"""The scorer's voice inside the search: how likely it holds each word, pair and triple to be in the
translation (n-gram posteriors, after Stahlberg et al., 2017). They come from its own beam."""

import re
from collections.abc import Iterator, Sequence

from structebmt.grammar import japanese
from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.rules.input import Input
from structebmt.script import fold

_LONG, _PART = 9, 3  # nodes
_ENGLISH_TOKEN = re.compile(r"n't|'\w+|\w+?(?=n't)|\w+|\S")


class Posteriors:
    def __init__(self, sentence: Input) -> None:
        self._is_english = sentence.target == "en"
        self._groups: list[list[tuple[str, float]]] = []
        if scorer := sentence.scorer:
            for text in _sources(sentence):
                self._groups.append([(self._comparable(t), w) for t, w in scorer.guesses(text)])

    def of(self, words: Sequence[Word]) -> float:
        """From 0 to 1. Texts are compared, since the scorer does not cut words as parsers do."""
        if not self._groups:
            return 0.0
        spellings = self._spellings(words)
        found = [
            sum([weight for text, weight in group if any(each in text for each in spellings)])
            for group in self._groups
        ]
        return (found[0] + max(found[1:], default=found[0])) / 2

    def _spellings(self, words: Sequence[Word]) -> set[str]:
        *before, last = words
        if self._is_english:
            return {self._comparable(" ".join([word.text for word in words]))}
        is_open = last.paradigm and not last.form  # The next word will decide its form.
        forms = [japanese.inflect(last, form) for form in table("japanese")["forms"] if is_open]
        spelled = ("".join(japanese.spell([*before, each])) for each in {last, *forms})
        return set(map(self._comparable, filter(None, spelled)))

    def _comparable(self, text: str) -> str:
        if not self._is_english:
            return fold(text).replace(" ", "")
        tokens = ["a" if each == "an" else each for each in _ENGLISH_TOKEN.findall(fold(text))]
        return f" {' '.join(tokens)} "


def _sources(sentence: Input) -> Iterator[str]:
    """The sentence, and the parts of a long one: a small model loses its way in those."""
    tree = sentence.tree
    yield tree.text
    if len(sentence.nodes) <= _LONG:
        return
    own: dict[int, list[int]] = {}
    for n in reversed(tree.top_down):
        own[n] = [n, *(m for child in sentence.children[n] for m in own[child])]
        rest = len(sentence.nodes) - len(own[n])
        if n in tree.roots or (len(own[n]) >= _PART and rest >= _PART):
            yield tree.surface(sorted(t for m in own[n] for t in tree.nodes[m].tokens))
            own[n] = [n]
