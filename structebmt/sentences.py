"""Translating single sentences: parse, search, and spell out the best."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, islice

from structebmt.decoder.chart import features_of
from structebmt.decoder.hypothesis import Hypothesis
from structebmt.decoder.kbest import alternatives
from structebmt.decoder.search import beam_search, greedy_search
from structebmt.frames.mentions import ALONE, Context, contexts
from structebmt.frames.recent import Recent
from structebmt.generation.confidence import sentence_confidence
from structebmt.generation.decisions import decisions
from structebmt.generation.derivation import best_faithful, realize, text_of
from structebmt.generation.patching import patched
from structebmt.lexicon.negations import unanswered_negation
from structebmt.model import Model
from structebmt.result import Piece, Translation
from structebmt.rules.input import Input
from structebmt.rules.limits import Limits
from structebmt.rules.model import DirectionModel
from structebmt.script import Language, other
from structebmt.tree import Tree
from structebmt.tuning.mira import Candidate
from structebmt.watching import Watcher
from structebmt.workers import batches

_DIVIDER = re.compile(r"[(（;；]|[:：].")
# Only a second search weighs shells so: in the first, "never" may say what ない does.
_INSISTING = {"polarity": -50.0, "affirming shell": -50.0}


@dataclass(frozen=True)
class SentenceTranslator:
    model: Model
    nbest: int = 1
    watcher: Watcher = field(default_factory=Watcher)

    def stored(self, text: str, source: Language) -> Translation | None:
        """A correction is taken as it is. Any other pair must follow the glossary."""
        with self.model.reading(source) as (model, _):
            memory, glossary = model.memory, self.model.settings.glossary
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
        with self.model.reading(source) as (model, weights):
            return bool(tree.nodes) and Input(tree, model, weights).fuzzy.has_model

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
            yield from self.model.parser.forests(batch, source)

    def translate_tree(self, tree: Tree, context: Context = ALONE) -> Translation:
        self.watcher.pause()
        if not tree.nodes:
            copy = Piece(tree.text, tree.text, "copied", flag="copied")
            return Translation(tree.text, tree.text, other(tree.language), (copy,), confidence=0.0)
        with self.model.reading(tree.language) as (model, weights):
            sentence, hypotheses, best = self._search_faithfully(tree, model, weights)
            best = patched(sentence, best) if self.model.settings.search == "beam" else best
            self.watcher.searched(sentence, best)
            spelled = partial(self._spelled, sentence, context=context)
            result = replace(spelled(best), decisions=tuple(decisions(sentence)))
            if self.nbest == 1:
                return result
            others = _distinct(result, map(spelled, alternatives(sentence, best, hypotheses)))
            return replace(result, alternatives=tuple(islice(others, self.nbest - 1)))

    def search(
        self, tree: Tree, model: DirectionModel, weights: Mapping[str, float]
    ) -> tuple[Input, list[Hypothesis]]:
        settings = self.model.settings
        sentence = Input(tree, model, weights, Limits.of(settings.beam), settings.glossary)
        return sentence, greedy_search(sentence) if settings.search == "greedy" else beam_search(
            sentence
        )

    def _search_faithfully(
        self, tree: Tree, model: DirectionModel, weights: Mapping[str, float]
    ) -> tuple[Input, list[Hypothesis], Hypothesis]:
        """The best translation that keeps the input's negation. If all lose one that is no idiom,
        a second search puts it before fluency."""
        sentence, found = self.search(tree, model, weights)
        best = best_faithful(sentence, found)
        if not best and unanswered_negation(tree.text, tree.language, text_of(sentence, found[0])):
            again = self.search(tree, model, {**weights, **_INSISTING})
            if best := best_faithful(*again):
                sentence, found = again
        return sentence, found, best or found[0]

    def _spelled(self, sentence: Input, hypothesis: Hypothesis, context: Context) -> Translation:
        text, pieces = realize(sentence, hypothesis, self.model.settings.style, context)
        confidence = sentence_confidence(sentence, hypothesis)
        return Translation(sentence.tree.text, text, sentence.target, tuple(pieces), (), confidence)

    def candidates(
        self, text: str, source: Language, weights: Mapping[str, float]
    ) -> list[Candidate]:
        """The n-best list of a text, for tuning. Of several sentences, the longest varies."""
        trees = [tree for tree in self.model.parser.sentences([text], source)[0] if tree.nodes]
        if not trees:
            return [Candidate(text, {})]
        with self.model.reading(source) as (model, _):
            searches = [self.search(tree, model, weights) for tree in trees]
            texts = [text_of(sentence, found[0]) for sentence, found in searches]
            longest = max(range(len(trees)), key=lambda k: len(trees[k].nodes))
            sentence, found = searches[longest]
            before, after = texts[:longest], texts[longest + 1 :]
            return [
                Candidate(
                    " ".join([*before, text_of(sentence, h), *after]), features_of(sentence, h)
                )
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
