"""Translating single sentences: parse, search, and spell out the best."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, islice

from structebmt.grammar.frames.mentions import ALONE, Context, contexts
from structebmt.grammar.frames.recent import Recent
from structebmt.lexicon.negations import unanswered_negation
from structebmt.script import Language, other
from structebmt.translation.alternatives import alternatives
from structebmt.translation.confidence import sentence_confidence
from structebmt.translation.decisions import decisions
from structebmt.translation.decoding import beam_search, greedy_search
from structebmt.translation.derivation import best_faithful, realize, text_of
from structebmt.translation.hypothesis import Hypothesis
from structebmt.translation.knowledge import Knowledge
from structebmt.translation.library import Library
from structebmt.translation.patching import patched
from structebmt.translation.result import Piece, Translation
from structebmt.translation.search import features_of
from structebmt.translation.task import Task
from structebmt.translation.tuning import Candidate
from structebmt.translation.watching import Watcher
from structebmt.translation.widths import Widths
from structebmt.tree import Tree
from structebmt.workers import batches

_DIVIDER = re.compile(r"[(（;；]|[:：].")
# Only a second search weighs shells so: in the first, "never" may say what ない does.
_INSISTING = {"polarity": -50.0, "affirming shell": -50.0}


@dataclass(frozen=True)
class SentenceTranslator:
    library: Library
    nbest: int = 1
    watcher: Watcher = field(default_factory=Watcher)

    def stored(self, text: str, source: Language) -> Translation | None:
        """A correction is taken as it is. Any other pair must follow the glossary."""
        with self.library.reading(source) as (knowledge, _):
            memory, glossary = knowledge.memory, self.library.settings.glossary
            found = [
                Translation(text, stored, other(source), (Piece(stored, text, "example", number),))
                for number, stored in memory.stored_translations(text)
                if memory.is_correction(number) or glossary.is_followed(text, stored, source)
            ]
        if not found and (term := glossary.translation_of(text, source)):
            return Translation(text, term, other(source), (Piece(term, text, "glossary"),))
        return replace(found[0], alternatives=tuple(found[1 : self.nbest])) if found else None

    def keeps_whole(self, text: str, source: Language) -> bool:
        """Taking a sentence apart would lose the stored one that it could be adapted from."""
        if not _DIVIDER.search(text):
            return False
        (tree,) = self.trees([text], source)
        with self.library.reading(source) as (knowledge, weights):
            return bool(tree.nodes) and Task(tree, knowledge, weights).precedents.has_model

    def translate(
        self, passages: Sequence[Sequence[str]], source: Language, earlier: Sequence[Recent] = ()
    ) -> list[list[Translation]]:
        trees = self.trees(list(chain(*passages)), source)
        results, recent = [], iter(earlier)
        for passage in passages:
            parsed, before = [next(trees) for _ in passage], [next(recent, ()) for _ in passage]
            results.append(list(map(self.translate_tree, parsed, contexts(parsed, before))))
        return results

    def trees(self, texts: Sequence[str], source: Language) -> Iterator[Tree]:
        for batch in batches(texts, self.watcher.parsed_at_once):
            self.watcher.pause()
            yield from self.library.parser.forests(batch, source)

    def translate_tree(self, tree: Tree, context: Context = ALONE) -> Translation:
        self.watcher.pause()
        if not tree.nodes:
            copy = Piece(tree.text, tree.text, "copied", flag="copied")
            return Translation(tree.text, tree.text, other(tree.language), (copy,), confidence=0.0)
        with self.library.reading(tree.language) as (knowledge, weights):
            task, hypotheses, best = self._search_faithfully(tree, knowledge, weights)
            best = patched(task, best) if self.library.settings.search == "beam" else best
            self.watcher.searched(task, best)
            spelled = partial(self._spelled, task, context=context)
            result = replace(spelled(best), decisions=tuple(decisions(task)))
            if self.nbest == 1:
                return result
            others = _distinct(result, map(spelled, alternatives(task, best, hypotheses)))
            return replace(result, alternatives=tuple(islice(others, self.nbest - 1)))

    def search(
        self, tree: Tree, knowledge: Knowledge, weights: Mapping[str, float]
    ) -> tuple[Task, list[Hypothesis]]:
        settings = self.library.settings
        task = Task(tree, knowledge, weights, Widths.of(settings.beam), settings.glossary)
        return task, greedy_search(task) if settings.search == "greedy" else beam_search(task)

    def _search_faithfully(
        self, tree: Tree, knowledge: Knowledge, weights: Mapping[str, float]
    ) -> tuple[Task, list[Hypothesis], Hypothesis]:
        """The best translation that keeps the input's negation. If all lose one that is no idiom,
        a second search puts it before fluency."""
        task, found = self.search(tree, knowledge, weights)
        best = best_faithful(task, found)
        if not best and unanswered_negation(tree.text, tree.language, text_of(task, found[0])):
            again = self.search(tree, knowledge, {**weights, **_INSISTING})
            if best := best_faithful(*again):
                task, found = again
        return task, found, best or found[0]

    def _spelled(self, task: Task, hypothesis: Hypothesis, context: Context) -> Translation:
        text, pieces = realize(task, hypothesis, self.library.settings.style, context)
        confidence = sentence_confidence(task, hypothesis)
        return Translation(task.tree.text, text, task.target, tuple(pieces), (), confidence)

    def candidates(
        self, text: str, source: Language, weights: Mapping[str, float]
    ) -> list[Candidate]:
        """The n-best list of a text, for tuning. Of several sentences, the longest varies."""
        trees = [tree for tree in self.library.parser.sentences([text], source)[0] if tree.nodes]
        if not trees:
            return [Candidate(text, {})]
        with self.library.reading(source) as (knowledge, _):
            searches = [self.search(tree, knowledge, weights) for tree in trees]
            texts = [text_of(task, found[0]) for task, found in searches]
            longest = max(range(len(trees)), key=lambda k: len(trees[k].nodes))
            task, found = searches[longest]
            before, after = texts[:longest], texts[longest + 1 :]
            return [
                Candidate(" ".join([*before, text_of(task, h), *after]), features_of(task, h))
                for h in found
            ]


def _distinct(first: Translation, others: Iterable[Translation]) -> Iterator[Translation]:
    """None is trusted more than the one before it."""
    seen, confidence = {first.translation}, first.confidence
    for made in others:
        if made.translation not in seen:
            seen.add(made.translation)
            confidence = min(confidence, made.confidence)
            yield replace(made, confidence=confidence)
