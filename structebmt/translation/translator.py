"""`Translator`, the public face of translation."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Literal, get_args

from structebmt.errors import StructebmtError
from structebmt.grammar.expression_choice.model import Measure, Settings
from structebmt.grammar.style import Style
from structebmt.lexicon.bunrui import configured_bunrui
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.lexicon.thesaurus import default_thesaurus
from structebmt.memory.memory import FilePath, Memory, store_of
from structebmt.memory.tense.predictor import Method
from structebmt.parsing import Parser
from structebmt.parsing.sentences import split_sentences
from structebmt.progress import Progress, silent
from structebmt.script import JAPANESE, LANGUAGES, Language, detect_language, other
from structebmt.translation.decisions import decisions
from structebmt.translation.decoding import beam_search, greedy_search
from structebmt.translation.derivation import best_faithful, realize, text_of
from structebmt.translation.knowledge import Knowledge
from structebmt.translation.result import Piece, Translation
from structebmt.translation.search import Hypothesis, features_of
from structebmt.translation.task import Task
from structebmt.translation.tuning import Candidate
from structebmt.translation.weights import shipped_weights
from structebmt.tree import Tree
from structebmt.workers import batches

DEFAULT_BEAM = 20
_PARSE_BATCH = 200
_HAS_WORD = {"ja": JAPANESE, "en": re.compile("[A-Za-zＡ-Ｚａ-ｚ]")}
_LINE_BREAK = re.compile(r"(\r\n|\r|\n)")


class Translator:
    """Translates in both directions with one memory; the starter memory if none is given.

    `style` makes Japanese output plain or polite; without it, the style follows the examples.
    The papers' own methods are `search="greedy"`, `expression_measure="paper-en"` or "paper-ja",
    and `tense_method="characters"` or "morphemes".
    """

    def __init__(
        self,
        memory: Memory | FilePath | None = None,
        *,
        style: Style | None = None,
        search: Literal["beam", "greedy"] = "beam",
        beam: int = DEFAULT_BEAM,
        expression_measure: Measure = "votes",
        tense_method: Method = "cues",
        english_parser: str | None = None,
        progress: Progress = silent,
    ) -> None:
        if search not in ("beam", "greedy"):
            raise StructebmtError(f"There is no search '{search}'; choose beam or greedy.")
        if style not in (None, *get_args(Style)):
            raise StructebmtError(f"There is no style '{style}'; choose plain or polite.")
        if beam < 1:
            raise StructebmtError(f"The beam is {beam}; it must be at least 1.")
        settings = Settings(expression_measure)
        if memory is None:
            memory = Memory.starter(progress=progress)
        self.memory = memory if isinstance(memory, Memory) else Memory(memory)
        store, dictionary = store_of(self.memory), default_dictionary(progress)
        self._greedy, self._beam, self._style = search == "greedy", beam, style
        # Examples match best when the input is parsed as they were.
        self._parser = Parser.named(english_parser or store.property("english_parser"))
        thesauri = {
            "ja": configured_bunrui() or default_thesaurus("ja"),
            "en": default_thesaurus("en"),
        }
        self._knowledge = {
            source: Knowledge(store, source, dictionary, thesauri[source], settings, tense_method)
            for source in LANGUAGES
        }

    def translate(self, text: str, to: Language | None = None) -> Translation:
        """The direction is detected unless `to` is given. Line breaks are kept."""
        return next(self.translate_many([text], to))

    def translate_many(
        self, texts: Iterable[str], to: Language | None = None
    ) -> Iterator[Translation]:
        """One translation for each text. Faster than one by one, because it parses in batches."""
        if to is not None and to not in LANGUAGES:
            raise StructebmtError(f"There is no language '{to}'; translate to en or ja.")
        if isinstance(texts, str):
            raise TypeError("translate_many takes several texts; use translate for one")
        for batch in batches(texts, _PARSE_BATCH):
            sources = [other(to) if to else detect_language(text) for text in batch]
            split = [self._split(text, source) for text, source in zip(batch, sources, strict=True)]
            trees = {
                language: self._parse(
                    [
                        u
                        for units, s in zip(split, sources, strict=True)
                        if s == language
                        for u in units
                    ],
                    language,
                )
                for language in set(sources)
            }
            for text, source, units in zip(batch, sources, split, strict=True):
                parts = [
                    self._translate_unit(unit, source, trees[source].get(unit)) for unit in units
                ]
                yield _joined(text, other(source), parts)

    def _stored(self, text: str, source: Language) -> tuple[int, str] | None:
        return self._knowledge[source].memory.stored_translation(text) if text.strip() else None

    def _split(self, text: str, source: Language) -> list[str]:
        """Into what is translated on its own, and the white space that is kept around it."""
        units = []
        for line in [text] if self._stored(text, source) else _LINE_BREAK.split(text):
            body = line.strip()
            before, _, after = line.partition(body) if body else (line, "", "")
            sentences = [body] if self._stored(body, source) else split_sentences(body, source)
            units += [before, *sentences, after]
        return [unit for unit in units if unit]

    def _parse(self, units: Iterable[str], source: Language) -> dict[str, Tree]:
        """Only what has a word of the source language and no stored translation."""
        new = [u for u in units if _HAS_WORD[source].search(u) and not self._stored(u, source)]
        return dict(zip(new, self._parser.forests(new, source), strict=True)) if new else {}

    def _translate_unit(self, unit: str, source: Language, tree: Tree | None) -> Translation:
        target = other(source)
        if stored := self._stored(unit, source):
            number, text = stored
            return Translation(unit, text, target, (Piece(text, unit, "example", number),))
        if tree and tree.nodes:
            task, hypotheses = self._search(tree, shipped_weights(target))
            text, pieces = realize(task, best_faithful(task, hypotheses), self._style)
            return Translation(unit, text, target, tuple(pieces), tuple(decisions(task)))
        copy = Piece(unit, unit, "copied", flag="copied" if tree else None)
        return Translation(unit, unit, target, () if unit.isspace() else (copy,))

    def _search(self, tree: Tree, weights: Mapping[str, float]) -> tuple[Task, list[Hypothesis]]:
        task = Task(tree, self._knowledge[tree.language], weights)
        return task, greedy_search(task) if self._greedy else beam_search(task, self._beam)


def _joined(source: str, target: Language, parts: Sequence[Translation]) -> Translation:
    text = ""
    for part in parts:
        meets = text and not text[-1].isspace() and not part.translation[:1].isspace()
        text += " " * bool(meets and (target == "en" or text[-1].isascii())) + part.translation
    pieces = tuple(piece for part in parts for piece in part.pieces)
    return Translation(
        source, text, target, pieces, tuple(d for part in parts for d in part.decisions)
    )


def candidates(
    translator: Translator, text: str, source: Language, weights: Mapping[str, float]
) -> list[Candidate]:
    """The n-best list of a text, for tuning. In a text of several sentences the longest varies."""
    trees = [tree for tree in translator._parser.sentences([text], source)[0] if tree.nodes]
    if not trees:
        return [Candidate(text, {})]
    searches = [translator._search(tree, weights) for tree in trees]
    texts = [text_of(task, found[0]) for task, found in searches]
    longest = max(range(len(trees)), key=lambda k: len(trees[k].nodes))
    task, found = searches[longest]
    before, after = texts[:longest], texts[longest + 1 :]
    return [Candidate(" ".join([*before, text_of(task, h), *after]), features_of(h)) for h in found]
