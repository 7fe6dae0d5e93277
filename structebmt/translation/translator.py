"""`Translator`, the public face of translation."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Literal

from structebmt.errors import StructebmtError
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.lexicon.thesaurus import default_thesaurus
from structebmt.memory.memory import FilePath, Memory, store_of
from structebmt.memory.store import Direction
from structebmt.parsing import Parser
from structebmt.parsing.sentences import split_sentences
from structebmt.progress import Progress, silent
from structebmt.script import JAPANESE, LANGUAGES, Language, detect_language, other
from structebmt.translation.decoding import beam_search, greedy_search
from structebmt.translation.derivation import realize, text_of
from structebmt.translation.result import Piece, Translation
from structebmt.translation.search import Hypothesis, features_of
from structebmt.translation.task import Task
from structebmt.translation.tuning import Candidate
from structebmt.translation.weights import shipped_weights
from structebmt.tree import Tree
from structebmt.workers import batches

DEFAULT_BEAM = 20
_PARSE_BATCH = 200
_LINE_BREAK = re.compile(r"(\r\n|\r|\n)")


class Translator:
    """Translates in both directions with one memory; the starter memory if none is given.

    `search="greedy"` is the Kyoto-U paper's own choice of examples, with no language model.
    """

    def __init__(
        self,
        memory: Memory | FilePath | None = None,
        *,
        search: Literal["beam", "greedy"] = "beam",
        beam: int = DEFAULT_BEAM,
        english_parser: str | None = None,
        progress: Progress = silent,
    ) -> None:
        if search not in ("beam", "greedy"):
            raise StructebmtError(f"There is no search '{search}'; choose beam or greedy.")
        if beam < 1:
            raise StructebmtError(f"The beam is {beam}; it must be at least 1.")
        if memory is None:
            memory = Memory.starter(progress=progress)
        self.memory = memory if isinstance(memory, Memory) else Memory(memory)
        store = store_of(self.memory)
        self._greedy, self._beam = search == "greedy", beam
        # Examples match best when the input is parsed as they were.
        self._parser = Parser.named(english_parser or store.property("english_parser"))
        self._dictionary = default_dictionary(progress)
        self._direction = cache(lambda source: Direction(store, source))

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
            trees = {}
            for language in set(sources):
                new = [
                    unit
                    for units, source in zip(split, sources, strict=True)
                    for unit in units
                    if source == language
                    and _needs_translation(unit, source)
                    and not self._stored(unit, source)
                ]
                if new:
                    trees[language] = dict(
                        zip(new, self._parser.forests(new, language), strict=True)
                    )
            for text, source, units in zip(batch, sources, split, strict=True):
                yield self._assemble(text, source, units, trees.get(source, {}))

    def _stored(self, text: str, source: Language) -> tuple[int, str] | None:
        return self._direction(source).stored_translation(text)

    def _split(self, text: str, source: Language) -> list[str]:
        """Into what is translated on its own, and the white space that is kept around it."""
        if text.strip() and self._stored(text.strip(), source):
            lines = [text]
        else:
            lines = _LINE_BREAK.split(text)
        units = []
        for line in lines:
            body = line.strip()
            if not body:
                units.append(line)
                continue
            start = line.index(body)
            sentences = [body] if self._stored(body, source) else split_sentences(body, source)
            units += [line[:start], *sentences, line[start + len(body) :]]
        return [unit for unit in units if unit]

    def _assemble(
        self, text: str, source: Language, units: Sequence[str], trees: Mapping[str, Tree]
    ) -> Translation:
        output, pieces = "", []
        for unit in units:
            if unit.isspace():
                output += unit
                continue
            if stored := self._stored(unit, source):
                sentence, found = stored[1], [Piece(stored[1], unit, "example", stored[0])]
            elif unit in trees and trees[unit].nodes:
                sentence, found = self._translate_tree(trees[unit])
            else:
                flag = "copied" if unit in trees else None
                sentence, found = unit, [Piece(unit, unit, "copied", flag=flag)]
            needs_space = (
                output and not output[-1].isspace() and (source == "ja" or output[-1].isascii())
            )
            output += " " * bool(needs_space) + sentence
            pieces += found
        return Translation(text, output, other(source), tuple(pieces))

    def _translate_tree(self, tree: Tree) -> tuple[str, list[Piece]]:
        task, hypotheses = self._search(tree, shipped_weights(other(tree.language)))
        return realize(task, hypotheses[0])

    def _search(self, tree: Tree, weights: Mapping[str, float]) -> tuple[Task, list[Hypothesis]]:
        thesaurus = default_thesaurus(tree.language)
        task = Task(tree, self._direction(tree.language), self._dictionary, thesaurus, weights)
        return task, greedy_search(task) if self._greedy else beam_search(task, self._beam)


def _needs_translation(text: str, source: Language) -> bool:
    """False for text that has no word of the source language."""
    return bool(JAPANESE.search(text) if source == "ja" else re.search("[A-Za-z]", text))


def candidates(
    translator: Translator, text: str, source: Language, weights: Mapping[str, float]
) -> list[Candidate]:
    """The n-best list of a text, for tuning. In a text of several sentences the longest varies."""
    trees = [tree for tree in translator._parser.sentences([text], source)[0] if tree.nodes]
    searches = [translator._search(tree, weights) for tree in trees]
    texts = [text_of(task, found[0]) for task, found in searches]
    longest = max(range(len(trees)), key=lambda k: len(trees[k].nodes), default=None)
    if longest is None:
        return [Candidate(text, {})]
    task, found = searches[longest]
    return [
        Candidate(
            " ".join([*texts[:longest], text_of(task, h), *texts[longest + 1 :]]), features_of(h)
        )
        for h in found
    ]
