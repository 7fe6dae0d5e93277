"""The choice model: what translators at large do with a node, given its neighbours in the tree.

It answers the questions that a memory's patterns answer: which word, which function words, which
marker, which side and which order. Patterns look at one chain of contexts. This small network looks
at all of the node's surroundings at once. It only ranks the outcomes that were seen in the widest
context, so it cannot give a word or a tense that the node never had.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from structebmt.caching import cached
from structebmt.grammar.profiles import Profile
from structebmt.resources import MODELS
from structebmt.script import Language
from structebmt.tree import NO_HEAD

Vector = NDArray[Any]

_MOST_LIKELY = 10
_UNLEXICALISED = 4  # The contexts after these name words, which are cues already.


def shipped_path(source: Language) -> Path:
    return MODELS / f"choices-{source}.npz"


def node_cues(nodes: Sequence[Profile], children: Sequence[Sequence[int]], n: int) -> Iterator[str]:
    """What the network sees of a node and its surroundings."""
    node = nodes[n]
    yield from (f"={node.key}", f"is {node.category} {node.relation}", f"marker {node.marker}")
    yield from (f"gist {node.gist}", f"inner {node.inner}", f"frame {node.frame}")
    yield f"marks {node.marks} {node.comma:d}"
    yield f"size {_size(children, n).bit_length()} of {len(nodes).bit_length()}"
    for name, m in (("last", n - 1), ("next", n + 1)):
        yield f"{name} {nodes[m].category} {_edge(nodes[m])}" if 0 <= m < len(nodes) else name
    for child in children[n]:
        yield from (f"child {_edge(nodes[child])} {child < n:d}", f">{nodes[child].key}")
    if node.parent == NO_HEAD:
        return
    head, distance = nodes[node.parent], node.parent - n
    yield from (f"^{head.key}", f"head gist {head.gist}", f"head edge {_edge(head)}")
    yield f"head is {head.category} {head.frame}"
    yield f"distance {distance > 0:d} {distance.bit_length()}"
    for other in children[node.parent]:
        if other != n:
            yield f"sibling {_edge(nodes[other])} {other < n:d}"
    while head.parent != NO_HEAD:
        head = nodes[head.parent]
    yield f"root {head.gist}"


def rival_cues(nodes: Sequence[Profile], children: Sequence[Sequence[int]], n: int) -> list[str]:
    """Of the sibling that a node is ordered against."""
    node, size = nodes[n], _size(children, n).bit_length()
    return [f"rival {_edge(node)}", f"rival {node.category} {size} {node.comma:d}", f"~{node.key}"]


def question_cues(contexts: Sequence[str]) -> list[str]:
    """Of what is asked. For function words, that includes the word that they are to go with."""
    kind = contexts[0].partition("|")[0]
    if kind == "core":
        return [kind]
    word = ["with " + contexts[-1].rpartition("|=")[2]] * (kind == "shell")
    return [kind, *contexts[:_UNLEXICALISED], *word]


def _edge(node: Profile) -> str:
    return f"{node.relation} {node.marker}"


def _size(children: Sequence[Sequence[int]], n: int) -> int:
    below = [n]
    for m in below:
        below += children[m]
    return len(below)


class Odds:
    """The probabilities of some outcomes, and what is left for all others."""

    __slots__ = ("_known", "_likely", "_rest")

    def __init__(self, known: dict[str, float], rest: float) -> None:
        self._known, self._rest = known, rest
        self._likely: dict[str, float] | None = None

    def probability(self, outcome: str, prior: float) -> float:
        return self._known.get(outcome, 0.0) + self._rest * prior

    @property
    def likely(self) -> dict[str, float]:
        """The likeliest first."""
        if self._likely is None:
            ranked = sorted(self._known.items(), key=lambda pair: -pair[1])
            self._likely = dict(islice(ranked, _MOST_LIKELY))
        return self._likely


_NO_IDEA = Odds({}, 1.0)


class ChoiceModel:
    """For one source language. tools/train_choice_model.py describes the arrays."""

    def __init__(self, path: Path) -> None:
        with np.load(path) as arrays:
            cues, contexts, self._outcomes = (
                arrays[name].tobytes().decode().split("\0")
                for name in ("cues", "contexts", "outcomes")
            )
            self._inputs, self._hidden, self._outputs = (
                arrays[name] * arrays[f"{name} scale"] for name in ("inputs", "hidden", "outputs")
            )
            self._starts, self._choices = arrays["starts"].tolist(), arrays["choices"]
            self._priors = arrays["priors"].astype(np.float32)
        self._cues = {cue: k for k, cue in enumerate(cues)}
        self._contexts = {context: k for k, context in enumerate(contexts)}
        self._options = cache(self._read_options)

    def knows(self, context: str) -> bool:
        return context in self._contexts

    def vector(self, cues: Iterable[str]) -> Vector:
        """Those of several lists of cues add up."""
        known = self._cues
        return np.add.reduce(self._inputs.take([known[c] for c in cues if c in known], 0))

    def odds(self, context: str, cues: Vector) -> Odds:
        """`context` is the widest of a pattern's."""
        outcomes, outputs, priors = self._options(context)
        state = np.maximum(cues, 0)
        state += np.maximum(self._hidden @ state, 0)
        scores = np.exp(np.minimum(outputs @ state + priors, 60))
        rest, *shares = (scores / np.add.reduce(scores)).tolist()
        return Odds(dict(zip(outcomes, shares, strict=True)), rest)

    def _read_options(self, context: str) -> tuple[list[str], Vector, Vector]:
        k = self._contexts[context]
        span = slice(self._starts[k], self._starts[k + 1])
        numbers = self._choices[span]
        rows = np.minimum(numbers, len(self._outputs) - 1)
        return [self._outcomes[i] for i in numbers[1:]], self._outputs[rows], self._priors[span]


class Choices:
    """The model's answers for one tree."""

    def __init__(
        self, model: ChoiceModel | None, nodes: Sequence[Profile], children: Sequence[Sequence[int]]
    ) -> None:
        self._model, self._tree = model, (nodes, children)
        self.odds, self._vector = cached(self._odds), cached(self._vector_of)

    def _odds(self, n: int, contexts: tuple[str, ...], rival: int | None) -> Odds:
        if not self._model or not self._model.knows(contexts[0]):
            return _NO_IDEA
        cues = question_cues(contexts) + ([] if rival is None else rival_cues(*self._tree, rival))
        return self._model.odds(contexts[0], self._vector(n) + self._model.vector(cues))

    def _vector_of(self, n: int) -> Vector:
        assert self._model
        return self._model.vector(node_cues(*self._tree, n))


@cache
def choice_model(source: Language) -> ChoiceModel:
    return ChoiceModel(shipped_path(source))
