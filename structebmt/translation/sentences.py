"""Translating single sentences: parse, search, and spell out the best."""

from collections.abc import Mapping, Sequence

from structebmt.grammar.style import Style
from structebmt.parsing import Parser
from structebmt.script import Language, other
from structebmt.translation.decisions import decisions
from structebmt.translation.decoding import beam_search, greedy_search
from structebmt.translation.derivation import best_faithful, realize, text_of
from structebmt.translation.knowledge import Knowledge
from structebmt.translation.result import Piece, Translation
from structebmt.translation.search import Hypothesis, features_of
from structebmt.translation.task import Task
from structebmt.translation.tuning import Candidate
from structebmt.translation.weights import shipped_weights
from structebmt.translation.widths import Widths
from structebmt.tree import Tree


class SentenceTranslator:
    def __init__(
        self,
        knowledge: Mapping[Language, Knowledge],
        parser: Parser,
        greedy: bool,
        beam: int,
        style: Style | None,
    ) -> None:
        self._knowledge, self._parser = knowledge, parser
        self._greedy, self._beam, self._style = greedy, beam, style

    def stored(self, text: str, source: Language) -> Translation | None:
        found = text.strip() and self._knowledge[source].memory.stored_translation(text)
        if not found:
            return None
        number, stored = found
        return Translation(text, stored, other(source), (Piece(stored, text, "example", number),))

    def translate(
        self, passages: Sequence[Sequence[str]], source: Language
    ) -> list[list[Translation]]:
        texts = [text for passage in passages for text in passage]
        trees = iter(self._parser.forests(texts, source) if texts else ())
        return [[self._translate(next(trees)) for _ in passage] for passage in passages]

    def _translate(self, tree: Tree) -> Translation:
        target = other(tree.language)
        if not tree.nodes:
            copy = Piece(tree.text, tree.text, "copied", flag="copied")
            return Translation(tree.text, tree.text, target, (copy,))
        task, hypotheses = self._search(tree, shipped_weights(target))
        text, pieces = realize(task, best_faithful(task, hypotheses), self._style)
        return Translation(tree.text, text, target, tuple(pieces), tuple(decisions(task)))

    def _search(self, tree: Tree, weights: Mapping[str, float]) -> tuple[Task, list[Hypothesis]]:
        task = Task(tree, self._knowledge[tree.language], weights, Widths.of(self._beam))
        return task, greedy_search(task) if self._greedy else beam_search(task)

    def candidates(
        self, text: str, source: Language, weights: Mapping[str, float]
    ) -> list[Candidate]:
        """The n-best list of a text, for tuning. Of several sentences, the longest varies."""
        trees = [tree for tree in self._parser.sentences([text], source)[0] if tree.nodes]
        if not trees:
            return [Candidate(text, {})]
        searches = [self._search(tree, weights) for tree in trees]
        texts = [text_of(task, found[0]) for task, found in searches]
        longest = max(range(len(trees)), key=lambda k: len(trees[k].nodes))
        task, found = searches[longest]
        before, after = texts[:longest], texts[longest + 1 :]
        return [
            Candidate(" ".join([*before, text_of(task, h), *after]), features_of(h)) for h in found
        ]
