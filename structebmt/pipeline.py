"""The way of a sentence, which `Pipeline.translate_tree` gives from start to end. Translating,
n-best lists, tuning and the server all go through it."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice

from structebmt.decoder.chart import Hypothesis
from structebmt.decoder.search import GreedySearch, Search, terminals_of
from structebmt.frames.mentions import ALONE, Context, contexts
from structebmt.frames.recent import Recent
from structebmt.generation.confidence import sentence_confidence
from structebmt.generation.decisions import decisions
from structebmt.generation.derivation import realize
from structebmt.generation.status import with_status
from structebmt.model import Model
from structebmt.result import Piece, Translation, with_score
from structebmt.rules.input import Input
from structebmt.rules.limits import Limits
from structebmt.rules.negation import lost_negation, negated_nodes
from structebmt.script import Language, other
from structebmt.tree import Tree
from structebmt.watching import Watcher
from structebmt.workers import batches

_DIVIDER = re.compile(r"[(（;；]|[:：].")
_WIDER = 4
_MOST_TRIED = 50  # derivations, for one that keeps the negation


@dataclass(frozen=True)
class Pipeline:
    model: Model
    nbest: int = 1
    watcher: Watcher = field(default_factory=Watcher)
    weights: Mapping[str, float] | None = None  # in the place of the memory's, while tuning
    context: str = ""  # the msgctxt or resource key of what is translated

    def translate_tree(self, tree: Tree, context: Context = ALONE) -> Translation:
        self.watcher.pause()
        if not tree.nodes:
            copy = Piece(tree.text, tree.text, "copied", flag="copied")
            return Translation(tree.text, tree.text, other(tree.language), (copy,), confidence=0.0)
        settings = self.model.settings
        with self.model.reading(tree.language, tree) as (models, weights):
            # Repair the tree, retrieve its examples, and predict its expressions and tenses.
            sentence = Input(tree, models, self.weights or weights, settings.options, context)
            # Make each node's rules, and join them in the chart.
            search = GreedySearch(sentence) if settings.search == "greedy" else Search(sentence)
            best = first_faithful(search)
            self.watcher.searched(search, best)
            # Spell the words, and say where each came from.
            result = replace(_translation(search, best), decisions=tuple(decisions(sentence)))
            if self.nbest == 1:
                return result
            others = _alternatives(search)
            alternatives = islice(_distinct(result, others), self.nbest - 1)
            return replace(result, alternatives=tuple(alternatives))

    def stored(self, text: str, source: Language) -> Translation | None:
        """A correction is taken as it is. Any other pair must follow the glossary."""
        with self.model.reading(source) as (models, _):
            memory, glossary = models.memory, self.model.settings.glossary
            found = [
                Translation(text, stored, other(source), (Piece(stored, text, "example", number),))
                for number, stored in memory.stored_translations(text, self.context)
                if memory.is_correction(number) or glossary.is_followed(text, stored, source)
            ]
        if not found and (term := glossary.translation_of(text, source)):
            return Translation(text, term, other(source), (Piece(term, text, "glossary"),))
        return replace(found[0], alternatives=tuple(found[1 : self.nbest])) if found else None

    def with_status(self, made: Translation, text: str) -> Translation:
        """For the finished translation of a sentence, as the user wrote it."""
        with self.model.layers.snapshot():
            return with_status(made, text, self.model.layers)

    def keeps_whole(self, text: str, source: Language) -> bool:
        """Taking a sentence apart would lose the stored one that it could be adapted from."""
        if not _DIVIDER.search(text):
            return False
        (tree,) = self.trees([text], source)
        with self.model.reading(source, tree) as (models, weights):
            return bool(tree.nodes) and Input(tree, models, weights).fuzzy.has_model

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


def first_faithful(search: Search) -> Hypothesis:
    """The best derivation that keeps the input's negation. Rules cannot see to it alone, because a
    negation may move to another node: "without money", お金がない."""
    sentence, derivations = search.sentence, search.derivations()
    best = next(derivations)
    tried = chain([best], islice(derivations, _MOST_TRIED)) if negated_nodes(sentence) else ()
    return next((d for d in tried if lost_negation(sentence, list(terminals_of(d))) is None), best)


def _alternatives(search: Search) -> Iterator[Translation]:
    """A short sentence leaves few derivations within the margin, so a wider search follows."""
    yield from (_translation(search, each) for each in search.derivations(varied=True))
    if not isinstance(search, GreedySearch):
        sentence = search.sentence
        sentence.limits = Limits.of(_WIDER * sentence.limits.beam)
        wider = Search(sentence)
        yield from (_translation(wider, each) for each in wider.derivations(varied=True))


def _translation(search: Search, derivation: Hypothesis) -> Translation:
    sentence = search.sentence
    text, pieces = realize(sentence, derivation)
    confidence = sentence_confidence(search, derivation)
    made = Translation(sentence.tree.text, text, sentence.target, tuple(pieces), (), confidence)
    return with_score(made, [(derivation.score, search.features(derivation))])


def _distinct(first: Translation, others: Iterable[Translation]) -> Iterator[Translation]:
    """Without repeats. A later one never has a higher confidence than the one before it."""
    seen, confidence = {first.translation}, first.confidence
    for made in others:
        if made.translation not in seen:
            seen.add(made.translation)
            confidence = min(confidence, made.confidence)
            yield replace(made, confidence=confidence)
