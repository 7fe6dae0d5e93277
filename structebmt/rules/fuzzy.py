"""What the stored sentences most like the input count for: near matches and corrections."""

from collections.abc import Sequence
from functools import cached_property

from rapidfuzz import fuzz

from structebmt.caching import cached
from structebmt.grammar.profiles import Profile
from structebmt.lm.model import symbol
from structebmt.memory.direction import Direction
from structebmt.memory.example import Example
from structebmt.rules import features as f
from structebmt.rules.features import Features
from structebmt.rules.retrieval import Neighbour, Retriever
from structebmt.rules.rule import Origin, Rule
from structebmt.script import fold
from structebmt.tree import Part

NEAR = 0.9  # a match rate at which a translator would edit the stored translation
_MODEL = 0.85  # a match rate at which a sentence is better adapted than taken apart
_WORTH_ADAPTING = 0.45  # the least similarity
_MOST_ADAPTED = 2
_DECISIVE_SHARE = 0.5  # of a correction's words, by rarity, with which it has its full weight
_NO_NEIGHBOUR = 0.05  # the vote for nothing, which outweighs distant neighbours

Echo = tuple[float, float]  # the similarity of the nearest neighbour that has it; the share of all


class FuzzyMatches:
    def __init__(
        self,
        text: str,
        nodes: Sequence[Profile],
        memory: Direction,
        retriever: Retriever,
        is_on: bool = True,
    ) -> None:
        self._is_on = is_on
        self._text, self._nodes = fold(text), nodes
        self._memory, self._retriever = memory, retriever
        self._share = cached(self._share_of)

    @property
    def _neighbours(self) -> list[Neighbour]:
        return self._retriever.neighbours if self._is_on else []

    @cached_property
    def closest(self) -> tuple[Example | None, float]:
        """The example whose text is most like the input's, with its match rate."""
        rated = [
            (example, fuzz.ratio(self._text, fold(self._memory.source_text(example.id))) / 100)
            for example, similarity in self._neighbours
            if similarity >= _WORTH_ADAPTING
        ]
        return max(rated, key=lambda pair: (pair[1], pair[0].id), default=(None, 0.0))

    @property
    def has_model(self) -> bool:
        """Whether a stored sentence or a correction shows how to translate the whole input."""
        is_corrected = any(authority == 1 for _, authority in self._rulings.values())
        return is_corrected or self.closest[1] >= _MODEL

    def is_decisive(self, example: Example) -> bool:
        """Whether it is a correction with its full weight."""
        return any(
            ruling.id == example.id and authority == 1
            for ruling, authority in self._rulings.values()
        )

    @cached_property
    def adaptable(self) -> list[Example]:
        neighbours = self._neighbours[:_MOST_ADAPTED]
        examples = [example for example, similarity in neighbours if similarity >= _WORTH_ADAPTING]
        examples += [example for example, authority in self._rulings.values() if authority == 1]
        return list(dict.fromkeys(filter(None, [self.closest[0], *examples])))

    def for_rule(self, rule: Rule, kept: Sequence[int]) -> Features:
        """For a rule cut from an example, which has the example's words for the `kept` nodes.

        Each node below its root also keeps a shell, an edge and a place, and each bond a place.
        """
        standings = [self._standing(rule.origin.example, n) for n in kept]
        details = 3 * (len(rule.nodes) - 1) + sum(2 - slot.whole for slot in rule.nonterminals())
        features: Features = {}
        for name in dict.fromkeys(name for standing in standings for name in standing):
            features[name] = sum(standing.get(name, 0.0) for standing in standings)
            features[f.DETAIL[name]] = features[name] / len(kept) * details
        return features

    def for_detail(self, origin: Origin, n: int) -> Features:
        """For keeping the shell or the edge that an example has at this node."""
        standing = self._standing(origin.example, n) if origin.kind == "example" else {}
        if f.CORRECTION in standing and self.is_term(self._rulings[n][0]):
            return {}
        return {f.DETAIL[name]: value for name, value in standing.items()}

    def is_term(self, example: Example) -> bool:
        """A term shows no article or number for its use in a longer text."""
        is_bare = not any(node.gist or node.marks for node in example.source)
        return is_bare and len(example.source) < len(self._nodes)

    def _standing(self, example: int | None, n: int) -> Features:
        features: Features = {}
        closest, rate = self.closest
        if n in self._rulings and self._rulings[n][0].id == example:
            features[f.CORRECTION] = self._rulings[n][1]
        if closest and closest.id == example:
            features |= {f.MATCH_RATE: rate**4, f.NEAR_MATCH: rate >= NEAR}
        return features

    @cached_property
    def echoes(self) -> dict[tuple[str, ...], Echo]:
        """The words, pairs and triples with which the neighbours render words of the input (after
        Zhang et al., 2018)."""
        nearest: dict[tuple[str, ...], float] = {}
        votes: dict[tuple[str, ...], float] = {}
        given = {_rendered(node, part) for node in self._nodes for part in Part}
        total = sum(similarity**3 for _, similarity in self._neighbours) + _NO_NEIGHBOUR
        for example, similarity in reversed(self._neighbours):
            renders = [
                [_rendered(node, part) in given for part in range(3)] for node in example.source
            ]
            ngrams: list[tuple[str, ...]] = []
            run: tuple[str, ...] = ()
            for word, owner, part in zip(example.words, example.owners, example.parts, strict=True):
                run = (*run[-2:], symbol(word.text)) if renders[owner][part] else ()
                ngrams += [run[k:] for k in range(len(run))]
            for ngram in dict.fromkeys(ngrams):
                nearest[ngram] = similarity
                votes[ngram] = votes.get(ngram, 0.0) + similarity**3 / total
        return {ngram: (similarity, votes[ngram]) for ngram, similarity in nearest.items()}

    @cached_property
    def _rulings(self) -> dict[int, tuple[Example, float]]:
        """For each node, the correction that decides it, and its authority from 0 to 1.

        It is the one that shares most with the input, and the newest of those.
        """
        rulings = {}
        for n in range(len(self._nodes) if len(self._memory.corrections) else 0):
            found = (occurrence.example for occurrence in self._retriever.occurrences(n))
            if added := [example for example in found if self._memory.is_correction(example.id)]:
                ruling = max(added, key=lambda example: (self._shared(example), example.id))
                rulings[n] = ruling, min(1.0, self._share(ruling) / _DECISIVE_SHARE) ** 3
        return rulings

    def _shared(self, example: Example) -> tuple[bool, int]:
        shared = example.keys & self._retriever.keys.keys()
        return self._share(example) >= _DECISIVE_SHARE, len(shared)

    def _share_of(self, example: Example) -> float:
        """How much of a correction the input has. All of it, if they differ by one word."""
        keys, rarity = self._retriever.keys.keys(), self._retriever.rarity
        if max(len(example.keys - keys), len(keys - example.keys)) <= 1:
            return 1.0
        shared = sum(map(rarity, sorted(example.keys & keys)))
        return shared / sum(map(rarity, sorted(example.keys)))


def _rendered(node: Profile, part: int) -> tuple[int, str, str]:
    """What the words of one part of a node translate."""
    return part, node.key, ("", node.gist, node.marker)[part]
