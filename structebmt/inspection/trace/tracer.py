"""Translating a text, and keeping everything that explains the result."""

from collections.abc import Sequence
from dataclasses import replace

from rapidfuzz import fuzz

from structebmt.batches import Batch, Translating
from structebmt.decoder.chart import Hypothesis
from structebmt.decoder.search import Search
from structebmt.inspection.trace.alternatives import Located, alternatives_of, characters, located
from structebmt.inspection.trace.derivation import Searched, add_whole
from structebmt.inspection.trace.examples import term_use, whole_use
from structebmt.inspection.trace.model import (
    Derivation,
    SentenceAlternative,
    Trace,
    TracedPiece,
    TracedSentence,
)
from structebmt.model import Model
from structebmt.patents.analysis.shapes import claim_lines
from structebmt.result import Translation
from structebmt.script import Language, other
from structebmt.text.joining import Part
from structebmt.watching import Watcher

_NBEST = 60  # enough to hold a swap for most words of a sentence
_MOST_SENTENCE_ALTERNATIVES = 5


def trace(
    model: Model,
    text: str,
    to: Language | None = None,
    *,
    alternatives: bool = True,
    pacer: Watcher | None = None,
) -> Trace:
    """The translation is the one that `Translator.translate` gives. `pacer` gets the pauses."""
    recorder = _Recorder(model, pacer or Watcher())
    (whole,) = Translating(model, to, _NBEST if alternatives else 1, recorder)(Batch([text]))
    sentences, read, written = [], 0, 0
    claimed, shares = _in_claims(recorder.parts), _shared_out(recorder)
    for k, (unit, made) in enumerate(recorder.parts):
        recorder.pause()
        start = read + len(unit.gap + unit.before)
        read = start + len(unit.text + unit.after)
        kept = unit.gap.strip(), unit.before
        for copy in kept:
            written = whole.translation.index(copy, written) + len(copy)
        position = whole.translation.index(made.translation, written)
        written = position + len(made.translation + unit.after)
        if unit.text:
            is_claim = k in claimed
            derivation = _terms(model, made) if is_claim else _derivation(model, made, shares[k])
            made = replace(made, source=unit.text)
            sentences.append(_cited(_sentence(made, start, position, derivation, is_claim), model))
    return Trace(text, whole.translation, whole.to, whole.confidence, sentences)


class _Recorder(Watcher):
    def __init__(self, model: Model, pacer: Watcher) -> None:
        self._model, self._pacer, self.parsed_at_once = model, pacer, pacer.parsed_at_once
        self.searches: dict[str, Searched] = {}  # by the text that was read
        self.parts: Sequence[Part] = ()

    def pause(self) -> None:
        self._pacer.pause()

    def searched(self, search: Search, best: Hypothesis) -> None:
        sentence = search.sentence
        self.searches[sentence.tree.text] = Searched.of(self._model, sentence, best)

    def joined(self, source: str, target: Language, parts: Sequence[Part]) -> Translation:
        self.parts = parts
        return super().joined(source, target, parts)


def _shared_out(recorder: _Recorder) -> list[list[Searched]]:
    """The searches of each sentence. Most read it as it is. Others read it with stand-ins and
    without tags, or read a part of it: a quotation, an element of a claim."""
    texts, searches = [unit.text for unit, _ in recorder.parts], recorder.searches
    shares = {text: [searches[text]] if text in searches else [] for text in texts}
    reworded = [
        unit.text
        for unit, made in recorder.parts
        if not shares[unit.text] and made.translation != unit.text and _is_searched(made)
    ]
    for read, search in searches.items():
        if reworded and read not in shares:
            shares[max(reworded, key=lambda text: _likeness(read, text))].append(search)
    for text in reworded:  # Sentences that differ only in their tags share one search.
        if searches and not shares[text]:
            shares[text].append(searches[max(searches, key=lambda read: _likeness(read, text))])
    return [shares[text] for text in texts]


def _likeness(read: str, written: str) -> float:
    return 100 * (read in written) + fuzz.ratio(read, written)


def _is_searched(made: Translation) -> bool:
    """Only the search gives a piece a confidence."""
    return any(piece.confidence is not None for piece in made.pieces)


