"""`Translator`, the public face of translation."""

import os
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from structebmt import expressions
from structebmt.batches import Translating, in_batches
from structebmt.errors import StructebmtError
from structebmt.expressions.model import Measure
from structebmt.formats.glossary import read_terms
from structebmt.frames.rule_files import rule_book
from structebmt.glossary import Glossary
from structebmt.grammar.style import Style
from structebmt.memory.concordance import Match
from structebmt.memory.exact import InContext
from structebmt.memory.layers import Layers
from structebmt.memory.memory import (
    FilePath,
    Memories,
    default_memory,
    examples_in,
    opened,
    store_of,
)
from structebmt.memory.sources import Corpus, checked_context, pairs_in
from structebmt.model import Model
from structebmt.progress import Progress, silent
from structebmt.result import Translation
from structebmt.rules.limits import DEFAULT_BEAM
from structebmt.scorer import BUNDLED, chosen_folder
from structebmt.script import LANGUAGES, Language
from structebmt.settings import Search, Settings
from structebmt.tense.predictor import Method
from structebmt.tuner import DEFAULT_ROUNDS, Tuning, tune
from structebmt.workers import run

_PARSE_BATCH, _SHARED_BATCH = 200, 50
_WIDEST_BEAM = _MOST_TRANSLATIONS = 1000
Terms = FilePath | Iterable[tuple[str, str]]


class Translator:
    """Translates in both directions with one memory; the starter memory if none is given.

    Of a list of memories, the first has priority. It is `memory`, and they all are `memories`.
    `style` makes Japanese output plain or polite; without it, the style follows the examples.
    `glossary` is a file of terms, or (Japanese, English) pairs.
    `rules` are files of case conversions and word choices, which come before the shipped ones.
    `scorer` is "bundled", "none", or the folder of a CTranslate2 translation model.
    The papers' own methods are `search="greedy"`, `expression_measure="paper-en"` or "paper-ja",
    and `tense_method="characters"` or "morphemes".
    """

    def __init__(
        self,
        memory: Memories | None = None,
        *,
        style: Style | None = None,
        search: Search = "beam",
        beam: int = DEFAULT_BEAM,
        expression_measure: Measure = "votes",
        tense_method: Method = "cues",
        english_parser: str | None = None,
        glossary: Terms | None = None,
        rules: FilePath | Iterable[FilePath] = (),
        scorer: FilePath | None = BUNDLED,
        progress: Progress = silent,
    ) -> None:
        if beam > _WIDEST_BEAM:
            raise StructebmtError(f"The beam is {beam}; it can be at most {_WIDEST_BEAM}.")
        terms = read_terms(Path(glossary)) if isinstance(glossary, str | os.PathLike) else glossary
        settings = Settings(
            style,
            search,
            beam,
            expressions.Settings(expression_measure),
            tense_method,
            english_parser,
            Glossary(terms or ()),
            rule_book(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules)),
            scorer=chosen_folder(scorer) if search == "beam" else None,
        )
        self.memories = opened(() if memory is None else memory) or [default_memory(progress)]
        self.memory = self.memories[0]
        self._model = Model(Layers(list(map(store_of, self.memories))), settings, progress)

    def translate(
        self, text: str, to: Language | None = None, *, nbest: int = 1, context: str = ""
    ) -> Translation:
        """The direction is detected unless `to` is given. Line breaks are kept.

        With `nbest` above 1, the result holds the next best translations as its `alternatives`.
        A `context`, such as a msgctxt or a resource key, chooses among stored translations.
        """
        own = InContext(_text(text), context) if checked_context(context) else text
        return next(self.translate_many([own], to, nbest=nbest))

    def translate_many(
        self,
        texts: Iterable[str],
        to: Language | None = None,
        *,
        nbest: int = 1,
        jobs: int = 1,
        scheduler: str | None = None,
        after: Iterable[str] | None = None,
    ) -> Iterator[Translation]:
        """One translation for each text. Faster than one by one, because it parses in batches.

        The texts do not affect each other, unless `after` is given. Then they are the lines of one
        document, in which a noun named before takes "the", and `after` holds its lines so far:
        `after=[]` begins a document.
        """
        _check(to, {"translations": nbest, "jobs": jobs})
        if nbest > _MOST_TRANSLATIONS:
            raise StructebmtError(
                f"The number of translations is {nbest}; it can be at most {_MOST_TRANSLATIONS}."
            )
        if isinstance(texts, str) or isinstance(after, str):
            raise TypeError("translate_many takes several texts; use translate for one")
        if not isinstance(texts, Iterable):
            raise StructebmtError(f"{texts!r:.60} is not a list of texts; give some strings.")
        texts = map(_text, texts)
        size = _SHARED_BATCH if jobs > 1 or scheduler else _PARSE_BATCH
        work = Translating(self._model, to, nbest)
        yield from chain.from_iterable(run(work, in_batches(texts, size, after), jobs, scheduler))

    def examples(self, query: str = "", limit: int | None = 20) -> list[Match]:
        """As `Memory.examples`, from all the memories."""
        return examples_in(self.memories, query, limit)

    def tune(
        self,
        dev: Corpus,
        to: Language | None = None,
        *,
        rounds: int = DEFAULT_ROUNDS,
        seed: int = 0,
        jobs: int = 1,
        progress: Progress = silent,
    ) -> list[Tuning]:
        """Fit the weights to pairs that the memory lacks. It keeps them if they are better."""
        _check(to, {"rounds": rounds, "jobs": jobs})
        if seed < 0:
            raise StructebmtError(f"The seed is {seed}; it cannot be negative.")
        store_of(self.memory, to_change=True)
        pairs = [(ja, en) for ja, en in pairs_in(dev)]
        return [
            tune(self._model, pairs, target, rounds, jobs, progress)
            for target in ([to] if to else LANGUAGES[::-1])
        ]


def model_of(translator: Translator) -> Model:
    """For the rest of the package; the model is no part of the public interface."""
    return translator._model


def _text(given: object) -> str:
    if not isinstance(given, str):
        raise StructebmtError(f"{given!r:.60} is not a text; give a string.")
    return given


def _check(to: Language | None, counts: dict[str, int]) -> None:
    if to is not None and to not in LANGUAGES:
        raise StructebmtError(f"There is no language '{to}'; translate to en or ja.")
    for name, count in counts.items():
        if count < 1:
            raise StructebmtError(f"The number of {name} is {count}; it must be at least 1.")
