"""What the user's memory calls a term."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache

from structebmt.formats.corpus import read_pairs
from structebmt.grammar.english import inflect
from structebmt.lexicon.patent_words import is_listed
from structebmt.memory.direction import Direction
from structebmt.memory.example import NO_WORD, Example
from structebmt.memory.layers import Layers
from structebmt.memory.starter import corpus_files
from structebmt.memory.subtrees import NODE_BITS
from structebmt.patents.english.inflection import in_mid_sentence
from structebmt.patents.english.term import Term
from structebmt.tree import Part

_MOST_OCCURRENCES = 25  # read for one term, the newest first
_SETTLED = 0.5  # the least share of those that must agree
_ARTICLE = re.compile(r"^(?:an?|the) (?=.)")


class Remembered:
    """The starter's pairs are everyday sentences and not the user's, so they have no say."""

    def __init__(self, layers: Layers, memory: Direction) -> None:
        self._layers, self._memory = layers, memory
        self._corrections = set(layers.corrections())

    def term(self, text: str, keys: Sequence[str], category: str) -> Term | None:
        """A pair of its own; else the newest correction that has it; else its usual English."""
        for number, stored in self._memory.stored_translations(text) if category == "NOUN" else ():
            if self._is_own(number) and (english := in_mid_sentence(stored)):
                return Term(_ARTICLE.sub("", english), origin="example", example=number)
        found = list(self._uses(keys, category))
        if corrected := [use for use in found if use[0] and use[1] in self._corrections]:
            english, number = max(corrected, key=lambda use: use[1])
            return Term(english, origin="example", example=number)
        # Alignment errs, and an everyday word has many senses. Only a settled usage is a term.
        counts = Counter(english for english, _ in found if english and _is_term(english, category))
        english, count = next(iter(counts.most_common(1)), ("", 0))
        if not english or count < _SETTLED * len(found) or is_listed(text, "form_words"):
            return None
        return Term(english, origin="example", example=max(n for e, n in found if e == english))

    def _uses(self, keys: Sequence[str], category: str) -> Iterator[tuple[str, int]]:
        """With "" where it has no English of its own. A suffix may be a node or an inner word."""
        heads = [f"{keys[-1]}|>{keys[-2]}", keys[-2]] if len(keys) > 1 else keys
        for key in heads:
            for place in self._memory.occurrences(key)[::-1][:_MOST_OCCURRENCES].tolist():
                number, n = divmod(place, 1 << NODE_BITS)
                example = self._memory.example(number)
                nodes = _spelling(example, n, "".join(keys))
                is_verb = example.source[n].category == "VERB"
                if nodes and is_verb == (category == "VERB") and self._is_own(number):
                    yield _english(example, nodes, category), number

    def _is_own(self, number: int) -> bool:
        return number in self._corrections or self._layers.pair(number) not in _starter_pairs()


def _is_term(english: str, category: str) -> bool:
    """A verb of several words has often taken in its subject or an auxiliary."""
    return category == "NOUN" or " " not in english


def _spelling(example: Example, last: int, wanted: str) -> range:
    """The nodes up to `last` that spell the term with no particle between them."""
    node = example.source[last]
    for written in (node.key, node.key + node.inner.partition(" ")[0]):
        first = last
        while len(written) < len(wanted) and first and not example.source[first - 1].marker:
            first -= 1
            written = example.source[first].key + example.source[first].inner + written
        if written == wanted:
            return range(first, last + 1)
    return range(0)


def _english(example: Example, nodes: range, category: str) -> str:
    """Empty unless the nodes have one run of words to themselves."""
    renderings = [example.renderings[n] for n in nodes]
    alone = all(m in nodes for n in nodes for m in example.ties[n])
    if not alone or any(rendering.strays for rendering in renderings):
        return ""
    own = [w for n in nodes for w in example.owned[n] if example.parts[w] == Part.CONTENT]
    fitting = (category, "NAME") if category == "NOUN" else (category,)
    main = [r.main for r in renderings if r.main != NO_WORD and r.category in fitting]
    unsaid = any(all(example.renderings[m].main == NO_WORD for m in example.ties[n]) for n in nodes)
    if not main or unsaid or not own or max(own) - min(own) >= len(own):
        return ""
    words = (example.words[w] for w in sorted(own))
    head = example.words[main[-1]]
    return " ".join(inflect(word, "").text if word is head else word.text for word in words)


@cache
def _starter_pairs() -> frozenset[tuple[str, str]]:
    return frozenset(pair for path in corpus_files() for pair in read_pairs(path))