def _in_claims(parts: Sequence[Part]) -> set[int]:
    """The parts that the rules for claims wrote. A part that the memory holds is not among them."""
    numbers = [k for k, (unit, made) in enumerate(parts) if unit.text and made.to == "en"]
    found = set()
    for lines in claim_lines([parts[k][0].text for k in numbers]):
        own = {k: parts[k][1] for k in numbers[lines.start : lines.stop]}
        if not any(map(_is_searched, own.values())):
            found |= {k for k, made in own.items() if not _is_one_pair(made)}
    return found


def _is_one_pair(made: Translation) -> bool:
    return len(made.pieces) == 1 and made.pieces[0].example is not None


def _terms(model: Model, made: Translation) -> Derivation:
    cited = {(p.example, p.text): p for p in made.pieces if p.example and p.text}
    uses = (term_use(model.layers, number, piece) for (number, _), piece in cited.items())
    return Derivation(examples=list(filter(None, uses)))


def _derivation(model: Model, made: Translation, searches: Sequence[Searched]) -> Derivation:
    derivation = Derivation()
    for search in searches:
        # A phrase in tags is searched a second time, only to find the place for the tags.
        if not any(search is not s and search.tree.text in s.tree.text for s in searches):
            search.add_to(derivation, made.source, made.translation)
    for piece in made.pieces:
        is_new = piece.text and all(use.id != piece.example for use in derivation.examples)
        number = piece.example if is_new else None
        if number and (use := whole_use(model.layers, number, other(made.to))):
            add_whole(derivation, use, made.source, made.translation)
    return derivation


def _sentence(
    made: Translation, start: int, position: int, derivation: Derivation, is_claim: bool
) -> TracedSentence:
    others = [(each.translation, located(each)) for each in made.alternatives]
    pieces = [
        TracedPiece(
            **vars(own.piece),
            place=own.place,
            use=_use_of(own, made, derivation),
            alternatives=alternatives_of(own, made.translation, others),
        )
        for own in located(made)
    ]
    return TracedSentence(
        made.source,
        made.translation,
        (start, start + len(made.source)),
        (position, position + len(made.translation)),
        made.confidence,
        pieces,
        [
            SentenceAlternative(each.translation, each.confidence)
            for each in made.alternatives[:_MOST_SENTENCE_ALTERNATIVES]
        ],
        made.decisions,
        **vars(derivation),
        is_claim=is_claim,
        match=made.match,
    )


def _cited(sentence: TracedSentence, model: Model) -> TracedSentence:
    """With several memories, each pair goes by its own id and its memory."""
    cite = model.layers.cite

    def piece(own: TracedPiece) -> TracedPiece:
        others = [
            replace(a, example=n, memory=m) for a in own.alternatives for n, m in [cite(a.example)]
        ]
        number, memory = cite(own.example)
        return replace(own, example=number, memory=memory, alternatives=others)

    rest = model.cited(Translation("", "", "en", (), sentence.decisions, match=sentence.match))
    return replace(
        sentence,
        pieces=list(map(piece, sentence.pieces)),
        examples=[
            replace(u, id=n or 0, memory=m) for u in sentence.examples for n, m in [cite(u.id)]
        ],
        decisions=rest.decisions,
        match=rest.match,
    )


def _use_of(own: Located, made: Translation, derivation: Derivation) -> int | None:
    """A sentence may use one pair twice; the piece's is the use for its own words."""

    def overlap(k: int) -> float:
        use = derivation.examples[k]
        if not derivation.output:  # a claim
            taken = " ".join(use.target.text[slice(*span)] for span in use.target.matched)
            return fuzz.ratio(taken, own.piece.text)
        inputs = {
            node.input for node in (*use.source.nodes, *use.target.nodes) if node.role == "matched"
        }
        spans = (span for node in derivation.output if node.input in inputs for span in node.spans)
        return len(characters(spans, made.translation) & set(range(*own.place)))

    uses = (k for k, use in enumerate(derivation.examples) if use.id == own.piece.example)
    return max(uses, key=overlap, default=None)
