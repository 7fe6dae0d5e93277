"""The words of either language, behind one interface."""

from collections.abc import Sequence
from typing import Protocol

from structebmt.grammar import english, japanese
from structebmt.grammar.word import Word
from structebmt.script import Language
from structebmt.tree import Tree


class Morphology(Protocol):
    def words_of(self, tree: Tree) -> list[tuple[int, Word]]: ...

    def inflect(self, word: Word, form: str) -> Word: ...

    def spell(self, words: Sequence[Word]) -> list[str]: ...


MORPHOLOGY: dict[Language, Morphology] = {"ja": japanese, "en": english}
