"""Translating single sentences: parse, search, and spell out the best."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, islice

from structebmt.grammar.frames.mentions import ALONE, Context, contexts
from structebmt.grammar.frames.recent import Recent
from structebmt.script import Language, other
from structebmt.translation.alternatives import alternatives
from structebmt.translation.clauses import Clause, clauses_of, in_mid_sentence, rejoined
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
        return replace(found[0], alternatives=tuple(found[1 : self.nbest])) if found else None

    def translate(
        self, passages: Sequence[Sequence[str]], source: Language, earlier: Sequence[Recent] = ()
    ) -> list[list[Translation]]:
        cut = {text: self._clauses(text, source) for passage in passages for text in passage}
        clauses = [[clause for text in passage for clause in cut[text]] for passage in passages]
        trees = self._trees([clause.text for clause in chain(*clauses)], source)
        results, recent = [], iter(earlier)
        for passage, own in zip(passages, clauses, strict=True):
            parsed, continues = [next(trees) for _ in own], [c.continues for c in own]
            before = [lines for text in passage for lines in [next(recent, ())] * len(cut[text])]
            made = map(self.translate_tree, parsed, contexts(parsed, before), continues)
            results.append([rejoined(t, cut[t], [*islice(made, len(cut[t]))]) for t in passage])
        return results

    def _clauses(self, text: str, source: Language) -> list[Clause]:
        """A sentence stays whole if the memory has one to adapt."""
        if len(clauses := clauses_of(text, source)) == 1:
            return clauses
        (tree,) = self._trees([text], source)
        with self.library.reading(source) as (knowledge, weights):
            is_known = tree.nodes and Task(tree, knowledge, weights).precedents.has_model
        return [Clause(text)] if is_known else clauses

    def _trees(self, texts: Sequence[str], source: Language) -> Iterator[Tree]:
        for batch in batches(texts, self.watcher.parsed_at_once):
            self.watcher.pause()
            yield from self.library.parser.forests(batch, source)

    def translate_tree(
        self, tree: Tree, context: Context = ALONE, continues: bool = False
    ) -> Translation:
        """`continues`: it follows another clause of its sentence."""
        self.watcher.pause()
        if not tree.nodes:
            copy = Piece(tree.text, tree.text, "copied", flag="copied")
            return Translation(tree.text, tree.text, other(tree.language), (copy,), confidence=0.0)
        with self.library.reading(tree.language) as (knowledge, weights):
            task, hypotheses = self.search(tree, knowledge, weights)
            best = best_faithful(task, hypotheses)
            best = patched(task, best) if self.library.settings.search == "beam" else best
            self.watcher.searched(task, best)
            spelled = partial(self._spelled, task, context=context, continues=continues)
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

    def _spelled(
        self, task: Task, hypothesis: Hypothesis, context: Context, continues: bool
    ) -> Translation:
        text, pieces = realize(task, hypothesis, self.library.settings.style, context)
        confidence = sentence_confidence(task, hypothesis)
        made = Translation(task.tree.text, text, task.target, tuple(pieces), (), confidence)
        first = hypothesis.word_at(0)
        return in_mid_sentence(made, first.word.text) if continues and first else made

    def candidates(
        self, text: str, source: Language, weights: Mapping[str, float]
    ) -> list[Candidate]:
        """The n-best list of a text, for tuning. Of several sentences, the longest varies."""
        clauses = [clause.text for clause in clauses_of(text, source)]
        trees = [t for t in chain(*self.library.parser.sentences(clauses, source)) if t.nodes]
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
