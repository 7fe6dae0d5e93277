"""The words and the phrases of either language, behind one interface each."""

from collections.abc import Callable, Collection, Sequence
from typing import Protocol

from structebmt.grammar import english, english_syntax, japanese, japanese_syntax
from structebmt.grammar.forms import Form
from structebmt.grammar.word import Word
from structebmt.script import Language
from structebmt.tree import Tree

Words = tuple[Word, ...]


class Morphology(Protocol):
    def words_of(self, tree: Tree) -> list[tuple[int, Word]]: ...

    def inflect(self, word: Word, form: str) -> Word: ...

    def spell(self, words: Sequence[Word]) -> list[str]: ...


class Syntax(Protocol):
    def form_of(
        self, words: Words, main: int, category: str, filled: Collection[str], is_heavy: bool
    ) -> Form | None: ...

    @property
    def marked(self) -> Callable[[Form, Words, Words], Form | None]: ...

    @property
    def ranks(self) -> Callable[[Words, str, bool], tuple[int, ...]]: ...


MORPHOLOGY: dict[Language, Morphology] = {"ja": japanese, "en": english}
SYNTAX: dict[Language, Syntax] = {"ja": japanese_syntax, "en": english_syntax}
